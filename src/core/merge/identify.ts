// Working out which of a form's rows each item of new data stands for.
import { equal, fingerprinter, isEmpty, isObject, keysOf, readKey, withKey } from "../base/plain-data.ts";
import type { Cell, Journal, Version } from "../types.ts";
import { createCell, existingChild, itemsOf, someCell } from "../values/cell.ts";

/** Comparing each row with each item would freeze the page for a long list. Rows past this limit stay unmatched. */
const MAX_COMPARISONS = 200_000;

/** An item's key as text, so that `7` and `"7"` are one key. It is empty for a row that has none yet. */
function keyText(list: Cell | undefined, item: unknown): string {
  return String(list?.rowKey?.(item) ?? "");
}

/** Whether a row of a keyed list has no key in `item`, so that no server has stored it yet. */
export function lacksKey({ parent }: Cell, item: unknown): boolean {
  return !!parent?.rowKey && !keyText(parent, item);
}

/** A list in one version of the values: its rows in order, each with its item. */
export type Entries<Row = Cell> = ReadonlyMap<Row, unknown>;

/** `undefined` if the rows of that version are not known, because no repeat showed the list then. */
export function entriesOf(list: Cell, value: unknown, journal: Journal): Entries | undefined {
  const items = itemsOf(value);
  const rows = items.length ? (journal.get(list) ?? list.rows) : [];
  return rows?.length === items.length ? new Map(rows.map((row, index) => [row, items[index]])) : undefined;
}

/**
 * For each item of `after`, the index in `before` that it came from. That is its own index, unless a record turns up
 * unchanged at another one. Positions then say nothing, and only unchanged items are paired.
 */
export function pairByPosition(before: readonly unknown[], after: readonly unknown[]): (number | undefined)[] {
  const isChanged = (index: number): boolean => !equal(before[index], after[index]);
  const fingerprint = fingerprinter();
  const origins = new Map<string, number>();
  before.forEach((item, index) => isObject(item) && isChanged(index) && origins.set(fingerprint(item), index));
  const moves = after.map((item, index) => {
    const print = origins.size && isChanged(index) ? fingerprint(item) : "";
    const origin = origins.get(print);
    origins.delete(print);
    return origin;
  });
  const hasMoves = moves.some((origin) => origin !== undefined);
  return moves.map(
    (origin, index) => origin ?? (index < before.length && !(hasMoves && isChanged(index)) ? index : undefined),
  );
}

function normalize(value: unknown): string {
  return `${value ?? ""}`.trim().toLowerCase();
}

/** Whether two values differ only in ways that servers cause: they trim text, change its case and send numbers as text. */
function isRoughlyEqual(sent: unknown, saved: unknown): boolean {
  return equal(sent, saved) || (!isObject(sent) && !isObject(saved) && normalize(sent) === normalize(saved));
}

/** Whether `saved` is what a server would make of `sent`. Only the cells that `counts` are compared, and no row keys. */
function looksSaved(cell: Cell | undefined, sent: unknown, saved: unknown, counts: (cell?: Cell) => boolean): boolean {
  if (!isObject(sent) || !isObject(saved) || cell?.edit) return !counts(cell) || isRoughlyEqual(sent, saved);
  const isKey = (key: string): boolean =>
    !!cell?.parent?.rowKey &&
    [sent, saved].some(
      (item) => keyText(cell.parent, item) && readKey(item, key)?.toString?.() === keyText(cell.parent, item),
    );
  return keysOf(sent).every((key) => {
    const child = cell && existingChild(cell, key);
    const isLeftOut = !child?.edit && (isKey(key) || readKey(saved, key) === undefined);
    return isLeftOut || looksSaved(child, readKey(sent, key), readKey(saved, key), counts);
  });
}

/**
 * For a list without rows: which of the items that were added and `sent` each of the `saved` additions is, by index.
 * They are paired by their content, and the rest in order.
 */
export function pairAddedItems(sent: readonly unknown[], saved: readonly unknown[]): (number | undefined)[] {
  const free = new Set(sent.keys());
  const take = (index: number | undefined): number | undefined => (free.delete(index ?? -1) ? index : undefined);
  const canCompare = sent.length * saved.length <= MAX_COMPARISONS;
  return saved
    .map((item) => canCompare && take([...free].find((index) => looksSaved(undefined, sent[index], item, () => true))))
    .map((index) => (typeof index === "number" ? index : take(free.values().next().value)));
}

/** Whether a server may have made a text of `saved` out of one of `sent`, for example by adding a prefix. */
function sharesText(sent: unknown, saved: unknown): boolean {
  return keysOf(sent).some((key) => {
    const text = readKey(sent, key);
    return (
      typeof text === "string" && text.trim().length > 2 && normalize(readKey(saved, key)).includes(normalize(text))
    );
  });
}

function hasNewEdit(row: Cell, sent: unknown): boolean {
  return !equal(row.value, sent) || someCell(row, ({ edit, committed }) => edit && committed);
}

