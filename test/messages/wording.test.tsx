import { render } from "@testing-library/react";
import { Checkbox, Command, Form, Input, Label, Message, ViewRoot } from "facetry";
import { de } from "facetry/locales/de";
import { es } from "facetry/locales/es";
import { fr } from "facetry/locales/fr";
import { zh } from "facetry/locales/zh";
import { expect, test } from "vitest";
import { z } from "zod";
import { Field, mountForm } from "../support/form.tsx";
import { messageOf, press } from "../support/page.ts";

const holding = (schema, value) => ({ schema: z.object({ postCode: schema }), defaultValues: { postCode: value } });

test.each([
  [z.string().min(1), "", "Post code is required"],
  [z.number(), undefined, "Post code is required"],
  [z.email(), "", "Post code is required"],
  [z.string().min(4), "ab", "Post code must be 4 or more characters long"],
  [z.number().max(1000), 2000, "Post code must be at most 1,000"],
  [z.number().positive(), 0, "Post code must be more than 0"],
  [z.string().regex(/\d/), "ab", "Post code is not valid"],
  [z.string().min(4, "Too short"), "ab", "Too short"],
  [z.string().min(1, "Tell us"), "", "Tell us"],
  [z.number({ error: "A number, please" }), undefined, "A number, please"],
])("defaults use the input's name, and the schema author's texts win (%#)", async (schema, value, message) => {
  await mountForm(holding(schema, value), <Field name="postCode" />).save();
  expect(messageOf("f:postCode")).toBe(message);
});

test("an unchecked box that the schema needs is required", async () => {
  const content = (
    <>
      <Checkbox name="postCode" label="Consent" />
      <Message for="postCode" />
    </>
  );
  await mountForm(holding(z.literal(true), false), content).save();
  expect(messageOf("f:postCode")).toBe("Consent is required");
});

test.each([
  ["a Label, without its marks", <Label for="v">Town: *</Label>, {}, "Town is required"],
  ["the label prop first", <Label for="v">Town</Label>, { label: "City" }, "City is required"],
  ["aria-label", null, { "aria-label": "Place" }, "Place is required"],
  ["text as it is", null, { label: "<b>{label} $&</b>" }, "<b>{label} $&</b> is required"],
])("an input is called by %s", async (_, label, props, message) => {
  const content = (
    <>
      {label}
      <Field name="v" required {...props} />
    </>
  );
  await mountForm({}, content).save();
  expect(messageOf("f:v")).toBe(message);
});

const view = (id, settings) => (
  <ViewRoot {...settings}>
    <Form id={id} {...holding(z.number().max(1234.5), 2000)}>
      <Input name="postCode" label="X" />
      <Message for="postCode" />
      <Command id="save" />
    </Form>
  </ViewRoot>
);

test("each root has its own language", async () => {
  const languages = { de, es, fr, zh, en: { max: ({ label, limit }) => `${label} ≤ ${limit}` } };
  render(Object.entries(languages).map(([id, messages]) => <div key={id}>{view(id, { locale: id, messages })}</div>));
  for (const id in languages) await press(`${id}:save`);
  expect(messageOf("de:postCode")).toBe("„X“ darf höchstens 1.234,5 sein");
  expect(messageOf("en:postCode")).toBe("X ≤ 1,234.5");
  expect(new Set(Object.keys(languages).map((id) => messageOf(`${id}:postCode`))).size).toBe(5);
});

test("a message on show follows a change of language", async () => {
  const { rerender } = render(view("f", {}));
  await press("f:save");
  rerender(view("f", { locale: "de", messages: de }));
  expect(messageOf("f:postCode")).toBe("„X“ darf höchstens 1.234,5 sein");
});
