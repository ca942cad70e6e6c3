import { existingChild } from "./cell.ts";
import type { Change } from "./public.ts";
import type { Cell, Store } from "./types.ts";
import { areAlike, equal, isBranch, isInstance, keysOf, NONE, readKey, sameItems } from "./values.ts";

/** How `values` differs from the last saved values. An input's value is one change, however it is built. */
export function changesOf(store: Store, values: unknown): Change[] {
  const changes: Change[] = [];
  const compare = (path: string, cell: Cell | undefined, oldValue: unknown, newValue: unknown): void => {
    if (oldValue === newValue) return;
    const savedRows = cell && store.sinceSave.get(cell);
    const isWhole =
      cell?.edit ||
      cell?.nodes.some((node) => node.kind === "input") ||
      (savedRows && !sameItems(savedRows, cell.rows!));
    const isFilledIn = oldValue == null && isBranch(newValue) && !Array.isArray(newValue) && cell?.kids;
    const isEditedModel = isInstance(oldValue) && isInstance(newValue) && cell?.kids;
    if (isWhole || !(isFilledIn || isEditedModel || areAlike(oldValue, newValue))) {
      if (!equal(oldValue, newValue)) changes.push({ path, oldValue, newValue });
      return;
    }
    // Of a long list, only the few items that are not the very same need a key.
    const keys = Array.isArray(oldValue)
      ? oldValue.flatMap((item, index) => (item === (newValue as unknown[])[index] ? NONE : String(index)))
      : new Set([...keysOf(oldValue), ...keysOf(newValue)]);
    for (const key of keys) {
      const child = cell && existingChild(cell, key);
      compare(path ? `${path}.${key}` : key, child, readKey(oldValue, key), readKey(newValue, key));
    }
  };
  compare("", store.root, store.saved, values);
  return changes;
}
