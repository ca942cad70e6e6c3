import { Checkbox, Input, MoveRow, RemoveRow, Repeat } from "facetry";
import { memo } from "react";
import { Controller, useFieldArray, useFormContext } from "react-hook-form";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { Field } from "../support/form.tsx";
import { fill, focusedId, keys, press, run, summary, texts } from "../support/page.ts";
import { flat, mount } from "./support.tsx";

const text = z.string().min(1, "Blank");
const schema = z.object({ a: text, b: text, c: text });
const blank = { schema, defaultValues: { a: "", b: "", c: "" } };

const Controlled = ({ name, ...props }) => (
  <Controller name={name} {...props} render={({ field }) => <input id={name} {...field} />} />
);
const mixed = (form) => (
  <>
    <Controlled name="a" />
    <input id="b" {...form.register("b")} />
    <Field name="c" />
  </>
);

test("registered inputs are validated with the kit's, and get the focus in document order", async () => {
  const view = await mount(blank, mixed);
  for (const [id, left] of [
    ["a", { a: "Blank", b: "Blank", c: "Blank" }],
    ["b", { b: "Blank", c: "Blank" }],
    ["f:c", { c: "Blank" }],
  ] as const) {
    expect(flat(view.state.errors)).toEqual(id === "a" ? {} : left);
    expect(await view.save()).toBeUndefined();
    expect([flat(view.state.errors), focusedId(), summary().length]).toEqual([left, id, Object.keys(left).length]);
    await fill(id, "x");
  }
  expect(await view.save()).toEqual({ a: "x", b: "x", c: "x" });
});

test("only while they are mounted and enabled", async () => {
  let isShown = true;
  const view = await mount(blank, (form) => (
    <>
      {isShown && <Controlled name="a" />}
      {isShown && <input {...form.register("b")} />}
      <input {...form.register("c", { disabled: true })} />
    </>
  ));
  await view.save();
  expect(flat(view.state.errors)).toEqual({ a: "Blank", b: "Blank" });
  isShown = false;
  await view.update({});
  expect(await view.save()).toEqual(blank.defaultValues);
  expect(view.state.errors).toEqual({});
});

test("they hold back the constraints around them, and get their issues", async () => {
  const isSame = vi.fn(({ a, b }) => a === b);
  const validate = vi.fn();
  const refined = schema.refine(isSame, { path: ["b"], message: "Differs" });
  const view = await mount({ schema: refined, defaultValues: { a: "", b: "y", c: "z" } }, mixed, undefined, {
    validate,
  });
  await view.save();
  expect([isSame.mock.calls, validate.mock.calls]).toEqual([[], []]);
  await fill("a", "x");
  expect(flat(view.state.errors)).toEqual({ b: "Differs" });
  await fill("a", "y");
  expect(view.state.errors).toEqual({});
});

test.each([
  ["onChange", [{ a: "Blank" }, { a: "Blank", b: "Blank" }]],
  ["onBlur", [{}, { a: "Blank" }]],
  ["onSubmit", [{}, {}]],
])("they follow the mode %s", async (mode, [first, second]) => {
  const view = await mount({ schema, mode, defaultValues: { a: "x", b: "x", c: "" } }, mixed);
  await fill("a", "");
  expect(flat(view.state.errors)).toEqual(first);
  await fill("b", "");
  expect(flat(view.state.errors)).toEqual(second);
});

test("isValid counts them", async () => {
  const view = await mount({ schema, defaultValues: { a: "", b: "", c: "x" } }, mixed, ["isValid", "errors"]);
  await fill("a", "x");
  expect(view.state.isValid).toBe(false);
  await fill("b", "x");
  expect(view.state.isValid).toBe(true);
  await fill("a", "");
  expect(view.state).toEqual({ isValid: false, errors: {} });
});

