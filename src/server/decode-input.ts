// What a post says of one input.
import { pathOf } from "../core/cell.ts";
import type { Converter } from "../core/converter.ts";
import { attachable, formatted, parse, postedAs } from "../core/field.ts";
import { after, isPromise, type Maybe } from "../core/maybe.ts";
import { clientIdOf, settingsOf } from "../core/node.ts";
import type { Node } from "../core/types.ts";
import { equal } from "../core/values.ts";
import type { SeedEdit } from "../post/state.ts";
import { asConverter } from "../schema/codec.ts";

/** Async conversions by client ID. A view is rendered several times, and each may load an entity. */
export type Conversions = Map<string, ReturnType<typeof parse>>;

/** Browsers post line breaks as CRLF, and leave them out of single-line inputs. */
function isAsShown(raw: unknown, shown: unknown): boolean {
  if (Array.isArray(raw) && Array.isArray(shown))
    return raw.length === shown.length && new Set([...raw, ...shown]).size === new Set(raw).size;
  if (typeof raw !== "string" || typeof shown !== "string") return equal(raw, shown);
  return raw === shown || raw === shown.replace(/\r\n?/g, "\n");
}

/** The edit that was posted for an input. `undefined` if it still holds what the server gave it. */
export function decodeInput(
  node: Node,
  entries: readonly (string | File)[],
  conversions: Conversions,
): Maybe<SeedEdit | undefined> {
  // An `Attach` takes effect on an input's second render, which a server never does.
  const attached = attachable(node, "converter", {}) as Converter<unknown> | undefined;
  const field = (node.field = attached ? { ...node.field!, converter: asConverter(attached) } : node.field!);
  const cell = node.cell!;
  const { locale } = settingsOf(node);

  const raw = field.decode
    ? field.decode(entries)
    : (entries.find((entry) => typeof entry === "string") ?? field.blank);
  if (raw === undefined || isAsShown(raw, formatted((cell.committed ?? cell).value, field, locale))) return undefined;

  const edit = { raw, by: node.id, ...postedAs(node), locale };
  const clientId = clientIdOf(node);
  const outcome = conversions.get(clientId) ?? parse(node, edit);
  if (isPromise(outcome)) conversions.set(clientId, outcome);
  return after(outcome, (result) => ({ ...edit, ...result, at: pathOf(node.store!, cell) ?? clientId }));
}
