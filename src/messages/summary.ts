// What a `Messages` summary lists.
import { formatMessage } from "../core/messages/format.ts";
import { search } from "../core/search/search.ts";
import { inOrder } from "../core/tree/document-order.ts";
import { focusCause, focusTarget } from "../core/tree/focus.ts";
import { clientIdOf, closestOfKind, collect, contains } from "../core/tree/node.ts";
import type { ListenerNode, ListenerProps, SummaryItem, ViewNode } from "../core/types.ts";

/** An item for a message in this page. One that was restored from a server's state has neither field. */
export interface LiveItem extends SummaryItem {
  readonly key?: string;
  focus?(): void;
}

function isGlobal(node: ViewNode): boolean {
  return node.kind === "form" || (node.kind !== "input" && !node.links?.some((link) => link.kind === "message"));
}

/** Tells apart the summaries in one naming container that list different messages. */
export function summaryKey(props: ListenerProps): string {
  return `${props.globalOnly} ${props.for}`;
}

export function summaryOf(summary: ListenerNode, { for: expression, globalOnly }: ListenerProps): LiveItem[] {
  const { nodesWithMessages } = summary.root;
  if (!nodesWithMessages.size) return [];
  const form = closestOfKind(summary, "form");
  // A summary in each row must not go through the messages of all rows.
  const inside =
    expression === undefined
      ? [...nodesWithMessages].filter((node) => !form || contains(form, node))
      : new Set(search(summary, expression).flatMap((top) => collect(top, (node) => nodesWithMessages.has(node))));
  const nodes = [...inside].filter((node) => !globalOnly || isGlobal(node));
  return inOrder(nodes).flatMap((node) =>
    node.messages.map((message, index) => {
      const { about = node, cell } = message.content;
      const target = node.kind === "form" ? undefined : focusTarget(about);
      return {
        ...formatMessage(node, message),
        key: `${node.serial} ${index}`,
        target: target && clientIdOf(target),
        focus: () => focusCause(about, cell),
      };
    }),
  );
}
