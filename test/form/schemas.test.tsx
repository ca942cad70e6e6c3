import { Checkbox, Input, Message, Region, Repeat, Select } from "facetry";
import { validateValues } from "facetry/server";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { Field, mountForm } from "../support/form.tsx";
import { byId, choose, fill, keys, press, shown, summary } from "../support/page.ts";

const word = z.string().min(2, "Too short");
const Word = z.object({ word });
const miniWord = mini.string().check(mini.minLength(2, "Too short"));
const MiniWord = mini.object({ word: miniWord });
const asObject = (text: string) => ({ word: text });
const asList = (text: string) => [text];

// A container of each kind, the name of one input inside it, its value, and its output if that differs.
const kinds = [
  ["object", Word, "word", asObject],
  ["strict object", Word.strict(), "word", asObject],
  ["array", z.array(word), "0", asList],
  ["tuple", z.tuple([z.int(), word]), "1", (text) => [1, text]],
  ["record", z.record(z.string(), word), "word", asObject],
  ["union", z.union([z.object({ count: z.int() }), Word]), "word", asObject],
  ["intersection", z.intersection(Word, z.object({ more: z.int().optional() })), "word", asObject],
  ["optional", Word.optional(), "word", asObject],
  ["nullable", Word.nullable(), "word", asObject],
  ["default", Word.default({ word: "fallback" }), "word", asObject],
  ["readonly", Word.readonly(), "word", asObject],
  ["lazy", z.lazy(() => Word), "word", asObject],
  ["pipe", Word.pipe(z.object({ word: z.string().toUpperCase() })), "word", asObject, (t) => asObject(t.toUpperCase())],
  ["transform", Word.transform((value) => [value.word]), "word", asObject, asList],
  ["async transform", Word.transform(async (value) => [value.word]), "word", asObject, asList],
  ["mini object", MiniWord, "word", asObject],
  ["mini array", mini.array(miniWord), "0", asList],
  ["mini tuple", mini.tuple([miniWord]), "0", asList],
  ["mini record", mini.record(mini.string(), miniWord), "word", asObject],
  ["mini optional lazy", mini.optional(mini.lazy(() => MiniWord)), "word", asObject],
  [
    "mini pipe",
    mini.pipe(
      MiniWord,
      mini.transform((value) => [value.word]),
    ),
    "word",
    asObject,
    asList,
  ],
] as const;

describe.each(kinds.map(([kind, ...rest]) => ({ kind, rest })))("a refined $kind", ({ rest }) => {
  const [container, key, input, output = input] = rest;

  test.each(["sync", "async"])("runs its %s refinement once, after its child has passed", async (timing) => {
    const judge = (value: unknown) => !/bad/i.test(JSON.stringify(value));
    const refine = vi.fn(timing === "sync" ? judge : async (value: unknown) => judge(value));
    const form = mountForm(
      { schema: mini.object({ x: container.check(mini.refine(refine, "Refused")) }), defaultValues: { x: input("a") } },
      <Field id="text" name={`x.${key}`} />,
    );
    expect(await form.save()).toBeUndefined();
    expect([shown(), summary()]).toEqual([{ "f:text": "Too short" }, ["Too short"]]);
    expect(refine).not.toHaveBeenCalled();

    await fill("f:text", "bad");
    expect(await form.save()).toBeUndefined();
    expect([shown(), summary()]).toEqual([{}, ["Refused"]]);

    await fill("f:text", "good");
    refine.mockClear();
    expect(await form.save()).toEqual({ x: output("good") });
    expect(refine.mock.calls.map(([value]) => value)).toEqual([output("good")]);
  });
});

