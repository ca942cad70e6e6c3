// Reading, copying and comparing the form's values. Nothing here changes a given value in place.
import { copyInstance, equalInstances, fieldsOf, scalarOf, setField } from "./instances.ts";
import type { Key } from "./rule.ts";

type Entries = Record<Key, unknown>;

export function isUnsafeKey(key: Key): boolean {
  return key === "__proto__" || key === "constructor" || key === "prototype";
}

/** Whether a key can be an index into a list. "01" and "1e3" cannot. */
export function isIndex(key: Key): boolean {
  return /^(0|[1-9]\d{0,6})$/.test(String(key));
}

export function isObject(value: unknown): value is Entries {
  return typeof value === "object" && !!value;
}

/** An object of a class, such as a `Date`, a `File` or a model. It is one value, unless an input names a part of it. */
export function isInstance(value: unknown): value is Entries {
  return isObject(value) && !isBranch(value);
}

/** An array or a plain object. */
export function isBranch(value: unknown): value is Entries {
  if (typeof value !== "object" || !value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return !prototype || Array.isArray(value) || !Object.getPrototypeOf(prototype);
}

/** A property of any value. Inherited methods read as `undefined`, so that a field may be called "toString". */
export function readKey(value: unknown, key: Key): unknown {
  if (!isObject(value)) return undefined;
  const found = value[key];
  return typeof found === "function" && !Object.hasOwn(value, key) ? undefined : found;
}

export function keysOf(value: unknown): string[] {
  return isBranch(value) ? Object.keys(value) : isObject(value) ? fieldsOf(value) : [];
}

/** A shallow copy, for `setKey`. With nothing to copy it is an empty object, or with `isList` an empty list. */
export function copyOf(value: unknown, isList = false): object {
  if (Array.isArray(value)) return value.slice();
  if (isBranch(value)) return { ...value };
  return isObject(value) ? copyInstance(value) : value == null && isList ? [] : {};
}

/** Sets a property of what `copyOf` returned. */
export function setKey(copy: object, key: Key, item: unknown): void {
  if (isBranch(copy)) copy[key] = item;
  else if (isObject(copy)) setField(copy, String(key), item, (field) => share(undefined, field));
}

export function withKey(value: unknown, key: Key, item: unknown): unknown {
  const copy = copyOf(value);
  setKey(copy, key, item);
  return copy;
}

export function withPath(value: unknown, [key, ...rest]: readonly Key[], item: unknown): unknown {
  return key === undefined ? item : withKey(value, key, withPath(readKey(value, key), rest, item));
}

/** Whether both are plain objects, or both are lists of one length. */
export function areAlike(a: unknown, b: unknown): boolean {
  return (
    isBranch(a) && isBranch(b) && (Array.isArray(a) ? Array.isArray(b) && a.length === b.length : !Array.isArray(b))
  );
}

/** Deep equality, in which a missing key equals an `undefined` one. */
export function equal(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (a instanceof Date && b instanceof Date) return Object.is(+a, +b);
  if (!isObject(a) || !isObject(b)) return false;
  if (!areAlike(a, b)) return isInstance(a) && isInstance(b) && equalInstances(a, b, equal);
  for (const key in a) if (!equal(a[key], readKey(b, key))) return false;
  for (const key in b) if (b[key] !== undefined && !Object.hasOwn(a, key)) return false;
  return true;
}

/** Returns a function that gives equal values the same text. With it, duplicates are found without comparing all pairs. */
export function fingerprinter(): (value: unknown) => string {
  const numbers = new Map<unknown, number>();
  const numberOf = (leaf: unknown): number => numbers.get(leaf) ?? numbers.set(leaf, numbers.size).size - 1;
  const similar = new Map<string, object[]>();

  function ofInstance(instance: object): string {
    const fields = (): unknown[] => keysOf(instance).map((key) => readKey(instance, key));
    const outline = String(scalarOf(instance) ?? fields().filter((field) => /string|number/.test(typeof field)));
    const candidates = similar.get(outline) ?? [];
    const known = candidates.find((candidate) => equal(candidate, instance));
    if (!known) similar.set(outline, [...candidates, instance]);
    return String(numberOf(known ?? instance));
  }

  return function fingerprint(value): string {
    if (isInstance(value)) return ofInstance(value);
    if (!isBranch(value)) return String(numberOf(value));
    const keys = Object.keys(value).filter((key) => value[key] !== undefined);
    return `{${keys.sort().map((key) => `${JSON.stringify(key)}:${fingerprint(value[key])}`)}}`;
  };
}

/** A deep copy of `next` that reuses every part of `previous` that is equal. */
export function share(previous: unknown, next: unknown): unknown {
  if (equal(previous, next)) return previous;
  if (!isBranch(next)) return next;
  if (Array.isArray(next)) return Array.from(next, (item, index) => share(readKey(previous, index), item));
  const copy: Entries = {};
  for (const key in next) if (key !== "__proto__") copy[key] = share(readKey(previous, key), next[key]);
  return copy;
}

export function isEmpty(value: unknown): boolean {
  return value == null || value === "" || (Array.isArray(value) && !value.length);
}

/** Whether all the leaves of an object or a list match. */
export function holdsOnly(value: unknown, matches: (part: unknown) => boolean): boolean {
  return isBranch(value) ? Object.values(value).every((part) => holdsOnly(part, matches)) : matches(value);
}

/** One shared empty list, so that the many nodes and results with nothing to list allocate nothing. */
export const NONE: readonly never[] = [];

export function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a === b || (a.length === b.length && a.every((item, index) => item === b[index]));
}

/** Appends an item to the list that a map has under `key`. */
export function addToGroup<K, T>(groups: Map<K, T[]>, key: K, item: NoInfer<T>): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}
