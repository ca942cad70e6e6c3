// Messages and `isValid` when the rules change and the values do not.
import { Attach, defineComposite, Form, Input, Label, Message, Region, ViewRoot } from "facetry";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";

import { mount } from "../model/support.tsx";
import { Field, misuse, mountForm } from "../support/form.tsx";
import { fill, run, shown, summary, texts } from "../support/page.ts";

describe("a new schema", () => {
  const atMost = (max) => z.object({ n: z.int().max(max) });
  const closingOver = (max) => z.object({ n: z.int().refine((n) => n <= max, "N must be at most 5") });

  test.each([atMost, closingOver])("takes messages away and brings them back: %o", async (schemaFor) => {
    const view = await mount({ schema: schemaFor(5), defaultValues: { n: 7 } }, () => <Field name="n" />, ["isValid"]);
    await view.save();
    await view.update({ schema: schemaFor(9) });
    expect([shown(), view.state.isValid]).toEqual([{}, true]);
    await view.update({ schema: schemaFor(5) });
    expect([shown(), view.state.isValid]).toEqual([{ "f:n": "N must be at most 5" }, false]);
  });

  test("rewords a message, and shows none before an input's turn", async () => {
    const schemaFor = (text) => z.object({ a: z.string().min(3, text) });
    const view = await mount({ schema: schemaFor("1"), defaultValues: { a: "" } }, () => <Field name="a" />);
    await view.update({ schema: schemaFor("Too short") });
    expect(shown()).toEqual({});
    await view.save();
    await view.update({ schema: schemaFor("Zu kurz") });
    expect([summary(), view.state.errors.a!.message]).toEqual([["Zu kurz"], "Zu kurz"]);
  });

  test("that is written inline repeats no async check, and brings back no cleared error", async () => {
    const [isFree, fits] = [vi.fn(async () => true), vi.fn(async () => true)];
    const inline = () =>
      z
        .object({
          user: z.string().refine(isFree),
          day: z.date().min(new Date()).optional(),
          id: z.string().default(() => String(Math.random())),
        })
        .refine(fits);
    const options = { schema: inline(), defaultValues: { user: "ann" }, mode: "onChange" };
    const view = await mount(options, () => <Field name="user" />, ["isValid"]);
    await fill("f:user", "bo");
    const calls = () => [isFree.mock.calls.length, fits.mock.calls.length];
    const before = calls();
    for (let times = 0; times < 3; times++) await view.update({ schema: inline() });
    expect([calls(), view.state.isValid]).toEqual([before, true]);

    const refusing = () => z.object({ user: z.string().refine(() => false) });
    await view.update({ schema: refusing() });
    await run(() => view.form.clearErrors());
    await view.update({ schema: refusing() });
    expect(shown()).toEqual({});
  });
});

test("`required`, its message and a label are followed, in any mode", async () => {
  const view = (props, label = "Name") => (
    <>
      <Label for="a">{label}</Label>
      <Field name="a" {...props} />
    </>
  );
  const form = mountForm({ defaultValues: { a: "" }, reValidateMode: "onSubmit" }, view({ required: true }));
  await form.save();
  await form.update(view({ required: true }, "Title"));
  expect(shown()).toEqual({ "f:a": "Title is required" });
  await form.update(view({ required: true, requiredMessage: "Missing" }));
  expect(shown()).toEqual({ "f:a": "Missing" });
  await form.update(view({}));
  expect(shown()).toEqual({});
});

test("a container's message and an Attach are followed", async () => {
  const Box = defineComposite({ name: "Box", targets: { input: "a" }, render: () => <Field name="a" /> });
  const view = (attached, validatorMessage?) => (
    <Region id="all" validate={() => "Wrong"} validatorMessage={validatorMessage}>
      <Box id="box">{attached && <Attach {...attached} />}</Box>
    </Region>
  );
  const form = mountForm({ defaultValues: { a: "" } }, view({ required: true }));
  await form.save();
  await form.update(view({ required: true, requiredMessage: "Missing" }));
  expect(summary()).toEqual(["Missing"]);
  await form.update(view(undefined));
  expect(summary()).toEqual(["Wrong"]);
  await form.update(view(undefined, "Falsch"));
  expect(summary()).toEqual(["Falsch"]);
});

test("isValid follows `required` both ways", async () => {
  let required = true;
  const view = await mount({ defaultValues: { a: "" } }, () => <Input name="a" required={required} />, ["isValid"]);
  const seen = [view.state.isValid];
  for (required of [false, true]) seen.push((await view.update({}), view.state.isValid));
  expect(seen).toEqual([false, true, false]);
});

test("in a new locale, refused text is read again and a validator words its message anew", async () => {
  const view = (locale) => (
    <ViewRoot locale={locale}>
      <Field name="n" />
      <Input name="a" validate={() => `No (${locale})`} />
      <Message for="a" />
    </ViewRoot>
  );
  const schema = z.object({ n: z.number(), a: z.string() });
  const form = mountForm({ schema, defaultValues: { n: 1, a: "a" } }, view("en"));
  await fill("f:n", "1,5");
  await form.save();
  expect(Object.keys(shown())).toEqual(["f:n", "f:a"]);
  await form.update(view("de"));
  expect([texts(), form.find("n").value, shown()]).toEqual([["1,5", "a"], 1.5, { "f:a": "No (de)" }]);
});

test("a schema that the kit cannot read is an error", async () => {
  expect(await misuse(<Form id="f" schema={{ a: z.string() }} />)).toContain("not a Standard Schema");
});
