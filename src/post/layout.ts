// Which repeats, rows and inputs a form has. The nodes need not be attached, so this works in server HTML too.
import { addToGroup, isObject, NONE, readKey } from "../core/base/plain-data.ts";
import { closestOfKind } from "../core/tree/node.ts";
import type { Cell, InputNode, ListCell, RepeatNode, RowKey, RowNode, ViewNode } from "../core/types.ts";
import { keysFrom } from "../core/values/cell.ts";
import { holdsSecret } from "../core/values/secret.ts";

export interface Layout {
  readonly repeats: readonly RepeatNode[];
  /** The bound lists, outer ones first. */
  readonly lists: readonly ListCell[];
  repeatsOf(list: ListCell): readonly RepeatNode[];
  rowKeyOf(list: ListCell): RowKey;
  rowsOf(repeat: RepeatNode): readonly RowNode[];
  /** The inputs at any depth. */
  inputsIn(row: RowNode): readonly InputNode[];
  /** The rows of a list that are on screen, each with the properties of its item that have an input and are no secret. */
  shownRowsOf(list: ListCell): ReadonlyMap<Cell, ReadonlySet<string>>;
}

export function layoutOf(nodes: readonly ViewNode[]): Layout {
  const repeats: RepeatNode[] = [];
  const repeatsByList = new Map<ListCell, RepeatNode[]>();
  const rows = new Map<RepeatNode, RowNode[]>();
  const inputs = new Map<RowNode, InputNode[]>();
  for (const node of nodes) {
    if (node.kind === "repeat") repeats.push(node);
    if (node.kind === "repeat" && node.boundCell) addToGroup(repeatsByList, node.list, node);
    if (node.kind === "row") addToGroup(rows, node.scope, node);
    if (node.kind !== "input") continue;
    for (let row = closestOfKind(node, "row"); row; row = closestOfKind(row.parent, "row"))
      addToGroup(inputs, row, node);
  }

  const layout: Layout = {
    repeats,
    lists: [...repeatsByList.keys()],
    repeatsOf: (list) => repeatsByList.get(list) ?? NONE,
    rowKeyOf: (list) => layout.repeatsOf(list).find(({ props }) => props.rowKey)?.props.rowKey,
    rowsOf: (repeat) => rows.get(repeat) ?? NONE,
    inputsIn: (row) => inputs.get(row) ?? NONE,
    shownRowsOf(list) {
      const shown = new Map<Cell, Set<string>>();
      for (const row of layout.repeatsOf(list).flatMap(layout.rowsOf)) {
        const properties = shown.get(row.item) ?? new Set();
        shown.set(row.item, properties);
        for (const input of layout.inputsIn(row)) {
          const [key] = keysFrom(row.item, input.cell) ?? NONE;
          if (key !== undefined && !holdsSecret(input)) properties.add(String(key));
        }
      }
      return shown;
    },
  };
  return layout;
}

/**
 * The properties that each row on screen has an input for. In a list without ids, these tell the rows apart. Other
 * properties may be secret, and an object such as `new Date()` may differ from one request to the next.
 */
export function shownProperties(layout: Layout, list: ListCell, items: readonly unknown[]): string[] {
  const [first = [], ...others] = layout.shownRowsOf(list).values();
  const isPlain = (key: string): boolean => !items.some((item) => isObject(readKey(item, key)));
  return [...first].filter((key) => others.every((properties) => properties.has(key)) && isPlain(key)).sort();
}
