// What has changed since the last save.
import { areAlike, equal, isBranch, isInstance, keysOf, NONE, readKey, sameItems } from "../base/plain-data.ts";
import type { Change } from "../base/public.ts";
import { isInput } from "../tree/node.ts";
import type { Cell, Journal, Store, Submit } from "../types.ts";
import { existingChild, itemsOf } from "./cell.ts";

/** Sets the values that `changesOf` compares with. `rows` has their rows, for the lists that have other rows by now. */
export function markSaved(store: Store, values: unknown, rows?: Journal): void {
  store.saved = { values, rows: new Map(rows) };
}

/** Call as a submit's action begins. One that returns nothing counts as a save, unless a server's state follows. */
export function noteSubmit(store: Store, edits: Submit["edits"]): void {
  store.lastSubmit = { saved: store.saved, rowEdits: store.rowEdits, edits };
  store.isSubmitRefused = false;
  store.submits = (store.submits ?? 0) + 1;
}

/**
 * Call when a server's state arrives. It is a difference from the values before the post, so those count as saved again.
 * Returns the submit of this form that the state answers, if any.
 */
export function settleSubmit(store: Store, hasPassed: boolean): Submit | undefined {
  const submit = store.lastSubmit;
  if (!submit) return undefined;
  store.saved = submit.saved;
  store.isSubmitRefused = !hasPassed;
  forgetSubmit(store);
  return submit;
}

/** Call when the form gets new default values, after which a state cannot take it back to older ones. */
export function forgetSubmit(store: Store): void {
  store.lastSubmit = undefined;
}

/** How `values` differs from the last saved values. An input's value is one change, even if it is an object or a list. */
export function changesOf(store: Store, values: unknown): Change[] {
  const changes: Change[] = [];
  const compare = (path: string, cell: Cell | undefined, oldValue: unknown, newValue: unknown): void => {
    if (oldValue === newValue) return;
    const savedRows = cell && store.saved.rows.get(cell);
    const hasOtherRows = savedRows && cell.rows && !sameItems(savedRows, cell.rows);
    const isOneChange = cell?.edit || cell?.nodes.some(isInput) || hasOtherRows;
    const isFilledIn = oldValue == null && isBranch(newValue) && !Array.isArray(newValue) && cell?.children;
    const isEditedInstance = isInstance(oldValue) && isInstance(newValue) && cell?.children;
    if (isOneChange || !(isFilledIn || isEditedInstance || areAlike(oldValue, newValue))) {
      if (!equal(oldValue, newValue)) changes.push({ path, oldValue, newValue });
      return;
    }
    // In a long list most items are the very same objects as before, so only the others are visited.
    const newItems = itemsOf(newValue);
    const keys = Array.isArray(oldValue)
      ? oldValue.flatMap((item, index) => (item === newItems[index] ? NONE : String(index)))
      : new Set([...keysOf(oldValue), ...keysOf(newValue)]);
    for (const key of keys) {
      const child = cell && existingChild(cell, key);
      compare(path ? `${path}.${key}` : key, child, readKey(oldValue, key), readKey(newValue, key));
    }
  };
  compare("", store.root, store.saved.values, values);
  return changes;
}
