// Every ID that an attribute refers to is in the page: on the server, after hydration, and with messages.
import { render, screen } from "@testing-library/react";
import {
  Checkbox,
  CheckboxGroup,
  Command,
  defineComposite,
  Form,
  Input,
  Label,
  Message,
  Messages,
  NamingContainer,
  RadioGroup,
  Repeat,
  Select,
  Textarea,
} from "facetry";
import { renderToString } from "react-dom/server";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { mountForm } from "../support/form.tsx";
import { byId, press, query, run, settle } from "../support/page.ts";

/** The references that lead nowhere. */
function dangling() {
  return ["for", "aria-describedby", "aria-labelledby", "href"].flatMap((attribute) =>
    [...document.querySelectorAll(`[${attribute}]`)]
      .flatMap((element) => element.getAttribute(attribute)!.split(" "))
      .filter((id) => !query(attribute === "href" ? decodeURIComponent(id.slice(1)) : id)),
  );
}

const Boxed = defineComposite({
  name: "Boxed",
  targets: { input: "inner" },
  render: () => <Input id="inner" name="." required />,
});

const labelled = (name, input) => (
  <>
    <Label for={name}>Thing</Label>
    {input}
    <Message for={name} />
  </>
);

const cases = {
  "an input": labelled("v", <Input name="v" required />),
  "a text area": labelled("v", <Textarea name="v" required />),
  "a checkbox": labelled("v", <Checkbox name="v" required />),
  "a select": labelled("v", <Select name="v" options={["a"]} required />),
  "a radio group with a Label": labelled("v", <RadioGroup name="v" options={["a"]} required />),
  "a checkbox group with a legend": (
    <>
      <CheckboxGroup name="v" legend="Thing" options={["a"]} required />
      <Message for="v" />
    </>
  ),
  "an input in a row": <Repeat name="rows">{() => labelled("v", <Input name="v" required />)}</Repeat>,
  "an input in another container": labelled(
    "box:v",
    <NamingContainer id="box">
      <Input name="v" required />
    </NamingContainer>,
  ),
  "parts with ids of their own": (
    <>
      <Message id="why" for="v" />
      <RadioGroup name="v" options={["a"]} required />
      <Label id="what" for="v">
        Thing
      </Label>
    </>
  ),
  "a composite": labelled("v", <Boxed name="v" />),
};

describe.each(Object.entries(cases))("%s", (name, content) => {
  const view = (
    <Form id="f" defaultValues={{ rows: [{}] }}>
      <Messages />
      {content}
      <Command id="save">Save</Command>
    </Form>
  );
  function serve() {
    const container = document.body.appendChild(document.createElement("div"));
    container.innerHTML = renderToString(view);
    return container;
  }

  test("in server HTML", ({ onTestFinished }) => {
    const container = serve();
    onTestFinished(() => container.remove());
    expect(container).toHaveTextContent("Thing");
    expect(dangling()).toEqual([]);
  });

  test("after hydration and a failed submit", async () => {
    render(view, { container: serve(), hydrate: true });
    await settle();
    expect(dangling()).toEqual([]);
    await press("f:save");
    expect(dangling()).toEqual([]);
    const input = document.querySelector("[data-invalid]");
    expect(input).toHaveAccessibleName("Thing");
    expect(input).toHaveAccessibleDescription("Thing is required");
  });
});

test("an input without a Message refers to none", async () => {
  const content = (hasMessage) => (
    <>
      <Input name="v" required />
      {hasMessage && <Message for="v" />}
    </>
  );
  const form = mountForm({}, content(true));
  await form.save();
  await form.update(content(false));
  expect(dangling()).toEqual([]);
  expect(byId("f:v")).toBeInvalid();
});

test("references follow a row that moves", async () => {
  const form = mountForm({ defaultValues: { rows: [{ v: "ok" }, {}] } }, cases["an input in a row"]);
  await form.save();
  await run(() => form.rows("rows").remove(0));
  expect(dangling()).toEqual([]);
  expect(screen.getByLabelText("Thing")).toHaveAccessibleDescription("Thing is required");
});

test.each([
  [z.string().min(1), true],
  [z.number(), true],
  [z.string(), false],
  [z.number().optional(), false],
])("aria-required comes from the schema, in server HTML too (%#)", (schema, isRequired) => {
  const html = renderToString(
    <Form id="f" schema={z.object({ v: schema })}>
      <Input name="v" />
    </Form>,
  );
  expect(html.includes('aria-required="true"')).toBe(isRequired);
});