test("a leaf's pipe runs stage by stage, and its list sees the output", async () => {
  const Count = z.string().regex(/^\d+$/, "Digits only").transform(Number).pipe(z.number().max(9, "One digit"));
  const refine = vi.fn(() => true);
  const form = mountForm(
    { schema: z.object({ counts: z.array(Count).refine(refine) }), defaultValues: { counts: ["x", "10"] } },
    <Repeat name="counts">{() => <Field id="n" name="." />}</Repeat>,
  );
  await form.save();
  expect(shown()).toEqual({ "f:counts:0:n": "Digits only", "f:counts:1:n": "One digit" });
  await fill("f:counts:0:n", "1");
  await fill("f:counts:1:n", "2");
  expect(await form.save()).toEqual({ counts: [1, 2] });
  expect(refine.mock.lastCall![0]).toEqual([1, 2]);
});

test("defaults and transforms apply to fields without an input", async () => {
  const schema = z.object({ word, role: z.string().default("guest"), code: z.string().transform(Number) });
  const form = mountForm({ schema, defaultValues: { word: "ok", code: "7" } }, <Input name="word" />);
  expect(await form.save()).toEqual({ word: "ok", role: "guest", code: 7 });
});

test.each([
  ["optional", Word.optional(), undefined],
  ["nullable", Word.nullable(), null],
])("an %s object that is absent stays so until its input is edited", async (_, x, absent) => {
  const form = mountForm({ schema: z.object({ x }), defaultValues: { x: absent } }, <Field id="text" name="x.word" />);
  expect(await form.save()).toEqual({ x: absent });
  await fill("f:text", "a");
  expect(await form.save()).toBeUndefined();
  expect(shown()).toEqual({ "f:text": "Too short" });
});

test("a required object that is missing reports at its inputs", async () => {
  const form = mountForm({ schema: z.object({ x: Word }) }, <Field id="text" name="x.word" />);
  expect(await form.save()).toBeUndefined();
  expect(Object.keys(shown())).toEqual(["f:text"]);
});

test("a list's issues with paths go to the rows' inputs", async () => {
  const words = z.array(Word).superRefine((all, context) => {
    all.forEach(({ word }, index) => {
      if (all.findIndex((other) => other.word === word) === index) return;
      context.addIssue({ code: "custom", path: [index, "word"], message: "Used before" });
    });
  });
  const form = mountForm(
    { schema: z.object({ words }), defaultValues: { words: ["aa", "bb", "aa"].map(asObject) } },
    <Repeat name="words">{() => <Field name="word" />}</Repeat>,
  );
  await form.save();
  expect(shown()).toEqual({ "f:words:2:word": "Used before" });
  await fill("f:words:0:word", "cc");
  expect(shown()).toEqual({});
});

describe.each([
  ["zod", z],
  ["zod/mini", mini],
])("a discriminated union in %s", (_, zod) => {
  const Contact = zod.discriminatedUnion("kind", [
    zod.object({ kind: zod.literal("mail"), address: zod.email("Not an address") }),
    zod.object({
      kind: zod.literal("phone"),
      number: zod.string("Digits only").check(zod.regex(/^\d+$/, "Digits only")),
    }),
  ]);
  const mail = { kind: "mail", address: "a@example.com" };
  const mount = (second: object) =>
    mountForm(
      { schema: zod.object({ contacts: zod.array(Contact) }), defaultValues: { contacts: [mail, second] } },
      <Repeat name="contacts">
        {({ item }) => (
          <>
            <Select name="kind" options={["mail", "phone"]} />
            <Message for="kind" />
            {item.kind === "mail" && <Field name="address" />}
            {item.kind === "phone" && <Field name="number" />}
          </>
        )}
      </Repeat>,
    );

  test("counts only the rendered fields of the branch that a row has switched to", async () => {
    const form = mount(mail);
    await fill("f:contacts:1:address", "nope");
    await form.save();
    expect(shown()).toEqual({ "f:contacts:1:address": "Not an address" });

    await choose("f:contacts:1:kind", "phone");
    await fill("f:contacts:1:number", "x");
    await form.save();
    expect([shown(), summary()]).toEqual([{ "f:contacts:1:number": "Digits only" }, ["Digits only"]]);

    await fill("f:contacts:1:number", "112");
    expect(await form.save()).toEqual({ contacts: [mail, { kind: "phone", number: "112" }] });
  });

  test("with no branch chosen reports at the discriminator", async () => {
    expect(await mount({}).save()).toBeUndefined();
    expect(Object.keys(shown())).toEqual(["f:contacts:1:kind"]);
  });
});

