// Changing the draft. Every change comes through here, whether from the user, a row edit or the model.
import { createCell, forEachChild, isMisbound, isRemoved, keysFrom, pathOf, shapeOf } from "./cell.ts";
import { notify } from "./node.ts";
import { dropAddedNotes } from "./notes.ts";
import { later } from "./settle.ts";
import type { Cell, Journal, Store } from "./types.ts";
import { copyOf, equal, holdsOnly, isEmpty, isIndex, NONE, readKey, sameItems, setKey, withPath } from "./values.ts";
import { forget, invalidateCell, invalidateNode } from "./verdict.ts";

export function itemsOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : NONE;
}

/** Tells a cell's inputs and listeners to look at it again. */
export function signal(cell: Cell): void {
  cell.version++;
  for (const node of cell.nodes) if (node.kind === "input") notify(node);
  cell.listeners?.forEach((listener) => listener());
}

/** Stops withholding a cell's edit. */
export function release(store: Store, cell: Cell): void {
  const held = store.withheld.get(cell);
  if (held) forget(held);
  store.withheld.delete(cell);
}

/** Takes the draft for the committed value. */
export function commit(store: Store, cell: Cell): void {
  cell.committed &&= undefined;
  release(store, cell);
}

export function dropEdit(store: Store, cell: Cell): void {
  cell.edit?.controller?.abort();
  cell.edit &&= undefined;
  commit(store, cell);
}

/** Changes values without dropping the edits of `cells`, as a change otherwise does. `keeps` is asked afterwards. */
export function keepingEdits(
  store: Store,
  cells: readonly Cell[],
  change: () => void,
  keeps?: (cell: Cell) => boolean,
): void {
  const kept = cells.map((cell) => ({
    cell,
    edit: cell.edit,
    committed: cell.committed,
    held: store.withheld.get(cell),
  }));
  for (const cell of cells) {
    cell.edit = undefined;
    store.withheld.delete(cell);
  }
  change();
  for (const { cell, edit, committed, held } of kept) {
    Object.assign(cell, { edit, committed });
    if (held) store.withheld.set(cell, held);
    if (keeps?.(cell) === false) dropEdit(store, cell);
  }
}

/** Has the components bound to a cell checked again, if they are being kept up to date. */
export function markChanged(store: Store, cell: Cell): void {
  for (const node of cell.nodes) store.changed.add(node);
}

/** The rows for new items. A row follows its key; with no keys, its very item, else its position. */
export function matchRows(
  list: Cell,
  rows: readonly Cell[],
  previous: readonly unknown[],
  items: readonly unknown[],
  rowKey: Cell["rowKey"],
): readonly Cell[] {
  const identify = (rowKey ?? ((item) => item)) as (item: unknown) => unknown;
  const keys = Array.from(items, identify);
  const free = new Map<unknown, number[]>();
  const taken = new Set<number>();
  const matched = keys.map((key, index) => {
    const stays = index < rows.length && Object.is(identify(previous[index]), key);
    return stays ? rows[index] : undefined;
  });
  for (let index = rows.length; index--;) {
    if (matched[index]) continue;
    const key = identify(previous[index]);
    free.get(key)?.push(index);
    if (!free.has(key)) free.set(key, [index]);
  }
  keys.forEach((key, index) => {
    const from = matched[index] ? undefined : free.get(key)?.pop();
    if (from === undefined) return;
    matched[index] = rows[from];
    taken.add(from);
  });
  const next = matched.map(
    (row, index) =>
      row ?? (rowKey || taken.has(index) ? undefined : rows[index]) ?? createCell(list, index, items[index], undefined),
  );
  return sameItems(next, rows) ? rows : next;
}

/** Gives a list its rows, the first time that a repeat shows it. */
export function rowsOf(list: Cell): readonly Cell[] {
  return (list.rows ??= Array.from(itemsOf(list.value), (item, index) => {
    const row = list.kids?.get(String(index)) ?? createCell(list, index, item, readKey(list.initial, index));
    list.kids?.delete(String(index));
    row.key = index;
    return row;
  }));
}

