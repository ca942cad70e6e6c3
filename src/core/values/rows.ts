// A repeat's `rows`: append, remove, move and the rest. They move row cells, so a row's state goes with it.
import { misuse } from "../base/misuse.ts";
import { sameItems } from "../base/plain-data.ts";
import type { Rows } from "../base/public.ts";
import { markChanged } from "../results/queues.ts";
import { afterCommit } from "../tree/after-commit.ts";
import { clientIdOf } from "../tree/node.ts";
import type { Cell, RepeatNode, Store } from "../types.ts";
import { childOf, createCell, isRemoved } from "./cell.ts";
import { propagateUp, writeDraft, writeToModel } from "./draft.ts";
import { replaceRows } from "./lists.ts";

/**
 * A repeat's store, if its list can be edited and has a row at each of `indexes`. Anything else is reported, unless the
 * list itself has been removed. `extraRows` allows indexes past the end.
 */
export function storeToEdit(repeat: RepeatNode, indexes: readonly number[], extraRows = 0): Store | undefined {
  const { store, list } = repeat;
  const { length } = list.rows;
  const wrong = indexes.findIndex((index) => !Number.isInteger(index) || index < 0 || index >= length + extraRows);
  if (!store || !repeat.boundCell) misuse("rowsOfItems", clientIdOf(repeat));
  else if (wrong >= 0) misuse("noSuchRow", clientIdOf(repeat), indexes[wrong], length);
  else if (!isRemoved(list)) return store;
  return undefined;
}

/** Gives a repeat's list these rows, in the model too. */
export function writeRows(store: Store, repeat: RepeatNode, rows: readonly Cell[]): void {
  const { list } = repeat;
  if (sameItems(rows, list.rows)) return;
  replaceRows(store, list, rows);
  propagateUp(store, list);
  markChanged(store, list.nodes);
  writeToModel(store, list);
  afterCommit(repeat, store.flush);
}

/** `getRepeat` is a function because the repeat is made with its `rows`. */
export function createRowEditor(getRepeat: () => RepeatNode): Omit<Rows<unknown>, "transfer"> {
  function rearrange(indexes: number[], change: (rows: Cell[], list: Cell) => unknown, extraRows?: number): void {
    const repeat = getRepeat();
    const store = storeToEdit(repeat, indexes, extraRows);
    if (!store) return;
    const rows = repeat.list.rows.slice();
    change(rows, repeat.list);
    writeRows(store, repeat, rows);
  }

  /** Sets the item at an index, or without one the whole list. */
  function write(value: unknown, ...indexes: [] | [number]): void {
    const repeat = getRepeat();
    const store = storeToEdit(repeat, indexes);
    if (!store) return;
    writeDraft(store, indexes.reduce<Cell>(childOf, repeat.list), value);
    afterCommit(repeat, store.flush);
  }

  const insert = (index: number, item: unknown): void =>
    rearrange([index], (rows, list) => rows.splice(index, 0, createCell(list, index, item)), 1);

  return {
    insert,
    append: (item) => insert(getRepeat().list.rows.length, item),
    remove: (index) => rearrange([index], (rows) => rows.splice(index, 1)),
    move: (from, to) => rearrange([from, to], (rows) => rows.splice(to, 0, ...rows.splice(from, 1))),
    swap: (a, b) => rearrange([a, b], (rows) => ([rows[a], rows[b]] = [rows[b]!, rows[a]!])),
    sort: (compare) => rearrange([], (rows) => rows.sort((a, b) => compare(a.value, b.value))),
    update: (index, item) => write(item, index),
    replace: (items) => write([...items]),
  };
}
