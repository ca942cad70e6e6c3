import { Input, Message, Repeat, Select } from "facetry";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { Field, mountForm } from "../support/form.tsx";
import { choose, fill, shown, summary } from "../support/page.ts";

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
