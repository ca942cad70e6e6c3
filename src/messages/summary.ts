// What a `Messages` summary lists.
import { formatMessage } from "../core/messages/format.ts";
import { isQuietAbout } from "../core/messages/messages.ts";
import { coveredBy, isGlobal } from "../core/search/listed.ts";
import { inOrder } from "../core/tree/document-order.ts";
import { focusCause, focusTarget } from "../core/tree/focus.ts";
import { clientIdOf, collect, contains } from "../core/tree/node.ts";
import type { ListenerNode, ListenerProps, SummaryItem, ViewNode } from "../core/types.ts";
import { distinctTexts } from "./places.ts";

/** An item for a message in this page. One that was restored from a server's state has none of these fields. */
export interface LiveItem extends SummaryItem {
  /** Stays the same for one message, although the words for its place may change. */
  readonly key?: string;
  /** Screen readers have been told of it, or of the errors that it came with. */
  readonly isQuiet?: boolean;
  focus?(): void;
}

/** Tells apart the summaries in one naming container that list different messages. */
export function summaryKey(props: ListenerProps): string {
  return `${props.globalOnly} ${props.for}`;
}

function listedNodes(summary: ListenerNode, props: ListenerProps): ViewNode[] {
  const { nodesWithMessages } = summary.root;
  if (!nodesWithMessages.size) return [];
  // A summary in each row must not go through the messages of all rows, nor a form's through all its components.
  const inside = coveredBy(summary, props).flatMap((top) =>
    props.for === undefined
      ? [...nodesWithMessages].filter((node) => contains(top, node))
      : collect(top, (node) => nodesWithMessages.has(node)),
  );
  return inOrder([...new Set(inside)].filter((node) => !props.globalOnly || isGlobal(node)));
}

export function summaryOf(summary: ListenerNode, props: ListenerProps): LiveItem[] {
  const entries = listedNodes(summary, props).flatMap((node) =>
    node.messages.map((message, index) => ({ ...message, ...formatMessage(node, message), node, index })),
  );
  const texts = distinctTexts(entries);
  return entries.map((entry, at) => {
    const { node, index, severity, content } = entry;
    const { about = node, cell, code, text } = content;
    const target = node.kind === "form" ? undefined : focusTarget(about);
    return {
      severity,
      text: texts[at] ?? entry.text,
      key: `${node.serial} ${cell?.serial} ${index} ${code} ${text}`,
      isQuiet: isQuietAbout(summary, node, entry),
      target: target && clientIdOf(target),
      focus: () => focusCause(about, cell),
    };
  });
}
