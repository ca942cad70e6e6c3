// Showing a server's messages. Until components are attached they cannot find each other, so they get stand-ins.
import { signal } from "../core/draft.ts";
import { convert, editOf, otherInputs } from "../core/field.ts";
import { relink, resolveLinks } from "../core/links.ts";
import { clientIdOf, createNode, isLink, notify, prefixOf, walk } from "../core/node.ts";
import { addNote, post } from "../core/notes.ts";
import type { Kind, Node, Note, Restored, Store } from "../core/types.ts";
import { NONE } from "../core/values.ts";
import { plantEdit } from "./seed.ts";
import type { Saved, SeedEdit } from "./state.ts";

/** Tells a `Message` or a summary from others that may show something else. */
export function linkKey(link: Node, expression = link.props.for): string {
  return JSON.stringify([prefixOf(link.scope), link.id, expression]);
}

function groupBy<T>(items: readonly T[], keysOf: (item: T) => readonly string[]): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    for (const key of keysOf(item)) {
      if (!groups.has(key)) groups.set(key, []);
      groups.get(key)!.push(item);
    }
  }
  return groups;
}

/** A node that is in no tree, and whose id is its whole client ID. */
function standIn(kind: Kind, clientId: string, near: Node, facts: Partial<Node>): Node {
  return Object.assign(createNode(kind, clientId, undefined, {}), { view: near.view, links: [] }, facts);
}

export function restoredFrom(store: Store, saved: Saved): Restored {
  const notes = groupBy(saved.notes, ({ at }) => [at]);
  const linksByKey = groupBy(saved.links, ({ key }) => [key]);
  const linksByTarget = groupBy(saved.links, ({ targets }) => targets);
  const unbound = groupBy(saved.unbound, ({ at }) => [at]);
  const summaries = new Map(saved.summaries);

  const notesAt = (clientId: string): Note[] =>
    notes.get(clientId)?.map(({ text, severity }) => ({ finding: { text }, severity })) ?? [];
  const pointingAt = (ids: readonly string[], near: Node): Partial<Node> => ({
    targets: ids.map((id) => standIn("input", id, near, { notes: notesAt(id) })),
    notes: ids.flatMap(notesAt),
  });

  return {
    summary: (link, key) => summaries.get(linkKey(link, key)) ?? NONE,
    prepare(node) {
      const [link] = (node.kind === "message" && linksByKey.get(linkKey(node))) || NONE;
      if (link) Object.assign(node, pointingAt(link.targets, node));
      if (node.kind !== "input") return;
      const clientId = clientIdOf(node);
      const [edit] = unbound.get(clientId) ?? NONE;
      if (edit) plantEdit(store, node.cell!, edit);
      node.notes = notesAt(clientId);
      node.links = linksByTarget
        .get(clientId)
        ?.map(({ id = "", targets }) => standIn("message", id, node, pointingAt(targets, node)));
    },
  };
}

/** Puts the messages on the attached components in place of the stand-ins, as if their own checks had found them. */
export function takeOver(store: Store, saved: Saved): void {
  const form = store.form!;
  const nodes = new Map<string, Node>();
  store.restored = undefined;
  walk(form, (node) => {
    if (node.kind === "message") relink(node);
    if (isLink(node)) return;
    nodes.set(clientIdOf(node), node);
    if (node.kind !== "input") return;
    // Its client ID changes when its row moves, so from here on the edit goes by the inputs themselves.
    const edit = editOf(node);
    if (edit?.postedAs) Object.assign(edit, { postedAs: undefined, others: otherInputs(node) });
    node.links &&= node.links.filter((link) => link.attached);
    if (!form.root.noted?.has(node)) node.notes = NONE;
    notify(node);
  });

  for (const [id, notes] of groupBy(saved.notes, ({ source }) => [source ?? ""])) {
    const source = nodes.get(id);
    const findings = notes.map(({ at, text }) => ({ text, node: nodes.get(at) }));
    if (source) post(Object.assign(source, { live: true }), findings);
    else findings.forEach((finding, index) => addNote(form, finding, notes[index]!.severity));
  }
  resolveLinks(form.root);
  form.root.readers?.forEach((reader) => reader());
  store.submitted = saved.submitted;

  for (const edit of saved.unbound) {
    const cell = nodes.get(edit.at)?.cell;
    if (cell && !cell.edit) plantEdit(store, cell, edit);
    if (cell) signal(cell);
  }
  convertAgain(nodes.values(), [...saved.edits, ...saved.unbound]);
}

function convertAgain(nodes: Iterable<Node>, edits: readonly SeedEdit[]): void {
  const lossy = new Set(edits.filter((edit) => edit.isLossy).map((edit) => edit.raw));
  for (const node of nodes) {
    const edit = node.kind === "input" ? editOf(node) : undefined;
    if (edit && lossy.has(edit.raw)) convert(node, edit, () => {});
  }
}
