// Which part of the schema applies to a cell, and which container its validation belongs to.
import { addToGroup, NONE } from "../base/plain-data.ts";
import type { Hints, Key, Opened, Rule } from "../base/rule.ts";
import { dropResult, invalidateNode } from "../results/cache.ts";
import { queueRevalidation } from "../results/queues.ts";
import { contains, isActiveInput, outermostAt } from "../tree/node.ts";
import type { Cell, Parent, Store, StoreOptions, ViewNode } from "../types.ts";
import { existingChild, forEachChild } from "./cell.ts";

/** The schema of a cell in any branch of the unions above it. Unlike `ruleAt`, this does not depend on the values. */
export function shapeOf(
  store: Store,
  cell: Cell,
  schema: Pick<StoreOptions, "rule"> = store.options,
): Rule | undefined {
  if (!cell.parent) return cell === store.root ? schema.rule : undefined;
  const of = shapeOf(store, cell.parent, schema);
  if (!of) return undefined;
  if (cell.shape?.of !== of) cell.shape = { of, rule: of.child(cell.key) };
  return cell.shape.rule;
}

/** The schema of a cell, in the union branches that the current values select. */
export function ruleAt(store: Store, cell: Cell): Rule | undefined {
  if (!cell.parent) return cell === store.root ? store.options.rule : undefined;
  return openAt(store, cell.parent)?.child(cell.key);
}

/** Whether the value at a path is being validated: something active is bound at, above or below it. */
export function countsAt(store: Store, top: Cell, path: readonly Key[]): boolean {
  if (store.form?.props.unrendered === "validate") return true;
  let cell: Cell | undefined = top;
  for (const key of path) {
    if (cell.nodes.some(isActiveInput)) return true;
    cell = existingChild(cell, key);
    if (!cell) return false;
  }
  return cell.activeCount > 0;
}

/** Drops the cached results of a cell, of all cells below it, and of their components. */
export function invalidateBelow(store: Store, cell: Cell): void {
  dropResult(cell);
  for (const node of cell.nodes) invalidateNode(store, node);
  forEachChild(cell, (child) => invalidateBelow(store, child));
}

/** Drops the cached results of a cell and of all cells below it, and the union branches that were chosen for them. */
export function dropCachesBelow(cell: Cell): void {
  dropResult(cell);
  cell.opened &&= undefined;
  forEachChild(cell, dropCachesBelow);
}

/** The schema of an object or a list, taken apart for its current value. `undefined` for any other schema. */
export function openAt(store: Store, cell: Cell, rule = ruleAt(store, cell)): Opened | undefined {
  if (!rule) return undefined;
  const before = cell.opened;
  if (before?.rule === rule && before.version === cell.version) return before.parts;
  const parts = rule.open(cell.value, (path) => countsAt(store, cell, path));
  cell.opened = { rule, version: cell.version, parts };
  if (before?.rule === rule) {
    // When a union changes its branch, values that have not changed may have other rules.
    cell.children?.forEach((child) => {
      if (!child.check && !child.nodes.some((node) => node.check)) return;
      if (before.parts?.child(child.key) === parts?.child(child.key)) return;
      invalidateBelow(store, child);
      for (const node of child.nodes) if (node.messages.length) queueRevalidation(store, node);
    });
  }
  return parts;
}

/** What an input can know of its schema while it renders. A union's branch is only chosen if the branches disagree. */
export function hintsAt(store: Store, cell: Cell, upcoming?: Store["upcoming"]): Hints | undefined {
  const upcomingShape = upcoming && shapeOf(store, cell, upcoming);
  if (upcomingShape) return upcomingShape.hints;
  const hints = shapeOf(store, cell)?.hints;
  return hints?.type === "other" ? (ruleAt(store, cell)?.hints ?? hints) : hints;
}

/**
 * With `name="address.zip"`, no component is bound to `address`, yet its rules have to run somewhere. Such an object
 * belongs to the nearest container around all of its inputs.
 */
function ownersOf(store: Store): NonNullable<Store["owners"]> {
  if (store.owners) return store.owners;
  const byCell = new Map<Cell, Parent>();
  for (const [node, bound] of store.nodesWithNestedNames) {
    for (let cell = bound.parent; cell && cell !== node.parent.cell; cell = cell.parent) {
      if (cell.nodes.length) continue;
      let owner = byCell.get(cell) ?? node.parent;
      while (owner.parent && !contains(owner, node)) owner = owner.parent;
      byCell.set(cell, owner);
    }
  }
  const byNode = new Map<ViewNode, Cell[]>();
  for (const [cell, owner] of byCell) addToGroup(byNode, owner, cell);
  return (store.owners = { byCell, byNode });
}

/** Call when a component is bound to a cell, or no longer is. */
export function invalidateOwners(store: Store): void {
  store.owners = undefined;
}

/** The component whose validation runs the schema's rules for an object or a list. */
export function ownerOf(store: Store, cell: Cell): ViewNode | undefined {
  return outermostAt(cell) ?? ownersOf(store).byCell.get(cell);
}

/** The objects that a container owns without being bound to them. */
export function unboundCellsOf(store: Store, node: ViewNode): readonly Cell[] {
  return (store.nodesWithNestedNames.size && ownersOf(store).byNode.get(node)) || NONE;
}
