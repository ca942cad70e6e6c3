// New data that arrives while the user edits.
import { fireEvent, render } from "@testing-library/react";
import {
  AddRow,
  Checkbox,
  CheckboxGroup,
  Command,
  Form,
  Input,
  MoveRow,
  RemoveRow,
  Repeat,
  useCompositeForm,
} from "facetry";
import { useState } from "react";
import { useFieldArray } from "react-hook-form";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { Field } from "../support/form.tsx";
import {
  byId,
  deferred,
  fill,
  focusedId,
  keys,
  press,
  run,
  settle,
  shown,
  summary,
  texts,
  user,
} from "../support/page.ts";
import { mount } from "./support.tsx";

const resetOptions = { keepDirtyValues: true };
const Line = z.looseObject({ id: z.int().optional(), sku: z.string().min(1), qty: z.int().min(1) });
const schema = z.looseObject({ lines: z.array(Line) });
const line = (id, qty = id, sku = "ABCDE"[id - 1]) => ({ id, sku, qty });
const [A, B, C, D] = [1, 2, 3, 4].map((id) => line(id));
const keyed = { rowKey: (item) => item.id };
const DELETED = "This row was deleted elsewhere. Remove it, or submit again to keep it";

const list = (props = keyed, value = { sku: "new", qty: 1 }) => (
  <>
    <Repeat name="lines" {...props}>
      {() => (
        <>
          <Field name="sku" />
          <Field name="qty" />
          <RemoveRow id="remove" />
          <MoveRow id="up" by={-1} />
        </>
      )}
    </Repeat>
    <AddRow id="add" for="lines" value={value} />
  </>
);