describe("a union's option", () => {
  const options = [
    z.object({ pickup: z.literal(true) }),
    z.object({ pickup: z.literal(false), street: z.string().min(1), note: z.string() }),
  ] as const;
  const Delivery = z.discriminatedUnion("pickup", options);

  test.each([
    ["a discriminated union", Delivery],
    ["a plain union", z.union(options)],
    ["an intersection", z.object({}).and(Delivery)],
  ])("is picked by an untouched checkbox in %s", async (_, x) => {
    const form = mountForm(
      { schema: z.object({ x }) },
      <Region name="x">
        <Checkbox name="pickup" />
        <Field name="street" />
        <Field name="note" />
      </Region>,
    );
    expect(await form.save()).toBeUndefined();
    expect(summary()).toEqual(["Street is required"]);
    await fill("f:street", "High St");
    expect(await form.save()).toEqual({ x: { pickup: false, street: "High St", note: "" } });
  });

  test("is picked by the default that the tag shows", async () => {
    const schema = z.discriminatedUnion("kind", [
      z.object({ kind: z.literal("a") }),
      z.object({ kind: z.literal("b").default("b"), word }),
    ]);
    const form = mountForm({ schema, defaultValues: { word: "ok" } }, <Select name="kind" />);
    expect([byId("f:kind").value, await form.save()]).toEqual(["b", { kind: "b", word: "ok" }]);
    await choose("f:kind", "a");
    expect(await form.save()).toEqual({ kind: "a" });
  });

  test("decides which default a shared input shows", async () => {
    const schema = z.discriminatedUnion("kind", [
      z.object({ kind: z.literal("a"), n: z.int() }),
      z.object({ kind: z.literal("b"), n: z.int().default(9) }),
    ]);
    const form = mountForm(
      { schema, defaultValues: { kind: "a" } },
      <>
        <Select name="kind" />
        <Input name="n" />
      </>,
    );
    expect(byId("f:n").value).toBe("");
    await choose("f:kind", "b");
    expect([await form.save(), byId("f:n").value]).toEqual([{ kind: "b", n: 9 }, "9"]);
  });

  test("is not needed to find the faults of the fields that all options share", async () => {
    const paid = (method) => z.object({ kind: z.literal("paid"), method: z.literal(method), word, [method]: word });
    const schema = z.discriminatedUnion("kind", [
      z.object({ kind: z.literal("free"), word }),
      z.discriminatedUnion("method", [paid("card"), paid("bank")]),
    ]);
    const faultsOf = async (kind) => Object.keys((await validateValues(schema, { kind, word: "a", card: "a" })).errors);
    expect(await faultsOf(undefined)).toEqual(["kind", "word"]);
    expect(await faultsOf("paid")).toEqual(["method", "word"]);
  });

  test("that no input picks does not let the rendered fields through", async () => {
    const form = mountForm({ schema: Delivery }, <Field name="street" />);
    expect(await form.save()).toBeUndefined();
  });
});

