// Changes that an app makes in place to an object that it gave the form, as it does to a MobX model.
import { equal, readKey } from "../base/plain-data.ts";
import type { Cell, ListCell, Store } from "../types.ts";
import { forEachChild, isList, itemsOf } from "./cell.ts";
import { writeDraft } from "./draft.ts";
import { keepingEdits } from "./edit-state.ts";

function followList(store: Store, list: ListCell): void {
  const { rows } = list;
  const items = itemsOf(list.value);
  if (items.length === rows.length && rows.every((row, index) => equal(row.value, items[index]))) return;
  // The rows still hold the items as they were, which is what the new ones have to be matched with.
  list.value = rows.map((row) => row.value);
  writeDraft(store, list, [...items]);
}

/** Brings the cells below `cell` up to date with its value, so that a run never saves what was not validated and shown. */
export function followMutations(store: Store, cell: Cell): void {
  if (isList(cell)) followList(store, cell);
  forEachChild(cell, (child) => {
    const value = readKey(cell.value, child.key);
    if (!equal(value, child.value)) {
      keepingEdits(store, child.edit?.error ? [child] : [], () => writeDraft(store, child, value));
    }
    followMutations(store, child);
  });
}
