// Finding each component of one render in the post. A row may have had another index or key on the user's page, and
// then so had the client IDs and the paths inside it.
import { joinId } from "../core/base/ids.ts";
import { addToGroup, sameItems } from "../core/base/plain-data.ts";
import { closestOfKind, omitsOwnId, segmentOf, settingsOf } from "../core/tree/node.ts";
import type { Cell, CommandNode, ListCell, RepeatNode, RowNode, Store, ViewNode } from "../core/types.ts";
import { isList } from "../core/values/cell.ts";
import { layoutOf, type Layout } from "../post/layout.ts";
import type { PageRepeat } from "../post/page-rows.ts";
import { hashKeys, keySegment } from "../post/row-keys.ts";
import { savedListOf } from "../post/saved-list.ts";
import { isAddRow, repeatOf } from "../repeat/row-commands.ts";
import type { Limits } from "./limits.ts";

import { budgetOf, planRows, type Budget, type Plan } from "./plan-rows.ts";
import { goesByKey, isAlwaysPosted, type ListMemory } from "./posted-list.ts";
import { isUnedited, namedRows, type Branch } from "./posted.ts";
import type { RowFields } from "./read-rows.ts";

/** What stays the same from one render to the next. */
export interface Post extends RowFields {
  readonly top: Branch;
  readonly limits: Limits;
  /** By the list's path in the post. */
  readonly lists: Map<string, ListMemory>;
}

/** A component's client ID on the user's page, and the names that start with it. */
export interface Place {
  readonly id: string;
  readonly branch: Branch | undefined;
}

function addersByList(nodes: readonly ViewNode[]): Map<Cell | undefined, Map<string, CommandNode[]>> {
  const adders = new Map<Cell | undefined, Map<string, CommandNode[]>>();
  for (const node of nodes.filter(isAddRow)) {
    addToGroup(
      cached(adders, repeatOf(node)?.list, () => new Map()),
      node.id,
      node,
    );
  }
  return adders;
}

function cached<K, V>(cache: Map<K, V>, key: K, compute: () => V): V {
  if (!cache.has(key)) cache.set(key, compute());
  return cache.get(key) as V;
}

export class PostedView {
  readonly layout: Layout;
  readonly post: Post;
  readonly #store: Store;
  readonly #isSameRender: boolean;
  readonly #budget: Budget;
  readonly #adders: ReturnType<typeof addersByList>;
  readonly #places = new Map<ViewNode, Place | undefined>();
  readonly #plans = new Map<Cell, Plan | undefined>();
  readonly #isApplied = new Map<Plan, boolean>();
  readonly #isUnedited = new Map<RowNode, boolean>();
  readonly #hashes = new Map<RepeatNode, ReadonlyMap<string, string>>();
  readonly #segments = new Map<RepeatNode, readonly (string | undefined)[]>();

  constructor(store: Store, nodes: readonly ViewNode[], post: Post, isSameRender: boolean) {
    this.#isSameRender = isSameRender;
    this.layout = layoutOf(nodes);
    this.post = post;
    this.#store = store;
    this.#budget = budgetOf(post.limits.rows);
    this.#adders = addersByList(nodes);
  }

