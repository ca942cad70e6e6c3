// A post as a tree, arranged by the segments of its names as the view is by those of its client IDs.
import type { RepeatNode } from "../core/types.ts";
import { hashTexts } from "../post/page-rows.ts";
import { PRESSED } from "../post/protocol.ts";
import type { Fields } from "./body.ts";
import { isNoFile } from "./decode-input.ts";
import { occursOver } from "./limits.ts";
import { overLimit } from "./refusal.ts";

type Entries = (string | File)[];

function textOf(entry: string | File): string {
  return typeof entry === "string" ? entry : isNoFile(entry) ? "" : entry.name || "?";
}

/** The names with one prefix. They are split only where the view looks, since splitting them all could take gigabytes. */
export class Branch {
  entries: Entries | undefined;
  readonly #separator: string;
  /** The longer names with this prefix, each without the prefix. */
  #rests: (readonly [rest: string, entries: Entries])[] | undefined;
  #below: Map<string, Branch> | undefined;
  #hash: string | undefined;

  constructor(separator: string, fields?: Fields) {
    this.#separator = separator;
    this.#rests = fields && [...fields];
  }

  /** The same as a page's hash of a row with this prefix, if the user has not edited the row. */
  get hash(): string {
    return (this.#hash ??= hashTexts(this.texts().filter(([, text]) => text !== PRESSED)));
  }

  /** All that was posted under this prefix, each entry with the rest of its name. A file is given by its name. */
  texts(prefix = ""): [name: string, text: string][] {
    return [...this.below].flatMap(([segment, inner]) => [
      ...(inner.entries ?? []).map((entry): [string, string] => [prefix + segment, textOf(entry)]),
      ...inner.texts(prefix + segment + this.#separator),
    ]);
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

/** Whether a posted row has the text that its page began with. `branch` is missing if the row has posted nothing. */
export function isUnedited(branch: Branch | undefined, pageHash: string | undefined): boolean {
  return !!pageHash && pageHash === (branch?.hash ?? hashTexts([]));
}
