// Copying a row's cells, with all that they remember, for a transfer to another list. The row itself cannot move there,
// because earlier versions of the values, which merges need, still have it in its old list.
import { NONE } from "../base/plain-data.ts";
import type { ValueChange } from "../base/public.ts";
import { isActiveInput } from "../tree/node.ts";
import type { Cell, Committed, Edit, Store } from "../types.ts";
import { anchorOf, createCell, isList, rootOf } from "./cell.ts";
import { journalsOf } from "./lists.ts";

/** Each cell of a row, with its copy. */
export type Copies = ReadonlyMap<Cell, Cell>;

function copyCells(cell: Cell, parent: Cell, copies: Map<Cell, Cell>): Cell {
  const copy = createCell(parent, cell.key, cell.value, cell.initial);
  copies.set(cell, copy);
  copy.emptyValueBeforeEdit = cell.emptyValueBeforeEdit;
  copy.children =
    cell.children && new Map([...cell.children].map(([key, child]) => [key, copyCells(child, copy, copies)]));
  copy.rows = cell.rows?.map((row) => copyCells(row, copy, copies));
  copy.rowKey = cell.rowKey;
  copy.isSecret = cell.isSecret;
  cell.movedTo = copy;
  copy.movedFrom = cell;
  // In another form, a row's number may be taken.
  if (cell.autoKey !== undefined && rootOf(cell) === rootOf(copy)) copy.autoKey = cell.autoKey;
  return copy;
}

function copyEdit({ raw, by, locale, converter, error, converting, isLossy }: Edit): Edit {
  // A conversion under way ends with the old row. This error keeps the text from passing until it is converted again.
  return {
    raw,
    by,
    locale,
    converter,
    error: converting ? { code: "checkFailed" } : error,
    isLossy,
    isUnclaimed: true,
  };
}

/** The derived values outside the row stay behind, and count as committed from then on. */
function copyCommitted(committed: Committed, copies: Copies): Committed {
  const derived = new Map<Cell, ValueChange<unknown>>();
  committed.derived?.forEach((change, cell) => {
    const copy = copies.get(cell);
    if (!copy) return;
    derived.set(copy, change);
    if (cell.committed) copy.committed ??= { value: cell.committed.value };
  });
  return { value: committed.value, derived };
}

/** Copies a row of `from` for a list of `to`, which may be the same store. The caller puts the copy into the list. */
export function copyRow(from: Store, row: Cell, to: Store, list: Cell): { copy: Cell; copies: Copies } {
  const copies = new Map<Cell, Cell>();
  const rowCopy = copyCells(row, list, copies);
  for (const [cell, copy] of copies) {
    if (!from.edited.has(cell)) continue;
    to.edited.add(copy);
    copy.touched = cell.touched;
    copy.edit = cell.edit && copyEdit(cell.edit);
    if (cell.committed && (cell.edit || cell.nodes.some(isActiveInput)))
      copy.committed = copyCommitted(cell.committed, copies);
  }
  // The cells of unbound inputs stay as they are, but another form has to know of their edits.
  for (const cell of from === to ? NONE : from.edited) {
    const anchor = anchorOf(cell);
    if (anchor && copies.has(anchor) && from.edited.delete(cell)) to.edited.add(cell);
  }
  return { copy: rowCopy, copies };
}

/** The cells that a cell was copied from, the oldest first. */
function originsOf({ movedFrom }: Cell): Cell[] {
  return movedFrom ? [...originsOf(movedFrom), movedFrom] : [];
}

/**
 * A row that comes back to its list is the record that it was before. Its copy therefore takes its place in the earlier
 * versions of the values, or a merge would take it for a new row and drop what others have changed in it.
 */
export function resumeIdentity(store: Store, rowCopy: Cell, copies: Copies): void {
  const list = rowCopy.parent;
  const successors = new Map([...copies.values()].flatMap((copy) => originsOf(copy).map((origin) => [origin, copy])));
  /** An inner row that was removed on the way has no copy, yet earlier versions need a cell for it in the new list. */
  function successorOf(row: Cell, inner: Cell): Cell {
    const copy = successors.get(row);
    const successor = copy?.parent === inner ? copy : { ...createCell(inner, row.key, row.value), removed: true };
    successors.set(row, successor);
    return successor;
  }

  for (const journal of journalsOf(store)) {
    const rows = list && journal.get(list);
    const earlier = originsOf(rowCopy).find((origin) => rows?.includes(origin));
    if (!list || !rows || !earlier) continue;
    journal.set(
      list,
      rows.map((row) => (row === earlier ? rowCopy : row)),
    );
    for (const inner of [...copies.values()].filter(isList)) {
      const origins = originsOf(inner).filter((origin) => origin.serial >= earlier.serial);
      const innerRows = origins.map((origin) => journal.get(origin)).find(Boolean);
      if (innerRows)
        journal.set(
          inner,
          innerRows.map((row) => successorOf(row, inner)),
        );
    }
  }
}
