import type { Converter } from "../core/base/converter.ts";
import { localInteger } from "./plain.ts";

/**
 * Converts text to a whole number. Grouping separators are accepted but not shown, so a year stays `2026`.
 * A fraction other than zeros, or a number beyond `Number.MAX_SAFE_INTEGER`, gets a message.
 */
export function integerConverter(): Converter<number> {
  return localInteger;
}
