import { render } from "@testing-library/react";
import { Command, Form, Input, Message, Repeat, useCompositeForm } from "facetry";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { Field, misuse, takeErrors } from "../support/form.tsx";
import { byId, deferred, fill, focusedId, press, run, settle, shown, summary } from "../support/page.ts";
import { flat, mount } from "./support.tsx";

const schema = z.object({ name: z.string().trim().min(1, "Name it"), age: z.int().min(18, "Too young") });
const valid = { schema, defaultValues: { name: " Ann ", age: 30 } };
const invalid = { schema, defaultValues: { name: "", age: 3 } };
const fields = () => (
  <>
    <Field name="name" />
    <Field name="age" />
  </>
);
const SUBMIT = ["errors", "isSubmitting", "isSubmitted", "isSubmitSuccessful", "submitCount"];

test("formState follows a failed submit, the mending, and a slow action", async () => {
  const view = await mount(invalid, fields, SUBMIT);
  await view.save();
  expect(flat(view.state.errors)).toEqual({ name: "Name it", age: "Too young" });
  expect(view.state).toMatchObject({ isSubmitted: true, isSubmitSuccessful: false, submitCount: 1 });
  await fill("f:name", "Ann");
  expect(flat(view.state.errors)).toEqual({ age: "Too young" });
  await fill("f:age", "x");
  expect(view.form.getFieldState("age").error).toMatchObject({ type: "integer", message: shown()["f:age"] });
  await fill("f:age", "40");

  const saving = deferred();
  view.onSubmit.mockReturnValue(saving.promise);
  await view.save();
  expect(view.state.isSubmitting).toBe(true);
  await run(saving.resolve);
  expect(view.state).toEqual({
    errors: {},
    isSubmitting: false,
    isSubmitted: true,
    isSubmitSuccessful: true,
    submitCount: 2,
  });
});

test("an action that returns errors, or throws, is no success", async () => {
  const view = await mount(valid, fields, SUBMIT);
  view.onSubmit.mockReturnValue({ errors: { name: "Taken", "": "Try later" } });
  for (const submitCount of [1, 2]) {
    await view.save();
    expect(view.state).toMatchObject({ isSubmitSuccessful: false, submitCount });
    expect(flat(view.state.errors)).toEqual({ name: "Taken", root: "Try later" });
    expect(summary()).toEqual(["Try later", "Taken"]);
  }
  view.onSubmit.mockRejectedValue(new Error("Offline"));
  await view.save();
  expect([view.state.isSubmitSuccessful, Object.keys(view.state.errors)]).toEqual([false, ["root"]]);
  expect(takeErrors()).toEqual(["Error: Offline"]);
});

test("setError shows at the input until it changes, and clearErrors removes any message", async () => {
  const view = await mount(invalid, fields);
  await view.save();
  await run(() => view.form.setError("age", { type: "server", message: "Unlikely" }, { shouldFocus: true }));
  expect([shown(), focusedId()]).toEqual([{ "f:name": "Name it", "f:age": "Unlikely" }, "f:age"]);
  expect(view.state.errors.age).toMatchObject({ type: "server" });
  await fill("f:age", "4");
  expect(flat(view.state.errors)).toEqual({ name: "Name it", age: "Too young" });
  await run(() => view.form.clearErrors("name"));
  expect(shown()).toEqual({ "f:age": "Too young" });
  await run(() => view.form.clearErrors());
  expect([shown(), view.state.errors]).toEqual([{}, {}]);
});

test("an error set right after a value stays", async () => {
  const view = await mount(valid, fields);
  await run(() => {
    view.form.setValue("name", "Bo");
    view.form.setError("name", { type: "server", message: "Taken" });
  });
  expect(shown()).toEqual({ "f:name": "Taken" });
});

test("a root error goes to the summary, and lasts until the next submit", async () => {
  const view = await mount(valid, fields, SUBMIT);
  view.onSubmit.mockImplementationOnce(() => view.form.setError("root.server", { type: "503", message: "Down" }));
  await view.save();
  await fill("f:name", "Bo");
  expect([summary(), flat(view.state.errors)]).toEqual([["Down"], { "root.server": "Down" }]);
  expect(view.state.isSubmitSuccessful).toBe(false);
  await view.save();
  expect([summary(), view.state.errors]).toEqual([[], {}]);
});

test("the errors option shows its errors", async () => {
  const view = await mount({ ...valid, errors: { name: { type: "server", message: "Taken" } } }, fields);
  expect(shown()).toEqual({ "f:name": "Taken" });
  await view.update({ errors: {} });
  expect(shown()).toEqual({});
});

