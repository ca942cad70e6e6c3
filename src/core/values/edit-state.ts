// What a cell remembers of the user besides its value: the edit, the committed value, and whether it was touched.
import { holdsOnly, readKey, withPath } from "../base/plain-data.ts";
import { dropResult, invalidateCell } from "../results/cache.ts";
import type { Cell, Store } from "../types.ts";
import { keysFrom, notifyCell } from "./cell.ts";

/** Forgets that a cell's edit is withheld, and aborts the validation of that edit. */
export function stopWithholding(store: Store, cell: Cell): void {
  const withheld = store.withheld.get(cell);
  if (withheld) dropResult(withheld);
  store.withheld.delete(cell);
}

/** Makes a cell's draft its committed value, and so too the values that its `onEdit` has set. */
export function commitDraft(store: Store, cell: Cell): void {
  const derived = cell.committed?.derived;
  cell.committed &&= undefined;
  derived?.forEach((_, other) => other.edit || commitDraft(store, other));
  stopWithholding(store, cell);
}

/** Gives an edited cell another committed value, because new data has changed it. */
export function replaceCommitted(cell: Cell, value: unknown): void {
  cell.committed &&= { ...cell.committed, value };
}

/** Forgets what the user entered, and leaves the draft as it is. */
export function dropEdit(store: Store, cell: Cell): void {
  cell.edit?.controller?.abort();
  cell.edit &&= undefined;
  commitDraft(store, cell);
}

/** `dropEdit` for a cell whose value may not change, so that nothing else would re-render or revalidate its input. */
export function dropText(store: Store, cell: Cell): void {
  dropEdit(store, cell);
  invalidateCell(store, cell);
  notifyCell(cell);
}

/** Changing a value drops its edit. This runs `change` so that `cells` keep theirs, unless `keeps` then says no. */
export function keepingEdits(
  store: Store,
  cells: readonly Cell[],
  change: () => void,
  keeps?: (cell: Cell) => boolean,
): void {
  const kept = cells.map((cell) => ({
    cell,
    edit: cell.edit,
    committed: cell.committed,
    withheld: store.withheld.get(cell),
  }));
  for (const cell of cells) {
    cell.edit = cell.committed = undefined;
    store.withheld.delete(cell);
  }
  change();
  for (const { cell, edit, committed, withheld } of kept) {
    cell.edit = edit;
    cell.committed = committed;
    if (withheld) store.withheld.set(cell, withheld);
    if (keeps?.(cell) === false) dropEdit(store, cell);
  }
}

export function markTouched(store: Store, cell: Cell): void {
  if (cell.touched) return;
  cell.touched = true;
  store.edited.add(cell);
  notifyCell(cell);
}

export function markSecret(cell: Cell): void {
  cell.isSecret = true;
}

/** Clears a cell's touched flag. The caller re-renders its input. */
export function clearTouched(cell: Cell): void {
  cell.touched &&= false;
}

/** Takes the cells that have nothing to commit, no text and no touched flag out of `store.edited`. */
export function forgetUnedited(store: Store): void {
  for (const cell of store.edited) if (!cell.edit && !cell.committed && !cell.touched) store.edited.delete(cell);
}

/** A cell's draft, with the committed value in place of each edit that has not passed validation. */
export function committedOf(store: Store, cell: Cell): unknown {
  let { value } = cell;
  for (const inner of store.edited) {
    const { committed } = inner;
    const keys = committed && !store.withheld.has(inner) && keysFrom(cell, inner);
    if (!keys) continue;
    value = withPath(value, keys, committed.value);
    // An object that only exists because of this edit is left out with it.
    for (let above = inner.parent; above?.emptyValueBeforeEdit && keys.pop() !== undefined; above = above.parent) {
      const isUnused = holdsOnly(keys.reduce(readKey, value), (part) => part === undefined);
      if (isUnused) value = withPath(value, keys, above.emptyValueBeforeEdit.value);
    }
  }
  return value;
}
