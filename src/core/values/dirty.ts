// Whether values differ from their defaults.
import { areAlike, equal, isEmpty, keysOf, readKey } from "../base/plain-data.ts";
import type { Cell, InputNode, Store, ViewNode } from "../types.ts";
import { keysFrom } from "./cell.ts";
import { editOf } from "./edits.ts";

/** A value that was cleared does not differ from one that was never set. */
function differs(value: unknown, initial: unknown): boolean {
  if (value === initial) return false;
  if (!areAlike(value, initial)) return !(equal(value, initial) || (isEmpty(value) && isEmpty(initial)));
  return [...keysOf(value), ...keysOf(initial)].some((key) => differs(readKey(value, key), readKey(initial, key)));
}

export function isInputDirty(node: InputNode): boolean {
  return !!editOf(node)?.error || differs(node.cell.value, node.cell.initial);
}

/** Whether a cell has text that is not in the draft, because it does not convert, is still converting, or is withheld. */
export function isUnconverted(store: Store, cell: Cell): boolean {
  return !!(cell.edit?.error ?? cell.edit?.converting) || store.withheld.has(cell);
}

/** A component without a value of its own is dirty if one inside it is. */
export function isDirty(store: Store, node: ViewNode): boolean {
  const cell = node.boundCell;
  if (!cell) return [...(node.children ?? [])].some((child) => child.store === store && isDirty(store, child));
  if (differs(cell.value, cell.initial)) return true;
  return [...store.edited].some((inner) => isUnconverted(store, inner) && keysFrom(cell, inner));
}
