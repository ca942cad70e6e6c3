// What the adapter for whole schemas does, whichever library is behind it.
import { yupResolver } from "@hookform/resolvers/yup";
import { act, render } from "@testing-library/react";
import { type } from "arktype";
import { Checkbox, CheckboxGroup, Command, Form, Message, Region, useCompositeForm } from "facetry";
import { useState } from "react";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import * as yup from "yup";
import { z as z3 } from "zod/v3";
import { flat, mount } from "../model/support.tsx";
import { Field, mountForm } from "../support/form.tsx";
import { byId, deferred, fill, keys, press, run, settle, shown, summary, user } from "../support/page.ts";

const standard = (validate) => ({ "~standard": { version: 1, vendor: "test", validate } });
const passing = (values) => ({ values, errors: {} });
const failing = (errors) => ({ values: {}, errors });

const Passwords = yup.object({
  password: yup.string().required(),
  again: yup.string().oneOf([yup.ref("password")], "They differ"),
});
const passwords = (
  <>
    <Field name="password" />
    <Field name="again" />
  </>
);

describe("a rule that reads another value", () => {
  test("follows a change of that value", async () => {
    const view = await mount({ schema: Passwords, defaultValues: { password: "a", again: "b" } }, () => passwords, [
      "isValid",
    ]);
    await view.save();
    expect(shown()).toEqual({ "f:again": "They differ" });
    await fill("f:password", "b");
    expect([shown(), view.state.isValid]).toEqual([{}, true]);
    await fill("f:password", "c");
    expect([shown(), view.state.isValid]).toEqual([{ "f:again": "They differ" }, false]);
  });

  test("sees both edits when their inputs leave together", async () => {
    const form = mountForm({ schema: Passwords, defaultValues: { password: "a", again: "a" } }, passwords);
    await fill("f:password", "b");
    await fill("f:again", "b");
    await form.update(null);
    expect(await form.save()).toEqual({ password: "b", again: "b" });
  });
});

describe("a slow schema", () => {
  function slow() {
    const calls = [];
    const schema = standard(async (value) => {
      const gate = deferred();
      calls.push(gate);
      await gate.promise;
      return value.a === "bad" ? { issues: [{ message: "Bad", path: ["a"] }] } : { value };
    });
    return { schema, calls };
  }
  const inputs = (props = {}) => (
    <>
      <Field name="a" {...props} />
      <Field name="b" />
    </>
  );

  test("runs once for a submit, and again for what is typed meanwhile", async () => {
    const { schema, calls } = slow();
    const form = mountForm({ schema, defaultValues: { a: "", b: "" } }, inputs());
    await form.save();
    await fill("f:a", "bad");
    expect(calls).toHaveLength(1);
    await run(() => calls[0].resolve());
    await run(() => calls[1].resolve());
    expect([calls.length, form.onSubmit.mock.calls, shown()]).toEqual([2, [], { "f:a": "Bad" }]);
  });

  test("an answer that was overtaken is ignored, and is not waited for", async () => {
    const { schema, calls } = slow();
    const view = await mount({ schema, mode: "onChange", defaultValues: { a: "", b: "" } }, () => inputs(), [
      "isValidating",
    ]);
    await fill("f:a", "bad");
    await fill("f:a", "good");
    expect([view.state.isValidating, byId("f:a").hasAttribute("data-validating")]).toEqual([true, true]);
    await run(() => calls[1].resolve());
    expect([view.state.isValidating, byId("f:a").hasAttribute("data-validating")]).toEqual([false, false]);
    await run(() => calls[0].resolve());
    expect([calls.length, shown()]).toEqual([2, {}]);
  });

  test("a submit shows its errors although isValid was waiting for the same answer", async () => {
    const { schema, calls } = slow();
    const view = await mount({ schema, defaultValues: { a: "bad", b: "" } }, () => inputs(), ["isValid"]);
    await view.save();
    await run(() => calls.forEach((gate) => gate.resolve()));
    expect(shown()).toEqual({ "f:a": "Bad" });
  });

  test("shows nothing after a reset", async () => {
    const { schema, calls } = slow();
    const view = await mount({ schema, mode: "onChange", defaultValues: { a: "bad", b: "" } }, () => inputs());
    await fill("f:b", "x");
    await run(() => view.form.reset());
    await run(() => calls.forEach((gate) => gate.resolve()));
    await run(() => calls.forEach((gate) => gate.resolve()));
    expect(summary()).toEqual([]);
  });

  test("waits for an input's debounce", async () => {
    const seen = [];
    const schema = standard((value) => (seen.push(value.a), { value }));
    await mount({ schema, mode: "onChange", defaultValues: { a: "", b: "" } }, () => inputs({ debounce: 5000 }));
    await user.click(byId("f:a"));
    await keys("abc");
    expect(seen).toEqual([]);
    await press("f:save");
    expect(seen).toEqual(["abc"]);
  });
});

