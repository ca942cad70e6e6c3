import { ConversionError, type ConverterContext } from "../core/converter.ts";
import type { Texts } from "../core/texts.ts";

/** A converter that answers at once. */
export interface SyncConverter<T> {
  parse(text: string, context: ConverterContext): T | null;
  format(value: T, context: ConverterContext): string;
}

/** Gives up on the text, naming the cause. */
export type Fail = (code: keyof Texts) => never;

interface Definition<T> {
  /** The value that messages show as an example. */
  sample: T;
  /** Gets text that is folded and not blank. */
  read(text: string, locale: string, fail: Fail): T;
  /** Gets whatever was stored. Without an answer, the value is shown as it is. */
  write?(value: unknown, locale: string): string | false;
}

/** Adds what all built-in converters do alike: folding, blanks, examples, and stored values of the wrong type. */
export function define<T>({ sample, read, write }: Definition<T>): SyncConverter<T> {
  const format = (value: unknown, { locale }: ConverterContext): string =>
    write?.(value, locale) || (value?.toString?.() ?? "");
  return {
    format,
    parse(typed, context) {
      const text = fold(typed);
      const fail: Fail = (code) => {
        throw new ConversionError({ code, example: format(sample, context) });
      };
      return text ? read(text, context.locale, fail) : null;
    },
  };
}

/** Gives one spelling to what keyboards and pasted text spell in many ways: digits, spaces, signs, apostrophes. */
export function fold(text: string): string {
  return (
    text
      .replace(/\p{Cf}/gu, "")
      // Full-width forms only: normalizing all of the text would read 10² as 102.
      .replace(/[！-￦]/g, (wide) => wide.normalize("NFKC"))
      .replace(/(?!\d)\p{Nd}/gu, (digit) => String(digitValue(digit.codePointAt(0)!)))
      .replace(/[‐-–−]/g, "-")
      .replace(/’/g, "'")
      .replace(/\s+/g, " ")
      .trim()
  );
}

/** Unicode keeps each script's digits in a run from 0 to 9, and some runs adjoin. */
function digitValue(code: number): number {
  return /\p{Nd}/u.test(String.fromCodePoint(code - 1)) ? (digitValue(code - 1) + 1) % 10 : 0;
}

/** Remembers what `make` gives for up to 100 locales: `Intl` objects are slow to build, and a server sees many. */
export function perLocale<T>(make: (locale: string) => T): (locale: string) => T {
  const cache = new Map<string, T>();
  return (locale) => {
    if (!cache.has(locale)) {
      if (cache.size === 100) cache.clear();
      // Han numerals are letters too, so they could not be read back safely.
      cache.set(locale, make(locale.replace(/hanidec/i, "latn")));
    }
    return cache.get(locale)!;
  };
}
