// The schema in force at a cell, and the container that its checks belong to.
import { existingChild, forEachChild, shapeOf } from "./cell.ts";
import { contains } from "./node.ts";
import { outermostAt } from "./notes.ts";
import type { Hints, Key, Opened, Rule } from "./rule.ts";
import type { Cell, Node, Store } from "./types.ts";
import { NONE } from "./values.ts";
import { forget, invalidateNode } from "./verdict.ts";

export function isInput(node: Node): boolean {
  return node.kind === "input" && node.active;
}

/** Whether the value at a path is being validated: something active is bound at, above or below it. */
export function countsAt(store: Store, top: Cell, path: readonly Key[]): boolean {
  if (store.form?.props.unrendered === "validate") return true;
  let cell: Cell | undefined = top;
  for (const key of path) {
    if (cell.nodes.some(isInput)) return true;
    cell = existingChild(cell, key);
    if (!cell) return false;
  }
  return cell.count > 0;
}

export function forgetBelow(store: Store, cell: Cell): void {
  forget(cell);
  for (const node of cell.nodes) invalidateNode(store, node);
  forEachChild(cell, (child) => forgetBelow(store, child));
}

export function openAt(store: Store, cell: Cell, rule = ruleAt(store, cell)): Opened | undefined {
  if (!rule) return undefined;
  const before = cell.opened;
  if (before?.rule === rule && before.version === cell.version) return before.parts;
  const parts = rule.open(cell.value, (path) => countsAt(store, cell, path));
  cell.opened = { rule, version: cell.version, parts };
  if (before?.rule === rule) {
    // A union that has changed its branch has other rules for the values that stayed.
    cell.kids?.forEach((child) => {
      if (!child.check && !child.nodes.some((node) => node.check)) return;
      if (before.parts?.child(child.key) === parts?.child(child.key)) return;
      forgetBelow(store, child);
      for (const node of child.nodes) if (node.notes.length) store.owed.add(node);
    });
  }
  return parts;
}

export function ruleAt(store: Store, cell: Cell): Rule | undefined {
  if (!cell.parent) return cell === store.root ? store.rule : undefined;
  return openAt(store, cell.parent)?.child(cell.key);
}

/** What an input can know of its schema while rendering. Branches are only told apart where they disagree. */
export function hintsAt(store: Store, cell: Cell, upcoming?: Store["upcoming"]): Hints | undefined {
  const coming = upcoming && shapeOf(store, cell, upcoming);
  if (coming) return coming.hints;
  const hints = shapeOf(store, cell)?.hints;
  return hints?.type === "other" ? (ruleAt(store, cell)?.hints ?? hints) : hints;
}

/** Objects that no component is bound to belong to the nearest container around their inputs. */
function owners(store: Store): NonNullable<Store["owners"]> {
  if (store.owners) return store.owners;
  const byCell = new Map<Cell, Node>();
  for (const node of store.dotted) {
    for (let cell = node.cell!.parent; cell && cell !== node.parent!.cell; cell = cell.parent) {
      if (cell.nodes.length) continue;
      let owner = byCell.get(cell) ?? node.parent!;
      while (!contains(owner, node)) owner = owner.parent!;
      byCell.set(cell, owner);
    }
  }
  const byNode = new Map<Node, Cell[]>();
  for (const [cell, owner] of byCell) {
    if (!byNode.has(owner)) byNode.set(owner, []);
    byNode.get(owner)!.push(cell);
  }
  return (store.owners = { byCell, byNode });
}

export function ownerOf(store: Store, cell: Cell): Node | undefined {
  return outermostAt(cell) ?? owners(store).byCell.get(cell);
}

/** The objects that a container owns without being bound to them. */
export function looseCellsOf(store: Store, node: Node): readonly Cell[] {
  return (store.dotted.size && owners(store).byNode.get(node)) || NONE;
}
