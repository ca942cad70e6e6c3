// A blank means "no value" to every kind of schema, in the browser and on the server.
import { Form, Input, Select } from "facetry";
import { processPost, validateValues } from "facetry/server";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { formData } from "../server/support.tsx";
import { Field, mountForm } from "../support/form.tsx";
import { byId, choose, fill, shown } from "../support/page.ts";

const REQUIRED = Symbol("required");
const orBlank = (schema) => schema.or(z.literal(""));
const numberOrNull = (value) => (value === "" ? null : Number(value));
const day = new Date("2030-01-02");

describe.each([
  ["a coerced number", z.coerce.number(), 5, REQUIRED],
  ["a coerced bigint", z.coerce.bigint(), 5n, REQUIRED],
  ["a coerced date", z.coerce.date(), day, REQUIRED],
  ["an optional coerced number", z.coerce.number().min(0).optional(), 5, undefined],
  ["a nullable coerced date", z.coerce.date().nullable(), day, null],
  ['a coerced number or ""', orBlank(z.coerce.number()), 5, ""],
  ["text piped into a coerced number", z.string().pipe(z.coerce.number()), "5", REQUIRED],
  ["text piped into an optional one", z.string().pipe(z.coerce.number().optional()), "5", undefined],
  ["a transform with Number", z.string().transform(Number), "5", REQUIRED],
  ["an optional one", z.string().transform(Number).optional(), "5", undefined],
  ["a transform into a date", z.string().transform((text) => new Date(text)), "2030-01-02", REQUIRED],
  ["a transform that counts", z.string().transform((text) => text.length), "a", 0],
  ["a preprocess with Number", z.preprocess(Number, z.number()), 5, REQUIRED],
  ["a nullable one", z.preprocess(Number, z.number().nullable()), 5, null],
  ['a preprocess that looks for ""', z.preprocess(numberOrNull, z.number().nullable()), 5, null],
  ["a preprocess into a date", z.preprocess((text: string) => new Date(text), z.date().nullable()), day, null],
  ["a preprocess that asks for 0", z.preprocess((text) => Number(text) || 0, z.number()), 5, 0],
  ["an optional email", z.email().optional(), "a@example.com", undefined],
  ["an optional number", z.number().optional(), 5, undefined],
  ["a nullable refined string", z.string().refine(Boolean).nullable(), "a", null],
  ['a number or ""', orBlank(z.number()), 5, ""],
  ['a date or ""', orBlank(z.date()), day, ""],
  ['an ISO date or ""', orBlank(z.iso.date()), "2030-01-02", ""],
  ['an email or ""', orBlank(z.email()), "a@example.com", ""],
])("a blank in %s", (_, x, filled, empty) => {
  const schema = z.object({ x });
  const expected = empty === REQUIRED ? undefined : { x: empty };

  test.each(["as the default value", "after clearing"])("%s", async (when) => {
    const isCleared = when === "after clearing";
    const form = mountForm({ schema, defaultValues: { x: isCleared ? filled : "" } }, <Field name="x" />);
    if (isCleared) await fill("f:x", "");
    expect(await form.save()).toEqual(expected);
    expect(shown()).toEqual(expected ? {} : { "f:x": "X is required" });
  });

  test("on a server", async () => {
    for (const value of ["", filled]) {
      const view = (
        <Form id="f" schema={schema} defaultValues={{ x: value }}>
          <Input name="x" />
        </Form>
      );
      expect((await processPost(view, formData({ "f:x": "" }))).values).toEqual(expected);
    }
    const result = await validateValues(schema, { x: "" });
    expect(result).toEqual(expected ? { values: expected } : { errors: { x: "x is required" } });
  });
});

test.each([null, " "])("%j from a request is not coerced to 0", async (x) => {
  expect(await validateValues(z.object({ x: z.coerce.number() }), { x })).toEqual({ errors: { x: "x is required" } });
});

test("a blank without an input is not coerced either", async () => {
  const schema = z.object({ rows: z.array(z.object({ a: z.coerce.number(), b: z.coerce.number().optional() })) });
  const form = mountForm({ schema, defaultValues: { rows: [{ a: "", b: "" }] } }, null);
  expect(await form.save()).toEqual({ rows: [{ a: "" }] });
});

test.each([
  ["throws on it", (text) => text.trim()],
  ["spells it out", (text) => String(text).trim()],
])("a cleared optional text is undefined if its preprocess %s", async (_, prepare) => {
  const schema = z.object({ x: z.preprocess(prepare, z.string().optional()) });
  const form = mountForm({ schema, defaultValues: { x: "a" } }, <Input name="x" />);
  await fill("f:x", "");
  expect(await form.save()).toEqual({});
});

test.each([
  ["a number", z.number(), "1,200", 1200],
  ["a date", z.date(), "1/2/2030", day],
])('%s or "" is converted, and not required', async (_, schema, text, x) => {
  const form = mountForm({ schema: z.object({ x: orBlank(schema) }), defaultValues: { x: "" } }, <Input name="x" />);
  expect(byId("f:x")).not.toHaveAttribute("aria-required");
  await fill("f:x", text);
  expect(await form.save()).toEqual({ x });
});

test.each([
  [z.enum(["a", "b"]), "a"],
  [z.literal([1, 2]), 1],
])('a select among members or "" can be cleared', async (members, x) => {
  const form = mountForm({ schema: z.object({ x: orBlank(members) }), defaultValues: { x } }, <Select name="x" />);
  await choose("f:x", "");
  expect(await form.save()).toEqual({ x: "" });
});
