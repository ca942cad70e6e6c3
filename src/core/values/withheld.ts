// An edit that has not passed validation when its input is unmounted is withheld: it leaves the draft, so that it is not
// saved, and comes back when the input does. lifecycle/mounting.ts decides when.
import { holdsOnly } from "../base/plain-data.ts";
import { userActions } from "../base/user.ts";
import { invalidateCell } from "../results/cache.ts";
import { unmarkChanged } from "../results/queues.ts";
import { afterCommit } from "../tree/after-commit.ts";
import type { Cell, Committed, InputNode, Store, Withheld } from "../types.ts";
import { redoDerived, undoDerived } from "./derived.ts";
import { writeDraft } from "./draft.ts";
import { commitDraft, keepingEdits, stopWithholding } from "./edit-state.ts";

/** An input that its own value hides would remount as soon as that value is withheld, and so loop for ever. */
const MAX_REMOUNTS = 5;

function setDraftKeepingEdit(store: Store, cell: Cell, value: unknown): void {
  keepingEdits(store, [cell], () => writeDraft(store, cell, value));
  invalidateCell(store, cell);
  // The user has changed nothing, so an input that remounts must not show a message straight away.
  unmarkChanged(store, cell.nodes);
  afterCommit(store.form, store.flush);
}

/** Sets an input's edit aside. It stays in the draft until `removeFromDraft` is called. */
export function startWithholding(input: InputNode, value = input.cell.value): Withheld {
  const { store, cell } = input;
  const withheld = { value, input };
  store.withheld.set(cell, withheld);
  invalidateCell(store, cell);
  return withheld;
}

/** Puts the committed value back into the draft, and takes away the objects that only existed for the edit. */
export function removeFromDraft(store: Store, cell: Cell, committed: Committed): void {
  setDraftKeepingEdit(store, cell, committed.value);
  undoDerived(store, committed);
  for (let above = cell.parent; above?.emptyValueBeforeEdit; above = above.parent) {
    if (holdsOnly(above.value, (part) => part === undefined))
      writeDraft(store, above, above.emptyValueBeforeEdit.value);
  }
}

/** Commits a withheld edit that has turned out to be valid. */
export function commitWithheld({ input: { store, cell }, value }: Withheld): void {
  setDraftKeepingEdit(store, cell, value);
  redoDerived(store, cell);
  commitDraft(store, cell);
}

/** Puts a withheld edit back into the draft. */
export function restoreWithheld(store: Store, cell: Cell): void {
  const withheld = store.withheld.get(cell);
  if (!withheld) return;
  stopWithholding(store, cell);
  setDraftKeepingEdit(store, cell, withheld.value);
  redoDerived(store, cell);
}

/** `restoreWithheld` for an input that has remounted, unless it keeps doing so while the user does nothing. */
export function restoreOnRemount({ store, cell }: InputNode): void {
  const { edit } = cell;
  if (edit && store.withheld.has(cell)) {
    if (edit.remounts?.userActions !== userActions()) edit.remounts = { userActions: userActions(), count: 0 };
    if (++edit.remounts.count > MAX_REMOUNTS) return;
  }
  restoreWithheld(store, cell);
}
