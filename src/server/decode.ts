// Finding the view that a post belongs to. Posted values decide what is rendered, and what is rendered decides which
// posted values count, so the view is rendered, from its default values on, until the two agree.
import { all, attempt } from "../core/base/maybe.ts";
import { equal } from "../core/base/plain-data.ts";
import { clientIdOf, collect, isActiveInput, settingsOf } from "../core/tree/node.ts";
import type { CommandNode, FormNode, ViewNode } from "../core/types.ts";
import { boundPathOf } from "../core/values/cell.ts";
import type { PostedEdit, PostedState } from "../post/state.ts";
import type { Fields } from "./body.ts";
import { chooseForm, isControl } from "./choose-form.ts";
import { decodeInput, type Conversions } from "./decode-input.ts";
import type { Limits } from "./limits.ts";
import { findMismatch, newRowsToRead, type Mismatch } from "./mismatch.ts";
import { isAlwaysPosted } from "./posted-list.ts";
import { PostedView, type Post } from "./posted-view.ts";
import { arrange } from "./posted.ts";
import { commandsNaming, pressedCommand, pressedCommands } from "./pressed.ts";
import { readRowFields, withOffScreen } from "./read-rows.ts";
import { Refusal } from "./refusal.ts";
import type { Rendered, Renderer } from "./render.tsx";
import { createWorkLimit } from "./work-limit.ts";

export interface Decoded {
  readonly form: FormNode;
  readonly view: PostedView;
  /** The command that was pressed, if one was. */
  readonly command: CommandNode | undefined;
  /** The commands that belong to the form by their `form` attribute. */
  readonly outside: readonly CommandNode[];
  readonly mismatch: Mismatch | undefined;
}

/** The lists whose rows are not the default ones, outer ones first. */
function decodeLists(view: PostedView): PostedState["rows"] {
  const lists = view.layout.lists.flatMap((list) => {
    const { rows, posted } = view.planOf(list) ?? {};
    if (!rows || !posted) return [];
    const isDefault = rows.length === posted.saved.rows.length && rows.every((row, index) => row === index);
    return isDefault ? [] : [[boundPathOf(posted.repeat) ?? "", rows] as const];
  });
  return lists.sort(([a], [b]) => a.length - b.length);
}

/**
 * What the post does to the inputs and lists that were rendered. An input keeps its value if it was not on the page,
 * or is in a row that the user has not edited.
 * `refusal` counts only in the last render: an entry that does not fit its input may fit the one that takes its place.
 */
async function decodeOnce(
  nodes: readonly ViewNode[],
  view: PostedView,
  conversions: Conversions,
): Promise<{ next: PostedState; refusal: Refusal | undefined }> {
  const rows = decodeLists(view);
  const inputs = nodes.filter(isActiveInput);
  let refusal: Refusal | undefined;
  const defer = (error: unknown): undefined => {
    if (!(error instanceof Refusal)) throw error;
    refusal ??= error;
    return undefined;
  };
  const decoded = await all(
    inputs.map((node) => {
      const place = view.isInUneditedRow(node) ? undefined : view.placeOf(node);
      const entries = place?.branch?.entries;
      // A browser would have posted such an input, so the page had it hidden or disabled.
      if (!place || (!entries && view.post.page && isAlwaysPosted(node))) return undefined;
      return attempt(() => decodeInput(node, entries ?? [], conversions, place.id), defer);
    }),
  );
  const editsOf = (isBound: boolean): PostedEdit[] =>
    inputs.flatMap((node, index) => (isBound === (boundPathOf(node) !== undefined) && decoded[index]) || []);
  return { next: { rows, edits: editsOf(true), unbound: editsOf(false) }, refusal };
}

/** What two renders are compared by. It leaves out the values, since a converter may make a new object each time. */
function outline({ rows, edits, unbound }: PostedState): unknown {
  return [rows, [...edits, ...unbound].map(({ at, by, raw, fault }) => [at, by, raw, !fault])];
}

function isPosted(view: PostedView, node: ViewNode): boolean {
  return isControl(node) && !!view.placeOf(node)?.branch?.entries;
}

