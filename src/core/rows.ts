import { createCell, isRemoved } from "./cell.ts";
import { lift, markChanged, push, rowsOf, setRows, write } from "./draft.ts";
import { misuse } from "./misuse.ts";
import { clientIdOf } from "./node.ts";
import type { Rows } from "./public.ts";
import { later } from "./settle.ts";
import type { Cell, Node } from "./types.ts";
import { sameItems } from "./values.ts";

/** The edits of a repeat's list. They move row cells, so all that hangs on a row goes with it. */
export function rowEditor(repeat: Node): Rows<unknown> {
  /** `indexes` must name rows, or with `room` 1 also the place after the last. */
  const canEdit = (indexes: number[] = [], room = 0): boolean => {
    if (!repeat.bound) {
      misuse(`the rows of "${clientIdOf(repeat)}" come from its items. Change those, or bind it with a name.`);
      return false;
    }
    const { length } = rowsOf(repeat.cell!);
    const wrong = indexes.findIndex((index) => !Number.isInteger(index) || index < 0 || index >= length + room);
    if (wrong >= 0) misuse(`"${clientIdOf(repeat)}" has no row ${indexes[wrong]}: it has ${length}, counted from 0.`);
    return wrong < 0 && !isRemoved(repeat.cell);
  };

  const rearrange = (change: (rows: Cell[], list: Cell) => unknown): void => {
    const store = repeat.store!;
    const list = repeat.cell!;
    const rows = list.rows!.slice();
    change(rows, list);
    if (sameItems(rows, list.rows!)) return;
    setRows(store, list, rows);
    list.value = rows.map((row) => row.value);
    list.version++;
    lift(store, list);
    markChanged(store, list);
    push(store, list);
    later(repeat, store.flush);
  };

  const set = (cell: Cell, value: unknown): void => {
    write(repeat.store!, cell, value);
    later(repeat, repeat.store!.flush);
  };

  const insert = (index: number, item: unknown): void => {
    if (canEdit([index], 1)) rearrange((rows, list) => rows.splice(index, 0, createCell(list, index, item, undefined)));
  };

  return {
    insert,
    append: (item) => insert(repeat.data!.rows!.length, item),
    remove(index) {
      if (canEdit([index])) rearrange((rows) => rows.splice(index, 1));
    },
    move(from, to) {
      if (canEdit([from, to])) rearrange((rows) => rows.splice(to, 0, ...rows.splice(from, 1)));
    },
    swap(a, b) {
      if (canEdit([a, b])) rearrange((rows) => ([rows[a], rows[b]] = [rows[b]!, rows[a]!]));
    },
    sort(compare) {
      if (canEdit()) rearrange((rows) => rows.sort((a, b) => compare(a.value, b.value)));
    },
    update(index, item) {
      if (canEdit([index])) set(repeat.cell!.rows![index]!, item);
    },
    replace(items) {
      if (canEdit()) set(repeat.cell!, [...items]);
    },
  };
}
