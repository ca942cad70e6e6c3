// Changing the draft. Values are immutable, so a change goes two ways: down into the cells below, and up to the root as
// copies of the objects and lists on the way.
import { copyOf, equal, isIndex, isObject, readKey, sameItems, setKey } from "../base/plain-data.ts";
import { dropAddedMessages } from "../messages/messages.ts";
import { dropResult, invalidateCell, invalidateNode, nextRevision } from "../results/cache.ts";
import { markChanged } from "../results/queues.ts";
import { afterCommit } from "../tree/after-commit.ts";
import type { Cell, Journal, ListCell, Store } from "../types.ts";
import { createCell, existingChild, forEachChild, isList, isRemoved, itemsOf, notifyCell, pathOf } from "./cell.ts";
import { dropEdit } from "./edit-state.ts";
import { matchRows, notifyRepeats, setRows } from "./lists.ts";
import { shapeOf } from "./schema-at.ts";

/** Gives a list the rows for its new items: those that `plannedRows` has for it, else those that match. */
function followItems(store: Store, list: ListCell, previous: unknown, plannedRows?: Journal): void {
  const items = itemsOf(list.value);
  const planned = plannedRows?.get(list);
  if (planned?.length === items.length)
    return setRows(store, list, sameItems(planned, list.rows) ? list.rows : planned);
  const matched = matchRows(list, itemsOf(previous), items, list.rowKey);
  matched.forEach((row, index) => {
    if (!list.rowKey && !equal(row.value, items[index])) row.reassignedAt = nextRevision(store);
  });
  setRows(store, list, matched);
}

export function clearRecentlySet(store: Store): void {
  store.recentlySet.clear();
}

function markRecentlySet(store: Store, cell: Cell): void {
  if (!store.recentlySet.size) setTimeout(() => clearRecentlySet(store));
  store.recentlySet.add(cell);
}

/** Puts a value into a cell and the cells below it. An input whose value changes loses its typed text. */
export function propagateDown(store: Store, cell: Cell, value: unknown, plannedRows?: Journal): void {
  const previous = cell.value;
  if (Object.is(previous, value)) return;
  cell.value = value;
  cell.emptyValueBeforeEdit &&= undefined;
  if (isList(cell)) followItems(store, cell, previous, plannedRows);
  forEachChild(cell, (child) => propagateDown(store, child, readKey(value, child.key), plannedRows));
  notifyCell(cell);
  if (equal(previous, value)) return;
  if (store.journals.size) markRecentlySet(store, cell);
  if (cell.parent?.rows && isObject(value)) store.itemWrites++;
  // The row's key may have changed, and with it the client IDs inside the row.
  if (cell.parent?.rowKey) notifyRepeats(cell.parent);
  dropEdit(store, cell);
  // The form shows a server's errors for values that have no input. They do not apply to the new value.
  if (cell.parent && store.form?.messages.length) dropAddedMessages(store.form, cell);
  dropResult(cell);
  for (const node of cell.nodes) invalidateNode(store, node);
  markChanged(store, cell.nodes);
}

/** Gives a cell a copy of its value that holds the new values of some of its children. */
function copyWithChildren(store: Store, cell: Cell, children: Iterable<Cell>): void {
  let copy: object | undefined;
  for (const { key, value } of children) {
    const isNewList = cell.value == null && isIndex(key) && shapeOf(store, cell)?.hints.type !== "object";
    setKey((copy ??= copyOf(cell.value, isNewList)), key, value);
  }
  if (cell.value == null) cell.emptyValueBeforeEdit = { value: cell.value };
  cell.value = copy;
  cell.edit &&= undefined;
  // An input whose name has an index past the end has made the list longer.
  if (isList(cell) && Array.isArray(copy) && copy.length > cell.rows.length) {
    const rowFor = (item: unknown, index: number): Cell => existingChild(cell, index) ?? createCell(cell, index, item);
    setRows(store, cell, Array.from(copy, rowFor));
  }
  notifyCell(cell);
}

/** Carries a cell's new value up to the root. */
export function propagateUp(store: Store, cell: Cell): void {
  for (let child = cell; child.parent; child = child.parent) copyWithChildren(store, child.parent, [child]);
  invalidateCell(store, cell);
}

/** `propagateUp` for many cells. Each object and list above them is copied only once. */
export function propagateAllUp(store: Store, cells: readonly Cell[]): void {
  const changed = new Map<Cell, Set<Cell>>();
  for (const cell of cells) {
    for (let child = cell; child.parent; child = child.parent) {
      changed.set(child.parent, (changed.get(child.parent) ?? new Set<Cell>()).add(child));
    }
    invalidateCell(store, cell);
  }
  const rebuild = (cell: Cell): void => {
    const children = changed.get(cell);
    children?.forEach(rebuild);
    if (children) copyWithChildren(store, cell, children);
  };
  rebuild(store.root);
}

/** Sets a draft value without telling the model, which has it already or is given it by the caller. */
export function takeFromModel(store: Store, cell: Cell, value: unknown, plannedRows?: Journal): void {
  if (Object.is(cell.value, value)) return;
  propagateDown(store, cell, value, plannedRows);
  propagateUp(store, cell);
  afterCommit(store.form, store.flush);
}

export function writeToModel(store: Store, cell: Cell, edited?: Cell): void {
  const path = store.model && pathOf(store, cell);
  if (path !== undefined) store.model?.write(path, cell.value, edited && pathOf(store, edited));
}

export function touchInModel(store: Store, cell: Cell): void {
  const path = pathOf(store, cell);
  if (path) store.model?.touch(path);
}

/** Sets a draft value, in the model too. `isEdit` says that the user has entered it. */
export function writeDraft(store: Store, cell: Cell, value: unknown, isEdit = false): void {
  if (Object.is(cell.value, value) || isRemoved(cell)) return;
  // Missing parents go to the model whole, so that it need not guess whether they are objects or lists.
  let top = cell;
  while (top.parent && top.parent.value == null) top = top.parent;
  propagateDown(store, cell, value);
  propagateUp(store, cell);
  writeToModel(store, top, isEdit ? cell : undefined);
}

/** Sets the values that `dirty` is measured against. `journal` has their rows, for the lists where those differ. */
export function setDefaults(cell: Cell, initial: unknown, journal?: Journal): void {
  if (!Object.is(cell.initial, initial)) notifyCell(cell);
  cell.initial = initial;
  const rows = journal?.get(cell);
  const indexes = rows && new Map(rows.map((row, index) => [row, index]));
  forEachChild(cell, (child) =>
    setDefaults(child, readKey(initial, indexes ? (indexes.get(child) ?? -1) : child.key), journal),
  );
}
