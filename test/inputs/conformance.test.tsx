// What every part that renders an element promises.
import { fireEvent, render } from "@testing-library/react";
import {
  AddRow,
  Checkbox,
  CheckboxGroup,
  Column,
  Command,
  DataTable,
  Form,
  Input,
  Label,
  Message,
  Messages,
  MoveRow,
  RadioGroup,
  RemoveRow,
  Repeat,
  Select,
  Textarea,
} from "facetry";
import { createRef } from "react";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { mountForm } from "../support/form.tsx";
import { byId, choose, deferred, keys, messageOf, query, run, settle, user } from "../support/page.ts";
import { ticks } from "./support.tsx";

const options = ["a", "b"];
const type = async () => {
  await user.click(byId("f:v"));
  await keys("b");
};
const pick = () => choose("f:v", "b");
const tick = async () => {
  await user.click(ticks("f:v").at(-1)!);
  await settle();
};
const upload = async () => {
  await user.upload(byId("f:v"), file);
  await settle();
};
const file = new File([], "b.txt");

const inputs = [
  { title: "Input", tag: "input", part: (p) => <Input {...p} />, edit: type, value: "b" },
  { title: "a file Input", tag: "input", part: (p) => <Input type="file" {...p} />, edit: upload, value: file },
  { title: "Textarea", tag: "textarea", part: (p) => <Textarea {...p} />, edit: type, value: "b" },
  { title: "Checkbox", tag: "input", part: (p) => <Checkbox {...p} />, edit: tick, value: true },
  { title: "Select", tag: "select", part: (p) => <Select options={options} {...p} />, edit: pick, value: "b" },
  {
    title: "a multiple Select",
    tag: "select",
    part: (p) => <Select multiple options={options} {...p} />,
    edit: pick,
    value: ["b"],
  },
  {
    title: "RadioGroup",
    tag: "fieldset",
    part: (p) => <RadioGroup options={options} {...p} />,
    edit: tick,
    value: "b",
  },
  {
    title: "CheckboxGroup",
    tag: "fieldset",
    part: (p) => <CheckboxGroup options={options} {...p} />,
    edit: tick,
    value: ["b"],
  },
];

const inRow = (Part, own?) => (p) => <Repeat name="rows">{() => <Part {...own} {...p} />}</Repeat>;
const besideInput = (Part) => (p) => (
  <>
    <Input name="other" required />
    <Part for="other" {...p} />
  </>
);

const parts = [
  ...inputs,
  { title: "Label", tag: "label", part: besideInput(Label) },
  { title: "Message", tag: "span", part: besideInput(Message) },
  { title: "Messages", tag: "div", part: besideInput(Messages) },
  { title: "Command", tag: "button", part: (p) => <Command {...p} /> },
  { title: "AddRow", tag: "button", part: inRow(AddRow), clientId: "f:rows:0:v" },
  { title: "RemoveRow", tag: "button", part: inRow(RemoveRow), clientId: "f:rows:0:v" },
  { title: "MoveRow", tag: "button", part: inRow(MoveRow, { by: 1 }), clientId: "f:rows:0:v" },
  {
    title: "DataTable",
    tag: "table",
    refIsHandle: true,
    part: (p) => (
      <DataTable name="rows" {...p}>
        <Column header="Text">text</Column>
      </DataTable>
    ),
  },
];

/** Each mounts a part with the id `v`, and gives the function that renders it again with other props. */
const mounters = [
  ...parts.map(({ part, clientId = "f:v", ...rest }) => ({
    ...rest,
    clientId,
    async mount(props) {
      const form = mountForm({ defaultValues: { rows: [{}] } }, part({ id: "v", ...props }));
      await form.save();
      return (next) => form.update(part({ id: "v", ...next }));
    },
  })),
  {
    title: "Form",
    tag: "form",
    clientId: "v",
    async mount(props) {
      const view = render(<Form id="v" {...props} />);
      return async (next) => view.rerender(<Form id="v" {...next} />);
    },
  },
];

