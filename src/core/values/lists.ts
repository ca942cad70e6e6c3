// Keeping a list's row cells in step with its items. A row's state hangs on its cell, so it moves with the row.
import { addToGroup, isEmpty, readKey, sameItems } from "../base/plain-data.ts";
import { notifyListenersAfterCommit } from "../messages/messages.ts";
import { notify } from "../tree/node.ts";
import type { Cell, Journal, ListCell, NewRow, RepeatNode, RowKey, Store } from "../types.ts";
import { isMisbound } from "./bind.ts";
import { createCell, isList, isRemoved, itemsOf, notifyCell, rootOf } from "./cell.ts";
import { dropEdit } from "./edit-state.ts";

/** Gives a cell its rows, the first time that a repeat shows it. */
export function toList(cell: Cell): ListCell {
  if (isList(cell)) return cell;
  const rows = Array.from(itemsOf(cell.value), (item, index) => {
    const row = cell.children?.get(String(index)) ?? createCell(cell, index, item, readKey(cell.initial, index));
    cell.children?.delete(String(index));
    row.key = index;
    return row;
  });
  return Object.assign(cell, { rows });
}

export function setRowKey(list: ListCell, rowKey: RowKey): void {
  const hasOtherKeys = !list.rowKey !== !rowKey;
  list.rowKey = rowKey;
  if (hasOtherKeys) list.listeners?.forEach((listener) => listener());
}

/** A number that stays with a row. No two rows of one form have the same, so a transferred row can keep its own. */
export function autoKeyOf(row: Cell): number {
  if (row.autoKey === undefined) {
    const root = rootOf(row);
    row.autoKey = root.nextKey ?? 0;
    root.nextKey = row.autoKey + 1;
  }
  return row.autoKey;
}

/** A row's `key`. A new row whose `rowKey` is still blank gets a text, since a number could be another row's id. */
export function keyOfRow(row: Cell, item: unknown, rowKey: RowKey): string | number {
  if (!rowKey) return autoKeyOf(row);
  const key = rowKey(item);
  return isEmpty(key) ? `~${autoKeyOf(row)}` : key;
}

/** Remembers which `AddRow` has made a row, so that a server can make it again. */
export function markAdded(row: Cell, added: NewRow): Cell {
  row.added = added;
  return row;
}

/**
 * The rows for a list's new `items`, which were `previous`. A row follows its key. Without keys, it follows its item if
 * the very same object is still there, and otherwise keeps its position.
 */
export function matchRows(
  list: ListCell,
  previous: readonly unknown[],
  items: readonly unknown[],
  rowKey: RowKey,
): readonly Cell[] {
  const { rows } = list;
  const identify = (item: unknown): unknown => (rowKey ? rowKey(item) : item);
  const keys = Array.from(items, identify);
  const matched = keys.map((key, index) => {
    const stays = index < rows.length && Object.is(identify(previous[index]), key);
    return stays ? rows[index] : undefined;
  });

  // Collected backwards, so that `pop` hands out rows with equal keys in their order.
  const freeIndexes = new Map<unknown, number[]>();
  for (let index = rows.length; index--;)
    if (!matched[index]) addToGroup(freeIndexes, identify(previous[index]), index);
  const moved = new Set<number>();
  keys.forEach((key, index) => {
    const from = matched[index] ? undefined : freeIndexes.get(key)?.pop();
    if (from === undefined) return;
    matched[index] = rows[from];
    moved.add(from);
  });

  const next = matched.map(
    (row, index) =>
      row ?? (rowKey || moved.has(index) ? undefined : rows[index]) ?? createCell(list, index, items[index]),
  );
  return sameItems(next, rows) ? rows : next;
}

/** Starts a journal, which records the rows that lists have now. Call `closeJournal` when it is no longer needed. */
export function openJournal(store: Store): Journal {
  const journal: Journal = new Map();
  store.journals.add(journal);
  return journal;
}

export function closeJournal(store: Store, journal: Journal): void {
  store.journals.delete(journal);
}

/** The journals of all earlier versions of the values that are still needed. */
export function journalsOf({ saved, lastSubmit, journals, loaded, sent, saving }: Store): Journal[] {
  const versions = [
    saved,
    lastSubmit?.saved,
    loaded,
    sent,
    saving?.sent,
    saving?.previous,
    saving?.loaded,
    saving?.ifFailed,
  ];
  return [...journals, ...versions.flatMap((version) => version?.rows ?? [])];
}

export function notifyRepeats(list: Cell): void {
  for (const node of list.nodes) if (node.kind === "repeat") notify(node);
}

function markRemoved(previous: readonly Cell[], rows: readonly Cell[]): void {
  for (const row of previous) if (rows[+row.key] !== row) row.removed = true;
}

/** Gives a bound list other rows, and renumbers them. The caller brings the list's value in line. */
export function setRows(store: Store, list: ListCell, rows: readonly Cell[]): void {
  const previous = list.rows;
  if (rows === previous) return;
  for (const journal of journalsOf(store)) if (!journal.has(list)) journal.set(list, previous);
  list.rows = rows;
  store.rowEdits++;
  // The row at this index may have become the last one, or have stopped being it.
  const lastKept = Math.min(rows.length, previous.length) - 1;
  rows.forEach((row, index) => {
    const hasMoved = row.key !== index;
    row.key = index;
    row.removed &&= false;
    if (hasMoved || index === lastKept) row.listeners?.forEach((listener) => listener());
  });
  markRemoved(previous, rows);
  for (const cell of store.edited) {
    if (!isRemoved(cell)) continue;
    dropEdit(store, cell);
    store.edited.delete(cell);
  }
  // An input whose name has an index past the end has a cell there. That gives way to the row that now has the index.
  list.children?.forEach((child, key) => {
    if (!rows[+key]) return;
    child.removed = rows[+key] !== child;
    list.children?.delete(key);
  });
  for (const node of store.boundByIndex) if (isMisbound(node)) notify(node);
  notifyRepeats(list);
  if (store.form) notifyListenersAfterCommit(store.form);
  store.model?.onMessagesChange();
}

/** Gives a bound list other rows, and the value that they make up. The caller carries that value up to the root. */
export function replaceRows(store: Store, list: ListCell, rows: readonly Cell[]): void {
  setRows(store, list, rows);
  list.value = rows.map((row) => row.value);
  notifyCell(list);
}

/** Gives the private list of a repeat over `items` its new items, and their rows. */
export function setItems({ list, store }: RepeatNode, items: readonly unknown[], rows: readonly Cell[]): void {
  const previous = list.rows;
  list.value = items;
  list.rows = rows;
  rows.forEach((row, index) => {
    row.key = index;
    row.value = items[index];
  });
  markRemoved(previous, rows);
  if (store && previous !== rows) store.rowEdits++;
}
