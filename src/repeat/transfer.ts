// A repeat's `rows.transfer`.
import { misuse } from "../core/base/misuse.ts";
import { NONE } from "../core/base/plain-data.ts";
import type { Rows } from "../core/base/public.ts";
import { transferRow } from "../core/lifecycle/transfer.ts";
import { rowAt } from "../core/search/search.ts";
import { hasFocus } from "../core/tree/focus.ts";
import { clientIdOf, collect } from "../core/tree/node.ts";
import type { RepeatNode } from "../core/types.ts";
import { createRowEditor } from "../core/values/rows.ts";
import { announceTransfer, withAnnouncements } from "./announce-rows.ts";
import { focusRow } from "./row-commands.ts";

/** The repeat behind each `rows` that an app has been given. */
const repeats = new WeakMap<Rows<unknown>, () => RepeatNode>();

function transfer(source: RepeatNode, index: number, otherRows: Rows<unknown>, toIndex: number | undefined): void {
  const target = repeats.get(otherRows)?.();
  if (!target) return misuse("unknownRows", clientIdOf(source));
  const { length } = target.list.rows;
  // A row that stays in its list takes its own place with it, so the end is one less.
  if (target.list === source.list)
    return source.rows.move(index, toIndex === undefined || toIndex === length ? length - 1 : toIndex);

  const row = rowAt(source, index);
  const [focused] = row ? collect(row, hasFocus) : NONE;
  announceTransfer(source, index, target, () => {
    const copy = transferRow(source, index, target, toIndex ?? length);
    // The element that has the focus is about to be unmounted.
    if (copy && focused) focusRow(target, +copy.key, focused.id);
  });
}

/** `getRepeat` is a function because the repeat is made with its `rows`. */
export function createRows(getRepeat: () => RepeatNode): Rows<unknown> {
  const rows: Rows<unknown> = {
    ...withAnnouncements(getRepeat, createRowEditor(getRepeat)),
    transfer: (index, otherRows, toIndex) => transfer(getRepeat(), index, otherRows, toIndex),
  };
  repeats.set(rows, getRepeat);
  return rows;
}
