// A three-way merge of a form's values, as in version control: what "ours" and "theirs" each changed since "base". It
// reads the cells and changes none of their values.
import { equal, isBranch, isObject, keysOf, readKey, sameItems, withKey } from "../base/plain-data.ts";
import { isInput } from "../tree/node.ts";
import type { Cell, Journal, Version } from "../types.ts";
import { childOf, existingChild, forEachChild, itemsOf, someCell } from "../values/cell.ts";
import { entriesOf, isReplaced, lacksKey, pairAddedItems, pairByPosition, type Entries } from "./identify.ts";

export interface MergeOptions {
  /** Who wins where both sides changed one value. Defaults to `"ours"`. */
  readonly winner?: "ours" | "theirs";
  /** `ours` was sent to a server. A row that both sides added is therefore ours, as the server saved it. */
  readonly isSent?: boolean;
  /** The cells at and above text that is not in the draft, such as text that does not convert. They count as edited. */
  readonly unconverted?: ReadonlySet<Cell>;
}

export interface Merged extends Version {
  /** The rows that we edited and they deleted. They are kept. */
  readonly deleted: readonly Cell[];
  /** Their value for each edited cell whose committed value we had left alone. */
  readonly committed: ReadonlyMap<Cell, unknown>;
}

/** One thing as each of the three versions has it. */
interface Sides<T> {
  readonly base: T;
  readonly ours: T;
  readonly theirs: T;
}

function hasMoved<Row>(base: Entries<Row>, side: Entries<Row>): boolean {
  const shared = (one: Entries<Row>, other: Entries<Row>): Row[] => [...one.keys()].filter((row) => other.has(row));
  return !sameItems(shared(base, side), shared(side, base));
}

/** The rows of `leading` in their order. Each row that only `other` has goes behind the row that it follows there. */
function interleave<Row>(leading: readonly Row[], other: readonly Row[]): Row[] {
  const placed = new Set(leading);
  const followers = new Map<Row | undefined, Row[]>();
  let previous: Row | undefined;
  let waiting: Row[] = [];
  for (const row of other) {
    if (placed.has(row)) {
      followers.set(previous, waiting);
      [previous, waiting] = [row, []];
    } else waiting.push(row);
  }
  const after = (row?: Row): Row[] => followers.get(row) ?? [];
  return [...after(), ...leading.flatMap((row) => [row, ...after(row)]), ...waiting];
}

/** Their entries, with the items that they added under the names of the added items that we sent them. */
function withOurAdditions({ base, ours, theirs }: Sides<Entries<string>>): Entries<string> {
  const [sent = [], saved = []] = [ours, theirs].map((side) => [...side.keys()].filter((row) => !base.has(row)));
  const origins = pairAddedItems(
    sent.map((row) => ours.get(row)),
    saved.map((row) => theirs.get(row)),
  );
  const names = new Map(saved.map((row, index) => [row, sent[origins[index] ?? -1]]));
  return new Map([...theirs].map(([row, item]) => [names.get(row) ?? row, item]));
}

/** An input's value is merged as a whole, however it is built. So is an instance that no input looks into. */
function isDivisible(cell: Cell | undefined, value: unknown): boolean {
  const isInputValue = cell?.edit || cell?.nodes.some(isInput);
  return !isInputValue && (isBranch(value) || (isObject(value) && !!cell?.children));
}

