// Which rows a post has for a list, and where each came from.
import type { Origin } from "../post/protocol.ts";
import { keySegment } from "../post/row-keys.ts";
import type { Match } from "./match-rows.ts";
import { goesByKey, namedIndexes, type PostedList } from "./posted-list.ts";
import { malformedRows } from "./read-rows.ts";

export interface RowInPost {
  readonly origin: Origin;
  /** The row's index in the post. */
  readonly index: number;
  /** With `idBy="key"`: the segment that a new row was posted under. The server may make it another key. */
  readonly segment?: string | undefined;
  /** Only a name says that the row is there. */
  readonly isImplied?: boolean;
}

/** A post that says nothing of its rows is taken to have those that its names mention. */
function mentionsAllRows({ origins, repeat, memory }: PostedList): boolean {
  return !origins && !repeat.showRow && memory.hadInputs;
}

function inOrder(origins: readonly Origin[]): RowInPost[] {
  return origins.map((origin, index) => ({ origin, index }));
}

function byIndex(posted: PostedList, known: readonly Origin[], match: Match): RowInPost[] {
  const indexes = namedIndexes(posted);
  const rows = inOrder(mentionsAllRows(posted) ? known.slice(0, (indexes.at(-1) ?? -1) + 1) : known);
  // A high index makes one row, and not all those before it.
  const implied = match.isDoubtful ? [] : indexes.filter((index) => index >= known.length);
  return [...rows, ...implied.map((index) => ({ origin: "", index, isImplied: true }))];
}

function byKey(posted: PostedList, known: readonly Origin[]): RowInPost[] {
  const { repeat, saved, named, origins, pageRepeat } = posted;
  const indexes = new Map(saved.items.map((item, index) => [keySegment(repeat, item), index]));
  const onPage = new Set(pageRepeat?.rows.map(([segment]) => segment));
  const unknown = named.filter((segment) => !indexes.has(segment) && !onPage.has(segment));
  const implied = (segment: string, index: number): RowInPost => ({ origin: "", index, segment, isImplied: true });
  if (mentionsAllRows(posted)) {
    return named.map((segment, index) => {
      const origin = indexes.get(segment);
      return origin === undefined ? implied(segment, index) : { origin, index };
    });
  }
  if (!origins) return [...inOrder(known), ...unknown.map((segment, at) => implied(segment, known.length + at))];

  const segments = new Map(pageRepeat?.rows.map(([segment, , index]) => [index, segment]));
  const unplaced = inOrder(known).filter(({ origin, index }) => typeof origin === "string" && !segments.has(index));
  // If there are more unknown keys than new rows, some are those of deleted rows, and there is no telling which.
  if (unknown.length <= unplaced.length) unknown.forEach((segment, at) => segments.set(unplaced[at]?.index, segment));
  return known.map((origin, index) => ({ origin, index, segment: segments.get(index) }));
}

export function rowsInPost(posted: PostedList, match: Match): RowInPost[] {
  const { given, repeat, pageList } = posted;
  const kept = given?.filter((origin): origin is number => typeof origin === "number") ?? [];
  const count = match.indexes?.length ?? Infinity;
  if (new Set(kept).size < kept.length || kept.some((origin) => origin >= count)) throw malformedRows();

  const known = given ?? [...(match.indexes ?? []).keys()];
  const deleted = new Set(pageList?.deleted);
  const rows = goesByKey(repeat) ? byKey(posted, known) : byIndex(posted, known, match);
  return rows.filter(({ origin, index }) => typeof origin === "number" || !deleted.has(index));
}
