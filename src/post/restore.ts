// Showing a server's messages. Components cannot find each other until they are attached, so for the first render, which
// is all that a server does, they get placeholders for their links and targets.
import { addToGroup, NONE } from "../core/base/plain-data.ts";
import { setSubmitted } from "../core/lifecycle/commit.ts";
import { batchErrors } from "../core/lifecycle/announce-errors.ts";
import { addMessage, presetMessages, showResults } from "../core/messages/messages.ts";
import { createTargeting, presetLinks, presetTargets, relink, resolveLinks } from "../core/search/links.ts";
import { createRegion, createRoot } from "../core/tree/create.ts";
import { clientIdOf, isInput, isLink, notify, prefixOf, settingsOf, walk } from "../core/tree/node.ts";
import type {
  FormNode,
  InputNode,
  ListenerNode,
  LocatedError,
  MessageNode,
  Placement,
  Restored,
  ShownMessage,
  Store,
  ViewNode,
} from "../core/types.ts";
import { notifyCell } from "../core/values/cell.ts";
import { convertEdit, editOf, tieEditToInput } from "../core/values/edits.ts";
import { applyPostedEdit } from "./apply.ts";
import type { PostedEdit, StoredLink, StoredMessage, StoredState } from "./state.ts";

/** Tells a `Message` or a summary from the others, in a way that is the same on the server and in the browser. */
export function linkKey(link: MessageNode | ListenerNode, expression = link.props.for): string {
  return JSON.stringify([prefixOf(link.scope), link.id, expression]);
}

function groupBy<T>(items: readonly T[], keysOf: (item: T) => readonly string[]): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) for (const key of keysOf(item)) addToGroup(groups, key, item);
  return groups;
}

/** Places a placeholder in a root of its own, so that its id is its whole client ID. */
function outsideTree(clientId: string, near: ViewNode): Placement {
  return { id: clientId, parent: createRoot(settingsOf(near)) };
}

export function restoredFrom(store: Store, saved: StoredState): Restored {
  const storedMessages = groupBy(saved.notes, ({ at }) => [at]);
  const linksByKey = groupBy(saved.links, ({ key }) => [key]);
  const linksByTarget = groupBy(saved.links, ({ targets }) => targets);
  const unbound = groupBy(saved.unbound, ({ at }) => [at]);
  const summaries = new Map(saved.summaries);

  // A page that loads with errors announces only the first. The others are in a batch that nothing announces.
  const toShown = (note: StoredMessage): ShownMessage => ({
    content: { text: note.text },
    severity: note.severity,
    batch: note === saved.notes[0] ? undefined : {},
  });
  const messagesAt = (clientId: string): ShownMessage[] => storedMessages.get(clientId)?.map(toShown) ?? [];

  function pointAt(link: MessageNode, clientIds: readonly string[]): MessageNode {
    const targets = clientIds.map((clientId) => {
      const target = createRegion(outsideTree(clientId, link), {});
      presetMessages(target, messagesAt(clientId));
      return target;
    });
    presetTargets(link, targets);
    presetMessages(link, clientIds.flatMap(messagesAt));
    return link;
  }

  function prepareInput(node: InputNode): void {
    const clientId = clientIdOf(node);
    const [edit] = unbound.get(clientId) ?? NONE;
    if (edit) applyPostedEdit(store, node.cell, edit);
    presetMessages(node, messagesAt(clientId));
    const placeholderFor = ({ id = "", targets }: StoredLink): MessageNode =>
      pointAt(createTargeting("message", outsideTree(id, node), { for: "" }), targets);
    presetLinks(node, linksByTarget.get(clientId)?.map(placeholderFor));
  }

  return {
    summary: (link, key) => summaries.get(linkKey(link, key)) ?? NONE,
    prepare(node) {
      if (node.kind === "input") prepareInput(node);
      if (node.kind !== "message") return;
      const [stored] = linksByKey.get(linkKey(node)) ?? NONE;
      if (stored) pointAt(node, stored.targets);
    },
  };
}

/** Takes the placeholders away. Returns the form's components by client ID. */
function dropPlaceholders(form: FormNode): Map<string, ViewNode> {
  const nodes = new Map<string, ViewNode>();
  walk(form, (node) => {
    if (node.kind === "message") relink(node);
    if (isLink(node)) return;
    nodes.set(clientIdOf(node), node);
    if (node.kind !== "input") return;
    tieEditToInput(node);
    presetLinks(
      node,
      node.links?.filter((link) => link.attached),
    );
    if (!form.root.nodesWithMessages.has(node)) presetMessages(node, NONE);
    notify(node);
  });
  return nodes;
}

/** Shows a server's messages at the attached components, as if their own validation had found them. */
export function finishRestoring(form: FormNode, saved: StoredState): void {
  const { store } = form;
  store.restored = undefined;
  const nodes = dropPlaceholders(form);

  resolveLinks(form.root);
  const endBatch = batchErrors(store);
  // A draft may have been made on another tab or step, whose messages have no place now.
  const notes = saved.draft ? saved.notes.filter(({ at }) => nodes.has(at)) : saved.notes;
  for (const [clientId, messages] of groupBy(notes, ({ source }) => [source ?? ""])) {
    const source = nodes.get(clientId);
    const locate = ({ at, text, path }: StoredMessage): LocatedError => ({ text, path, node: nodes.get(at) });
    if (source) showResults(source, messages.map(locate));
    else for (const message of messages) addMessage(form, locate(message), message.severity);
  }
  endBatch(false);
  resolveLinks(form.root);
  form.root.messageListeners.forEach((listener) => listener());
  setSubmitted(store, saved.submitted);

  for (const edit of saved.unbound) {
    const cell = nodes.get(edit.at)?.cell;
    if (cell && !cell.edit) applyPostedEdit(store, cell, edit);
    if (cell) notifyCell(cell);
  }
  convertLossyEdits([...nodes.values()].filter(isInput), [...(saved.draft ? NONE : saved.edits), ...saved.unbound]);
}

/** Converts a text again where JSON could not hold its value, such as an instance of a class. */
function convertLossyEdits(inputs: readonly InputNode[], edits: readonly PostedEdit[]): void {
  const lossy = new Set(edits.filter((edit) => edit.isLossy).map((edit) => edit.raw));
  for (const node of inputs) {
    const edit = editOf(node);
    if (edit && lossy.has(edit.raw)) convertEdit(node, edit);
  }
}
