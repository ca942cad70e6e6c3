// The messages on screen. They are kept apart from the cached results, because some validation shows nothing.
import { addToGroup, equal, NONE, sameItems } from "../base/plain-data.ts";
import type { Severity } from "../base/public.ts";
import { userActions } from "../base/user.ts";
import { afterCommit } from "../tree/after-commit.ts";
import { isActiveInput, isInput, notify, outermostAt } from "../tree/node.ts";
import type { Cell, InputNode, LocatedError, MessageNode, Parent, RootNode, ShownMessage, ViewNode } from "../types.ts";

export function isError({ severity }: { severity: Severity }): boolean {
  return severity === "error" || severity === "fatal";
}

export function hasError(node: ViewNode): boolean {
  return node.messages.some(isError);
}

export function hasMessages(node: ViewNode): boolean {
  return node.messages.length > 0;
}

/** Calls `listener` whenever a message under `root` changes or moves. Returns the way to stop. */
export function subscribeToMessages(root: RootNode, listener: () => void): () => void {
  root.messageListeners.add(listener);
  return () => void root.messageListeners.delete(listener);
}

/** Tells the listeners that rows have moved. They ask the DOM for the new order, so this waits for the commit. */
export function notifyListenersAfterCommit(node: ViewNode): void {
  node.root.messageListeners.forEach((listener) => afterCommit(node, listener));
}

/** Gives a `Message` component the messages of its targets. */
export function mirrorMessages(link: MessageNode): void {
  const messages = link.targets.some(hasMessages) ? link.targets.flatMap((target) => target.messages) : NONE;
  if (sameItems(messages, link.messages)) return;
  link.messages = messages;
  notify(link);
}

export function isSameError(a: LocatedError, b: LocatedError): boolean {
  const fields = ["text", "code", "limit", "example", "cell", "about"] as const;
  return fields.every((field) => a[field] === b[field]) && equal([a.path, a.original], [b.path, b.original]);
}

function isSameMessage(a: ShownMessage, b: ShownMessage | undefined): boolean {
  if (a === b) return true;
  if (a.source !== b?.source || a.severity !== b?.severity) return false;
  return isSameError(a.content, b.content);
}

/**
 * Whether a `Message` or a summary has to keep quiet about a message of `node`. A message is announced when it appears,
 * unless its batch is announced otherwise, and not again when the user's next steps move it or renumber its row.
 */
export function isQuietAbout(link: ViewNode, node: ViewNode, message: ShownMessage): boolean {
  const { batch, userActions: actions = userActions() } = message;
  if (actions !== userActions()) return true;
  return !!batch && !(batch.announced?.by === link && batch.announced.node === node);
}

/** Notes when a message has appeared, and with which others. One that is shown already stays as it is. */
function stamp(node: ViewNode, message: ShownMessage, at: number): ShownMessage {
  const shown = node.messages[at];
  if (shown && isSameMessage(message, shown)) return shown;
  const batch = isError(message) ? node.store?.batchFor?.(node) : undefined;
  return { userActions: userActions(), ...message, batch: batch ?? message.batch };
}

export function setMessages(node: ViewNode, messages: readonly ShownMessage[]): void {
  const before = node.messages;
  if (messages.length === before.length && messages.every((message, at) => isSameMessage(message, before[at]))) return;
  node.messages = messages.length ? messages.map((message, at) => stamp(node, message, at)) : messages;
  if (messages.length) node.root.nodesWithMessages.add(node);
  else node.root.nodesWithMessages.delete(node);
  rerenderMessages(node);
}

/** Gives a node a server's messages for its first render, and tells nobody. `setMessages` takes over after that. */
export function presetMessages(node: ViewNode, messages: readonly ShownMessage[]): void {
  node.messages = messages;
}

/** Re-renders everything that shows a component's messages. */
export function rerenderMessages(node: ViewNode): void {
  if (node.kind === "input") notify(node);
  for (const link of node.links ?? NONE) {
    if (link.kind !== "message") continue;
    mirrorMessages(link);
    if (link.messages.length) notify(link);
    // A composite's message describes its default input, which has to update its `aria-describedby`.
    if (node.kind !== "input") link.targets.filter(isInput).forEach(notify);
  }
  node.root.messageListeners.forEach((listener) => listener());
  node.store?.model?.onMessagesChange();
}

/** The component that shows the errors of a cell: its input, else the outermost container bound to it. */
function placeOfCell(cell: Cell): ViewNode | undefined {
  const inputs = cell.nodes.filter(isInput);
  return inputs.length ? inputs.find((input) => input.active) : outermostAt(cell);
}

/** Where an error shows. One inside an input's object or list shows at that input, and one with no place at `home`. */
function placeOfError({ node, cell }: LocatedError, home: ViewNode): ViewNode {
  if (node) return node.attached ? node : home;
  if (!cell || cell === home.cell) return home;
  let place = placeOfCell(cell);
  for (let above = cell.parent; above && !place; above = above.parent) place = above.nodes.find(isActiveInput);
  return place ?? home;
}

function replaceErrors(source: ViewNode, errors: readonly LocatedError[]): void {
  if (!errors.length && !source.shownResults) return;
  const byPlace = new Map<ViewNode, ShownMessage[]>(source.shownResults?.places.map((place) => [place, []]));
  for (const error of errors) {
    addToGroup(byPlace, placeOfError(error, source), { content: error, severity: "error", source });
  }
  const places: ViewNode[] = [];
  for (const [place, messages] of byPlace) {
    if (messages.length) places.push(place);
    const others = place.messages.filter((message) => message.source !== source);
    setMessages(place, place === source ? [...messages, ...others] : [...others, ...messages]);
  }
  source.shownResults = places.length ? { errors, places } : undefined;
}

/** Shows the errors that a component's validation found, in place of those that it found before. */
export function showResults(source: ViewNode, errors: readonly LocatedError[]): void {
  source.wasValidated = true;
  replaceErrors(source, errors);
}

/** Takes away the errors that a component's validation found. A change will validate it again. */
export function hideResults(source: ViewNode): void {
  replaceErrors(source, NONE);
}

/** Takes away all of a component's messages, and has it count as never validated. */
export function clearMessages(node: ViewNode): void {
  hideResults(node);
  setMessages(node, NONE);
  node.wasValidated &&= false;
}

/** Adds a message that does not come from validation, but from an action or from `setError`. */
export function addMessage(home: ViewNode, content: LocatedError, severity: Severity = "error"): void {
  const place = placeOfError(content, home);
  setMessages(place, [...place.messages, { content, severity }]);
}

/** Drops the messages that `addMessage` added: all of them, or those about one value. */
export function dropAddedMessages(node: ViewNode, about?: Cell): void {
  const isKept = ({ source, content }: ShownMessage): unknown => source || (about && content.cell !== about);
  if (node.messages.length) setMessages(node, node.messages.filter(isKept));
}

/** Moves to a newly mounted input the messages about its value, which containers have shown in its absence. */
export function claimMessages(input: InputNode): void {
  for (let home: Parent | undefined = input.parent; home; home = home.parent) {
    if (!home.messages.length) continue;
    const claimed = home.messages.filter(({ content }) => content.cell === input.cell);
    if (!claimed.length) continue;
    setMessages(
      home,
      home.messages.filter((message) => !claimed.includes(message)),
    );
    setMessages(input, [...input.messages, ...claimed]);
    for (const { source } of claimed) source?.shownResults?.places.push(input);
  }
}
