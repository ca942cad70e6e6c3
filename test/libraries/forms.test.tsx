// The same form on each schema library, and on their resolvers.
import { Command, Message, Repeat } from "facetry";
import { useState } from "react";
import { useFieldArray, useFormContext } from "react-hook-form";
import { describe, expect, test, vi } from "vitest";
import { flat, mount } from "../model/support.tsx";
import { Field } from "../support/form.tsx";
import { byId, fill, focusedId, press, run, shown, summary } from "../support/page.ts";
import { libraries, order } from "./schemas.ts";

function Order({ hasNote = true, list = {}, action = undefined }) {
  const [isNoteShown, setNoteShown] = useState(hasNote);
  return (
    <>
      <Field name="name" />
      {isNoteShown && <Field name="note" />}
      <button id="toggle" type="button" onClick={() => setNoteShown(!isNoteShown)} />
      <Repeat name="lines" {...list}>
        {() => (
          <>
            <Field name="sku" />
            <Field name="count" type="number" />
          </>
        )}
      </Repeat>
      <Message for="lines" />
      <Command id="part" execute="name" action={action ?? null} />
    </>
  );
}

function RegisteredOrder() {
  const { register } = useFormContext();
  const { fields, append, remove } = useFieldArray({ name: "lines" });
  return (
    <>
      <input id="name" {...register("name")} />
      {fields.map(({ id }, index) => (
        <input key={id} id={`sku${index}`} {...register(`lines.${index}.sku`)} />
      ))}
      <button id="append" type="button" onClick={() => append({ sku: "A" })} />
      <button id="remove" type="button" onClick={() => remove(0)} />
    </>
  );
}

describe.each(libraries)("%s", (library, options) => {
  const open = (defaultValues, props = {}, formProps = {}, more = {}) =>
    mount({ ...options, defaultValues, ...more }, () => <Order {...props} />, ["errors", "isValid"], formProps);

  test("issues go to their inputs, and the output is submitted", async () => {
    const view = await open({ ...order("A", ""), name: "" });
    expect([await view.save(), focusedId()]).toEqual([undefined, "f:name"]);
    expect(shown()).toEqual({ "f:name": "Name it", "f:lines:1:sku": "No SKU" });
    expect(flat(view.state.errors)).toEqual({ name: "Name it", "lines.1.sku": "No SKU" });
    await fill("f:name", " Bo ");
    await fill("f:lines:1:sku", "B");
    expect([shown(), view.state.errors, view.state.isValid]).toEqual([{}, {}, true]);
    expect(await view.save()).toEqual({ ...order("A", "B"), name: "Bo" });
    expect(view.form.getValues("name")).toBe(" Bo ");
  });

  test("a list's issue waits for its rows", async () => {
    const view = await open(order("A", "A", ""));
    await view.save();
    expect(shown()).toEqual({ "f:lines:2:sku": "No SKU" });
    await fill("f:lines:2:sku", "C");
    expect(shown()).toEqual({ "f:lines": "Twice" });
    await fill("f:lines:0:count", "0");
    expect(shown()).toEqual({ "f:lines:0:count": "Too few" });
  });

  test("an empty list fails its minimum", async () => {
    const view = await open(order());
    expect([await view.save(), shown()]).toEqual([undefined, { "f:lines": "Add a line" }]);
  });

  test("where only an unrendered value fails, the draft is submitted", async () => {
    const draft = { ...order("A"), name: " Ida ", note: "x" };
    const view = await open(draft, { hasNote: false });
    expect([view.state.isValid, await view.save()]).toEqual([true, draft]);
    await press("toggle");
    expect([view.state.isValid, await view.save(), shown()]).toEqual([false, undefined, { "f:note": "Too short" }]);
  });

  test("whether a list's rule runs while a hidden field has the wrong type is up to the library", async () => {
    const lines = [{ sku: "A", count: "many" }, { sku: "A" }];
    const view = await mount({ ...options, defaultValues: { ...order(), lines } }, () => (
      <Repeat name="lines">{() => <Field name="sku" />}</Repeat>
    ));
    await view.save();
    expect(summary()).toEqual(/yup/i.test(library) ? ["Twice"] : []);
  });

  test('with unrendered="validate" it fails the form, beside the other errors', async () => {
    const view = await open({ ...order("A"), name: "", note: "x" }, { hasNote: false }, { unrendered: "validate" });
    await run(async () => expect(await view.form.trigger("note")).toBe(false));
    expect(summary()).toEqual(["Too short"]);
    expect([await view.save(), summary().sort()]).toEqual([undefined, ["Name it", "Too short"]]);
  });

  test('a row on another page counts only with validateRows="all"', async () => {
    const view = await open(order("A", ""), { list: { pageSize: 1, validateRows: "all" } });
    expect([await view.save(), summary()]).toEqual([undefined, ["No SKU"]]);
  });

  test("a cleared optional number is no value", async () => {
    const view = await open({ ...order(), lines: [{ sku: "A", count: 2 }] });
    await fill("f:lines:0:count", "");
    expect(await view.save()).toEqual(order("A"));
  });

  test("an edit that leaves the view is committed if it is valid, and withheld if not", async () => {
    const view = await open(order("A"));
    await fill("f:note", "good");
    await press("toggle");
    expect((await view.save()).note).toBe("good");
    await press("toggle");
    await fill("f:note", "x");
    await press("toggle");
    expect([(await view.save()).note, view.onSubmit.mock.lastCall![1].withheld]).toEqual(["good", ["note"]]);
    await press("toggle");
    expect(byId("f:note").value).toBe("x");
  });

  test("a partial command checks and commits only its part", async () => {
    const action = vi.fn();
    await open(order("A"), { action });
    await fill("f:note", "x");
    await fill("f:name", " Bo ");
    await press("f:part");
    expect([action.mock.lastCall![0], shown()]).toEqual([{ ...order("A"), name: "Bo" }, {}]);
    await fill("f:name", "");
    await press("f:part");
    expect([action.mock.calls.length, shown()]).toEqual([1, { "f:name": "Name it" }]);
  });

  test("before a submit, a change flags only its own input", async () => {
    await open({ ...order(""), note: "x" }, {}, {}, { mode: "onChange" });
    await fill("f:name", "");
    expect(shown()).toEqual({ "f:name": "Name it" });
  });

  test("registered inputs and a field array are checked, also one that starts empty", async () => {
    const view = await mount({ ...options, defaultValues: order() }, () => <RegisteredOrder />);
    expect([await view.save(), summary()]).toEqual([undefined, ["Add a line"]]);
    await press("append");
    expect(view.state.errors).toEqual({});
    await press("append");
    expect(flat(view.state.errors)).toEqual({ "lines.root": "Twice" });
    await fill("sku1", "");
    expect(flat(view.state.errors)).toEqual({ "lines.1.sku": "No SKU" });
    expect(view.state.errors.lines[1].sku.ref).toBe(byId("sku1"));
    await fill("sku1", "B");
    expect(await view.save()).toEqual(order("A", "B"));
  });
});
