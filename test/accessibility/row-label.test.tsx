import { TextField } from "@mui/material";
import { act, fireEvent, screen } from "@testing-library/react";
import { AddRow, Checkbox, CheckboxGroup, Column, Command, DataTable, defineComposite, Field, Form } from "facetry";
import { Input, Label, MoveRow, RadioGroup, RemoveRow, Repeat, Select, Textarea, useInput } from "facetry";
import { VirtualRepeat, VirtualTable } from "facetry/virtual";
import { useState } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { mountForm } from "../support/form.tsx";
import { byId, fill, press, run, settle } from "../support/page.ts";

const defaultValues = { rows: [{ sku: "Cup" }, { sku: "Pot" }] };
const rowLabel = (row) => row.item.sku;
const sizes = { label: "Lines", height: 100, rowHeight: 20 };

async function mountRows(draw, props) {
  const form = mountForm({ defaultValues }, <Repeat name="rows" rowLabel={rowLabel} {...props} children={draw} />);
  await settle();
  return form;
}

const line = () => (
  <>
    <Field name="sku" />
    <RemoveRow id="remove">Remove</RemoveRow>
  </>
);

describe.each([
  ["Repeat", (props) => <Repeat name="rows" {...props} children={line} />],
  ["DataTable", (props) => <DataTable name="rows" {...props} children={<Column>{line}</Column>} />],
  ["VirtualRepeat", (props) => <VirtualRepeat name="rows" {...sizes} {...props} children={line} />],
  ["VirtualTable", (props) => <VirtualTable name="rows" {...sizes} {...props} children={<Column>{line}</Column>} />],
])("the rowLabel of a %s", (_, view) => {
  test("ends the names of the row's inputs and commands", () => {
    mountForm({ defaultValues }, view({ rowLabel }));
    expect(byId("f:rows:0:sku")).toHaveAccessibleName("Sku Cup");
    expect(byId("f:rows:1:sku")).toHaveAccessibleName("Sku Pot");
    expect(byId("f:rows:1:remove")).toHaveAccessibleName("Remove Pot");
    expect(byId("f:save")).toHaveAccessibleName("Save");
  });

  test("adds no element, no text and no attribute but ARIA's", () => {
    const markup = (props) => {
      const { unmount } = mountForm({ defaultValues }, view(props));
      const html = byId("f").outerHTML.replace(/ aria-label(ledby)?="[^"]*"/g, "");
      unmount();
      return html;
    };
    expect(markup({ rowLabel })).toBe(markup({}));
  });
});

const Wrapped = defineComposite({ name: "Wrapped", namingContainer: false, render: () => <Input id="x" /> });

function Plain(props) {
  return <input {...useInput(props).props} />;
}

function WithoutRef() {
  const { attributes, raw, onChange } = useInput({ id: "x" });
  return <input {...attributes} aria-label="Note" value={raw} onChange={(event) => onChange(event.target.value)} />;
}

function Mui() {
  return <TextField {...useInput({ id: "x" }).props} label="Note" />;
}

const labelled = (control) => (
  <>
    <Label for="x">Note</Label>
    {control}
  </>
);

const knownToProps = {
  "a Field": <Field id="x" label="Note" />,
  "a Label": labelled(<Input id="x" />),
  "a Label with an id": [<Label key="label" id="own" for="x" children="Note" />, <Input key="input" id="x" />],
  "aria-label": <Input id="x" aria-label="Note" />,
  "aria-labelledby": <Input id="x" aria-labelledby="head" />,
  "a select's Label": labelled(<Select id="x" options={["a"]} />),
  "a text area's Label": labelled(<Textarea id="x" />),
  "a checkbox's Label": labelled(<Checkbox id="x" />),
  "a radio group's Label": labelled(<RadioGroup id="x" options={["a"]} />),
  "a legend": <CheckboxGroup id="x" legend="Note" options={["a"]} />,
  "a command's text": <Command id="x" children={["No", "te"]} />,
  "a command's aria-label": <MoveRow id="x" by={1} aria-label="Note" children="↓" />,
  "a command's aria-labelledby": <Command id="x" aria-labelledby="head" />,
};

const knownToPage = {
  "a Label that comes later": [<Checkbox key="input" id="x" />, <Label key="label" for="x" children="Note" />],
  "a composite's Label": [<Label key="label" for="box" children="Note" />, <Wrapped key="box" id="box" />],
  "a <label> around it": <label children={["Note", <Select key="x" id="x" options={["Other"]} />]} />,
  "a placeholder": <Input id="x" placeholder="Note" />,
  "a legend with markup": <RadioGroup id="x" legend={<b>Note</b>} options={["a"]} />,
  "an icon's title": <Command id="x" children={<svg children={<title>Note</title>} />} />,
  "an image's alt": <Command id="x" children={<img alt="Note" />} />,
  "text beside hidden parts": (
    <Command id="x">
      <i aria-hidden>*</i>
      <span hidden>Secret</span>No<b>te</b>
    </Command>
  ),
  "a command's title": <Command id="x" title="Note" children={<svg aria-hidden />} />,
  "a widget's Field": <Field id="x" as={Plain} label="Note" />,
  "a widget's Label": labelled(<Plain id="x" />),
  "the aria-label of a widget without a ref": <WithoutRef />,
  "MUI's own label": <Mui />,
};

const viewOf = (control, props = { rowLabel }) => (
  <>
    <p id="head">Note</p>
    <Repeat name="rows" {...props} children={() => control} />
  </>
);

