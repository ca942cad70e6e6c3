// One test for each export and each named entry of src/model/rhf-assumptions.ts, on react-hook-form alone. If one fails
// after an upgrade, the files that its name lists have to be adapted. An older version is tested as the kit sees it,
// through src/model/older-versions.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { act, fireEvent, render, renderHook, screen } from "@testing-library/react";
import { Activity, startTransition, Suspense, useState } from "react";
import { Controller, createFormControl, set, useFieldArray, useForm } from "react-hook-form";
import { describe, expect, test, vi } from "vitest";
import { withCurrentMethods } from "../../src/model/older-versions/adapt.ts";
import { installedGeneration } from "../../src/model/older-versions/generation.ts";
import { isOlderHookForm, isReact18, suspendUntil } from "../support/peers.ts";

/** What older versions do otherwise. That only costs time, or spares the kit a detour. */
const ONLY_IN_NEWER_VERSIONS = [
  "[subscription-clones-values]",
  "[clean-value-compares-all]",
  "[new-errors-object]",
  "[private-fields-ignored]",
  "[field-array-error-moves]",
];
const NEEDS_REACT_19 = ["[async-defaults-reload]"];

const ASSUMPTIONS = readFileSync("src/model/rhf-assumptions.ts", "utf8");
const sources = readdirSync("src/model", { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".ts") && file !== "rhf-assumptions.ts")
  .map((file) => [`src/model/${file}`, readFileSync(`src/model/${file}`, "utf8")]);
const filesCiting = (name: string) => sources.filter(([, text]) => text.includes(name)).map(([file]) => file);
const tested = new Set<string>();

function assumption(name: string, claim: string, check: () => unknown, otherFiles: string[] = []) {
  tested.add(name);
  const files = [...filesCiting(name), ...otherFiles].join(", ");
  const isSkipped =
    (isOlderHookForm && ONLY_IN_NEWER_VERSIONS.includes(name)) || (isReact18 && NEEDS_REACT_19.includes(name));
  test.skipIf(isSkipped)(`${name}: ${claim} (${files})`, async () => {
    try {
      await check();
    } catch (cause) {
      const message = `React-hook-form has broken the assumption that ${claim}. See ${name} in src/model/rhf-assumptions.ts, and adapt ${files}.`;
      throw new Error(message, { cause });
    }
  });
}

const tick = () => act(() => new Promise((resolve) => setTimeout(resolve)));
const resolverOf = (errors = {}) => vi.fn(async (..._args) => ({ values: {}, errors: { ...errors } }));
const lastCallOf = (resolver) => resolver.mock.lastCall[2];
const type = (input: Element, value: string) => act(async () => fireEvent.change(input, { target: { value } }));

/** A form without React. `state` is its last notification. */
function createForm(options = {}, tracked = {}) {
  const form = { ...withCurrentMethods(createFormControl(options)), state: undefined, notifications: [] };
  form.subscribe({
    formState: { errors: true, touchedFields: true, defaultValues: true, ...tracked },
    callback: (state) => form.notifications.push((form.state = state)),
  });
  return form;
}

/** Renders `useForm` with the inputs that `view` returns, outside StrictMode so that calls can be counted. */
function renderForm(options, view) {
  let form;
  function Page(props) {
    const own = useForm(options);
    return <form ref={() => void (form ??= withCurrentMethods(own))}>{view(own, props)}</form>;
  }
  const { rerender } = render(<Page />, { reactStrictMode: false });
  return { form, update: (props) => rerender(<Page {...props} />) };
}

function Rows({ form, rules = undefined }) {
  const { fields, remove } = useFieldArray({ control: form.control, name: "rows", rules });
  return (
    <>
      {fields.map((row, index) => (
        <input key={row.id} {...form.register(`rows.${index}.text`)} />
      ))}
      <button type="button" onClick={() => remove(0)} />
    </>
  );
}

const twoRows = () => ({ rows: [{ text: "a" }, { text: "b" }] });

/** A plain object that counts how often its one value is read, as cloning or comparing it does. */
function createSpyObject() {
  const read = vi.fn(() => 1);
  return { read, object: Object.defineProperty({}, "value", { get: read, enumerable: true }) };
}

class Address {
  city = "Oslo";
}