describe("after a preprocess", () => {
  const trimmed = (value) => JSON.parse(JSON.stringify(value), (_, part) => part?.trim?.() ?? part);

  test.each([
    ["an object", z.object({ a: z.email() }), "x.a", (a) => ({ a })],
    ["a nested object", z.object({ in: z.object({ a: z.email() }) }), "x.in.a", (a) => ({ in: { a } })],
    ["a list", z.array(z.email()), "x.0", (a) => [a]],
    ["a list of objects", z.array(z.object({ a: z.email() })), "x.0.a", (a) => [{ a }]],
  ])("of %s, an input's schema checks what that gave", async (_, inner, name, holding) => {
    const schema = z.object({ x: z.preprocess(trimmed, inner) });
    const form = mountForm({ schema, defaultValues: { x: holding("  ") } }, <Field id="a" name={name} label="A" />);
    expect(await form.save()).toBeUndefined();
    expect(shown()).toEqual({ "f:a": "A is required" });
    await fill("f:a", " a@example.com ");
    expect(shown()).toEqual({});
    expect(await form.save()).toEqual({ x: holding("a@example.com") });
  });

  test("a value that is made from another follows that one", async () => {
    const copy = (values) => ({ ...values, word: values.same ? values.other : values.word });
    const form = mountForm(
      { schema: z.preprocess(copy, Word.extend({ same: z.boolean(), other: word })), defaultValues: { other: "ok" } },
      <>
        <Checkbox name="same" />
        <Field name="word" />
      </>,
    );
    await form.save();
    expect(shown()).toEqual({ "f:word": "Too short" });
    await press("f:same");
    expect(shown()).toEqual({});
    expect(await form.save()).toEqual({ same: true, other: "ok", word: "ok" });
  });

  test("an untouched input is blank text, even without default values", async () => {
    const schema = z.object({ x: z.preprocess(({ word }) => ({ word: word.trim() }), Word) });
    await mountForm({ schema }, <Field id="a" name="x.word" />).save();
    expect(summary()).toEqual(["Too short"]);
  });

  test('a value without an input is checked with unrendered="validate"', async () => {
    const schema = z.preprocess(trimmed, Word.extend({ a: z.string() }));
    const form = mountForm({ schema, defaultValues: { word: "a " }, unrendered: "validate" }, <Input name="a" />);
    expect(await form.save()).toBeUndefined();
  });
});

describe("an input on a key that the value lacks", () => {
  const Language = z.enum(["en", "de"]);
  const mount = (x, name = "x.en") =>
    mountForm({ schema: z.object({ x }), defaultValues: { x: {} } }, <Field id="en" name={name} />);

  test.each([
    ["a record", z.record(z.string(), word), "x.en"],
    ["a record of objects", z.record(z.string(), Word), "x.en.word"],
    ["a record with fixed keys", z.record(Language, word), "x.en"],
    ["a catchall", z.object({}).catchall(word), "x.en"],
  ])("is validated in %s", async (_, x, name) => {
    expect(await mount(x, name).save()).toBeUndefined();
    expect(shown()).toEqual({ "f:en": "Too short" });
  });

  test("is validated on its first blur, if it mounts later", async () => {
    const schema = z.object({ x: z.record(z.string(), word) });
    const inputs = (...codes) => codes.map((key) => <Field key={key} id={key} name={`x.${key}`} />);
    const form = mountForm({ schema, defaultValues: { x: {} }, mode: "onBlur" }, inputs("en"));
    await press("f:en");
    await keys("{Tab}");
    await form.update(inputs("en", "de"));
    await press("f:de");
    await keys("{Tab}");
    expect(shown()).toEqual({ "f:en": "Too short", "f:de": "Too short" });
  });

  test("adds no key while it is untouched and may be blank", async () => {
    expect(await mount(z.record(z.string(), z.string())).save()).toStrictEqual({ x: {} });
  });

  test("is optional in a partial record", async () => {
    const form = mount(z.partialRecord(Language, word));
    expect(byId("f:en")).not.toHaveAttribute("aria-required");
    expect(await form.save()).toStrictEqual({ x: {} });
    await fill("f:en", "a");
    expect(await form.save()).toBeUndefined();
    await fill("f:en", "");
    expect(await form.save()).toStrictEqual({ x: {} });
  });
});

