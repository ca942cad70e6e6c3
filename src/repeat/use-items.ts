// The private list of a repeat over plain data. New items reach its cells only when React commits them: until then a
// transition may still be dropped, and the rows on screen must keep their items.
import { useMemo } from "react";
import { createCell } from "../core/cell.ts";
import { matchRows } from "../core/draft.ts";
import { closestOfKind, notify, walk } from "../core/node.ts";
import { later } from "../core/settle.ts";
import type { Cell, Node } from "../core/types.ts";
import { NONE } from "../core/values.ts";
import { kept, slotOf } from "../core/view-state.ts";

export function privateListOf(repeat: Node): Cell {
  return kept(slotOf(repeat), "items", () => {
    const list = createCell(undefined, "", NONE, undefined);
    return Object.assign(list, { rows: NONE, anchor: closestOfKind(repeat, "row")?.data });
  });
}

/** The rows for the `items` of this render. `undefined` for a bound repeat. */
export function useItemRows(
  repeat: Node,
  items: readonly unknown[],
  rowKey: Cell["rowKey"],
): readonly Cell[] | undefined {
  const list = repeat.bound ? undefined : repeat.data;
  // eslint-disable-next-line react-hooks/exhaustive-deps -- an inline rowKey is new each time, and matters only for new items
  return useMemo(() => list && matchRows(list, list.rows!, list.value as unknown[], items, rowKey), [list, items]);
}

export function commitItems(repeat: Node, items: readonly unknown[], rows: readonly Cell[]): void {
  const list = repeat.data!;
  const previous = list.rows!;
  if (list.value === items && previous === rows) return;
  const moved = new Set(rows.filter((row, index) => row.key !== index));
  Object.assign(list, { value: items, rows });
  rows.forEach((row, index) => Object.assign(row, { key: index, value: items[index] }));
  for (const row of previous) if (rows[+row.key] !== row) row.removed = true;

  if (repeat.store && previous !== rows) repeat.store.rowEdits++;

  // Labels and messages take the IDs of their targets from the tree, which had the old indexes while they rendered.
  for (const row of moved.size ? (repeat.children ?? NONE) : NONE) {
    if (moved.has(row.data!)) walk(row, (node) => (node.targets || node.links) && notify(node));
  }
  if (moved.size) repeat.root.readers?.forEach((reader) => later(repeat, reader));
  // Rows that were parked may be gone now.
  if (repeat.attached) repeat.store?.place(repeat);
}
