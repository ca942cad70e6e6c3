import { waitFor } from "@testing-library/react";
import { Input, Repeat, RemoveRow, AddRow, MoveRow } from "facetry";
import { useState } from "react";
import { useFormContext, useWatch } from "react-hook-form";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { Field, mountForm } from "../support/form.tsx";
import { byId, deferred, fill, focusedId, keys, press, run, shown, texts, user } from "../support/page.ts";
import { isOlderHookForm } from "../support/peers.ts";
import { flat, mount } from "./support.tsx";

const schema = z.object({ name: z.string().min(1, "Name it"), age: z.int() });
const person = { schema, defaultValues: { name: "Ann", age: 30 } };
const fields = () => (
  <>
    <Field name="name" />
    <Field name="age" />
  </>
);
const rows = () => (
  <>
    <Repeat name="rows">
      {() => (
        <>
          <Field name="text" />
          <RemoveRow id="remove" />
          <MoveRow id="down" by={1} />
        </>
      )}
    </Repeat>
    <AddRow id="add" for="rows" value={{ text: "new" }} />
  </>
);
const listOf = (...items: string[]) => ({ defaultValues: { rows: items.map((text) => ({ text })) } });

function Watched({ name }) {
  return <output id="watched">{JSON.stringify(useWatch({ name }))}</output>;
}

test("useWatch, watch and getValues see the converted draft as it is typed", async () => {
  const { form } = await mount(person, (form) => (
    <>
      {fields()}
      <Watched name="age" />
      <p id="name">{form.watch("name")}</p>
    </>
  ));
  const heard = vi.fn();
  form.watch((values, { name }) => heard(name, values.age));
  await fill("f:age", "1,200");
  await fill("f:name", "Bo");
  expect(byId("watched")).toHaveTextContent("1200");
  expect(byId("name")).toHaveTextContent("Bo");
  expect(form.getValues()).toEqual({ name: "Bo", age: 1200 });
  expect(heard).toHaveBeenCalledWith("age", 1200);
});

test("setValue replaces text that failed conversion, even with the value that the draft has", async () => {
  const view = await mount(person, fields);
  await fill("f:age", "thirty");
  expect(await view.save()).toBeUndefined();
  await run(() => view.form.setValue("age", 30));
  expect(texts()).toEqual(["Ann", "30"]);
  expect(shown()).toEqual({});
  expect(await view.save()).toEqual({ name: "Ann", age: 30 });
});

test("setValue and setValues take their options", async () => {
  const view = await mount(person, fields);
  await run(() => view.form.setValue("name", "", { shouldValidate: true, shouldTouch: true, shouldDirty: true }));
  expect(shown()).toEqual({ "f:name": "Name it" });
  expect(byId("f:name")).toHaveAttribute("data-touched");
  expect(view.state.dirtyFields).toEqual({ name: true });
  await run(() => view.form.setValues({ name: "Cy", age: 4 }));
  expect(texts()).toEqual(["Cy", "4"]);
  expect(view.state.errors).toEqual({});
});

test("a watcher may set one value from another", async () => {
  const view = await mount(person, fields);
  view.form.watch((values, { name }) => name === "name" && view.form.setValue("age", values.name.length));
  await fill("f:name", "Robert");
  expect(await view.save()).toEqual({ name: "Robert", age: 6 });
});

test("a Form without a form prop provides the same methods", async () => {
  function Tools() {
    const { setValue, reset, formState } = useFormContext();
    return (
      <>
        <button type="button" id="set" onClick={() => setValue("age", 5, { shouldDirty: true })} />
        <button type="button" id="reset" onClick={() => reset()} disabled={!formState.isDirty} />
      </>
    );
  }
  mountForm(person, [<div key="fields">{fields()}</div>, <Tools key="tools" />]);
  await press("set");
  expect(texts()).toEqual(["Ann", "5"]);
  await press("reset");
  expect(texts()).toEqual(["Ann", "30"]);
  expect(byId("reset")).toBeDisabled();
});

test("dirty comes and goes with the value, and touched comes with a blur", async () => {
  const view = await mount(person, fields);
  await fill("f:name", "Bo");
  expect(view.state).toMatchObject({ isDirty: true, dirtyFields: { name: true }, touchedFields: {} });
  await fill("f:age", "31");
  expect(view.form.getFieldState("name")).toMatchObject({ isDirty: true, isTouched: true, invalid: false });
  await fill("f:name", "Ann");
  expect(view.state.dirtyFields).toEqual({ age: true });
  await fill("f:age", "30");
  expect([view.state.isDirty, view.state.dirtyFields]).toEqual([false, {}]);
});

