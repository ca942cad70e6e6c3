import { screen } from "@testing-library/react";
import { Checkbox, CheckboxGroup, Form, Label, Message, RadioGroup, Repeat, Select } from "facetry";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { misuse, mountForm } from "../support/form.tsx";
import { byId, choose, keys, messageOf, run, settle, user } from "../support/page.ts";
import { ticked, ticks } from "./support.tsx";

const red = { id: 1, name: "Red" };
const green = { id: 2, name: "Green" };
const oak = { id: 3, name: "Oak" };
const Thing = z.object({ id: z.int(), name: z.string() });

const select = () => byId<HTMLSelectElement>("f:v");
const optionTexts = () => [...select().options].filter(({ hidden }) => !hidden).map(({ text }) => text);
const selected = () =>
  [...select().options].filter((option) => option.selected && option.value).map(({ text }) => text);
const click = async (label) => {
  await user.click(screen.getByLabelText(label));
  await settle();
};

const MultipleSelect = (props) => <Select multiple {...props} />;
const kinds = [
  { title: "Select", Part: Select, pick: (label) => choose("f:v", label), shown: selected },
  {
    title: "Select multiple",
    Part: MultipleSelect,
    pick: (label) => choose("f:v", label),
    shown: selected,
    many: true,
  },
  { title: "RadioGroup", Part: RadioGroup, pick: click, shown: () => ticked("f:v") },
  { title: "CheckboxGroup", Part: CheckboxGroup, pick: click, shown: () => ticked("f:v"), many: true },
];

describe.each(kinds)("$title", ({ Part, pick, shown, many }) => {
  const wrap = (value) => (many ? [value] : value);
  const field = (props) => (
    <>
      <Part name="v" label="Kind" {...props} />
      <Message for="v" />
    </>
  );
  const mount = (item, props, stored?) =>
    mountForm(
      {
        schema: item && z.object({ v: many ? z.array(item).min(1) : item }),
        defaultValues: { v: stored === undefined ? (many ? [] : undefined) : wrap(stored) },
      },
      field(props),
    );

  test("gives the chosen object, told apart by id and called by name", async () => {
    const form = mount(Thing, { options: [red, green] });
    await pick("Green");
    expect(await form.save()).toEqual({ v: wrap(green) });
  });

  test("shows a stored copy of an option, and leaves it as it is", async () => {
    const form = mount(undefined, { options: [red, green] }, { ...green, note: "kept" });
    expect(shown()).toEqual(["Green"]);
    expect(await form.save()).toEqual({ v: wrap({ ...green, note: "kept" }) });
  });

  test("gives an object's optionValue where the schema takes a primitive", async () => {
    const form = mount(z.int(), { options: [red, green] }, 1);
    expect(shown()).toEqual(["Red"]);
    await pick("Green");
    expect(await form.save()).toEqual({ v: many ? [1, 2] : 2 });
  });

  test("takes { value, label } options", async () => {
    const form = mount(z.string(), { options: [{ value: "s", label: "Small" }] });
    await pick("Small");
    expect(await form.save()).toEqual({ v: wrap("s") });
  });

  test("takes optionValue and optionLabel", async () => {
    const options = [{ code: "be", text: "Belgium" }];
    const form = mount(undefined, { options, optionValue: (o) => o.code, optionLabel: (o) => o.text });
    await pick("Belgium");
    expect(await form.save()).toEqual({ v: wrap(options[0]) });
  });

  test.each([
    [false, z.boolean(), [true, false]],
    [0, z.number(), [1, 0]],
    [5n, z.bigint(), [4n, 5n]],
    ['a "b" <c>', z.string(), ["x", 'a "b" <c>']],
  ])("takes %s for a choice like any other", async (value, schema, options) => {
    const form = mount(schema, { options, required: true });
    await pick(String(value));
    expect(shown()).toEqual([String(value)]);
    expect(await form.save()).toEqual({ v: wrap(value) });
  });

  test("offers the schema's enum", async () => {
    const form = mount(z.enum(["low", "high"]), { optionLabel: (level) => level.toUpperCase() });
    await pick("HIGH");
    expect(await form.save()).toEqual({ v: wrap("high") });
  });

  test("is required when nothing is chosen, and gets the focus", async () => {
    const form = mount(Thing, { options: [red, green], required: true });
    expect(await form.save()).toBeUndefined();
    expect(messageOf("f:v")).toBe("Kind is required");
    expect(document.activeElement).toHaveAttribute("name", "f:v");
  });

  test("never submits a choice that is no longer on offer", async () => {
    const form = mount(Thing, { options: [red, green] });
    await pick("Green");
    await form.update(field({ options: [red, oak] }));
    expect(shown()).toEqual([]);
    expect(await form.save()).toBeUndefined();
    expect(messageOf("f:v")).toBe("Choose one of the options for Kind");
    await pick("Oak");
    expect(await form.save()).toEqual({ v: wrap(oak) });
  });

  test("keeps its value while the options load", async () => {
    const form = mount(Thing, { options: undefined }, green);
    await form.update(field({ options: [red, green] }));
    expect(shown()).toEqual(["Green"]);
    expect(await form.save()).toEqual({ v: wrap(green) });
  });

  test("draws groups where their first option stands", async () => {
    const form = mount(Thing, { options: [red, oak, green], optionGroup: (o) => (o === oak ? undefined : "Colours") });
    expect(screen.getByRole("group", { name: "Colours" })).toHaveTextContent("RedGreen");
    expect(byId("f:v")).toHaveTextContent("RedGreenOak");
    await pick("Green");
    expect(await form.save()).toEqual({ v: wrap(green) });
  });

  test("does not let a disabled option be chosen, and keeps one that is", async () => {
    const form = mount(Thing, { options: [red, green, oak], optionDisabled: (o) => o !== oak }, red);
    await pick("Green");
    expect(await form.save()).toEqual({ v: wrap(red) });
  });

  test("does not change while read-only", async () => {
    const form = mount(Thing, { options: [red, green], readOnly: true }, red);
    await pick("Green");
    expect(shown()).toEqual(["Red"]);
    expect(await form.save()).toEqual({ v: wrap(red) });
  });

  test("still shows its value after the browser resets the form's elements", async () => {
    mount(Thing, { options: [red, green] });
    await pick("Green");
    const holder = document.createElement("form");
    holder.innerHTML = byId("f:v").outerHTML;
    holder.reset();
    expect(holder.querySelector(":checked").value).toBe("2");
  });

  test.each([
    [{ options: [red, { ...green, id: 1 }] }, /"f:v" has two options with the value "1".*optionValue/],
    [{ options: [1, "1"] }, /two options with the value "1"/],
    [{ options: [{ code: "a" }] }, /"f:v" cannot tell its options apart.*optionValue/],
    [{}, /"f:v" has nothing to choose from/],
  ])("explains bad options (%#)", async (props, error) => {
    expect(await misuse(<Form id="f">{field(props)}</Form>)).toMatch(error);
  });
});

