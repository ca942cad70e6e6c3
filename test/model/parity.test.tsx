// Where a form has to behave as it does with react-hook-form alone.
import { render } from "@testing-library/react";
import { Form, Input, Repeat, useCompositeForm } from "facetry";
import { useEffect } from "react";
import { Controller, useFieldArray, useWatch } from "react-hook-form";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { Field } from "../support/form.tsx";
import {
  byId,
  choose,
  deferred,
  fill,
  focusedId,
  press,
  run,
  settle,
  shown,
  summary,
  texts,
  user,
} from "../support/page.ts";
import { flat, mount } from "./support.tsx";

const filled = z.string().min(1, "Blank");
const Pair = z.object({ a: filled, b: filled });
const registered =
  (...names: string[]) =>
  (form) =>
    names.map((name) => <input key={name} id={name} {...form.register(name)} />);

describe("unrendered values that are validated", () => {
  const open = (options, content) =>
    mount({ schema: Pair, ...options }, content, ["errors"], { unrendered: "validate" });

  test.each([
    ["a registered input", "a", registered("a", "b")],
    ["an input of the kit", "f:a", () => <Input name="a" />],
  ])("leaving %s flags only that one", async (_, id, content) => {
    const view = await open({ mode: "onBlur", defaultValues: { a: "", b: "" } }, content);
    await user.click(byId(id));
    await run(() => byId(id).blur());
    expect(flat(view.state.errors)).toEqual({ a: "Blank" });
  });

  test("trigger checks one by its name, and a new value takes its error away", async () => {
    const view = await open({ defaultValues: { a: "", b: "" } }, () => null);
    await run(async () => expect(await view.form.trigger("b")).toBe(false));
    expect(flat(view.state.errors)).toEqual({ b: "Blank" });
    await run(() => view.form.setValue("b", "x", { shouldValidate: true }));
    expect(view.state.errors).toEqual({});
  });
});

test("trigger finds what a refinement further up puts at its names, and nothing else", async () => {
  const isChecked = vi.fn(() => false);
  const schema = z
    .object({ a: filled, b: filled, other: z.string().refine(isChecked) })
    .refine(({ a, b }) => a === b, { path: ["b"], error: "They differ" })
    .refine(() => false, "Never");
  const view = await mount({ schema, defaultValues: { a: "x", b: "y", other: "" } }, registered("a", "b", "other"));
  await run(async () => expect(await view.form.trigger("a")).toBe(true));
  await run(async () => expect(await view.form.trigger(["a", "b"], { shouldFocus: true })).toBe(false));
  expect([flat(view.state.errors), focusedId(), isChecked.mock.calls]).toEqual([{ b: "They differ" }, "b", []]);
  await fill("b", "x");
  await run(async () => expect(await view.form.trigger(["a", "b"])).toBe(true));
  expect([view.state.errors, await view.save()]).toEqual([{}, undefined]);
});

test("a registered choice that has not been made is not taken for an empty text", async () => {
  const schema = z.object({ radio: z.string("Pick one"), own: z.string("Pick one") });
  const view = await mount({ schema }, (form) => (
    <>
      <input type="radio" value="x" {...form.register("radio")} />
      <Controller name="own" render={() => <p />} />
    </>
  ));
  expect([await view.save(), flat(view.state.errors)]).toEqual([undefined, { radio: "Pick one", own: "Pick one" }]);
});