test("row edits reach the values, and undoing them makes the form clean", async () => {
  const view = await mount(listOf("a", "b"), () => [<div key="rows">{rows()}</div>, <Watched key="w" name="rows" />]);
  await press("f:add");
  expect(byId("watched")).toHaveTextContent('[{"text":"a"},{"text":"b"},{"text":"new"}]');
  expect([view.state.isDirty, flat(view.state.dirtyFields)]).toEqual([true, { "rows.2.text": true }]);
  await press("f:rows:2:remove");
  expect(view.form.getValues()).toEqual(listOf("a", "b").defaultValues);
  expect([view.state.isDirty, flat(view.state.dirtyFields)]).toEqual([false, {}]);
  await run(() => view.form.setValue("rows.2", { text: "c" }));
  expect(texts()).toEqual(["a", "b", "c"]);
});

test("errors and touched follow their row", async () => {
  const view = await mount(listOf("a", "b", "c"), rows);
  await user.click(byId("f:rows:1:text"));
  await run(() => byId("f:rows:1:text").blur());
  await run(() => view.form.setError("rows.1.text", { type: "server", message: "Taken" }));
  await run(() => byId("f:rows:1:down").click());
  expect(flat(view.state.errors)).toEqual({ "rows.2.text": "Taken" });
  expect(flat(view.state.touchedFields)).toEqual({ "rows.2.text": true });
  await run(() => byId("f:rows:2:remove").click());
  expect([flat(view.state.errors), flat(view.state.touchedFields)]).toEqual([{}, {}]);
});

// Older versions copy all values in each `setValue`.
test.skipIf(isOlderHookForm)(
  "in a big form no keystroke reads other values, and dirty catches up in a pause",
  async () => {
    let reads = 0;
    // Cloning asks each value for its prototype.
    const watched = new Proxy(new (class {})(), {
      getPrototypeOf: (target) => (reads++, Object.getPrototypeOf(target)),
    });
    const defaultValues = {
      name: "Ann",
      rows: Array.from({ length: 5000 }, (_, n) => ({ n, spy: n === 7 && watched })),
    };
    const view = await mount({ defaultValues }, () => <Input name="name" />);
    await user.click(byId("f:name"));
    reads = 0;
    await keys("x");
    expect(view.state.isDirty).toBe(true);
    await keys("{Backspace}");
    expect(reads).toBe(0);
    await waitFor(() => expect(view.state.isDirty).toBe(false), { timeout: 20_000 });
  },
);

test("reset clears text, messages, touched and the submit state, and sets new defaults", async () => {
  const view = await mount(person, fields, ["errors", "isDirty", "touchedFields", "submitCount"]);
  await fill("f:age", "old");
  await view.save();
  await run(() => view.form.reset({ name: "Bo", age: 7 }));
  expect([texts(), shown()]).toEqual([["Bo", "7"], {}]);
  expect(view.state).toEqual({ errors: {}, isDirty: false, touchedFields: {}, submitCount: 0 });
  expect(document.querySelector("[data-dirty], [data-touched]")).toBeNull();
  await fill("f:name", "");
  expect(shown()).toEqual({});
  await run(() => view.form.reset());
  expect(texts()).toEqual(["Bo", "7"]);
});

test("reset keeps what it is asked to keep", async () => {
  const view = await mount(person, fields);
  await fill("f:name", "");
  await view.save();
  const keep = { keepErrors: true, keepTouched: true, keepDefaultValues: true };
  await run(() => view.form.reset({ name: "", age: 8 }, keep));
  expect([texts(), shown()]).toEqual([["", "8"], { "f:name": "Name it" }]);
  expect([flat(view.state.errors), view.state.touchedFields]).toEqual([{ name: "Name it" }, { name: true }]);
  expect(byId("f:name")).toHaveAttribute("data-touched");
  expect(byId("f:age")).toHaveAttribute("data-dirty");

  await run(() => view.form.reset(view.form.getValues(), { keepValues: true }));
  expect([texts(), view.state.isDirty]).toEqual([["", "8"], false]);
  expect(byId("f:age")).not.toHaveAttribute("data-dirty");
});

