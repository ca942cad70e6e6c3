// @vitest-environment node
// Numbers as people type and paste them: text with one reading is accepted, and text with two gets a message.
import { describe, expect, test } from "vitest";
import { decimalConverter } from "../../src/converters/decimal.ts";
import { integerConverter } from "../../src/converters/integer.ts";
import { numberConverter } from "../../src/converters/number.ts";
import { commonLocales, locales, read, show } from "./support.ts";

const number = numberConverter();
const integer = integerConverter();
const decimal = decimalConverter();
const percent = numberConverter({ style: "percent" });
const money = (currency, options?) => numberConverter({ style: "currency", currency, ...options });
const cents = { maximumFractionDigits: 2 };
const separator = { code: "separator" };
const notANumber = { code: "number" };
const anotherCurrency = { code: "currency" };

function partOf(type, locale, options?) {
  const parts = new Intl.NumberFormat(locale, options).formatToParts(1234567.5);
  return parts.find((part) => part.type === type).value;
}

test.each([
  ["en-US", "1.234,5", 1234.5],
  ["en-US", "1.234.567", 1234567],
  ["en-US", "12,34,567", 1234567],
  ["en-US", "1'500", 1500],
  ["en-US", "0,5", 0.5],
  ["en-US", "1234,56", 1234.56],
  ["de-DE", "1,234.5", 1234.5],
  ["fr-FR", "12.5", 12.5],
  ["fr-FR", "0.500", 0.5],
  ["de-AT", "1.234", 1234],
  ["zh-CN", "１２。５", 12.5],
  ["ja", "ー5", -5],
  ["fa", "۱۲،۵", 12.5],
  ["en-US", "(5)", -5],
  ["en-US", "5-", -5],
  ["en-US", "$ (1,234.50)", -1234.5],
  ["en-US", "$5", 5],
  ["en-US", "$5 USD", 5],
  ["en-US", "12 euros", 12],
  ["en-IN", "500/-", 500],
  ["de-DE", "1.234,–", 1234],
  ["de-CH", "5.--", 5],
  ["en-US", "1,50", separator],
  ["en-US", "1,2345", separator],
  ["en-US", "1'234,567", separator],
  ["de-DE", "$1,234", separator],
  ["en-US", "1 2", { code: "severalNumbers" }],
  ["en-US", "1.5 2.5", { code: "severalNumbers" }],
  ["en-US", "12, 345", { code: "severalNumbers" }],
  ["en-US", "5%", { code: "percent" }],
])("%s reads %j as %j", (locale, text, result) => {
  expect(read(number, text, locale)).toEqual(result);
});

test.each(["-\t5", "5\t-", "(5-)", "-5-", "(5", "5+", "5-10", "12.50,-", "50¢", "$5K", "€5 USD", "5€50", "¥1,200-"])(
  "%j is not clearly a number",
  (text) => expect(read(number, text)).toEqual(notANumber),
);

test.each([
  ["12.00", 12],
  ["1,200.000", 1200],
  ["$1,200.00", 1200],
  ["12.000", separator],
  ["12.50", { code: "integer" }],
  ["1,5", { code: "integer" }],
])("an integer reads %j as %j", (text, result) => expect(read(integer, text)).toEqual(result));

test.each([
  ["en-GB", "USD", "$12", 12],
  ["en-US", "USD", "US$12", 12],
  ["en-US", "USD", "12 dollars", 12],
  ["en-US", "CAD", "$12 cad", 12],
  ["de-CH", "CHF", "Fr. 5.-", 5],
  ["ru", "RUB", "12 руб.", 12],
  ["ko", "KRW", "1,200원", 1200],
  ["zh-CN", "CNY", "12元", 12],
  ["en-IN", "INR", "Rs. 500/-", 500],
  ["en-US", "USD", "$3.499", 3.499],
  ["en-US", "KWD", "1.500", 1.5],
  ["en-US", "USD", "$1.500", separator],
  ["de-DE", "EUR", "€1,234", separator],
  ["en-US", "USD", "CA$12", anotherCurrency],
  ["en-US", "CAD", "$12", anotherCurrency],
  ["en-US", "CAD", "12 dollars", anotherCurrency],
  ["sv", "NOK", "12 kr", anotherCurrency],
  ["zh-CN", "JPY", "12元", anotherCurrency],
  ["en-US", "USD", "12 cents", notANumber],
  ["en-US", "MMK", "5K", notANumber],
])("in %s, a price in %s reads %j as %j", (locale, currency, text, result) => {
  expect(read(money(currency), text, locale)).toEqual(result);
});

