// Binding a component's `name` to a cell.
import { misuse, misuseError } from "../base/misuse.ts";
import { isIndex, isUnsafeKey } from "../base/plain-data.ts";
import type { Cell, Store, ViewNode } from "../types.ts";
import { childOf, existingChild, pathOf } from "./cell.ts";
import { shapeOf } from "./schema-at.ts";

export function hasIndex(name: string | undefined): name is string {
  return name !== undefined && /(^|\.)\d+(\.|$)/.test(name);
}

/** Whether a component's `name` holds an index at which there is now another row than the one that it is bound to. */
export function isMisbound({ props: { name }, parent, boundCell }: ViewNode): boolean {
  if (!boundCell?.parent || !hasIndex(name)) return false;
  return name.split(".").reduce((at, key) => at && existingChild(at, key), parent?.cell) !== boundCell;
}

/** The cell that a `name` stands for, relative to `from`. `clientId` is for error messages. */
export function bind(store: Store, from: Cell, name: string, clientId: string): Cell {
  if (name === ".") return from;
  let cell = from;
  for (const key of name.split(".")) {
    if (!key || isUnsafeKey(key) || /["'[\]]/.test(key)) {
      throw misuseError("badName", clientId, name);
    }
    const parent = cell;
    if (Array.isArray(parent.value) && !isIndex(key)) {
      throw misuseError("nameInList", clientId, name, pathOf(store, parent));
    }
    cell = childOf(parent, key);
    const shapeWithoutKey = !shapeOf(store, cell) && shapeOf(store, parent);
    if (!shapeWithoutKey) continue;
    // The component may be rendering for a new schema, which React has not committed yet.
    const { upcoming } = store;
    if (upcoming && (shapeOf(store, cell, upcoming) || !shapeOf(store, parent, upcoming))) continue;
    misuse("nameNotInSchema", clientId, name, pathOf(store, cell), shapeWithoutKey);
  }
  return cell;
}