describe("a select's blank option", () => {
  const mount = (schema, stored, props) =>
    mountForm({ schema: z.object({ v: schema }), defaultValues: { v: stored } }, <Select name="v" {...props} />);

  test("goes once a required choice is made", async () => {
    mount(z.enum(["a", "b"]), undefined, {});
    expect(optionTexts()).toEqual(["", "a", "b"]);
    await choose("f:v", "a");
    expect(optionTexts()).toEqual(["a", "b"]);
  });

  test("has the placeholder, and gives the schema's empty", async () => {
    const form = mount(z.enum(["a"]).nullable(), "a", { placeholder: "None" });
    await choose("f:v", "None");
    expect(await form.save()).toEqual({ v: null });
  });

  test("can be one of the options", () => {
    mount(z.string().nullable(), "a", { options: [null, "a"], optionLabel: (o) => o ?? "Any" });
    expect(optionTexts()).toEqual(["Any", "a"]);
  });

  test("clears an optional choice that is no longer on offer", async () => {
    const form = mount(z.string().optional(), "gone", { options: ["a"], placeholder: "None" });
    expect(await form.save()).toBeUndefined();
    expect(select().selectedIndex).toBe(0);
    await user.selectOptions(select(), select().options[1]);
    expect(await form.save()).toEqual({});
    expect(select().options).toHaveLength(2);
  });
});

