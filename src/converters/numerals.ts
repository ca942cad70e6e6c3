import { type Fail, fold, perLocale } from "./shared.ts";

/** Formats a number with every digit that it has. */
export const allDigits = { maximumSignificantDigits: 21 };

/** Whether the value is a string such as `-1234.50`. */
export function isDecimal(value: unknown): value is string {
  return typeof value === "string" && /^-?\d+(\.\d+)?$/.test(value);
}

/** One way of writing numbers. */
export interface Numerals {
  /** The decimal separator. */
  point: string;
  /** Turns folded text into a plain decimal such as `-1234.50`, or `undefined` if it is not clearly one number. */
  read(text: string): string | undefined;
}

/** Learns separators and group sizes from a format that groups and shows fractions. */
export function numeralsOf(format: Intl.NumberFormat): Numerals {
  const parts = format.formatToParts(1234567.891);
  const all = (type: string): string[] => parts.filter((part) => part.type === type).map((part) => part.value);
  const [point = "."] = all("decimal");
  const group = fold(all("group")[0] ?? "");
  const [last, inner] = all("integer")
    .map((digits) => fold(digits).length)
    .reverse();
  // Spaces and the Arabic separators mean the same everywhere. Those who write "٫" may have only "." on their keyboard.
  const separator = `[${group} ٬]`;
  const points = `[${point === "٫" ? "." : point}٫]`;
  // Whole groups are what tells the thousands in "1,500" from the foreign decimal comma in "1,5" or "0,500".
  const grouped = (inner = 3, last = 3): string =>
    `(?!0)\\d{1,${inner}}(?:${separator}\\d{${inner}})*${separator}\\d{${last}}`;
  const pattern = new RegExp(
    `^(?=.*\\d)(?:(-)|\\+)? ?(\\d*|${grouped()}|${grouped(inner, last)})(?:${points}(\\d*))?$`,
  );
  return {
    point,
    read(text) {
      const [match, sign = "", whole = "", fraction] = pattern.exec(text) ?? [];
      // Two kinds of separator, as in "1 234,567", mean that the second is somebody's decimal point.
      if (!match || new Set(whole.match(/\D/g)).size > 1) return undefined;
      return sign + (whole.replace(/^0+|\D/g, "") || "0") + (fraction ? `.${fraction}` : "");
    },
  };
}

/** The locale's plain numbers. */
export const plain = perLocale((locale) => {
  const grouped = new Intl.NumberFormat(locale, allDigits);
  return { ...numeralsOf(grouped), grouped, ungrouped: new Intl.NumberFormat(locale, { useGrouping: false }) };
});

/** The number that a decimal (with an exponent or not) stands for, unless a `number` would change its digits. */
export function toNumber(decimal: string, fail: Fail): number {
  const value = Number(decimal) || 0;
  return Number.isFinite(value) && significant(decimal) === significant(String(value)) ? value : fail("precision");
}

function significant(decimal: string): string | undefined {
  return /[1-9](\d*[1-9])?/.exec(decimal.replace(/\.|e.*/gi, ""))?.[0];
}
