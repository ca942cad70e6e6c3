// A list as it was before the user's edits, which is what pages, posts and states refer to.
import { readKey } from "../core/base/plain-data.ts";
import type { Cell, ListCell, Store } from "../core/types.ts";
import { itemsOf } from "../core/values/cell.ts";

interface Saved {
  readonly value: unknown;
  /** The value is inside a row that was added since. It is then as that row began. */
  readonly isNew: boolean;
}

function savedAt(store: Store, cell: Cell): Saved {
  const { parent } = cell;
  if (!parent) return { value: store.saved.values, isNew: false };
  const key = store.saved.rows.get(parent)?.indexOf(cell) ?? cell.key;
  if (key === -1) return { value: cell.added?.item, isNew: true };
  const { value, isNew } = savedAt(store, parent);
  return { value: readKey(value, key), isNew };
}

/** `undefined` inside a row that has not been saved. */
export function savedValueOf(store: Store, cell: Cell): unknown {
  const { value, isNew } = savedAt(store, cell);
  return isNew ? undefined : value;
}

export interface SavedList {
  readonly rows: readonly Cell[];
  readonly items: readonly unknown[];
  readonly isInNewRow: boolean;
}

export function savedListOf(store: Store, list: ListCell): SavedList {
  const { value, isNew } = savedAt(store, list);
  return { rows: store.saved.rows.get(list) ?? list.rows, items: itemsOf(value), isInNewRow: isNew };
}

export function savedItemsByRow({ rows, items }: SavedList): Map<Cell, unknown> {
  return new Map(rows.map((row, index) => [row, items[index]]));
}

/** The rows of a list that are not among the saved ones. */
export function newRowsOf(store: Store, list: Cell): readonly Cell[] {
  const saved = new Set(store.saved.rows.get(list) ?? list.rows);
  return list.rows?.filter((row) => !saved.has(row)) ?? [];
}