describe("option children", () => {
  const mount = (schema, stored, children, props?) =>
    mountForm(
      { schema: z.object({ v: schema }), defaultValues: { v: stored } },
      <Select name="v" {...props}>
        {children}
      </Select>,
    );
  const sizes = (
    <>
      <option value="">Pick one</option>
      <option value={0}>None</option>
      <optgroup label="Some">
        <option value="1200">Many</option>
        <option>7</option>
      </optgroup>
    </>
  );

  test.each([
    ["None", 0],
    ["Many", 1200],
    ["7", 7],
  ])("are read as the schema's type: %s", async (label, value) => {
    const form = mount(z.int(), undefined, sizes);
    expect(optionTexts()).toEqual(["Pick one", "None", "Many", "7"]);
    await choose("f:v", label);
    expect(await form.save()).toEqual({ v: value });
  });

  test("work with multiple", async () => {
    const form = mount(z.array(z.int()), [7], sizes, { multiple: true });
    await choose("f:v", "None");
    expect(await form.save()).toEqual({ v: [0, 7] });
  });

  test("do not offer what they do not list", async () => {
    expect(await mount(z.int(), 8, sizes).save()).toBeUndefined();
  });

  test("may come from components", async () => {
    const Options = () => <option value="true">Yes</option>;
    const form = mount(z.boolean(), false, <Options />);
    expect(await form.save()).toBeUndefined();
    await choose("f:v", "Yes");
    expect(await form.save()).toEqual({ v: true });
  });

  test("may still be loading", async () => {
    const form = mount(z.int(), 7, undefined);
    await form.update(<Select name="v">{sizes}</Select>);
    expect(selected()).toEqual(["7"]);
  });

  test("cannot be mixed with options", async () => {
    const view = (
      <Select id="v" options={[1]}>
        {sizes}
      </Select>
    );
    expect(await misuse(view)).toMatch(/"v" has both options and children/);
  });
});

describe("a group", () => {
  test("is named by its Label", async () => {
    const content = (
      <>
        <Label for="v">Colour</Label>
        <RadioGroup name="v" options={[red]} required />
      </>
    );
    mountForm({}, content);
    await settle();
    expect(screen.getByRole("radiogroup", { name: "Colour" })).toBeRequired();
  });

  test("is named by its legend, in messages too", async () => {
    const content = (
      <>
        <CheckboxGroup name="v" legend="Colours" options={[red]} required />
        <Message for="v" />
      </>
    );
    await mountForm({}, content).save();
    expect(screen.getByRole("group", { name: "Colours" })).toHaveAccessibleDescription("Colours is required");
    expect(ticks("f:v")[0]).toBeInvalid();
  });

  test("is touched when the focus leaves it, not as it moves inside", async () => {
    mountForm({}, <CheckboxGroup name="v" options={[red, green]} />);
    await keys("{Tab}{Tab}");
    expect(byId("f:v")).not.toHaveAttribute("data-touched");
    await keys("{Tab}");
    expect(byId("f:v")).toHaveAttribute("data-touched");
  });

  test("passes the focus to the checked radio button", async () => {
    const form = mountForm({ defaultValues: { v: green } }, <RadioGroup name="v" options={[red, green]} />);
    await run(() => form.find("v").focus());
    expect(screen.getByLabelText("Green")).toHaveFocus();
  });

  test("lists its values in the options' order, and none as an empty list", async () => {
    const form = mountForm({}, <CheckboxGroup name="v" options={[red, green]} />);
    await click("Green");
    await click("Red");
    expect(await form.save()).toEqual({ v: [red, green] });
    await click("Green");
    await click("Red");
    expect(await form.save()).toEqual({ v: [] });
  });

  test("of radio buttons keeps each row's choice as rows trade names", async () => {
    const form = mountForm(
      { defaultValues: { rows: [{ v: "a" }, { v: "b" }] } },
      <Repeat name="rows">{() => <RadioGroup name="v" options={["a", "b", "c"]} />}</Repeat>,
    );
    await run(() => form.rows("rows").swap(0, 1));
    await run(() => form.rows("rows").insert(0, { v: "c" }));
    expect([0, 1, 2].flatMap((index) => ticked(`f:rows:${index}:v`))).toEqual(["c", "b", "a"]);
    expect(await form.save()).toEqual({ rows: [{ v: "c" }, { v: "b" }, { v: "a" }] });
  });
});

describe("a checkbox", () => {
  test("that is required must be checked", async () => {
    const form = mountForm({}, <Checkbox name="v" aria-label="Terms" required />);
    expect(await form.save()).toBeUndefined();
    await click("Terms");
    expect(await form.save()).toEqual({ v: true });
  });

  test("does not change while read-only", async () => {
    const form = mountForm({ defaultValues: { v: true } }, <Checkbox name="v" aria-label="Terms" readOnly />);
    await click("Terms");
    expect(byId("f:v")).toBeChecked();
    expect(await form.save()).toEqual({ v: true });
  });
});
