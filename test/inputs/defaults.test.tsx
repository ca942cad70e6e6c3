// A schema's default never comes in behind a control: what is submitted is what the control shows.
import { Checkbox, CheckboxGroup, Form, Input, RadioGroup, Repeat, Select } from "facetry";
import { processPost } from "facetry/server";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { page } from "../server/support.tsx";
import { Field, mountForm } from "../support/form.tsx";
import { byId, choose, fill, keys, press, shown, texts, user } from "../support/page.ts";
import { Reset, ticked, ticks } from "./support.tsx";

const Size = z.enum(["S", "M"]);
const mountOne = (x, value, content = <Field name="x" />) =>
  mountForm({ schema: z.object({ x }), defaultValues: { x: value } }, content);

describe("a text input", () => {
  test.each([
    ["a default", z.string().default("a"), undefined, "a", "a"],
    ["a number's default", z.number().default(1234.5), undefined, "1,234.5", 1234.5],
    ['a default, for ""', z.coerce.number().default(9), "", "9", 9],
    ["a default, for null", z.number().default(9), null, "9", 9],
    ["a default that its checks would refuse", z.string().min(3).default("a"), undefined, "a", "a"],
    ["a default after a transform", z.string().transform(Number).default(5), undefined, "5", 5],
    ["a prefault", z.string().toUpperCase().prefault("a"), undefined, "a", "A"],
    ["a catch", z.number().catch(9), undefined, "9", 9],
    ['"", which is a value', z.string().default("a"), "", "", ""],
  ])("that is untouched shows and submits %s", async (_, schema, value, text, x) => {
    const form = mountOne(schema, value);
    expect(texts()).toEqual([text]);
    expect(byId("f:x")).not.toHaveAttribute("data-dirty");
    expect(await form.save()).toEqual({ x });
  });

  test.each([
    ["a string", z.string().default("a"), "", ""],
    ["a string with a prefault", z.string().prefault("a"), "", ""],
    ["a string with a catch", z.string().catch("a"), "", ""],
    ["a nullable number", z.number().nullable().default(9), "", null],
    ['a number or ""', z.number().or(z.literal("")).default(9), "", ""],
    ["a number", z.number().default(9), "9", 9],
    ["an email", z.email().default("a@example.com"), "a@example.com", "a@example.com"],
    ["text that becomes a number", z.string().transform(Number).default(5), "5", 5],
  ])("that is cleared is empty if %s can be, and else shows the default again", async (_, schema, text, x) => {
    const form = mountOne(schema, undefined);
    await fill("f:x", "");
    expect(texts()).toEqual([""]);
    await keys("{Enter}");
    expect([texts(), form.onSubmit.mock.lastCall[0]]).toEqual([[text], { x }]);
  });

  test("shows the default again as soon as it is left", async () => {
    mountOne(z.number().default(9), 5, <Input name="x" reformat />);
    await fill("f:x", "");
    await keys("{Tab}");
    expect(texts()).toEqual(["9"]);
  });

  test("that is required passes with the default, and fails when cleared", async () => {
    const form = mountOne(z.number().default(9), undefined, <Field name="x" required />);
    expect(await form.save()).toEqual({ x: 9 });
    await fill("f:x", "");
    expect(await form.save()).toBeUndefined();
    expect([texts(), shown()]).toEqual([[""], { "f:x": "X is required" }]);
  });

  test.each([false, true])("submits the very default that it shows, with readOnly=%s", async (readOnly) => {
    let next = 0;
    const schema = z.object({ x: z.string().default(() => `id${next++}`), y: z.string() });
    const form = mountForm(
      { schema },
      <>
        <Input name="x" readOnly={readOnly} />
        <Input name="y" />
      </>,
    );
    const [x] = texts();
    expect([await form.save(), texts()]).toEqual([{ x, y: "" }, [x, ""]]);
  });

  test("gets a message, and not the value of a catch", async () => {
    const form = mountOne(z.number().max(5).catch(1), 2);
    await fill("f:x", "7");
    expect(await form.save()).toBeUndefined();
    expect(shown()).toEqual({ "f:x": "X must be at most 5" });
  });
});

test("a hidden input leaves its value to a catch", async () => {
  expect(await mountOne(Size.catch("M"), "XL", <Input name="x" type="hidden" />).save()).toEqual({ x: "M" });
});

