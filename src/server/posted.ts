// A post as a tree, arranged by the segments of its names as the view is by those of its client IDs.
import { omitsOwnId, segmentOf } from "../core/tree/node.ts";
import type { RowNode, ViewNode } from "../core/types.ts";
import type { Fields } from "./body.ts";
import { occursOver } from "./limits.ts";
import { overLimit } from "./refusal.ts";

type Entries = (string | File)[];

/** The names with one prefix. They are split only where the view looks, since splitting them all could take gigabytes. */
export class Branch {
  entries: Entries | undefined;
  readonly #separator: string;
  /** The longer names with this prefix, each without the prefix. */
  #rests: (readonly [rest: string, entries: Entries])[] | undefined;
  #below: Map<string, Branch> | undefined;

  constructor(separator: string, fields?: Fields) {
    this.#separator = separator;
    this.#rests = fields && [...fields];
  }

  get isLeaf(): boolean {
    return !this.#rests;
  }

  /** The branches for the next segment, in the order in which they were posted. */
  get below(): ReadonlyMap<string, Branch> {
    if (this.#below) return this.#below;
    const below = (this.#below = new Map<string, Branch>());
    for (const [rest, entries] of this.#rests?.splice(0) ?? []) {
      const end = rest.indexOf(this.#separator);
      const segment = end < 0 ? rest : rest.slice(0, end);
      const branch = below.get(segment) ?? new Branch(this.#separator);
      below.set(segment, branch);
      if (end < 0) branch.entries = entries;
      else (branch.#rests ??= []).push([rest.slice(end + this.#separator.length), entries]);
    }
    return below;
  }
}

export function arrange(fields: Fields, separator: string, depth: number): Branch {
  for (const name of fields.keys())
    if (occursOver(name, separator, depth - 1)) throw overLimit("levels in a name", depth);
  return new Branch(separator, fields);
}

/** Finds what was posted for a component. `postedAs` names the rows that had another segment in the browser. */
export function branchFinder(
  top: Branch,
  postedAs: (row: RowNode) => string | undefined,
): (node: ViewNode) => Branch | undefined {
  const known = new Map<ViewNode, Branch | undefined>();
  const inside = (scope: ViewNode | undefined): Branch | undefined => {
    if (!scope || (!scope.id && !scope.scope)) return top;
    if (omitsOwnId(scope)) return inside(scope.scope);
    if (!known.has(scope)) known.set(scope, find(scope));
    return known.get(scope);
  };
  const find = (node: ViewNode): Branch | undefined =>
    inside(node.scope)?.below.get((node.kind === "row" && postedAs(node)) || segmentOf(node));
  return find;
}