describe("the resolver", () => {
  assumption("[sync-resolver]", "trigger and handleSubmit call the resolver before they return", async () => {
    const resolver = resolverOf();
    const form = createForm({ resolver });
    const calls = [form.trigger(), form.trigger([]), form.handleSubmit(() => {})()];
    expect(resolver).toHaveBeenCalledTimes(3);
    await Promise.all(calls);
  });

  assumption("namesOf", "a call for the whole form has all registered names", async () => {
    const resolver = resolverOf();
    const form = createForm({ resolver, defaultValues: { unregistered: 1 } });
    form.register("a");
    form.register("b.c");
    await form.trigger();
    await form.handleSubmit(() => {})();
    await form.trigger([]);
    expect(resolver.mock.calls.map((args) => args[2].names)).toEqual([["a", "b.c"], ["a", "b.c"], []]);
  });

  assumption("registrationOf", "the resolver's fields hold nested registrations, with their options", async () => {
    const resolver = resolverOf();
    const form = createForm({ resolver });
    const options = { required: true, min: 1, max: 2, minLength: 3, maxLength: 4, pattern: /a/, validate: () => true };
    form.register("a.b", { ...options, deps: ["c"], disabled: true });
    await form.trigger();
    expect(lastCallOf(resolver).fields.a.b).toMatchObject({ ...options, name: "a.b", deps: ["c"], disabled: true });
  });

  assumption("Registration", "mount is true while an input or a Controller is mounted", async () => {
    const resolver = resolverOf();
    const { form, update } = renderForm({ resolver }, ({ register, control }, { isHidden }) =>
      isHidden ? null : (
        <>
          <input {...register("a")} />
          <Controller control={control} name="b" defaultValue="" render={({ field }) => <input {...field} />} />
        </>
      ),
    );
    await act(() => form.trigger());
    expect(lastCallOf(resolver).fields).toMatchObject({ a: { mount: true }, b: { mount: true } });
    update({ isHidden: true });
    await act(() => form.trigger());
    expect(lastCallOf(resolver).fields).toMatchObject({ a: { mount: false }, b: { mount: false } });
  });

  assumption("refOf", "ref is the element, refs a group's elements, and a Controller has neither", async () => {
    const resolver = resolverOf();
    const { form } = renderForm({ resolver }, ({ register, control }) => (
      <>
        <input {...register("text")} />
        <input type="radio" value="x" {...register("radio")} />
        <Controller control={control} name="own" defaultValue="" render={({ field }) => <textarea {...field} />} />
      </>
    ));
    await act(() => form.trigger());
    const { text, radio, own } = lastCallOf(resolver).fields;
    expect(text.ref).toBe(document.querySelector("[name=text]"));
    expect(text.refs).toBeUndefined();
    expect(radio.refs[0]).toBe(screen.getByRole("radio"));
    expect([own.ref.matches, own.ref.isConnected, own.refs]).toEqual([undefined, undefined, undefined]);
    expect(own.ref.focus).toBeTypeOf("function");
  });

  assumption(
    "fieldArrayNamesOf",
    "the control lists its field arrays, and counts their rows for minLength",
    async () => {
      const { form } = renderForm({ defaultValues: { rows: [] } }, (form) => <Rows form={form} />);
      expect([...form.control._names.array]).toEqual(["rows"]);
      const temporary = createFormControl();
      temporary.control._names.array.add("rows");
      temporary.register("rows", { value: [1], minLength: 2 });
      await temporary.trigger("rows");
      expect(temporary.getFieldState("rows.root").error).toMatchObject({ type: "minLength" });
    },
  );

  assumption("[validating-follows-resolver]", "trigger flags any name until the resolver returns", async () => {
    const form = createForm({ resolver: resolverOf() }, { isValidating: true });
    const pending = form.trigger("unregistered");
    expect([form.state.isValidating, form.getFieldState("unregistered").isValidating]).toEqual([true, true]);
    await pending;
    expect(form.state.isValidating).toBe(false);
  });

  assumption("[field-array-error-moves]", "a row edit stores the list's own error under root", async () => {
    const options = { resolver: resolverOf({ rows: { type: "min" } }), mode: "onChange", defaultValues: twoRows() };
    const { form } = renderForm(options, (form) => <Rows form={form} />);
    await act(async () => screen.getByRole("button").click());
    // The list's errors are an array, with `root` as a property.
    expect({ ...form.getErrors().rows }).toEqual({ root: { type: "min" } });
  });

  assumption("withLazyErrors", "the resolver's errors are read in the tick in which they are stored", async () => {
    for (const run of [(form) => form.trigger(), (form) => form.handleSubmit(() => {})()]) {
      const stored = [];
      const form = createForm({
        resolver: async () => ({
          values: {},
          get errors() {
            queueMicrotask(() => stored.push(form.getErrors()));
            return { a: { type: "late" } };
          },
        }),
      });
      await run(form);
      expect(stored).toEqual([{ a: { type: "late" } }]);
    }
  });

  assumption("NAMELESS_ERROR", 'an error named "" makes the form invalid, and shows at no field', async () => {
    const resolver = resolverOf({ "": { type: "validate" } });
    const form = createForm({ resolver, mode: "onChange" }, { isValid: true });
    await form.register("a").onChange({ type: "change", target: { name: "a", value: "x" } });
    await form.trigger([]);
    expect(form.state.isValid).toBe(false);
    expect(form.getErrors()).toEqual({});
  });

  assumption("triggerIsValid", "trigger([]) updates isValid and leaves the errors alone", async () => {
    const form = createForm({ resolver: resolverOf() });
    form.setError("a", { type: "server" });
    await form.trigger([]);
    expect(form.state.isValid).toBe(true);
    expect(form.getErrors()).toEqual({ a: { type: "server" } });
  });

  assumption("[is-valid-on-demand]", "the resolver is called for isValid only once that is read", async () => {
    const inputs = ({ register }, { more = [] }) => ["a", "b", ...more].map((n) => <input key={n} {...register(n)} />);
    const resolver = resolverOf();
    const { form, update } = renderForm({ resolver }, (form, props) => {
      const elements = inputs(form, props);
      props.onRender?.();
      return elements;
    });
    await type(screen.getAllByRole("textbox")[0], "x");
    expect(resolver).not.toHaveBeenCalled();

    void form.formState.isValid;
    let callsDuringRender;
    update({ more: ["c", "d"], onRender: () => (callsDuringRender ??= resolver.mock.calls.length) });
    await tick();
    expect(callsDuringRender).toBe(2);
    expect(lastCallOf(resolver).names).toEqual(["a", "b", "c", "d"]);
  });

  assumption("[one-name-per-event]", "a change, a blur or a row edit validates one name", async () => {
    const calls = [];
    const resolver = async (_values, _context, { names }) => {
      calls.push([names, form.getFieldState(names[0]).isTouched]);
      return { values: {}, errors: {} };
    };
    const { form } = renderForm({ resolver, mode: "all", defaultValues: twoRows() }, (form) => <Rows form={form} />);
    const [, input] = screen.getAllByRole("textbox");
    await type(input, "x");
    await act(async () => fireEvent.blur(input));
    expect(calls.splice(0)).toEqual([
      [["rows.1.text"], false],
      [["rows.1.text"], true],
    ]);
    await act(async () => screen.getByRole("button").click());
    expect(calls.map(([names]) => names)).toEqual([["rows"]]);
  });

  assumption("[rules-without-resolver]", "rules run only without a resolver, and need no element", async () => {
    const [without, withResolver] = [createFormControl(), createFormControl({ resolver: resolverOf() })];
    for (const form of [without, withResolver]) form.register("a.b", { value: "x", minLength: 2 });
    expect(await withResolver.trigger("a.b")).toBe(true);
    await without.trigger("a.b");
    expect(without.getFieldState("a.b").error).toMatchObject({ type: "minLength" });
  });
});

