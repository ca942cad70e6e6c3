// React-hook-form clones plain objects and arrays, but holds on to an instance of a class and writes into it.
import { get, set, type FieldValues, type UseFormReturn } from "react-hook-form";
import { copyOf, equal, isInstance, isObject, keysOf, readKey, setKey, share, withKey } from "../core/values.ts";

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

function copyAlong(value: unknown, [key, ...rest]: readonly string[]): unknown {
  if (key === undefined || !isObject(value)) return value;
  const inner = readKey(value, key);
  return inner === undefined ? copyOf(value) : withKey(value, key, copyAlong(inner, rest));
}

/** `setValue` ignores a value that it finds equal, so this writes into the live values that `setValues` hands out. */
function replaceUnnoticed(form: UseFormReturn, path: string, value: unknown): void {
  form.setValues((live) => {
    set(live, path, value);
    return live;
  });
}

export function replaceAllUnnoticed(form: UseFormReturn, values: FieldValues): void {
  form.setValues((live) => {
    for (const key of Object.keys(live)) delete live[key];
    return Object.assign(live, share(undefined, values));
  });
}

/** The outermost instance that a path passes through in react-hook-form's values, with the keys to it and past it. */
function instanceOn(form: UseFormReturn, path: string): { instance: object; to: string; past: string[] } | undefined {
  const keys = path.split(".");
  let value: unknown = keys.length > 1 ? form.getValues(keys[0]!) : undefined;
  for (let depth = 1; depth < keys.length && isObject(value); value = readKey(value, keys[depth++]!)) {
    if (isInstance(value)) return { instance: value, to: keys.slice(0, depth).join("."), past: keys.slice(depth) };
  }
  return undefined;
}

/** Call this before react-hook-form writes at `path`. It then writes into copies of the instances on the way. */
export function protectInstances(form: UseFormReturn, path: string): void {
  const found = instanceOn(form, path);
  if (found) replaceUnnoticed(form, found.to, copyAlong(found.instance, found.past));
}

/** `values` with copies on the way to each dirty field, for `reset`, which writes those fields into what it is given. */
export function protectDirty(form: UseFormReturn, values: unknown, prefix = ""): unknown {
  const dirty = keysOf(values).filter((key) => form.getFieldState(prefix + key).isDirty);
  if (!dirty.length) return values;
  const copy = copyOf(values);
  for (const key of dirty) setKey(copy, key, protectDirty(form, readKey(values, key), `${prefix}${key}.`));
  return copy;
}

/** Puts back a default instance once its copy equals it again. React-hook-form would find a copy of private fields dirty. */
export function restoreInstance(form: UseFormReturn, path: string, defaults: unknown): void {
  const found = instanceOn(form, path);
  const original: unknown = found && get(defaults, found.to);
  if (found && equal(found.instance, original)) replaceUnnoticed(form, found.to, original);
}

/** `protectInstances` for `setValue`, which would also miss a change in an instance's private fields. */
export function prepareWrite(form: UseFormReturn, path: string, value: unknown): void {
  protectInstances(form, path);
  if (isInstance(value) && !equal(form.getValues(path), value)) replaceUnnoticed(form, path, undefined);
}
