import { type Find, useFind } from "facetry";
import { useEffect } from "react";

const finders = new Map<string, Find>();

/** Marks a place in a view that a test searches from. */
export function Place({ name }: { name: string }) {
  const find = useFind();
  useEffect(() => void finders.set(name, find));
  return null;
}

export const from = (place: string) => finders.get(place)!;

/** The client IDs of all that an expression finds from a place. */
export const found = (place: string, expression: string) =>
  from(place)
    .all(expression)
    .map(({ clientId }) => clientId);
