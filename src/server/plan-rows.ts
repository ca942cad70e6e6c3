// Deciding which rows a list has once a post is applied to the server's data.
import { isBranch } from "../core/base/plain-data.ts";
import type { NewRow, RepeatNode } from "../core/types.ts";
import { shapeOf } from "../core/values/schema-at.ts";
import { mergeRows, type MergedRow } from "../post/merge-rows.ts";
import type { PostedRow } from "../post/state.ts";
import { rowsInPost, type RowInPost } from "./list-rows.ts";
import { matchRows, type Match } from "./match-rows.ts";
import { goesByKey, namedIndexes, type PostedList } from "./posted-list.ts";
import { overLimit, Refusal } from "./refusal.ts";

/** A user without JavaScript may add a few rows too many, and has to see them in order to remove some. */
const ROWS_PAST_MAX = 10;

/** A new row that has no name in the post costs the sender three bytes, and the server a render. */
const MAX_NAMELESS_ROWS = 20;

/** How many more rows a post may have, in all its lists together. */
export interface Budget {
  rows: number;
  namelessRows: number;
  readonly limit: number;
}

export function budgetOf(limit: number): Budget {
  return { rows: limit, namelessRows: MAX_NAMELESS_ROWS, limit };
}

export interface Plan {
  readonly posted: PostedList;
  readonly match: Match;
  readonly rows: readonly PostedRow[];
  /** What each of `rows` is in the post. One that another user has added is not in it. */
  readonly sources: readonly (RowInPost | undefined)[];
  /** The schema's `max`, if the post has so many more rows that some were left out. */
  readonly exceededMax: number | undefined;
}

export function isLocked({ props, inDisabledFieldset, store }: RepeatNode): boolean {
  return !!(props.readOnly || inDisabledFieldset || store?.options.disabled);
}

function blankItem({ store, list, saved }: PostedList): unknown {
  const type = shapeOf(store, list)?.child(0)?.hints.type;
  const [sample] = saved.items;
  if (type ? type === "array" : Array.isArray(sample)) return [];
  return (type ? type === "object" : !saved.items.length || isBranch(sample)) ? {} : undefined;
}

/** A new row starts from the item of the view's own `AddRow`, never from anything that the browser sent. */
function newRow(posted: PostedList, { origin, index }: RowInPost): NewRow {
  const { adders, repeat, memory } = posted;
  const known = memory.newRows.get(index);
  if (known) return known;
  const [usual] = adders?.values() ?? [];
  const adder = adders?.get(String(origin)) ?? usual;
  if (!adder && goesByKey(repeat))
    throw new Refusal("The post adds rows to a list that has no AddRow to give them keys.");
  const row = { by: adder?.id ?? "", item: adder ? adder.props.newItem?.() : blankItem(posted) };
  memory.newRows.set(index, row);
  return row;
}

function charge(budget: Budget, posted: PostedList, rows: readonly RowInPost[], match: Match): void {
  const span = Math.max(rows.length, (namedIndexes(posted).at(-1) ?? -1) + 1);
  const isReshaped = rows.length !== match.indexes?.length || rows.some(({ origin }, index) => origin !== index);
  if (isReshaped && (budget.rows -= span) < 0) throw overLimit("rows", budget.limit);

  const described = new Set([...posted.named, ...(posted.pageRepeat?.rows.map(([segment]) => segment) ?? [])]);
  const isNameless = ({ origin, index, segment }: RowInPost): boolean =>
    typeof origin === "string" && !described.has(segment ?? String(index));
  budget.namelessRows -= rows.filter(isNameless).length;
  if (budget.namelessRows < 0) throw overLimit("new rows without any value", MAX_NAMELESS_ROWS);
}

/** The current rows in their order. Each still gets what was posted for it, wherever the post has put it. */
function lockedRows(rows: readonly RowInPost[], { indexes }: Match, length: number): MergedRow<NewRow>[] {
  const positions = new Map(rows.map(({ origin }, at) => [typeof origin === "number" && indexes?.[origin], at]));
  return Array.from({ length }, (_, row) => ({ row, position: positions.get(row) }));
}

/** Leaves out the new rows that make a list much longer than `max`. */
function withinMax(rows: readonly RowInPost[], max: number): RowInPost[] {
  const kept = rows.filter(({ origin }) => typeof origin === "number").length;
  let room = Math.max(max - kept, 0) + ROWS_PAST_MAX;
  return rows.filter(({ origin }) => typeof origin === "number" || room-- > 0);
}

export function planRows(posted: PostedList, budget: Budget): Plan {
  const { store, list, saved, layout, pageList } = posted;
  if (pageList?.transferred?.length) {
    throw new Refusal("The post has a row from another list, whose values without an input would be lost.");
  }
  const match = matchRows(posted);
  const all = rowsInPost(posted, match);
  charge(budget, posted, all, match);

  const max = shapeOf(store, list)?.traits.maxItems ?? Infinity;
  const isListLocked = layout.repeatsOf(list).every(isLocked);
  const rows = isListLocked ? all : withinMax(all, max);
  const edited = (): PostedRow[] =>
    rows.map((row) => (typeof row.origin === "number" ? row.origin : newRow(posted, row)));
  const merged = isListLocked
    ? lockedRows(rows, match, saved.rows.length)
    : mergeRows<NewRow>(edited(), match.indexes ?? [], saved.rows.length);
  return {
    posted,
    match,
    rows: merged.map(({ row }) => row),
    sources: merged.map(({ position }) => rows[position ?? -1]),
    exceededMax: rows.length < all.length ? max : undefined,
  };
}
