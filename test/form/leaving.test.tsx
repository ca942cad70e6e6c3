// No invalid edit gets through, however its input leaves.
import { render } from "@testing-library/react";
import { Command, Form, Input } from "facetry";
import { Activity } from "react";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { Field, mountForm } from "../support/form.tsx";
import { deferred, fill, press, run, settle, texts } from "../support/page.ts";
import { isReact18 } from "../support/peers.ts";

const field = (props = {}) => <Field name="age" {...props} />;
const schema = z.object({ age: z.int().min(18) });

test("an invalid edit that leaves with its union branch is still withheld when the branch returns", async () => {
  const Contact = z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("mail"), address: z.email() }),
    z.object({ kind: z.literal("none") }),
  ]);
  const view = (rendered: boolean) => (
    <>
      <Input name="kind" />
      <Input name="address" rendered={rendered} />
    </>
  );
  const form = mountForm({ schema: Contact, defaultValues: { kind: "mail", address: "a@example.com" } }, view(true));
  await fill("f:address", "nope");
  await fill("f:kind", "none");
  await form.update(view(false));
  await fill("f:kind", "mail");
  expect(await form.save()).toEqual({ kind: "mail", address: "a@example.com" });
});

test("an invalid edit is withheld when its input is given another name", async () => {
  const form = mountForm(
    { schema: schema.extend({ other: z.int() }), defaultValues: { age: 20, other: 1 } },
    field({ id: "x" }),
  );
  await fill("f:x", "7");
  await form.update(field({ id: "x", name: "other" }));
  expect(await form.save()).toEqual({ age: 20, other: 1 });
});

test("an input that leaves is checked by the validator it had, not by its successor's", async () => {
  const form = mountForm({ defaultValues: { a: "ok", b: "ok" } }, <Input id="x" name="a" validate={() => "No"} />);
  await fill("f:x", "bad");
  await form.update(<Input id="x" name="b" />);
  expect(await form.save()).toEqual({ a: "ok", b: "ok" });
});

test("a withheld edit stays withheld when a read-only input shows its path", async () => {
  const form = mountForm({ schema, defaultValues: { age: 20 } }, field());
  await fill("f:age", "7");
  await form.update(field({ id: "review", readOnly: true }));
  expect(await form.save()).toEqual({ age: 20 });
});

test("an unreadable edit is not passed over when another input takes its path", async () => {
  const form = mountForm({ schema, defaultValues: { age: 20 } }, field());
  await fill("f:age", "30");
  await fill("f:age", "30x");
  await form.update(field({ id: "other" }));
  const [text] = texts();
  expect(await form.save()).toEqual(text === "30x" ? undefined : { age: Number(text) });
});

test("a withheld edit in an object that was absent leaves it absent", async () => {
  const form = mountForm(
    { schema: z.object({ child: schema.optional() }), defaultValues: {} },
    field({ id: "age", name: "child.age" }),
  );
  await fill("f:age", "7");
  await form.update(null);
  expect(await form.save()).toEqual({});
});

test("a form that is unmounted during its checks aborts them and runs no action", async () => {
  const verdict = deferred<undefined>();
  const validate = vi.fn((_value, { signal }) => signal && verdict.promise);
  const form = mountForm({ defaultValues: { a: "x" } }, <Input name="a" validate={validate} />);
  await form.save();
  form.unmount();
  await settle();
  expect(validate.mock.lastCall![1].signal.aborted).toBe(true);
  await run(() => verdict.resolve(undefined));
  expect(form.onSubmit).not.toHaveBeenCalled();
});

test("an invalid edit is withheld when the last of two inputs on its value leaves", async () => {
  const again = <Field key="again" id="again" name="age" />;
  const form = mountForm({ schema, defaultValues: { age: 30 } }, [<Field key="age" name="age" />, again]);
  await fill("f:age", "7");
  await form.update([again]);
  await form.update(null);
  expect(await form.save()).toEqual({ age: 30 });
  expect(form.submission().withheld).toEqual(["age"]);
});

test("an invalid edit is withheld in a fieldset that an earlier submit found disabled", async () => {
  const form = mountForm({ schema, defaultValues: { age: 30 } }, <fieldset disabled>{field()}</fieldset>);
  await form.save();
  await form.update(<fieldset>{field()}</fieldset>);
  await fill("f:age", "7");
  await form.update(null);
  expect(await form.save()).toEqual({ age: 30 });
});

test.skipIf(isReact18).each([
  ["7", 30],
  ["40", 40],
])("the edit %s gets its last check if its input leaves while the whole form is hidden", async (text, age) => {
  const onSubmit = vi.fn();
  const view = (mode: "visible" | "hidden", rendered: boolean) => (
    <Activity mode={mode}>
      <Form id="f" schema={schema} defaultValues={{ age: 30 }} onSubmit={onSubmit}>
        {field({ rendered })}
        <Command id="save" />
      </Form>
    </Activity>
  );
  const { rerender } = render(view("visible", true));
  await fill("f:age", text);
  await run(() => rerender(view("hidden", true)));
  await run(() => rerender(view("visible", false)));
  await press("f:save");
  expect(onSubmit.mock.lastCall![0]).toEqual({ age });
});