describe.each(mounters)("$title", ({ mount, tag, clientId, refIsHandle }) => {
  test("renders its element with its client ID, and passes on native props", async () => {
    const onMouseDown = vi.fn();
    await mount({ className: "mine", style: { order: 2 }, lang: "nl", "data-test": "x", onMouseDown });
    const element = byId(clientId);
    expect(element.localName).toBe(tag);
    expect([element.className, element.style.order, element.lang, element.dataset.test]).toEqual([
      "mine",
      "2",
      "nl",
      "x",
    ]);
    fireEvent.mouseDown(element);
    expect(onMouseDown).toHaveBeenCalledOnce();
  });

  test("follows rendered, and so does its ref", async () => {
    const ref = createRef();
    const update = await mount({ ref, rendered: true });
    if (refIsHandle) expect(ref.current.clientId).toBe(clientId);
    else expect(ref.current).toBe(byId(clientId));
    expect(byId(clientId)).not.toHaveAttribute("rendered");
    await update({ ref, rendered: false });
    expect([query(clientId), ref.current]).toEqual([null, null]);
    await update({ ref });
    expect(query(clientId)).not.toBeNull();
  });

  test("does not call a callback ref again on each render", async () => {
    const ref = vi.fn();
    const update = await mount({ ref });
    expect(ref.mock.lastCall[0]).toBeTruthy();
    ref.mockClear();
    await update({ ref, className: "other" });
    expect(ref).not.toHaveBeenCalled();
  });
});

describe.each(inputs)("as an input, $title", ({ part, edit, value }) => {
  const field = (props) => (
    <>
      {part({ name: "v", ...props })}
      <Message for="v" />
    </>
  );
  const mount = (props, formProps = {}) => mountForm(formProps, field(props));
  const states = () => ["invalid", "dirty", "touched", "validating"].filter((state) => state in byId("f:v").dataset);
  const leave = async () => {
    await run(() => byId("f:v").focus());
    await run(() => document.activeElement.blur());
  };

  test("shows its state in data attributes", async () => {
    const answer = deferred();
    const form = mount({ required: true, validate: () => answer.promise });
    expect(states()).toEqual([]);
    await form.save();
    expect(states()).toEqual(["invalid"]);
    await edit();
    expect(states()).toContain("validating");
    await run(() => answer.resolve());
    await leave();
    expect(states()).toEqual(["dirty", "touched"]);
  });

  test("calls the caller's handlers besides its own", async () => {
    const handlers = { onChange: vi.fn(), onBlur: vi.fn(), onValueChange: vi.fn() };
    const form = mount(handlers);
    await edit();
    await leave();
    expect(await form.save()).toEqual({ v: value });
    expect(handlers.onChange).toHaveBeenCalledOnce();
    expect(handlers.onBlur).toHaveBeenCalled();
    expect(handlers.onValueChange).toHaveBeenCalledExactlyOnceWith({ oldValue: undefined, newValue: value });
  });

  test("keeps the kit's props out of the DOM", () => {
    const texts = { label: "x", requiredMessage: "x", converterMessage: "x", validatorMessage: "x" };
    mount({ ...texts, required: true, immediate: true, debounce: 5, validate: [], onValueChange() {} });
    const names = byId("f:v").getAttributeNames();
    expect(names.filter((name) => !/^(aria-|data-|(id|name|type|value|role|multiple)$)/.test(name))).toEqual([]);
  });

  test("adds its message to the caller's description, for as long as that shows", async () => {
    const form = mount({ required: true, "aria-describedby": "hint" });
    expect(byId("f:v")).toHaveAttribute("aria-describedby", "hint");
    await form.save();
    expect(byId("f:v")).toHaveAttribute("aria-describedby", "hint f:v--message");
    expect(document.activeElement.closest("[aria-invalid=true]")).not.toBeNull();
    await edit();
    expect(byId("f:v")).toHaveAttribute("aria-describedby", "hint");
    expect(document.querySelector("[aria-invalid]")).toBeNull();
  });

  test("is invalid whatever aria-invalid the caller gives", async () => {
    await mount({ required: true, "aria-invalid": false }).save();
    expect(document.activeElement.closest("[aria-invalid=true]")).not.toBeNull();
  });

  test.each(["disabled", "readOnly"])("is not validated while %s", async (prop) => {
    expect(await mount({ required: true, [prop]: true }).save()).toEqual({});
    if (prop === "disabled") expect(byId("f:v")).toBeDisabled();
  });

  test("is not validated in a disabled fieldset", async () => {
    expect(await mountForm({}, <fieldset disabled>{field({ required: true })}</fieldset>).save()).toEqual({});
  });

  test("is checked by the schema", async () => {
    const form = mount({}, { schema: z.object({ v: z.custom(() => false, "Not that") }) });
    await edit();
    expect(await form.save()).toBeUndefined();
    expect(messageOf("f:v")).toBe("Not that");
  });

  test("with only an id, has a value that is not submitted", async () => {
    const form = mount({ name: undefined, id: "v" });
    await edit();
    expect(await form.save()).toEqual({});
    expect(form.find("v").value).toEqual(value);
  });
});
