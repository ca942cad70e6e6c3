// Edits that come without an input, with a transferred row or a stored draft. An input may mount for them at once, later,
// or never.
import { isPromise } from "../base/maybe.ts";
import { NONE } from "../base/plain-data.ts";
import { addMessage, showResults } from "../messages/messages.ts";
import { markOutdated } from "../results/queues.ts";
import { afterCommit } from "../tree/after-commit.ts";
import { closestOfKind, isActiveInput, outermostAt } from "../tree/node.ts";
import type { Cell, InputNode, Store, ViewNode } from "../types.ts";
import { claimEdit } from "../values/edits.ts";

/** Has an edit treated as that of an unmounted input, unless the next commit renders an input for it. */
export function checkIfUnrendered(standIn: InputNode): void {
  standIn.store.unmountedInputs.add(standIn);
}

/** Gives a component that has just mounted the edit and the messages that were waiting for one. */
export function claimWaiting(store: Store, node: ViewNode): void {
  const cell = node.boundCell;
  if (node.kind === "input" && cell?.edit?.isUnclaimed) {
    claimEdit(node);
    // Rejected text may convert with this input's converter.
    if (cell.edit.error) markOutdated(store, node);
  }
  // Rules in the row that have no value of their own, such as a Constraint, are validated if the row has been.
  const { carried } = cell ?? closestOfKind(node, "row")?.item ?? {};
  if (!carried) return;
  const isMain = node === (cell && (cell.nodes.find(isActiveInput) ?? outermostAt(cell)));
  if (carried.wasValidated) {
    showResults(node, isMain && node.kind === "input" ? carried.errors : NONE);
    markOutdated(store, node);
  }
  for (const { content, severity } of isMain ? carried.added : NONE) addMessage(node, content, severity);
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
    if (store.form) addMessage(store.form, { ...error, cell });
  }
  return blocking.length > 0;
}
