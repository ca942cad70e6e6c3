import { ConversionError, type Converter } from "../core/base/converter.ts";
import { isDecimal, toNumber } from "./numerals.ts";
import { localNumber } from "./plain.ts";
import { define, perLocale } from "./shared.ts";
import { createStyle } from "./style.ts";

type Options = Intl.NumberFormatOptions;

/**
 * Converts a number as the locale writes it. `options` are those of `Intl.NumberFormat`: a currency, a percentage
 * (`12.5%` is 0.125) or a unit, whose symbol may be typed or left out.
 *
 * Every digit of the value is shown, unless `maximumFractionDigits` or `maximumSignificantDigits` is given: then a
 * stored value is shown rounded, and text with more digits gets a message.
 * A price that could be thousands, such as `1.000` in English, gets a message too.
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
    const { shown, exact, bare, readBack } = styleOf(locale);
    const text = shown.format(value);
    const shownValue = Number(readBack(text));
    if (rounds ? Number.isFinite(shownValue) : shownValue === value) return text;
    const longer = exact.format(value);
    // Some languages write "two metres" without digits, which cannot be parsed. Show the bare number then.
    return Number(readBack(longer)) === value ? longer : bare(value);
  }

  return define({
    sample: options.style === "percent" ? 0.125 : 1234.5,
    write: (value, locale) => (Number.isFinite(value) || isDecimal(value)) && write(Number(value), locale),
    read(text, locale, fail) {
      const { read, readBack, isPrice } = styleOf(locale);
      const { decimal, couldBeThousands } = read(text, fail);
      const value = toNumber(decimal, fail);
      const example = write(value, locale);
      const written = readBack(example);
      // Three decimals in a price count only where this converter writes them too, as for fuel at "$3.499".
      if (isPrice && couldBeThousands && (written !== decimal || hasSymbolElsewhere(text, example))) fail("separator");
      // Refuse digits that formatting would round away, or the input would show one number and submit another.
      if (Number(written) !== value) throw new ConversionError({ code: "rounding", example });
      return value;
    },
  });
}

/** Whether the text has a symbol on the other side of the number, as the English "€1,234" has in a German form. */
function hasSymbolElsewhere(text: string, example: string): boolean {
  const leading = /^\P{Nd}*[\p{L}\p{Sc}]/u;
  return /[\p{L}\p{Sc}]/u.test(text) && leading.test(text) !== leading.test(example);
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
