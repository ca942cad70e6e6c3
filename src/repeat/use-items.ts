// The private list of a repeat over `items`. New items reach its cells only when React commits them: until then a
// transition may still be thrown away, and the rows on screen must keep their items.
import { useMemo } from "react";
import { NONE } from "../core/base/plain-data.ts";
import { notifyListenersAfterCommit } from "../core/messages/messages.ts";
import { hasTargets, notify, scopeInside, walk } from "../core/tree/node.ts";
import { getOrCreate, viewStateIn } from "../core/tree/view-state.ts";
import type { Cell, ListCell, Placement, RepeatNode, RowKey } from "../core/types.ts";
import { createPrivateCell, itemsOf } from "../core/values/cell.ts";
import { matchRows, setItems, toList } from "../core/values/lists.ts";

/** The list is view state, so its rows keep their state when the repeat remounts. */
export function privateListOf({ id, parent }: Placement): ListCell {
  return getOrCreate(viewStateIn(scopeInside(parent), id), "items", () => toList(createPrivateCell(parent, "", NONE)));
}

/** The rows for the `items` of this render. `undefined` for a bound repeat. */
export function useItemRows(
  repeat: RepeatNode,
  items: readonly unknown[],
  rowKey: RowKey,
): readonly Cell[] | undefined {
  const list = repeat.boundCell ? undefined : repeat.list;
  // eslint-disable-next-line react-hooks/exhaustive-deps -- an inline rowKey is new each time, and matters only for new items
  return useMemo(() => list && matchRows(list, itemsOf(list.value), items, rowKey), [list, items]);
}

export function commitItems(repeat: RepeatNode, items: readonly unknown[], rows: readonly Cell[]): void {
  const { list } = repeat;
  if (list.value === items && list.rows === rows) return;
  const moved = new Set(rows.filter((row, index) => row.key !== index));
  setItems(repeat, items, rows);
  if (moved.size) {
    // Labels and messages take the IDs of their targets from the tree, which had the old indexes while they rendered.
    for (const row of repeat.children ?? NONE) {
      if (row.kind === "row" && moved.has(row.item))
        walk(row, (node) => (hasTargets(node) || node.links) && notify(node));
    }
    notifyListenersAfterCommit(repeat);
  }
  // The list may have lost rows that were kept alive, and the store has to release those.
  if (repeat.attached) repeat.store?.trackNode(repeat);
}
