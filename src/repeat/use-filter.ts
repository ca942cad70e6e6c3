import { useCallback, useMemo, useSyncExternalStore } from "react";
import { NONE, sameItems } from "../core/base/plain-data.ts";
import type { Cell, ListCell, RepeatNode } from "../core/types.ts";
import { subscribeToCell } from "../core/values/cell.ts";
import { createHeldRows, type HeldRows } from "./held-rows.ts";

/** The data of a repeat over `items` in this render. Its list gets that only in the commit. */
interface Items {
  readonly rows: readonly Cell[] | undefined;
  readonly items: readonly unknown[];
}

export interface Filtered {
  /** The indexes of the rows to show. `undefined` without a filter. */
  readonly indexes: readonly number[] | undefined;
  /** Shows a row whether it passes the filter or not. Returns its position among the shown rows. */
  reveal(index: number): number;
}

/** The `getSnapshot` for `useSyncExternalStore`. It filters again only when the list or the held rows have changed. */
function createReader(
  list: ListCell,
  { rows, items }: Items,
  filter: (item: never) => unknown,
  held: HeldRows,
): () => readonly number[] {
  let last: { data: unknown; version: number; indexes: readonly number[] } | undefined;
  return () => {
    const data = rows ? items : list.value;
    if (last && last.data === data && last.version === held.version) return last.indexes;
    const indexes = (rows ?? list.rows).flatMap((row, index) =>
      filter((rows ? items[index] : row.value) as never) || held.holds(row) ? index : NONE,
    );
    last = { data, version: held.version, indexes: last && sameItems(last.indexes, indexes) ? last.indexes : indexes };
    return last.indexes;
  };
}

const readNothing = (): undefined => undefined;

/** Applies a repeat's `filter`. The repeat re-renders when a row starts or stops being shown, and not on other edits. */
export function useFilter(
  repeat: RepeatNode,
  { rows, items }: Items,
  filter: ((item: never) => unknown) | undefined,
): Filtered {
  const { list } = repeat;
  const hasFilter = !!filter;
  const held = useMemo(() => (hasFilter ? createHeldRows(repeat) : undefined), [repeat, hasFilter]);
  const subscribe = useCallback(
    (listener: () => void) => {
      const stops = held ? [held.subscribe(listener), subscribeToCell(list, listener)] : NONE;
      return () => stops.forEach((stop) => stop());
    },
    [list, held],
  );
  const read = useMemo(
    () => (filter && held ? createReader(list, { rows, items }, filter, held) : readNothing),
    [list, rows, items, filter, held],
  );
  return {
    indexes: useSyncExternalStore<readonly number[] | undefined>(subscribe, read, read),
    reveal(index) {
      const row = list.rows[index];
      if (row && !read()?.includes(index)) held?.reveal(row);
      return read()?.indexOf(index) ?? index;
    },
  };
}
