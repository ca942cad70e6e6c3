// Discarding edits: those of a part, back to its committed values, or all of them, for a reset of the form.
import { clearMessages, dropAddedMessages } from "../messages/messages.ts";
import { invalidateNode } from "../results/cache.ts";
import { cancelRevalidation, drainQueue, markOutdated, unmarkChanged } from "../results/queues.ts";
import { afterCommit } from "../tree/after-commit.ts";
import { contains, isInput } from "../tree/node.ts";
import type { Cell, Committed, Journal, Parent, Store, ViewNode } from "../types.ts";
import { notifyCell } from "../values/cell.ts";
import { forgetSubmit, markSaved } from "../values/changes.ts";
import { undoDerived } from "../values/derived.ts";
import { setDefaults, writeDraft } from "../values/draft.ts";
import { clearTouched, dropText, forgetUnedited } from "../values/edit-state.ts";
import { invalidateBelow } from "../values/schema-at.ts";
import { constraintsOn, membersOf } from "./members.ts";

/** Takes away a component's messages, and has it count as never validated. */
function clearValidation(store: Store, node: ViewNode): void {
  invalidateNode(store, node);
  clearMessages(node);
  cancelRevalidation(store, node);
}

/** A component's value is back to an earlier one, so the messages of the rules around it may no longer hold. */
function markOutdatedAround(store: Store, node: ViewNode): void {
  for (const constraint of constraintsOn(node)) markOutdated(store, constraint);
  for (let cell = node.cell?.parent; cell; cell = cell.parent)
    for (const above of cell.nodes) markOutdated(store, above);
  if (node.parent) markOutdated(store, node.parent);
}

function discardEdit(store: Store, cell: Cell, committed: Committed | undefined): void {
  if (committed) {
    undoDerived(store, committed);
    writeDraft(store, cell, committed.value);
  }
  dropText(store, cell);
}

/** Discards what is in the inputs' elements without an edit, such as half a date in the one that has the focus. */
function discardUnseen(members: readonly ViewNode[]): void {
  for (const node of members) if (isInput(node)) node.field.discardUnseen?.(node);
}

/** Returns the inputs in a component to their committed values, and clears its messages. */
export function revert(store: Store, top: ViewNode): void {
  const members = membersOf(store, [top]);
  const inputs = members.filter(isInput);
  discardUnseen(inputs);
  const edited = inputs.filter((node) => node.cell.committed);
  for (const cell of top === store.form ? [...store.edited] : inputs.map((node) => node.cell)) {
    discardEdit(store, cell, cell.committed);
    // In a list of primitives the row shares its input's cell. Left in the queue, it would have the input validated.
    unmarkChanged(
      store,
      cell.nodes.filter((node) => node.kind !== "input"),
    );
  }
  for (const node of edited) {
    markOutdatedAround(store, node);
    // A server's errors at the containers around the input were about this edit too.
    let above: Parent | undefined = node.parent;
    for (; above && above !== store.form; above = above.parent) dropAddedMessages(above);
  }
  for (const node of members) clearValidation(store, node);
  afterCommit(top, store.flush);
  if (top === store.form) store.submitted = false;
}

/**
 * Notes the edits in a component, withheld ones too, and returns the function that discards them. That still works after
 * the inputs have been unmounted, which commits their valid edits.
 */
export function prepareDiscard(store: Store, top: ViewNode): () => void {
  const inputs = membersOf(store, [top]).filter(isInput);
  const unmounted = [...store.withheld.values()].map(({ input }) => input).filter((input) => contains(top, input));
  const edits = [...inputs, ...unmounted].map(({ cell }) => ({ cell, edit: cell.edit, committed: cell.committed }));
  return () => {
    for (const { cell, edit, committed } of edits)
      if (committed && cell.edit === edit) discardEdit(store, cell, committed);
    for (const { cell, committed } of edits)
      if (committed) for (const node of cell.nodes) markOutdatedAround(store, node);
    revert(store, top);
  };
}

interface RestartOptions {
  /** The new default values, and their rows for the lists where the draft has others. */
  initial: unknown;
  rows?: Journal | undefined;
  keepEdits?: boolean;
  keepMessages?: boolean;
  keepTouched?: boolean;
  keepSubmitted?: boolean;
}

/** The last step of a reset. The draft has its new values already, and this clears the state around them. */
export function restart(store: Store, options: RestartOptions): void {
  const { initial, rows, keepEdits, keepMessages, keepTouched, keepSubmitted } = options;
  setDefaults(store.root, initial, rows);
  if (store.form && !keepEdits) discardUnseen(membersOf(store, [store.form]));
  for (const cell of store.edited) {
    const isUnbound = !cell.parent && cell !== store.root;
    if (isUnbound && !keepEdits) writeDraft(store, cell, cell.initial);
    if (keepEdits) notifyCell(cell);
    else dropText(store, cell);
    if (!keepTouched) clearTouched(cell);
  }
  if (!keepTouched) forgetUnedited(store);
  invalidateBelow(store, store.root);
  drainQueue(store, "changed");
  drainQueue(store, "needsRevalidation");
  if (store.form && !keepMessages) {
    for (const node of [...membersOf(store, [store.form]), ...store.loading]) clearValidation(store, node);
  }
  store.submitted &&= !!keepSubmitted;
  markSaved(store, initial, rows);
  forgetSubmit(store);
  store.resets++;
}
