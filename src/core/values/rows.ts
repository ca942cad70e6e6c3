// A repeat's `rows`: append, remove, move and the rest. They move row cells, so a row's state goes with it.
import { misuse } from "../base/misuse.ts";
import { sameItems } from "../base/plain-data.ts";
import type { Rows } from "../base/public.ts";
import { markChanged } from "../results/queues.ts";
import { afterCommit } from "../tree/after-commit.ts";
import { clientIdOf } from "../tree/node.ts";
import type { Cell, ListCell, RepeatNode, Store } from "../types.ts";
import { childOf, createCell, isRemoved } from "./cell.ts";
import { propagateUp, writeDraft, writeToModel } from "./draft.ts";
import { replaceRows } from "./lists.ts";

/** `getRepeat` is a function because the repeat is made with its `rows`. */
export function createRowEditor(getRepeat: () => RepeatNode): Rows<unknown> {
  /** Runs `change` if the list can be edited and has a row at each of `indexes`. `extraRows` allows indexes past the end. */
  function edit(indexes: number[], change: (store: Store, list: ListCell) => void, extraRows = 0): void {
    const repeat = getRepeat();
    const { store, list } = repeat;
    if (!store || !repeat.boundCell) {
      return misuse("rowsOfItems", clientIdOf(repeat));
    }
    const { length } = list.rows;
    const wrong = indexes.findIndex((index) => !Number.isInteger(index) || index < 0 || index >= length + extraRows);
    if (wrong >= 0) {
      return misuse("noSuchRow", clientIdOf(repeat), indexes[wrong], length);
    }
    if (!isRemoved(list)) change(store, list);
  }

  function rearrange(indexes: number[], change: (rows: Cell[], list: Cell) => unknown, extraRows?: number): void {
    const apply = (store: Store, list: ListCell): void => {
      const rows = list.rows.slice();
      change(rows, list);
      if (sameItems(rows, list.rows)) return;
      replaceRows(store, list, rows);
      propagateUp(store, list);
      markChanged(store, list.nodes);
      writeToModel(store, list);
      afterCommit(getRepeat(), store.flush);
    };
    edit(indexes, apply, extraRows);
  }

  function setValue(store: Store, cell: Cell, value: unknown): void {
    writeDraft(store, cell, value);
    afterCommit(getRepeat(), store.flush);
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
    update: (index, item) => edit([index], (store, list) => setValue(store, childOf(list, index), item)),
    replace: (items) => edit([], (store, list) => setValue(store, list, [...items])),
  };
}
