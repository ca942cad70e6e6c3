import { useCallback, useMemo, useState, useSyncExternalStore } from "react";
import { equal, readKey } from "../core/base/plain-data.ts";
import { subscribeToCell } from "../core/values/cell.ts";
import { useNamedValue, type NamedValue } from "../naming/use-named-value.ts";

/** The result that a hook last gave. An equal one is replaced by it, so that it keeps its identity between renders. */
interface Latest {
  result?: unknown;
}

/** The `getSnapshot` for `useSyncExternalStore`. It calls `select` only for a new value. */
function createReader(
  { cell, keys }: NamedValue,
  select: ((value: never) => unknown) | undefined,
  latest: Latest,
): () => unknown {
  let last: { value: unknown; result: unknown } | undefined;
  return () => {
    const value = keys.reduce(readKey, cell.value);
    if (last && Object.is(last.value, value)) return last.result;
    const result = select ? select(value as never) : value;
    if (!equal(result, latest.result)) latest.result = result;
    last = { value, result: latest.result };
    return last.result;
  };
}

/**
 * The draft value at a name, which is relative as an input's is. `"."` is the enclosing value, and a leading `/` starts
 * at the form. The component re-renders only when the value, or what `select` makes of it, changes.
 */
export function useValue<T = unknown>(name?: string): T;
export function useValue<T, Result>(name: string | undefined, select: (value: T) => Result): Result;
export function useValue(name?: string, select?: (value: never) => unknown): unknown {
  const named = useNamedValue("useValue", name);
  const [latest] = useState<Latest>({});
  const subscribe = useCallback((listener: () => void) => subscribeToCell(named.cell, listener), [named]);
  const read = useMemo(() => createReader(named, select, latest), [named, select, latest]);
  return useSyncExternalStore(subscribe, read, read);
}
