import { createRequire } from "node:module";
import { transformSync } from "@babel/core";
import { render } from "@testing-library/react";
import * as facetry from "facetry";
import * as React from "react";
import * as hookForm from "react-hook-form";
import ts from "typescript";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { Field } from "../support/form.tsx";
import { byId, fill, press, run, settle, texts } from "../support/page.ts";
import { isReact18 } from "../support/peers.ts";
import { mount } from "./support.tsx";

const { Activity } = React;
const { Command, Form, Input, Repeat, useCompositeForm } = facetry;

test.skipIf(isReact18)("inputs in a hidden Activity show a reset when they return", async () => {
  let mode: "visible" | "hidden" = "visible";
  const view = await mount({ defaultValues: { a: "1", b: "2", rows: ["x"] } }, (form) => (
    <Activity mode={mode}>
      <Field name="a" />
      <input id="b" {...form.register("b")} />
      <Repeat name="rows">{() => <Input id="item" name="." />}</Repeat>
    </Activity>
  ));
  const show = (next: typeof mode) => ((mode = next), view.update({}));
  await fill("f:a", "typed");
  await fill("b", "too");
  await show("hidden");
  await show("visible");
  expect(texts()).toEqual(["typed", "too", "x"]);

  await show("hidden");
  await run(() => view.form.reset({ a: "3", b: "4", rows: ["y", "z"] }));
  await show("visible");
  expect(texts()).toEqual(["3", "4", "y", "z"]);
  expect(await view.save()).toEqual({ a: "3", b: "4", rows: ["y", "z"] });
});

test.skipIf(isReact18)("a whole hidden form keeps its edits, does not load again, and can be reset", async () => {
  const [onSubmit, load] = [vi.fn(), vi.fn(async () => ({ name: "Ann" }))];
  const held = React.createRef<hookForm.UseFormReturn<{ name: string }>>();
  function Page({ ref }) {
    const form = useCompositeForm({ defaultValues: load });
    React.useEffect(() => void (ref.current = form));
    return (
      <Form id="f" form={form} onSubmit={onSubmit}>
        <Field name="name" />
        <Command id="save" />
      </Form>
    );
  }
  const view = (mode) => (
    <Activity mode={mode}>
      <Page ref={held} />
    </Activity>
  );
  const { rerender } = render(view("visible"));
  const show = (mode) => (rerender(view(mode)), settle());
  await settle();
  await fill("f:name", "Bo");
  await show("hidden");
  await show("visible");
  expect([texts(), load.mock.calls.length]).toEqual([["Bo"], 1]);

  await show("hidden");
  await run(() => held.current!.reset({ name: "Cy" }));
  await show("visible");
  await press("f:save");
  expect([texts(), onSubmit.mock.lastCall![0]]).toEqual([["Cy"], { name: "Cy" }]);
});

/** React 18 has no runtime for compiled code. Apps install react-compiler-runtime there, which keeps the cache this way. */
function useMemoCache(size: number) {
  return React.useState(() => Array(size).fill(Symbol.for("react.memo_cache_sentinel")))[0];
}

const runtime = isReact18 ? { c: useMemoCache } : createRequire(import.meta.url)("react/compiler-runtime");

/** Runs a module through React Compiler, and gives its exports. */
function compile(source: string) {
  const { code } = transformSync(source, {
    filename: "page.jsx",
    configFile: false,
    parserOpts: { plugins: ["jsx"] },
    plugins: [["babel-plugin-react-compiler", { panicThreshold: "all_errors" }]],
  });
  expect(code).toContain("react/compiler-runtime");
  const compilerOptions = { module: ts.ModuleKind.CommonJS, jsx: ts.JsxEmit.React, target: ts.ScriptTarget.ES2022 };
  const modules = { facetry, react: React, "react-hook-form": hookForm, "react/compiler-runtime": runtime };
  const exports: Record<string, React.ComponentType<object>> = {};
  const { outputText } = ts.transpileModule(code, { compilerOptions });
  new Function("require", "exports", "React", outputText)((name) => modules[name], exports, React);
  return exports;
}

test("a form compiled by React Compiler is never stale", async () => {
  const { Page } = compile(`
    import { AddRow, Command, Form, Input, MoveRow, Repeat, useCompositeForm, useRow } from "facetry";
    import { useFormContext, useWatch } from "react-hook-form";

    function Status() {
      const { formState } = useFormContext();
      return <p id="status">{[useWatch({ name: "name" }), formState.isDirty, formState.errors.note?.message].join()}</p>;
    }
    function Line() {
      const row = useRow();
      return <li><Input id="tag" name="." /><MoveRow id="up" by={-1} />{row.index}{row.item};</li>;
    }
    export function Page({ schema, onSubmit }) {
      const form = useCompositeForm({ schema, defaultValues: { name: "Ann", note: "", tags: ["a"] } });
      return (
        <Form id="f" form={form} onSubmit={onSubmit}>
          <Input name="name" />
          <input id="note" {...form.register("note")} />
          <ul id="tags"><Repeat name="tags">{() => <Line />}</Repeat></ul>
          <AddRow id="add" for="tags" value="b" />
          <Command id="save" />
          <button id="reset" type="reset" />
          <Status />
        </Form>
      );
    }`);
  const onSubmit = vi.fn();
  const schema = z.object({ name: z.string(), note: z.string().min(1, "Blank"), tags: z.array(z.string()) });
  render(<Page {...{ schema, onSubmit }} />);
  await fill("f:name", "Bo");
  await press("f:add");
  await press("f:tags:1:up");
  await press("f:save");
  expect([byId("status").textContent, byId("tags").textContent]).toEqual(["Bo,true,Blank", "0b;1a;"]);

  await fill("note", "old");
  await press("reset");
  expect([byId("status").textContent, texts()]).toEqual(["Ann,false,", ["Ann", "", "a"]]);
  await fill("note", "new");
  await press("f:save");
  expect(onSubmit.mock.lastCall![0]).toEqual({ name: "Ann", note: "new", tags: ["a"] });
});
