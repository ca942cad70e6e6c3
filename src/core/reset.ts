import { dropEdit, rebase, signal, write } from "./draft.ts";
import { contains } from "./node.ts";
import { clearNotes, dropAddedNotes } from "./notes.ts";
import { forgetBelow } from "./rule-at.ts";
import { later } from "./settle.ts";
import type { Cell, Journal, Node, Store } from "./types.ts";
import { membersOf } from "./validate.ts";
import { NONE } from "./values.ts";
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

/** A component's value is back to an earlier one, so what was said of the values around it may no longer hold. */
function outdateAround(store: Store, node: Node): void {
  for (const link of node.links ?? NONE) if (link.kind === "constraint") store.outdated.add(link);
  for (let cell = node.cell?.parent; cell; cell = cell.parent)
    for (const above of cell.nodes) store.outdated.add(above);
  if (node.parent) store.outdated.add(node.parent);
}

/** Returns the inputs in a component to their committed values, and clears its messages. */
export function revert(store: Store, top: Node): void {
  const members = membersOf(store, [top]);
  const inputs = members.filter((node) => node.kind === "input");
  const edited = inputs.filter((node) => node.cell!.committed);
  for (const cell of top === store.form ? [...store.edited] : inputs.map((node) => node.cell!)) {
    if (cell.committed) write(store, cell, cell.committed.value);
    dropText(store, cell);
    // A row of primitives shares its input's cell, and would have the input checked again.
    for (const node of cell.nodes) if (node.kind !== "input") store.changed.delete(node);
  }
  for (const node of edited) {
    outdateAround(store, node);
    // What a server said of a container around it was about the edit too.
    for (let above = node.parent; above && above !== store.form; above = above.parent) dropAddedNotes(above);
  }
  for (const node of members) silence(store, node);
  later(top, store.flush);
  if (top === store.form) store.submitted = false;
}

/**
 * Notes the edits in a component, also those that are withheld, and gives the function that discards them. That works
 * even if the inputs have left by then, and so have committed their edits.
 */
export function prepareDiscard(store: Store, top: Node): () => void {
  const inputs = membersOf(store, [top]).filter((node) => node.kind === "input");
  const hidden = [...store.withheld.values()].map(({ input }) => input).filter((input) => contains(top, input));
  const edits = [...inputs, ...hidden].map(({ cell }) => ({
    cell: cell!,
    edit: cell!.edit,
    committed: cell!.committed,
  }));
  return () => {
    for (const { cell, edit, committed } of edits) {
      if (!committed || cell.edit !== edit) continue;
      write(store, cell, committed.value);
      dropText(store, cell);
    }
    for (const { cell, committed } of edits) if (committed) for (const node of cell.nodes) outdateAround(store, node);
    revert(store, top);
  };
}

interface Restart {
  /** The new default values, and their rows where those are not the draft's. */
  initial: unknown;
  rows?: Journal | undefined;
  keepEdits?: boolean;
  keepMessages?: boolean;
  keepTouched?: boolean;
  keepSubmitted?: boolean;
}

/** Starts over from the draft as it is now. */
export function restart(
  store: Store,
  { initial, rows, keepEdits, keepMessages, keepTouched, keepSubmitted }: Restart,
): void {
  rebase(store.root, initial, rows);
  for (const cell of store.edited) {
    const isUnbound = !cell.parent && cell !== store.root;
    if (isUnbound && !keepEdits) write(store, cell, cell.initial);
    if (keepEdits) signal(cell);
    else dropText(store, cell);
    if (keepTouched) continue;
    cell.touched &&= false;
    if (!cell.edit) store.edited.delete(cell);
  }
  forgetBelow(store, store.root);
  store.changed.clear();
  store.owed.clear();
  if (store.form && !keepMessages) {
    for (const node of [...membersOf(store, [store.form]), ...store.loading]) silence(store, node);
  }
  store.submitted &&= !!keepSubmitted;
  store.saved = initial;
  store.sinceSave = new Map(rows);
  store.resets++;
}
