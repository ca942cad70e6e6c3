// @vitest-environment node
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import { isZod, ruleOf } from "../../src/schema/rule.ts";

const hints = (schema) => ruleOf(schema).hints;

describe("hints", () => {
  test.each([
    ["a string", z.string(), "string"],
    ["an email", z.email(), "string"],
    ["a number", z.number(), "number"],
    ["int()", z.int(), "integer"],
    ["number().int()", z.number().int().optional(), "integer"],
    ["a mini int", mini.nullable(mini.int()), "integer"],
    ["a bigint", z.bigint(), "bigint"],
    ["a boolean", z.boolean().default(false), "boolean"],
    ["a date", z.date(), "date"],
    ["an ISO date", z.iso.date(), "isoDate"],
    ["a tuple", z.tuple([z.string()]), "array"],
    ["a record", z.record(z.string(), z.int()), "object"],
    ["a transform's input", z.string().transform(Number), "string"],
    ["a preprocess's target", z.preprocess(Number, z.int()), "integer"],
    ["number literals", z.literal([1, 2]), "number"],
    ["a union of numbers", z.union([z.int(), z.number()]), "number"],
    ["a union with null", z.union([z.int(), z.null()]), "integer"],
    ["a number or blank", z.number().or(z.literal("")), "number"],
    ["a set", z.set(z.string()), "array"],
    ["a mixed union", z.union([z.int(), z.string()]), "other"],
  ])("the type of %s", (_, schema, type) => {
    expect(hints(schema).type).toBe(type);
  });

  test.each([
    ["a string", z.string(), []],
    ["a string with a minimum", z.string().min(1), ["required"]],
    ["an email", z.email(), ["required"]],
    ["an email or blank", z.email().or(z.literal("")), []],
    ["a number", z.number(), ["required"]],
    ["a number or blank", z.number().or(z.literal("")), []],
    ["text piped into a coerced number", z.string().pipe(z.coerce.number()), ["required"]],
    ["a set with a minimum", z.set(z.string()).min(1), ["required"]],
    ["a coerced number", z.coerce.number(), ["required"]],
    ["a date", z.date(), ["required"]],
    ["an enum", z.enum(["a"]), ["required"]],
    ["a boolean", z.boolean(), []],
    ["literal(true)", z.literal(true), ["required"]],
    ["a list", z.array(z.string()), []],
    ["a list with a minimum", z.array(z.string()).min(1), ["required"]],
    ["an optional", z.string().min(1).optional(), ["optional"]],
    ["a default", z.number().default(1), ["optional"]],
    ["a nullable", z.number().nullable(), ["nullable"]],
    ["a nullish", z.number().nullish(), ["optional", "nullable"]],
    ["a nonoptional", z.number().optional().nonoptional(), ["required"]],
  ])("the blanks of %s", (_, schema, flags) => {
    expect(["optional", "nullable", "required"].filter((flag) => hints(schema)[flag])).toEqual(flags);
  });

  test("options are the members of enums and literals, also in a list", () => {
    expect(hints(z.enum(["a", "b"]).optional()).options).toEqual(["a", "b"]);
    expect(hints(z.union([z.literal(1), z.literal(2), z.null()])).options).toEqual([1, 2]);
    expect(hints(z.array(z.enum(["a"]))).options).toEqual(["a"]);
    expect(hints(z.union([z.literal("a"), z.string()])).options).toBeUndefined();
  });

  test("reading them runs no user code", () => {
    const code = vi.fn();
    expect(hints(z.preprocess(code, z.string().refine(code).transform(code))).required).toBe(false);
    expect(hints(z.string().min(1).refine(code)).required).toBe(true);
    expect(code).not.toHaveBeenCalled();
  });
});

describe("a rule", () => {
  test("is the same object for the same schema", () => {
    const name = z.string();
    expect(ruleOf(z.object({ name }).optional()).child("name")).toBe(ruleOf(name));
  });

  test("is plain unless user code is somewhere inside", () => {
    const plain = (field) => ruleOf(z.object({ rows: z.array(z.object({ field })) })).runsNoUserCode;
    expect([z.string().trim().min(1), z.email().optional(), z.int().default(1)].map(plain)).not.toContain(false);
    expect([z.string().refine(Boolean), z.string().transform(Number), z.custom(Boolean)].map(plain)).not.toContain(
      true,
    );
  });

  test("has only the children that its schema can have", () => {
    const rule = ruleOf(z.object({ list: z.array(z.int()), pair: z.tuple([z.int()]), free: z.any() }));
    expect(rule.keys()).toEqual(["list", "pair", "free"]);
    expect(rule.child("list")?.child(7)?.hints.type).toBe("integer");
    expect(rule.child("free")?.child("deep")).toBeDefined();
    for (const key of ["other", "constructor", "__proto__"]) expect(rule.child(key)).toBeUndefined();
    expect(rule.child("list")?.child("length")).toBeUndefined();
    expect(rule.child("pair")?.child(1)).toBeUndefined();
  });

  test("has the children of every branch", () => {
    const rule = ruleOf(z.union([z.object({ t: z.literal("a"), a: z.int() }), z.object({ t: z.literal("b") })]));
    expect(rule.keys()).toEqual(["t", "a"]);
    expect(rule.child("t")?.hints.options).toEqual(["a", "b"]);
    expect(rule.child("t")).toBe(rule.child("t"));
  });
});

test("isZod knows both flavours of zod, and nothing else", () => {
  expect([z.string(), mini.string()].map(isZod)).toEqual([true, true]);
  expect([null, undefined, "a", {}, () => {}, { "~standard": {} }, z.minLength(1)].some(isZod)).toBe(false);
});
