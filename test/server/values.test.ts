// @vitest-environment node
import { describe, expect, expectTypeOf, test, vi } from "vitest";
import * as z from "zod";
import { de } from "../../src/locales/de.ts";
import { validateValues } from "../../src/server/values.ts";

vi.mock("react", () => {
  throw new Error("validateValues must load without React");
});

const distinct = (rows) => new Set(rows.map((row) => row.category)).size === rows.length;
const Detail = z.object({ text: z.string().trim().min(1), category: z.enum(["a", "b"]) });
const Entity = z.object({
  name: z.string().min(2),
  details: z.array(Detail).min(1).refine(distinct, "Each category may be used once"),
});
const entity = (...details) => ({ name: "Ada", details: details.map(([text, category]) => ({ text, category })) });

describe("results", () => {
  test("valid values come back transformed, without unknown keys", async () => {
    const result = await validateValues(Entity, { ...entity([" x ", "a"]), admin: true });
    expect(result).toStrictEqual({ values: entity(["x", "a"]) });
  });

  test("a row's error comes before the list's", async () => {
    expect(await validateValues(Entity, entity(["x", "a"], ["", "a"]))).toStrictEqual({
      errors: { "details.1.text": "text is required" },
    });
    expect(await validateValues(Entity, { ...entity(["x", "a"], ["y", "a"]), name: "A" })).toStrictEqual({
      errors: { name: "name must be 2 or more characters long", details: "Each category may be used once" },
    });
  });

  test("an error of the whole has the empty path", async () => {
    const schema = z.object({}).refine(async () => false, "No");
    expect(await validateValues(schema, {})).toEqual({ errors: { "": "No" } });
    expect(await validateValues(Entity, "text")).toEqual({ errors: { "": "This form is not valid" } });
    expect(await validateValues(Entity, null)).toEqual({ errors: { "": "This form is required" } });
  });

  test("a path gets its first message, and a row is called by its number", async () => {
    const schema = z.array(z.string().min(3).regex(/\d/, "Second"));
    expect(await validateValues(schema, ["123", "a"])).toEqual({
      errors: { 1: "Row 2 must be 3 or more characters long" },
    });
  });

  test("concurrent calls keep their own language", async () => {
    const schema = z.object({ n: z.number().min(1000.5) });
    const [german, custom] = await Promise.all([
      validateValues(schema, { n: 1 }, { locale: "de", messages: de }),
      validateValues(schema, { n: 1 }, { messages: { min: "{label} < {limit}" } }),
    ]);
    expect(german.errors?.n).toMatch(/^„n“ muss .*1\.000,5/);
    expect(custom.errors).toEqual({ n: "n < 1,000.5" });
  });

  test("a refinement that throws rejects", async () => {
    const schema = z.string().refine(() => Promise.reject(new Error("Database down")));
    await expect(validateValues(schema, "a")).rejects.toThrow("Database down");
  });

  test("swapped arguments are an error", async () => {
    await expect(validateValues({} as never, Entity)).rejects.toThrow("schema first");
  });
});

