// What a `Messages` summary lists.
import { focusCause, focusTarget } from "./focus.ts";
import { clientIdOf, closestOfKind, contains } from "./node.ts";
import { inOrder } from "./order.ts";
import { search } from "./search.ts";
import type { Node, Props, SummaryItem } from "./types.ts";
import { messageOf } from "./wording.ts";

export interface LiveItem extends SummaryItem {
  readonly key?: string;
  focus?(): void;
}

function isGlobal(node: Node): boolean {
  return node.kind === "form" || (node.kind !== "input" && !node.links?.some((link) => link.kind === "message"));
}

export function summaryKey(props: Props): string {
  return `${props.globalOnly} ${props.for}`;
}

export function summaryOf(summary: Node, { for: expression, globalOnly }: Props): LiveItem[] {
  const { noted } = summary.root;
  if (!noted?.size) return [];
  const tops =
    expression === undefined ? [closestOfKind(summary, "form") ?? summary.root] : search(summary, expression);
  const nodes = [...noted].filter((node) => tops.some((top) => contains(top, node)) && (!globalOnly || isGlobal(node)));
  return inOrder(nodes).flatMap((node) =>
    node.notes.map((note, index) => {
      const { about = node, cell } = note.finding;
      const target = node.kind === "form" ? undefined : focusTarget(about);
      return {
        ...messageOf(node, note),
        key: `${node.serial} ${index}`,
        target: target && clientIdOf(target),
        focus: () => focusCause(about, cell),
      };
    }),
  );
}
