import { Input, Message, Repeat } from "facetry";
import { useWatch } from "react-hook-form";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { Field, mountForm } from "../support/form.tsx";
import { byId, deferred, fill, keys, messageOf, run, shown } from "../support/page.ts";

const schema = z.object({ a: z.string().min(3, "Too short"), b: z.string().min(3, "Too short") });
const defaultValues = { a: "", b: "" };
const fields = (a = {}, b = {}) => (
  <>
    <Field name="a" {...a} />
    <Field name="b" {...b} />
  </>
);

test.each([
  [undefined, [undefined, undefined]],
  ["onSubmit", [undefined, undefined]],
  ["onBlur", [undefined, "Too short"]],
  ["onChange", ["Too short", "Too short"]],
] as const)("mode %s decides when the first message comes", async (mode, expected) => {
  mountForm({ schema, defaultValues, mode }, fields());
  await fill("f:a", "x");
  const afterChange = messageOf("f:a");
  await keys("{Tab}");
  expect([afterChange, messageOf("f:a")]).toEqual(expected);
  expect(messageOf("f:b")).toBeUndefined();
});

test.each(["onSubmit", "onBlur"] as const)("after a submit in mode %s, each change rechecks", async (mode) => {
  const form = mountForm({ schema, defaultValues, mode }, fields());
  await form.save();
  await fill("f:a", "abc");
  expect(Object.keys(shown())).toEqual(["f:b"]);
  await keys("{Backspace}");
  expect(messageOf("f:a")).toBe("Too short");
});

test("the draft is converted and live as the user types, and the text stays as typed", async () => {
  const Draft = () => <output id="draft">{JSON.stringify(useWatch({ name: "n" }))}</output>;
  mountForm(
    { schema: z.object({ n: z.number() }), defaultValues: { n: 1 } },
    <>
      <Input name="n" />
      <Draft />
    </>,
  );
  await fill("f:n", "2");
  await keys(".50");
  expect(byId("draft").textContent).toBe("2.5");
  expect(byId("f:n")).toHaveValue("2.50");
});

test("typing in one input calls neither the validator nor the refinement of another", async () => {
  const [validate, refine] = [vi.fn(async () => undefined), vi.fn(async () => true)];
  const form = mountForm(
    {
      schema: schema.extend({ b: z.string().refine(refine) }).refine(() => true),
      defaultValues: { a: "", b: "taken" },
    },
    fields({}, { validate }),
  );
  await form.save();
  await fill("f:a", "abc");
  await keys("def");
  expect(shown()).toEqual({});
  expect([validate.mock.calls.length, refine.mock.calls.length]).toEqual([1, 1]);
});

test("a change rechecks the constraints above it and no others", async () => {
  const [left, right] = [vi.fn((tags) => (tags[0] === "bad" ? "Refused" : undefined)), vi.fn()];
  const list = (name: string, validate) => (
    <>
      <Repeat name={name} validate={validate} children={() => <Input id="tag" name="." />} />
      <Message for={name} />
    </>
  );
  mountForm(
    { defaultValues: { left: ["a"], right: ["b"] }, mode: "onChange" },
    <>
      {list("left", left)}
      {list("right", right)}
    </>,
  );
  await fill("f:left:0:tag", "bad");
  expect(shown()).toEqual({ "f:left": "Refused" });
  expect(right).not.toHaveBeenCalled();
});

test("a constraint's message gives way when a child fails again", async () => {
  const form = mountForm(
    { schema: schema.refine(() => false, "Never"), defaultValues: { a: "abc", b: "abc" } },
    <>
      {fields()}
      <Message for="f" />
    </>,
  );
  await form.save();
  expect(shown()).toEqual({ f: "Never" });
  await fill("f:a", "x");
  expect(shown()).toEqual({ "f:a": "Too short" });
});

test("before a submit, a change does not run a constraint over a sibling that would fail", async () => {
  const refine = vi.fn(() => true);
  mountForm({ schema: schema.refine(refine), defaultValues, mode: "onChange" }, fields());
  await fill("f:a", "abc");
  expect(shown()).toEqual({});
  expect(refine).not.toHaveBeenCalled();
});

describe("slow checks", () => {
  function mountSlow(mode?: "onChange") {
    const checks = new Map<string, ReturnType<typeof deferred<string | undefined>> & { signal: AbortSignal }>();
    const validate = (value: string, { signal }) => {
      const check = { ...deferred<string | undefined>(), signal };
      checks.set(value, check);
      return check.promise;
    };
    const form = mountForm({ defaultValues, mode }, <Field name="a" validate={validate} />);
    return { form, checks, answer: (value: string, text?: string) => run(() => checks.get(value)?.resolve(text)) };
  }

  test.each([
    ["Taken", undefined],
    [undefined, "Taken"],
  ])("an old verdict (%s) that ends after the new one (%s) is ignored, and aborted", async (old, latest) => {
    const { checks, answer } = mountSlow("onChange");
    await fill("f:a", "old");
    await fill("f:a", "new");
    expect([checks.get("old")!.signal.aborted, checks.get("new")!.signal.aborted]).toEqual([true, false]);
    await answer("new", latest);
    await answer("old", old);
    expect(messageOf("f:a")).toBe(latest);
  });

  test("an aborted check that rejects is not reported", async () => {
    const { checks, answer } = mountSlow("onChange");
    await fill("f:a", "old");
    await fill("f:a", "new");
    await run(() => checks.get("old")!.reject(new DOMException("Aborted", "AbortError")));
    await answer("new");
    expect(shown()).toEqual({});
  });

  test("text typed during a submit's check is neither lost nor let through unchecked", async () => {
    const { form, answer } = mountSlow();
    await fill("f:a", "good");
    await form.save();
    await fill("f:a", "bad");
    await answer("good");
    await answer("bad", "Taken");
    expect(form.onSubmit.mock.calls.map(([{ a }]) => a)).not.toContain("bad");
    expect(byId("f:a")).toHaveValue("bad");
    expect(byId("f")).not.toHaveAttribute("aria-busy", "true");
  });
});
