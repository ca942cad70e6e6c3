// @vitest-environment node
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decimalConverter } from "../../src/converters/decimal.ts";
import { integerConverter } from "../../src/converters/integer.ts";
import { numberConverter } from "../../src/converters/number.ts";
import { runs } from "../support/runs.ts";
import { exampleFor, locales, read, show } from "./support.ts";

const number = numberConverter();
const integer = integerConverter();
const decimal = decimalConverter();
const dollars = numberConverter({ style: "currency", currency: "USD" });
const euros = numberConverter({ style: "currency", currency: "EUR" });
const percent = numberConverter({ style: "percent" });
const metres = numberConverter({ style: "unit", unit: "meter", unitDisplay: "long" });
const notANumber = { code: "number" };
const doubles = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value || 0);
const amounts = fc.tuple(fc.integer(), fc.nat(5)).map(([digits, places]) => Number(`${digits}e-${places}`));
const values = fc.oneof(doubles, amounts, fc.integer({ min: -3, max: 25 }));

describe("a plain number", () => {
  test.each([
    ["en-US", "1,234.5", 1234.5],
    ["en-US", " 42 ", 42],
    ["en-US", "+5", 5],
    ["en-US", "−5", -5],
    ["en-US", ".5", 0.5],
    ["en-US", "5.", 5],
    ["en-US", "-0", 0],
    ["en-US", "１２３", 123],
    ["en-US", "－１，２３４．５", -1234.5],
    ["en-US", "\u200e\ufeff1\u2009234\t\n", 1234],
    ["en-US", " \u00a0", null],
    ["de-DE", "1.234,5", 1234.5],
    ["de-DE", "1,5", 1.5],
    ["de-DE", "١٫٥٠٠", 1.5],
    ["fr-FR", "1 234,5", 1234.5],
    ["fr-FR", "1\u00a0234,5", 1234.5],
    ["fr-FR", "1\u202f234,5", 1234.5],
    ["de-CH", "1'234.5", 1234.5],
    ["de-CH", "1’234.5", 1234.5],
    ["en-IN", "12,34,567", 1234567],
    ["en-IN", "1,234,567", 1234567],
    ["es", "1.234", 1234],
    ["ar-EG", "١٬٢٣٤٫٥", 1234.5],
    ["ar-EG", "1234.5", 1234.5],
    ["hi", "१२३", 123],
  ])("%s reads %j as %s", (locale, text, value) => {
    expect(read(number, text, locale)).toBe(value);
  });

  test.each([
    ...["1,2,3", "12abc", "0x10", "Infinity", "NaN", "1e3", "1.2.3"],
    ...["10²", "½", "①", "-", ".", "--5", "一5"],
  ])("English does not guess at %j", (text) => {
    expect(read(number, text)).toEqual(notANumber);
  });

  test.each([
    ["en-US", "1,5"],
    ["en-US", "0,500"],
    ["en-US", "1234,567"],
    ["de-DE", "1.5"],
    ["de-DE", "0.500"],
    ["de-DE", "1 234.567"],
    ["en-US", "1 234,567"],
    ["fr-FR", "1.500"],
    ["ar-EG", "1,500"],
  ])("%s does not guess at %j", (locale, text) => {
    expect(read(number, text, locale)).toEqual({ code: "separator" });
  });

  test.each(["9007199254740993", "0.12345678901234567891", "1" + "0".repeat(400), `0.${"0".repeat(400)}1`])(
    "digits that a number would lose get a message (%#)",
    (text) => expect(read(number, text)).toEqual({ code: "precision" }),
  );

  test("is shown with all its digits", () => {
    expect(show(number, 1234.56789)).toBe("1,234.56789");
    expect(show(number, 1e-7, "de")).toBe("0,0000001");
  });

  test("a number stored as a string keeps its meaning", () => {
    expect(show(number, "1.234", "de")).toBe("1,234");
    expect(show(percent, "0.125")).toBe("12.5%");
    expect(show(decimal, "-0001.50", "de")).toBe("-1,50");
  });

  test("a message's example is in the locale's form", () => {
    expect(exampleFor(number, "1.5", "de-DE")).toBe("1.234,5");
    expect(exampleFor(dollars, "x", "en-US")).toBe("$1,234.50");
  });

  test("the digits of every numbering system are read in any locale", () => {
    for (const numberingSystem of Intl.supportedValuesOf("numberingSystem").filter((name) => name !== "hanidec")) {
      const text = (1234567890).toLocaleString("en", { numberingSystem, useGrouping: false });
      expect(read(number, text), numberingSystem).toBe(1234567890);
    }
  });
});