test("fields may be named type, message and ref", async () => {
  const names = ["type", "message", "ref"];
  const view = await mount({}, () => names.map((name) => <Field key={name} name={`a.${name}`} required />));
  await view.save();
  await run(() => view.form.clearErrors("a.type"));
  expect(Object.keys(shown())).toEqual(["f:a_message", "f:a_ref"]);
});

test("trigger validates the names it is given, or everything, and is no submit", async () => {
  const view = await mount(invalid, fields, SUBMIT);
  await run(async () => expect(await view.form.trigger("age", { shouldFocus: true })).toBe(false));
  expect([shown(), focusedId()]).toEqual([{ "f:age": "Too young" }, "f:age"]);
  expect(flat(view.state.errors)).toEqual({ age: "Too young" });
  await fill("f:age", "20");
  await run(async () => expect(await view.form.trigger(["age"])).toBe(true));
  await run(async () => expect(await view.form.trigger()).toBe(false));
  expect([flat(view.state.errors), view.state.submitCount]).toEqual([{ name: "Name it" }, 0]);
});

test("trigger on a list checks its rows, then the list", async () => {
  const list = z.object({ tags: z.array(z.string().min(1, "Blank")).min(2, "Two at least") });
  const view = await mount({ schema: list, defaultValues: { tags: [""] } }, () => (
    <>
      <Repeat name="tags">{() => <Input id="tag" name="." />}</Repeat>
      <Message for="tags" />
    </>
  ));
  await run(() => view.form.trigger("tags"));
  expect(flat(view.state.errors)).toEqual({ "tags.0": "Blank" });
  await fill("f:tags:0:tag", "a");
  expect(flat(view.state.errors)).toEqual({ tags: "Two at least" });
});

test("setFocus focuses and selects", async () => {
  const view = await mount(valid, fields);
  await run(() => view.form.setFocus("age", { shouldSelect: true }));
  expect([focusedId(), byId("f:age").selectionStart, byId("f:age").selectionEnd]).toEqual(["f:age", 0, 2]);
});

test("handleSubmit runs the lifecycle with its own handlers", async () => {
  const view = await mount(invalid, fields, SUBMIT);
  const [onValid, onInvalid] = [vi.fn(() => "saved"), vi.fn()];
  await run(view.form.handleSubmit(onValid, onInvalid));
  expect([flat(onInvalid.mock.lastCall![0]), focusedId()]).toEqual([{ name: "Name it", age: "Too young" }, "f:name"]);
  await fill("f:name", " Bo ");
  await fill("f:age", "20");
  await run(async () => expect(await view.form.handleSubmit(onValid)()).toBe("saved"));
  expect(onValid).toHaveBeenCalledExactlyOnceWith({ name: "Bo", age: 20 }, undefined);
  expect([view.onSubmit.mock.calls, view.state.submitCount]).toEqual([[], 2]);

  const failing = view.form.handleSubmit(() => Promise.reject(new Error("Offline")));
  await run(() => expect(failing()).rejects.toThrow("Offline"));
  expect(takeErrors()).toEqual(["Error: Offline"]);
});

test("handleSubmit may be left as the form's onSubmit", async () => {
  const [save, complain] = [vi.fn(), vi.fn()];
  function Page() {
    const form = useCompositeForm(invalid);
    return (
      <Form id="f" form={form} onSubmit={form.handleSubmit(save, complain)}>
        {fields()}
        <button id="save" />
      </Form>
    );
  }
  render(<Page />);
  await press("save");
  expect(flat(complain.mock.lastCall![0])).toEqual({ name: "Name it", age: "Too young" });
  await fill("f:name", " Bo ");
  await fill("f:age", "20");
  await press("save");
  expect(save).toHaveBeenCalledExactlyOnceWith({ name: "Bo", age: 20 });
});

test("handleSubmit inside onSubmit is refused with the fix", async () => {
  const view = await mount(valid, fields);
  view.onSubmit.mockImplementation(() => view.form.handleSubmit(vi.fn())());
  await view.save();
  expect(takeErrors()).toEqual([expect.stringContaining("<Form onSubmit={save}>")]);
});

test("an action may reset the form", async () => {
  const view = await mount(valid, fields, [...SUBMIT, "isDirty"]);
  view.onSubmit.mockImplementation((values) => view.form.reset(values));
  await fill("f:name", " Bo ");
  await view.save();
  expect([byId("f:name").value, view.state.isDirty, view.state.isSubmitting]).toEqual(["Bo", false, false]);
});

