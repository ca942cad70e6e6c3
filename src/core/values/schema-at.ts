// Which part of the schema applies to a cell, and which container its validation belongs to.
import { addToGroup, equal, isEmpty, NONE, readKey } from "../base/plain-data.ts";
import type { Key, Opened, Origin, Rule } from "../base/rule.ts";
import { dropResult, invalidateNode, UNKNOWN } from "../results/cache.ts";
import { queueRevalidation } from "../results/queues.ts";
import { contains, isActiveInput, outermostAt } from "../tree/node.ts";
import type { Cell, OpenedCell, Parent, Store, StoreOptions, ViewNode } from "../types.ts";
import { presetForSchema, usesPreset, withoutPreset } from "./blanks.ts";
import { existingChild, forEachChild, keysFrom } from "./cell.ts";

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

/**
 * A cell's value as its schema gets it: a preprocess or a default further up may have put another in its place. Call it
 * after `ruleAt`, which brings the objects above up to date.
 */
export function schemaInputOf({ parent, key, value }: Cell): unknown {
  const parts = parent?.opened?.parts;
  return parts && parts.value !== parent.value ? readKey(parts.value, key) : value;
}

/** The keys of an object that have something active at or below them, each with the value that it stands for. */
function inputsIn(store: Store, cell: Cell): Map<string, unknown> {
  const inputs = new Map<string, unknown>();
  cell.children?.forEach((child, key) => {
    if (!child.activeCount) return;
    const { value, edit } = child;
    const field = child.nodes.find(isActiveInput)?.field;
    const rule = shapeOf(store, child);
    if (!field) inputs.set(key, value);
    else if (usesPreset(value, field, !!edit)) inputs.set(key, presetForSchema(field, rule));
    else inputs.set(key, withoutPreset(value, field, rule, !!edit));
  });
  return inputs;
}

export function originOf(store: Store, cell: Cell, isShown: boolean): Origin {
  return { isShown, path: () => keysFrom(store.root, cell) ?? NONE, inputs: () => inputsIn(store, cell) };
}

/** A repeat shows no rows for a missing list, so a default must not add any. */
function valueToOpen(cell: Cell, rule: Rule): unknown {
  const input = schemaInputOf(cell);
  const showsNoRows = cell.value === undefined && cell.nodes.some((node) => node.kind === "repeat");
  return showsNoRows && !isEmpty(input ?? rule.traits.readDefault?.()) ? NONE : input;
}

/** Whether a child has to be validated again although its own value has not changed. */
function isAffected({ key, value }: Cell, before: OpenedCell, parts: Opened | undefined): boolean {
  // A union may have changed its branch.
  if (before.parts?.child(key) !== parts?.child(key)) return true;
  // A preprocess may make one value from another.
  return readKey(before.value, key) === value && !equal(readKey(before.parts?.value, key), readKey(parts?.value, key));
}

/** The schema of an object or a list, taken apart for its current value. `undefined` for any other schema. */
export function openAt(store: Store, cell: Cell, rule = ruleAt(store, cell)): Opened | undefined {
  if (!rule) return undefined;
  const { opened: before, version, activeCount, value } = cell;
  const input = valueToOpen(cell, rule);
  const isCurrent = before?.version === version && before.activeCount === activeCount && Object.is(before.input, input);
  if (isCurrent && before.rule === rule) return before.parts;
  const parts = rule.open(input, (path) => countsAt(store, cell, path), originOf(store, cell, true));
  cell.opened = { rule, version, activeCount, value, input, parts };
  if (before?.rule === rule) {
    cell.children?.forEach((child) => {
      // A check that has only just begun is the one asking for its rule, and gets the new one.
      if (!child.check && !child.nodes.some(({ check }) => check && check.result !== UNKNOWN)) return;
      if (!isAffected(child, before, parts)) return;
      invalidateBelow(store, child);
      for (const node of child.nodes) if (node.messages.length) queueRevalidation(store, node);
    });
  }
  return parts;
}

/** What an input can know of its schema while it renders. A union's branch is only chosen if the branches disagree. */
export function renderedRuleAt(store: Store, cell: Cell, upcoming?: Store["upcoming"]): Rule | undefined {
  const upcomingShape = upcoming && shapeOf(store, cell, upcoming);
  if (upcomingShape) return upcomingShape;
  const shape = shapeOf(store, cell);
  return shape?.hints.type === "other" ? (ruleAt(store, cell) ?? shape) : shape;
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

/** The value that a container is bound to, unless a container around it is bound to it too and so owns it. */
export function ownedCellOf(node: ViewNode): Cell | undefined {
  const { boundCell } = node;
  return boundCell && outermostAt(boundCell) === node ? boundCell : undefined;
}

/** All the values whose schema rules a container runs. */
export function ownedCellsOf(store: Store, node: ViewNode): readonly Cell[] {
  const owned = ownedCellOf(node);
  return [...unboundCellsOf(store, node), ...(owned ? [owned] : NONE)];
}

/** The objects that a container owns without being bound to them. */
export function unboundCellsOf(store: Store, node: ViewNode): readonly Cell[] {
  return (store.nodesWithNestedNames.size && ownersOf(store).byNode.get(node)) || NONE;
}