describe("submitting", () => {
  assumption("[reset-drops-submit]", "a reset during the resolver ends a submit without a handler", async () => {
    const form = createForm({ resolver: resolverOf() });
    const handler = vi.fn();
    const submit = form.handleSubmit(handler, handler)();
    form.reset({}, { keepValues: true });
    await submit;
    expect(handler).not.toHaveBeenCalled();
  });

  assumption("[success-follows-errors]", "isSubmitSuccessful goes by the errors after the handler", async () => {
    const form = createForm({ resolver: resolverOf() });
    await form.handleSubmit(() => {})();
    expect(form.state.isSubmitSuccessful).toBe(true);
    await form.handleSubmit(async () => form.setError("a", { type: "server" }))();
    expect(form.state.isSubmitSuccessful).toBe(false);
  });

  assumption("UNSUCCESSFUL_SUBMIT", "a handler that throws ends the submit as unsuccessful", async () => {
    const form = createForm({ resolver: resolverOf() });
    const thrown = {};
    await expect(form.handleSubmit(() => Promise.reject(thrown))()).rejects.toBe(thrown);
    expect(form.state).toMatchObject({ isSubmitSuccessful: false, isSubmitting: false, submitCount: 1 });
  });
});

describe("notifications", () => {
  assumption("isUserChange", "only the notification of a user's change has a type", async () => {
    const { form } = renderForm({ defaultValues: { a: "" } }, ({ register }) => <input {...register("a")} />);
    const types = [];
    form.subscribe({ formState: { values: true }, callback: (state) => types.push(state.type) });
    await type(screen.getByRole("textbox"), "x");
    expect(types.splice(0)).toEqual(["change"]);
    act(() => {
      form.setValue("a", "y");
      form.setValues({ a: "z" });
      form.reset({ a: "" });
    });
    expect(new Set(types)).toEqual(new Set([undefined]));
  });

  assumption("[new-errors-object]", "errors is a new object exactly when the errors may have changed", async () => {
    const form = createForm({ resolver: resolverOf({ b: { type: "resolver" } }) });
    form.setError("a", { type: "server" });
    form.clearErrors("a");
    await form.trigger();
    form.reset({});
    expect(new Set(form.notifications.map(({ errors }) => errors)).size).toBeGreaterThanOrEqual(4);
    const { errors, ...before } = form.state;
    form.setValue("a", 1, { shouldTouch: true });
    expect(form.state.name).not.toBe(before.name);
    expect(form.state.errors).toBe(errors);
  });

  assumption("[touch-has-name]", "the notification of a touch has the field's name", async () => {
    const form = createForm();
    await form.register("a").onBlur({ type: "blur", target: { name: "a", value: "" } });
    expect(form.state).toMatchObject({ name: "a", touchedFields: { a: true } });
    form.setValue("b", 1, { shouldTouch: true });
    expect(form.state).toMatchObject({ name: "b", touchedFields: { b: true } });
  });

  assumption("[field-array-errors-first]", "a field array notifies of its errors before its values", async () => {
    const { form } = renderForm({ defaultValues: twoRows() }, (form) => <Rows form={form} />);
    act(() => form.setError("rows.1.text", { type: "server" }));
    const log = [];
    form.subscribe({ formState: { values: true }, callback: () => log.push("values") });
    form.subscribe({
      formState: { errors: true },
      callback: ({ name, errors }) => log.push([name, errors.rows[0]?.text.type, form.getValues("rows").length]),
    });
    await act(async () => screen.getByRole("button").click());
    expect(log[0]).toEqual(["rows", "server", 1]);
    expect(log).toContain("values");
  });

  assumption("[silent-unmount]", "an input that unmounts stays registered, without a notification", async () => {
    const resolver = resolverOf();
    const { form, update } = renderForm({ resolver }, ({ register }, { isHidden }) =>
      isHidden ? null : <input {...register("a")} />,
    );
    const callback = vi.fn();
    form.subscribe({ formState: { values: true, errors: true, touchedFields: true }, callback });
    update({ isHidden: true });
    await tick();
    expect(callback).not.toHaveBeenCalled();
    await act(() => form.trigger());
    expect(lastCallOf(resolver).fields.a.ref.isConnected).toBe(false);
  });

  assumption(
    "[defaults-until-subscribed]",
    "getValues returns the defaults until something has subscribed",
    () => {
      const form = createFormControl({ defaultValues: { a: 1 } });
      form.setValue("a", 2);
      expect(form.getValues()).toEqual({ a: 1 });
      form.subscribe({ formState: {}, callback() {} })();
      expect(form.getValues()).toEqual({ a: 2 });
    },
    ["src/post/use-restoration.ts"],
  );
});

