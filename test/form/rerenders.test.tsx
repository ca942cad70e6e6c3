// What a form must survive: parents that make everything anew, and being hidden as a whole.
import { render } from "@testing-library/react";
import { Command, Form, Input, integerConverter, Repeat, Select } from "facetry";
import { Activity, type ReactNode } from "react";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { Field, mountForm } from "../support/form.tsx";
import { byId, choose, deferred, fill, focusedId, keys, press, run, settle, shown, texts } from "../support/page.ts";
import { isReact18 } from "../support/peers.ts";

test("schema, values, converter, items and options may be new on every render", async () => {
  const props = () => ({
    schema: z.object({ count: z.int(), size: z.object({ id: z.int() }), name: z.string() }),
    values: { count: 1, size: { id: 1 }, name: "" },
  });
  const content = () => (
    <>
      <Field name="count" converter={integerConverter()} converterMessage="Unreadable" />
      <Input name="name" />
      <Select
        name="size"
        options={[{ id: 1 }, { id: 2 }]}
        optionValue={({ id }) => id}
        optionLabel={({ id }) => `No. ${id}`}
      />
      <Repeat id="notes" items={[{}, {}]} children={() => <Input id="text" />} />
    </>
  );
  const form = mountForm(props(), content());
  await fill("f:count", "x");
  await fill("f:name", "Mug");
  await choose("f:size", "No. 2");
  await fill("f:notes:1:text", "Mine");
  await form.save();
  const before = texts();
  await form.update(content(), props());
  expect([texts(), shown(), focusedId()]).toEqual([before, { "f:count": "Unreadable" }, "f:count"]);
  await fill("f:count", "2");
  expect(await form.save()).toEqual({ count: 2, size: { id: 2 }, name: "Mug" });
});

test("a schema made anew during a submit does not restart its checks", async () => {
  const verdict = deferred<boolean>();
  const refine = vi.fn(() => verdict.promise);
  const props = () => ({ schema: z.object({ a: z.string().refine(refine) }), defaultValues: { a: "x" } });
  const form = mountForm(props(), <Input name="a" />);
  await form.save();
  await form.update(<Input name="a" />, props());
  await run(() => verdict.resolve(true));
  expect(form.onSubmit).toHaveBeenCalledOnce();
});

test("the latest schema, validator and action are the ones that run", async () => {
  const schemaOf = (min: number) => z.object({ a: z.string().min(min, "Too short") });
  const form = mountForm({ schema: schemaOf(5), defaultValues: { a: "ab" } }, <Field name="a" validate={() => "No"} />);
  await form.save();
  const onSubmit = vi.fn();
  await form.update(<Field name="a" validate={() => undefined} />, { schema: schemaOf(1), onSubmit });
  await form.save();
  expect(onSubmit).toHaveBeenCalledOnce();
});

test.for([
  ["rendered={false}", (isOn: boolean, form: (rendered?: boolean) => ReactNode) => form(isOn)],
  [
    "a hidden Activity",
    (isOn: boolean, form: () => ReactNode) => <Activity mode={isOn ? "visible" : "hidden"}>{form()}</Activity>,
  ],
])("a whole form switched off by %s comes back with its text", async ([way, view], { skip }) => {
  skip(isReact18 && way === "a hidden Activity");
  const onSubmit = vi.fn();
  const form = (rendered = true) => (
    <Form id="f" rendered={rendered} defaultValues={{ tags: ["a"] }} onSubmit={onSubmit}>
      <Repeat name="tags">{() => <Field id="tag" name="." />}</Repeat>
      <Field id="count" converter={integerConverter()} />
      <Command id="save">Save</Command>
    </Form>
  );
  const { rerender } = render(view(true, form));
  await fill("f:tags:0:tag", "b");
  await fill("f:count", "x");
  for (const isOn of [false, true]) {
    rerender(view(isOn, form));
    await settle();
  }
  expect(texts()).toEqual(["b", "x"]);
  await press("f:save");
  expect(Object.keys(shown())).toEqual(["f:count"]);
  await fill("f:count", "1");
  await press("f:save");
  expect(onSubmit.mock.calls.map(([values]) => values)).toEqual([{ tags: ["b"] }]);
});

test("a form that is mounted anew starts afresh", async () => {
  const content = (
    <>
      <Input name="a" />
      <Input id="unbound" />
    </>
  );
  const form = mountForm({ defaultValues: { a: "" } }, content);
  await fill("f:a", "x");
  await fill("f:unbound", "y");
  form.unmount();
  mountForm({ defaultValues: { a: "" } }, content);
  expect(texts()).toEqual(["", ""]);
});

test.each(["index", "key"] as const)("typing in the field that keys a row keeps the focus, by %s", async (idBy) => {
  const form = mountForm(
    { defaultValues: { lines: [{ sku: "a" }, { sku: "b" }] } },
    <Repeat name="lines" rowKey={({ sku }) => sku} idBy={idBy} children={() => <Input name="sku" />} />,
  );
  const input = byId(idBy === "key" ? "f:lines:a:sku" : "f:lines:0:sku");
  await press(input.id);
  await keys("xy");
  expect(input).toHaveFocus();
  expect(await form.save()).toEqual({ lines: [{ sku: "axy" }, { sku: "b" }] });
});