test("isValid and the errors follow registered inputs that a checkbox shows", async () => {
  const content = (form) => (
    <>
      <Checkbox name="more" />
      {form.watch("more") && mixed(form)}
    </>
  );
  const defaultValues = { a: "", b: "", c: "x", more: false };
  const view = await mount({ schema: schema.loose(), defaultValues }, content, ["isValid", "errors"]);
  for (let round = 0; round < 2; round++) {
    await press("f:more");
    expect(view.state.isValid).toBe(false);
    await view.save();
    expect(summary()).toEqual(["A: Blank", "B: Blank"]);
    await press("f:more");
    expect([view.state, summary()]).toEqual([{ isValid: true, errors: {} }, []]);
  }
});

test("a form of one registered input checks nothing for an isValid that nobody reads", async () => {
  const validate = vi.fn();
  await mount({ ...blank, mode: "onChange", defaultValues: { a: "", c: "x" } }, (form) => (
    <>
      <input id="a" {...form.register("a")} />
      <Input name="c" validate={validate} />
    </>
  ));
  await fill("a", "x");
  expect(validate).not.toHaveBeenCalled();
});

test("trigger, setError and setFocus reach them before any submit", async () => {
  const view = await mount(blank, mixed);
  await run(() => view.form.setError("b", { type: "server", message: "Taken" }));
  expect(summary()).toEqual(["Taken"]);
  await fill("b", "x");
  expect([summary(), view.state.errors]).toEqual([[], {}]);
  await run(async () => expect(await view.form.trigger("a")).toBe(false));
  expect(flat(view.state.errors)).toEqual({ a: "Blank" });
  await run(async () => {
    view.form.setFocus("a");
    // React-hook-form moves the focus in a timer, and the blur that this causes has to happen inside `act`.
    await new Promise((resolve) => setTimeout(resolve));
  });
  await expect.poll(focusedId).toBe("a");
});

test("without a schema their own rules count", async () => {
  const view = await mount({}, (form) => (
    <>
      <input id="a" {...form.register("a", { required: true, minLength: { value: 2, message: "Short" }, deps: "b" })} />
      <Controlled name="b" defaultValue="" rules={{ validate: (b, { a }) => b === a || "Differs" }} />
    </>
  ));
  await view.save();
  expect([view.state.errors.a!.type, summary(), focusedId()]).toEqual(["required", ["A is required"], "a"]);
  await fill("a", "x");
  expect(flat(view.state.errors)).toEqual({ a: "Short", b: "Differs" });
  await fill("a", "xy");
  await fill("b", "xy");
  expect(await view.save()).toEqual({ a: "xy", b: "xy" });
});

test("validating a field's deps keeps their errors", async () => {
  const view = await mount(blank, (form) => (
    <>
      <input id="a" {...form.register("a", { deps: ["b", "c"] })} />
      <input {...form.register("b")} />
      <Field name="c" />
    </>
  ));
  await view.save();
  await fill("a", "x");
  expect(flat(view.state.errors)).toEqual({ b: "Blank", c: "Blank" });
});

test("a reset button resets every kind of input, and they go on working", async () => {
  const onReset = vi.fn();
  const content = (form) => [<div key="inputs">{mixed(form)}</div>, <button key="reset" id="reset" type="reset" />];
  const view = await mount({ schema, defaultValues: { a: "1", c: "3" } }, content, undefined, { onReset });
  for (const id of ["a", "b", "f:c"]) await fill(id, "x");
  await press("reset");
  expect([texts(), view.state.isDirty, onReset.mock.calls.length]).toEqual([["1", "", "3"], false, 1]);
  await fill("b", "2");
  expect(await view.save()).toEqual({ a: "1", b: "2", c: "3" });

  onReset.mockImplementation((event) => event.preventDefault());
  await press("reset");
  expect(texts()).toEqual(["1", "2", "3"]);
});

const list = z.object({
  rows: z.array(z.object({ text })).min(1, "One at least").max(2, "Two at most"),
});
const rowsOf = (...items: string[]) => ({ rows: items.map((text) => ({ text })) });

