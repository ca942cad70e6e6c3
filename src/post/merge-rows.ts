// Applying one user's row edits to a list that another user has changed meanwhile.
import { addToGroup } from "../core/base/plain-data.ts";

/** A row of the merged list: an index into the current list, or a new row. */
export interface MergedRow<New> {
  readonly row: number | New;
  /** Its place among the edited rows. `undefined` for a row that the other user has added. */
  readonly position?: number | undefined;
}

/** `order`, with each other row of `sequence` in front of the next one that is in both, or else at the end. */
function interleave<T>(order: readonly T[], sequence: readonly T[]): T[] {
  const ordered = new Set(order);
  const inFront = new Map<T | undefined, T[]>();
  let next: T | undefined;
  for (const row of [...sequence].reverse()) {
    if (ordered.has(row)) next = row;
    else addToGroup(inFront, next, row);
  }
  const before = (row?: T): T[] => inFront.get(row)?.reverse() ?? [];
  return [...order.flatMap((row) => [...before(row), row]), ...before()];
}

/**
 * `edited` has indexes into an earlier list, and new rows. `matches` gives each earlier index its current one, or none
 * if that row is gone. Both users' additions and removals count. The current order stands unless `edited` changes it.
 */
export function mergeRows<New>(
  edited: readonly (number | New)[],
  matches: readonly (number | undefined)[],
  currentLength: number,
): MergedRow<New>[] {
  const ours = edited.flatMap((origin, position): MergedRow<New>[] => {
    const row = typeof origin === "number" ? matches[origin] : origin;
    return row === undefined ? [] : [{ row, position }];
  });
  const kept = new Map(ours.map((merged) => [merged.row, merged]));
  const known = new Set(matches);
  const theirs = Array.from({ length: currentLength }, (_, row) => (known.has(row) ? kept.get(row) : { row })).filter(
    (merged) => merged !== undefined,
  );
  const origins = edited.filter((origin): origin is number => typeof origin === "number");
  const isReordered = origins.some((origin, at) => origin < (origins[at - 1] ?? 0));
  return isReordered ? interleave(ours, theirs) : interleave(theirs, ours);
}