describe("a schema that throws", () => {
  const schema = standard(() => {
    throw new Error("Offline");
  });

  test("stops a submit and a partial command, and withholds an edit that leaves", async () => {
    const [onError, action] = [vi.fn(), vi.fn()];
    const part = <Command id="part" execute="a" action={action} />;
    const form = mountForm(
      { schema, onError, defaultValues: { a: "" } },
      [<Field key="a" name="a" />, part].map((child, key) => <Region key={key}>{child}</Region>),
    );
    await press("f:part");
    expect([action.mock.calls, summary()]).toEqual([[], ["This form could not be checked. Try again"]]);
    expect([await form.save(), summary()]).toEqual([undefined, ["This form could not be checked. Try again"]]);
    expect(onError.mock.calls).toEqual([[new Error("Offline")], [new Error("Offline")]]);
    await fill("f:a", "typed");
    await form.update(null);
    expect(form.find("@form").value).toEqual({ a: "" });
  });

  test("or that keeps setting values, is stopped", async () => {
    const onError = vi.fn();
    let count = 0;
    const resolver = (values) => (view.form.setValue("a", `${count++}`), passing(values));
    const view = await mount({ resolver, defaultValues: { a: "" } }, () => <Field name="a" />, [], { onError });
    await press("f:save");
    expect([view.onSubmit.mock.calls, onError.mock.calls[0][0].message]).toEqual([
      [],
      expect.stringMatching(/^Facetry:/),
    ]);
  });
});

test("inputs without a value stand for the blanks that the schema takes", async () => {
  const schema = v.object({
    agreed: v.boolean(),
    size: v.nullable(v.number()),
    address: v.object({
      street: v.string(),
      floor: v.optional(v.number()),
      city: v.pipe(v.string(), v.nonEmpty("Where?")),
    }),
  });
  const form = mountForm(
    { schema },
    <>
      <Checkbox name="agreed" />
      <Field name="size" type="number" />
      <Field name="address.street" />
      <Field name="address.floor" type="number" />
      <Field name="address.city" />
    </>,
  );
  await form.save();
  expect(summary()).toEqual(["Where?"]);
  await fill("f:address_city", "Oslo");
  expect(await form.save()).toEqual({ agreed: false, size: null, address: { street: "", city: "Oslo" } });
});

test.each([
  ["a number that zod 3 coerces", z3.object({ a: z3.coerce.number() }), { type: "number" }, undefined],
  ["a text that zod 3 coerces", z3.object({ a: z3.coerce.number() }), {}, undefined],
  ["a date that zod 3 coerces", z3.object({ a: z3.coerce.date() }), { type: "date" }, undefined],
  ["an optional number that zod 3 coerces", z3.object({ a: z3.coerce.number().optional() }), { type: "number" }, {}],
  ["an optional key of ArkType", type({ "a?": "number" }), { type: "number" }, {}],
])("cleared, %s is never 0", async (_, schema, props, saved) => {
  const a = props.type === "date" ? "2030-01-02" : 5;
  const form = mountForm({ schema, defaultValues: { a } }, <Field name="a" {...props} />);
  await fill("f:a", "");
  expect(await form.save()).toStrictEqual(saved);
});

test("a cleared number that is required gets the message that was written for it", async () => {
  const schema = v.object({ a: v.number("Enter a number") });
  const form = mountForm({ schema, defaultValues: { a: 5 } }, <Field name="a" type="number" />);
  await fill("f:a", "");
  expect([await form.save(), summary()]).toEqual([undefined, ["Enter a number"]]);
});

test("boxes that were never ticked count as what they show", async () => {
  const schema = yup.object({ news: yup.boolean().default(true), tags: yup.array().min(1, "Pick one") });
  const form = mountForm(
    { schema },
    <>
      <Checkbox name="news" />
      <CheckboxGroup name="tags" options={["a"]} />
    </>,
  );
  expect([await form.save(), summary()]).toEqual([undefined, ["Pick one"]]);
  await user.click(byId("f:tags").querySelector("input"));
  expect(await form.save()).toEqual({ news: false, tags: ["a"] });
});

test("the error of an unrendered value stays when its input is rendered", async () => {
  const options = { schema: yup.object({ a: yup.string().required("Blank") }), defaultValues: { a: "" } };
  function Step() {
    const [isShown, setShown] = useState(false);
    return isShown ? <Field name="a" /> : <button id="back" type="button" onClick={() => setShown(true)} />;
  }
  const view = await mount(options, () => <Step />, ["isValid"], { unrendered: "validate" });
  await view.save();
  await press("back");
  expect([shown(), summary()]).toEqual([{ "f:a": "Blank" }, ["Blank"]]);
});

test("an input's own checks come first, and its props replace the schema's texts", async () => {
  const schema = yup.object({ a: yup.string().required("Schema").min(3, "Schema"), b: yup.string().min(3, "Schema") });
  const form = mountForm(
    { schema, defaultValues: { a: "", b: "x" } },
    <>
      <Field name="a" requiredMessage="Fill it in" validatorMessage="Longer" />
      <Field name="b" validate={() => "Own"} />
    </>,
  );
  await form.save();
  expect(summary()).toEqual(["Fill it in", "Own"]);
  await fill("f:a", "x");
  expect(summary()).toEqual(["Longer", "Own"]);
});