export function hasTypedText(cell: Cell): boolean {
  return someCell(cell, ({ edit }) => edit);
}

/** Whether code has put another record into a row. A key that the user typed over still belongs to the same record. */
export function isReplaced(row: Cell, before: unknown, after: unknown): boolean {
  const keyOf = (item: unknown): string => (item == null ? "" : keyText(row.parent, item));
  const key = keyOf(before);
  if (!key || key === keyOf(after)) return false;
  const withoutTyping = [...(row.children?.values() ?? [])]
    .filter(hasTypedText)
    .reduce((item, child) => withKey(item, child.key, readKey(before, child.key)), after);
  return key !== keyOf(withoutTyping);
}

/** One list, in each version of the values that the form knows. */
interface Known {
  readonly draft: Entries;
  readonly loaded: Entries | undefined;
  readonly sent: Entries | undefined;
  readonly beforeSave: Entries | undefined;
}

/** The rows found for a list's new items so far. */
class Pairing {
  readonly rows: (Cell | undefined)[];
  readonly items: readonly unknown[];
  /** The new rows that were paired by their order alone. */
  readonly presumed: Cell[] = [];
  private readonly taken = new Set<Cell>();

  constructor(items: readonly unknown[]) {
    this.items = items;
    this.rows = Array.from(items, () => undefined);
  }

  pair(index: number, row: Cell): void {
    this.rows[index] = row;
    this.taken.add(row);
  }

  freeRows(entries: Entries | undefined): [row: Cell, item: unknown][] {
    return [...(entries ?? [])].filter(([row]) => !this.taken.has(row));
  }

  freeIndexes(): number[] {
    return this.rows.flatMap((row, index) => (row ? [] : index));
  }

  /** Pairs the rows and items that have one key. Where several share it, their order decides. */
  pairByKey(entries: Entries | undefined, keyOf: (item: unknown) => string, needsKey = false): void {
    const groups = new Map<unknown, { rows: Cell[]; items: unknown[]; indexes: number[] }>();
    for (const [row, item] of this.freeRows(entries)) {
      const group = groups.get(keyOf(item)) ?? { rows: [], items: [], indexes: [] };
      group.rows.push(row);
      group.items.push(item);
      groups.set(keyOf(item), group);
    }
    for (const index of this.freeIndexes()) groups.get(keyOf(this.items[index]))?.indexes.push(index);
    for (const [key, { rows, items, indexes }] of groups) {
      if (needsKey && (!key || rows.length > 1)) continue;
      const isSingle = rows.length === 1 && indexes.length === 1;
      const newItems = indexes.map((index) => this.items[index]);
      const origins = isSingle ? [0] : pairByPosition(items, newItems);
      indexes.forEach((index, at) => {
        const row = rows[origins[at] ?? -1];
        if (row) this.pair(index, row);
      });
    }
  }
}

/** A save gives new rows their keys, so they have to be recognised by their content. Returns those that were not found. */
function pairSavedRows(pairing: Pairing, { sent, loaded }: Known, isAnswer: boolean): Cell[] {
  const isNew = (row: Cell): boolean => !loaded?.has(row) || lacksKey(row, loaded.get(row));
  const free = new Set(pairing.freeIndexes());
  const pair = (index: number, row: Cell): unknown => (pairing.pair(index, row), free.delete(index));

  let comparisons = 0;
  function* candidatesFor(row: Cell, item: unknown, counts: (cell?: Cell) => boolean): Generator<number, undefined> {
    for (const index of free) {
      if (++comparisons > MAX_COMPARISONS) return;
      if (looksSaved(row, item, pairing.items[index], counts)) yield index;
    }
  }

  for (const [row, item] of pairing.freeRows(sent)) {
    const [first] = candidatesFor(row, item, () => true);
    if (first !== undefined) pair(first, row);
  }
  // The server may have filled in what the user left alone, such as a price.
  for (const [row, item] of pairing.freeRows(sent).filter(([row]) => isNew(row) && hasTypedText(row))) {
    const [only, second] = candidatesFor(row, item, (cell) => !!cell?.edit);
    if (only !== undefined && second === undefined && comparisons <= MAX_COMPARISONS) pair(only, row);
  }

  // The answer to a save holds every row that was sent. So if the numbers agree, the remaining items are the remaining
  // rows, in order. The app may have passed older data, though, so a row with a newer edit also needs text in common.
  const left = pairing.freeRows(sent).filter(([row]) => isNew(row));
  if (isAnswer && left.length === free.size) {
    const indexes = [...free];
    left.forEach(([row, item], at) => {
      const index = indexes[at]!;
      if (hasNewEdit(row, item) && !sharesText(item, pairing.items[index])) return;
      pair(index, row);
      pairing.presumed.push(row);
    });
  }
  return pairing.freeRows(sent).flatMap(([row]) => (isNew(row) ? row : []));
}

