// @vitest-environment node
import { expect, test as anyTest } from "vitest";
import * as z from "zod";
import { ConversionError } from "../../src/core/base/converter.ts";
import { asConverter } from "../../src/schema/codec.ts";
import { zodHas } from "./features.ts";

const context = { locale: "en" };
const decode = (text) => parseInt(text, 16);
const encode = (value) => value.toString(16);
// zod has codecs from 4.1 on.
const test = anyTest.skipIf(!zodHas.codecs);
const hex = z.codec?.(z.string().regex(/^[\da-f]+$/, "Not hex"), z.int().max(255), { decode, encode });

test("a codec parses and formats", () => {
  expect(asConverter(hex).parse("ff", context)).toBe(255);
  expect(asConverter(hex).format(255, context)).toBe("ff");
  expect(asConverter(z.stringbool()).format(true, context)).toBe("true");
});

test("either side's issue is a conversion error", () => {
  expect(() => asConverter(hex).parse("x", context)).toThrow(new ConversionError("Not hex"));
  expect(() => asConverter(hex).parse("100", context)).toThrow(
    expect.objectContaining({ name: "ConversionError", fault: { code: "max", limit: 255 } }),
  );
});

test("a value that fails its checks can still be shown", () => {
  expect(asConverter(hex).format(256, context)).toBe("100");
});

test("decode may be async, and encode may not", async () => {
  const converter = asConverter(z.codec(z.string(), z.int(), { decode: async (t) => +t, encode: async (n) => `${n}` }));
  await expect(converter.parse("7", context)).resolves.toBe(7);
  await expect(converter.parse("x", context)).rejects.toBeInstanceOf(ConversionError);
  expect(() => converter.format(7, context)).toThrow("Make encode synchronous");
});

test("a codec always gives the same converter, and a converter stays itself", () => {
  const converter = { parse: decode, format: encode };
  expect(asConverter(hex)).toBe(asConverter(hex));
  expect(asConverter(converter)).toBe(converter);
});
