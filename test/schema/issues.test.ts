// @vitest-environment node
import { describe, expect, onTestFinished, test } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import type { Outcome } from "../../src/core/base/rule.ts";
import { ruleOf } from "../../src/schema/rule.ts";
import { zodHas } from "./features.ts";

const issuesOf = (schema, value) => (ruleOf(schema).check(value) as Outcome).issues;
const file = new File(["ab"], "a");
const day = new Date("2030-01-02");

test.each([
  ["a blank that fails two checks", z.email().min(3), "", { code: "required" }],
  ["spaces that are trimmed", z.string().trim().min(1), "  ", { code: "required" }],
  ["a missing number", z.number(), undefined, { code: "required" }],
  ["an unticked box", z.literal(true), false, { code: "required" }],
  ["a short string", z.string().min(2), "a", { code: "minLength", limit: 2 }],
  ["a long string", z.string().max(1), "ab", { code: "maxLength", limit: 1 }],
  ["a short list", z.array(z.int()).min(1), [], { code: "minItems", limit: 1 }],
  ["a long list", z.array(z.int()).max(1), [1, 2], { code: "maxItems", limit: 1 }],
  ["a string of another length", z.string().length(2), "a", { code: "exactLength", limit: 2 }],
  ["a list of another length", z.array(z.int()).length(1), [1, 2], { code: "exactItems", limit: 1 }],
  ["a set of another size", z.set(z.int()).size(2), new Set([1]), { code: "exactItems", limit: 2 }],
  ["a small file", z.file().min(3), file, { code: "minFileSize", limit: 3 }],
  ["a big file", z.file().max(1), file, { code: "maxFileSize", limit: 1 }],
  [
    "a file of no type",
    z.file().mime(["image/png", "image/gif"]),
    file,
    { code: "fileType", example: "image/png, image/gif" },
  ],
  ["other text than a literal", z.literal("DELETE"), "a", { code: "invalid" }],
  ["a small number", z.number().min(1), 0, { code: "min", limit: 1 }],
  ["a big bigint", z.bigint().max(1n), 2n, { code: "max", limit: 1n }],
  ["zero for a positive", z.number().positive(), 0, { code: "above", limit: 0 }],
  ["zero for a negative", z.number().negative(), 0, { code: "below", limit: 0 }],
  ["an early date", z.date().min(day), new Date(0), { code: "min", limit: day }],
  ["a step", z.number().multipleOf(5), 7, { code: "multipleOf", limit: 5 }],
  ["a fraction", z.int(), 1.5, { code: "integer", example: "42" }],
  ["text for a number", z.number(), "a", { code: "number", example: "42" }],
  ["a stranger to an enum", z.enum(["a"]), "b", { code: "choice" }],
  ["a stranger to some literals", z.union([z.literal(1), z.literal(2)]), 3, { code: "choice" }],
  ["a bad email", z.email(), "a", { code: "format", example: "name@example.com" }],
  ["a bad email that may be blank", z.email().or(z.literal("")), "a", { code: "format", example: "name@example.com" }],
  ["a pattern", z.string().regex(/\d/), "a", { code: "invalid" }],
  ["a refinement with no text", z.string().refine(() => false), "a", { code: "invalid" }],
  ["a short mini string", mini.string().check(mini.minLength(2)), "a", { code: "minLength", limit: 2 }],
])("the fault for %s", (_, schema, value, fault) => {
  expect(issuesOf(schema, value)).toEqual([{ ...fault, path: [] }]);
});

describe("an author's text is kept", () => {
  const refuse = (_, context) => context.addIssue({ code: "custom", message: "Mine" });

  test.each([
    ["on a check", z.string().min(1, "Mine"), ""],
    ["on a schema", z.number("Mine"), undefined],
    ["on a format", z.email("Mine"), "a"],
    ["on a list's check", z.array(z.int()).min(1, "Mine"), []],
    ["on a union", z.union([z.int(), z.boolean()], "Mine"), "a"],
    ["on a union of formats", z.union([z.email(), z.e164()], "Mine"), "a"],
    ["on a union with a blank", z.union([z.email(), z.literal("")], "Mine"), "a"],
    ["on a union's only option of that type", z.union([z.email("Mine"), z.int()], "Other"), "a"],
    ["on a tagged union", z.discriminatedUnion("t", [z.object({ t: z.literal("a") })], "Mine"), { t: "b" }],
    ["for a missing key", z.object({ a: z.string("Mine") }), {}],
    ["from a function", z.string().min(5, { error: (issue) => `M${issue.input}` }), "ine"],
    ["from superRefine", z.object({}).superRefine(refuse), {}],
    ["from a transform", z.string().transform(refuse), "a"],
    ["in zod/mini", mini.string().check(mini.refine(() => false, "Mine")), "a"],
  ])("%s", (_, schema, value) => {
    expect(issuesOf(schema, value).map((issue) => issue.text)).toEqual(["Mine"]);
  });

  test.skipIf(!zodHas.schemaMessagesForChecks)("on a schema, for its checks, where zod does that", () => {
    expect(issuesOf(z.string("Mine").min(2), "a")).toEqual([{ text: "Mine", path: [] }]);
  });

  test("from zod's customError", () => {
    z.config({ customError: () => "Mine" });
    onTestFinished(() => void z.config({ customError: undefined }));
    expect(issuesOf(z.int(), "a")).toEqual([{ text: "Mine", path: [] }]);
  });
});

test("a path leads from the checked value, and a refinement can extend it", () => {
  const row = z.object({ to: z.int() }).refine(({ to }) => to > 0, { path: ["to"], error: "Late" });
  expect(issuesOf(z.object({ rows: z.array(row) }), { rows: [{ to: 1 }, { to: 0 }, { to: 0 }] })).toEqual([
    { text: "Late", path: ["rows", 1, "to"] },
    { text: "Late", path: ["rows", 2, "to"] },
  ]);
});

test("two blank fields are each required", () => {
  expect(issuesOf(z.object({ a: z.int(), b: z.int() }), {})).toEqual([
    { code: "required", path: ["a"] },
    { code: "required", path: ["b"] },
  ]);
});
