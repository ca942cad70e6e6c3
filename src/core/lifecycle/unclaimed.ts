// Edits that come without an input, with a transferred row or a stored draft. An input may mount for them at once, later,
// or never.
import { isPromise } from "../base/maybe.ts";
import { NONE } from "../base/plain-data.ts";
import { dropConflict, markConflicts } from "../merge/conflicts.ts";
import { addMessage, dropAddedMessages, showResults } from "../messages/messages.ts";
import { markOutdated } from "../results/queues.ts";
import { afterCommit } from "../tree/after-commit.ts";
import { closestOfKind, isActiveInput, outermostAt } from "../tree/node.ts";
import type { Cell, InputNode, Store, ViewNode } from "../types.ts";
import { claimEdit } from "../values/edits.ts";
import { removeFromDraft, startWithholding } from "../values/withheld.ts";

/** Has an edit treated as that of an unmounted input, unless the next commit renders an input for it. */
export function checkIfUnrendered(standIn: InputNode): void {
  standIn.store.unmountedInputs.add(standIn);
}

/** Keeps an edit out of the draft until its input is rendered, since it has failed or only that input can validate it. */
export function withholdUnclaimed(standIn: InputNode, needsInput: boolean): void {
  const { store, cell } = standIn;
  if (!cell.committed) return;
  startWithholding(standIn);
  removeFromDraft(store, cell, cell.committed);
  // The user takes such an edit for saved, so a submit must not leave it out without a word.
  if (needsInput) markConflicts(store, [cell], "unchecked");
}

/** Gives an input the edit that was waiting for one. */
export function claimEditOf(node: InputNode): void {
  const { store, cell } = node;
  if (!cell.edit?.isUnclaimed) return;
  if (store.unconfirmed.get(cell)?.code === "unchecked") dropConflict(store, cell);
  const { form } = store;
  const hasStoppedRun = store.withheld.has(cell) && form?.messages.some(({ content }) => content.cell === cell);
  if (form && hasStoppedRun) {
    // The input can now say for itself what is wrong, if anything.
    dropAddedMessages(form, cell);
    showResults(node, NONE);
  }
  // Rejected text may convert with this input's converter.
  if (cell.edit.error ?? hasStoppedRun) markOutdated(store, node);
  claimEdit(node);
}

/** Gives a component that has just mounted the edit and the messages that were waiting for one. */
export function claimWaiting(store: Store, node: ViewNode): void {
  const cell = node.boundCell;
  if (node.kind === "input") claimEditOf(node);
  // Rules in the row that have no value of their own, such as a Constraint, are validated if the row has been.
  const { carried } = cell ?? closestOfKind(node, "row")?.item ?? {};
  if (!carried) return;
  const isMain = node === (cell && (cell.nodes.find(isActiveInput) ?? outermostAt(cell)));
  if (carried.wasValidated) {
    showResults(node, isMain && node.kind === "input" ? carried.errors : NONE);
    markOutdated(store, node);
  }
  for (const { content, severity } of isMain && carried.areAddedCurrent() ? carried.added : NONE)
    addMessage(node, content, severity);
  if (cell) afterCommit(node, () => (cell.carried = undefined));
}

/** Whether a cell is in a row that one of `repeats` has, but keeps off screen. */
function isOffScreen(cell: Cell, repeats: ReadonlySet<ViewNode>): boolean {
  const { parent } = cell;
  if (!parent) return false;
  const isHidden =
    !cell.nodes.length && parent.nodes.some((node) => node.kind === "repeat" && node.showRow && repeats.has(node));
  return isHidden || isOffScreen(parent, repeats);
}

/**
 * A row that went off screen keeps its inputs alive, so its invalid edits stop a run. One that arrived off screen has no
 * inputs, and this stops the run for it. Returns whether the run's `members` cover such an edit.
 */
export function stopsForUnclaimed(store: Store, members: readonly ViewNode[]): boolean {
  const unclaimed = [...store.withheld].filter(([cell]) => cell.edit?.isUnclaimed);
  const repeats = new Set(unclaimed.length ? members : NONE);
  const blocking = unclaimed.filter(([cell]) => isOffScreen(cell, repeats));
  for (const [cell, { check }] of blocking) {
    const [found] = check && !isPromise(check.result) ? check.result.errors : NONE;
    const error = found ?? cell.edit?.error ?? { code: "checkFailed" };
    // `confirmRows` has a message of its own for an edit that could not be validated.
    if (store.form && !store.unconfirmed.has(cell)) addMessage(store.form, { ...error, cell });
  }
  return blocking.length > 0;
}