function Lines({ rules }: { rules?: object }) {
  const { register } = useFormContext();
  const { fields, append, remove, swap } = useFieldArray({ name: "rows", rules });
  return (
    <>
      {fields.map(({ id }, index) => (
        <input key={id} id={`text${index}`} {...register(`rows.${index}.text`)} />
      ))}
      <button type="button" id="append" onClick={() => append({ text: "" })} />
      <button type="button" id="remove" onClick={() => remove(0)} />
      <button type="button" id="swap" onClick={() => swap(0, 1)} />
    </>
  );
}

test("a useFieldArray form keeps working", async () => {
  const view = await mount({ schema: list, defaultValues: rowsOf("a", "b") }, () => <Lines />);
  await press("append");
  await view.save();
  expect([flat(view.state.errors), focusedId()]).toEqual([{ "rows.2.text": "Blank" }, "text2"]);
  await keys("c");
  expect(flat(view.state.errors)).toEqual({ "rows.root": "Two at most" });
  await press("remove");
  expect([view.state.errors, summary()]).toEqual([{}, []]);
  await fill("text1", "");
  await press("swap");
  expect([flat(view.state.errors), summary()]).toEqual([{ "rows.0.text": "Blank" }, ["Blank"]]);
  await press("remove");
  expect(await view.save()).toEqual(rowsOf("b"));
  await press("remove");
  expect(await view.save()).toBeUndefined();
  expect(flat(view.state.errors)).toEqual({ "rows.root": "One at least" });
  await run(() => view.form.reset());
  expect(await view.save()).toEqual(rowsOf("a", "b"));
});

test("a server's error moves with a field array's row", async () => {
  const view = await mount({ schema: list, defaultValues: rowsOf("a", "b") }, () => <Lines />);
  view.onSubmit.mockReturnValue({ errors: { "rows.1.text": "Taken" } });
  await view.save();
  await press("swap");
  expect([flat(view.state.errors), summary()]).toEqual([{ "rows.0.text": "Taken" }, ["Taken"]]);
});

test("a field array that starts empty is checked if it has rules", async () => {
  const view = await mount({ schema: list, defaultValues: rowsOf() }, () => <Lines rules={{}} />);
  expect(await view.save()).toBeUndefined();
  await press("append");
  await view.save();
  expect(flat(view.state.errors)).toEqual({ "rows.0.text": "Blank" });
});

test("registered inputs in a Repeat move with their rows, and hold back its constraints", async () => {
  const validate = vi.fn();
  const pairs = z.object({ rows: z.array(z.object({ text, note: z.string() })) });
  const rows = ["a", "", "c"].map((text, index) => ({ text, note: `${index}` }));
  const view = await mount({ schema: pairs, defaultValues: { rows } }, (form) => (
    <Repeat name="rows" validate={validate}>
      {({ index }) => (
        <>
          <input id={`text${index}`} {...form.register(`rows.${index}.text`)} />
          <Input name="note" />
          <RemoveRow id="remove" />
          <MoveRow id="down" by={1} />
        </>
      )}
    </Repeat>
  ));
  await view.save();
  expect(validate).not.toHaveBeenCalled();
  await press("f:rows:0:remove");
  expect([texts(), flat(view.state.errors)]).toEqual([["", "1", "c", "2"], { "rows.0.text": "Blank" }]);
  await press("f:rows:0:down");
  await fill("text1", "b");
  expect(await view.save()).toEqual({ rows: [rows[2], { text: "b", note: "1" }] });
});

test.each([
  [{}, "", {}],
  [{ keepValues: true }, "typed", { a: true }],
  [{ keepDefaultValues: true }, "", { a: true }],
  [{ keepDirtyValues: true }, "typed", { a: true }],
])(
  "a registered input that does not render again is still validated after a reset with %o",
  async (options, value, dirty) => {
    const Memoised = memo(({ register }) => <input id="a" {...register("a", { validate: () => "Refused" })} />);
    const view = await mount({ defaultValues: { a: "old" } }, (form) => <Memoised register={form.register} />);
    await fill("a", "typed");
    await run(() => view.form.reset({ a: "" }, options));
    expect([texts(), view.form.getValues(), view.state.dirtyFields]).toEqual([[value], { a: value }, dirty]);
    expect([await view.save(), summary()]).toEqual([undefined, ["Refused"]]);
  },
);
