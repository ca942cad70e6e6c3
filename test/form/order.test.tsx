import { Command, defineComposite, Input, Message, Region, Repeat } from "facetry";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { Field, mountForm, takeErrors } from "../support/form.tsx";
import { deferred, fill, focusedId, press, run, shown, summary, texts } from "../support/page.ts";

const Box = defineComposite({ name: "Box", render: (_props: object, cc) => cc.children });

describe("containers", () => {
  function mountLayers(failing?: string) {
    const calls: string[] = [];
    const passes = (layer: string) => () => (calls.push(layer), layer !== failing);
    const validator = (layer: string) => () => (passes(layer)() ? undefined : layer);
    const Line = z.object({ count: z.int().refine(passes("input"), "input") }).refine(passes("row"), "row");
    const Order = z.object({ lines: z.array(Line).refine(passes("list"), "list") });
    const form = mountForm(
      {
        schema: z.object({ order: Order }),
        defaultValues: { order: { lines: [{ count: 1 }] } },
        validate: validator("form"),
      },
      <Box name="order" validate={validator("composite")}>
        <Repeat name="lines">{() => <Input name="count" />}</Repeat>
      </Box>,
    );
    return { form, calls };
  }
  const layers = ["input", "row", "list", "composite", "form"];

  test("are checked from the inside out, once each", async () => {
    const { form, calls } = mountLayers();
    expect(await form.save()).toBeDefined();
    expect(calls).toEqual(layers);
  });

  test.each(layers)("around a failed %s are not called", async (layer) => {
    const { form, calls } = mountLayers(layer);
    expect(await form.save()).toBeUndefined();
    expect(calls).toEqual(layers.slice(0, layers.indexOf(layer) + 1));
    expect(summary()).toEqual([layer]);
  });

  const Range = z.object({ from: z.int(), to: z.int(), note: z.string() });
  const range = (props = {}, fromProps = {}) => (
    <>
      <Box name="range" {...props}>
        <Field name="from" {...fromProps} />
        <Field name="to" />
      </Box>
      <Message for="range" />
    </>
  );
  const ordered = Range.refine(({ from, to }) => from < to, "Out of order");
  const withRange = (schema: z.ZodType) => ({
    schema: z.object({ range: schema }),
    defaultValues: { range: { from: 9, to: 1 } },
  });

  test("see converted candidates", async () => {
    const validate = vi.fn();
    const form = mountForm(withRange(Range), range({ validate }));
    await fill("f:range:to", "010");
    await form.save();
    expect(validate.mock.lastCall![0]).toEqual({ from: 9, to: 10 });
  });

  test("are held back neither by a failed sibling nor by a missing field without an input", async () => {
    const form = mountForm(
      withRange(ordered),
      <>
        <Field id="other" required requiredMessage="Needed" />
        {range()}
      </>,
    );
    await form.save();
    expect(shown()).toEqual({ "f:other": "Needed", "f:range": "Out of order" });
  });

  test("are held back by a descendant's own validator, an async one too", async () => {
    const form = mountForm(withRange(ordered), range({}, { validate: async () => "No" }));
    await form.save();
    expect(shown()).toEqual({ "f:range:from": "No" });
  });

  test("are held back by an unbound descendant", async () => {
    const validate = vi.fn();
    await mountForm({}, <Box id="box" validate={validate} children={<Field id="x" required />} />).save();
    expect(Object.keys(shown())).toEqual(["f:box:x"]);
    expect(validate).not.toHaveBeenCalled();
  });

  test('run regardless with constraints="always"', async () => {
    const form = mountForm(
      {
        schema: z.object({ tags: z.array(z.string().min(2, "Too short")).min(2, "Too few") }),
        defaultValues: { tags: ["a"] },
        constraints: "always",
        validate: () => "Form says no",
      },
      <Repeat name="tags" constraints="always" validate={() => "List says no"}>
        {() => <Input id="tag" name="." />}
      </Repeat>,
    );
    await form.save();
    expect(summary().sort()).toEqual(["Form says no", "List says no", "Too few", "Too short"]);
  });

  test("own a path's checks when outermost on it", async () => {
    const form = mountForm(
      withRange(ordered),
      <Box name="range" id="outer">
        <Box name="." id="inner" children={<Input name="from" />} />
      </Box>,
    );
    await form.save();
    expect(form.find("outer").messages).toEqual([{ severity: "error", text: "Out of order" }]);
    expect(form.find("outer:inner").messages).toEqual([]);
  });

  test("own the checks of an unbound path when nearest around its inputs", async () => {
    const form = mountForm(
      withRange(ordered),
      <Box id="outer">
        <Box id="inner">
          <Input name="range.from" />
          <Input name="range.to" />
        </Box>
      </Box>,
    );
    await form.save();
    expect(form.find("outer:inner").messages).toEqual([{ severity: "error", text: "Out of order" }]);
    expect(summary()).toEqual(["Out of order"]);
  });

  test("send an issue with a path to the input bound there, and take it back when another input mends it", async () => {
    const schema = Range.refine(({ from, to }) => from < to, { path: ["to"], error: "Too early" });
    const form = mountForm(withRange(schema), range());
    await form.save();
    expect([shown(), focusedId()]).toEqual([{ "f:range:to": "Too early" }, "f:range:to"]);
    await fill("f:range:from", "0");
    expect(shown()).toEqual({});
  });

  test("keep an issue whose path has no input", async () => {
    const form = mountForm(withRange(Range.refine(() => false, { path: ["note"], error: "Explain" })), range());
    expect(await form.save()).toBeUndefined();
    expect(summary()).toEqual(["Explain"]);
  });

  test("that throw block the submit and are reported", async () => {
    const form = mountForm(withRange(Range), range({ validate: () => Promise.reject(new Error("Offline")) }));
    expect(await form.save()).toBeUndefined();
    expect(shown()).toEqual({ "f:range": expect.stringContaining("could not be checked") });
    expect(takeErrors().join()).toContain("Offline");
  });
});

