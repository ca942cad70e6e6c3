// Random steps on a form whose schema runs whole, answers late and has rules that read other values. However the answers
// overtake each other, the cached results have to agree with the schema in the end.
import { act, cleanup, fireEvent } from "@testing-library/react";
import { Repeat } from "facetry";
import fc from "fast-check";
import { useState } from "react";
import { expect, test } from "vitest";
import { flat, mount } from "../model/support.tsx";
import { Field } from "../support/form.tsx";
import { byId, query, settle } from "../support/page.ts";
import { runs } from "../support/runs.ts";

function issuesOf({ a, b, rows }): Record<string, string> {
  return {
    ...(a === "" && { a: "blank" }),
    ...(a === b && { b: `same as ${a}` }),
    ...Object.fromEntries(rows.flatMap(({ c }, index) => (c === a ? [[`rows.${index}.c`, `is ${a}`]] : []))),
    ...(new Set(rows.map(({ c }) => c)).size < rows.length && { rows: "twice" }),
  };
}

/** What a form has to report of those: nothing of a hidden `b`, and nothing of the list while a row has failed. */
function expectedOf(values): Record<string, string> {
  const { b, rows, ...others } = issuesOf(values);
  const hasRowFailed = Object.keys(others).some((path) => path.startsWith("rows"));
  return { ...others, ...(b && query("f:b") && { b }), ...(rows && !hasRowFailed && { rows }) };
}

function Page({ form }) {
  const [hasB, setHasB] = useState(true);
  return (
    <>
      <input id="f:a" {...form.register("a")} />
      {hasB && <Field name="b" />}
      <button id="toggle" type="button" onClick={() => setHasB(!hasB)} />
      <Repeat name="rows">{() => <Field name="c" />}</Repeat>
    </>
  );
}

const text = fc.constantFrom("", "x", "y", "z");
const step = fc.oneof(
  { weight: 4, arbitrary: fc.record({ type: fc.constantFrom("f:a", "f:b", "f:rows:0:c", "f:rows:1:c"), text }) },
  { weight: 3, arbitrary: fc.record({ answer: fc.nat(3) }) },
  fc.record({ click: fc.constantFrom("toggle", "f:save") }),
  fc.record({ rows: fc.array(fc.record({ c: text }), { maxLength: 3 }) }),
);
const setting = fc.record({ isAsync: fc.boolean(), mode: fc.constantFrom("onSubmit", "onChange", "onBlur") });

test("isValid, messages and saved values agree with a whole schema", { timeout: 600_000 }, async () => {
  const property = fc.asyncProperty(setting, fc.array(step, { maxLength: 14 }), async ({ isAsync, mode }, steps) => {
    const waiting = [];
    const validate = (value) => {
      const issues = Object.entries(issuesOf(value)).map(([path, message]) => ({ message, path: path.split(".") }));
      const result = issues.length ? { issues } : { value };
      return isAsync ? new Promise((resolve) => waiting.push(() => resolve(result))) : result;
    };
    const options = {
      schema: { "~standard": { validate } },
      mode,
      defaultValues: { a: "x", b: "y", rows: [{ c: "z" }] },
    };
    const view = await mount(options, (form) => <Page form={form} />, ["errors", "isValid", "isValidating"]);
    const wronglySaved = [];
    view.onSubmit.mockImplementation((values) => void wronglySaved.push(...Object.entries(expectedOf(values))));
    const answerAll = async () => {
      for (await settle(); waiting.length; await settle()) await act(async () => waiting.pop()());
    };

    for (const next of steps) {
      await act(async () => {
        if (next.type && query(next.type)) fireEvent.change(byId(next.type), { target: { value: next.text } });
        if (next.click) byId(next.click).click();
        if (next.rows) view.form.setValue("rows", next.rows);
        if ("answer" in next) waiting.splice(next.answer, 1)[0]?.();
      });
    }
    await answerAll();
    const expected = expectedOf(view.form.getValues());
    expect([view.state.isValid, view.state.isValidating]).toEqual([!Object.keys(expected).length, false]);
    expect(expected).toMatchObject(flat(view.state.errors));

    await act(async () => byId("f:save").click());
    await answerAll();
    expect([flat(view.state.errors), wronglySaved]).toEqual([expected, []]);
  });
  await fc.assert(property.afterEach(cleanup), runs(100));
});
