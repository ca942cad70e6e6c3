import { useCallback, useMemo, useSyncExternalStore } from "react";
import { misuseError } from "../core/base/misuse.ts";
import { sameItems } from "../core/base/plain-data.ts";
import { childOf, pathOf, subscribeToCell } from "../core/values/cell.ts";
import { keyOfRow, toList } from "../core/values/lists.ts";
import { useNamedValue, type NamedValue } from "../naming/use-named-value.ts";

type Keys = (string | number)[];

/** The `getSnapshot` for `useSyncExternalStore`. Its result is the same array for as long as the keys are the same. */
function createReader({ store, cell, keys }: NamedValue, name: string): () => Keys {
  let last: Keys = [];
  return () => {
    const found = keys.reduce(childOf, cell);
    if (found.value != null && !Array.isArray(found.value)) {
      throw misuseError("notAList", `useRowKeys("${name}")`, pathOf(store, found));
    }
    const { rows, rowKey } = toList(found);
    const next = rows.map((row) => keyOfRow(row, row.value, rowKey));
    return sameItems(next, last) ? last : (last = next);
  };
}

/** The `key` of each row of the list at a name, in order. The component re-renders only when they change. */
export function useRowKeys(name = "."): Keys {
  const named = useNamedValue("useRowKeys", name);
  const subscribe = useCallback((listener: () => void) => subscribeToCell(named.cell, listener), [named]);
  const read = useMemo(() => createReader(named, name), [named, name]);
  return useSyncExternalStore(subscribe, read, read);
}
