// State format 1: what a post did to a form, as a difference from its default values.
import { misuseError } from "../core/misuse.ts";
import type { MessageData } from "../core/public.ts";
import type { Fault } from "../core/texts.ts";
import type { SummaryItem } from "../core/types.ts";
import { isBranch } from "../core/values.ts";

/** A row of the default list by its index, or a new one. */
export type SeedRow = number | { readonly by: string; readonly item: unknown };

export interface SeedEdit {
  /** The value's path, or for an unbound input its client ID. */
  readonly at: string;
  /** The input's own id, and the locale that it was in. */
  readonly by: string;
  readonly locale: string;
  /** The input's client ID, if another input on the same value has the same id. */
  readonly postedAs?: string | undefined;
  readonly raw: unknown;
  readonly value?: unknown;
  readonly fault?: Fault | undefined;
  /** JSON cannot hold the value, so the browser has to convert the text again. */
  readonly isLossy?: boolean;
}

export interface Seed {
  /** Outer lists come first. */
  readonly rows: readonly (readonly [path: string, rows: readonly SeedRow[]])[];
  readonly edits: readonly SeedEdit[];
  readonly unbound: readonly SeedEdit[];
}

export interface SavedNote extends MessageData {
  /** The client IDs of the component that shows it, and of the one whose check found it. */
  readonly at: string;
  readonly source?: string;
}

/** A `Message` that showed something. */
export interface SavedLink {
  readonly key: string;
  /** Its own client ID if it has an id, and those of its targets. */
  readonly id?: string;
  readonly targets: readonly string[];
}

export interface Saved extends Seed {
  readonly submitted: boolean;
  readonly notes: readonly SavedNote[];
  readonly links: readonly SavedLink[];
  readonly summaries: readonly (readonly [key: string, items: readonly SummaryItem[]])[];
}

/** A form after a post, for `<Form state>`. It is JSON-safe, and its `data` is the kit's own business. */
export interface FormState {
  readonly version: 1;
  /** The client ID of the form that was posted. */
  readonly form: string;
  readonly data: unknown;
}

/** What JSON lacks is written as `{ $: kind, value }`. */
const REVIVERS: Record<string, (value: never) => unknown> = {
  undefined: () => undefined,
  bigint: BigInt,
  number: Number,
  date: (time: string) => new Date(Number(time)),
  object: (entries: [string, unknown][]) => Object.fromEntries(entries.map(([key, item]) => [key, unpack(item)])),
};

function unpack(json: unknown): unknown {
  if (Array.isArray(json)) return json.map(unpack);
  if (!isBranch(json)) return json;
  return "$" in json
    ? REVIVERS[json.$ as string]!(json.value as never)
    : REVIVERS.object!(Object.entries(json) as never);
}

export function readState({ version, data }: FormState): Saved {
  if (version !== 1)
    throw misuseError(`a Form's state has the version ${version}. Give it the state from processPost.`);
  return unpack(data) as Saved;
}
