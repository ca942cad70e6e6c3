import { useMemo } from "react";
import { createCell } from "../core/cell.ts";
import { matchRows } from "../core/draft.ts";
import { closestOfKind } from "../core/node.ts";
import type { Cell, Node } from "../core/types.ts";
import { NONE } from "../core/values.ts";
import { kept, slotOf } from "../core/view-state.ts";
import { useCommit } from "../naming/use-node.ts";

/** The rows and items of the last commit. Rows are matched against these, so an abandoned render costs no state. */
interface Shown {
  readonly list: Cell;
  rows: readonly Cell[];
  items: readonly unknown[];
}

export function shownOf(repeat: Node): Shown {
  return kept(slotOf(repeat), "items", () => {
    const list = createCell(undefined, "", NONE, undefined);
    list.anchor = closestOfKind(repeat, "row")?.data;
    return { list, rows: NONE, items: NONE };
  });
}

/** Keeps the private list of a repeat over plain data in step with its `items`. Does nothing for a bound repeat. */
export function useItems(repeat: Node, items: readonly unknown[]): void {
  const shown = repeat.bound ? undefined : shownOf(repeat);
  const rows = useMemo(() => shown && matchRows(shown.list, shown.rows, shown.items, items), [shown, items]);
  if (shown && (shown.list.value !== items || shown.list.rows !== rows)) {
    Object.assign(shown.list, { value: items, rows });
    rows!.forEach((row, index) => {
      row.key = index;
      row.value = items[index];
    });
  }

  useCommit(() => {
    if (!shown || !rows) return;
    for (const row of shown.rows) if (rows[+row.key] !== row) row.removed = true;
    Object.assign(shown, { rows, items });
    for (const row of rows) row.listeners?.forEach((listener) => listener());
    // Rows that were parked may be gone now.
    repeat.store?.place(repeat);
  }, [repeat, shown, rows, items]);
}
