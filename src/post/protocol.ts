// What a post holds besides the inputs.
import { sameItems } from "../core/base/plain-data.ts";
import type { ListCell, Store } from "../core/types.ts";
import { isList, pathOf } from "../core/values/cell.ts";

/** The value that a command posts under its client ID. */
export const PRESSED = "facetry:pressed";

/** The name of the field that says where the rows of edited lists came from. */
export function rowsFieldName(formId: string): string {
  return `${formId}--rows`;
}

/** A row's index in the list as the server gave it. For a new row, the id of its `AddRow`, or `""`. */
export type Origin = number | string;

/** The lists whose rows were added, removed or moved, outer ones first. */
export function reshapedLists(store: Store): { path: string; list: ListCell; origins: Origin[] }[] {
  const lists = [...store.saved.rows].flatMap(([list, before]) => {
    const path = pathOf(store, list);
    if (path === undefined || !isList(list) || sameItems(before, list.rows)) return [];
    const indexes = new Map(before.map((row, index) => [row, index]));
    return { path, list, origins: list.rows.map((row) => indexes.get(row) ?? row.added?.by ?? "") };
  });
  return lists.sort((a, b) => a.path.length - b.path.length);
}

export function rowsFieldValue(store: Store): string {
  return JSON.stringify(reshapedLists(store).map(({ path, origins }) => [path, origins]));
}