test("isValid knows of conversion, validators and refinements, and shows nothing", async () => {
  const refined = schema.refine(({ name, age }) => name.length < age);
  const view = await mount(
    { schema: refined, defaultValues: invalid.defaultValues },
    () => (
      <>
        <Field name="name" validate={async (name) => (name === "Taken" ? "No" : undefined)} />
        <Field name="age" />
      </>
    ),
    ["isValid", "errors"],
  );
  expect(view.state.isValid).toBe(false);
  await fill("f:name", "Ann");
  for (const [id, text, isValid] of [
    ["f:age", "20", true],
    ["f:age", "20x", false],
    ["f:age", "20", true],
    ["f:name", "Taken", false],
    ["f:name", "Bo", true],
    ["f:name", "A name of over twenty letters", false],
  ] as const) {
    await fill(id, text);
    expect([text, view.state.isValid]).toEqual([text, isValid]);
  }
  expect([summary(), view.state.errors]).toEqual([[], {}]);
  await run(() => view.form.reset(valid.defaultValues));
  expect(view.state.isValid).toBe(true);
  await run(() => view.form.setValue("age", 1));
  await run(() => view.form.trigger("name"));
  expect(view.state.isValid).toBe(false);
});

test("isValid follows inputs that come and go", async () => {
  let hasAge = false;
  const options = { schema, defaultValues: { name: "Ann", age: 3 } };
  const view = await mount(options, () => [<Input key="n" name="name" />, hasAge && <Input key="a" name="age" />], [
    "isValid",
  ]);
  expect(view.state.isValid).toBe(true);
  hasAge = true;
  await view.update({});
  expect(view.state.isValid).toBe(false);
});

test("nothing is checked for an isValid that nobody reads", async () => {
  const validate = vi.fn();
  await mount(valid, () => [<Input key="n" name="name" validate={validate} />, <Input key="a" name="age" />]);
  await fill("f:age", "40");
  expect(validate).not.toHaveBeenCalled();
});

test.each([
  [{ shouldUnregister: true }, "takes no shouldUnregister"],
  [{ validate: () => true }, "<Form validate={…}>"],
  [{ resolver: z.object({}) }, "pass it as schema"],
  [{ resolver: () => {}, schema: z.object({}) }, "both a schema and a resolver"],
])("options that would go unheeded are refused with the fix: %#", async (options, fix) => {
  function Owner() {
    useCompositeForm(options as never);
    return null;
  }
  expect(await misuse(<Owner />)).toContain(fix);
});

test("a submit without a Form is refused with the fix", async () => {
  const onError = vi.fn();
  function Bare() {
    const form = useCompositeForm();
    return <Command id="save" onClick={() => form.handleSubmit(vi.fn())().catch(onError)} />;
  }
  render(<Bare />);
  await press("save");
  await settle();
  expect(onError.mock.lastCall![0].message).toContain("<Form form={form}>");
});

test("with shouldFocusError off, neither a failed check nor returned errors move the focus", async () => {
  const view = await mount({ ...invalid, shouldFocusError: false }, fields);
  await view.save();
  expect([focusedId(), shown()["f:name"]]).toEqual(["f:save", "Name it"]);
  await run(() => view.form.reset(valid.defaultValues));
  view.onSubmit.mockReturnValue({ errors: { name: "Taken" } });
  await view.save();
  expect([focusedId(), shown()["f:name"]]).toEqual(["f:save", "Taken"]);
});

test("with criteriaMode all, an error's types follow every message of its input", async () => {
  const word = z.string().min(5, "Too short").regex(/\d/, "Add a digit").regex(/!/, "Add a mark");
  const options = { schema: z.object({ word }), defaultValues: { word: "a" }, criteriaMode: "all" };
  const view = await mount(options, () => <Field name="word" />);
  const all = () => Object.values(view.state.errors.word.types).flat();
  await view.save();
  expect(all()).toEqual(["Too short", "Add a digit", "Add a mark"]);
  await fill("f:word", "a1");
  expect(all()).toEqual(["Too short", "Add a mark"]);
  expect(summary()).toHaveLength(2);

  await run(() => view.form.setError("word", { type: "server", message: "Taken" }));
  expect(summary().join()).toContain("Taken");
  await fill("f:word", "abc1!");
  expect(view.state.errors).toEqual({});
});

test("the message of an input without a name outlasts a second submit", async () => {
  const view = await mount({}, () => <Field id="code" required requiredMessage="Missing" />);
  for (const submitCount of [1, 2]) {
    await view.save();
    expect([submitCount, shown(), flat(view.state.errors)]).toEqual([
      submitCount,
      { "f:code": "Missing" },
      { "root.f:code": "Missing" },
    ]);
  }
});
