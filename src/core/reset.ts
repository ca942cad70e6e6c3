import { adopt, dropEdit, rebase, signal, write } from "./draft.ts";
import { clearNotes } from "./notes.ts";
import { forgetBelow } from "./rule-at.ts";
import { later } from "./settle.ts";
import type { Cell, Node, Store } from "./types.ts";
import { membersOf } from "./validate.ts";
import { invalidateCell, invalidateNode } from "./verdict.ts";

function dropText(store: Store, cell: Cell): void {
  dropEdit(store, cell);
  invalidateCell(store, cell);
  signal(cell);
}

function silence(store: Store, node: Node): void {
  invalidateNode(store, node);
  clearNotes(node);
  node.live &&= false;
  store.changed.delete(node);
  store.owed.delete(node);
}

/** Returns the inputs in a component to their committed values, and clears its messages. */
export function revert(store: Store, top: Node): void {
  const members = membersOf(store, [top]);
  const cells = members.filter((node) => node.kind === "input").map((node) => node.cell!);
  for (const cell of top === store.form ? [...store.edited] : cells) {
    if (cell.committed) write(store, cell, cell.committed.value);
    dropText(store, cell);
    // A row of primitives shares its input's cell, and would have the input checked again.
    for (const node of cell.nodes) if (node.kind !== "input") store.changed.delete(node);
  }
  for (const node of members) silence(store, node);
  if (store.changed.size) later(top, store.flush);
  if (top === store.form) store.submitted = false;
}

interface Restart {
  values: unknown;
  /** The new default values. */
  initial: unknown;
  keepMessages?: boolean;
  keepTouched?: boolean;
  keepSubmitted?: boolean;
}

/** Starts over from values that the model already has. Rows with a `rowKey` keep their components. */
export function restart(store: Store, { values, initial, keepMessages, keepTouched, keepSubmitted }: Restart): void {
  adopt(store, store.root, values);
  rebase(store.root, initial);
  for (const cell of store.edited) {
    const isUnbound = !cell.parent && cell !== store.root;
    if (isUnbound) write(store, cell, cell.initial);
    dropText(store, cell);
    if (keepTouched) continue;
    cell.touched &&= false;
    store.edited.delete(cell);
  }
  forgetBelow(store, store.root);
  store.changed.clear();
  store.owed.clear();
  if (store.form && !keepMessages) for (const node of membersOf(store, [store.form])) silence(store, node);
  store.submitted &&= !!keepSubmitted;
  store.saved = initial;
  store.sinceSave = new Map();
  store.resets++;
}