/** A name that no input has must not be enough to add a row. */
function checkImpliedRows(view: PostedView): void {
  for (const list of view.layout.lists) {
    const { posted, sources } = view.planOf(list) ?? {};
    for (const row of posted ? view.layout.rowsOf(posted.repeat) : []) {
      if (!sources?.[+row.item.key]?.isImplied || collect(row, (node) => isPosted(view, node)).length) continue;
      throw new Refusal("The post adds a row, but names none of its inputs.");
    }
  }
}

interface Agreed {
  readonly form: FormNode;
  readonly nodes: readonly ViewNode[];
  readonly view: PostedView;
  readonly rendered: Rendered;
  readonly shown: PostedState;
}

export async function decode(render: Renderer, fields: Fields, limits: Limits, wanted?: string): Promise<Decoded> {
  const initial = await render();
  const first = chooseForm(initial.nodes, fields, wanted);
  const key = initial.keys.get(first.store);
  const rowFields = readRowFields(fields, clientIdOf(first), limits);
  const post: Post = {
    ...rowFields,
    top: arrange(withOffScreen(fields, rowFields.page), settingsOf(first).separator, limits.depth),
    limits,
    lists: new Map(),
  };
  const conversions: Conversions = new Map();
  const countWork = createWorkLimit(fields);
  let namesForm = !!post.origins;

  async function agree(start: Rendered, from: PostedState, isSameRender = false): Promise<Agreed> {
    let [rendered, shown] = [start, from];
    let earlier: unknown;
    // Each level of the view may take one render for its rows and one for its values.
    for (let renders = 0; renders < 2 * limits.depth + 2; renders++) {
      const { keys } = rendered;
      const nodes = rendered.nodes.filter((node) => node.store && keys.get(node.store) === key);
      const form = nodes.find((node) => node.kind === "form");
      if (!form) throw new Refusal("The view does not render its form for the posted values.");
      countWork(nodes);
      const view = new PostedView(form.store, nodes, post, isSameRender && !renders);
      const { next, refusal } = await decodeOnce(nodes, view, conversions);
      namesForm ||= nodes.some((node) => isPosted(view, node));
      const found = outline(next);
      if (equal(found, outline(shown))) {
        if (refusal) throw refusal;
        return { form, nodes, view, rendered, shown };
      }
      if (equal(found, earlier)) break;
      // Remember an outline at each power of two, which finds a cycle of any length (Brent's algorithm).
      if (!(renders & (renders - 1))) earlier = found;
      shown = { ...next, rowsToRead: from.rowsToRead };
      rendered = await render(key, shown);
    }
    throw new Refusal("The posted values keep changing which inputs the view renders.");
  }

  let agreed = await agree(initial, { rows: [], edits: [], unbound: [] });
  async function readRows(added: ReadonlyMap<string, readonly number[]> = new Map()): Promise<void> {
    if (!added.size) return;
    const shown = { ...agreed.shown, rowsToRead: new Map([...(agreed.shown.rowsToRead ?? []), ...added]) };
    agreed = await agree(await render(key, shown), shown);
  }

  await readRows(newRowsToRead(agreed.view));
  let mismatch = findMismatch(agreed.view, agreed.nodes);
  const hasRemadeRows = agreed.view.layout.lists.some((list) => agreed.view.planOf(list)?.remade.size);
  if (hasRemadeRows || (mismatch?.isStale && post.page && agreed.rendered === initial)) {
    // Only another render can show that the view makes up the keys or values that differ, perhaps from the clock.
    if (hasRemadeRows) await new Promise((resolve) => setTimeout(resolve, 2));
    agreed = await agree(await render(key, agreed.shown), agreed.shown, true);
    mismatch = findMismatch(agreed.view, agreed.nodes);
  }
  // The text of the rows on another page has to get into the state, which takes their inputs.
  await readRows(mismatch?.rowsToRead);

  const { form, nodes, view, rendered } = agreed;
  const outside = commandsNaming(form, rendered.nodes);
  if (mismatch?.isStale)
    return { form, view, outside, mismatch, command: pressedCommands([...nodes, ...outside], view)[0] };
  const command = pressedCommand([...nodes, ...outside], fields, view);
  // A form whose inputs are all unrendered has no names to match, and no values to blank.
  namesForm ||= ![...initial.nodes, ...nodes].some(isActiveInput) && !!view.placeOf(form)?.branch;
  if (!namesForm && !command) throw new Refusal("The post names nothing of the form.");
  checkImpliedRows(view);
  return { form, view, outside, mismatch, command };
}