describe("skip", () => {
  test("a skipped field is kept unchecked, and does not hold back the list's check", async () => {
    const skip = ["details.*.text"];
    expect(await validateValues(Entity, entity(["", "a"]), { skip })).toEqual({ values: entity(["", "a"]) });
    expect(await validateValues(Entity, entity(["", "a"], [undefined, "a"]), { skip })).toEqual({
      errors: { details: "Each category may be used once" },
    });
  });

  test("an index skips one row, and a list's name skips all of it", async () => {
    const values = entity(["", "a"], ["", "a"]);
    const { errors } = await validateValues(Entity, values, { skip: ["details.0"] });
    expect(errors).toEqual({ "details.1.text": "text is required" });
    expect(await validateValues(Entity, values, { skip: ["details"] })).toEqual({ values });
  });

  test.each([
    ["a string", z.string(), { $ne: 1 }, undefined],
    ["an enum", z.enum(["user"]), "admin", undefined],
    ["an object", z.object({ a: z.string(), b: z.string() }), { a: 1, b: "b", c: 1 }, { b: "b" }],
    ["a strict object", z.strictObject({}), { c: 1 }, undefined],
    ["a list", z.array(z.number()), [1, "2"], [1, undefined]],
    ["a tuple", z.tuple([z.number()]), [1, "2"], undefined],
    ["a record", z.partialRecord(z.enum(["a"]), z.number()), { b: "2" }, undefined],
    ["a tagged union", z.discriminatedUnion("t", [z.object({ t: z.literal("a") })]), { t: "b", c: 1 }, undefined],
  ])("what has the wrong type for %s is left out", async (_, field, sent, kept) => {
    const result = await validateValues(z.object({ field }), { field: sent }, { skip: ["field"] });
    expect(result).toEqual({ values: { field: kept } });
  });

  test("skipping a union's tag does not let its other fields through", async () => {
    const schema = z.discriminatedUnion("t", [z.object({ t: z.literal("a"), n: z.number() })]);
    const { errors } = await validateValues(schema, { t: "other", n: "text" }, { skip: ["t"] });
    expect(errors).toEqual({ "": "This form is not valid" });
  });

  test.each([
    ["nmae", 'no "nmae" there. Use one of: name, details.'],
    ["details.text", 'no "text" there. Use one of: *.'],
    ["name.first", "End the path before it."],
    ["__proto__", 'no "__proto__" there'],
    ["", 'no "" there'],
  ])("the unknown path %j is an error", async (path, message) => {
    await expect(validateValues(Entity, {}, { skip: [path] })).rejects.toThrow(message);
  });

  test("only a skip makes the type partial", async () => {
    const whole = await validateValues(Entity, entity(["x", "a"]), { locale: "en" });
    const partial = await validateValues(Entity, entity(["x", "a"]), { skip: ["name"] });
    if (whole.errors || partial.errors) throw new Error("Expected values");
    expectTypeOf(whole.values).toEqualTypeOf<z.output<typeof Entity>>();
    expectTypeOf(partial.values.name).toEqualTypeOf<string | undefined>();
    expectTypeOf(partial.values.details![0]!.category).toEqualTypeOf<"a" | "b" | undefined>();
    expect(partial).toEqual(whole);
  });
});

describe("skip as a function", () => {
  const Order = z.object({ isGift: z.boolean(), greeting: z.string().min(1) });
  const unlessGift = (values) => (values?.isGift === false ? ["greeting"] : []);
  const blank = { isGift: false, greeting: "" };

  test("it states the condition of a facet", async () => {
    const check = (values) => validateValues(Order, values, { skip: unlessGift });
    expect(await check(blank)).toEqual({ values: blank });
    expect(await check({ ...blank, isGift: true })).toEqual({ errors: { greeting: "greeting is required" } });
    expect(Object.keys((await check({ ...blank, isGift: "no" })).errors)).toEqual(["isGift", "greeting"]);
    expect(Object.keys((await check(null)).errors)).not.toEqual([]);
  });

  test("it gets the request's own values, once", async () => {
    const skip = vi.fn(() => []);
    const sent = { ...entity([" x ", "a"]), unknown: 1 };
    expect(await validateValues(Entity, sent, { skip })).toEqual({ values: entity(["x", "a"]) });
    expect(skip.mock.calls).toEqual([[sent]]);
    expect(skip.mock.calls[0][0]).toBe(sent);
  });

  test("it never sees values that are over a limit", async () => {
    const skip = vi.fn(() => ["details"]);
    const { errors } = await validateValues(Entity, entity(["x", "a"], ["y", "b"]), { skip, limits: { rows: 1 } });
    expect(errors).toEqual({ "": expect.stringContaining("more than 1 rows") });
    expect(skip).not.toHaveBeenCalled();
  });

  test("each row can have a condition of its own, beside a path for all rows", async () => {
    const schema = z.array(z.object({ isGift: z.boolean(), greeting: z.string().min(1), note: z.string().min(1) }));
    const rows = Array.from({ length: 10_000 }, (_, index) => ({ isGift: index === 7_000, greeting: "", note: "" }));
    const skip = (all) => ["*.note", ...all.flatMap((row, index) => (row.isGift ? [] : [`${index}.greeting`]))];
    expect(await validateValues(schema, rows, { skip })).toEqual({
      errors: { "7000.greeting": "greeting is required" },
    });
  });

  test("it works with a resolver", async () => {
    const resolver = (values) => ({
      values: {},
      errors: { greeting: { type: "min", message: `Not "${values.greeting}"` } },
    });
    expect(await validateValues(resolver, blank, { skip: unlessGift })).toEqual({ values: blank });
    expect(await validateValues(resolver, { ...blank, isGift: true }, { skip: unlessGift })).toEqual({
      errors: { greeting: 'Not ""' },
    });
  });

  test("if it throws on malformed values, the call rejects", async () => {
    const skip = (values) => (values.isGift ? [] : ["greeting"]);
    await expect(validateValues(Order, null, { skip })).rejects.toThrow(TypeError);
  });

  test.each([
    ["nothing", () => undefined],
    ["null", () => null],
    ["true", () => true],
    ["one path", () => "greeting"],
    ["a set", () => new Set(["greeting"])],
    ["a list with something else in it", () => ["greeting", false]],
    ["a promise", async () => ["greeting"]],
    ["a promise that fails", () => Promise.reject(new Error("Too late"))],
  ])("if it returns %s, the call rejects even for valid values", async (_, skip) => {
    const valid = { isGift: true, greeting: "Hello" };
    await expect(validateValues(Order, valid, { skip })).rejects.toThrow("skip must be a list of paths");
  });

  test("an unknown path is an error, as in a list", async () => {
    await expect(validateValues(Order, blank, { skip: () => ["greting"] })).rejects.toThrow('no "greting" there');
  });
});

