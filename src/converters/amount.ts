// Reads what stands around a number's digits: its sign, and the symbol of a currency or unit.
import { currencyMarksIn, isAnyCurrency } from "./currency.ts";
import { type Numerals, plain, type Reading, toDecimal } from "./numerals.ts";
import { type Fail, fold } from "./shared.ts";

/** Reads a number for a converter that has no currency or unit of its own, so a price in any currency will do. */
export function readAmount(text: string, locale: string, fail: Fail, numerals: Numerals = plain(locale)): Reading {
  if (text.includes("%")) fail("percent");
  const marks = currencyMarksIn(text);
  const isPrice = marks.length > 0 && isAnyCurrency(marks, locale);
  const reading = readSigned(text, isPrice ? marks : [], numerals, fail);
  // Prices seldom have three decimals: "$1,234" is more likely a thousand dollars, even in a German form.
  return isPrice && reading.couldBeThousands ? fail("separator") : reading;
}

/** Reads a number that may have a sign, accounting parentheses, a dash for "no cents", and the given symbols. */
export function readSigned(text: string, symbols: string[], numerals: Numerals, fail: Fail): Reading {
  if (text.split("\t").filter((cell) => /\d/.test(cell)).length > 1) fail("severalNumbers");
  // On a Japanese or Korean receipt, the dash in "¥1,200-" closes the amount. In a ledger it is a minus.
  if (/^[¥₩][\d, ]+-$/.test(text)) fail("number");

  // Each way to write a negative number becomes a leading minus. Two of them leave a second minus, which fails.
  const signed = withoutSymbols(text, symbols)
    .replace(/^\( ?(.*?) ?\)$/, "-$1")
    .replace(/^(.*\d) ?-$/, "-$1");
  const sign = signed.startsWith("-") ? "-" : "";
  const digits = signed.replace(/^[-+] ?/, "");

  const whole = /^(.*\d)[.,/]--?$/.exec(digits)?.[1];
  const reading = whole && numerals.isWhole(whole) ? { decimal: toDecimal(whole) } : numerals.read(digits, fail);
  return { ...reading, decimal: sign + reading.decimal };
}

/** Takes each symbol out once, unless that would change the number, as in "1$234" or "Rs.5". */
export function withoutSymbols(text: string, symbols: string[]): string {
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
