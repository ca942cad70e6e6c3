// Changes that an app makes in place to an object that it gave the form, as it does to a MobX model.
import { forEachChild } from "./cell.ts";
import { itemsOf, keepingEdits, write } from "./draft.ts";
import type { Cell, Store } from "./types.ts";
import { equal, readKey } from "./values.ts";

function followList(store: Store, list: Cell, rows: readonly Cell[]): void {
  const items = itemsOf(list.value);
  if (items.length === rows.length && rows.every((row, index) => equal(row.value, items[index]))) return;
  // The rows still hold the items as they were, which is what the new ones have to be matched with.
  list.value = rows.map((row) => row.value);
  write(store, list, [...items]);
}

/** Brings the cells below `cell` up to date with its value, so that a run never saves what is not checked and shown. */
export function followMutations(store: Store, cell: Cell): void {
  if (cell.rows) followList(store, cell, cell.rows);
  forEachChild(cell, (child) => {
    const value = readKey(cell.value, child.key);
    if (!equal(value, child.value)) {
      keepingEdits(store, child.edit?.fault ? [child] : [], () => write(store, child, value));
    }
    followMutations(store, child);
  });
}