describe.each(Object.entries({ ...knownToProps, ...knownToPage }))("a control that is named by %s", (_, control) => {
  const expectNames = (...names) =>
    names.forEach((name, index) => expect(byId(`f:rows:${index}:x`)).toHaveAccessibleName(name));

  test("has its row's label through edits and moves", async () => {
    const form = mountForm({ defaultValues }, viewOf(control));
    await settle();
    expectNames("Note Cup", "Note Pot");
    await run(() => form.rows("rows").update(0, { sku: "Mug" }));
    expectNames("Note Mug", "Note Pot");
    await run(() => form.rows("rows").move(0, 1));
    expectNames("Note Pot", "Note Mug");
  });

  test("has its own attributes back without one", async () => {
    const attributes = () => ["aria-label", "aria-labelledby"].map((name) => byId("f:rows:0:x").getAttribute(name));
    const form = mountForm({ defaultValues }, viewOf(control, { rowLabel: undefined }));
    await settle();
    const [element, before] = [byId("f:rows:0:x"), attributes()];
    await form.update(viewOf(control));
    expectNames("Note Cup");
    await form.update(viewOf(control, { rowLabel: undefined }));
    expect(attributes()).toEqual(before);
    expect(byId("f:rows:0:x")).toBe(element);
  });
});

test.each([
  ...Object.entries(knownToProps).map(([title, control]) => [title, "Note Pot", control]),
  ["a Label that comes later", "Note", knownToPage["a Label that comes later"]],
  ["an image's alt", "Note", knownToPage["an image's alt"]],
])("in server HTML, a control that is named by %s is called %j, and hydrates", async (_, name, control) => {
  const view = <Form id="f" defaultValues={defaultValues} children={viewOf(control)} />;
  const container = document.body.appendChild(document.createElement("div"));
  container.innerHTML = renderToString(view);
  let root;
  onTestFinished(() => {
    act(() => root?.unmount());
    container.remove();
  });
  expect(byId("f:rows:1:x")).toHaveAccessibleName(name);
  await run(() => (root = hydrateRoot(container, view)));
  expect(byId("f:rows:1:x")).toHaveAccessibleName("Note Pot");
});

test("a name follows a button's content that changes by itself", async () => {
  function Text() {
    const [text, setText] = useState("Lock");
    return <b onPointerEnter={() => setText("Unlock")}>{text}</b>;
  }
  await mountRows(() => <Command id="x" children={<Text />} />);
  await run(() => fireEvent.pointerEnter(byId("f:rows:0:x").firstChild));
  expect(byId("f:rows:0:x")).toHaveAccessibleName("Unlock Cup");
});

test("a button whose markup gives way to the same plain text keeps its name", async () => {
  const form = mountForm({ defaultValues }, viewOf(<Command id="x" children={<b>Note</b>} />));
  await form.update(viewOf(<Command id="x">Note</Command>));
  expect(byId("f:rows:0:x")).toHaveAccessibleName("Note Cup");
});

test("the label follows what is typed, without rendering the row's content or another row", async () => {
  const draw = vi.fn(line);
  const label = vi.fn(rowLabel);
  await mountRows(draw, { rowLabel: label });
  [draw, label].forEach((spy) => spy.mockClear());
  await fill("f:rows:0:sku", '<b> "&');
  expect(byId("f:rows:0:remove")).toHaveAccessibleName('Remove <b> "&');
  expect(draw).not.toHaveBeenCalled();
  expect(new Set(label.mock.results.map(({ value }) => value))).not.toContain("Pot");
});

test.each(["", "  ", null, undefined])("a row whose label is %j goes by its number", async (blank) => {
  const content = (
    <>
      <Repeat name="rows" rowLabel={rowLabel} children={line} />
      <AddRow id="add" for="rows" value={{ sku: blank }} />
    </>
  );
  mountForm({ defaultValues }, content);
  await press("f:add");
  expect(byId("f:rows:2:sku")).toHaveAccessibleName("Sku Row 3");
  await press("f:rows:0:remove");
  expect(byId("f:rows:1:sku")).toHaveAccessibleName("Sku Row 2");
});

test("nested rows give their labels from the inside out, and a repeat without one passes the outer label on", async () => {
  await mountRows(() => (
    <>
      <Repeat id="sizes" items={["S", "L"]} rowLabel={(row) => `size ${row.item}`}>
        {() => <Input id="count" aria-label="Count" />}
      </Repeat>
      <Repeat id="notes" items={[1]} children={() => <Input id="note" aria-label="Note" />} />
    </>
  ));
  expect(byId("f:rows:1:sizes:1:count")).toHaveAccessibleName("Count size L, Pot");
  expect(byId("f:rows:1:notes:0:note")).toHaveAccessibleName("Note Pot");
});

test("an input is still found by its label, a hidden one gets no name, and default messages do not change", async () => {
  const form = await mountRows(() => (
    <>
      {labelled(<Input id="x" required />)}
      <Input id="secret" type="hidden" />
    </>
  ));
  expect(screen.getAllByLabelText("Note")).toEqual([byId("f:rows:0:x"), byId("f:rows:1:x")]);
  expect(byId("f:rows:0:secret")).not.toHaveAttribute("aria-label");
  await form.save();
  expect(form.find("rows:0:x").messages).toEqual([{ severity: "error", text: "Note is required" }]);
});
