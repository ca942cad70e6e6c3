// Writing down which records a state's indexes stand for. post/rebase.ts reads that.
import { clientIdOf, closestOfKind } from "../core/tree/node.ts";
import type { Cell, ListCell, Store, ViewNode } from "../core/types.ts";
import { isList, pathOf } from "../core/values/cell.ts";
import { shownProperties } from "../post/layout.ts";
import { hashKeys, idPropertyOf, keyFrom, propertiesReadBy } from "../post/row-keys.ts";
import { savedListOf } from "../post/saved-list.ts";
import type { StoredList, StoredState } from "../post/state.ts";
import { goesByKey } from "./posted-list.ts";
import type { PostedView } from "./posted-view.ts";

/** The cells that a state mentions, and all those above them. */
function mentionedCells(store: Store, nodes: readonly ViewNode[], reshaped: readonly ListCell[]): Set<Cell> {
  const mentioned = new Set<Cell>();
  const add = (from: Cell | undefined): void => {
    for (let cell = from; cell && !mentioned.has(cell); cell = cell.parent) mentioned.add(cell);
  };
  for (const cell of [...store.edited, ...reshaped]) add(cell);
  for (const node of nodes) {
    if (node.messages.length || (node.kind === "input" && node.cell.edit)) add(closestOfKind(node, "row")?.item);
  }
  return mentioned;
}

export function captureLists(
  store: Store,
  view: PostedView,
  nodes: readonly ViewNode[],
  rows: StoredState["rows"],
): StoredList[] {
  const { layout } = view;
  const reshaped = new Set(rows.map(([path]) => path));
  const isReshaped = (list: Cell): boolean => reshaped.has(pathOf(store, list) ?? "?");
  const mentioned = mentionedCells(store, nodes, layout.lists.filter(isReshaped));

  const lists = [...mentioned].filter(isList).flatMap((list): StoredList[] => {
    const path = pathOf(store, list);
    const saved = savedListOf(store, list);
    if (path === undefined || saved.isInNewRow || view.planOf(list)?.posted.memory.randomKeys.size) return [];
    const { items } = saved;
    const rowKey = layout.rowKeyOf(list);
    const by = rowKey ? propertiesReadBy(rowKey, items) : (idPropertyOf(items) ?? shownProperties(layout, list, items));
    const needsAll = isReshaped(list);
    const keys = [...hashKeys(items, keyFrom(by)).entries()].filter(
      ([index]) => needsAll || mentioned.has(saved.rows[index] ?? list),
    );
    const repeats = layout.repeatsOf(list).filter((repeat) => !goesByKey(repeat));
    return [{ path, ids: repeats.map(clientIdOf), by, keys }];
  });
  return lists.sort((a, b) => a.path.length - b.path.length);
}
