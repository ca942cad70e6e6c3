// @vitest-environment node
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decimalConverter } from "../../src/converters/decimal.ts";
import { converterFor } from "../../src/converters/defaults.ts";
import { numberConverter } from "../../src/converters/number.ts";
import { perLocale } from "../../src/converters/shared.ts";
import { runs } from "../support/runs.ts";
import { exampleFor, hints, locales, read, show } from "./support.ts";

test.each([
  ["number", undefined, "1.234,5", 1234.5],
  ["integer", "text", "2026", 2026],
  ["bigint", "text", "9007199254740993", 9007199254740993n],
  ["isoDate", "text", "4.3.2026", "2026-03-04"],
  ["date", "text", "4.3.2026", new Date("2026-03-04")],
  ["number", "number", "1.234", 1.234],
  ["number", "number", "1e-7", 1e-7],
  ["other", "number", "1.5", 1.5],
  ["other", "range", "-1.5", -1.5],
  ["integer", "range", "1000", 1000],
  ["bigint", "number", "-9007199254740993", -9007199254740993n],
  ["isoDate", "date", "2026-03-04", "2026-03-04"],
  ["date", "date", "2026-03-04", new Date("2026-03-04")],
  ["number", "hidden", "1234.5", 1234.5],
  ["isoDate", "hidden", "2026-03-04", "2026-03-04"],
  ["date", "hidden", "2026-03-04T09:30:00.000Z", new Date("2026-03-04T09:30Z")],
])("a %s in a German input of type %s is %j", (type, inputType, text, value) => {
  const converter = converterFor(hints(type), inputType);
  expect(read(converter, text, "de")).toEqual(value);
  expect(show(converter, value, "de")).toBe(text);
  expect(converterFor(hints(type), inputType)).toBe(converter);
});

test.each([
  ["number", "number", "1,5", "number"],
  ["number", "hidden", "0x10", "number"],
  ["number", "number", "1e999", "precision"],
  ["integer", "number", "1.5", "integer"],
  ["integer", "number", "1.00000000000000000001", "precision"],
  ["bigint", "text", "1,5", "integer"],
  ["date", "date", "2026-02-30", "date"],
  ["date", "hidden", "3/4/2026", "date"],
])("a %s in a German input of type %s is not %j", (type, inputType, text, code) => {
  expect(read(converterFor(hints(type), inputType), text, "de")).toEqual({ code });
});

test.each([
  ["string", "text"],
  ["string", "number"],
  ["string", "datetime-local"],
  ["other", undefined],
  ["other", "date"],
  ["other", "hidden"],
])("for a %s in an input of type %s the text is the value", (type, inputType) => {
  expect(converterFor(hints(type), inputType)).toBeUndefined();
});

const all = new Map([
  [decimalConverter(), "decimal"],
  [numberConverter({ style: "currency", currency: "EUR", maximumFractionDigits: 2 }), "currency"],
  [numberConverter({ style: "percent" }), "percent"],
]);
for (const type of ["number", "integer", "bigint", "isoDate", "date"]) {
  for (const inputType of ["text", "hidden", "date", "datetime-local"]) {
    const converter = converterFor(hints(type), inputType);
    if (converter) all.set(converter, `${type} as ${inputType}`);
  }
}

describe.each([...all].map(([converter, name]) => [name, converter]))("%s", (_, converter) => {
  test("blank text is null", () => {
    expect(read(converter, " \u200e")).toBeNull();
  });

  test("accepts its own example in every locale", () => {
    for (const locale of locales) {
      const example = exampleFor(converter, "?", locale);
      expect(show(converter, read(converter, example, locale), locale), locale).toBe(example);
    }
  });

  test("shows a stored value of another type as text", () => {
    for (const value of ["n/a", true, NaN, Infinity, new Date(NaN), Symbol("s"), ["a"]]) {
      expect(show(converter, value)).toBe(String(value));
    }
    expect(show(converter, Object.create(null))).toBe("");
  });

  test("any text gives a message, or a value that parses back", () => {
    const pieces = fc.constantFrom(..."0019.,-+ /()€%eT:٣٫", "2026", "000", "mar", "年", "\ud800", "\u200f");
    const texts = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: pieces }));
    const property = fc.property(texts, fc.constantFrom("en", "de", "fr", "fa", "zh"), (text, locale) => {
      const result = read(converter, text, locale);
      if (result === null || result.code) return;
      expect(read(converter, show(converter, result, locale), locale)).toEqual(result);
    });
    fc.assert(property, runs(2000));
  });

  test("a very long paste gets a message", () => {
    for (const piece of ["1", "0", " ", ",111", "1.", "(", "( ", "-", "a", "€", "T11:11"]) {
      expect(read(converter, `1${piece.repeat(100_000)}x`)).toHaveProperty("code");
    }
  });
});

test("what is made for a locale is kept, but not for every locale ever seen", () => {
  const cached = perLocale((locale) => ({ locale }));
  const first = cached("en");
  expect(cached("en")).toBe(first);
  for (let index = 0; index < 100; index++) cached(`en-x-${index}`);
  expect(cached("en")).not.toBe(first);
});