describe("writing", () => {
  assumption("mutateValues", "setValues passes its callback the live values, and then notifies nobody", () => {
    const form = createForm({ defaultValues: { a: 1 } }, { values: true });
    form.setValues((live) => Object.assign(live, { a: 2 }));
    expect(form.getValues()).toEqual({ a: 2 });
    expect(form.notifications).toEqual([]);
  });

  assumption("[subscription-clones-values]", "setValue clones all values only while they are subscribed to", () => {
    const form = createForm({ defaultValues: { a: 1 } });
    const { read, object } = createSpyObject();
    form.setValues((live) => Object.assign(live, { object }));
    const unsubscribe = form.subscribe({ formState: { values: true }, callback() {} });
    form.setValue("a", 2);
    expect(read).toHaveBeenCalled();
    unsubscribe();
    read.mockClear();
    form.setValue("a", 3);
    expect(read).not.toHaveBeenCalled();
  });

  assumption("[set-value-clones]", "setValue and setValues clone what they are given, deeply", () => {
    const form = createForm();
    const { rows } = twoRows();
    form.setValue("rows", rows);
    expect(form.getValues("rows")).toEqual(rows);
    expect(form.getValues("rows")[0]).not.toBe(rows[0]);
    form.setValues({ others: rows });
    expect(form.getValues("others")).toEqual(rows);
    expect(form.getValues("others")[0]).not.toBe(rows[0]);
  });

  assumption("[equal-value-ignored]", "setValue skips an equal value, but marks it touched or dirty", () => {
    const address = new Address();
    const form = createForm({ defaultValues: { address, list: [1], a: 1 } });
    form.setValue("address", new Address());
    expect(form.getValues("address")).toBe(address);
    form.setValue("list.1", undefined);
    expect(form.getValues("list")).toHaveLength(1);
    form.setValue("a", 2);
    form.setValue("a", 2, { shouldDirty: true });
    form.setValue("a", 2, { shouldTouch: true });
    expect(form.getFieldState("a")).toMatchObject({ isDirty: true, isTouched: true });
  });

  assumption("[clean-value-compares-all]", "shouldDirty compares all values only for a clean value", () => {
    const form = createForm({ defaultValues: { object: { value: 1 }, a: 1 } }, { isDirty: true, dirtyFields: true });
    const { read, object } = createSpyObject();
    form.setValues((live) => Object.assign(live, { object }));
    form.setValue("a", 2, { shouldDirty: true });
    expect(read).not.toHaveBeenCalled();
    form.setValue("a", 1, { shouldDirty: true });
    expect(read).toHaveBeenCalled();
  });

  assumption("recomputeDirtyFields", 'setValue("") recomputes dirtyFields and writes nothing', () => {
    const form = createForm({ defaultValues: { a: 1, b: 1 } }, { isDirty: true, dirtyFields: true });
    form.setValue("a", 2);
    form.setValue("", undefined, { shouldDirty: true });
    expect(form.state.isDirty).toBe(true);
    expect(form.state.dirtyFields).toEqual({ a: true });
    expect(form.getValues()).toStrictEqual({ a: 2, b: 1 });
  });

  assumption("KEEP_FIELD_STATE", "unregister can clear touched alone, even for an unregistered name", () => {
    const resolver = resolverOf();
    const form = createForm({ resolver, defaultValues: { a: 1 } }, { isValid: true });
    form.setValue("a", 2, { shouldDirty: true, shouldTouch: true });
    form.setError("a", { type: "server" });
    const keep = { keepValue: true, keepDefaultValue: true, keepError: true, keepDirty: true, keepIsValid: true };
    form.unregister(["a"], keep);
    expect(form.getFieldState("a")).toMatchObject({ isTouched: false, isDirty: true, invalid: true });
    expect(form.state).toMatchObject({ values: { a: 2 }, defaultValues: { a: 1 } });
    expect(resolver).not.toHaveBeenCalled();
  });

  assumption("[instances-by-reference]", "an instance of a class is held by reference and written into", async () => {
    const address = new Address();
    const form = createForm({ defaultValues: { address } });
    expect(form.getValues("address")).toBe(address);
    form.setValue("address.city", "Bergen");
    expect(address.city).toBe("Bergen");
    await form.register("address.city").onChange({ type: "change", target: { name: "address.city", value: "Bodø" } });
    expect(address.city).toBe("Bodø");
    form.resetField("address.city", { defaultValue: "Alta" });
    expect(address.city).toBe("Alta");
  });

  assumption("[private-fields-ignored]", "instances are compared by public fields, else by identity", () => {
    class Secret {
      #code;
      constructor(code) {
        this.#code = code;
      }
      get code() {
        return this.#code;
      }
    }
    const labelled = (code) => Object.assign(new Secret(code), { label: "same" });
    const form = createForm({ defaultValues: { mixed: labelled(1), hidden: new Secret(1) } });
    form.setValue("mixed", labelled(2));
    expect(form.getValues("mixed").code).toBe(1);
    form.setValue("hidden", new Secret(1), { shouldDirty: true });
    expect(form.getFieldState("hidden").isDirty).toBe(true);
  });

  assumption("[clear-errors-below]", "clearErrors also clears the errors below a name", () => {
    const form = createForm();
    form.setError("a.b", { type: "server" });
    form.clearErrors(["a"]);
    expect(form.getErrors()).toEqual({});
  });

  assumption("isStorableName", "names are split at dots, brackets and quotes", () => {
    const tree = {};
    set(tree, `.[]'"`, 1);
    expect(tree).toEqual({});
    set(tree, `a["b"].c['d']`, 1);
    set(tree, "e-f g/h", 2);
    expect(tree).toEqual({ a: { b: { c: { d: 1 } } }, "e-f g/h": 2 });
  });
});