export function merge(root: Cell, versions: Sides<Version>, options: MergeOptions = {}): Merged {
  const { winner = "ours", isSent, unconverted } = options;
  const rows: Journal = new Map(versions.theirs.rows);
  const deleted: Cell[] = [];
  const committed = new Map<Cell, unknown>();

  const isEdited = (cell: Cell | undefined, base: unknown, ours: unknown): boolean =>
    !equal(base, ours) || (!!cell && !!unconverted?.has(cell));

  /** Our value is taken as it is, so the lists inside it keep our rows. */
  function keepRows(cell: Cell): void {
    if (cell.rows) rows.set(cell, versions.ours.rows.get(cell) ?? cell.rows);
    forEachChild(cell, keepRows);
  }

  function mergeWhole(cell: Cell | undefined, { base, ours, theirs }: Sides<unknown>): unknown {
    if (cell?.committed && equal(cell.committed.value, base)) committed.set(cell, theirs);
    // An input keeps text that does not convert, whatever becomes of the value behind it.
    const isOurs = cell?.edit ? !equal(base, ours) : isEdited(cell, base, ours);
    if (!isOurs || (winner === "theirs" && !equal(base, theirs))) return theirs;
    if (cell) keepRows(cell);
    return ours;
  }

  function mergeFields(cell: Cell | undefined, { base, ours, theirs }: Sides<unknown>): unknown {
    let result = theirs;
    for (const key of new Set([...keysOf(base), ...keysOf(ours), ...(cell?.children?.keys() ?? [])])) {
      const sides = { base: readKey(base, key), ours: readKey(ours, key), theirs: readKey(theirs, key) };
      const value = mergeValue(cell && existingChild(cell, key), sides);
      if (Object.is(value, sides.theirs)) continue;
      result = withKey(result, key, value);
      if (isObject(ours) && isObject(result) && !(key in ours)) Reflect.deleteProperty(result, key);
    }
    return result;
  }

  /** Merges the rows of one list. The rows that we edited and they deleted are kept, and are added to `lost`. */
  function mergeEntries<Row>(
    { base, ours, theirs }: Sides<Entries<Row>>,
    cellOf: (row: Row) => Cell | undefined,
    lost: Row[],
  ): Entries<Row> {
    const items = new Map([...theirs].filter(([row]) => !base.has(row)));
    for (const [row, item] of ours) {
      const cell = cellOf(row);
      if (theirs.has(row)) {
        if (isSent && !base.has(row)) continue;
        items.set(row, mergeValue(cell, { base: base.get(row), ours: item, theirs: theirs.get(row) }));
      } else {
        // An optimistic update puts a new row into the base before any server has it.
        const isNew = !base.has(row) || (isSent && cell && lacksKey(cell, base.get(row)));
        if (!isNew && !(winner === "ours" && isEdited(cell, base.get(row), item))) continue;
        if (!isNew) lost.push(row);
        if (cell) keepRows(cell);
        items.set(row, item);
      }
    }
    const kept = (side: Entries<Row>): Row[] => [...side.keys()].filter((row) => items.has(row));
    const isOurOrder = hasMoved(base, ours) && (winner === "ours" || !hasMoved(base, theirs));
    const order = isOurOrder ? interleave(kept(ours), kept(theirs)) : interleave(kept(theirs), kept(ours));
    return new Map(order.map((row) => [row, items.get(row)]));
  }

  /** A list that no repeat shows, such as one of `useFieldArray`, has no rows to follow. Positions stand in for them. */
  function mergeByPosition(cell: Cell | undefined, sides: Sides<unknown>): unknown {
    const baseItems = itemsOf(sides.base);
    const entriesIn = (value: unknown, side: string): Entries<string> => {
      const items = itemsOf(value);
      const origins = pairByPosition(baseItems, items);
      return new Map(origins.map((origin, index) => [String(origin ?? side + index), items[index]]));
    };
    const base = new Map(baseItems.map((item, index) => [String(index), item]));
    const ours = entriesIn(sides.ours, "ours");
    const given = entriesIn(sides.theirs, "theirs");
    const theirs = isSent ? withOurAdditions({ base, ours, theirs: given }) : given;
    // After a removal, an edited item may have come from any position.
    if (ours.size < base.size && [...ours].some(([row, item]) => !equal(item, base.get(row)))) {
      return mergeWhole(cell, sides);
    }
    const cells = new Map([...ours.keys()].map((row, index) => [row, cell && existingChild(cell, index)]));
    // Typed text and inner rows are tied to a position here, so they cannot follow an item that moves.
    const staysIn = (entries: Entries<string>): boolean => {
      const order = [...entries.keys()];
      return [...cells].every(
        ([row, at]) => !at || order[+at.key] === row || !someCell(at, ({ edit, rows }) => edit ?? rows),
      );
    };
    if (!staysIn(theirs)) return mergeWhole(cell, sides);
    const lost: string[] = [];
    const merged = mergeEntries({ base, ours, theirs }, (row) => cells.get(row), lost);
    if (!staysIn(merged)) return mergeWhole(cell, sides);
    if (cell) deleted.push(...lost.map((row) => childOf(cell, [...merged.keys()].indexOf(row))));
    return [...merged.values()];
  }

  function mergeRows(list: Cell, sides: Sides<unknown>): unknown {
    const [base, ours, theirs] = (["base", "ours", "theirs"] as const).map((side) =>
      entriesOf(list, sides[side], versions[side].rows),
    );
    if (!base || !ours || !theirs) return mergeWhole(list, sides);
    const merged = mergeEntries({ base, ours, theirs }, (row) => row, deleted);
    rows.set(list, [...merged.keys()]);
    // A list that is absent or null must not turn into an empty one.
    return merged.size || Array.isArray(sides.theirs) ? [...merged.values()] : sides.theirs;
  }

  function mergeValue(cell: Cell | undefined, sides: Sides<unknown>): unknown {
    const { base, ours, theirs } = sides;
    if (cell?.rows) return mergeRows(cell, sides);
    const canDivide =
      isDivisible(cell, ours) && isDivisible(cell, theirs) && Array.isArray(ours) === Array.isArray(theirs);
    if (!canDivide || (cell && isReplaced(cell, base, ours))) return mergeWhole(cell, sides);
    if (!cell?.children && (equal(base, ours) || equal(base, theirs))) return mergeWhole(cell, sides);
    return Array.isArray(ours) ? mergeByPosition(cell, sides) : mergeFields(cell, sides);
  }

  const { base, ours, theirs } = versions;
  const values = mergeValue(root, { base: base.values, ours: ours.values, theirs: theirs.values });
  return { values, rows, deleted, committed };
}
