import type { Converter } from "../core/base/converter.ts";
import { readAmount } from "./amount.ts";
import { isDecimal, plain } from "./numerals.ts";
import { localNumber } from "./plain.ts";
import { define } from "./shared.ts";

const localDecimal = /* @__PURE__ */ define({
  sample: "1234.50",
  read: (text, locale, fail) => readAmount(text, locale, fail).decimal,
  write(value, locale) {
    if (!isDecimal(value)) return localNumber.format(value, { locale });
    const [whole = "", fraction] = value.split(".");
    const { grouped, ungrouped, point } = plain(locale);
    // `Intl` limits the digits that it shows, so format a row of ones for the layout, then put each real digit in.
    const digits = whole.replace(/^-?0*(?=\d)/, "");
    const layout = grouped.format(BigInt("1".repeat(digits.length)) * (whole.startsWith("-") ? -1n : 1n));
    const local = (digit: string): string => ungrouped.format(Number(digit));
    let next = 0;
    const text = layout.replace(/\p{Nd}/gu, () => local(digits.charAt(next++)));
    return fraction ? text + point + fraction.replace(/\d/g, local) : text;
  },
});

/**
 * Converts a number as the locale writes it to an exact string such as `"-1234.50"`, for money and other values that
 * a `number` would round. The string may have any number of digits, and keeps trailing zeros.
 */
export function decimalConverter(): Converter<string> {
  return localDecimal;
}