test("three decimals get a message where there are always two, but not where more are allowed", () => {
  expect(read(numberConverter({ minimumFractionDigits: 2, ...cents }), "1.000")).toEqual(separator);
  expect(read(money("USD", { maximumFractionDigits: 4 }), "1.500")).toBe(1.5);
  expect(read(percent, "3.500%")).toBe(0.035);
});

test("no locale takes a shortened thousand or million for a currency", () => {
  const texts = locales.flatMap((locale) =>
    ["short", "long"].flatMap((compactDisplay) =>
      [5e3, 5e4, 5e6, 5e9].map((value) => [
        locale,
        value.toLocaleString(locale, { notation: "compact", compactDisplay }),
      ]),
    ),
  );
  expect(texts.filter(([locale, text]) => /\p{L}/u.test(text) && !read(number, text, locale).code)).toEqual([]);
});

describe.each(commonLocales)("%s", (locale) => {
  const point = partOf("decimal", locale);
  const local = (value, options?) => value.toLocaleString(locale, options);

  test("two cells or lines are not one number", () => {
    for (const gap of ["\t", "\n", "\r\n", "\v", "\f", "\u2028", "\u2029", "  ", " \t", "\u2003", "\u3000"]) {
      for (const converter of [number, integer, decimal, percent, money("EUR")]) {
        expect(read(converter, local(12) + gap + local(345), locale), JSON.stringify(gap)).toEqual({
          code: "severalNumbers",
        });
      }
    }
  });

  test("a number with groups and decimals is read as any locale writes it", () => {
    for (const writer of commonLocales) {
      for (const value of [1234567.89, -12345.6, 12345678]) {
        const text = value.toLocaleString(writer);
        expect([read(number, text, locale), read(decimal, text, locale)], text).toEqual([value, String(value)]);
      }
    }
  });

  test("a lone point or comma is read by what the locale uses it for", () => {
    const groups = [partOf("group", locale), partOf("group", locale, { style: "currency", currency: "XXX" })];
    for (const mark of ".,") {
      const results = [`12${mark}5`, `1${mark}234`].map((text) => read(number, text, locale));
      if (mark === point.replace("٫", ".")) expect(results).toEqual([12.5, 1.234]);
      else expect(results).toEqual(groups.includes(mark) ? [separator, 1234] : [12.5, separator]);
    }
  });

  test("every way to write a negative amount is read", () => {
    const digits = local(1234.5);
    const accounting = local(-1234.5, { style: "currency", currency: "EUR", currencySign: "accounting" });
    for (const text of [`(${digits})`, `${digits}-`, `−${digits}`, `\u200f-\u200e${digits}`, accounting]) {
      expect([read(number, text, locale), read(money("EUR"), text, locale)], text).toEqual([-1234.5, -1234.5]);
    }
  });

  test("zeros after the point are dropped, unless they could be thousands", () => {
    const price = money("EUR", cents);
    expect([read(integer, `12${point}00`, locale), read(price, `1234${point}000`, locale)]).toEqual([12, 1234]);
    for (const converter of [integer, price, money("EUR")]) {
      expect(read(converter, `1${point}000`, locale)).toEqual(point === "٫" ? 1 : separator);
    }
  });

  test("a percentage is read with its sign or its name", () => {
    const named = local(12.5, { style: "unit", unit: "percent", unitDisplay: "long" });
    for (const text of [named, `${local(12.5)}٪`]) expect(read(percent, text, locale), text).toBe(0.125);
  });

  test("a currency's symbol, code and name are read for it, and for no other", () => {
    const currencies = ["USD", "CAD", "EUR", "JPY", "CNY", "CHF", "INR", "SEK"];
    for (const currency of currencies) {
      for (const currencyDisplay of ["symbol", "code", "name"]) {
        const text = local(1200, { style: "currency", currency, currencyDisplay });
        expect([read(number, text, locale), read(money(currency), text, locale)], text).toEqual([1200, 1200]);
        expect(
          currencies.filter((code) => !read(money(code), text, locale).code),
          text,
        ).toEqual([currency]);
      }
    }
  });

  test("a price with any number of decimals parses back", () => {
    for (const value of [1, 1.5, 1.234, 999.001, 1234.567]) {
      expect(read(money("EUR"), show(money("EUR"), value, locale), locale)).toBe(value);
    }
  });

  test("a half-typed number is read as the digits so far, or gets a message", () => {
    const text = local(1234567.89, { numberingSystem: "latn" });
    const latinPoint = partOf("decimal", locale, { numberingSystem: "latn" });
    for (let length = 1; length <= text.length; length++) {
      const typed = text.slice(0, length);
      const result = read(number, typed, `${locale}-u-nu-latn`);
      const soFar = Number(
        typed
          .split(latinPoint)
          .map((part) => part.replace(/\D/g, ""))
          .join("."),
      );
      expect(result.code ? soFar : result, typed).toBe(soFar);
    }
  });
});
