// A state holds neither passwords nor files. A mounted form still has them, and keeps them when it takes a state.

import { drainQueue } from "../core/results/queues.ts";
import type { Cell, Store } from "../core/types.ts";
import { childOf, isRemoved, notifyCell } from "../core/values/cell.ts";
import { propagateUp, writeToModel } from "../core/values/draft.ts";
import { restoreEdit } from "../core/values/edits.ts";
import { holdsFile } from "../core/values/secret.ts";

/** The rows of a list that are not among the saved ones. */
function newRowsOf(store: Store, list: Cell): readonly Cell[] {
  const saved = new Set(store.saved.rows.get(list) ?? list.rows);
  return list.rows?.filter((row) => !saved.has(row)) ?? [];
}

/** Returns the way to find a cell again. A state makes the new rows anew, so those are found by their order. */
function remember(store: Store, cell: Cell): () => Cell | undefined {
  const { parent, key } = cell;
  if (!parent) return () => (isRemoved(cell) ? undefined : cell);
  const findParent = remember(store, parent);
  const newRows = newRowsOf(store, parent);
  return () => {
    if (!isRemoved(cell)) return cell;
    const found = findParent();
    if (!found) return undefined;
    if (!newRows.includes(cell)) return found === parent ? undefined : childOf(found, key);
    const rows = newRowsOf(store, found);
    return rows.length === newRows.length ? rows[newRows.indexOf(cell)] : undefined;
  };
}

/** Call before a form takes a state. Returns the function that gives the form its passwords and files back. */
export function setSecretsAside(store: Store): () => void {
  const secrets = [...store.edited].flatMap((cell) => {
    const { edit, value } = cell;
    const isKept = edit && !edit.converting && !store.withheld.has(cell) && (cell.isSecret ?? holdsFile(edit.raw));
    return isKept ? { find: remember(store, cell), edit, value } : [];
  });
  return () => {
    for (const { find, edit, value } of secrets) {
      const cell = find();
      if (!cell || cell.edit) continue;
      restoreEdit(store, cell, edit, value);
      propagateUp(store, cell);
      writeToModel(store, cell);
      notifyCell(cell);
    }
    // The server has validated these values, and its messages about them stand.
    drainQueue(store, "changed");
  };
}
