// Making cells, and finding one's way among them.
import { isIndex, isUnsafeKey, NONE, readKey } from "../base/plain-data.ts";
import type { Key } from "../base/rule.ts";
import { closestOfKind, notify } from "../tree/node.ts";
import type { Cell, Journal, ListCell, Parent, Store, ViewNode } from "../types.ts";

let serial = 0;

export function createCell(parent: Cell | undefined, key: Key, value: unknown, initial?: unknown): Cell {
  return {
    serial: serial++,
    parent,
    key,
    value,
    initial,
    version: 0,
    children: undefined,
    rows: undefined,
    nodes: NONE,
    activeCount: 0,
    check: undefined,
    shape: undefined,
    opened: undefined,
  };
}

/** A cell outside the form's values, for a component in `parent`. Inside a row, it is removed with that row. */
export function createPrivateCell(parent: Parent, key: Key, value: unknown): Cell {
  return { ...createCell(undefined, key, value, value), anchor: closestOfKind(parent, "row")?.item };
}

export function isList(cell: Cell): cell is ListCell {
  return !!cell.rows;
}

export function itemsOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : NONE;
}

export function existingChild(cell: Cell, key: Key): Cell | undefined {
  return (
    (cell.rows && (typeof key === "number" || isIndex(key)) ? cell.rows[+key] : undefined) ??
    cell.children?.get(String(key))
  );
}

/** The cell for a property or a row. Cells are made on demand, so a value that nothing looks at has none. */
export function childOf(cell: Cell, key: Key): Cell {
  let child = existingChild(cell, key);
  if (!child) {
    child = createCell(cell, key, readKey(cell.value, key), readKey(cell.initial, key));
    (cell.children ??= new Map()).set(String(key), child);
  }
  return child;
}

/** The cell at a dotted path. With a journal, indexes mean the rows as they were when that journal was begun. */
export function cellAt(store: Store, path: string, journal?: Journal): Cell {
  const keys = path ? path.split(".") : [];
  if (keys.some(isUnsafeKey)) return store.root;
  return keys.reduce((cell, key) => journal?.get(cell)?.[+key] ?? childOf(cell, key), store.root);
}

export function forEachChild(cell: Cell, visit: (child: Cell) => void): void {
  cell.children?.forEach(visit);
  cell.rows?.forEach(visit);
}

/** Whether a cell or any cell below it matches. */
export function someCell(cell: Cell, matches: (cell: Cell) => unknown): boolean {
  const children = [...(cell.children?.values() ?? []), ...(cell.rows ?? [])];
  return !!matches(cell) || children.some((child) => someCell(child, matches));
}

/** The keys from `top` down to `cell`, or `undefined` if the cell is not below `top`. */
export function keysFrom(top: Cell, cell: Cell): Key[] | undefined {
  const keys: Key[] = [];
  for (let at: Cell | undefined = cell; at !== top; at = at.parent) {
    if (!at || at.removed) return undefined;
    keys.unshift(at.key);
  }
  return keys;
}

/** The dotted path, or `undefined` for a cell that is not in the form's values. */
export function pathOf(store: Store, cell: Cell): string | undefined {
  return keysFrom(store.root, cell)?.join(".");
}

/** The dotted path of the value that a component is bound to, if it has one in the form's values. */
export function boundPathOf({ store, boundCell }: ViewNode): string | undefined {
  return store && boundCell && pathOf(store, boundCell);
}

/** Whether a cell is a removed row, or is inside one. */
export function isRemoved(cell: Cell | undefined): boolean {
  return !!cell && (!!cell.removed || isRemoved(cell.parent ?? anchorOf(cell)));
}

/** The row that a private cell belongs to. Such a cell is not copied by a transfer, but follows its row's copy. */
export function anchorOf({ anchor }: Cell): Cell | undefined {
  while (anchor?.movedTo && isRemoved(anchor)) anchor = anchor.movedTo;
  return anchor;
}

export function rootOf(cell: Cell): Cell {
  return cell.parent ? rootOf(cell.parent) : cell;
}

/** Re-renders a cell's inputs, and calls its listeners. */
export function notifyCell(cell: Cell): void {
  cell.version++;
  for (const node of cell.nodes) if (node.kind === "input") notify(node);
  cell.listeners?.forEach((listener) => listener());
}

/** Calls `listener` whenever a cell's value, or a row's index, may have changed. Returns the way to stop. */
export function subscribeToCell(cell: Cell, listener: () => void): () => void {
  const listeners = (cell.listeners ??= new Set()).add(listener);
  return () => listeners.delete(listener);
}
