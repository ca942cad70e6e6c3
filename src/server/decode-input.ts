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
import type { PostedEdit } from "../post/state.ts";
import { asConverter } from "../schema/codec.ts";

/** The async conversions, by posted name. They are cached because the view is rendered several times, and one may be slow. */
export type Conversions = Map<string, Promise<Conversion>>;

/** Whether posted content is what the page showed. The order of choices does not count, nor the kind of line break. */
function isAsShown(raw: unknown, shown: unknown): boolean {
  if (Array.isArray(raw) && Array.isArray(shown))
    return raw.length === shown.length && new Set([...raw, ...shown]).size === new Set(raw).size;
  if (typeof raw !== "string" || typeof shown !== "string") return equal(raw, shown);
  return raw === shown || raw === shown.replace(/\r\n?/g, "\n");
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

  const raw = field.decode
    ? field.decode(entries)
    : (entries.find((entry) => typeof entry === "string") ?? field.blank);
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
