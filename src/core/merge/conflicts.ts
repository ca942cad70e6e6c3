// Rows that conflict with new data. Saving one could bring back a deleted record or create a duplicate, so the user has
// to confirm it first. lifecycle/confirm-rows.ts shows the messages.
import type { Cell, RowConflict, Store } from "../types.ts";
import { isRemoved } from "../values/cell.ts";

export function markConflicts(store: Store, rows: readonly Cell[], code: RowConflict["code"]): void {
  for (const row of rows) {
    if (!store.unconfirmed.has(row)) store.unconfirmed.set(row, { code });
    if (code === "deleted") row.wasDeleted = true;
  }
}

export function dropConflict(store: Store, cell: Cell): boolean {
  return store.unconfirmed.delete(cell);
}

/** The rows that wait for confirmation. One that the user has removed needs none. */
export function unconfirmedRows(store: Store): [Cell, RowConflict][] {
  for (const row of store.unconfirmed.keys()) if (isRemoved(row)) store.unconfirmed.delete(row);
  return [...store.unconfirmed];
}

/** Counts a deliberate submit of a row. The first one is stopped, and the second confirms the row and returns `true`. */
export function confirmRow(store: Store, row: Cell, conflict: RowConflict): boolean {
  if (conflict.hasStoppedUser) return store.unconfirmed.delete(row);
  conflict.hasStoppedUser = true;
  return false;
}