/** Whether a server may have added a new row to one that it had, as it does with a second line for the same article. */
function mayBeCombined(row: Cell, { rows, items }: Pairing, { sent, loaded, beforeSave }: Known): boolean {
  const added = sent?.get(row);
  const filled = keysOf(added).filter((key) => !isEmpty(readKey(added, key)));
  return rows.some((other, index) => {
    const item = items[index];
    const hasChanged = other && [sent, loaded, beforeSave].every((entries) => !equal(item, entries?.get(other)));
    return hasChanged && filled.some((key) => isRoughlyEqual(readKey(added, key), readKey(item, key)));
  });
}

/** Without keys, new data is paired with what was sent, unless it has the shape of the list before that. */
function likelierSource({ sent, loaded, beforeSave }: Known, items: readonly unknown[]): Entries | undefined {
  if (beforeSave && equal([...beforeSave.values()], items)) return beforeSave;
  if (!sent || !loaded) return sent ?? loaded;
  const isOld = loaded.size === items.length && (sent.size !== items.length || equal([...loaded.values()], items));
  return isOld ? loaded : sent;
}

export interface Identified extends Version {
  /** The new rows that were sent and that the data seems to lack, each with whether an unknown item may be that row. */
  readonly unsaved: ReadonlyMap<Cell, boolean>;
  /** The data lacks a row that the save added, or has one that it removed, so it was fetched before the save. */
  readonly predatesSave: boolean;
  /** The rows that a save has given their keys, each with its item. */
  readonly foundByContent: ReadonlyMap<Cell, unknown>;
  /** The lists that have such a row. */
  readonly rekeyed: ReadonlySet<Cell>;
  /** The new rows that were given an item only because the data was taken for the answer to their save. */
  readonly presumed: readonly Cell[];
}

interface Sources {
  readonly loaded: Version;
  readonly sent: Version | undefined;
  /** What was loaded when the save under way began. An optimistic update may be rolled back to it. */
  readonly beforeSave: Version | undefined;
  /** The new data is the answer to `sent`. */
  readonly isAnswer: boolean;
}

/** Gives each item of each list in `values` its row: one that the form has or had, else a new one. */
export function identify(root: Cell, values: unknown, { loaded, sent, beforeSave, isAnswer }: Sources): Identified {
  const rows: Journal = new Map();
  const unsaved = new Map<Cell, boolean>();
  const foundByContent = new Map<Cell, unknown>();
  const rekeyed = new Set<Cell>();
  const presumed: Cell[] = [];
  let hasRemovedRow = false;

  function visit(cell: Cell, value: unknown, earlier: readonly unknown[]): void {
    cell.children?.forEach((child, key) => {
      const read = (parent: unknown): unknown => readKey(parent, key);
      visit(child, read(value), earlier.map(read));
    });
    if (!cell.rows) return;
    const [loadedValue, sentValue, valueBeforeSave] = earlier;
    const known: Known = {
      draft: new Map(cell.rows.map((row) => [row, row.value])),
      loaded: entriesOf(cell, loadedValue, loaded.rows),
      sent: sent && entriesOf(cell, sentValue, sent.rows),
      beforeSave: beforeSave && entriesOf(cell, valueBeforeSave, beforeSave.rows),
    };
    const items = itemsOf(value);
    const pairing = new Pairing(items);
    if (cell.rowKey) {
      const keyOf = (item: unknown): string => keyText(cell, item);
      pairing.pairByKey(known.sent, keyOf);
      pairing.pairByKey(known.loaded, keyOf);
      pairing.pairByKey(known.beforeSave, keyOf, true);
      pairing.pairByKey(known.draft, keyOf, true);
      const withNewKeys = pairing.freeIndexes();
      const missing = pairSavedRows(pairing, known, isAnswer);
      const unknownItems = pairing.freeIndexes().length;
      if (unknownItems < withNewKeys.length) rekeyed.add(cell);
      for (const index of withNewKeys) {
        const row = pairing.rows[index];
        if (row) foundByContent.set(row, items[index]);
      }
      for (const row of pairing.presumed) presumed.push(row);
      for (const row of missing) unsaved.set(row, unknownItems > 0 || mayBeCombined(row, pairing, known));
    } else pairing.pairByKey(likelierSource(known, items), () => "");

    const found = pairing.rows.map((row, index) => row ?? createCell(cell, index, items[index]));
    rows.set(cell, found);
    hasRemovedRow ||= found.some((row) => known.loaded?.has(row) && known.sent?.has(row) === false);
    const versions = [known.loaded, known.sent, known.beforeSave];
    const earlierItems = (row: Cell): unknown[] => versions.map((entries) => entries?.get(row));
    found.forEach((row, index) => visit(row, items[index], earlierItems(row)));
  }

  visit(root, values, [loaded.values, sent?.values, beforeSave?.values]);
  return { values, rows, unsaved, predatesSave: hasRemovedRow || unsaved.size > 0, foundByContent, rekeyed, presumed };
}
