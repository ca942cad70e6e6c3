// What a page tells the server about its rows, so that an edit reaches its record after the data has changed.
import { withLineFeeds } from "../core/base/line-breaks.ts";
import { isBranch, readKey } from "../core/base/plain-data.ts";
import type { Origin } from "./protocol.ts";
import { hash, textOf } from "./row-keys.ts";

/** The name of the field that holds a `PageRows` as JSON. */
export function keysFieldName(formId: string): string {
  return `${formId}--keys`;
}

/** A list in the form's values. Its indexes are those of the post, except in `keys` and `own`. */
export interface PageList {
  readonly path: string;
  /** The hashed keys of the rows as the server gave them. A list inside a new row has none. */
  readonly keys?: readonly string[] | undefined;
  /** Without a `rowKey`, the properties that `keys` are made of. */
  readonly by?: readonly string[] | undefined;
  /**
   * Set if row edits may have been saved, and the page has had no data since. The list must then be just as `keys` says.
   * The page does not know the keys that the server gave to its new rows, so it describes those by other properties.
   */
  readonly own?:
    { readonly by: readonly string[]; readonly rows: readonly (readonly [index: number, key: string])[] } | undefined;
  /** Takes the place of the origins in the other hidden field, if code has moved items from one row to another. */
  readonly origins?: readonly Origin[] | undefined;
  /** The rows from an `AddRow`. The server makes their items again, and has to arrive at the same. */
  readonly added?: readonly AddedRow[] | undefined;
  /** The rows that have edits but are off screen, and whose text cannot be posted. */
  readonly unsent?: readonly number[] | undefined;
  /** The rows that a refetch has found deleted, and that the form has kept for their edits. */
  readonly deleted?: readonly number[] | undefined;
  /** The rows that hold a record from elsewhere, with values that no input would post. */
  readonly foreign?: readonly number[] | undefined;
}

export interface AddedRow {
  readonly index: number;
  /** The `hashProperty` of each property of the new item that has no input. */
  readonly hashes: readonly (readonly [property: string, hash: string])[];
  readonly isRemade?: boolean | undefined;
}

export function hashProperty(item: unknown, property: string): string {
  return hash(textOf(readKey(item, property)));
}

/**
 * A row on screen: its segment of the client IDs, the hash of its unedited text, and its index if the segment does not
 * tell. The hash is empty for a row that is known to be edited.
 */
export type PageRow = readonly [segment: string, text: string, index?: number];

export interface PageRepeat {
  readonly id: string;
  readonly rows: readonly PageRow[];
  /** For a repeat over `items`, the hashed key of each of `rows`. */
  readonly keys?: readonly string[] | undefined;
}

export interface PageRows {
  readonly lists: readonly PageList[];
  readonly repeats: readonly PageRepeat[];
  /** The fields of the edited rows that are off screen, which have no elements to post them. */
  readonly offScreen?: readonly (readonly [name: string, text: string])[] | undefined;
  /** The ids of the inputs whose text a message must not repeat. */
  readonly secrets: readonly string[];
  /** See `hashOtherLists`. */
  readonly others: string;
  /** Only from a mounted form. It comes back in the state, so that the answers to two equal posts differ. */
  readonly submits?: number | undefined;
}

/** A hash of what a row's inputs post, each under its name inside the row. It tells whether the user has edited the row. */
export function hashTexts(texts: readonly (readonly [name: string, text: string])[]): string {
  // Browsers change line breaks, and an input without text may or may not be posted.
  const lines = texts.flatMap(([name, text]) => (text ? JSON.stringify([name, withLineFeeds(text)]) : []));
  return hash(lines.sort().join("\n"));
}

/**
 * One hash of all lists that the page does not describe. Streamed HTML is complete before the repeats behind a Suspense
 * boundary are known. Their rows are matched by position, but only while this hash is the same.
 */
export function hashOtherLists(values: unknown, described: readonly PageList[]): string {
  const patterns = new Set(described.map(({ path }) => patternOf(path)));
  function outline(value: unknown, path: string): string {
    if (!isBranch(value)) return "";
    const below = (key: string): string => (path ? `${path}.${key}` : key);
    if (!Array.isArray(value)) {
      return Object.keys(value)
        .sort()
        .reduce((text, key) => text + outline(value[key], below(key)), "");
    }
    return patterns.has(patternOf(path)) ? value.map((item) => outline(item, below("0"))).join("") : textOf(value);
  }
  return hash(outline(values, ""));
}

/** A path with its indexes left out. */
export function patternOf(path: string): string {
  return path.replace(/\.\d+(?=\.|$)/g, ".*");
}