describe("registering", () => {
  assumption("[shared-blur-handler]", "register returns one function for onChange and onBlur", () => {
    const { onChange, onBlur } = createForm().register("a");
    expect(onBlur).toBe(onChange);
  });

  assumption(
    "isControllerMount",
    "a Controller registers with a value as it renders, and without one as it mounts",
    () => {
      const form = createForm({ defaultValues: { a: "" } });
      const register = vi.spyOn(form.control, "register");
      const view = () => <Controller control={form.control} name="a" render={({ field }) => <input {...field} />} />;
      const { rerender } = render(view(), { reactStrictMode: false });
      const hasValue = () => register.mock.calls.splice(0).map(([, options = {}]) => "value" in options);
      expect(hasValue().slice(0, 2)).toEqual([true, false]);
      rerender(view());
      expect(hasValue()).toEqual([true]);
    },
  );

  assumption("[ref-reads-element]", "a new registration without a value reads its element", () => {
    const form = createForm();
    form.register("a").ref(Object.assign(document.createElement("input"), { value: "x" }));
    expect(form.getValues()).toEqual({ a: "x" });
  });

  assumption("replaceControlMethods", "Controller and useFieldArray register through control.register", () => {
    const form = createForm({ defaultValues: { a: "", rows: [] } });
    const register = vi.spyOn(form.control, "register");
    render(<Controller control={form.control} name="a" render={({ field }) => <input {...field} />} />);
    render(<Rows form={form} rules={{ minLength: 1 }} />);
    expect(new Set(register.mock.calls.map(([name]) => name))).toEqual(new Set(["a", "rows"]));
  });
});

