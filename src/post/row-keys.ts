// Recognising a list's rows in data that may have changed since. Pages and states carry a hash of each row's key,
// which is short, needs no escaping, and does not show the keys of rows that are not on the page.
import { encodeKey } from "../core/base/ids.ts";
import { isBranch, isObject, readKey } from "../core/base/plain-data.ts";
import { settingsOf } from "../core/tree/node.ts";
import type { RepeatNode, RowKey } from "../core/types.ts";

/** The segment of the client IDs for a row that goes by key. */
export function keySegment(repeat: RepeatNode, item: unknown): string {
  return encodeKey(repeat.props.rowKey?.(item) ?? "", settingsOf(repeat).separator);
}

/** About 53 bits. Among 10,000 rows, two have the same hash in fewer than one list in 100 million. */
export function hash(text: string): string {
  let high = 0x6a09e667;
  let low = 0x3c6ef372;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    high = Math.imul(high ^ code, 0x9e3779b1);
    low = Math.imul(low ^ code, 0x85ebca6b);
    high ^= low >>> 15;
    low ^= high >>> 13;
  }
  return ((high >>> 11) * 2 ** 32 + (low >>> 0)).toString(36);
}

/** A value as text that is the same before and after a trip through JSON. The limit on depth is for cycles. */
export function textOf(value: unknown, depth = 4): string {
  if (value instanceof Date) return value.toJSON();
  if (!isBranch(value)) return String(value ?? "").trim();
  const keys = depth ? Object.keys(value).sort() : [];
  return JSON.stringify(keys.map((key) => textOf(value[key], depth - 1)));
}

/** A key that is made of some properties of an item. An item that is no object is its own key. */
export function keyFrom(properties: readonly string[]): NonNullable<RowKey> {
  return (item) => textOf(isObject(item) ? properties.map((property) => readKey(item, property)) : [item]);
}

/** The properties that a `rowKey` reads. A function cannot be stored, but these can. */
export function propertiesReadBy(rowKey: NonNullable<RowKey>, items: readonly unknown[]): string[] {
  const read = new Set<string>();
  for (const item of items.filter(isObject)) {
    const get = (_: object, property: string | symbol): unknown => {
      if (typeof property === "string") read.add(property);
      return Reflect.get(item, property);
    };
    rowKey(new Proxy({}, { get }));
  }
  return [...read];
}

export const ID_PROPERTIES = ["id", "_id"];

/** For a list without a `rowKey`: the property that its items have as an id, if they have one. */
export function idPropertyOf(items: readonly unknown[]): string[] | undefined {
  const found = ID_PROPERTIES.find((property) => items.every((item) => textOf(readKey(item, property))));
  return found ? [found] : undefined;
}

/** How often each key occurs. */
export function countKeys(keys: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

/** A different hash for each item. One with a blank or a shared key is known only by its place in a list of this length. */
export function hashKeys(items: readonly unknown[], rowKey: NonNullable<RowKey>): string[] {
  const keys = items.map((item) => String(rowKey(item) ?? ""));
  const counts = countKeys(keys);
  return keys.map((key, index) => hash(key && counts.get(key) === 1 ? `=${key}` : `${index}/${keys.length}=${key}`));
}

/** For each of the `earlier` keys, its index among the `current` ones. */
export function matchKeys(earlier: readonly string[], current: readonly string[]): (number | undefined)[] {
  const indexes = new Map(current.map((key, index) => [key, index]));
  return earlier.map((key) => {
    const index = indexes.get(key);
    indexes.delete(key);
    return index;
  });
}