describe("a refinement with `when`", () => {
  const fields = z.object({ age: z.int(), word, again: z.string() });
  const values = { word: "ok", again: "no" };
  const conditions = [
    ["the issues", ({ issues }) => issues.every(({ path }) => !path.includes("word"))],
    ["the value", ({ value }) => Word.safeParse(value).success],
  ] as const;
  const matching = (when) =>
    fields.refine(({ word, again }) => word === again, { when, path: ["again"], error: "No match" });
  const inputs = (prefix = "") => ["age", "word", "again"].map((id) => <Field key={id} id={id} name={prefix + id} />);

  describe.each(conditions)("that looks at %s", (_, when) => {
    const x = matching(when);

    test.each([
      ["the form", x, values, inputs()],
      ["a region", z.object({ x }), { x: values }, <Region name="x">{inputs()}</Region>],
      ["no container", z.object({ x: x.transform(Object.values) }), { x: values }, inputs("x.")],
    ])("runs although a sibling has failed, if it belongs to %s", async (_, schema, defaultValues, content) => {
      const form = mountForm({ schema, defaultValues }, content);
      await form.save();
      expect(shown()).toEqual({ "f:age": "Age is required", "f:again": "No match" });
      await fill("f:word", "a");
      expect(shown()).toEqual({ "f:age": "Age is required", "f:word": "Too short" });
      await fill("f:word", "ab");
      expect(shown()).toEqual({ "f:age": "Age is required", "f:again": "No match" });
      await fill("f:again", "ab");
      expect(shown()).toEqual({ "f:age": "Age is required" });
    });

    test("gives the issues of zod on a server", async () => {
      for (const given of [values, { ...values, word: "a" }]) {
        const paths = x.safeParse(given).error.issues.map(({ path }) => path.join("."));
        expect(Object.keys((await validateValues(x, given)).errors)).toEqual(paths);
      }
    });
  });

  test("takes no other refinement with it, and calls no input's refinement again", async () => {
    const [plain, own] = [vi.fn(() => false), vi.fn(() => true)];
    const schema = z
      .object({ age: z.int(), word: word.refine(own) })
      .refine(plain)
      .refine(async () => false, { when: () => true, error: "Early" });
    await mountForm({ schema, defaultValues: values }, inputs().slice(0, 2)).save();
    expect(summary().sort()).toEqual(["Age is required", "Early"]);
    expect([plain.mock.calls.length, own.mock.calls.length]).toEqual([0, 1]);
  });
});

describe("an author's message", () => {
  const byPath = ({ path }) => path.join("/");

  test.each(["customError", "error"])("from %s gets the path in the form", async (source) => {
    z.config({ customError: source === "customError" ? byPath : undefined });
    onTestFinished(() => void z.config({ customError: undefined }));
    const params = source === "error" ? { error: byPath } : {};
    const Row = z.object({ n: z.int(params) }).refine(() => false, { ...params, path: ["n"] });
    const form = mountForm(
      { schema: z.object({ rows: z.array(Row) }), defaultValues: { rows: [{}, { n: 1 }, { n: 1 }] } },
      <Repeat name="rows">{() => <Field name="n" />}</Repeat>,
    );
    await fill("f:rows:2:n", "abc");
    await form.save();
    expect(summary()).toEqual(["rows/0/n", "rows/1/n", "rows/2/n"]);
  });

  test.each([
    ["a number", z.number("Mine").optional(), "abc"],
    ["a coerced number", z.coerce.number("Mine"), "abc"],
    ['a number or ""', z.number("Mine").or(z.literal("")), "abc"],
    ["a preprocessed number", z.preprocess(Number, z.number("Mine")), "abc"],
    ["an integer", z.number().min(5, "Other").int("Mine"), "1.5"],
    ["a date", z.date("Mine"), "abc"],
    ["an ISO date", z.iso.date("Mine"), "2030-02-30"],
  ])("for %s is shown for text that does not convert", async (_, x, text) => {
    const form = mountForm({ schema: z.object({ x }) }, <Field name="x" />);
    await fill("f:x", text);
    await form.save();
    expect(shown()).toEqual({ "f:x": "Mine" });
  });
});
