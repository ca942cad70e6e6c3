// Which of a list's current rows each row of the user's page stands for.
import { sameItems } from "../core/base/plain-data.ts";
import type { RowKey } from "../core/types.ts";
import { hashOtherLists, patternOf, type PageList } from "../post/page-rows.ts";
import { countKeys, hash, hashKeys, ID_PROPERTIES, keyFrom, matchKeys } from "../post/row-keys.ts";
import { namedIndexes, type PostedList } from "./posted-list.ts";
import { malformedRows, type Page } from "./read-rows.ts";

export interface Match {
  /** For each row that the server gave the page, its index now. `undefined` if not even their number is known. */
  readonly indexes: readonly (number | undefined)[] | undefined;
  /** The list is as the page had it. */
  readonly isSame: boolean;
  /** It is not, and no `rowKey` vouches for `indexes`. They will do to show the user's text, but not to save it. */
  readonly isDoubtful: boolean;
}

const UNKNOWN: Match = { indexes: undefined, isSame: false, isDoubtful: true };

function byPosition({ saved }: PostedList): Match {
  return { indexes: [...saved.rows.keys()], isSame: true, isDoubtful: false };
}

/** A key of the properties that the page names. It must not name others than it shows, or it could test guesses at them. */
function allowedKey({ layout, list }: PostedList, properties: readonly string[]): RowKey {
  const allowed = new Set([...ID_PROPERTIES, ...[...layout.shownRowsOf(list).values()].flatMap((shown) => [...shown])]);
  return properties.every((property) => allowed.has(property)) ? keyFrom([...new Set(properties)]) : undefined;
}

/** Gives the rows that the page has added and saved the keys that the page has for them. */
function withOwnKeys(posted: PostedList, current: readonly string[], { keys, own }: PageList): string[] {
  const keyOf = own && allowedKey(posted, own.by);
  const ownRows = new Map(own?.rows);
  const isOwn = (index: number): boolean =>
    ownRows.has(index) && (!keyOf || ownRows.get(index) === hash(String(keyOf(posted.saved.items[index]))));
  return current.map((key, index) => (isOwn(index) && keys?.[index]) || key);
}

/**
 * A view may make up the keys of default rows as it renders. Such a row has another key in each render, and none of them
 * is the page's, so it gets the page's key for its place. Data that is sorted or cut between renders shows no such sign.
 */
function withSteadyKeys({ memory }: PostedList, current: readonly string[], { keys = [], by }: PageList): string[] {
  const earlier = memory.keys?.by === String(by) ? memory.keys.hashes : [];
  memory.keys = { by: String(by), hashes: current };
  if (earlier.length === current.length && !sameItems(earlier, current)) {
    const counts = countKeys([...keys, ...earlier, ...current]);
    for (const [index, key] of current.entries()) {
      if ([key, earlier[index], keys[index]].every((each) => counts.get(each ?? "") === 1))
        memory.randomKeys.add(index);
    }
  }
  return current.map(
    (key, index) => (keys.length === current.length && memory.randomKeys.has(index) && keys[index]) || key,
  );
}

function byKeys(posted: PostedList, pageList: PageList, keys: readonly string[]): Match {
  const { saved, layout, list, given } = posted;
  const { by, own } = pageList;
  if (given?.some((origin) => typeof origin === "number" && origin >= keys.length)) throw malformedRows();
  const rowKey = by ? allowedKey(posted, by) : layout.rowKeyOf(list);
  if (!rowKey) return keys.length === saved.rows.length ? byPosition(posted) : UNKNOWN;
  const current = withSteadyKeys(posted, hashKeys(saved.items, rowKey), pageList);
  const currentKeys = own ? withOwnKeys(posted, current, pageList) : current;
  const isSame = sameItems(keys, currentKeys);
  return { indexes: matchKeys(keys, currentKeys), isSame, isDoubtful: !isSame && !!(by ?? own) };
}

/** What a page says of the lists that it does not describe. It is worked out once, since a post may have thousands. */
const otherLists = new WeakMap<Page, { described: ReadonlySet<string>; areUnchanged: boolean }>();

/** For a list that a page has rendered too late to describe it. */
function isUnchanged({ store, path }: PostedList, page: Page): boolean {
  let others = otherLists.get(page);
  if (!others) {
    const lists = [...page.lists.values()];
    const described = new Set(lists.map((list) => patternOf(list.path)));
    others = { described, areUnchanged: page.others === hashOtherLists(store.saved.values, lists) };
    otherLists.set(page, others);
  }
  return others.areUnchanged && !others.described.has(patternOf(path));
}

/** A page of 0.1.0 has no keys, but its names and origins may show that it had another number of rows. */
function hasOtherLength(posted: PostedList): boolean {
  const { saved, given, repeat, memory } = posted;
  const { length } = saved.rows;
  if (given) return given.some((origin) => typeof origin === "number" && origin >= length);
  const count = (namedIndexes(posted).at(-1) ?? -1) + 1;
  // Names for an empty list without keys cannot reach a wrong record.
  if (count > length) return length > 0 || !!repeat.props.rowKey;
  return count > 0 && count < length && !repeat.showRow && memory.lastRowPostedText;
}

export function matchRows(posted: PostedList): Match {
  const { origins, page, pageList, given, named, saved } = posted;
  if (pageList?.keys && !saved.isInNewRow) return byKeys(posted, pageList, pageList.keys);
  if (!origins || saved.isInNewRow || !(given ?? named.length)) return byPosition(posted);
  if (page && !isUnchanged(posted, page)) return UNKNOWN;
  if (page || !hasOtherLength(posted)) return byPosition(posted);
  // Origins that fit neither the list nor any name were not written by a page.
  if (!named.length) throw malformedRows();
  return UNKNOWN;
}