describe("errors", () => {
  const controller = (name, rules?) => (
    <Controller
      name={name}
      rules={rules}
      render={({ fieldState }) => <p id="error">{JSON.stringify(flat({ error: fieldState.error }))}</p>}
    />
  );

  test("a Controller that holds a list gets its rule's message itself", async () => {
    const view = await mount({ defaultValues: { tags: [] } }, () => controller("tags", { required: "Pick one" }));
    await view.save();
    expect(byId("error").textContent).toBe('{"error":"Pick one"}');
  });

  test("those inside a Controller's object are nested, and move within it", async () => {
    const schema = z.object({ range: Pair });
    const view = await mount({ schema, defaultValues: { range: { a: "", b: "x" } } }, () => controller("range"));
    await view.save();
    expect(flat(view.state.errors)).toEqual({ "range.a": "Blank" });
    await run(() => view.form.setValue("range", { a: "x", b: "" }));
    expect(flat(view.state.errors)).toEqual({ "range.b": "Blank" });
  });

  test("a registered input's has its element, and with criteriaMode all every rule that failed", async () => {
    const rules = { minLength: { value: 3, message: "Short" }, pattern: { value: /\d/, message: "No digit" } };
    const view = await mount({ criteriaMode: "all", defaultValues: { a: "x" } }, (form) => (
      <input id="a" {...form.register("a", rules)} />
    ));
    await view.save();
    expect(view.state.errors.a.types).toEqual({ minLength: "Short", pattern: "No digit" });
    expect(view.state.errors.a.ref).toBe(byId("a"));
  });

  test("extra fields outlast a check of another input", async () => {
    const view = await mount({ defaultValues: { a: "x" } }, registered("a"));
    await run(() => view.form.setError("root.api", { type: "http", message: "Busy", retry: { in: 30 } }));
    await run(() => view.form.trigger("a"));
    expect(view.state.errors.root.api).toEqual({ type: "http", message: "Busy", retry: { in: 30 } });
  });

  test.each([
    ["tree.root.label", { tree: { root: { label: "" } } }],
    ["tree.root", {}],
    ["root", { root: "" }],
  ])("setError reaches an input named %s", async (name, defaultValues) => {
    const view = await mount({ defaultValues }, () => <Field id="a" name={name} />);
    await run(() => view.form.setError(name, { type: "server", message: "Taken" }));
    expect([shown(), flat(view.state.errors)]).toEqual([{ "f:a": "Taken" }, { [name]: "Taken" }]);
  });

  test.each([
    [{}, "b"],
    [{ shouldFocusError: false }, ""],
  ])("the errors option moves the focus, unless told not to: %j", async (options, id) => {
    const errors = { c: { type: "server" }, b: { type: "server" } };
    await mount({ ...options, errors, defaultValues: {} }, (form) => [
      ...registered("a", "b")(form),
      <Input key="c" name="c" />,
    ]);
    expect(focusedId()).toBe(id);
  });
});

describe("a field array", () => {
  function Rows({ rules = undefined }) {
    const { fields, append } = useFieldArray({ name: "rows", rules });
    return (
      <>
        {fields.map(({ id }, index) => (
          <Controller
            key={id}
            name={`rows.${index}.text`}
            render={({ field }) => <input id={`text${index}`} {...field} />}
          />
        ))}
        <button id="append" type="button" onClick={() => append({ text: "" })} />
      </>
    );
  }

  test("is held to its maxLength from its first edit on", async () => {
    const view = await mount({ mode: "onChange", defaultValues: { rows: [{ text: "a" }] } }, () => (
      <Rows rules={{ maxLength: { value: 1, message: "One at most" } }} />
    ));
    await press("append");
    expect(flat(view.state.errors)).toEqual({ "rows.root": "One at most" });
    expect(await view.save()).toBeUndefined();
  });

  test.each([
    ["as it was sent", [{ text: "a" }, { text: "b" }]],
    ["with an id", [{ text: "a" }, { text: "b", key: 7 }]],
    ["rewritten", [{ text: "a" }, { text: "Item b" }]],
    ["behind another user's", [{ text: "a" }, { text: "theirs" }, { text: "b" }]],
  ])("has a saved row once when it comes back %s", async (_, rows) => {
    const options = { values: { rows: [{ text: "a" }] }, resetOptions: { keepDirtyValues: true } };
    const view = await mount(options, () => <Rows />);
    await press("append");
    await fill("text1", "b");
    await view.save();
    await view.update({ values: { rows } });
    expect([texts(), await view.save()]).toEqual([rows.map(({ text }) => text), { rows }]);
  });
});

describe("watch and subscribe", () => {
  const listeners = {
    watch: (form, callback) => form.watch((_, event) => callback(event)),
    subscribe: (form, callback) => form.subscribe({ formState: { values: true }, callback }),
  };

  test.each(Object.entries(listeners))(
    "%s hears a change once, and nothing of a blur or a row's flags",
    async (_, listen) => {
      const view = await mount({ defaultValues: { rows: [{ a: "" }, { a: "" }] } }, () => (
        <>
          <Repeat name="rows">{() => <Input name="a" />}</Repeat>
          <Input name="missing.b" />
        </>
      ));
      const events = [];
      listen(view.form, ({ name, type }) => events.push([name, type]));
      await fill("f:rows:0:a", "x");
      await fill("f:missing_b", "y");
      await run(() => view.form.setValue("rows.1.a", "z"));
      expect(events).toEqual([
        ["rows.0.a", "change"],
        ["missing.b", "change"],
        ["rows.1.a", undefined],
      ]);
    },
  );

  test("a reset is one event", async () => {
    const view = await mount({ defaultValues: { a: "", b: "" } }, registered("a", "b"));
    const callback = vi.fn();
    view.form.watch(callback);
    await run(() => view.form.reset({ a: "x", b: "y" }));
    expect(callback.mock.calls.map(([values]) => values)).toEqual([{ a: "x", b: "y" }]);
  });

  test("what a callback sets or unregisters is submitted so, and is no change of the user's", async () => {
    const view = await mount({ defaultValues: { a: "", b: "old", c: "old", d: "old" } }, (form) => (
      <>
        <Input name="a" />
        <input {...form.register("d")} />
      </>
    ));
    const types = {};
    view.form.watch((_, { name, type }) => {
      types[name] ??= type;
      if (name !== "a" || !type) return;
      view.form.unregister("b");
      view.form.setValue("c", "new");
    });
    await fill("f:a", "x");
    expect([await view.save(), types.a, types.c]).toEqual([{ a: "x", c: "new", d: "old" }, "change", undefined]);
  });
});

