// A `Label` aimed at a composite, in server HTML and after hydration.
import { render } from "@testing-library/react";
import { Checkbox, defineComposite, Form, Input, Label, NamingContainer, RadioGroup, Repeat, Select } from "facetry";
import { Textarea, useInput } from "facetry";
import { StrictMode, Suspense } from "react";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { mountForm } from "../support/form.tsx";
import { byId, settle } from "../support/page.ts";
import { isReact18 } from "../support/peers.ts";
import { page } from "./support.tsx";

const composite = (content, more = {}) => defineComposite({ name: "Part", render: () => content, ...more });
const inputs = (...names) => names.map((name) => <Input key={name} name={name} />);

const Plain = composite(inputs("a", "b"));
const Second = composite(inputs("a", "b"), { targets: { main: "b", other: "a" } });
const Conditional = composite(
  <>
    <Input name="key" type="hidden" />
    <Input name="a" rendered={false} />
    <Input name="b" />
  </>,
);
const Either = composite(inputs("c", "b"), { targets: { main: "a b" } });
const around = (target) => composite([inputs("b"), <Second key="in" name="in" />], { targets: { main: target } });
const [Onward, Named, ByPath, ById] = ["in", "in:@target(other)", "in:a", "@id(a)"].map(around);
const Layout = composite(inputs("a", "b"), { targets: { main: "b" }, namingContainer: false });
const Rows = composite(<Repeat id="rows" items={[1, 2]} children={() => <Input id="a" />} />, {
  targets: { main: "rows:a" },
});
const holding = (control) => <NamingContainer name="p">{control}</NamingContainer>;

const parts = [
  ["a composite without targets", <Plain name="p" />, "f:p:a"],
  ["a default target", <Second name="p" />, "f:p:b"],
  ["a first input that is not rendered", <Conditional name="p" />, "f:p:b"],
  ["a target with alternatives", <Either name="p" />, "f:p:b"],
  ["a target that is a composite", <Onward name="p" />, "f:p:in:b"],
  ["a named target of an inner composite", <Named name="p" />, "f:p:in:a"],
  ["a target with a path", <ByPath name="p" />, "f:p:in:a"],
  ["a target found by @id", <ById name="p" />, "f:p:in:a"],
  ["a composite that is no naming container", <Layout id="p" />, "f:b"],
  ["a target in rows", <Rows id="p" />, "f:p:rows:0:a"],
  ["a naming container", holding(inputs("a", "b")), "f:p:a"],
  ["a text area", holding(<Textarea name="a" />), "f:p:a"],
  ["a checkbox", holding(<Checkbox name="a" />), "f:p:a"],
  ["a select", holding(<Select name="a" options={["x"]} />), "f:p:a"],
  ["a group", holding(<RadioGroup name="a" options={["x"]} />), "f:p:a"],
];

const label = <Label for="p">Price</Label>;
const labelled = (id = "f:p") => byId(`${id}--label`).htmlFor;
const allIds = () => [...document.querySelectorAll("[id]")].map(({ id }) => id);

/** The input that a label leads to without JavaScript, directly or through the hidden label around its anchor. */
const reached = (id) => byId(labelled(id)).closest("label")?.htmlFor ?? labelled(id);

function serve(...content) {
  const view = (
    <Form id="f" defaultValues={{ list: [{}, {}] }}>
      {content[0]}
      {content[1]}
    </Form>
  );
  const container = document.body.appendChild(page(<StrictMode>{view}</StrictMode>).container);
  onTestFinished(() => container.remove());
  expect(allIds()).toEqual([...new Set(allIds())]);
  return async ({ isDetached = false } = {}) => {
    const onRecoverableError = vi.fn();
    if (isDetached) container.remove();
    render(view, { container, hydrate: true, onRecoverableError });
    document.body.append(container);
    await settle();
    expect(onRecoverableError).not.toHaveBeenCalled();
    expect(document.querySelectorAll("label[hidden], template")).toHaveLength(0);
  };
}