describe.each(["values", "reset"])("by %s", (way) => {
  async function open(values, content = () => list(), options = { schema }) {
    const view = await mount({ ...options, values, resetOptions }, content);
    const refetch = (next) => (way === "values" ? view.update({ values: next }) : run(() => view.form.reset(next)));
    return Object.assign(view, { refetch });
  }

  /** Presses Save, and gives the function that ends the action. */
  async function startSave(view) {
    const answer = deferred<unknown>();
    view.onSubmit.mockReturnValueOnce(answer.promise);
    await press("f:save");
    return (result?) => run(() => answer.resolve(result));
  }

  test("an edit follows its record, and the other side's changes arrive", async () => {
    const view = await open({ lines: [A, B] });
    await fill("f:lines:0:qty", "99");
    await view.refetch({ lines: [C, line(2, 20), line(1, 5, "Z")] });
    expect([focusedId(), view.state.isDirty]).toEqual(["f:lines:2:qty", true]);
    expect([...document.querySelectorAll("[data-dirty]")].map(({ id }) => id)).toEqual(["f:lines:2:qty"]);
    expect(await view.save()).toEqual({ lines: [C, line(2, 20), line(1, 99, "Z")] });
    expect(view.onSubmit.mock.lastCall![1].changes).toEqual([{ path: "lines.2.qty", oldValue: 5, newValue: 99 }]);
  });

  test("a removal, a move and an addition survive two refetches", async () => {
    const view = await open({ lines: [A, B, C] });
    await press("f:lines:0:remove");
    await press("f:lines:1:up");
    await press("f:add");
    await view.refetch({ lines: [line(1, 10), B, C, D] });
    await view.refetch({ lines: [A, line(2, 20), C, D] });
    expect(await view.save()).toEqual({ lines: [C, line(2, 20), { sku: "new", qty: 1 }, D] });
  });

  test("an untouched row that the data lacks goes, and the form is clean", async () => {
    const view = await open({ lines: [A, B] });
    await view.refetch({ lines: [B] });
    expect([texts(), view.state.isDirty, summary()]).toEqual([["B", "2"], false, []]);
  });

  test("text that does not convert follows its row", async () => {
    const view = await open({ lines: [A, B] });
    await fill("f:lines:0:qty", "1x");
    await view.refetch({ lines: [B, line(1, 7)] });
    expect(texts()).toEqual(["B", "2", "A", "1x"]);
    expect(await view.save()).toBeUndefined();
  });

  test("a key that the user typed over still finds its record", async () => {
    const view = await open({ lines: [A, B] }, () => list({ rowKey: (item) => item.sku }));
    await fill("f:lines:0:sku", "B");
    await view.refetch({ lines: [line(2, 20), line(1, 10)] });
    expect(view.form.getValues("lines")).toEqual([line(2, 20), line(1, 10, "B")]);
  });

  test("rows of nested lists are matched by their keys", async () => {
    const groups = (...items) => ({ groups: items.map(([id, ...lines]) => ({ id, lines })) });
    const content = () => (
      <Repeat name="groups" {...keyed}>
        {() => list()}
      </Repeat>
    );
    const view = await open(groups([1, A, B], [2, A]), content, { schema: z.object({ groups: z.array(schema) }) });
    await fill("f:groups:0:lines:1:qty", "99");
    await press("f:groups:1:lines:0:remove");
    await view.refetch(groups([2, A, C], [1, B, A]));
    expect(await view.save()).toEqual(groups([2, C], [1, line(2, 99), A]));
  });

  test("without a key rows go by position, and a removal survives", async () => {
    const view = await open({ lines: [A, B, C] }, () => list({}));
    await press("f:lines:0:remove");
    await fill("f:lines:0:qty", "99");
    await view.refetch({ lines: [A, line(2, 2, "Y"), line(3, 30), D] });
    expect(await view.save()).toEqual({ lines: [line(2, 99, "Y"), line(3, 30), D] });
  });

  test("without a key, a record that has plainly moved keeps its edit", async () => {
    const view = await open({ lines: [A, B] }, () => list({}));
    await fill("f:lines:0:qty", "99");
    await view.refetch({ lines: [C, A, B] });
    expect(await view.save()).toEqual({ lines: [C, line(1, 99), B] });
  });

  test("a list of useFieldArray keeps a removal and takes the other side's change", async () => {
    function Lines({ form }) {
      const { fields, remove } = useFieldArray({ control: form.control, name: "lines", keyName: "key" });
      return (
        <>
          {fields.map(({ key }, index) => (
            <input key={key} {...form.register(`lines.${index}.sku`)} />
          ))}
          <button type="button" id="remove" onClick={() => remove(0)} />
        </>
      );
    }
    const view = await open({ lines: [A, B, C] }, (form) => <Lines form={form} />);
    await press("remove");
    await view.refetch({ lines: [A, B, line(3, 3, "Z")] });
    expect(texts()).toEqual(["B", "Z"]);
    expect(await view.save()).toEqual({ lines: [B, line(3, 3, "Z")] });
  });

  test("a registered input keeps its text as typed, and a clean one takes the new value", async () => {
    const content = (form) => (
      <>
        <input id="n" {...form.register("n", { valueAsNumber: true })} />
        <input {...form.register("note")} />
      </>
    );
    const view = await open({ n: 1, note: "old" }, content, {});
    await fill("n", "2.");
    await view.refetch({ n: 5, note: "new" });
    expect([texts(), await view.save()]).toEqual([["2.", "new"], { n: 2, note: "new" }]);
  });

  test("unticked boxes, a cleared value and an unbound input's text survive", async () => {
    const content = () => (
      <>
        <Checkbox name="on" />
        <CheckboxGroup name="tags" options={["a", "b"]} />
        <Input name="note" />
        <Input id="unbound" />
      </>
    );
    const options = {
      schema: z.looseObject({ on: z.boolean(), tags: z.array(z.string()), note: z.string().optional() }),
    };
    const values = { on: true, tags: ["a", "b"], note: "old", version: 1 };
    const view = await open(values, content, options);
    await press("f:on");
    await run(() => document.querySelector<HTMLElement>("[value=a]")!.click());
    await fill("f:note", "");
    await fill("f:unbound", "mine");
    await view.refetch({ ...values, note: "theirs", version: 2 });
    expect(byId("f:unbound")).toHaveValue("mine");
    expect(await view.save()).toEqual({ on: false, tags: ["b"], version: 2 });
  });

  test("a withheld edit stays out of the draft, and returns with its input", async () => {
    let isShown = true;
    const options = { schema: z.object({ mail: z.email() }) };
    const view = await open({ mail: "a@example.com" }, () => <Input name="mail" rendered={isShown} />, options);
    await fill("f:mail", "nonsense");
    isShown = false;
    await view.update({});
    expect([view.form.getValues("mail"), view.state.isDirty]).toEqual(["a@example.com", false]);
    const values = { mail: "b@example.com" };
    await view.refetch(values);
    expect(await view.save()).toEqual(values);
    isShown = true;
    await view.update(way === "values" ? { values } : {});
    expect([texts(), view.form.getValues("mail")]).toEqual([["nonsense"], "nonsense"]);
  });

  describe("an edited row that the data lacks", () => {
    async function lose() {
      const view = await open({ lines: [A, B] });
      await fill("f:lines:0:qty", "99");
      await view.refetch({ lines: [B] });
      expect([texts(), shown()]).toEqual([["A", "99", "B", "2"], { "f:lines:0:qty": DELETED }]);
      return view;
    }

    test("stops the next submit, and the one after that keeps it", async () => {
      const view = await lose();
      expect([await view.save(), focusedId(), summary()]).toEqual([undefined, "f:lines:0:qty", [DELETED]]);
      expect([await view.save(), summary()]).toEqual([{ lines: [line(1, 99), B] }, []]);
    });

    test("can be removed", async () => {
      const view = await lose();
      await press("f:lines:0:remove");
      expect(await view.save()).toEqual({ lines: [B] });
    });

    test("is never confirmed by an autosave", async () => {
      const view = await lose();
      const autosave = vi.fn();
      for (let times = 0; times < 3; times++) await run(() => view.form.handleSubmit(autosave)());
      expect(autosave).not.toHaveBeenCalled();
    });

    test("is not confirmed by a double click, or by a key that is held down", async () => {
      const view = await lose();
      await user.dblClick(byId("f:save"));
      await settle();
      byId("f:lines:0:qty").focus();
      fireEvent.keyDown(byId("f:lines:0:qty"), { key: "Enter", repeat: true });
      await run(() => byId("f:save").click());
      expect(view.onSubmit).not.toHaveBeenCalled();
    });

    test("is not confirmed by an autosave that a click sets off", async () => {
      const view = await lose();
      const autosave = vi.fn();
      await view.save();
      const { unsubscribe } = view.form.watch(() => void view.form.handleSubmit(autosave)());
      await press("f:lines:1:remove");
      await press("f:add");
      unsubscribe();
      expect(autosave).not.toHaveBeenCalled();
    });

    test("is in order again when later data has it", async () => {
      const view = await lose();
      await view.refetch({ lines: [A, B] });
      expect([summary(), await view.save()]).toEqual([[], { lines: [line(1, 99), B] }]);
    });
  });

  describe("around a save", () => {
    test("the answer replaces what was sent, but not what was typed since", async () => {
      const view = await open({ lines: [A, B] });
      await fill("f:lines:0:sku", "x");
      await fill("f:lines:1:qty", "9");
      const end = await startSave(view);
      await fill("f:lines:1:qty", "2");
      await view.refetch({ lines: [line(1, 1, "X"), line(2, 9)] });
      await end();
      expect(await view.save()).toEqual({ lines: [line(1, 1, "X"), B] });
    });

    test.each([undefined, -1])("a new row with the key %s takes its id, and keeps the focus", async (id) => {
      const view = await open({ lines: [A] }, () => list({ ...keyed, idBy: "key" }, { id, sku: "", qty: 1 }));
      await press("f:add");
      const input = document.activeElement as HTMLInputElement;
      await fill(input.id, "nut ");
      const end = await startSave(view);
      await fill(input.id, "nuts");
      await view.refetch({ lines: [D, line(50, 1, "NUT"), A] });
      await end();
      expect([document.activeElement, input.id]).toEqual([input, "f:lines:50:sku"]);
      expect(await view.save()).toEqual({ lines: [D, line(50, 1, "nuts"), A] });
    });

    test("data that comes after the save gives a new row its id too", async () => {
      const view = await open({ lines: [A] });
      await press("f:add");
      await view.save();
      await view.refetch({ lines: [A, line(50, 1, "new")] });
      expect([view.state.isDirty, await view.save()]).toEqual([false, { lines: [A, line(50, 1, "new")] }]);
    });

    test("another user's new row is not taken for the one that was sent", async () => {
      const view = await open({ lines: [A] });
      await press("f:add");
      const end = await startSave(view);
      await fill("f:lines:1:qty", "7");
      await view.refetch({ lines: [A, D] });
      await view.refetch({ lines: [A, D, line(50, 1, "new")] });
      await end();
      expect(await view.save()).toEqual({ lines: [A, D, line(50, 7, "new")] });
    });

    test("a new row comes back if the save fails, although the data had another new row", async () => {
      const view = await open({ lines: [A] });
      await press("f:add");
      await fill("f:lines:1:sku", "mine");
      const end = await startSave(view);
      await view.refetch({ lines: [A, D] });
      await end({ errors: { "": "Conflict" } });
      expect(view.form.getValues("lines")).toEqual([A, D, { sku: "mine", qty: 1 }]);
    });

    test("data from before the save does not bring back a row that it removed", async () => {
      const view = await open({ lines: [A, B] });
      await press("f:lines:0:remove");
      const end = await startSave(view);
      await view.refetch({ lines: [A, line(2, 20)] });
      await end();
      expect(await view.save()).toEqual({ lines: [line(2, 20)] });
    });

    test("a new row that cannot be recognised is not saved twice in silence", async () => {
      const view = await open({ lines: [A] });
      await press("f:add");
      await view.save();
      await view.refetch({ lines: [A, line(50, 1, "0815")] });
      expect(await view.save()).toBeUndefined();
      expect(summary()).toEqual([expect.stringContaining("may have been saved already")]);
    });

    test("edits that were sent come back if the save fails", async () => {
      const view = await open({ lines: [A, B, C] });
      await fill("f:lines:0:qty", "99");
      await press("f:lines:1:remove");
      const end = await startSave(view);
      await view.refetch({ lines: [line(1, 5, "Z"), B, line(3, 30)] });
      await end({ errors: { "": "Conflict" } });
      expect(view.form.getValues("lines")).toEqual([line(1, 99, "Z"), line(3, 30)]);
      expect([view.state.isDirty, summary()]).toEqual([true, ["Conflict"]]);
    });

    test("a sent row that was deleted elsewhere comes back with its message if the save fails", async () => {
      const view = await open({ lines: [A, B] });
      await fill("f:lines:0:qty", "99");
      const end = await startSave(view);
      await view.refetch({ lines: [B] });
      await view.refetch({ lines: [B, C] });
      await end({ errors: { "": "Conflict" } });
      expect(view.form.getValues("lines")).toEqual([line(1, 99), B, C]);
      expect(summary()).toContainEqual(expect.stringContaining(DELETED));
    });

    test.each(["before", "after"])("edits survive an optimistic update rolled back %s the failure", async (when) => {
      const view = await open({ lines: [A, B, C] });
      await fill("f:lines:0:qty", "99");
      await press("f:lines:1:remove");
      await press("f:add");
      const edited = view.form.getValues();
      const end = await startSave(view);
      await view.refetch(structuredClone(edited));
      if (when === "before") await view.refetch({ lines: [A, B, C] });
      await end({ errors: { "": "Offline" } });
      if (when === "after") await view.refetch({ lines: [A, B, C] });
      expect([view.state.isDirty, await view.save()]).toEqual([true, edited]);
    });

    test("a trimmed answer leaves the space that the user has just typed", async () => {
      const view = await open({ lines: [A] });
      const answer = deferred();
      await fill("f:lines:0:sku", "red ");
      await run(() => void view.form.handleSubmit(() => answer.promise)());
      await view.refetch({ lines: [line(1, 1, "red")] });
      await run(() => answer.resolve());
      expect(view.state.isDirty).toBe(false);
      await keys("nut");
      expect(await view.save()).toEqual({ lines: [line(1, 1, "red nut")] });
    });

    test("a new row that the server added to an old one is not sent again in silence", async () => {
      const view = await open({ lines: [A] }, () => list(keyed, { sku: "A", qty: 2 }));
      await press("f:add");
      const end = await startSave(view);
      await view.refetch({ lines: [line(1, 3)] });
      await end();
      expect(await view.save()).toBeUndefined();
      expect(summary()).toEqual([expect.stringContaining("may have been saved already")]);
    });

    test("a refetch during an async check does not drop the submit", async () => {
      const check = deferred<undefined>();
      const view = await open({ a: "", b: "" }, () => <Input name="a" validate={() => check.promise} />, {});
      await fill("f:a", "mine");
      await press("f:save");
      await view.refetch({ a: "", b: "theirs" });
      await run(() => check.resolve(undefined));
      expect(view.onSubmit.mock.calls.map(([values]) => values)).toEqual([{ a: "mine", b: "theirs" }]);
    });
  });
});