  /** `undefined` inside a row that was not on the page, and inside a list that has yet to be rendered with its posted rows. */
  placeOf(node: ViewNode): Place | undefined {
    const scope = this.#placeInside(node.scope);
    const segment = scope && (node.kind === "row" ? this.#segmentOf(node) : segmentOf(node));
    if (!scope || segment === undefined) return undefined;
    return { id: joinId(scope.id, segment, settingsOf(node).separator), branch: scope.branch?.below.get(segment) };
  }

  /** Whether a component is in a saved row that the user has left alone. Another user may have changed that row since. */
  isInUneditedRow(node: ViewNode | undefined): boolean {
    const row = closestOfKind(node, "row");
    if (!row) return false;
    return cached(this.#isUnedited, row, () => {
      const { scope: repeat, item } = row;
      const hashes = cached(this.#hashes, repeat, () => {
        return new Map(this.pageRepeatOf(repeat)?.rows.map(([segment, text]) => [segment, text]));
      });
      const pageHash = repeat.boundCell && !item.added ? hashes.get(this.#segmentOf(row) ?? "") : undefined;
      return isUnedited(this.#placeInside(row)?.branch, pageHash) || this.isInUneditedRow(row.parent);
    });
  }

  /** What the page says of a repeat. */
  pageRepeatOf(repeat: RepeatNode): PageRepeat | undefined {
    const place = this.#placeInside(repeat);
    return place && this.post.page?.repeats.get(place.id);
  }

  /** `undefined` for a list that is not bound, or that `placeOf` finds no repeat of. */
  planOf(list: ListCell): Plan | undefined {
    return cached(this.#plans, list, () => this.#plan(list));
  }

  /** For each index of a repeat's list, the segment that the row was posted under. */
  segmentsOf(repeat: RepeatNode): readonly (string | undefined)[] {
    return cached(this.#segments, repeat, () => (repeat.boundCell ? this.#ofList(repeat) : this.#ofItems(repeat)));
  }

  #placeInside(scope: ViewNode | undefined): Place | undefined {
    if (!scope || (!scope.id && !scope.scope)) return { id: "", branch: this.post.top };
    if (omitsOwnId(scope)) return this.#placeInside(scope.scope);
    return cached(this.#places, scope, () => this.placeOf(scope));
  }

  #segmentOf(row: RowNode): string | undefined {
    const segment = this.segmentsOf(row.scope)[+row.item.key];
    const { origins, page } = this.post;
    const isUnlisted = page ? !this.pageRepeatOf(row.scope) : origins && goesByKey(row.scope);
    if (segment === undefined || !isUnlisted) return segment;
    // The page is one of 0.1.0, or the post has revealed the list. It cannot have had a row whose text is missing.
    const isNamed = this.#placeInside(row.scope)?.branch?.below.has(segment);
    return isNamed || !this.layout.inputsIn(row).some(isAlwaysPosted) ? segment : undefined;
  }

  /** Leaves out the rows that the page has neither listed nor posted. */
  #onPage(repeat: RepeatNode, segments: readonly (string | undefined)[]): readonly (string | undefined)[] {
    const listed = this.pageRepeatOf(repeat)?.rows.map(([segment]) => segment);
    const shown = listed && new Set([...listed, ...namedRows(repeat, this.#placeInside(repeat)?.branch)]);
    return shown ? segments.map((segment) => (shown.has(segment ?? "") ? segment : undefined)) : segments;
  }

  #ofItems(repeat: RepeatNode): readonly (string | undefined)[] {
    const { rowKey } = repeat.props;
    const items = repeat.list.rows.map((row) => row.value);
    const { rows, keys } = this.pageRepeatOf(repeat) ?? {};
    if (goesByKey(repeat))
      return this.#onPage(
        repeat,
        items.map((item) => keySegment(repeat, item)),
      );
    if (!rowKey || !keys) return items.map((_, index) => String(index));
    const segments = new Map(keys.map((key, at) => [key, rows?.[at]?.[0]]));
    return hashKeys(items, rowKey).map((key) => segments.get(key));
  }

  #ofList(repeat: RepeatNode): readonly (string | undefined)[] {
    const plan = this.planOf(repeat.list);
    if (!plan || !this.#hasRowsOf(plan)) return [];
    const { posted, rows, sources } = plan;
    const listed = new Map(this.pageRepeatOf(repeat)?.rows.map(([segment, , index]) => [index, segment]));
    const segments = sources.map((source, at) => {
      const row = rows[at];
      if (!source || !goesByKey(repeat)) return source && String(source.index);
      const item = typeof row === "number" ? posted.saved.items[row] : row?.item;
      return listed.get(source.index) ?? source.segment ?? keySegment(repeat, item);
    });
    return this.#onPage(repeat, segments);
  }

  /** Whether this render has the planned rows. If not, what is inside them has to wait for the next one. */
  #hasRowsOf(plan: Plan): boolean {
    const { list, saved } = plan.posted;
    return cached(this.#isApplied, plan, () =>
      sameItems(
        plan.rows.map((row) => (typeof row === "number" ? saved.rows[row] : row)),
        list.rows.map((row) => row.added ?? row),
      ),
    );
  }

  #pathOf(cell: Cell): string | undefined {
    const { parent, key } = cell;
    if (!parent) return cell === this.#store.root ? "" : undefined;
    const above = this.#pathOf(parent);
    const plan = isList(parent) && typeof key === "number" ? this.planOf(parent) : undefined;
    const postedKey = !plan ? key : this.#hasRowsOf(plan) ? plan.sources[+key]?.index : undefined;
    return above === undefined || postedKey === undefined ? undefined : joinId(above, String(postedKey), ".");
  }

  #remember(repeat: RepeatNode): ListMemory {
    const inputs = this.layout.rowsOf(repeat).map((row) => this.layout.inputsIn(row));
    return {
      hadInputs: inputs.flat().some(({ active }) => active),
      lastRowPostedText: !!inputs.at(-1)?.some(isAlwaysPosted),
      newRows: new Map(),
      samples: new Map(),
      randomProperties: new Set(),
      randomKeys: new Set(),
    };
  }

  #plan(list: ListCell): Plan | undefined {
    const { layout, post } = this;
    const repeats = layout.repeatsOf(list).filter((repeat) => this.#placeInside(repeat));
    const repeat = repeats.find((candidate) => this.#placeInside(candidate)?.branch) ?? repeats[0];
    const path = repeat && this.#pathOf(list);
    if (!repeat || path === undefined) return undefined;
    const { origins, page } = post;
    const posted = {
      store: this.#store,
      list,
      saved: savedListOf(this.#store, list),
      layout,
      memory: cached(post.lists, path, () => this.#remember(repeat)),
      path,
      repeat,
      named: namedRows(repeat, this.#placeInside(repeat)?.branch),
      origins,
      page,
      given: page?.lists.get(path)?.origins ?? origins?.get(path),
      pageList: page?.lists.get(path),
      pageRepeat: this.pageRepeatOf(repeat),
      adders: this.#adders.get(list) ?? new Map(),
      isSameRender: this.#isSameRender,
    };
    return planRows(posted, this.#budget);
  }
}
