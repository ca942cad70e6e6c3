// A table cannot see through the components that wrap its columns, so the columns register with it.
import { useState } from "react";
import { useIsomorphicLayoutEffect } from "../naming/effects.ts";

/** Which of its facets a column has. */
export interface ColumnFacets {
  readonly hasHeader: boolean;
  readonly hasFooter: boolean;
}

/** How many columns a table has, and whether any of them has a header or a footer. */
export interface Layout extends ColumnFacets {
  readonly columns: number;
}

export interface ColumnRegistry {
  /** Registers a column for the table's first render, which comes before any effect and is all that a server does. */
  addWhileRendering(id: string, column: ColumnFacets): void;
  /** Registers a mounted column. Returns the function for its unmount. */
  addMounted(column: ColumnFacets): () => void;
  /** The layout according to `addWhileRendering`. */
  firstLayout(): Layout;
  /** Reports the layout of the mounted columns whenever it changes, until the returned function is called. */
  start(): () => void;
}

function layoutOf(columns: readonly ColumnFacets[]): Layout {
  return {
    columns: columns.length,
    hasHeader: columns.some((column) => column.hasHeader),
    hasFooter: columns.some((column) => column.hasFooter),
  };
}

function createColumnRegistry(onChange: (layout: Layout) => void): ColumnRegistry {
  const rendering = new Map<string, ColumnFacets>();
  const mounted = new Set<ColumnFacets>();
  let isStarted = false;
  const report = (): unknown => isStarted && onChange(layoutOf([...mounted]));
  return {
    addWhileRendering: (id, column) => rendering.set(id, column),
    firstLayout: () => layoutOf([...rendering.values()]),
    addMounted(column) {
      mounted.add(column);
      report();
      return () => {
        mounted.delete(column);
        report();
      };
    },
    start() {
      isStarted = true;
      report();
      // Suspense and Activity end the columns' effects as they hide a table, which must keep its header meanwhile.
      return () => (isStarted = false);
    },
  };
}

/** Returns a table's registry, and a function that gives the layout to a component that renders after the columns. */
export function useColumnRegistry(): [ColumnRegistry, () => Layout] {
  const [layout, setLayout] = useState<Layout>();
  const [registry] = useState(() => createColumnRegistry(setLayout));
  useIsomorphicLayoutEffect(() => registry.start(), [registry]);
  return [registry, () => layout ?? registry.firstLayout()];
}