test("`values` that was fetched before a save does not undo it", async () => {
  const view = await mount({ values: { a: "old", b: "" }, resetOptions }, () => <Input name="a" />);
  await fill("f:a", "new");
  await view.save();
  await view.update({ values: { a: "old", b: "stale" } });
  expect(view.form.getValues()).toEqual({ a: "new", b: "stale" });
  await view.update({ values: { a: "later", b: "stale" } });
  expect(texts()).toEqual(["later"]);
});

test("an autosave that waited for a save sends the id that this gave a new row through `values`", async () => {
  const answer = deferred();
  const send = vi.fn();
  function Page() {
    const [values, setValues] = useState({ lines: [] });
    const form = useCompositeForm({ schema, values, resetOptions });
    const save = () => answer.promise.then(() => setValues({ lines: [line(50, 1, "new")] }));
    return (
      <Form id="f" form={form} onSubmit={save} onChange={() => void form.handleSubmit(send)()}>
        {list()}
        <Command id="save" />
      </Form>
    );
  }
  render(<Page />);
  await press("f:add");
  await press("f:save");
  await fill("f:lines:0:qty", "7");
  await run(() => answer.resolve());
  expect(send.mock.calls.map(([{ lines }]) => lines)).toEqual([[line(50, 7, "new")]]);
});

