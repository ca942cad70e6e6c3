// A handle's `set`.
import { misuse } from "../base/misuse.ts";
import { isObject } from "../base/plain-data.ts";
import { markChanged } from "../results/queues.ts";
import { afterCommit } from "../tree/after-commit.ts";
import { clientIdOf, isParent } from "../tree/node.ts";
import type { Store, ViewNode } from "../types.ts";
import { writeDraft } from "./draft.ts";
import { dropText } from "./edit-state.ts";

/** A container without a `name` shares the enclosing object, so anything but an object would wipe out its neighbours. */
function canTake(node: ViewNode, value: unknown): boolean {
  if (node.kind === "repeat" || node.kind === "row") return !!node.boundCell;
  return node.kind === "input" || (isParent(node) && (!!node.boundCell?.parent || isObject(value)));
}

export function setValue(store: Store, node: ViewNode, value: unknown): void {
  const { cell } = node;
  if (!cell || !canTake(node, value)) return misuse("noValueToSet", clientIdOf(node));
  writeDraft(store, cell, value);
  // Text that does not convert has left the value as it was, so setting that same value has not replaced the text.
  if (cell.edit) {
    dropText(store, cell);
    markChanged(store, cell.nodes);
  }
  afterCommit(node, store.flush);
}
