// A table cannot see through the components that wrap its columns, so the columns report to it.
import { useState } from "react";
import { useCommit } from "../naming/use-node.ts";

/** Which of its facets a column has. */
export interface Traits {
  readonly hasHeader: boolean;
  readonly hasFooter: boolean;
}

/** How many columns there are, and whether any of them has a header or a footer. */
export interface Shape extends Traits {
  readonly columns: number;
}

export interface Census {
  /** The columns that reported while they rendered. It serves the first render, and so the server. */
  readonly early: Map<string, Traits>;
  /** Counts a mounted column until the function that it returns is called. */
  enrol(traits: Traits): () => void;
}

function tally(columns: readonly Traits[]): Shape {
  return {
    columns: columns.length,
    hasHeader: columns.some((column) => column.hasHeader),
    hasFooter: columns.some((column) => column.hasFooter),
  };
}

function createCensus(onCount: (shape: Shape) => void): Census & { start(): () => void } {
  const mounted = new Set<Traits>();
  let isLive = false;
  const count = (): unknown => isLive && onCount(tally([...mounted]));
  return {
    early: new Map(),
    enrol(traits) {
      mounted.add(traits);
      count();
      return () => {
        mounted.delete(traits);
        count();
      };
    },
    start() {
      isLive = true;
      count();
      // Suspense and Activity end the columns' effects as they hide a table, which must keep its header meanwhile.
      return () => (isLive = false);
    },
  };
}

/** A table's census, and its shape for a component that renders after the columns have reported. */
export function useCensus(): [Census, () => Shape] {
  const [counted, setCounted] = useState<Shape>();
  const [census] = useState(() => createCensus(setCounted));
  useCommit(() => census.start(), [census]);
  return [census, () => counted ?? tally([...census.early.values()])];
}
