// Keeps react-hook-form from changing the app's instances of classes, which it would write into
// [instances-by-reference]. An instance is swapped for a copy just before such a write.
import { get, set, type FieldValues, type UseFormReturn } from "react-hook-form";
import {
  copyOf,
  equal,
  isInstance,
  isObject,
  keysOf,
  readKey,
  setKey,
  share,
  withKey,
} from "../core/base/plain-data.ts";
import { mutateValues } from "./rhf-assumptions.ts";

/** The form's values as a whole cannot be swapped for a copy later, so react-hook-form gets them as a plain object. */
export function asPlainObject(values: unknown): FieldValues {
  if (!isInstance(values)) return values as FieldValues;
  return Object.fromEntries(keysOf(values).map((key) => [key, readKey(values, key)]));
}

/** The counterpart of `asPlainObject`: the instance, or a copy of it with the fields that differ. */
export function withFields(instance: object, fields: FieldValues): unknown {
  return Object.entries(fields).reduce<unknown>((result, [key, field]) => {
    const value = share(readKey(result, key), field);
    return Object.is(value, readKey(result, key)) ? result : withKey(result, key, value);
  }, instance);
}

/** `value` with a shallow copy of each object on the way along the keys. */
function copyAlong(value: unknown, [key, ...rest]: readonly string[]): unknown {
  if (key === undefined || !isObject(value)) return value;
  const inner = readKey(value, key);
  return inner === undefined ? copyOf(value) : withKey(value, key, copyAlong(inner, rest));
}

/** Swaps a value without a notification. `setValue` would not swap an instance for its copy [equal-value-ignored]. */
function replaceSilently(form: UseFormReturn, path: string, value: unknown): void {
  mutateValues(form, (live) => set(live, path, value));
}

/** Makes an object of react-hook-form hold a deep copy of `source`, and nothing else. */
export function replaceContent(target: FieldValues, source: unknown): void {
  const copy = share(undefined, source);
  for (const key of Object.keys(target)) delete target[key];
  Object.assign(target, copy);
}

/** Swaps all values for a deep copy of `values`, without a notification. */
export function replaceAllSilently(form: UseFormReturn, values: FieldValues): void {
  mutateValues(form, (live) => replaceContent(live, values));
}

/** The outermost instance that a path passes through in react-hook-form's values, its own path, and the remaining keys. */
function instanceOn(form: UseFormReturn, path: string): { instance: object; path: string; rest: string[] } | undefined {
  const keys = path.split(".");
  let value: unknown;
  let depth = 0;
  for (const key of keys.slice(0, -1)) {
    value = depth++ ? readKey(value, key) : form.getValues(key);
    if (isInstance(value)) return { instance: value, path: keys.slice(0, depth).join("."), rest: keys.slice(depth) };
  }
  return undefined;
}

/** Call this before react-hook-form writes at `path`, so that it writes into copies of the instances on the way. */
export function protectInstances(form: UseFormReturn, path: string): void {
  const found = instanceOn(form, path);
  if (found) replaceSilently(form, found.path, copyAlong(found.instance, found.rest));
}

/** `values` with copies on the way to each dirty field, since `reset` writes those into its argument [keep-dirty-values]. */
export function protectDirty(form: UseFormReturn, values: unknown, prefix = ""): unknown {
  const dirty = keysOf(values).filter((key) => form.getFieldState(prefix + key).isDirty);
  if (!dirty.length) return values;
  const copy = copyOf(values);
  for (const key of dirty) setKey(copy, key, protectDirty(form, readKey(values, key), `${prefix}${key}.`));
  return copy;
}

/**
 * Puts a default instance back once its copy equals it again. React-hook-form would go on finding the copy dirty if the
 * class has private fields [private-fields-ignored].
 */
export function restoreInstance(form: UseFormReturn, path: string, defaults: unknown): void {
  const found = instanceOn(form, path);
  const original: unknown = found && get(defaults, found.path);
  if (found && equal(found.instance, original)) replaceSilently(form, found.path, original);
}

/**
 * Call this before `setValue`. It protects the instances on the way, and clears the old value if the new one is a different
 * instance, since `setValue` would miss a change in private fields [private-fields-ignored].
 */
export function prepareWrite(form: UseFormReturn, path: string, value: unknown): void {
  protectInstances(form, path);
  if (isInstance(value) && !equal(form.getValues(path), value)) replaceSilently(form, path, undefined);
}
