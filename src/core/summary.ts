// What a `Messages` summary lists.
import { focusCause, focusTarget } from "./focus.ts";
import { clientIdOf, closestOfKind, collect, contains } from "./node.ts";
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
  const form = closestOfKind(summary, "form");
  // A summary in each row must not go through the messages of all rows.
  const inside =
    expression === undefined
      ? [...noted].filter((node) => !form || contains(form, node))
      : new Set(search(summary, expression).flatMap((top) => collect(top, (node) => noted.has(node))));
  const nodes = [...inside].filter((node) => !globalOnly || isGlobal(node));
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
