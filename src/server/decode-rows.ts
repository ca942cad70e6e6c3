// Which rows a post has, and where each came from.
import { encodeKey } from "../core/base/ids.ts";
import { isBranch } from "../core/base/plain-data.ts";
import { collect, isActiveInput, settingsOf } from "../core/tree/node.ts";
import type { Cell, CommandNode, RepeatNode, RowKey, Store } from "../core/types.ts";
import { shapeOf } from "../core/values/schema-at.ts";
import type { Origin } from "../post/protocol.ts";
import type { PostedRow } from "../post/state.ts";
import { occursOver, type Limits } from "./limits.ts";
import type { Branch } from "./posted.ts";
import { overLimit, Refusal } from "./refusal.ts";

/** The origins of the rows of edited lists, by path. `undefined` if the post does not say. */
export type Origins = Map<string, Origin[]> | undefined;

export function readOrigins(entry: string | File | undefined, { rows: limit, depth }: Limits): Origins {
  if (entry === undefined) return undefined;
  const malformed = new Refusal("The post's list of rows is malformed.");
  if (typeof entry !== "string") throw malformed;
  // Count before parsing. Each row needs a comma, and a list inside the row needs two more commas and two brackets.
  if ([",", "[", "{"].some((mark) => occursOver(entry, mark, 3 * limit + 3))) throw overLimit("rows", limit);
  let lists: unknown;
  try {
    lists = JSON.parse(entry);
  } catch {
    throw malformed;
  }
  const isOrigin = (origin: unknown): boolean =>
    typeof origin === "string" || (typeof origin === "number" && Number.isInteger(origin) && origin >= 0);
  const isEntry = (list: unknown): list is [string, Origin[]] =>
    Array.isArray(list) && typeof list[0] === "string" && Array.isArray(list[1]) && list[1].every(isOrigin);
  if (!Array.isArray(lists) || !lists.every(isEntry)) throw malformed;
  const origins = new Map(lists);
  for (const path of origins.keys()) if (occursOver(path, ".", depth - 1)) throw overLimit("levels in a name", depth);
  return origins;
}

export interface PostedRows {
  readonly rows: readonly PostedRow[];
  /** With `idBy="key"`: the segment that each new row was posted under, by index. The server may make it another key. */
  readonly segments: ReadonlyMap<number, string>;
}

interface Context {
  readonly store: Store;
  /** The list's path, and what was posted under the repeat's client ID. */
  readonly path: string;
  readonly branch: Branch | undefined;
  readonly origins: Origins;
  /** The `AddRow` commands for this repeat: the first with each id. */
  readonly adders: ReadonlyMap<string, CommandNode> | undefined;
  /** How many more rows the post may have, and how many in all. */
  readonly room: number;
  readonly limit: number;
}

/** The rows that a repeat has before the post is applied. */
export function defaultRows({ store, list }: RepeatNode): readonly Cell[] {
  return store?.saved.rows.get(list) ?? list.rows;
}

function blankItem(repeat: RepeatNode, store: Store): unknown {
  const type = shapeOf(store, repeat.list)?.child(0)?.hints.type;
  const [sample] = defaultRows(repeat);
  if (type ? type === "array" : Array.isArray(sample?.value)) return [];
  return (type ? type === "object" : !sample || isBranch(sample.value)) ? {} : undefined;
}

/** A post that says nothing of its rows is taken to have those that its names mention. */
function mentionsAllRows(repeat: RepeatNode, origins: Origins): boolean {
  return (
    !origins && !repeat.showRow && collect(repeat, (node) => isActiveInput(node) && node.scope !== repeat).length > 0
  );
}

function byIndex(repeat: RepeatNode, given: Origin[] | undefined, segments: string[], context: Context): Origin[] {
  let count = 0;
  for (const segment of segments) if (/^(0|[1-9]\d*)$/.test(segment)) count = Math.max(count, +segment + 1);
  if (count > context.room) throw overLimit("rows", context.limit);
  const { length } = defaultRows(repeat);
  if (given) return [...given, ...Array<Origin>(Math.max(0, count - given.length)).fill("")];
  if (!mentionsAllRows(repeat, context.origins)) count = Math.max(count, length);
  return Array.from({ length: count }, (_, index) => (index < length ? index : ""));
}

function byKey(
  repeat: RepeatNode,
  rowKey: NonNullable<RowKey>,
  given: Origin[] | undefined,
  segments: string[],
  context: Context,
): [Origin[], string[]] {
  const { separator } = settingsOf(repeat);
  const keyOf = (row: Cell): string => encodeKey(rowKey(row.value), separator);
  const indexes = new Map(defaultRows(repeat).map((row, index) => [keyOf(row), index]));
  const fresh = segments.filter((segment) => !indexes.has(segment));
  if (given) return [given, fresh];
  if (mentionsAllRows(repeat, context.origins)) return [segments.map((segment) => indexes.get(segment) ?? ""), fresh];
  return [[...indexes.values(), ...fresh.map(() => "")], fresh];
}

/** A new row starts from the item of the view's own `AddRow`, never from anything that the browser sent. */
export function decodeRows(repeat: RepeatNode, context: Context): PostedRows {
  const given = context.origins?.get(context.path);
  const rowKey = repeat.props.idBy === "key" && repeat.list.rowKey;
  const isOwn = (segment: string): boolean => (repeat.members?.get(segment)?.kind ?? "row") !== "row";
  const posted = [...(context.branch?.below ?? [])]
    .filter(([segment, { isLeaf }]) => !isLeaf && !isOwn(segment))
    .map(([segment]) => segment);
  const [origins, fresh] = rowKey
    ? byKey(repeat, rowKey, given, posted, context)
    : [byIndex(repeat, given, posted, context), []];

  const { length } = defaultRows(repeat);
  if ((given || origins.length > length) && origins.length > context.room) throw overLimit("rows", context.limit);
  const kept = origins.filter((origin) => typeof origin === "number");
  if (kept.some((index) => index >= length) || new Set(kept).size < kept.length) {
    throw new Refusal("The post has rows that the list no longer has.");
  }

  const [usual] = context.adders?.values() ?? [];
  if (!usual && rowKey && kept.length < origins.length) {
    throw new Refusal("The post adds rows to a list that has no AddRow to give them keys.");
  }

  const segments = new Map<number, string>();
  const rows = origins.map((origin, index): PostedRow => {
    if (typeof origin === "number") return origin;
    const segment = fresh[segments.size];
    if (segment !== undefined) segments.set(index, segment);
    const adder = context.adders?.get(origin) ?? usual;
    return { by: adder?.id ?? "", item: adder ? adder.props.newItem?.() : blankItem(repeat, context.store) };
  });
  return { rows, segments };
}
