import { checkId, checkSeparator, encodeKey, idForName, joinId, optionId as spellOptionId } from "../core/base/ids.ts";

/** One step of a client ID: a component's `id` or `name`, a row's index, or `{ key }` for a row under `idBy="key"`. */
export type Segment = string | number | { key: string | number };

/** The props of the view's `<ViewRoot>` that shape its IDs. */
export interface IdOptions {
  /** Defaults to ":". */
  separator?: string;
  namespace?: string;
}

function formatSegment(segment: Segment, separator: string): string {
  if (typeof segment === "number") {
    if (Number.isSafeInteger(segment) && segment >= 0) return String(segment);
    throw new Error(`Facetry: ${segment} is not a row index. For a row's key, pass { key: ${segment} }.`);
  }
  if (typeof segment !== "string") {
    if (typeof segment?.key === "string" || typeof segment?.key === "number") return encodeKey(segment.key, separator);
    throw new Error(`Facetry: a segment of a client ID is an id, an index or { key }, not ${JSON.stringify(segment)}.`);
  }
  const id = idForName(segment, separator);
  if (/^\d+$/.test(segment)) {
    throw new Error(`Facetry: "${segment}" is ambiguous. Pass ${segment} for a row, or "${id}" for a tuple's member.`);
  }
  const problem = checkId(id, separator);
  if (problem) throw new Error(`Facetry: "${segment}" is not an id. ${problem} Pass each segment by itself.`);
  return id;
}

export function extendId(prefix: string, segments: readonly Segment[], separator: string): string {
  return segments.reduce<string>((id, segment) => joinId(id, formatSegment(segment, separator), separator), prefix);
}

export function resolveIdOptions({ separator = ":", namespace = "" }: IdOptions): Required<IdOptions> {
  const problem = checkSeparator(separator);
  if (problem) throw new Error(`Facetry: "${separator}" cannot be a separator. ${problem}`);
  return { separator, namespace };
}

/** Makes a `clientId` function for a view with its own separator or namespace. */
export function createClientId(options: IdOptions): (...segments: Segment[]) => string {
  const { separator, namespace } = resolveIdOptions(options);
  return (...segments) => extendId(namespace, segments, separator);
}

/** A component's client ID, with the default separator: `clientId("f", "rows", 2, "text")` is `"f:rows:2:text"`. */
export function clientId(...segments: Segment[]): string {
  return createClientId({})(...segments);
}

/** The ID of the radio button or checkbox whose `value` attribute is `value`, in the group with this client ID. */
export function optionId(groupId: string, value: string, options: IdOptions = {}): string {
  if (typeof value !== "string") {
    throw new Error(`Facetry: optionId() takes the text of an option's value attribute, not ${String(value)}.`);
  }
  return spellOptionId(groupId, value, resolveIdOptions(options).separator);
}
