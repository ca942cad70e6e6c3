// One list of the view, with all that a post says about it.
import type { CommandNode, InputNode, ListCell, NewRow, RepeatNode, Store } from "../core/types.ts";
import type { Layout } from "../post/layout.ts";
import type { PageList, PageRepeat } from "../post/page-rows.ts";
import type { Origin } from "../post/protocol.ts";
import type { SavedList } from "../post/saved-list.ts";

import type { RowFields } from "./read-rows.ts";

/** What is kept from one render to the next. The first render that has a list shows its default rows. */
export interface ListMemory {
  /** In that render, the rows had inputs, and the last row had one that a browser always posts. */
  readonly hadInputs: boolean;
  readonly lastRowPostedText: boolean;
  /** The new rows, by their index in the post. An `AddRow` may make another item on each call. */
  readonly newRows: Map<number, NewRow>;
  /** The hashed item of each `AddRow` in the last render, by client ID, and the properties that differ on each call. */
  readonly samples: Map<string, ReadonlyMap<string, string>>;
  readonly randomProperties: Set<string>;
  /** The hashed keys in the last render, and the indexes of the rows that get another key in each render. */
  keys?: { readonly by: string; readonly hashes: readonly string[] };
  readonly randomKeys: Set<number>;
}

export interface PostedList extends RowFields {
  readonly store: Store;
  readonly list: ListCell;
  readonly saved: SavedList;
  readonly layout: Layout;
  readonly memory: ListMemory;
  /** The list's path in the post. */
  readonly path: string;
  /** The repeat that the post has names for, else the first, and the segments of the rows that those names mention. */
  readonly repeat: RepeatNode;
  readonly named: readonly string[];
  /** The origins of the rows, if the user has added, removed or moved any. */
  readonly given: readonly Origin[] | undefined;
  readonly pageList: PageList | undefined;
  readonly pageRepeat: PageRepeat | undefined;
  /** The `AddRow` commands for the list, by id. */
  readonly adders: ReadonlyMap<string, readonly CommandNode[]>;
  /** The last render had the same rows and values, so whatever differs from it was made up by the view. */
  readonly isSameRender: boolean;
}

/** Whether a browser posts an input even when it is empty. */
export function isAlwaysPosted({ active, field, wantsLabel: isGroup }: InputNode): boolean {
  return active && field.blank === "" && !isGroup && !field.isCustom;
}

export function goesByKey({ props }: RepeatNode): boolean {
  return props.idBy === "key" && !!props.rowKey;
}

/** The indexes that a post's names mention, from low to high. */
export function namedIndexes({ repeat, named }: PostedList): number[] {
  const indexes = goesByKey(repeat) ? [] : named.filter((segment) => /^(0|[1-9]\d*)$/.test(segment)).map(Number);
  return indexes.sort((a, b) => a - b);
}
