// No invalid edit gets through, however its input leaves.
import { Input } from "facetry";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { Field, mountForm } from "../support/form.tsx";
import { deferred, fill, run, settle, texts } from "../support/page.ts";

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
