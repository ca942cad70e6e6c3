// A post as a tree, arranged by the segments of its names as the view is by those of its client IDs.
import type { RepeatNode } from "../core/types.ts";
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

/** The segments under a repeat that stand for rows, and not for its other components, such as a footer's. */
export function namedRows(repeat: RepeatNode, branch: Branch | undefined): string[] {
  const isOwn = (segment: string): boolean => (repeat.members?.get(segment)?.kind ?? "row") !== "row";
  return [...(branch?.below ?? [])].filter(([segment, { isLeaf }]) => !isLeaf && !isOwn(segment)).map(([name]) => name);
}

/** All that was posted under a prefix, each entry with the last segment of its name. A file is given by its name. */
export function textsIn(branch: Branch | undefined): [id: string, text: string][] {
  return [...(branch?.below ?? [])].flatMap(([id, inner]) => [
    ...(inner.entries ?? []).map((entry): [string, string] => [id, textOf(entry)]),
    ...textsIn(inner),
  ]);
}

function textOf(entry: string | File): string {
  return typeof entry === "string" ? entry : entry.size ? entry.name : "";
}
