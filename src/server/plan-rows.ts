// Deciding which rows a list has once a post is applied to the server's data.

import type { NewRow, RepeatNode } from "../core/types.ts";
import { shapeOf } from "../core/values/schema-at.ts";
import { mergeRows, type MergedRow } from "../post/merge-rows.ts";
import type { PostedRow } from "../post/state.ts";
import { rowsInPost, type RowInPost } from "./list-rows.ts";
import { matchRows, type Match } from "./match-rows.ts";
import { createNewRows } from "./new-rows.ts";
import { namedIndexes, type PostedList } from "./posted-list.ts";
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
  /** The new rows whose items are not those that the page had. */
  readonly remade: ReadonlySet<PostedRow>;
  /** The list is read-only, and the user has to be told that the post's row edits were left out. */
  readonly lacksRowEdits: boolean;
}

export function isLocked({ props, inDisabledFieldset, store }: RepeatNode): boolean {
  return !!(props.readOnly || inDisabledFieldset || store?.options.disabled);
}

function isNew({ origin }: RowInPost): boolean {
  return typeof origin === "string";
}

function isReshaped(rows: readonly RowInPost[], match: Match): boolean {
  return rows.length !== match.indexes?.length || rows.some(({ origin }, index) => origin !== index);
}

function charge(budget: Budget, posted: PostedList, rows: readonly RowInPost[], match: Match): void {
  const span = Math.max(rows.length, (namedIndexes(posted).at(-1) ?? -1) + 1);
  if (isReshaped(rows, match) && (budget.rows -= span) < 0) throw overLimit("rows", budget.limit);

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
  const kept = rows.length - rows.filter(isNew).length;
  let room = Math.max(max - kept, 0) + ROWS_PAST_MAX;
  return rows.filter((row) => !isNew(row) || room-- > 0);
}

export function planRows(posted: PostedList, budget: Budget): Plan {
  const { store, list, saved, layout, pageList } = posted;
  if (pageList?.foreign?.length) {
    throw new Refusal(
      "The post has a row from another list or from code, whose values without an input would be lost.",
    );
  }
  const match = matchRows(posted);
  const all = rowsInPost(posted, match);
  charge(budget, posted, all, match);

  const max = shapeOf(store, list)?.traits.maxItems ?? Infinity;
  const isListLocked = layout.repeatsOf(list).every(isLocked);
  const rows = isListLocked ? all : withinMax(all, max);
  // Code may have edited a mounted form's rows, and a user may have added some before a posted value locked the list.
  const isByUser = posted.page?.submits !== undefined || (!!posted.named.length && all.some(isNew));
  const { make, remade } = createNewRows(posted);
  const edited = (): PostedRow[] => rows.map((row) => (typeof row.origin === "number" ? row.origin : make(row)));
  const merged = isListLocked
    ? lockedRows(rows, match, saved.rows.length)
    : mergeRows<NewRow>(edited(), match.indexes ?? [], saved.rows.length);
  return {
    posted,
    match,
    rows: merged.map(({ row }) => row),
    sources: merged.map(({ position }) => rows[position ?? -1]),
    remade,
    lacksRowEdits: isListLocked && !!posted.repeat.props.readOnly && isReshaped(all, match) && isByUser,
    exceededMax: rows.length < all.length ? max : undefined,
  };
}
