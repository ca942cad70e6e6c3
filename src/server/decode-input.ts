// What a post says of one input.
import { after, isPromise, type Maybe } from "../core/base/maybe.ts";
import { equal } from "../core/base/plain-data.ts";
import { clientIdOf, settingsOf } from "../core/tree/node.ts";
import type { InputNode } from "../core/types.ts";
import { boundPathOf } from "../core/values/cell.ts";
import {
  attachable,
  formatted,
  parseEdit,
  postedAs,
  returnsToPreset,
  uneditedRaw,
  type Conversion,
} from "../core/values/edits.ts";
import { setConverter } from "../inputs/field.ts";
import { withLineFeeds } from "../core/base/line-breaks.ts";
import type { PostedEdit } from "../post/state.ts";
import { asConverter } from "../schema/codec.ts";
import { Refusal } from "./refusal.ts";

type Entry = string | File;

/** The async conversions, by posted name. They are cached because the view is rendered several times, and one may be slow. */
export type Conversions = Map<string, Promise<Conversion>>;

/** Whether posted content is what the page showed. The order of choices does not count, nor the kind of line break. */
function isAsShown(raw: unknown, shown: unknown): boolean {
  if (Array.isArray(raw) && Array.isArray(shown))
    return raw.length === shown.length && new Set([...raw, ...shown]).size === new Set(raw).size;
  if (typeof raw !== "string" || typeof shown !== "string") return equal(raw, shown);
  return raw === shown || raw === withLineFeeds(shown);
}

/**
 * Whether an entry is what becomes of a file input with nothing chosen. A browser sends a part with no file name and no
 * content. Parsers keep the name empty, leave it out or spell out `undefined`, and `FormData` calls a nameless blob "blob".
 */
export function isNoFile(entry: Entry): boolean {
  if (typeof entry === "string") return entry === "" || entry === "undefined";
  return !entry.size && (!entry.name || entry.name === "undefined" || entry.name === "blob");
}

const isText = (entry: Entry): entry is string => typeof entry === "string";

/** The raw content that was posted for an input. Text for a file, or a file for text, gets the post refused. */
function postedRaw(node: InputNode, entries: readonly Entry[]): unknown {
  const { field } = node;
  const { holdsFiles, hasOwnDecode } = field;
  const files = entries.filter((entry) => !isText(entry));
  if (files.length && !holdsFiles && !hasOwnDecode) {
    if (!files.every(isNoFile)) throw new Refusal(`The post has a file for "${clientIdOf(node)}", which takes none.`);
    if (files.length === entries.length) return undefined;
  }

  // A widget's `decode` has to know only the browser's own spelling of an empty file input.
  const spelled = entries.map((entry) => (!isText(entry) && isNoFile(entry) ? new File([], "") : entry));
  const raw = field.decode ? field.decode(spelled) : (entries.find(isText) ?? field.blank);
  if (!holdsFiles) return raw;

  const texts = entries.filter(isText).filter((text) => !isNoFile(text));
  // The app's widget may post text of its own, such as the URL of a stored file.
  const usesText = (): boolean =>
    files.length > 0 || [raw].flat().some((held) => texts.includes(held as string)) || !equal(raw, field.decode?.([]));
  if (!texts.length || (hasOwnDecode && usesText())) return raw;
  throw new Refusal(
    `The post has text in place of a file for "${clientIdOf(node)}". Give the form encType="multipart/form-data".`,
  );
}

/** The edit that was posted for an input. `undefined` if it still holds what the server gave it. */
export function decodeInput(
  node: InputNode,
  entries: readonly (string | File)[],
  conversions: Conversions,
  postedId: string,
): Maybe<PostedEdit | undefined> {
  // An `Attach` takes effect on an input's second render, which a server never does.
  const attached = attachable(node, "converter", {});
  if (attached) setConverter(node, asConverter(attached));
  const { cell, field } = node;
  const { locale } = settingsOf(node);

  const raw = postedRaw(node, entries);
  if (raw === undefined || isAsShown(raw, uneditedRaw((cell.committed ?? cell).value, field, locale))) return undefined;

  const edit = { raw, by: node.id, ...postedAs(node), locale };
  const clientId = clientIdOf(node);
  const outcome = conversions.get(postedId) ?? parseEdit(node, edit);
  if (isPromise(outcome)) conversions.set(postedId, outcome);
  return after(outcome, ({ value, error }) => ({
    ...edit,
    // As in a browser, a cleared input shows the default that is submitted for it.
    raw: !error && returnsToPreset(node, value) ? formatted(field.preset?.value, field, locale) : raw,
    value,
    fault: error,
    at: boundPathOf(node) ?? clientId,
  }));
}
