// Line breaks on their way through server HTML and a post.
import { render } from "@testing-library/react";
import { CheckboxGroup, Command, Form, Input, RadioGroup, Select, Textarea, useInput } from "facetry";
import { processPost } from "facetry/server";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import "../support/form.tsx";
import { press, settle } from "../support/page.ts";
import { formData, page } from "./support.tsx";

const BREAKS = ["\n", "\r\n", "\r"];
const asPosted = (text) => text.replace(/\r\n|\r|\n/g, "\r\n");

const view = (stored, input, props = {}) => (
  <Form id="f" method="post" defaultValues={{ v: stored }} {...props}>
    {input}
    <Command id="save" />
  </Form>
);

async function valueAfter(form, texts) {
  const result = await processPost(form, formData({ "f:v": texts, "f:save": "" }));
  return result.status === "valid" ? result.values.v : result.status;
}

const untouched = (form) => page(form).post().getAll("f:v").map(asPosted);
const literal = (options) => options.map((key) => <option key={key} value={key} />);
const Options = ({ options }) => literal(options);

const choosers = [
  ["a select", (options) => <Select name="v" options={options} />, (key) => key],
  ["literal options", (options) => <Select name="v" children={literal(options)} />, (key) => key],
  ["a radio group", (options) => <RadioGroup name="v" options={options} />, (key) => key],
  ["a multiple select", (options) => <Select name="v" multiple options={options} />, (key) => [key]],
  ["a checkbox group", (options) => <CheckboxGroup name="v" options={options} />, (key) => [key]],
];

/** Hydrates the form, after `prepare` has had its server HTML, and gives what Save then submits. */
async function savedAfterHydration(stored, input, prepare = () => {}) {
  const onSubmit = vi.fn();
  const form = view(stored, input, { onSubmit });
  const container = document.body.appendChild(page(form).container);
  prepare([...container.querySelectorAll("option, fieldset input")]);
  render(form, { container, hydrate: true });
  await settle();
  await press("f:save");
  return onSubmit.mock.lastCall?.[0].v;
}

function chooseLast(toggles) {
  for (const toggle of toggles) toggle["selected" in toggle ? "selected" : "checked"] = toggle === toggles.at(-1);
}

describe.each(choosers)("%s", (_, chooser, holding) => {
  describe.each(BREAKS)("with %j in an option", (lineBreak) => {
    const key = `High St${lineBreak}Leeds`;
    const input = chooser(["x", key]);

    test.each(BREAKS)("finds it in a post that has %j", async (posted) => {
      expect(await valueAfter(view(holding("x"), input), `High St${posted}Leeds`)).toEqual(holding(key));
    });

    test("keeps it when it is left alone", async () => {
      const form = view(holding(key), input);
      expect(await processPost(form, formData({ "f:v": untouched(form) }))).toMatchObject({ changes: [] });
      expect(await savedAfterHydration(holding(key), input)).toEqual(holding(key));
    });

    test("takes it when it was chosen before hydration", async () => {
      expect(await savedAfterHydration(holding("x"), input, chooseLast)).toEqual(holding(key));
    });
  });

  describe("with two options that differ only in their line break", () => {
    const input = chooser(["x", "a\nb", "a\r\nb"]);

    test.each(BREAKS)("guesses neither from a post that has %j", async (posted) => {
      expect(await valueAfter(view(holding("x"), input), `a${posted}b`)).toBe("invalid");
    });

    test.each(["a\nb", "a\r\nb"])("keeps %j when it is left alone", async (key) => {
      expect(await valueAfter(view(holding(key), input), "a\r\nb")).toEqual(holding(key));
    });

    test("tells them apart once hydrated", async () => {
      expect(await savedAfterHydration(holding("x"), input, chooseLast)).toEqual(holding("a\r\nb"));
    });
  });
});

test("a disabled option cannot be chosen by spelling its line break in another way", async () => {
  const input = <Select name="v" options={["x", "a\nb"]} optionDisabled={(key) => key !== "x"} />;
  expect(await valueAfter(view("x", input), "a\r\nb")).toBe("invalid");
});

test("an option that a component renders gets its line break from the value or the schema, else a line feed", async () => {
  const select = (key) => <Select name="v" children={<Options options={["x", key]} />} />;
  const schema = z.object({ v: z.enum(["x", "a\rb"]) });
  expect(await valueAfter(view("a\rb", select("a\rb")), "a\r\nb")).toBe("a\rb");
  expect(await valueAfter(view("x", select("a\rb"), { schema }), "a\r\nb")).toBe("a\rb");
  expect(await valueAfter(view("x", select("a\nb")), "a\r\nb")).toBe("a\nb");
});

function Widget({ as: Tag, type }) {
  return <Tag {...useInput({ name: "v" }, { type }).props} />;
}

describe.each([
  ["a text input", <Input name="v" />],
  ["a hidden input", <Input name="v" type="hidden" />],
  ["a text area", <Textarea name="v" />],
  ["a widget with a text input", <Widget as="input" type="text" />],
])("%s that is left alone", (_, input) => {
  test.each(BREAKS.flatMap((each) => [`a${each}b`, `${each}a`, `a${each}`, each + each]))("keeps %j", async (text) => {
    const form = view(text, input);
    expect(await valueAfter(form, untouched(form))).toBe(text);
    expect(await valueAfter(form, text)).toBe(text);
    expect(await savedAfterHydration(text, input)).toBe(text);
  });
});

test("a widget's text area is read as a Textarea is", async () => {
  const form = view("a\rb", <Widget as="textarea" />);
  expect(await valueAfter(form, "a\r\nb")).toBe("a\rb");
  expect(await valueAfter(form, "a\r\nc")).toBe("a\nc");
  expect(await valueAfter(form, "ab")).toBe("ab");
});
