// Which components' messages a `Messages` summary lists.
import { closestOfKind } from "../tree/node.ts";
import type { ListenerNode, ListenerProps, ViewNode } from "../types.ts";
import { search } from "./search.ts";

/** Of the listeners, only a summary has `globalOnly`. */
export function isSummary(node: ViewNode): node is ListenerNode {
  return node.kind === "listener" && node.props.globalOnly !== undefined;
}

/** Whether a component's messages are among those that `globalOnly` lists. */
export function isGlobal(node: ViewNode): boolean {
  return node.kind === "form" || (node.kind !== "input" && !node.links?.some((link) => link.kind === "message"));
}

/** A summary covers these components, and those inside them. */
export function coveredBy(summary: ListenerNode, { for: expression }: ListenerProps): readonly ViewNode[] {
  return expression === undefined ? [closestOfKind(summary, "form") ?? summary.root] : search(summary, expression);
}
