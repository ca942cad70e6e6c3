// A state holds neither passwords nor files, and nothing that was not posted. A mounted form still has those edits, and
// keeps them when it takes a state.

import { drainQueue } from "../core/results/queues.ts";
import { isActiveInput } from "../core/tree/node.ts";
import type { Cell, Store, Submit } from "../core/types.ts";
import { childOf, isRemoved, notifyCell } from "../core/values/cell.ts";
import { propagateUp, writeToModel } from "../core/values/draft.ts";
import { commitDraft } from "../core/values/edit-state.ts";
import { restoreEdit } from "../core/values/edits.ts";
import { holdsFile } from "../core/values/secret.ts";
import { newRowsOf } from "./saved-list.ts";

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

/** Whether the user has changed a cell's text since a submit. */
export function isNewer(cell: Cell, submit: Submit | undefined): boolean {
  return !!submit && !!cell.edit && cell.edit !== submit.edits.get(cell);
}

/** Call before a form takes a state, with the submit that it answers. Returns the function that puts the edits back. */
export function setEditsAside(store: Store, submit: Submit | undefined): () => void {
  const kept = [...store.edited].flatMap((cell) => {
    const { edit, value, committed } = cell;
    if (!edit || edit.converting || store.withheld.has(cell)) return [];
    const wasNotPosted = isNewer(cell, submit) || (!!submit && !cell.nodes.some(isActiveInput));
    if (!wasNotPosted && !cell.isSecret && !holdsFile(edit.raw)) return [];
    return { find: remember(store, cell), edit, value, wasNotPosted, isCommitted: !committed };
  });
  return () => {
    for (const { find, edit, value, wasNotPosted, isCommitted } of kept) {
      const cell = find();
      if (!cell || (cell.edit && !wasNotPosted)) continue;
      restoreEdit(store, cell, edit, value);
      if (isCommitted && wasNotPosted) commitDraft(store, cell);
      propagateUp(store, cell);
      writeToModel(store, cell);
      notifyCell(cell);
    }
    // The server has validated these values, and its messages about them stand.
    drainQueue(store, "changed");
  };
}
