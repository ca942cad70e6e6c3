// Keeps the values, and which of them are dirty and touched, in sync between the kit and react-hook-form.
import { get, type UseFormReturn } from "react-hook-form";
import { areAlike, equal, isBranch, isInstance, readKey, sameItems, share } from "../core/base/plain-data.ts";
import { isActiveInput } from "../core/tree/node.ts";
import type { Cell, Model, Store } from "../core/types.ts";
import { cellAt, existingChild, pathOf } from "../core/values/cell.ts";
import { takeFromModel } from "../core/values/draft.ts";
import { markTouched } from "../core/values/edit-state.ts";
import { asPlainObject, prepareWrite, restoreInstance, withFields } from "./instances.ts";
import { isUserChange, KEEP_FIELD_STATE, recomputeDirtyFields } from "./rhf-assumptions.ts";
import type { Watchers } from "./watchers.ts";

/** In a form with more values than this, comparing them all for `dirtyFields` waits until the user pauses. */
const LARGE_FORM_SIZE = 2000;
const PAUSE_MS = 300;

export interface Values {
  /** Subscribes to react-hook-form's values. Call it once. */
  listen(): void;
  /** Runs `work` with that subscription paused, which keeps `setValue` cheap [subscription-clones-values]. */
  withoutListening<T>(work: () => T): T;
  /** Copies react-hook-form's value at a path to the kit. Without a path, copies all values. */
  pull(path?: string): void;
  /** Call after the user has changed a registered input. The subscription misses that while it is paused. */
  pullIfPaused(name: string): void;
  /** Copies a value of the kit to react-hook-form. */
  write: Model["write"];
  /** Marks a path as touched in the kit. */
  touch(path: string): void;
  /** Brings `isDirty` and `dirtyFields` up to date, if that was put off. */
  flushDirty(): void;
}

/** Estimates the number of values, by assuming that all items of a list are as large as the first. */
function sizeOf(value: unknown): number {
  if (Array.isArray(value)) return value.length * sizeOf(value[0]);
  return isBranch(value) ? Object.values(value).reduce<number>((sum, item) => sum + sizeOf(item), 0) : 1;
}

/** `onUserChange` is called when the user edits a registered input, before the kit has the new value. */
export function linkValues(
  store: Store,
  form: UseFormReturn,
  watchers: Watchers,
  onUserChange: (name: string) => void,
): Values {
  const { root } = store;
  /** The path at which react-hook-form has each touched cell. It falls behind when the cell's row moves. */
  const touched = new Map<Cell, string>();
  /** The paths that were written without updating their dirty state. */
  const staleDirtyPaths = new Set<string>();
  /** The draft as react-hook-form last had it. */
  let lastSynced = root.value;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let unsubscribe: (() => void) | undefined;

  function listen(): void {
    unsubscribe = form.subscribe({
      formState: { values: true },
      callback(notification) {
        const { name } = notification;
        if (name && isUserChange(notification)) onUserChange(name);
        pull(name);
      },
    });
  }

  function withoutListening<T>(work: () => T): T {
    const stop = unsubscribe;
    stop?.();
    unsubscribe = undefined;
    try {
      return work();
    } finally {
      if (stop) listen();
    }
  }

  /** Moves react-hook-form's touched flags after the kit's rows, since react-hook-form keeps them by path. */
  function moveTouchedFlags(): void {
    const moved = [...touched].filter(([cell, path]) => !cell.touched || path !== pathOf(store, cell));
    const oldPaths = moved.flatMap(([cell, path]) => (touched.delete(cell) && cell.touched ? path : []));
    if (oldPaths.length) withoutListening(() => form.unregister(oldPaths, KEEP_FIELD_STATE));
    for (const [cell] of moved) {
      const path = cell.touched && pathOf(store, cell);
      if (!path) continue;
      touched.set(cell, path);
      form.setValue(path, cell.value, { shouldTouch: true });
    }
  }

  function pull(path = ""): void {
    let cell = root;
    const allValues = form.getValues();
    let value: unknown = allValues;
    // Copy as little as possible: go down the path for as long as every affected component is still below.
    for (const key of path.split(".")) {
      const child = existingChild(cell, key);
      if (!child?.activeCount || !areAlike(cell.value, value) || cell.nodes.some(isActiveInput)) break;
      [cell, value] = [child, readKey(value, key)];
    }
    const { value: before } = cell;
    takeFromModel(
      store,
      cell,
      cell === root && isInstance(before) ? withFields(before, allValues) : share(before, value),
    );
    lastSynced = root.value;
    if (isBranch(value)) watchers.silently(moveTouchedFlags);
  }

  function flushDirty(): void {
    clearTimeout(timer);
    const paths = [...staleDirtyPaths];
    if (!paths.length) return;
    staleDirtyPaths.clear();
    watchers.silently(() => updateDirty(paths));
  }

  function updateDirty(paths: readonly string[]): void {
    if (paths.every((path) => path && !isBranch(get(root.value, path)))) {
      // Setting the current value only updates the field's dirty state [equal-value-ignored].
      for (const path of paths) form.setValue(path, get(root.value, path), { shouldDirty: true });
    } else if (!equal(root.value, root.initial)) recomputeDirtyFields(form);
    else form.resetDefaultValues(asPlainObject(root.initial), { keepIsValid: true });
  }

  function write(path: string, value: unknown, editedPath?: string): void {
    const before: unknown = get(lastSynced, path);
    lastSynced = root.value;
    // Write only the appended row, which is cheaper than the whole list [set-value-clones]. That does not work for a
    // row that is `undefined` [equal-value-ignored].
    if (
      editedPath === undefined &&
      Array.isArray(before) &&
      Array.isArray(value) &&
      value.at(-1) !== undefined &&
      sameItems(before, value.slice(0, -1))
    ) {
      return write(`${path}.${before.length}`, value.at(-1));
    }

    // Only a single dirty value is cheap to mark [clean-value-compares-all]. The others are left to `flushDirty`.
    const initial: unknown = get(root.initial, path);
    const shouldDirty = !!path && !isBranch(value) && !equal(initial, value);
    withoutListening(() => {
      if (!path) return form.setValues(asPlainObject(value));
      prepareWrite(form, path, value);
      watchers.asEdit(path, editedPath, () => form.setValue(path, value, { shouldDirty }));
      if (!shouldDirty) restoreInstance(form, path, root.initial);
    });
    if (isBranch(value)) watchers.silently(moveTouchedFlags);
    if (!shouldDirty) staleDirtyPaths.add(path);
    if (!staleDirtyPaths.size) return;
    clearTimeout(timer);
    if (sizeOf(root.value) > LARGE_FORM_SIZE) timer = setTimeout(flushDirty, PAUSE_MS);
    else flushDirty();
  }

  return {
    withoutListening,
    pull,
    pullIfPaused(name) {
      if (unsubscribe) return;
      onUserChange(name);
      pull(name);
    },
    write,
    flushDirty,
    listen,
    touch(path) {
      const cell = cellAt(store, path);
      touched.set(cell, path);
      markTouched(store, cell);
    },
  };
}
