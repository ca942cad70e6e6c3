import { type Fail, fold, perLocale } from "./shared.ts";

/** The `Intl` options that show every digit of a number. */
export const allDigits = { maximumSignificantDigits: 21 };

/** Whether the value is a string such as `-1234.50`. */
export function isDecimal(value: unknown): value is string {
  return typeof value === "string" && /^-?\d+(\.\d+)?$/.test(value);
}

/** One way of writing numbers. */
export interface Numerals {
  /** The decimal separator. */
  point: string;
  /** Turns text from `fold` into a decimal such as `-1234.50`, or `undefined` if it is not clearly one number. */
  read(text: string): string | undefined;
}

/** Learns separators and group sizes from a format that groups and shows fractions. */
export function numeralsOf(format: Intl.NumberFormat): Numerals {
  const parts = format.formatToParts(1234567.891);
  const partsOfType = (type: string): string[] => parts.filter((part) => part.type === type).map((part) => part.value);
  const [point = "."] = partsOfType("decimal");
  const group = fold(partsOfType("group")[0] ?? "");
  // The sizes of the last group of digits and of those before it, which differ in India: 12,34,567.
  const [last, inner] = partsOfType("integer")
    .map((digits) => fold(digits).length)
    .reverse();
  // Spaces and the Arabic separators mean the same everywhere. Those who write "٫" may have only "." on their keyboard.
  const separator = `[${group} ٬]`;
  const points = `[${point === "٫" ? "." : point}٫]`;
  // Only full groups match, which tells the thousands in "1,500" from the foreign decimal comma in "1,5" or "0,500".
  const groupsOf = (innerSize = 3, lastSize = 3): string =>
    `(?!0)\\d{1,${innerSize}}(?:${separator}\\d{${innerSize}})*${separator}\\d{${lastSize}}`;
  // This captures the minus, the whole part (ungrouped, in threes, or in the locale's groups) and the fraction.
  const pattern = new RegExp(
    `^(?=.*\\d)(?:(-)|\\+)? ?(\\d*|${groupsOf()}|${groupsOf(inner, last)})(?:${points}(\\d*))?$`,
  );
  return {
    point,
    read(text) {
      const [match, sign = "", whole = "", fraction] = pattern.exec(text) ?? [];
      // Two kinds of separator, as in "1 234,567", mean that the second is another locale's decimal point.
      if (!match || new Set(whole.match(/\D/g)).size > 1) return undefined;
      return sign + (whole.replace(/^0+|\D/g, "") || "0") + (fraction ? `.${fraction}` : "");
    },
  };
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
