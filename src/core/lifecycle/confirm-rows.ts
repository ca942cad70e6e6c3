// Stopping a submit for a row that was deleted elsewhere, or that may have been saved already.
import { confirmRow, unconfirmedRows } from "../merge/conflicts.ts";
import { addMessage } from "../messages/messages.ts";
import { isActiveInput } from "../tree/node.ts";
import type { Cell, RowConflict, Store, ViewNode } from "../types.ts";
import { keysFrom } from "../values/cell.ts";
import { processChanges } from "./revalidate.ts";

/** The message goes to an input that the user edited, since few rows have a `Message` of their own. */
function showConflict(store: Store, row: Cell, { code }: RowConflict): void {
  const edited = [...store.edited].find((cell) => cell.edit && cell.nodes.some(isActiveInput) && keysFrom(row, cell));
  const showsIt = (node: ViewNode): boolean =>
    node.messages.some(({ content }) => content.code === code && content.cell && keysFrom(row, content.cell));
  const { form } = store;
  if (form && ![...form.root.nodesWithMessages].some(showsIt)) addMessage(form, { code, cell: edited ?? row });
}

/** Tells the user at once of edited rows that were deleted elsewhere. Other conflicts may vanish with the next data. */
export function showDeletedRows(store: Store): void {
  const deleted = unconfirmedRows(store).filter(([, { code }]) => code === "deleted");
  if (deleted.length) processChanges(store);
  for (const [row, conflict] of deleted) showConflict(store, row, conflict);
}

/**
 * Whether a run may commit the rows that its `members` cover. `isDeliberate` is false for an autosave and for the second
 * click of a double click, which never confirm a row.
 */
export function confirmRows(store: Store, members: readonly ViewNode[], isDeliberate: boolean): boolean {
  const isCovered = (row: Cell): boolean =>
    members.some(({ boundCell }) => boundCell && (keysFrom(row, boundCell) || keysFrom(boundCell, row)));
  let areConfirmed = true;
  for (const [row, conflict] of unconfirmedRows(store).filter(([row]) => isCovered(row))) {
    if (isDeliberate && confirmRow(store, row, conflict)) continue;
    showConflict(store, row, conflict);
    areConfirmed = false;
  }
  return areConfirmed;
}
