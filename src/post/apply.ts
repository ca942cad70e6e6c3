// Putting a post's rows and edits into a store.
import { drainQueue } from "../core/results/queues.ts";
import type { Cell, Store } from "../core/types.ts";
import { cellAt, createCell } from "../core/values/cell.ts";
import { propagateAllUp, writeToModel } from "../core/values/draft.ts";
import { restoreEdit } from "../core/values/edits.ts";
import { markAdded, replaceRows, toList } from "../core/values/lists.ts";
import type { PostedEdit, PostedState } from "./state.ts";

/** Gives a cell a posted edit. The caller carries the value up to the root. */
export function applyPostedEdit(
  store: Store,
  cell: Cell,
  { by, postedAs, locale, raw, value, fault }: PostedEdit,
): void {
  restoreEdit(store, cell, { by, postedAs, locale, raw, error: fault }, value);
}

export function applyRows(store: Store, rows: PostedState["rows"]): void {
  const lists = rows.map(([path, postedRows]) => {
    const list = toList(cellAt(store, path));
    const next = postedRows.flatMap((row, index) =>
      typeof row === "number" ? (list.rows[row] ?? []) : markAdded(createCell(list, index, row.item), row),
    );
    replaceRows(store, list, next);
    return list;
  });
  propagateAllUp(store, lists);
}

/** Puts a post's rows and edits into a store that has its default values, in time linear in their number. */
export function applyPostedState(store: Store, { rows, edits, rowsToRead }: PostedState): void {
  store.rowsToRead = rowsToRead;
  applyRows(store, rows);

  const cells = edits.map((edit) => {
    const cell = cellAt(store, edit.at);
    applyPostedEdit(store, cell, edit);
    return cell;
  });
  propagateAllUp(
    store,
    cells.filter((cell) => !cell.edit?.error),
  );
  // The server has validated these values already.
  drainQueue(store, "changed");
  if (rows.length || cells.length) writeToModel(store, store.root);
}
