// Writing what a page says of one list.
import { equal, isEmpty, keysOf, readKey } from "../core/base/plain-data.ts";
import { hasTypedText } from "../core/merge/identify.ts";
import type { Cell, ListCell, Store } from "../core/types.ts";
import { pathOf } from "../core/values/cell.ts";
import { shownProperties, type Layout } from "./layout.ts";
import { hashProperty, type AddedRow, type PageList } from "./page-rows.ts";
import { hasInput, recordOrigins } from "./record-origins.ts";
import { hash, hashKeys, idPropertyOf, keyFrom } from "./row-keys.ts";
import { newRowsOf, savedItemsByRow, savedListOf, type SavedList } from "./saved-list.ts";

function unlessEmpty<T>(items: readonly T[]): readonly T[] | undefined {
  return items.length ? items : undefined;
}

/** What only a mounted form can have: rows that are off screen, and rows that code or a refetch has changed. */
function describeMounted(list: ListCell, saved: SavedList, layout: Layout): Partial<PageList> {
  const savedItems = savedItemsByRow(saved);
  const shown = layout.shownRowsOf(list);
  const indexesOf = (matches: (row: Cell) => unknown): number[] =>
    list.rows.flatMap((row, index) => (matches(row) ? index : []));
  const isEdited = (row: Cell): boolean =>
    hasTypedText(row) && !equal(row.value, savedItems.get(row) ?? row.added?.item);
  const wouldLoseValues = (row: Cell): boolean =>
    keysOf(row.value).some((property) => !isEmpty(readKey(row.value, property)) && !hasInput(row, property));

  const { origins, foreign } = recordOrigins(list, saved, layout.rowKeyOf(list));
  const isNew = (row: Cell): boolean => !savedItems.has(row) && typeof origins?.[+row.key] !== "number";
  return {
    origins,
    unsent: unlessEmpty(indexesOf((row) => !shown.has(row) && isEdited(row))),
    deleted: unlessEmpty(indexesOf((row) => row.wasDeleted && isNew(row))),
    foreign: unlessEmpty([...foreign, ...indexesOf((row) => row.movedFrom && isNew(row) && wouldLoseValues(row))]),
  };
}

function describeAdded(store: Store, list: ListCell, layout: Layout): readonly AddedRow[] | undefined {
  const newRows = newRowsOf(store, list).filter((row) => row.added?.by);
  const shown = newRows.length ? layout.shownRowsOf(list) : undefined;
  const added = newRows.flatMap((row): AddedRow[] => {
    const { item, isRemade } = row.added ?? {};
    const properties = keysOf(item).filter((property) => !shown?.get(row)?.has(property) && !hasInput(row, property));
    const hashes = properties.map((property) => [property, hashProperty(item, property)] as const);
    return hashes.length ? [{ index: +row.key, hashes, isRemade }] : [];
  });
  return unlessEmpty(added);
}

function describeOwn(store: Store, list: ListCell, { rows, items }: SavedList, layout: Layout): PageList["own"] {
  const loadedRows = store.loaded.rows.get(list) ?? list.rows;
  const loaded = new Set(list.initial === undefined ? [] : loadedRows);

  const hasSavedEdits = loaded.size !== rows.length || rows.some((row, index) => row !== loadedRows[index]);
  const mayBeSaved = store.loadedAtValidPost === store.loaded && newRowsOf(store, list).length > 0;
  if (!hasSavedEdits && !mayBeSaved) return undefined;
  const by = shownProperties(layout, list, items);
  const keyOf = keyFrom(by);
  return {
    by,
    rows: rows.flatMap((row, index) => (loaded.has(row) ? [] : [[index, hash(String(keyOf(items[index])))] as const])),
  };
}

export function describeList(store: Store, list: ListCell, layout: Layout): PageList[] {
  const path = pathOf(store, list);
  if (path === undefined) return [];
  const saved = savedListOf(store, list);
  const { items } = saved;
  const edits = {
    added: describeAdded(store, list, layout),
    ...(!store.firstRender && describeMounted(list, saved, layout)),
  };
  if (saved.isInNewRow) return [{ path, ...edits }];

  const rowKey = layout.rowKeyOf(list);
  const by = rowKey ? undefined : (idPropertyOf(items) ?? shownProperties(layout, list, items));
  const keys = hashKeys(items, rowKey ?? keyFrom(by ?? []));
  return [{ path, keys, by, own: describeOwn(store, list, saved, layout), ...edits }];
}
