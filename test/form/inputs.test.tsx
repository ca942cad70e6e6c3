import { Checkbox, ConversionError, Input, integerConverter, Label, Message } from "facetry";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { Field, mountForm, takeErrors } from "../support/form.tsx";
import { byId, fill, messageOf, messagesOf, press, shown, texts } from "../support/page.ts";

function mountOne(value: unknown, props = {}, schema?: z.ZodType) {
  return mountForm(
    { defaultValues: { x: value }, schema: schema && z.object({ x: schema }) },
    <>
      <Label for="x">Size</Label>
      <Input name="x" {...props} />
      <Message for="x" all />
    </>,
  );
}

describe("an input's checks", () => {
  test("text that fails conversion stays as typed, beside one message", async () => {
    const validate = vi.fn(() => "No");
    const form = mountOne(1, { validate, required: true }, z.int());
    await fill("f:x", " 12abc");
    expect(await form.save()).toBeUndefined();
    expect(texts()).toEqual([" 12abc"]);
    expect(messagesOf("f:x")).toEqual([expect.stringMatching(/^Size must be a whole number/)]);
    expect(validate).not.toHaveBeenCalled();
  });

  test.each(["", "   "])("required refuses %j with one message", async (text) => {
    const form = mountOne("a", { required: true, validate: () => "No" }, z.string().min(5));
    await fill("f:x", text);
    await form.save();
    expect(messagesOf("f:x")).toEqual(["Size is required"]);
  });

  test("zero satisfies required", async () => {
    expect(await mountOne(0, { required: true }, z.int()).save()).toEqual({ x: 0 });
  });

  test("a required checkbox must be ticked", async () => {
    const form = mountForm({ defaultValues: { x: false } }, <Checkbox name="x" required />);
    expect(await form.save()).toBeUndefined();
    await press("f:x");
    expect(await form.save()).toEqual({ x: true });
  });

  test("all validators run in order, sync, async or Standard Schema, and then the schema", async () => {
    const validate = [async () => "First", () => undefined, z.number().max(1, "Second"), () => "Third"];
    const form = mountOne(7, { validate }, z.int().max(2, "Last"));
    await form.save();
    expect(messagesOf("f:x")).toEqual(["First", "Second", "Third", "Last"]);
  });

  test("a message without all shows the first", async () => {
    await mountForm({ defaultValues: { x: "a" } }, <Field name="x" validate={[() => "One", () => "Two"]} />).save();
    expect(messageOf("f:x")).toBe("One");
  });

  test("a validator gets the converted value, the form's values and a signal", async () => {
    const validate = vi.fn();
    const form = mountOne(1, { validate, converter: integerConverter() });
    await fill("f:x", "007");
    await form.save();
    expect(validate).toHaveBeenCalledOnce();
    expect(validate.mock.lastCall).toMatchObject([7, { values: { x: 7 }, signal: expect.any(AbortSignal) }]);
  });

  test("a blank input that is not required skips validate", async () => {
    expect(await mountOne("", { validate: () => "No" }).save()).toEqual({ x: "" });
  });

  test("an async converter is awaited, and its error is the message", async () => {
    const parse = async (text: string) => {
      if (text !== "one") throw new ConversionError("Unknown word");
      return 1;
    };
    const form = mountOne(0, { converter: { parse, format: String } });
    await fill("f:x", "eins");
    await form.save();
    expect(messagesOf("f:x")).toEqual(["Unknown word"]);
    await fill("f:x", "one");
    expect(await form.save()).toEqual({ x: 1 });
  });

  test.each([
    ["", "Needed"],
    ["x", "Unreadable"],
    ["5", "Refused"],
  ])("the message props replace the text for %j", async (text, message) => {
    const texts = { requiredMessage: "Needed", converterMessage: "Unreadable", validatorMessage: "Refused" };
    const form = mountOne(1, { ...texts, required: true, validate: () => "No" }, z.int());
    await fill("f:x", text);
    await form.save();
    expect(messagesOf("f:x")).toEqual([message]);
  });

  test("default messages use the label prop, else the Label, else the name in words", async () => {
    const form = mountForm(
      {},
      <>
        <Label for="a">Ignored</Label>
        <Field name="a" label="Given" required />
        <Label for="b">Shown</Label>
        <Field name="b" required />
        <Field name="firstName" required />
      </>,
    );
    await form.save();
    expect(Object.values(shown())).toEqual(["Given is required", "Shown is required", "First name is required"]);
  });

  const fail = () => {
    throw new Error("Offline");
  };

  test.each([
    ["validator that throws", { validate: fail }, undefined],
    ["validator that rejects", { validate: async () => fail() }, undefined],
    ["converter that breaks", { converter: { parse: fail, format: String } }, undefined],
    ["refinement that throws", {}, z.string().refine(fail)],
  ])("a %s blocks the submit, is reported, and loses nothing", async (_, props, schema) => {
    const form = mountOne("a", props, schema);
    await fill("f:x", "typed");
    expect(await form.save()).toBeUndefined();
    expect(messagesOf("f:x")).toEqual(["Size could not be checked. Try again"]);
    expect(takeErrors().join()).toContain("Offline");
    expect(texts()).toEqual(["typed"]);
    expect(byId("f")).not.toHaveAttribute("aria-busy", "true");
  });
});

describe("a blank", () => {
  test.each([
    ["an optional string", z.string().min(3).optional(), "abc", undefined],
    ["a nullable string", z.string().min(3).nullable(), "abc", null],
    ["a string", z.string(), "abc", ""],
    ["an optional number", z.number().optional(), 5, undefined],
    ["a nullable number", z.number().nullable(), 5, null],
    ["a nullish number", z.number().nullish(), 5, undefined],
    ["a number with a default", z.number().default(9), 5, 9],
    ["text with no schema", undefined, "abc", ""],
  ])("in %s becomes its own empty", async (_, schema, value, empty) => {
    const form = mountOne(value, {}, schema);
    await fill("f:x", "");
    expect(await form.save()).toEqual({ x: empty });
  });

  test("through a converter with no schema is null", async () => {
    const form = mountOne(5, { converter: integerConverter() });
    await fill("f:x", "");
    expect(await form.save()).toEqual({ x: null });
  });

  test.each([
    ["a number", z.number(), ""],
    ["a number, as spaces", z.number(), "  "],
    ["a coerced number", z.coerce.number(), ""],
  ])("in %s is a required message, never 0", async (_, schema, text) => {
    const form = mountOne(5, {}, schema);
    await fill("f:x", text);
    expect(await form.save()).toBeUndefined();
    expect(messagesOf("f:x")).toEqual(["Size is required"]);
  });

  test("clearing an optional input does not bring its default value back", async () => {
    const form = mountOne(5, {}, z.number().optional());
    await fill("f:x", "");
    await form.save();
    expect(texts()).toEqual([""]);
  });
});

test.each([
  ["null", null, z.string().nullish()],
  ["an empty string", "", z.string().optional()],
  ["null with no schema", null, undefined],
  ["a number with no converter", 5, undefined],
  ["a long fraction", 0.1 + 0.2, z.number()],
  ["spaces", " a ", z.string()],
])("an input that was not edited keeps %s exactly", async (_, value, schema) => {
  const form = mountOne(value, {}, schema);
  await press("f:x");
  expect(await form.save()).toStrictEqual({ x: value });
});