test("an object's issue shows at the container around its inputs", async () => {
  const range = v.pipe(
    v.object({ from: v.string(), to: v.string() }),
    v.check(({ from, to }) => from <= to, "Backwards"),
  );
  const form = mountForm(
    { schema: v.object({ range }), defaultValues: { range: { from: "b", to: "a" } } },
    <>
      <Region id="box">
        <Field name="range.from" />
        <Field name="range.to" />
      </Region>
      <Message for="box" />
    </>,
  );
  expect([await form.save(), shown()]).toEqual([undefined, { "f:box": "Backwards" }]);
});

test("messages and isValid follow a new schema", async () => {
  const atMost = (limit) => yup.object({ a: yup.string().max(limit, "Too long") });
  const view = await mount({ schema: atMost(1), defaultValues: { a: "abc" } }, () => <Field name="a" />, ["isValid"]);
  await view.save();
  await view.update({ schema: atMost(5) });
  expect([shown(), view.state.isValid]).toEqual([{}, true]);
});

test("an inline schema that is async does not run again for a render", async () => {
  const validate = vi.fn(async (value) => ({ value }));
  function Page() {
    const form = useCompositeForm({ schema: standard(validate), defaultValues: { a: "" } });
    return <Form id="g" form={form}>{`${form.formState.isValid}`}</Form>;
  }
  const { rerender } = render(<Page />);
  await settle();
  validate.mockClear();
  rerender(<Page />);
  await settle();
  expect([byId("g").textContent, validate.mock.calls]).toEqual(["true", []]);
});

describe("a resolver", () => {
  test("gets a copy of the values, its context, and the names of all inputs", async () => {
    const resolver = vi.fn((values) => passing(Object.assign(values, { a: "changed" })));
    const defaultValues = Object.freeze({ a: "", b: "" });
    const view = await mount({ resolver, context: { user: 1 }, criteriaMode: "all", defaultValues }, (form) => (
      <>
        <Field name="a" />
        <input id="b" {...form.register("b")} />
      </>
    ));
    expect([await view.save(), view.form.getValues("a")]).toEqual([{ a: "changed", b: "" }, ""]);
    const [, context, { names, fields, criteriaMode }] = resolver.mock.lastCall!;
    expect([context, names, criteriaMode]).toEqual([{ user: 1 }, ["b", "a"], "all"]);
    expect([fields.a.ref, fields.b.ref]).toEqual([byId("f:a"), byId("b")]);
    expect(resolver).toHaveBeenCalledTimes(1);
  });

  test("may be written inline, and follows its context", async () => {
    const schema = yup.object({ a: yup.string().when("$limit", ([limit], text) => text.max(limit, "Too long")) });
    let setLimit;
    function Owner() {
      const [limit, set] = useState(1);
      const form = useCompositeForm({ resolver: yupResolver(schema), context: { limit }, defaultValues: { a: "abc" } });
      const { isValid, isValidating, errors } = form.formState;
      return (
        <Form id="f" form={form} onSubmit={() => {}} ref={() => void (setLimit = set)}>
          <Field name="a" />
          <Command id="save" />
          <output id="state">{`${isValid} ${isValidating} ${errors.a?.type}`}</output>
        </Form>
      );
    }
    render(<Owner />);
    await press("f:save");
    expect(byId("state").textContent).toBe("false false max");
    act(() => setLimit(5));
    await settle();
    expect([byId("state").textContent, shown()]).toEqual(["true false undefined", {}]);
  });

  test("its errors reach formState as it gave them", async () => {
    const errors = {
      a: { type: "min", message: "Short", types: { min: "Short", digit: "No digit" }, params: { least: 3 } },
      range: { from: { type: "order", message: "Late" } },
    };
    const view = await mount({ resolver: () => failing(errors), defaultValues: { a: "x", range: {} } }, (form) => (
      <>
        <Field name="a" />
        <input {...form.register("range")} />
      </>
    ));
    await view.save();
    expect(view.state.errors).toEqual(errors);
  });

  test.each([
    [{ root: { server: { type: "busy", message: "Busy" } } }, { "root.server": "Busy" }],
    [{ "": { type: "custom", message: "Busy" } }, { root: "Busy" }],
    [{ a: "Busy" }, { a: "Busy" }],
  ])("%j stops the submit", async (errors, expected) => {
    const view = await mount({ resolver: () => failing(errors), defaultValues: { a: "x" } }, () => <Field name="a" />);
    expect([await view.save(), flat(view.state.errors), summary()]).toEqual([undefined, expected, ["Busy"]]);
  });

  test("an error that says nothing stops the submit too", async () => {
    const view = await mount({ resolver: () => failing({ a: {} }), defaultValues: { a: "x" } }, () => (
      <Field name="a" />
    ));
    expect([await view.save(), summary()]).toEqual([undefined, ["A is not valid"]]);
  });

  test("takes the place of the rules given to register", async () => {
    const view = await mount({ resolver: passing }, (form) => <input {...form.register("a", { required: true })} />);
    expect(await view.save()).toEqual({ a: "" });
  });
});
