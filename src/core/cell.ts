// Finding one's way in the data tree.
import { misuse, misuseError, quoted } from "./misuse.ts";
import type { Key, Rule } from "./rule.ts";
import type { Cell, Node, Store } from "./types.ts";
import { isIndex, isUnsafeKey, NONE, readKey } from "./values.ts";

let serial = 0;

export function createCell(parent: Cell | undefined, key: Key, value: unknown, initial: unknown): Cell {
  return {
    serial: serial++,
    parent,
    key,
    value,
    initial,
    version: 0,
    kids: undefined,
    rows: undefined,
    nodes: NONE,
    count: 0,
    check: undefined,
    shape: undefined,
    opened: undefined,
  };
}

export function existingChild(cell: Cell, key: Key): Cell | undefined {
  return (
    (cell.rows && (typeof key === "number" || isIndex(key)) ? cell.rows[+key] : undefined) ??
    cell.kids?.get(String(key))
  );
}

export function childOf(cell: Cell, key: Key): Cell {
  let child = existingChild(cell, key);
  if (!child) {
    child = createCell(cell, key, readKey(cell.value, key), readKey(cell.initial, key));
    (cell.kids ??= new Map()).set(String(key), child);
  }
  return child;
}

export function forEachChild(cell: Cell, visit: (child: Cell) => void): void {
  cell.kids?.forEach(visit);
  cell.rows?.forEach(visit);
}

/** Whether a cell or any cell below it matches. */
export function someCell(cell: Cell, matches: (cell: Cell) => unknown): boolean {
  const children = [...(cell.kids?.values() ?? []), ...(cell.rows ?? [])];
  return !!matches(cell) || children.some((child) => someCell(child, matches));
}

/** The keys from `top` down to `cell`, or `undefined` if it is not there. */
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

export function isRemoved(cell: Cell | undefined): boolean {
  return !!cell && (!!cell.removed || isRemoved(cell.parent ?? cell.anchor));
}

/** The schema of a cell in any branch of its unions. Unlike the one in force, it does not depend on the values. */
export function shapeOf(store: Store, cell: Cell, schema: Pick<Store, "rule"> = store): Rule | undefined {
  if (!cell.parent) return cell === store.root ? schema.rule : undefined;
  const of = shapeOf(store, cell.parent, schema);
  if (!of) return undefined;
  if (cell.shape?.of !== of) cell.shape = { of, rule: of.child(cell.key) };
  return cell.shape.rule;
}

/** Whether a component's `name` holds an index, at which there is now another row than the one that it is bound to. */
export function isMisbound({ props: { name }, parent, cell, bound }: Node): boolean {
  if (!bound || !cell?.parent || !hasIndex(name)) return false;
  return name.split(".").reduce((at, key) => at && existingChild(at, key), parent?.cell) !== cell;
}

export function hasIndex(name: string | undefined): name is string {
  return name !== undefined && /(^|\.)\d+(\.|$)/.test(name);
}

/** The cell that a component's `name` stands for. */
export function bind(store: Store, from: Cell, name: string, clientId: string): Cell {
  if (name === ".") return from;
  let cell = from;
  for (const key of name.split(".")) {
    if (!key || isUnsafeKey(key) || /["'[\]]/.test(key)) {
      throw misuseError(
        `"${clientId}" has the name "${name}". Use a dotted path such as "rows.0.text", without quotes, brackets, __proto__, constructor or prototype.`,
      );
    }
    const parent = cell;
    if (Array.isArray(parent.value) && !isIndex(key)) {
      throw misuseError(
        `"${clientId}" has the name "${name}", but "${pathOf(store, parent)}" is a list. Put it in a Repeat, or name a row by its index.`,
      );
    }
    cell = childOf(parent, key);
    const known = !shapeOf(store, cell) && shapeOf(store, parent);
    // A component may be rendered for a schema that is not committed yet.
    if (
      known &&
      !(store.upcoming && (shapeOf(store, cell, store.upcoming) || !shapeOf(store, parent, store.upcoming)))
    ) {
      misuse(
        `"${clientId}" has the name "${name}", but the schema has no "${pathOf(store, cell)}". Use one of its names there (${quoted(known.keys())}), or an id with no name for an unbound input.`,
      );
    }
  }
  return cell;
}
