// Rows that new data has put in doubt. Saving one could bring back a deleted record or make a second one, so the user
// has to confirm it first.
import { isRemoved, keysFrom } from "./cell.ts";
import { addNote } from "./notes.ts";
import { takeChanges } from "./recheck.ts";
import { isInput } from "./rule-at.ts";
import type { Cell, Doubt, Node, Store } from "./types.ts";

export function doubtRows(store: Store, rows: readonly Cell[], code: Doubt["code"]): void {
  for (const row of rows) if (!store.unconfirmed.has(row)) store.unconfirmed.set(row, { code });
}

function unconfirmedRows(store: Store): [Cell, Doubt][] {
  for (const row of store.unconfirmed.keys()) if (isRemoved(row)) store.unconfirmed.delete(row);
  return [...store.unconfirmed];
}

/** The message goes to an input that the user edited, since few rows have a `Message` of their own. */
function show(store: Store, row: Cell, { code }: Doubt): void {
  const edited = [...store.edited].find((cell) => cell.edit && cell.nodes.some(isInput) && keysFrom(row, cell));
  const isShown = (node: Node): boolean =>
    node.notes.some(({ finding }) => finding.code === code && finding.cell && keysFrom(row, finding.cell));
  if (store.form && ![...(store.form.root.noted ?? [])].some(isShown))
    addNote(store.form, { code, cell: edited ?? row });
}

/** Tells the user of edited rows that were deleted elsewhere. Other doubts may yet be cleared by the next data. */
export function showDeletedRows(store: Store): void {
  const deleted = unconfirmedRows(store).filter(([, { code }]) => code === "deleted");
  if (deleted.length) takeChanges(store);
  for (const [row, doubt] of deleted) show(store, row, doubt);
}

/**
 * Whether a run may commit the rows that it covers. It stops once for each row in doubt, and the user's next submit
 * confirms that row. `mayConfirm` is false for an autosave and for the second click of a double click.
 */
export function confirmRows(store: Store, members: readonly Node[], mayConfirm: boolean): boolean {
  const isCovered = (row: Cell): boolean =>
    members.some(({ bound, cell }) => bound && cell && (keysFrom(row, cell) || keysFrom(cell, row)));
  let isConfirmed = true;
  for (const [row, doubt] of unconfirmedRows(store).filter(([row]) => isCovered(row))) {
    if (doubt.hasStoppedUser && mayConfirm) store.unconfirmed.delete(row);
    else {
      doubt.hasStoppedUser ||= mayConfirm;
      show(store, row, doubt);
      isConfirmed = false;
    }
  }
  return isConfirmed;
}
