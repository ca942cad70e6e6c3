import { ConversionError, type ConverterContext } from "../core/base/converter.ts";
import type { Texts } from "../core/base/texts.ts";

/** A converter that is never async. `format` takes any value, since a stored one may have the wrong type. */
export interface SyncConverter<T> {
  parse(text: string, context: ConverterContext): T | null;
  format(value: unknown, context: ConverterContext): string;
}

/** Throws a `ConversionError` with the default message for `code`. */
export type Fail = (code: keyof Texts) => never;

interface Definition<T> {
  /** The value that messages show as an example. */
  sample: T;
  /** Parses text that has been through `fold` and is not blank. */
  read(text: string, locale: string, fail: Fail): T;
  /** Formats a stored value of any type. After `false`, or without `write`, the value's `toString` is shown. */
  write?(value: unknown, locale: string): string | false;
}

/** Builds a converter with what all built-in ones share: `fold`, blank text, examples, and values of the wrong type. */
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

/**
 * Normalizes the digits, spaces and signs that keyboards and pasted text write in many ways. White space becomes one
 * space, or one tab where it parts two values, as it does the cells of a sheet.
 */
export function fold(text: string): string {
  return (
    text
      .replace(/\p{Cf}/gu, "")
      // Small and full-width forms only: normalizing all of the text would read 10² as 102.
      .replace(/[﹐-﹫！-￦]/g, (wide) => wide.normalize("NFKC"))
      .replace(/(?!\d)\p{Nd}/gu, (digit) => String(digitValue(digit.codePointAt(0)!)))
      // Chinese and Japanese keyboards give "ー" for the minus key, and "。" for the point.
      .replace(/[‐-—−]|(?<!\p{L})ー(?=\d)/gu, "-")
      .replace(/。/g, ".")
      .replace(/[‘’ʻʼ]/g, "'")
      .replace(/٪/g, "%")
      .trim()
      // Only a single, narrow space groups digits.
      .replace(/(?<=\d)(?![ \u00a0\u2004-\u200a\u202f\u205f]\d)\s+(?=\d)/g, "\t")
      .replace(/\s+/g, (gap) => (/[\t-\r\u2028\u2029]/.test(gap) ? "\t" : " "))
  );
}

/** A digit's value in any script. Unicode keeps each script's digits in a run from 0 to 9, and some runs adjoin. */
function digitValue(code: number): number {
  return /\p{Nd}/u.test(String.fromCodePoint(code - 1)) ? (digitValue(code - 1) + 1) % 10 : 0;
}

/** Caches what `make` gives for up to 100 locales: `Intl` objects are slow to build, and a server sees many. */
export function perLocale<T extends object>(make: (locale: string) => T): (locale: string) => T {
  const cache = new Map<string, T>();
  return (locale) => {
    let made = cache.get(locale);
    if (!made) {
      if (cache.size === 100) cache.clear();
      // Use Latin digits for Han numerals, which are also letters and so could not be parsed safely.
      cache.set(locale, (made = make(locale.replace(/hanidec/i, "latn"))));
    }
    return made;
  };
}