test("resetField resets one input, and can give it a new default", async () => {
  const view = await mount(person, fields);
  await fill("f:name", "Bo");
  await fill("f:age", "old");
  await view.save();
  await run(() => view.form.resetField("age"));
  expect([texts(), shown(), view.state.touchedFields]).toEqual([["Bo", "30"], {}, { name: true }]);
  expect(byId("f:age")).not.toHaveAttribute("data-touched");
  await run(() => view.form.resetField("name", { defaultValue: "Cy" }));
  expect([texts(), view.state.isDirty]).toEqual([["Cy", "30"], false]);
  expect(byId("f:name")).not.toHaveAttribute("data-dirty");
  expect(await view.save()).toEqual({ name: "Cy", age: 30 });
});

test("resetDefaultValues makes what is there clean", async () => {
  const view = await mount(person, fields);
  await fill("f:name", "Bo");
  await run(() => view.form.resetDefaultValues(view.form.getValues()));
  expect([texts(), view.state.isDirty]).toEqual([["Bo", "30"], false]);
  expect(byId("f:name")).not.toHaveAttribute("data-dirty");
});

test("async default values load once, and are not dirty", async () => {
  const { promise, resolve } = deferred<object>();
  const defaultValues = vi.fn(() => promise);
  const view = await mount({ schema, defaultValues }, fields, ["isLoading", "isDirty"]);
  expect([texts(), view.state.isLoading]).toEqual([["", ""], true]);
  await run(() => resolve({ name: "Ann", age: 30 }));
  expect([texts(), view.state]).toEqual([["Ann", "30"], { isLoading: false, isDirty: false }]);
  expect(document.querySelector("[data-dirty]")).toBeNull();
  expect(defaultValues).toHaveBeenCalledOnce();
  await view.save();
  expect(view.onSubmit.mock.lastCall![1].changes).toEqual([]);
});

test("new values replace the old, and equal ones leave edits alone", async () => {
  const view = await mount({ schema, values: { name: "Ann", age: 30 } }, fields);
  await fill("f:name", "Bo");
  await view.update({ values: { name: "Ann", age: 30 } });
  expect(texts()).toEqual(["Bo", "30"]);
  await view.update({ values: { name: "Cy", age: 4 } });
  expect([texts(), view.state.isDirty]).toEqual([["Cy", "4"], false]);
});

test("with keepDirtyValues new values spare edits, also text that is no value yet", async () => {
  const values = { name: "Ann", age: 30, city: "Ghent" };
  const view = await mount({ values, resetOptions: { keepDirtyValues: true }, schema: schema.loose() }, () => (
    <>
      {fields()}
      <Input name="city" />
    </>
  ));
  await fill("f:name", "Bo");
  await fill("f:age", "3x");
  await view.update({ values: { name: "Cy", age: 4, city: "Lyon" } });
  expect(texts()).toEqual(["Bo", "3x", "Lyon"]);
  expect(await view.save()).toBeUndefined();
});

test("rows with a rowKey keep their state and the focus through new values", async () => {
  function Line() {
    const [isOpen, setOpen] = useState(false);
    return <Input name="text" aria-expanded={isOpen} onClick={() => setOpen(true)} />;
  }
  const row = (id: number, text: string) => ({ id, text });
  const view = await mount({ values: { rows: [row(1, "a"), row(2, "b")] } }, () => (
    <Repeat name="rows" rowKey={(item: { id: number }) => item.id}>
      {() => <Line />}
    </Repeat>
  ));
  await user.click(byId("f:rows:0:text"));
  await user.click(byId("f:rows:1:text"));
  await view.update({ values: { rows: [row(3, "c"), row(1, "a"), row(2, "B")] } });
  expect([texts(), focusedId()]).toEqual([["c", "a", "B"], "f:rows:2:text"]);
  expect(byId("f:rows:2:text")).toHaveAttribute("aria-expanded", "true");
  expect(view.state.touchedFields).toEqual({});
});

test("disabled disables the inputs until it is lifted", async () => {
  const content = fields();
  const view = await mount({ ...person, disabled: true }, () => content);
  expect(byId("f:name")).toBeDisabled();
  await view.update({ disabled: false });
  await fill("f:name", "");
  expect(await view.save()).toBeUndefined();
  await view.update({ disabled: true });
  expect(byId("f:name")).toBeDisabled();
});

test("the caller's default values are never changed", async () => {
  const { defaultValues } = listOf("a", "b");
  const view = await mount({ defaultValues }, rows);
  await fill("f:rows:0:text", "x");
  await press("f:add");
  await run(() => view.form.setValue("rows.1.text", "y"));
  await view.save();
  expect(defaultValues).toEqual(listOf("a", "b").defaultValues);
});