describe.each(parts)("%s", (_, part, inputId) => {
  test.each([false, true])("is reached from a label before it (hydrated outside the page: %s)", async (isDetached) => {
    const hydrate = serve(label, part);
    expect(reached()).toBe(inputId);
    const input = byId(inputId);
    if (input.localName !== "fieldset") expect(input).toHaveAccessibleName("Price");
    await hydrate({ isDetached });
    expect(input).not.toHaveAttribute("aria-labelledby");
    expect(labelled()).toBe(inputId);
    expect(byId(inputId)).toBe(input);
  });

  test.each([false, true])("is pointed at by a label after it (hydrated outside the page: %s)", async (isDetached) => {
    const hydrate = serve(part, label);
    expect(labelled()).toBe(inputId);
    expect(allIds()).not.toContain("f:p");
    await hydrate({ isDetached });
    expect(labelled()).toBe(inputId);
  });
});

// React 18 does not hydrate a boundary inside a form, which updates as it mounts. It renders the content anew.
test.skipIf(isReact18).each([
  ["the label, before", <Suspense>{label}</Suspense>, <Second name="p" />],
  ["the label, after", <Second name="p" />, <Suspense>{label}</Suspense>],
  ["the composite, before", <Suspense children={<Second name="p" />} />, label],
  ["the composite, after", label, <Suspense children={<Second name="p" />} />],
])("a Suspense boundary around %s hydrates in another order without a mismatch", async (_, first, second) => {
  const hydrate = serve(first, second);
  expect(reached()).toBe("f:p:b");
  await hydrate();
  expect(labelled()).toBe("f:p:b");
});

test("each row's label reaches its own composite", async () => {
  const row = () => [<Label key="l" for="p" />, <Second key="p" name="p" />];
  const hydrate = serve(<Repeat name="list">{row}</Repeat>);
  expect([reached("f:list:0:p"), reached("f:list:1:p")]).toEqual(["f:list:0:p:b", "f:list:1:p:b"]);
  await hydrate();
  expect(labelled("f:list:1:p")).toBe("f:list:1:p:b");
});

test("labels of nested composites reach one input, in table cells too", async () => {
  const Cell = composite(<td>{inputs("a")}</td>);
  const Cells = composite([<th key="l" children={<Label for="in" />} />, <Cell key="in" name="in" />]);
  const hydrate = serve(label, <table children={<tbody children={<tr children={<Cells name="p" />} />} />} />);
  expect([reached(), reached("f:p:in")]).toEqual(["f:p:in:a", "f:p:in:a"]);
  await hydrate();
});

function Widget() {
  return <input {...useInput({ name: "a" }).props} />;
}

test.each([
  ["a widget", composite(<Widget />), "f:p:a"],
  ["no input", composite(null), "f:p"],
])("a composite with %s has an element with its id for a label before it", async (_, Part, inputId) => {
  const hydrate = serve(label, <Part name="p" />);
  expect(allIds()).toContain(labelled());
  await hydrate();
  expect(labelled()).toBe(inputId);
});

test("a composite's own element keeps the client ID to itself", async () => {
  const Card = defineComposite({ name: "Card", render: (_, cc) => <div id={cc.clientId}>{inputs("a")}</div> });
  const hydrate = serve(label, <Card name="p" />);
  expect(byId(labelled()).localName).toBe("div");
  await hydrate();
  expect(labelled()).toBe("f:p:a");
});

test("a composite without a label has no extra element, whatever was rendered before", () => {
  page(<Form id="f" children={[<Label key="l" for="p" />, <Plain key="p" name="p" />]} />);
  page(label);
  expect(page(<Form id="f" children={<Plain name="p" />} />).html).not.toMatch(/<label|<template/);
  expect(page(<Plain id="p" />).html).not.toMatch(/<label|<template/);
});

test("a label follows the first input of a composite without targets", async () => {
  const Part = defineComposite({ name: "Part", render: ({ names }) => inputs(...names) });
  const view = (...names) => [<Label key="l" for="p" />, <Part key="p" name="p" names={names} />];
  const form = mountForm({}, view("b"));
  await settle();
  expect(labelled()).toBe("f:p:b");
  await form.update(view("a", "b"));
  expect(labelled()).toBe("f:p:a");
});
