// The draft, and what is dirty and touched, on both sides.
import { get, type FieldValues, type UseFormReturn } from "react-hook-form";
import { existingChild, pathOf } from "../core/cell.ts";
import { adopt, signal } from "../core/draft.ts";
import { cellAt } from "../core/errors.ts";
import { isInput } from "../core/rule-at.ts";
import type { Cell, Store } from "../core/types.ts";
import { areAlike, equal, isBranch, isInstance, readKey, sameItems, share } from "../core/values.ts";
import { asPlainObject, prepareWrite, restoreInstance, withFields } from "./instances.ts";

/** Above this many values, work that has to compare them all waits for a pause. */
const MANY = 2000;
const PAUSE_MS = 300;

/** With these, `unregister` forgets that a name was touched or registered, and nothing else. */
export const KEEP = { keepValue: true, keepDefaultValue: true, keepError: true, keepDirty: true, keepIsValid: true };

export interface Values {
  /** Starts listening, if it has not yet. `onChange` hears of what is typed into registered inputs. */
  listen(onChange: (name: string) => void): void;
  /** Runs `work` without listening: while anyone listens to all values, each `setValue` clones them all. */
  quietly<T>(work: () => T): T;
  /** Takes over react-hook-form's value at a path, by default all of them. */
  take(path?: string): void;
  write(path: string, value: unknown): void;
  /** Marks a path as touched in the kit. */
  touch(path: string): void;
  /** Brings `isDirty` and `dirtyFields` up to date, if that was put off. */
  recount(): void;
}

/** An estimate that takes each list's first item for all of them. */
function sizeOf(value: unknown): number {
  if (Array.isArray(value)) return value.length * sizeOf(value[0]);
  return isBranch(value) ? Object.values(value).reduce<number>((sum, item) => sum + sizeOf(item), 0) : 1;
}

export function linkValues(store: Store, form: UseFormReturn): Values {
  const { root } = store;
  /** The paths at which react-hook-form has each touched cell. */
  const touched = new Map<Cell, string>();
  const uncounted = new Set<string>();
  /** The draft as react-hook-form last had it. */
  let known = root.value;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let subscribe: (() => () => void) | undefined;
  let unsubscribe: (() => void) | undefined;

  function quietly<T>(work: () => T): T {
    const stop = unsubscribe;
    unsubscribe = void stop?.();
    try {
      return work();
    } finally {
      if (stop) unsubscribe = subscribe!();
    }
  }

  function followRows(): void {
    const moved = [...touched].filter(([cell, path]) => !cell.touched || path !== pathOf(store, cell));
    const old = moved.flatMap(([cell, path]) => (touched.delete(cell) && cell.touched ? path : []));
    if (old.length) quietly(() => form.unregister(old, KEEP));
    for (const [cell] of moved) {
      const path = cell.touched && pathOf(store, cell);
      if (!path) continue;
      touched.set(cell, path);
      form.setValue(path, cell.value, { shouldTouch: true });
    }
  }

  function take(path = ""): void {
    let cell = root;
    let value: unknown = form.getValues();
    // It starts as deep as it can while still reaching every component that is affected.
    for (const key of path.split(".")) {
      const child = existingChild(cell, key);
      if (!child?.count || !areAlike(cell.value, value) || cell.nodes.some(isInput)) break;
      [cell, value] = [child, readKey(value, key)];
    }
    const { value: before } = cell;
    adopt(
      store,
      cell,
      cell === root && isInstance(before) ? withFields(before, value as FieldValues) : share(before, value),
    );
    known = root.value;
    if (isBranch(value)) followRows();
  }

  function recount(): void {
    clearTimeout(timer);
    const paths = [...uncounted];
    if (!paths.length) return;
    uncounted.clear();
    const mark = (path: string): void => form.setValue(path, get(root.value, path), { shouldDirty: true });
    if (paths.every((path) => path && !isBranch(get(root.value, path)))) paths.forEach(mark);
    // Setting a clean value in a dirty form compares all values, once. No value has the empty name.
    else if (!equal(root.value, root.initial)) mark("");
    else form.resetDefaultValues(asPlainObject(root.initial), { keepIsValid: true });
  }

  function write(path: string, value: unknown): void {
    const before: unknown = get(known, path);
    known = root.value;
    // An appended row goes over alone, since react-hook-form clones what it is given. It would ignore `undefined`.
    if (
      Array.isArray(before) &&
      Array.isArray(value) &&
      value.at(-1) !== undefined &&
      sameItems(before, value.slice(0, -1))
    ) {
      return write(`${path}.${before.length}`, value.at(-1));
    }

    // With `shouldDirty`, each clean value that is set makes react-hook-form compare all values.
    const initial: unknown = get(root.initial, path);
    const shouldDirty = !!path && !isBranch(value) && !equal(initial, value);
    quietly(() => {
      if (!path) return form.setValues(asPlainObject(value));
      prepareWrite(form, path, value);
      form.setValue(path, value, { shouldDirty });
      if (!shouldDirty) restoreInstance(form, path, root.initial);
    });
    if (isBranch(value)) followRows();
    if (!shouldDirty) uncounted.add(path);
    if (!uncounted.size) return;
    clearTimeout(timer);
    if (sizeOf(root.value) > MANY) timer = setTimeout(recount, PAUSE_MS);
    else recount();
  }

  return {
    quietly,
    take,
    write,
    recount,
    listen(onChange) {
      subscribe = () =>
        form.subscribe({
          formState: { values: true },
          callback({ name, type }) {
            if (name && type) onChange(name);
            take(name);
          },
        });
      unsubscribe = subscribe();
    },
    touch(path) {
      const cell = cellAt(store, path);
      touched.set(cell, path);
      if (cell.touched) return;
      cell.touched = true;
      store.edited.add(cell);
      signal(cell);
    },
  };
}