describe("isValid", () => {
  test("keepIsValid holds it until the next change", async () => {
    const view = await mount(
      { schema: Pair, defaultValues: { a: "x", b: "x" } },
      () => <Input name="a" />,
      ["isValid"],
      { unrendered: "validate" },
    );
    await run(() => view.form.reset({ a: "", b: "" }, { keepIsValid: true }));
    expect(view.state.isValid).toBe(true);
    await fill("f:a", "y");
    expect(view.state.isValid).toBe(false);
  });

  test("follows a form's only input, which sets its value as it mounts", async () => {
    function Prefixed({ value, onChange }) {
      useEffect(() => void onChange("x"), [onChange]);
      return <input id="a" value={value} onChange={onChange} />;
    }
    const options = { schema: z.object({ a: z.string().min(2) }), defaultValues: { a: "" } };
    const view = await mount(
      options,
      () => <Controller name="a" render={({ field }) => <Prefixed value={field.value} onChange={field.onChange} />} />,
      ["isValid"],
    );
    await fill("a", "xy");
    expect(view.state.isValid).toBe(true);
  });

  test("follows an invalid Controller that another input unmounts", async () => {
    const Detail = () =>
      useWatch({ name: "more" }) && <Controller name="detail" rules={{ required: true }} render={() => <p />} />;
    const view = await mount(
      { mode: "onChange", defaultValues: { more: true, detail: "" } },
      (form) => (
        <>
          <input id="more" type="checkbox" {...form.register("more")} />
          <Detail />
        </>
      ),
      ["isValid"],
    );
    expect(view.state.isValid).toBe(false);
    await press("more");
    expect(view.state.isValid).toBe(true);
  });
});

test.each([
  ["a registered input", "a", registered("a", "b")],
  ["an input of the kit", "f:a", () => <Input name="a" />],
])("isValidating lasts as long as the check of %s", async (_, id, content) => {
  const gate = deferred<boolean>();
  const schema = z.object({ a: z.string().refine(() => gate.promise, "Taken"), b: z.string() });
  const tracked = ["isValidating", "validatingFields", "errors"];
  const view = await mount({ schema, mode: "onChange", defaultValues: { a: "", b: "" } }, content, tracked);
  await fill(id, "x");
  await fill(id, "y");
  expect([view.state.isValidating, view.state.validatingFields]).toEqual([true, { a: true }]);
  await run(() => gate.resolve(false));
  expect([view.state.isValidating, flat(view.state.errors), summary()]).toEqual([false, { a: "Taken" }, ["Taken"]]);
});

test("reset returns elements without a default value to their own defaults", async () => {
  const view = await mount({}, (form) => (
    <>
      <select id="room" {...form.register("room")}>
        <option>single</option>
        <option>double</option>
      </select>
      <input id="city" defaultValue="Oslo" {...form.register("city")} />
      <input id="pets" type="checkbox" defaultChecked {...form.register("pets")} />
    </>
  ));
  await choose("room", "double");
  await fill("city", "Bergen");
  await press("pets");
  await run(() => view.form.reset());
  expect([byId("room").value, byId("city").value, byId("pets").checked]).toEqual(["single", "Oslo", true]);
  expect(await view.save()).toEqual({ room: "single", city: "Oslo", pets: true });
});

test("control.handleSubmit validates and hands over the values", async () => {
  const view = await mount({ schema: Pair, defaultValues: { a: "", b: "x" } }, () => <Input name="a" />);
  const save = vi.fn();
  await run(view.form.control.handleSubmit(save));
  await fill("f:a", "y");
  await run(view.form.control.handleSubmit(save));
  expect(save.mock.calls.map(([values]) => values)).toEqual([{ a: "y", b: "x" }]);
});

test("an input without a default does not make an untouched form dirty", async () => {
  const onState = vi.fn();
  function Page() {
    const form = useCompositeForm({ defaultValues: { a: "" } });
    onState(form.formState.isDirty);
    return (
      <Form id="f" form={form}>
        {registered("a", "b")(form)}
      </Form>
    );
  }
  // StrictMode runs the effects twice, and react-hook-form alone then finds such a form dirty too.
  render(<Page />, { reactStrictMode: false });
  await settle();
  expect(onState).not.toHaveBeenCalledWith(true);
});
