// State format 1: what a post or a user did to a form, as a difference from its default values.
import { attempt } from "../core/base/maybe.ts";
import { misuse } from "../core/base/misuse.ts";
import { isBranch, readKey } from "../core/base/plain-data.ts";
import type { MessageData } from "../core/base/public.ts";
import type { Key } from "../core/base/rule.ts";
import type { ErrorInfo } from "../core/base/texts.ts";
import type { NewRow, Store, SummaryItem } from "../core/types.ts";

/** A row of the default list by its index, or a new one. */
export type PostedRow = number | NewRow;

export interface PostedEdit {
  /** The value's path, or for an unbound input its client ID. */
  readonly at: string;
  /** The input's own id, and the locale that it was in. */
  readonly by: string;
  readonly locale: string;
  /** The input's client ID, if another input on the same value has the same id. */
  readonly postedAs?: string | undefined;
  readonly raw: unknown;
  readonly value?: unknown;
  /** Why the text does not convert. The format fixes this key's name, as it does that of `notes` below. */
  readonly fault?: ErrorInfo | undefined;
  /** JSON cannot hold the value, so the browser has to convert the text again. */
  readonly isLossy?: boolean;
  /**
   * Only in a draft, where an edit's input may not be rendered again. The edit has passed validation, has failed it, or
   * needs its input to be validated. Without a status, the schema can judge it.
   */
  readonly status?: "passed" | "failed" | "needsInput" | undefined;
}

export interface PostedState {
  /** Outer lists come first. */
  readonly rows: readonly (readonly [path: string, rows: readonly PostedRow[]])[];
  readonly edits: readonly PostedEdit[];
  readonly unbound: readonly PostedEdit[];
  /** Only between a server's renders, and never stored. */
  readonly rowsToRead?: Store["rowsToRead"];
}

export interface StoredMessage extends MessageData {
  /** The client IDs of the component that shows the message, and of the one whose validation found it. */
  readonly at: string;
  readonly source?: string;
  /** For a value without an input: the keys that lead to it from the component that shows the message. */
  readonly path?: readonly (string | number)[];
}

/** A `Message` that showed something. */
export interface StoredLink {
  readonly key: string;
  /** The `Message`'s own client ID if it has an id, and those of its targets. */
  readonly id?: string;
  readonly targets: readonly string[];
}

/** What `captureState` adds to the format. A draft may be restored much later, onto data that has changed. */
export interface StoredDraft {
  /** The values that are not an edit's own: those that code has set, and the committed ones behind edits. */
  readonly values: readonly (readonly [keys: readonly Key[], value: unknown])[];
  /** The default items of each outermost list that has changes. Indexes elsewhere in the state refer to these. */
  readonly lists: readonly (readonly [keys: readonly Key[], items: unknown])[];
  /** An action was under way, which may have saved the draft's new rows. */
  readonly wasSaving: boolean;
  /** For each list with rows that has changes, the properties that its `rowKey` reads, if it has one. */
  readonly rowKeys: readonly (readonly [keys: readonly Key[], properties?: readonly string[]])[];
}

/** Which records the indexes in a server's state stand for. The form that is given the state may have other data. */
export interface StoredList {
  readonly path: string;
  /** The client IDs of the list's repeats whose rows go by index. */
  readonly ids: readonly string[];
  /** The properties that the keys are made of. */
  readonly by: readonly string[];
  /** The hashed keys of the default rows, by index: all of them if `rows` has the list, else those that the state mentions. */
  readonly keys: readonly (readonly [index: number, key: string])[];
}

/** What `processPost` adds to the format. States of 0.1.0 lack it. */
export interface StoredPost {
  /** With "otherRows", the post is invalid because the state does not have just the rows that it asked for. */
  readonly outcome: "valid" | "invalid" | "edited" | "stale" | "otherRows";
  /** Outer lists come first. */
  readonly lists: readonly StoredList[];
  /** The server's lists were as the page described them. */
  readonly fitsPage: boolean;
  /** See `PageRows`. */
  readonly submits: number;
}

export interface StoredState extends PostedState {
  readonly draft?: StoredDraft;
  readonly post?: StoredPost;
  readonly submitted: boolean;
  readonly notes: readonly StoredMessage[];
  readonly links: readonly StoredLink[];
  readonly summaries: readonly (readonly [key: string, items: readonly SummaryItem[]])[];
}

/** A form after a post, or a draft from `captureState`, for `<Form state>`. It is JSON-safe, and only the kit reads its `data`. */
export interface FormState {
  readonly version: 1;
  /** The client ID of the form that was posted. */
  readonly form: string;
  readonly data: unknown;
}

function unpackEntries(entries: readonly (readonly [string, unknown])[]): unknown {
  return Object.fromEntries(entries.map(([key, item]) => [key, unpack(item)]));
}

/** A value that JSON cannot hold is written as `{ $: kind, value }`. So is an object that has a key `$` itself. */
function unpack(json: unknown): unknown {
  if (Array.isArray(json)) return json.map(unpack);
  if (!isBranch(json)) return json;
  if (!("$" in json)) return unpackEntries(Object.entries(json));
  const { $: kind, value } = json;
  if (kind === "undefined") return undefined;
  if (kind === "bigint") return BigInt(String(value));
  if (kind === "number") return Number(value);
  if (kind === "date") return new Date(Number(value));
  if (kind === "object" && Array.isArray(value)) return unpackEntries(value);
  throw new TypeError(`Unknown kind: ${String(kind)}`);
}

const LISTS = ["rows", "edits", "unbound", "notes", "links", "summaries"];

function hasLists(data: unknown, keys: readonly string[]): boolean {
  return keys.every((key) => Array.isArray(readKey(data, key)));
}

function isStoredState(data: unknown): data is StoredState {
  const draft = readKey(data, "draft");
  const post = readKey(data, "post");
  const hasParts = (!draft || hasLists(draft, ["values", "lists", "rowKeys"])) && (!post || hasLists(post, ["lists"]));
  return hasLists(data, LISTS) && hasParts;
}

/** A state that cannot be read is reported and left out. In storage, it would otherwise crash the page on each visit. */
export function readState({ version, data }: FormState): StoredState | undefined {
  if (version !== 1) return void misuse("unknownStateVersion", version);
  const stored = attempt(
    () => unpack(data),
    () => undefined,
  );
  return isStoredState(stored) ? stored : void misuse("damagedState");
}