test("a checkbox shows its default, can be unticked, and has the default again after a reset", async () => {
  const form = mountOne(z.boolean().default(true), undefined, [<Checkbox key="x" name="x" />, <Reset key="reset" />]);
  expect([byId("f:x").checked, await form.save()]).toEqual([true, { x: true }]);
  await press("f:x");
  expect(await form.save()).toEqual({ x: false });
  await press("reset");
  expect([byId("f:x").checked, await form.save()]).toEqual([true, { x: true }]);
});

test("a group of checkboxes shows its default, and can be emptied", async () => {
  const form = mountOne(z.array(Size).default(["M"]), undefined, <CheckboxGroup name="x" />);
  expect([ticked("f:x"), await form.save()]).toEqual([["M"], { x: ["M"] }]);
  await user.click(ticks("f:x")[1]);
  expect(await form.save()).toEqual({ x: [] });
});

test("a multiple select can be emptied", async () => {
  const form = mountOne(z.array(Size).prefault(["M"]), undefined, <Select name="x" multiple />);
  await user.deselectOptions(byId("f:x"), "M");
  expect(await form.save()).toEqual({ x: [] });
});

test("a select returns to its default when it is cleared", async () => {
  const form = mountOne(Size.default("M"), "S", <Select name="x" placeholder="None" />);
  await choose("f:x", "None");
  expect([await form.save(), texts()]).toEqual([{ x: "M" }, ["M"]]);
});

test("a radio group shows its default, and its null option stays null", async () => {
  const group = <RadioGroup name="x" options={["M", null]} />;
  const form = mountOne(Size.nullable().default("M"), undefined, group);
  expect(ticked("f:x")).toEqual(["M"]);
  await user.click(ticks("f:x")[1]);
  expect(await form.save()).toEqual({ x: null });
});

test("a repeat without rows submits none", async () => {
  const form = mountOne(z.array(Size).default(["M"]), undefined, <Repeat name="x">{() => <Input name="." />}</Repeat>);
  expect([texts(), await form.save()]).toEqual([[], { x: [] }]);
});

test("nor does one inside a refined object with a default", async () => {
  const sizes = z.object({ sizes: z.array(Size) }).refine(() => true);
  const repeat = <Repeat name="x.sizes">{() => <Input name="." />}</Repeat>;
  const form = mountOne(sizes.default({ sizes: ["M"] }), undefined, repeat);
  expect([texts(), await form.save()]).toEqual([[], { x: { sizes: [] } }]);
});

describe.each([
  ["default", (schema, value) => schema.default(value)],
  ["default and a refinement", (schema, value) => schema.refine(() => true).default(value)],
  ["prefault", (schema, value) => schema.prefault(value)],
  ["catch", (schema, value) => schema.catch(value)],
])("an object with a %s", (_, wrap) => {
  const mount = () =>
    mountOne(
      wrap(z.object({ mail: z.boolean(), name: z.string() }), { mail: true, name: "Ann" }),
      undefined,
      <>
        <Checkbox id="mail" name="x.mail" />
        <Input id="name" name="x.name" />
      </>,
    );

  test("shows it in its inputs, also after one of them is edited", async () => {
    const form = mount();
    expect(await form.save()).toEqual({ x: { mail: true, name: "Ann" } });
    await fill("f:name", "Bob");
    expect([byId("f:mail").checked, await form.save()]).toEqual([true, { x: { mail: true, name: "Bob" } }]);
  });

  test("does not get it back when they are cleared", async () => {
    const form = mount();
    await press("f:mail");
    await fill("f:name", "");
    expect(await form.save()).toEqual({ x: { mail: false, name: "" } });
  });
});

describe("a post", () => {
  const schema = z.object({
    mail: z.boolean().default(true),
    sizes: z.array(Size).default(["M"]),
    n: z.int().default(9),
  });
  const view = (state?) => (
    <Form id="f" method="post" schema={schema} state={state}>
      <Checkbox name="mail" />
      <CheckboxGroup name="sizes" />
      <Input name="n" />
    </Form>
  );

  test("of the untouched page has the defaults, and no changes", async () => {
    const result = await processPost(view(), page(view()).post());
    expect(result).toMatchObject({ values: { mail: true, sizes: ["M"], n: 9 }, changes: [] });
  });

  test("with all cleared has what the next page shows", async () => {
    const post = page(view()).post({ "f:n": "" });
    post.delete("f:mail");
    post.delete("f:sizes");
    const { values, state } = await processPost(view(), post);
    expect(values).toEqual({ mail: false, sizes: [], n: 9 });
    const next = page(view(state));
    expect([next.byId("f:n").value, next.container.querySelector(":checked")]).toEqual(["9", null]);
  });
});
