import { ConversionError } from "../core/base/converter.ts";
import { readAmount, readSigned, withoutSymbols } from "./amount.ts";
import { currencyMarksIn, isAnyCurrency, isCurrency, plurals } from "./currency.ts";
import { allDigits, numeralsOf, type Reading } from "./numerals.ts";
import { type Fail, fold } from "./shared.ts";

/** How one locale writes and reads numbers with one set of `Intl` options. */
export interface Style {
  /** Formats with the app's options, so it may round. */
  shown: Intl.NumberFormat;
  /** The same format, with every digit. */
  exact: Intl.NumberFormat;
  /** Whether it usually has fewer than three decimals, as most currencies do, or always has the same few. */
  isPrice: boolean;
  /** The number with no symbol or grouping. */
  bare(value: number): string;
  /** Reads text from `fold`. The decimal is one that `Number` takes. */
  read(text: string, fail: Fail): Reading;
  /** The decimal that formatted text stands for, or `undefined` if it cannot be read. */
  readBack(formatted: string): string | undefined;
}

export function createStyle(locale: string, options: Intl.NumberFormatOptions): Style {
  const unrounded = { ...options, ...allDigits, roundingIncrement: 1, roundingPriority: "auto" } as const;
  const shown = new Intl.NumberFormat(locale, options);
  const exact = new Intl.NumberFormat(locale, unrounded);
  const numerals = numeralsOf(new Intl.NumberFormat(locale, { ...unrounded, useGrouping: true }));
  // The currency code is in upper case, and `undefined` for the other styles.
  const { style, currency, minimumFractionDigits, maximumFractionDigits = 3 } = shown.resolvedOptions();
  const hasFixedDecimals = style === "decimal" && minimumFractionDigits === maximumFractionDigits;

  const symbols = [shown, exact].flatMap(symbolsOf);
  if (currency) symbols.push(currency);
  if (style === "percent") {
    const inWords = new Intl.NumberFormat(locale, { style: "unit", unit: "percent", unitDisplay: "long" });
    symbols.push("%", ...symbolsOf(inWords));
  }
  const ownSymbols = [...new Set(symbols)].sort((a, b) => b.length - a.length);

  /** The symbols to take out of the text: the format's own, unless the text spells its currency in another way. */
  function symbolsIn(text: string, fail: Fail): string[] {
    // Cape Verde's decimal point is "$", which is no mark of a currency there.
    const rest = withoutSymbols(text, ownSymbols).replace(numerals.point, "");
    if (!currency || !/[\p{L}\p{Sc}]/u.test(rest)) return ownSymbols;
    const marks = currencyMarksIn(text);
    if (marks.length > 0 && isCurrency(marks, locale, currency)) return marks;
    return fail(marks.some((mark) => isAnyCurrency([mark], locale)) ? "currency" : "number");
  }

  function read(text: string, fail: Fail): Reading {
    if (style === "decimal") return readAmount(text, locale, fail, numerals);
    const reading = readSigned(text, symbolsIn(text, fail), numerals, fail);
    return style === "percent" ? { decimal: `${reading.decimal}e-2` } : reading;
  }

  return {
    shown,
    exact,
    isPrice: (style === "currency" || hasFixedDecimals) && maximumFractionDigits < 3,
    bare: (value) => value.toLocaleString("en", { ...allDigits, useGrouping: false }).replace(".", numerals.point),
    read,
    readBack(formatted) {
      try {
        return read(fold(formatted), refuse).decimal;
      } catch (error) {
        if (!(error instanceof ConversionError)) throw error;
      }
    },
  };
}

/** Fails without an example. Formatting one would read it back, and so could fail again without end. */
function refuse(): never {
  throw new ConversionError();
}

/** The currency, unit or percent sign that the format writes around a number, in every plural form. */
function symbolsOf(format: Intl.NumberFormat): string[] {
  return plurals
    .flatMap((count) => [...format.formatToParts(count), ...format.formatToParts(-count)])
    .filter((part) => /currency|unit|percent|literal/.test(part.type))
    .map((part) => fold(part.value))
    .filter((symbol) => /[^ ()]/.test(symbol));
}