describe("limits", () => {
  const nested = (depth) => Array.from({ length: depth }).reduce((a) => ({ a }), 1);
  const wide = (fields) => Object.fromEntries(Array.from({ length: fields }, (_, i) => [`k${i}`, {}]));
  const lists = (rows) => ({ a: Array(rows - 1).fill(0), b: new Set([0]) });

  test.each([
    ["depth", nested, 64, "64 levels"],
    ["rows", lists, 10_000, "10,000 rows"],
    ["fields", wide, 100_000, "100,000 fields"],
  ])("%s: the limit passes, one more is refused unseen, and it can be raised", async (name, make, limit, text) => {
    const seen = vi.fn(() => true);
    const schema = z.any().refine(seen);
    expect(await validateValues(schema, make(limit + 1))).toEqual({
      errors: { "": `The values were refused: they have more than ${text}` },
    });
    expect(seen).not.toHaveBeenCalled();
    expect((await validateValues(schema, make(limit))).errors).toBeUndefined();
    expect((await validateValues(schema, make(limit + 1), { limits: { [name]: Infinity } })).errors).toBeUndefined();
  });

  test("a cycle and a huge sparse list are refused", async () => {
    const cycle: Record<string, unknown> = {};
    cycle.self = cycle;
    expect((await validateValues(z.any(), cycle)).errors?.[""]).toContain("levels");
    expect((await validateValues(z.any(), Array(2 ** 32 - 1))).errors?.[""]).toContain("rows");
  });

  test("a limit that is not a number is an error", async () => {
    await expect(validateValues(Entity, {}, { limits: { rows: NaN } })).rejects.toThrow("limits.rows is NaN");
  });
});

describe("prototypes", () => {
  test.each([
    ["an object", z.object({})],
    ["a loose object", z.looseObject({})],
    ["a record", z.record(z.string(), z.any())],
    ["an intersection", z.intersection(z.looseObject({}), z.looseObject({}))],
  ])("%s drops __proto__", async (_, schema) => {
    const { values } = await validateValues(schema, JSON.parse('{ "__proto__": { "admin": true } }'));
    expect(Object.getPrototypeOf(values)).toBe(Object.prototype);
    expect(Object.keys(values!)).toEqual([]);
    expect({}).not.toHaveProperty("admin");
  });

  test("an error's path is always an own key", async () => {
    const record = await validateValues(z.record(z.string(), z.string()), { toString: 1 });
    expect(Object.entries(record.errors!)).toEqual([["toString", "toString is not valid"]]);
    const schema = z.any().refine(() => false, { path: ["__proto__"], error: "No" });
    expect(Object.entries((await validateValues(schema, 1)).errors!)).toEqual([["__proto__", "No"]]);
  });
});
