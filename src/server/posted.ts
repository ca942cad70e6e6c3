// A post arranged as the view is: by the segments of its names.
import { isBare, segmentOf } from "../core/node.ts";
import type { Node } from "../core/types.ts";
import type { Fields } from "./body.ts";
import { occursOver } from "./limits.ts";
import { overLimit } from "./refusal.ts";

type Entries = (string | File)[];

/** It is split only where the view looks, since a branch for each segment of each name could take gigabytes. */
export class Branch {
  entries: Entries | undefined;
  readonly #separator: string;
  /** The names that go on below it, without the segments so far. */
  #rests: (readonly [rest: string, entries: Entries])[] | undefined;
  #below: Map<string, Branch> | undefined;

  constructor(separator: string, fields?: Fields) {
    this.#separator = separator;
    this.#rests = fields && [...fields];
  }

  get isLeaf(): boolean {
    return !this.#rests;
  }

  /** In the order in which they were posted. */
  get below(): ReadonlyMap<string, Branch> {
    if (this.#below) return this.#below;
    const below = (this.#below = new Map<string, Branch>());
    for (const [rest, entries] of this.#rests?.splice(0) ?? []) {
      const end = rest.indexOf(this.#separator);
      const segment = end < 0 ? rest : rest.slice(0, end);
      if (!below.has(segment)) below.set(segment, new Branch(this.#separator));
      const branch = below.get(segment)!;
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
    inside(node.scope)?.below.get((node.kind === "row" && postedAs(node)) || segmentOf(node));
  return find;
}
