// Finding the view that a post belongs to. Posted values decide what is rendered, and what is rendered decides which
// posted values count, so the view is rendered, from its default values on, until the two agree.
import type { ReactNode } from "react";
import { pathOf } from "../core/cell.ts";
import { all } from "../core/maybe.ts";
import { misuseError } from "../core/misuse.ts";
import { clientIdOf, closest, settingsOf } from "../core/node.ts";
import { repeatOf } from "../core/row-commands.ts";
import { isInput } from "../core/rule-at.ts";
import type { Cell, Node } from "../core/types.ts";
import { equal } from "../core/values.ts";
import { PRESSED, rowsFieldName } from "../post/protocol.ts";
import type { Seed, SeedEdit } from "../post/state.ts";
import type { Fields } from "./body.ts";
import { decodeInput, type Conversions } from "./decode-input.ts";
import { decodeRows, defaultRows, readOrigins, type Origins, type PostedRows } from "./decode-rows.ts";
import type { Limits } from "./limits.ts";
import { arrange, branchFinder, type Branch } from "./posted.ts";
import { overLimit, Refusal } from "./refusal.ts";
import { renderView } from "./render.tsx";

export interface Decoded {
  readonly form: Node;
  /** The command that was pressed, if one was. */
  readonly command: Node | undefined;
  /** The commands that belong to the form by their `form` attribute. */
  readonly outside: readonly Node[];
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

type Finder = (node: Node) => Branch | undefined;

function chooseForm(nodes: readonly Node[], fields: Fields, wanted: string | undefined): Node {
  const forms = nodes.filter((node) => node.kind === "form" && (wanted === undefined || clientIdOf(node) === wanted));
  if (!forms.length) throw misuseError(`the view given to processPost renders no Form${wanted ? ` "${wanted}"` : ""}.`);
  const isPosted = (node: Node): boolean => /input|command/.test(node.kind) && fields.has(clientIdOf(node));
  const { separator } = settingsOf(forms[0]!);
  const form =
    forms.find((candidate) => fields.has(rowsFieldName(clientIdOf(candidate)))) ??
    nodes.find((node) => forms.includes(node.store?.form as Node) && isPosted(node))?.store!.form ??
    forms.find((candidate) => [...fields.keys()].some((name) => name.startsWith(clientIdOf(candidate) + separator)));
  if (form) return form;
  if (forms.length === 1 && (wanted !== undefined || ![...fields.keys()].some((name) => name.endsWith("--rows"))))
    return forms[0]!;
  throw new Refusal("The post is for none of the view's forms.");
}

function finderFor({ top, lists }: Post): Finder {
  return branchFinder(top, ({ store, bound, data, scope }) =>
    bound && scope!.props.idBy === "key"
      ? lists.get(pathOf(store!, data!.parent!)!)?.segments.get(+data!.key)
      : undefined,
  );
}

function decodeLists(
  nodes: readonly Node[],
  post: Post,
  shown: Seed,
): { rows: Seed["rows"]; isPending(node: Node): boolean } {
  const find = finderFor(post);
  const planted = new Set(shown.rows.map(([path]) => path));
  const adders = new Map<Cell | undefined, Map<string, Node>>();
  for (const node of nodes.filter(({ props }) => props.newItem)) {
    const list = repeatOf(node)?.cell;
    const byId = adders.get(list) ?? new Map<string, Node>();
    if (!byId.has(node.id)) adders.set(list, byId.set(node.id, node));
  }

  // A list that was not rendered with its posted rows: what is inside it has to wait for the next render.
  const pending = new Set<Cell | undefined>();
  const isPending = (node: Node): boolean =>
    pending.size > 0 && !!closest(node, (row) => row.kind === "row" && pending.has(row.data!.parent));
  const rows = new Map<string, PostedRows["rows"]>();
  let room = post.limits.rows;
  for (const repeat of nodes) {
    const path =
      repeat.kind === "repeat" && repeat.bound && !isPending(repeat) ? pathOf(repeat.store!, repeat.cell!) : undefined;
    if (path === undefined || rows.has(path)) continue;
    const context = {
      branch: find(repeat),
      origins: post.origins,
      adders: adders.get(repeat.cell),
      room,
      limit: post.limits.rows,
    };
    const posted = post.lists.get(path) ?? decodeRows(repeat, context);
    const isDefault =
      posted.rows.length === defaultRows(repeat).length && posted.rows.every((row, index) => row === index);
    if (isDefault) continue;
    post.lists.set(path, posted);
    rows.set(path, posted.rows);
    // Its rows may have been let in by an earlier render, before the lists ahead of it had theirs.
    if ((room -= posted.rows.length) < 0) throw overLimit("rows", post.limits.rows);
    if (!planted.has(path)) pending.add(repeat.cell);
  }
  return { rows: [...rows].sort(([a], [b]) => a.length - b.length), isPending };
}

/** What the post does to the inputs and lists that were rendered. */
async function decodeOnce(nodes: readonly Node[], post: Post, shown: Seed): Promise<Seed> {
  const { rows, isPending } = decodeLists(nodes, post, shown);
  const find = finderFor(post);
  const inputs = nodes.filter((node) => isInput(node) && !isPending(node));
  const decoded = await all(inputs.map((node) => decodeInput(node, find(node)?.entries ?? [], post.conversions)));
  const editsOf = (isBound: boolean): SeedEdit[] =>
    decoded.filter(
      (edit, index): edit is SeedEdit =>
        !!edit && isBound === (pathOf(inputs[index]!.store!, inputs[index]!.cell!) !== undefined),
    );
  return { rows, edits: editsOf(true), unbound: editsOf(false) };
}

/** Values are left out: a converter may make a new object each time. */
function outline({ rows, edits, unbound }: Seed): unknown {
  return [rows.map(([path]) => path), [...edits, ...unbound].map(({ at, by, raw, fault }) => [at, by, raw, !fault])];
}

function pressedCommand(nodes: readonly Node[], fields: Fields, find: Finder): Node | undefined {
  const pressed = nodes.filter((node) => node.kind === "command" && find(node)?.entries);
  const typed = new Set(nodes.filter((node) => node.kind === "input").map((node) => find(node)?.entries));
  const claims = [...fields.values()].filter((entries) => entries.includes(PRESSED) && !typed.has(entries));
  if (pressed.length > 1) throw new Refusal("The post presses more than one command.");
  const [command] = pressed;
  // Taking it for a plain submit would save when the user asked for something else.
  if (command ? command.props.disabled || command.fenced : claims.length) {
    throw new Refusal("The post presses a command that the view does not offer.");
  }
  return command;
}

/** Ties to a form the commands that stand elsewhere and name it. In a browser, the DOM does that. */
function commandsNaming(form: Node, nodes: readonly Node[]): Node[] {
  const commands = nodes.filter(
    (node) => node.kind === "command" && node.store !== form.store && node.props.form === clientIdOf(form),
  );
  for (const command of commands) command.findForm = () => form;
  return commands;
}

export async function decode(view: ReactNode, fields: Fields, limits: Limits, wanted?: string): Promise<Decoded> {
  let rendered = renderView(view);
  const first = chooseForm(rendered.nodes, fields, wanted);
  const key = rendered.keys.get(first.store!);
  const post: Post = {
    top: arrange(fields, settingsOf(first).separator, limits.depth),
    origins: readOrigins(fields.get(rowsFieldName(clientIdOf(first)))?.[0], limits),
    limits,
    conversions: new Map(),
    lists: new Map(),
  };

  let shown: Seed = { rows: [], edits: [], unbound: [] };
  let landmark: unknown;
  // Each level of the view may take one render for its rows and one for its values.
  for (let renders = 0; renders < 2 * limits.depth + 2; renders++) {
    const { keys } = rendered;
    const nodes = rendered.nodes.filter((node) => keys.get(node.store!) === key);
    const form = nodes.find((node) => node.kind === "form");
    if (!form) throw new Refusal("The view does not render its form for the posted values.");
    const next = await decodeOnce(nodes, post, shown);
    const found = outline(next);
    if (equal(found, outline(shown))) {
      const outside = commandsNaming(form, rendered.nodes);
      return { form, outside, command: pressedCommand([...nodes, ...outside], fields, finderFor(post)) };
    }
    if (equal(found, landmark)) break;
    // Moved on at each power of two, so that it finds a circle of any length.
    if (!(renders & (renders - 1))) landmark = found;
    rendered = renderView(view, key, (shown = next));
  }
  throw new Refusal("The posted values keep changing which inputs the view renders.");
}