describe("a number with options", () => {
  test.each([
    ["en-US", "$1,234.50", dollars, 1234.5],
    ["en-US", "1234.5", dollars, 1234.5],
    ["en-US", "($5.00)", dollars, -5],
    ["en-US", "$-5", dollars, -5],
    ["en-US", "$.50", dollars, 0.5],
    ["en-US", "5 USD", dollars, 5],
    ["de-DE", "1.234,50€", euros, 1234.5],
    ["en-US", "12.5%", percent, 0.125],
    ["en-US", "", percent, null],
    ["en-US", "1.1", percent, 0.011],
    ["en-US", "57％", percent, 0.57],
    ["tr", "%12,5", percent, 0.125],
    ["en-US", "12 meter", metres, 12],
    ["en-US", "€5", dollars, { code: "currency" }],
    ["en-US", "1$234", dollars, notANumber],
    ["en-US", "USD.5", dollars, notANumber],
    ["en-US", "(-$5)", dollars, notANumber],
    ["en-US", "$", dollars, notANumber],
    ["en-CA", "$5", dollars, { code: "currency" }],
    ["de-DE", "5,- €", euros, 5],
    ["fy", "€ 5,-", euros, 5],
    ["en-US", "5%%", percent, notANumber],
    ["en-US", "5 kilometers", metres, notANumber],
  ])("%s reads %j", (locale, text, converter, result) => {
    expect(read(converter, text, locale)).toEqual(result);
  });

  test("a style's usual digits hide none of the value's", () => {
    expect(show(dollars, 5)).toBe("$5.00");
    expect(show(dollars, 1.005)).toBe("$1.005");
    expect(show(percent, 0.125)).toBe("12.5%");
  });

  test("with a limit on digits, a stored value is rounded and typed text is not", () => {
    const cents = numberConverter({ maximumFractionDigits: 2 });
    expect(show(cents, 0.1 + 0.2)).toBe("0.3");
    expect(read(cents, "1.230")).toBe(1.23);
    expect(read(cents, "1.236")).toEqual({ code: "rounding" });
    expect(exampleFor(cents, "1.236", "en")).toBe("1.24");
  });

  test.each([{ notation: "compact" }, { notation: "scientific" }, { signDisplay: "never" }])("%j is refused", (bad) => {
    expect(() => numberConverter(bad)).toThrow(`cannot read back text written with ${Object.keys(bad)[0]}`);
  });

  test("equal options give the same converter", () => {
    expect(numberConverter({ style: "percent" })).toBe(numberConverter({ style: "percent" }));
  });
});

describe("an integer", () => {
  test.each([
    ["007", 7],
    ["-2,026", -2026],
    ["1.5", { code: "integer" }],
    ["1.000", { code: "separator" }],
    ["9007199254740993", { code: "precision" }],
  ])("reads %j", (text, result) => expect(read(integer, text)).toEqual(result));

  test("is shown without grouping, and a stored fraction is not rounded", () => {
    expect(show(integer, 2026)).toBe("2026");
    expect(show(integer, 1.23456, "de")).toBe("1,23456");
  });
});

describe("a decimal", () => {
  test.each([
    ["en-US", "9007199254740993.10", "9007199254740993.10"],
    ["de-DE", "-001234,50", "-1234.50"],
    ["en-US", "+.5", "0.5"],
    ["en-US", "1,5", { code: "separator" }],
  ])("%s reads %j", (locale, text, result) => expect(read(decimal, text, locale)).toEqual(result));

  test("is shown exactly", () => {
    expect(show(decimal, "9007199254740993.10", "de")).toBe("9.007.199.254.740.993,10");
    expect(show(decimal, "-0.50")).toBe("-0.50");
    expect(read(decimal, show(decimal, "7".repeat(1000)))).toBe("7".repeat(1000));
  });
});

describe("formatted text parses back", () => {
  const decimals = fc.stringMatching(/^-?(0|[1-9]\d{0,30})(\.\d{1,120})?$/);

  test.each([
    ["numbers", number, values],
    ["integers", integer, fc.maxSafeInteger()],
    ["decimals", decimal, decimals],
  ])("%s, in every locale", (_, converter, arbitrary) => {
    for (const locale of locales) {
      const property = fc.property(arbitrary, (value) => {
        expect(read(converter, show(converter, value, locale), locale), locale).toBe(value);
      });
      fc.assert(property, runs(30));
    }
  });

  const oneOf = (...choices) => fc.constantFrom(...choices);
  const styles = fc.oneof(
    fc.record({ style: oneOf("decimal", "percent") }),
    fc.record({
      style: oneOf("currency"),
      currency: fc.oneof(oneOf("USD", "EUR", "CHF", "CVE", "JPY", "KWD"), oneOf(...Intl.supportedValuesOf("currency"))),
      currencyDisplay: oneOf("symbol", "narrowSymbol", "code", "name"),
      currencySign: oneOf("standard", "accounting"),
    }),
    fc.record({
      style: oneOf("unit"),
      unit: oneOf(...Intl.supportedValuesOf("unit"), "kilometer-per-hour"),
      unitDisplay: oneOf("long", "short", "narrow"),
    }),
  );
  const layouts = fc.record(
    {
      signDisplay: oneOf("always", "exceptZero", "negative"),
      useGrouping: oneOf(false, "always", "min2"),
      numberingSystem: oneOf("latn", "arab", "arabext", "deva", "fullwide"),
      minimumFractionDigits: fc.nat(2),
      minimumIntegerDigits: fc.integer({ min: 1, max: 6 }),
    },
    { requiredKeys: [] },
  );

  test("with any style and layout", () => {
    const property = fc.property(oneOf(...locales), styles, layouts, values, (locale, style, layout, value) => {
      const converter = numberConverter({ ...style, ...layout });
      expect(read(converter, show(converter, value, locale), locale)).toBe(value);
    });
    fc.assert(property, runs(1000));
  });

  test("as Intl itself writes it, rounded", () => {
    const property = fc.property(oneOf(...locales), styles, amounts, (locale, style, value) => {
      const options = { ...style, maximumFractionDigits: 2 };
      const text = value.toLocaleString(locale, options);
      fc.pre(/\p{Nd}/u.test(text) && !locale.includes("hanidec"));
      const digits = style.style === "percent" ? 4 : 2;
      const rounded = Number(value.toLocaleString("en", { maximumFractionDigits: digits, useGrouping: false })) || 0;
      expect(read(numberConverter(options), text, locale), text).toBe(rounded);
    });
    fc.assert(property, runs(1000));
  });
});