describe("resetting and options", () => {
  assumption("[reset-field-needs-registration]", "resetField acts and notifies only for a registered name", () => {
    const form = createForm({ defaultValues: { a: 1 } });
    form.setValue("a", 2);
    form.resetField("a");
    expect([form.getValues("a"), form.notifications]).toEqual([2, []]);
    form.register("a");
    form.resetField("a");
    expect(form.getValues("a")).toBe(1);
    const before = form.state;
    form.resetField("a", { keepDirty: true, keepError: true, keepTouched: true });
    expect(form.state).not.toBe(before);
  });

  assumption("[reset-resets-element]", "reset resets the form element only when it is given no values", () => {
    const { form } = renderForm({ defaultValues: { a: "" } }, ({ register }) => <input {...register("a")} />);
    const onReset = vi.fn();
    document.querySelector("form").addEventListener("reset", onReset);
    act(() => form.reset({ a: "" }, { keepFieldsRef: true }));
    expect(onReset).not.toHaveBeenCalled();
    act(() => form.reset());
    expect(onReset).toHaveBeenCalled();
  });

  assumption("[keep-fields-ref]", "reset keeps the registrations only with keepFieldsRef", async () => {
    const resolver = resolverOf();
    const form = createForm({ resolver });
    const input = document.createElement("input");
    form.register("a").ref(input);
    form.reset({ a: "x" }, { keepFieldsRef: true });
    await form.trigger();
    expect([lastCallOf(resolver).names, input.value]).toEqual([["a"], "x"]);
    form.reset({ a: "y" });
    await form.trigger();
    expect(lastCallOf(resolver).names).toEqual([]);
  });

  assumption("[keep-dirty-values]", "keepDirtyValues skips dirty elements and writes into instances", async () => {
    const resolver = resolverOf();
    const form = createForm({ resolver, defaultValues: { address: { city: "Oslo" } } }, { dirtyFields: true });
    const input = document.createElement("input");
    form.register("address.city").ref(input);
    form.setValue("address.city", "Bergen", { shouldDirty: true });
    input.value = "half-typed";
    const address = new Address();
    form.reset({ address }, { keepDirtyValues: true, keepDefaultValues: true });
    await form.trigger();
    expect([input.value, address.city, lastCallOf(resolver).names]).toEqual(["half-typed", "Bergen", ["address.city"]]);
  });

  assumption("[async-defaults-reload]", "async defaultValues load again when effects run again", async () => {
    const defaultValues = vi.fn(async () => ({}));
    const Page = () => void useForm({ defaultValues });
    const page = (mode) => (
      <Activity mode={mode}>
        <Page />
      </Activity>
    );
    const { rerender } = render(page("visible"), { reactStrictMode: false });
    await tick();
    rerender(page("hidden"));
    rerender(page("visible"));
    await tick();
    expect(defaultValues).toHaveBeenCalledTimes(2);
  });

  assumption("[async-defaults-reset]", "the reset to async defaultValues is one then on their promise", async () => {
    const then = vi.fn();
    const options = { defaultValues: () => ({ then }), resetOptions: { keepErrors: true } };
    const { result } = renderHook(() => useForm(options), { reactStrictMode: false });
    expect(then.mock.calls).toEqual([[expect.any(Function)]]);
    act(() => {
      result.current.setError("a", { type: "server" });
      then.mock.lastCall[0]({ a: 1 });
      expect(result.current.getValues()).toEqual({ a: 1 });
    });
    expect(result.current.formState.defaultValues).toEqual({ a: 1 });
    expect(result.current.getFieldState("a").invalid).toBe(true);
  });

  assumption("[options-during-render]", "useForm applies the options of a render that is not committed", async () => {
    const never = new Promise(() => {});
    const Pending = () => suspendUntil(never);
    let form;
    function Page() {
      const [disabled, setDisabled] = useState(false);
      const own = useForm({ disabled });
      return (
        <button ref={() => void (form = own)} onClick={() => startTransition(() => setDisabled(true))}>
          <Suspense>{disabled && <Pending />}</Suspense>
        </button>
      );
    }
    render(<Page />);
    await act(async () => screen.getByRole("button").click());
    expect(form.formState.disabled).toBe(false);
    expect(form.register("a").disabled).toBe(true);
  });
});

test("the installed version is recognised by its behaviour", () => {
  const [major, minor] = createRequire(import.meta.url)("react-hook-form/package.json")
    .version.split(".")
    .map(Number);
  const limit = [90, 92, 94].find((first) => major === 7 && minor < first);
  expect(installedGeneration()).toBe(limit ? `before 7.${limit}` : "current");
});

test("each assumption has a test and a file that relies on it, and each citation has an entry", () => {
  const entries = [...ASSUMPTIONS.matchAll(/^\/\/ (\[[a-z-]+\])/gm)].map(([, name]) => name);
  const exports = [...ASSUMPTIONS.matchAll(/^export (?:function|const) (\w+)/gm)].map(([, name]) => name);
  expect([...tested].sort()).toEqual([...entries, ...exports, "Registration"].sort());
  expect([...tested].filter((name) => !filesCiting(name).length)).toEqual([]);
  const cited = sources.flatMap(([, text]) => text.match(/\[[a-z]+(-[a-z]+)+\]/g) ?? []);
  expect(cited.filter((name) => !entries.includes(name))).toEqual([]);
});