/** The journals of all earlier versions of the values that are still needed. */
function journalsOf({ sinceSave, journals, loaded, sent, saving }: Store): Journal[] {
  const versions = [loaded, sent, saving?.sent, saving?.previous, saving?.loaded, saving?.ifFailed];
  return [sinceSave, ...journals, ...versions.flatMap((version) => version?.rows ?? [])];
}

export function setRows(store: Store, list: Cell, rows: readonly Cell[]): void {
  const previous = list.rows!;
  if (rows === previous) return;
  for (const journal of journalsOf(store)) if (!journal.has(list)) journal.set(list, previous);
  list.rows = rows;
  store.rowEdits++;
  const lastKept = Math.min(rows.length, previous.length) - 1;
  rows.forEach((row, index) => {
    const hasMoved = row.key !== index;
    row.key = index;
    row.removed &&= false;
    if (hasMoved || index === lastKept) row.listeners?.forEach((listener) => listener());
  });
  for (const row of previous) if (rows[+row.key] !== row) row.removed = true;
  for (const cell of store.edited) {
    if (!isRemoved(cell)) continue;
    dropEdit(store, cell);
    store.edited.delete(cell);
  }
  // An input that names an index past the end has a cell there, which gives way to the row that now has that index.
  list.kids?.forEach((kid, key) => {
    if (!rows[+key]) return;
    kid.removed = rows[+key] !== kid;
    list.kids?.delete(key);
  });
  for (const node of store.boundByIndex) if (isMisbound(node)) notify(node);
  notifyRepeats(list);
  // Summaries ask the DOM for the new order, so they wait until it has it.
  store.form?.root.readers?.forEach((reader) => later(store.form, reader));
  store.model?.report();
}

function notifyRepeats(list: Cell): void {
  for (const node of list.nodes) if (node.kind === "repeat") notify(node);
}

/** Gives a list the rows for its new items: those that `plan` has for it, else those that match. */
function followItems(store: Store, list: Cell, rows: readonly Cell[], previous: unknown, plan?: Journal): void {
  const items = itemsOf(list.value);
  const planned = plan?.get(list);
  if (planned?.length === items.length) return setRows(store, list, sameItems(planned, rows) ? rows : planned);
  const matched = matchRows(list, rows, itemsOf(previous), items, list.rowKey);
  matched.forEach((row, index) => {
    if (!list.rowKey && !equal(row.value, items[index])) row.reassignedAt = ++store.revision;
  });
  setRows(store, list, matched);
}

function noteRecentlySet({ recentlySet }: Store, cell: Cell): void {
  if (!recentlySet.size) setTimeout(() => recentlySet.clear());
  recentlySet.add(cell);
}

/** Puts a value into a cell and the cells below it. Text that no longer stands for its value is dropped. */
export function spread(store: Store, cell: Cell, value: unknown, plan?: Journal): void {
  const previous = cell.value;
  if (Object.is(previous, value)) return;
  cell.value = value;
  cell.vacant &&= undefined;
  if (cell.rows) followItems(store, cell, cell.rows, previous, plan);
  forEachChild(cell, (child) => spread(store, child, readKey(value, child.key), plan));
  signal(cell);
  if (equal(previous, value)) return;
  if (store.journals.size) noteRecentlySet(store, cell);
  // Its key, and so its client ID, may be another now.
  if (cell.parent?.rowKey) notifyRepeats(cell.parent);
  dropEdit(store, cell);
  // What a server said of a value with no input waits at the form.
  if (cell.parent && store.form?.notes.length) dropAddedNotes(store.form, cell);
  forget(cell);
  for (const node of cell.nodes) invalidateNode(store, node);
  markChanged(store, cell);
}

