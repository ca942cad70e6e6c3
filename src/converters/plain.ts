import { readAmount } from "./amount.ts";
import { isDecimal, plain, toNumber } from "./numerals.ts";
import { define, type Fail } from "./shared.ts";

/** A number as the locale writes it, with all its digits. */
export const localNumber = define({
  sample: 1234.5,
  read: (text, locale, fail) => toNumber(readAmount(text, locale, fail).decimal, fail),
  write(value, locale) {
    const { grouped, point } = plain(locale);
    // Localize the point of a stored string too, or "1.234" would mean over a thousand in German.
    if (isDecimal(value)) return value.replace(".", point);
    return Number.isFinite(value) && grouped.format(Number(value));
  },
});

/** A safe integer, shown without grouping because it may be a year or a code. */
export const localInteger = define({
  sample: 42,
  read: (text, locale, fail) => toInteger(Number(readWhole(text, locale, fail)), fail),
  write: writeWhole,
});

export const localBigint = define({
  sample: 42n,
  read: (text, locale, fail) => BigInt(readWhole(text, locale, fail)),
  write: writeWhole,
});

export function toInteger(whole: number, fail: Fail): number {
  return Number.isSafeInteger(whole) ? whole || 0 : fail("precision");
}

function readWhole(text: string, locale: string, fail: Fail): string {
  // Unless the text could be thousands, what the user needs to hear is that the number must be whole.
  const failWhole: Fail = (code) =>
    fail(code === "number" || (code === "separator" && !/[.,،]\d{3}(?!\d)/.test(text)) ? "integer" : code);
  const { decimal, couldBeThousands } = readAmount(text, locale, failWhole);
  // "12.00" is twelve, but whoever types "1.000" for a whole number may well mean a thousand.
  if (couldBeThousands) fail("separator");
  const whole = decimal.replace(/\.0+$/, "");
  return whole.includes(".") ? fail("integer") : whole;
}

function writeWhole(value: unknown, locale: string): string | false {
  return typeof value === "bigint" || (typeof value === "number" && Number.isInteger(value))
    ? plain(locale).ungrouped.format(value)
    : localNumber.format(value, { locale });
}
