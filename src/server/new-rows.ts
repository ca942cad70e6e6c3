// Making the items of a post's new rows. They come from the view's own `AddRow`s, never from anything that the browser
// sent. An `AddRow`'s value may depend on the form's values or on its row, so the page's hashes choose among them.
import { isBranch, keysOf } from "../core/base/plain-data.ts";
import { clientIdOf } from "../core/tree/node.ts";
import type { CommandNode, NewRow } from "../core/types.ts";
import { shapeOf } from "../core/values/schema-at.ts";
import { hashProperty, type AddedRow } from "../post/page-rows.ts";
import type { RowInPost } from "./list-rows.ts";
import { goesByKey, type PostedList } from "./posted-list.ts";
import { Refusal } from "./refusal.ts";

/** A list may have an `AddRow` in each row. Past this many comparisons, new rows take the first. */
const MAX_COMPARISONS = 200_000;

function blankItem({ store, list, saved }: PostedList): unknown {
  const type = shapeOf(store, list)?.child(0)?.hints.type;
  const [sample] = saved.items;
  if (type ? type === "array" : Array.isArray(sample)) return [];
  return (type ? type === "object" : !saved.items.length || isBranch(sample)) ? {} : undefined;
}

function firstRow(posted: PostedList, { origin }: RowInPost): NewRow {
  const { adders, repeat } = posted;
  const adder = adders.get(String(origin))?.[0] ?? adders.values().next().value?.[0];
  if (adder) return { by: adder.id, item: adder.props.newItem?.() };
  if (goesByKey(repeat)) throw new Refusal("The post adds rows to a list that has no AddRow to give them keys.");
  return { by: "", item: blankItem(posted) };
}

function hashesOf(item: unknown): Map<string, string> {
  return new Map(keysOf(item).map((property) => [property, hashProperty(item, property)]));
}

/** How many properties of the page's item another item has different. */
function countDifferences(
  hashes: ReadonlyMap<string, string>,
  { hashes: wanted }: AddedRow,
  { memory }: PostedList,
): number {
  return wanted.filter(([key, hash]) => hashes.get(key) !== hash && !memory.randomProperties.has(key)).length;
}

/** The hashes of an `AddRow`'s item. Notes the properties that it makes up each time, such as a key or a time. */
function sample({ memory, isSameRender }: PostedList, adder: CommandNode): Map<string, string> {
  const hashes = hashesOf(adder.props.newItem?.());
  const earlier = isSameRender ? memory.samples.get(clientIdOf(adder)) : undefined;
  for (const other of [hashesOf(adder.props.newItem?.()), earlier ?? hashes]) {
    for (const [key, hash] of hashes) if (other.get(key) !== hash) memory.randomProperties.add(key);
  }
  memory.samples.set(clientIdOf(adder), hashes);
  return hashes;
}

export interface NewRows {
  make(row: RowInPost): NewRow;
  /** The rows that have another item than on the page, unless the user has been told so. */
  readonly remade: Set<NewRow>;
}

export function createNewRows(posted: PostedList): NewRows {
  const { adders, memory, pageList } = posted;
  const onPage = new Map(pageList?.added?.map((added) => [added.index, added]));
  const samples = new Map<CommandNode, Map<string, string>>();
  const remade = new Set<NewRow>();
  let comparisons = 0;

  function bestMatch(row: NewRow, origin: string, wanted: AddedRow): { row: NewRow; missing: number } {
    const own = hashesOf(row.item);
    let best: CommandNode | undefined;
    let least = Infinity;
    for (const adder of countDifferences(own, wanted, posted) ? (adders.get(origin) ?? []) : []) {
      if ((comparisons += wanted.hashes.length) > MAX_COMPARISONS) break;
      const hashes = samples.get(adder) ?? sample(posted, adder);
      samples.set(adder, hashes);
      const missing = countDifferences(hashes, wanted, posted);
      if (missing < least) [best, least] = [adder, missing];
    }
    const missing = countDifferences(own, wanted, posted);
    if (!best || missing <= least) return { row, missing };
    return { row: { by: best.id, item: best.props.newItem?.() }, missing: least };
  }

  function make(source: RowInPost): NewRow {
    const wanted = onPage.get(source.index);
    const earlier = memory.newRows.get(source.index) ?? firstRow(posted, source);
    const { row, missing } = wanted ? bestMatch(earlier, String(source.origin), wanted) : { row: earlier, missing: 0 };
    const made = !!missing === !!row.isRemade ? row : { ...row, isRemade: !!missing };
    if (missing && !wanted?.isRemade) remade.add(made);
    memory.newRows.set(source.index, made);
    return made;
  }
  return { make, remade };
}