/** Gives a cell a new value that holds those of some of its children. */
function absorb(store: Store, cell: Cell, children: Iterable<Cell>): void {
  let copy: object | undefined;
  for (const { key, value } of children) {
    const isList = cell.value == null && isIndex(key) && shapeOf(store, cell)?.hints.type !== "object";
    setKey((copy ??= copyOf(cell.value, isList)), key, value);
  }
  if (cell.value == null) cell.vacant = { value: cell.value };
  cell.value = copy;
  cell.edit &&= undefined;
  const { rows } = cell;
  // An input that names an index past the end has made the list longer.
  if (rows && Array.isArray(copy) && copy.length > rows.length) {
    const rowAt = (item: unknown, index: number): Cell =>
      rows[index] ?? cell.kids?.get(String(index)) ?? createCell(cell, index, item, undefined);
    setRows(store, cell, Array.from(copy, rowAt));
  }
  signal(cell);
}

/** Carries a cell's new value up to the root. */
export function lift(store: Store, cell: Cell): void {
  for (let child = cell; child.parent; child = child.parent) absorb(store, child.parent, [child]);
  invalidateCell(store, cell);
}

/** `lift` for many cells, which copies each object and list above them only once. */
export function liftAll(store: Store, cells: readonly Cell[]): void {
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
    if (children) absorb(store, cell, children);
  };
  rebuild(store.root);
}

/** Sets a draft value that the model already has. */
export function adopt(store: Store, cell: Cell, value: unknown, plan?: Journal): void {
  if (Object.is(cell.value, value)) return;
  spread(store, cell, value, plan);
  lift(store, cell);
  later(store.form, store.flush);
}

export function push(store: Store, cell: Cell): void {
  const path = store.model && pathOf(store, cell);
  if (path !== undefined) store.model!.write(path, cell.value);
}

/** Sets a draft value, in the model too. */
export function write(store: Store, cell: Cell, value: unknown): void {
  if (Object.is(cell.value, value) || isRemoved(cell)) return;
  // The model must not guess whether a missing parent is an object or a list.
  let top = cell;
  while (top.parent && top.parent.value == null) top = top.parent;
  spread(store, cell, value);
  lift(store, cell);
  push(store, top);
}

/** Takes away an optional object that was only there for what was typed into it, once that is cleared again. */
export function vacate(store: Store, cell: Cell): void {
  for (let above = cell.parent; above?.vacant; above = above.parent) {
    const hints = shapeOf(store, above)?.hints;
    const isAllowed = above.vacant.value === null ? hints?.nullable : hints?.optional;
    if (isAllowed && holdsOnly(above.value, (part) => isEmpty(part) || part === false))
      write(store, above, above.vacant.value);
  }
}

/** A cell's draft, with the committed value in place of each edit that has not passed. */
export function committedOf(store: Store, cell: Cell): unknown {
  let { value } = cell;
  for (const inner of store.edited) {
    const keys = inner.committed && !store.withheld.has(inner) && keysFrom(cell, inner);
    if (!keys) continue;
    value = withPath(value, keys, inner.committed!.value);
    for (let above = inner.parent; above?.vacant && keys.pop() !== undefined; above = above.parent) {
      const isUnused = holdsOnly(keys.reduce(readKey, value), (part) => part === undefined);
      if (isUnused) value = withPath(value, keys, above.vacant.value);
    }
  }
  return value;
}

/** Sets the values that `dirty` is measured against. `journal` has the rows of those values, where they are others. */
export function rebase(cell: Cell, initial: unknown, journal?: Journal): void {
  if (!Object.is(cell.initial, initial)) signal(cell);
  cell.initial = initial;
  const rows = journal?.get(cell);
  const indexes = rows && new Map(rows.map((row, index) => [row, index]));
  forEachChild(cell, (child) =>
    rebase(child, readKey(initial, indexes ? (indexes.get(child) ?? -1) : child.key), journal),
  );
}