describe("immediate inputs", () => {
  test("go first, and when one fails nothing else is validated", async () => {
    const validate = vi.fn(() => "Later");
    const form = mountForm(
      { defaultValues: { a: "x", b: "" } },
      <>
        <Field name="a" validate={validate} />
        <Field name="b" immediate required requiredMessage="First" />
      </>,
    );
    await form.save();
    expect([shown(), focusedId()]).toEqual([{ "f:b": "First" }, "f:b"]);
    expect(validate).not.toHaveBeenCalled();
    await fill("f:b", "y");
    await form.save();
    expect(shown()).toEqual({ "f:a": "Later" });
  });
});

describe("onValueChange", () => {
  test("fires on submit for valid, changed inputs, the immediate first, even if others failed", async () => {
    const changes: unknown[] = [];
    const input = (name: string, props = {}) => (
      <Input
        name={name}
        onValueChange={(change) => changes.push([name, change.oldValue, change.newValue])}
        {...props}
      />
    );
    const form = mountForm(
      { defaultValues: { a: "1", same: "1", bad: "1", early: "1" } },
      <>
        {input("a")}
        {input("same")}
        {input("bad", { validate: () => "No" })}
        {input("early", { immediate: true })}
      </>,
    );
    for (const name of ["a", "bad", "early"]) await fill(`f:${name}`, "2");
    expect(changes).toEqual([]);
    await form.save();
    expect(changes).toEqual([
      ["early", "1", "2"],
      ["a", "1", "2"],
    ]);
  });

  test("does not fire again for a committed value", async () => {
    const onValueChange = vi.fn();
    const form = mountForm({ defaultValues: { a: "1" } }, <Input name="a" onValueChange={onValueChange} />);
    await fill("f:a", "2");
    await form.save();
    await form.save();
    expect(onValueChange).toHaveBeenCalledOnce();
  });
});

describe("a failed submit", () => {
  test("commits nothing and calls onInvalid; an immediate command then gets the committed values", async () => {
    const action = vi.fn();
    const form = mountForm(
      { defaultValues: { a: "old", b: "old" } },
      <>
        <Input name="a" />
        <Input name="b" required />
        <Command id="cancel" immediate action={action} children="Cancel" />
      </>,
    );
    await fill("f:a", "new");
    await fill("f:b", "");
    await form.save();
    await press("f:cancel");
    expect(form.onInvalid).toHaveBeenCalledOnce();
    expect(action.mock.lastCall![0]).toEqual({ a: "old", b: "old" });
    expect(texts()).toEqual(["new", ""]);
  });

  test("focuses the first invalid input in the document, not the first mounted or the first to fail", async () => {
    const verdict = deferred<string>();
    const view = (rendered: boolean) => (
      <>
        <Region rendered={rendered} children={<Input name="a" validate={() => verdict.promise} />} />
        <Input name="b" required />
      </>
    );
    const form = mountForm({ defaultValues: { b: "", a: "x" } }, view(false));
    await form.update(view(true));
    await form.save();
    await run(() => verdict.resolve("No"));
    expect(focusedId()).toBe("f:a");
  });
});
