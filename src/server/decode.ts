// Finding the view that a post belongs to. Posted values decide what is rendered, and what is rendered decides which
// posted values count, so the view is rendered, from its default values on, until the two agree.

import { all } from "../core/base/maybe.ts";
import { equal } from "../core/base/plain-data.ts";
import { tieToForm } from "../core/lifecycle/commands.ts";
import { clientIdOf, closest, isActiveInput, settingsOf } from "../core/tree/node.ts";
import type { Cell, CommandNode, FormNode, ViewNode } from "../core/types.ts";
import { boundPathOf } from "../core/values/cell.ts";
import { PRESSED, rowsFieldName } from "../post/protocol.ts";
import type { PostedEdit, PostedState } from "../post/state.ts";
import { isAddRow, repeatOf } from "../repeat/row-commands.ts";
import type { Fields } from "./body.ts";
import { decodeInput, type Conversions } from "./decode-input.ts";
import { decodeRows, defaultRows, readOrigins, type Origins, type PostedRows } from "./decode-rows.ts";
import type { Limits } from "./limits.ts";
import { arrange, branchFinder, type Branch } from "./posted.ts";
import { overLimit, Refusal } from "./refusal.ts";
import type { Renderer } from "./render.tsx";

export interface Decoded {
  readonly form: FormNode;
  /** The command that was pressed, if one was. */
  readonly command: CommandNode | undefined;
  /** The commands that belong to the form by their `form` attribute. */
  readonly outside: readonly CommandNode[];
}

/** What stays the same from one render to the next. */
interface Post {
  readonly top: Branch;
  readonly origins: Origins;
  readonly limits: Limits;
  readonly conversions: Conversions;
  /** Each list's rows are worked out once, so that new ones keep their items. */
  readonly lists: Map<string, PostedRows>;
}

type Finder = (node: ViewNode) => Branch | undefined;

function chooseForm(nodes: readonly ViewNode[], fields: Fields, wanted: string | undefined): FormNode {
  const forms = nodes
    .filter((node) => node.kind === "form")
    .filter((form) => wanted === undefined || clientIdOf(form) === wanted);
  const [first] = forms;
  if (!first) throw new Error(`Facetry: the view given to processPost renders no Form${wanted ? ` "${wanted}"` : ""}.`);

  const names = [...fields.keys()];
  const { separator } = settingsOf(first);
  const formOfNode = (node: ViewNode): FormNode | undefined => forms.find((form) => form === node.store?.form);
  const isPosted = (node: ViewNode): boolean => /input|command/.test(node.kind) && fields.has(clientIdOf(node));
  const posted = nodes.find((node) => formOfNode(node) && isPosted(node));
  const form =
    forms.find((candidate) => fields.has(rowsFieldName(clientIdOf(candidate)))) ??
    (posted && formOfNode(posted)) ??
    forms.find((candidate) => names.some((name) => name.startsWith(clientIdOf(candidate) + separator)));
  if (form) return form;
  if (forms.length === 1 && (wanted !== undefined || !names.some((name) => name.endsWith("--rows")))) return first;
  throw new Refusal("The post is for none of the view's forms.");
}

function finderFor({ top, lists }: Post): Finder {
  return branchFinder(top, ({ item, scope: repeat }) => {
    const path = repeat.props.idBy === "key" ? boundPathOf(repeat) : undefined;
    return path === undefined ? undefined : lists.get(path)?.segments.get(+item.key);
  });
}

function decodeLists(
  nodes: readonly ViewNode[],
  post: Post,
  shown: PostedState,
): { rows: PostedState["rows"]; isPending(node: ViewNode): boolean } {
  const find = finderFor(post);
  const applied = new Set(shown.rows.map(([path]) => path));
  const adders = new Map<Cell | undefined, Map<string, CommandNode>>();
  for (const node of nodes.filter(isAddRow)) {
    const list = repeatOf(node)?.list;
    const byId = adders.get(list) ?? new Map<string, CommandNode>();
    if (!byId.has(node.id)) adders.set(list, byId.set(node.id, node));
  }

  // The lists that were not rendered with their posted rows. What is inside them has to wait for the next render.
  const pending = new Set<Cell>();
  const isPending = (node: ViewNode): boolean =>
    pending.size > 0 && !!closest(node, (row) => row.kind === "row" && pending.has(row.scope.list));
  const rows = new Map<string, PostedRows["rows"]>();
  let room = post.limits.rows;
  for (const repeat of nodes.filter((node) => node.kind === "repeat")) {
    const { store, list } = repeat;
    const path = isPending(repeat) ? undefined : boundPathOf(repeat);
    if (!store || path === undefined || rows.has(path)) continue;
    const context = {
      store,
      path,
      branch: find(repeat),
      origins: post.origins,
      adders: adders.get(list),
      room,
      limit: post.limits.rows,
    };
    const posted = post.lists.get(path) ?? decodeRows(repeat, context);
    const isDefault =
      posted.rows.length === defaultRows(repeat).length && posted.rows.every((row, index) => row === index);
    if (isDefault) continue;
    post.lists.set(path, posted);
    rows.set(path, posted.rows);
    // Check the limit again: an earlier render may have accepted these rows before the lists ahead had theirs.
    if ((room -= posted.rows.length) < 0) throw overLimit("rows", post.limits.rows);
    if (!applied.has(path)) pending.add(list);
  }
  return { rows: [...rows].sort(([a], [b]) => a.length - b.length), isPending };
}

