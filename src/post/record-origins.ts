// A row's cell says where the row came from, unless code has put another record into it: with `setValue`, `reset`,
// `rows.update` or `rows.replace`. A post has only the inputs, which would then be saved into the cell's old record.
import { isObject, keysOf, readKey, withKey } from "../core/base/plain-data.ts";
import { hasTypedText } from "../core/merge/identify.ts";
import { isInput } from "../core/tree/node.ts";
import type { Cell, ListCell, RowKey } from "../core/types.ts";
import { existingChild, isList, someCell } from "../core/values/cell.ts";
import type { Origin } from "./protocol.ts";
import { idPropertyOf, keyFrom } from "./row-keys.ts";
import type { SavedList } from "./saved-list.ts";

/** Whether the user can change a property of a row's item, or has. */
export function hasInput(row: Cell, property: string): boolean {
  const child = existingChild(row, property);
  return !!child && someCell(child, ({ edit, nodes }) => edit ?? nodes.some(isInput));
}

interface RecordOrigins {
  /** `undefined` if each row's cell tells the truth. */
  readonly origins: Origin[] | undefined;
  /** The rows whose record the server could not find from a post. */
  readonly foreign: number[];
}

export function recordOrigins(list: ListCell, { rows, items }: SavedList, rowKey: RowKey): RecordOrigins {
  const id = rowKey ? undefined : idPropertyOf(items);
  const realKey = rowKey ?? (id && keyFrom(id));
  // Without keys, two items are as good as one record if a post would keep the same values of both.
  const hasNoInput = (property: string): boolean => !list.rows.some((row) => hasInput(row, property));
  const key = realKey ?? keyFrom(keysOf(items[0]).filter(hasNoInput));
  const keyOf = (item: unknown): string => (isObject(item) ? String(key(item) ?? "") : "");

  const ownIndexes = new Map(rows.map((row, index) => [row, index]));
  const origins = list.rows.map((row): Origin | undefined => {
    const own = ownIndexes.get(row);
    if (own === undefined) return row.added?.by;
    return row.value === items[own] || !keyOf(items[own]) || keyOf(items[own]) === keyOf(row.value) ? own : undefined;
  });
  if (!origins.includes(undefined)) return { origins: undefined, foreign: [] };

  const taken = new Set(origins);
  const free = new Map(items.flatMap((item, index) => (taken.has(index) ? [] : [[keyOf(item), index] as const])));
  const foreign: number[] = [];
  list.rows.forEach((row, index) => {
    const itemKey = keyOf(row.value);
    const found = origins[index] === undefined && itemKey && !hasTypedText(row) ? free.get(itemKey) : undefined;
    // The lists inside a row would still be described as those of the cell's old record.
    if (found === undefined || (someCell(row, isList) && !realKey)) return;
    if (someCell(row, isList)) foreign.push(index);
    free.delete(itemKey);
    taken.add((origins[index] = found));
  });

  function isStillOwn(row: Cell, own: number): boolean {
    const edited = keysOf(row.value).filter((property) => hasInput(row, property));
    const unedited = edited.reduce(
      (item, property) => withKey(item, property, readKey(items[own], property)),
      row.value,
    );
    return !taken.has(own) && (!realKey || keyOf(unedited) === keyOf(items[own]));
  }
  const settled = list.rows.map((row, index): Origin => {
    const own = ownIndexes.get(row);
    if (origins[index] !== undefined || own === undefined) return origins[index] ?? "";
    if (isStillOwn(row, own)) return own;
    foreign.push(index);
    return "";
  });
  return { origins: settled, foreign };
}
