// A post arranged as the view is: by the segments of its names.
import { isBare, segmentOf } from "../core/node.ts";
import type { Node } from "../core/types.ts";
import type { Fields } from "./body.ts";
import { overLimit } from "./refusal.ts";

export interface Branch {
  entries?: (string | File)[];
  /** In the order in which they were posted. */
  below?: Map<string, Branch>;
}

export function arrange(fields: Fields, separator: string, depth: number): Branch {
  const top: Branch = {};
  for (const [name, entries] of fields) {
    const segments = name.split(separator, depth + 1);
    if (segments.length > depth) throw overLimit("levels in a name", depth);
    let branch = top;
    for (const segment of segments) {
      const below = (branch.below ??= new Map());
      if (!below.has(segment)) below.set(segment, {});
      branch = below.get(segment)!;
    }
    branch.entries = entries;
  }
  return top;
}

/** Finds what was posted for a component. `postedAs` names the rows that had another segment in the browser. */
export function branchFinder(
  top: Branch,
  postedAs: (row: Node) => string | undefined,
): (node: Node) => Branch | undefined {
  const known = new Map<Node, Branch | undefined>();
  const inside = (scope: Node | undefined): Branch | undefined => {
    if (!scope || (!scope.id && !scope.scope)) return top;
    if (isBare(scope)) return inside(scope.scope);
    if (!known.has(scope)) known.set(scope, find(scope));
    return known.get(scope);
  };
  const find = (node: Node): Branch | undefined =>
    inside(node.scope)?.below?.get((node.kind === "row" && postedAs(node)) || segmentOf(node));
  return find;
}
