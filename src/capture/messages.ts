// Writing down the messages that a form shows. post/restore.ts shows them again.
import { NONE } from "../core/base/plain-data.ts";

import { formatMessage } from "../core/messages/format.ts";
import { hasMessages } from "../core/messages/messages.ts";
import { isSummary } from "../core/search/listed.ts";
import { clientIdOf, closestOfKind, collect, isLink } from "../core/tree/node.ts";
import type { FormNode, ListenerNode, MessageNode, ShownMessage, ViewNode } from "../core/types.ts";
import { isRemoved } from "../core/values/cell.ts";
import { pathInside } from "../messages/places.ts";
import { summaryKey, summaryOf } from "../messages/summary.ts";
import { linkKey } from "../post/restore.ts";
import type { StoredLink, StoredMessage, StoredState } from "../post/state.ts";

function captureNote(node: ViewNode, message: ShownMessage): StoredMessage {
  const path = node.kind === "input" ? NONE : pathInside(node, message.content);
  return {
    ...formatMessage(node, message),
    at: clientIdOf(node),
    ...(message.source && { source: clientIdOf(message.source) }),
    ...(path.length > 0 && { path }),
  };
}

function captureNotes(node: ViewNode): StoredMessage[] {
  return node.messages.map((message) => captureNote(node, message));
}

function captureLink(link: MessageNode): StoredLink {
  return { key: linkKey(link), targets: link.targets.map(clientIdOf), ...(link.id && { id: clientIdOf(link) }) };
}

function captureSummary(summary: ListenerNode): StoredState["summaries"][number] {
  const items = summaryOf(summary, summary.props).map(({ severity, text, target }) => ({ severity, text, target }));
  return [linkKey(summary, summaryKey(summary.props)), items];
}

/** The components of a form, without those in rows that have just been removed. */
export function componentsOf(form: FormNode): ViewNode[] {
  return collect(form, (node) => node.store === form.store && !isRemoved(closestOfKind(node, "row")?.item));
}

export function captureMessages(nodes: readonly ViewNode[]): Pick<StoredState, "notes" | "links" | "summaries"> {
  return {
    notes: nodes.filter((node) => !isLink(node)).flatMap(captureNotes),
    links: nodes
      .filter((node) => node.kind === "message")
      .filter(hasMessages)
      .map(captureLink),
    summaries: nodes.filter(isSummary).map(captureSummary),
  };
}