test("a reset in the action is the answer, even where that refuses a change", async () => {
  const view = await mount({ defaultValues: { on: false } }, () => <Checkbox name="on" />);
  view.onSubmit.mockImplementation(async () => view.form.reset({ on: false }, resetOptions));
  await press("f:on");
  await view.save();
  expect(byId("f:on")).not.toBeChecked();
});

test("a command that only reloads keeps the edits", async () => {
  const view = await mount({ defaultValues: { a: "", b: "" } }, (form) => (
    <>
      <Input name="a" />
      <Command id="reload" action={async () => form.reset({ a: "theirs", b: "theirs" }, resetOptions)} />
    </>
  ));
  await fill("f:a", "mine");
  await press("f:reload");
  expect(view.form.getValues()).toEqual({ a: "mine", b: "theirs" });
});

test("a plain reset in the action keeps a new row's element, whatever the server made of it", async () => {
  const view = await mount({ schema, defaultValues: { lines: [A] } }, () => list());
  view.onSubmit.mockImplementation(() => view.form.reset({ lines: [A, line(50, 3, "0815")] }));
  await press("f:add");
  const input = byId("f:lines:1:sku");
  await view.save();
  expect(byId("f:lines:1:sku")).toBe(input);
});

test("async default values are merged with what was typed while they loaded", async () => {
  const loading = deferred<object>();
  const view = await mount({ defaultValues: () => loading.promise, resetOptions }, () => <Input name="a" />);
  await fill("f:a", "mine");
  await run(() => loading.resolve({ a: "theirs", b: "theirs" }));
  expect([view.form.getValues(), view.state.dirtyFields]).toEqual([{ a: "mine", b: "theirs" }, { a: true }]);
});

test("a reset button discards the edits that `resetOptions` keeps through a refetch", async () => {
  await mount({ values: { a: "old" }, resetOptions }, () => (
    <>
      <Input name="a" />
      <button type="reset" id="reset" />
    </>
  ));
  await fill("f:a", "new");
  await press("reset");
  expect(texts()).toEqual(["old"]);
});