/** What the post does to the inputs and lists that were rendered. */
async function decodeOnce(nodes: readonly ViewNode[], post: Post, shown: PostedState): Promise<PostedState> {
  const { rows, isPending } = decodeLists(nodes, post, shown);
  const find = finderFor(post);
  const inputs = nodes.filter(isActiveInput).filter((node) => !isPending(node));
  const decoded = await all(inputs.map((node) => decodeInput(node, find(node)?.entries ?? [], post.conversions)));
  const editsOf = (isBound: boolean): PostedEdit[] =>
    inputs.flatMap((node, index) => (isBound === (boundPathOf(node) !== undefined) && decoded[index]) || []);
  return { rows, edits: editsOf(true), unbound: editsOf(false) };
}

/** What two renders are compared by. It leaves out the values, since a converter may make a new object each time. */
function outline({ rows, edits, unbound }: PostedState): unknown {
  return [rows.map(([path]) => path), [...edits, ...unbound].map(({ at, by, raw, fault }) => [at, by, raw, !fault])];
}

function pressedCommand(nodes: readonly ViewNode[], fields: Fields, find: Finder): CommandNode | undefined {
  const pressed = nodes.filter((node) => node.kind === "command").filter((node) => find(node)?.entries);
  const typed = new Set(nodes.filter((node) => node.kind === "input").map((node) => find(node)?.entries));
  const claims = [...fields.values()].filter((entries) => entries.includes(PRESSED) && !typed.has(entries));
  if (pressed.length > 1) throw new Refusal("The post presses more than one command.");
  const [command] = pressed;
  // Taking such a post for a plain submit would save when the user asked for something else.
  if (command ? command.props.disabled || command.inDisabledFieldset : claims.length) {
    throw new Refusal("The post presses a command that the view does not offer.");
  }
  return command;
}

/** Finds the commands outside a form that name it in their `form` attribute, and ties them to it as a browser would. */
function commandsNaming(form: FormNode, nodes: readonly ViewNode[]): CommandNode[] {
  const commands = nodes
    .filter((node) => node.kind === "command")
    .filter((node) => node.store !== form.store && node.props.form === clientIdOf(form));
  for (const command of commands) tieToForm(command, form);
  return commands;
}

export async function decode(render: Renderer, fields: Fields, limits: Limits, wanted?: string): Promise<Decoded> {
  let rendered = await render();
  const first = chooseForm(rendered.nodes, fields, wanted);
  const key = rendered.keys.get(first.store);
  const post: Post = {
    top: arrange(fields, settingsOf(first).separator, limits.depth),
    origins: readOrigins(fields.get(rowsFieldName(clientIdOf(first)))?.[0], limits),
    limits,
    conversions: new Map(),
    lists: new Map(),
  };

  let shown: PostedState = { rows: [], edits: [], unbound: [] };
  let earlier: unknown;
  // Each level of the view may take one render for its rows and one for its values.
  for (let renders = 0; renders < 2 * limits.depth + 2; renders++) {
    const { keys } = rendered;
    const nodes = rendered.nodes.filter((node) => node.store && keys.get(node.store) === key);
    const form = nodes.find((node) => node.kind === "form");
    if (!form) throw new Refusal("The view does not render its form for the posted values.");
    const next = await decodeOnce(nodes, post, shown);
    const found = outline(next);
    if (equal(found, outline(shown))) {
      const outside = commandsNaming(form, rendered.nodes);
      return { form, outside, command: pressedCommand([...nodes, ...outside], fields, finderFor(post)) };
    }
    if (equal(found, earlier)) break;
    // Remember an outline at each power of two, which finds a cycle of any length (Brent's algorithm).
    if (!(renders & (renders - 1))) earlier = found;
    rendered = await render(key, (shown = next));
  }
  throw new Refusal("The posted values keep changing which inputs the view renders.");
}
