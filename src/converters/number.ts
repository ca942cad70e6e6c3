import { ConversionError, type Converter } from "../core/base/converter.ts";
import { allDigits, isDecimal, numeralsOf, toNumber } from "./numerals.ts";
import { localNumber } from "./plain.ts";
import { define, fold, perLocale } from "./shared.ts";

type Options = Intl.NumberFormatOptions;

/**
 * Converts a number as the locale writes it. `options` are those of `Intl.NumberFormat`: a currency, a percentage
 * (`12.5%` is 0.125) or a unit, whose symbol may be typed or left out.
 *
 * Every digit of the value is shown, unless `maximumFractionDigits` or `maximumSignificantDigits` is given: then a
 * stored value is shown rounded, and text with more digits gets a message.
 * Throws on options whose text cannot be read back, such as compact notation.
 */
export function numberConverter(options?: Intl.NumberFormatOptions): Converter<number> {
  if (!options) return localNumber;
  // This is usually called during render. Cache by options, so that the converter is stable and reuses `Intl` objects.
  const key = JSON.stringify(options);
  let converter = converters.get(key);
  if (!converter) {
    if (converters.size === 100) converters.clear();
    // Grouped leading zeros, as in "0,100", could not be told from a decimal comma.
    const padded = (options.minimumIntegerDigits ?? 1) > 3;
    converter = styledConverter({ ...options, ...(padded && { useGrouping: false }) });
    converters.set(key, converter);
  }
  return converter;
}

const converters = new Map<string, Converter<number>>();

function styledConverter(options: Options): Converter<number> {
  assertReadable(options);
  const styleOf = perLocale((locale) => createStyle(locale, options));
  const rounds = (options.maximumFractionDigits ?? options.maximumSignificantDigits) !== undefined;

  /** The usual text if it reads back as the value or the app asked for rounding, else one with every digit. */
  function write(value: number, locale: string): string {
    const { shown, exact, bare, read } = styleOf(locale);
    const text = shown.format(value);
    const readBack = Number(read(fold(text)));
    if (rounds ? Number.isFinite(readBack) : readBack === value) return text;
    const longer = exact.format(value);
    // Some languages write "two metres" without digits, which cannot be parsed. Show the bare number then.
    return Number(read(fold(longer))) === value ? longer : bare(value);
  }

  return define({
    sample: options.style === "percent" ? 0.125 : 1234.5,
    write: (value, locale) => (Number.isFinite(value) || isDecimal(value)) && write(Number(value), locale),
    read(text, locale, fail) {
      const { read } = styleOf(locale);
      const value = toNumber(read(text) ?? fail("number"), fail);
      const example = write(value, locale);
      // Refuse digits that formatting would round away, or the input would show one number and submit another.
      if (Number(read(fold(example))) !== value) throw new ConversionError({ code: "rounding", example });
      return value;
    },
  });
}

function assertReadable(options: Options): void {
  const { notation, signDisplay, numberingSystem } = new Intl.NumberFormat("en", options).resolvedOptions();
  const unreadable =
    (notation !== "standard" && `notation: "${notation}"`) ||
    (signDisplay === "never" && 'signDisplay: "never"') ||
    (numberingSystem === "hanidec" && 'numberingSystem: "hanidec"');
  if (unreadable) {
    throw new RangeError(
      `Facetry: numberConverter cannot read back text written with ${unreadable}. Remove that option.`,
    );
  }
}

interface Style {
  /** Formats with the app's options, so it may round. */
  shown: Intl.NumberFormat;
  /** The same format, with every digit. */
  exact: Intl.NumberFormat;
  /** The number with no symbol or grouping. */
  bare(value: number): string;
  /** Turns text from `fold` into a decimal that `Number` takes, or `undefined`. */
  read(text: string): string | undefined;
}

/** Numbers that bring out the plural forms of a unit's or currency's name. */
const plurals = [0, 1, 2, 3, 4, 5, 6, 11, 20, 100, 1e6, 0.1, 0.2, 1.5];

function createStyle(locale: string, options: Options): Style {
  const unrounded = { ...options, ...allDigits, roundingIncrement: 1, roundingPriority: "auto" } as const;
  const shown = new Intl.NumberFormat(locale, options);
  const exact = new Intl.NumberFormat(locale, unrounded);
  const numerals = numeralsOf(new Intl.NumberFormat(locale, { ...unrounded, useGrouping: true }));
  // The currency code in upper case, and `undefined` for the other styles.
  const { currency } = shown.resolvedOptions();
  const symbols = plurals
    .flatMap((count) => [...shown.formatToParts(count), ...exact.formatToParts(-count)])
    .filter((part) => /currency|unit|percent|literal/.test(part.type))
    .map((part) => fold(part.value))
    .filter((symbol) => /[^ ()]/.test(symbol));
  if (currency) symbols.push(currency);
  if (options.style === "percent") symbols.push("%");
  const longestFirst = [...new Set(symbols)].sort((a, b) => b.length - a.length);
  const minusTrails = /\d ?-/.test(withoutSymbols(fold(exact.format(-5)), longestFirst));

  return {
    shown,
    exact,
    bare: (value) => value.toLocaleString("en", { ...allDigits, useGrouping: false }).replace(".", numerals.point),
    read(text) {
      let rest = withoutSymbols(text, longestFirst);
      if (currency) rest = rest.replace(/^\( ?(.*?) ?\)$/, "-$1");
      // Accept a trailing minus only after a digit, and only in locales that write one: "5,-" is a price of five.
      if (minusTrails) rest = rest.replace(/^(.*\d) ?-$/, "-$1");
      const decimal = numerals.read(rest);
      return decimal && options.style === "percent" ? `${decimal}e-2` : decimal;
    },
  };
}

/** Takes each symbol out once, unless that would change the number, as in "1$234" or "Rs.5". */
function withoutSymbols(text: string, symbols: string[]): string {
  for (const symbol of symbols) {
    // Take the last occurrence, because Cape Verde also writes its decimal point as "$".
    const at = text.lastIndexOf(symbol);
    if (at < 0) continue;
    const [before, after] = [text.slice(0, at), text.slice(at + symbol.length)];
    const inside = /[\d.,٫]/.test(before) && /\d/.test(after);
    const abbreviated = /\p{L}$/u.test(symbol) && /^\.\d/.test(after);
    if (!inside && !abbreviated) text = fold(before + after);
  }
  return text;
}
