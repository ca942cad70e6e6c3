import { type Fail, fold, perLocale } from "./shared.ts";

/** The `Intl` options that show every digit of a number. */
export const allDigits = { maximumSignificantDigits: 21 };

/** Whether the value is a string such as `-1234.50`. */
export function isDecimal(value: unknown): value is string {
  return typeof value === "string" && /^-?\d+(\.\d+)?$/.test(value);
}

/** A number that was read from text. */
export interface Reading {
  /** The number, such as `-1234.50`. */
  decimal: string;
  /** Whether another locale would take its decimal separator for a thousands separator, as in "1.000". */
  couldBeThousands?: boolean;
}

/** One way of writing numbers. */
export interface Numerals {
  /** The decimal separator. */
  point: string;
  /** Reads digits and separators that have no sign. Fails unless they are clearly one number. */
  read(text: string, fail: Fail): Reading;
  /** Whether the text is a whole number in plain digits, or in full groups with one kind of separator. */
  isWhole(text: string): boolean;
}

/** Learns separators and group sizes from a format that groups and shows fractions. */
export function numeralsOf(format: Intl.NumberFormat): Numerals {
  const [point = "."] = partsOf(format, "decimal");
  // Austria groups numbers with spaces but prices with points, so its people use both.
  const { locale, numberingSystem } = format.resolvedOptions();
  const prices = new Intl.NumberFormat(locale, { style: "currency", currency: "XXX", numberingSystem });
  const ownGroups = [...partsOf(format, "group"), ...partsOf(prices, "group")].map(fold).join("");
  // "٫" is a decimal point everywhere. Those who write it may have only "." on their keyboard.
  const ownPoints = `${point === "٫" ? "." : point}٫`;
  // The sizes of the last group of digits and of those before it, which differ in India: 12,34,567.
  const [last, inner] = partsOf(format, "integer")
    .map((digits) => fold(digits).length)
    .reverse();
  const anyGroup = `[${ownGroups}.,،٬' ]`;
  // Only full groups match, which tells the thousands in "1,500" from the foreign decimal comma in "1,5" or "0,500".
  const groupsOf = (separator: string, innerSize = 3, lastSize = 3): string =>
    `(?!0)\\d{1,${innerSize}}(?:${separator}\\d{${innerSize}})*${separator}\\d{${lastSize}}`;
  const wholes = new RegExp(`^(?:\\d*|${groupsOf(anyGroup)}|${groupsOf(",", 2)}|${groupsOf(anyGroup, inner, last)})$`);
  const isWhole = (text: string): boolean => wholes.test(text) && new Set(text.match(/\D/g)).size < 2;

  function read(text: string, fail: Fail): Reading {
    if (!/\d/.test(text)) fail("number");
    // Only the last separator can be a decimal point, so there are two readings to try.
    const [, whole = "", separator = "", fraction = ""] = /^(.*)(\D)(\d*)$/s.exec(text) ?? [];
    const asWhole = isWhole(text);
    const asFraction = `${ownPoints}.,،`.includes(separator) && isWhole(whole) && !whole.includes(separator);
    const isOwnGroup = ownGroups.includes(separator);

    if (asFraction && ownPoints.includes(separator)) {
      return { decimal: toDecimal(whole, fraction), couldBeThousands: asWhole };
    }
    if (asWhole) return asFraction && !isOwnGroup ? fail("separator") : { decimal: toDecimal(text) };
    if (!asFraction) fail(/^[\d., ]+$/.test(text) && /\d[.,]? \d/.test(text) ? "severalNumbers" : "number");
    return isOwnGroup && couldBeBrokenGroup(whole, fraction)
      ? fail("separator")
      : { decimal: toDecimal(whole, fraction) };
  }

  return { point, read, isWhole };
}

function partsOf(format: Intl.NumberFormat, type: string): string[] {
  return format.formatToParts(1234567.891).flatMap((part) => (part.type === type ? part.value : []));
}

/**
 * Whether the locale's thousands separator, between these digits, may be left from a grouped number that was half typed
 * or edited. In English "1,50" is as close to 1,500 as to 1.50, but "0,5", "1234,50" and "1.234,567" are fractions.
 */
function couldBeBrokenGroup(whole: string, fraction: string): boolean {
  if (!fraction || /[.,]/.test(whole)) return false;
  return whole === "0" ? fraction.length === 3 : whole.length < 4 || fraction.length > 2;
}

/** Joins the two parts of a number, without grouping or leading zeros. */
export function toDecimal(whole: string, fraction?: string): string {
  return (whole.replace(/^0+|\D/g, "") || "0") + (fraction ? `.${fraction}` : "");
}

/** How the locale reads and writes numbers that have no currency, percent sign or unit. */
export const plain = perLocale((locale) => {
  const grouped = new Intl.NumberFormat(locale, allDigits);
  return { ...numeralsOf(grouped), grouped, ungrouped: new Intl.NumberFormat(locale, { useGrouping: false }) };
});

/** Turns a decimal, with or without an exponent, into a `number`. Fails if that would change its digits. */
export function toNumber(decimal: string, fail: Fail): number {
  const value = Number(decimal) || 0;
  return Number.isFinite(value) && significantDigits(decimal) === significantDigits(String(value))
    ? value
    : fail("precision");
}

/** The digits without sign, point, exponent or outer zeros: "-0.0120e3" gives "12". */
function significantDigits(decimal: string): string | undefined {
  return /[1-9](\d*[1-9])?/.exec(decimal.replace(/\.|e.*/gi, ""))?.[0];
}
