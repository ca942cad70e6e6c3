// Content that reaches an element with no event: autofill, a password manager, typing before hydration.
import { render } from "@testing-library/react";
import { Checkbox, CheckboxGroup, Command, Form, Input, RadioGroup, Repeat, Select, Textarea } from "facetry";
import { renderToString } from "react-dom/server";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { mountForm } from "../support/form.tsx";
import { byId, press, run, settle } from "../support/page.ts";
import { ticks } from "./support.tsx";

const options = ["a", "b", "c"];
const defaultValues = { text: "old", area: "old", box: false, one: "a", many: ["a"], radio: "a", boxes: ["a"] };
const filled = { text: "new", area: "new", box: true, one: "b", many: ["a", "c"], radio: "c", boxes: ["b"] };

const inputs = () => (
  <>
    <Input name="text" />
    <Textarea name="area" />
    <Checkbox name="box" />
    <Select name="one" options={options} />
    <Select name="many" options={options} multiple />
    <RadioGroup name="radio" options={options} />
    <CheckboxGroup name="boxes" options={options} />
  </>
);

function fillSilently() {
  byId("f:text").value = byId("f:area").value = "new";
  byId("f:box").checked = true;
  byId("f:one").value = "b";
  byId<HTMLSelectElement>("f:many").options[2].selected = true;
  ticks("f:radio")[2].checked = true;
  ticks("f:boxes")[0].checked = false;
  ticks("f:boxes")[1].checked = true;
}

test("is submitted", async () => {
  const form = mountForm({ defaultValues }, inputs());
  fillSilently();
  expect(await form.save()).toEqual(filled);
});

test("outlives a render", async () => {
  const form = mountForm({ defaultValues }, inputs());
  fillSilently();
  await form.update(inputs());
  expect(byId("f:text").value).toBe("new");
  expect(form.find("@form").value).toEqual(filled);
  expect(await form.save()).toEqual(filled);
});

test("is taken in when the input loses the focus", async () => {
  const form = mountForm({ defaultValues }, inputs());
  await run(() => byId("f:text").focus());
  fillSilently();
  await run(() => byId("f:text").blur());
  expect(byId("f:text").value).toBe("new");
  expect(form.find("text").value).toBe("new");
});

test.each([
  ["a reset of the form", () => byId<HTMLFormElement>("f").reset()],
  ["a reset by its handle", (form) => form.find("@form").reset()],
])("is discarded by %s", async (_, reset) => {
  const form = mountForm({ defaultValues }, inputs());
  fillSilently();
  await run(() => reset(form));
  expect(byId("f:text").value).toBe("old");
  expect(await form.save()).toEqual(defaultValues);
});

test("does not pass to another value that the input is bound to", async () => {
  const form = mountForm({ defaultValues: { a: "", b: "" } }, <Input id="day" name="a" type="date" />);
  // jsdom has no half-typed dates. A browser's ends when a script sets the value.
  const [element, validity] = [byId("f:day"), { badInput: true }];
  Object.defineProperties(element, {
    validity: { value: validity },
    value: { get: () => "", set: () => (validity.badInput = false) },
  });
  await form.update(<Input id="day" name="b" type="date" />);
  expect([byId("f:day"), validity.badInput]).toEqual([element, false]);
  expect(await form.save()).toEqual({ a: "", b: "" });
});

test("is not taken from a read-only input", async () => {
  const form = mountForm({ defaultValues: { text: "old" } }, <Input name="text" readOnly />);
  byId("f:text").value = "new";
  expect(await form.save()).toEqual({ text: "old" });
});

describe("at hydration", () => {
  async function hydrate(meanwhile: () => void) {
    const onSubmit = vi.fn();
    const view = (
      <Form id="f" defaultValues={defaultValues} onSubmit={onSubmit}>
        {inputs()}
        <Command id="save" />
      </Form>
    );
    const container = document.body.appendChild(document.createElement("div"));
    container.innerHTML = renderToString(view);
    meanwhile();
    render(view, { container, hydrate: true });
    await settle();
    const dirty = container.querySelectorAll("[data-dirty]").length;
    await press("f:save");
    return { dirty, values: onSubmit.mock.lastCall[0] };
  }

  test("what was entered becomes the draft", async () => {
    expect(await hydrate(fillSilently)).toEqual({ dirty: 7, values: filled });
  });

  test.each([
    ["Apple Computer, Inc.", "back_forward", "old"],
    ["Apple Computer, Inc.", "navigate", "new"],
    ["Google Inc.", "back_forward", "new"],
  ])("in a browser by %s, after %s, a row's text area is %s", async (vendor, type, expected) => {
    const spies = [
      vi.spyOn(navigator, "vendor", "get").mockReturnValue(vendor),
      vi.spyOn(performance, "getEntriesByType").mockReturnValue([{ type }]),
    ];
    onTestFinished(() => spies.forEach((spy) => spy.mockRestore()));
    const onSubmit = vi.fn();
    const view = (
      <Form id="f" defaultValues={{ area: "old", rows: [{ area: "old" }] }} onSubmit={onSubmit}>
        <Textarea name="area" />
        <Repeat name="rows">{() => <Textarea name="area" />}</Repeat>
        <Command id="save" />
      </Form>
    );
    const container = document.body.appendChild(document.createElement("div"));
    container.innerHTML = renderToString(view);
    byId("f:area").value = byId("f:rows:0:area").value = "new";
    render(view, { container, hydrate: true });
    await settle();
    expect(byId("f:rows:0:area").value).toBe(expected);
    await press("f:save");
    expect(onSubmit.mock.lastCall[0]).toEqual({ area: "new", rows: [{ area: expected }] });
  });

  test("an untouched page has no edits", async () => {
    expect(await hydrate(() => {})).toEqual({ dirty: 0, values: defaultValues });
  });
});

test.each([
  ["number", "twelve"],
  ["date", "2026-03-04T10:00:00Z"],
  ["color", "#FFAA00"],
  ["color", undefined],
  ["range", undefined],
  ["range", 500],
  ["email", " a@example.org "],
  ["text", "two\nlines"],
  ["textarea", "two\r\nlines"],
])("what type=%s makes of %j is no edit", async (type, value) => {
  const input = () => (type === "textarea" ? <Textarea name="v" /> : <Input name="v" type={type} />);
  const form = mountForm({ defaultValues: { v: value } }, input());
  expect(byId("f:v").value).not.toBe(String(value ?? ""));
  await form.update(input());
  expect(await form.save()).toEqual({ v: value });
  expect(byId("f:v")).not.toHaveAttribute("data-dirty");
});
