// The smallest cases of faults that random sequences have found.
import { Input, ViewRoot } from "facetry";
import { expect, test, vi } from "vitest";
import * as z from "zod";
import { Field, misuse, mountForm } from "../support/form.tsx";
import { deferred, fill, run, shown, summary } from "../support/page.ts";

test("the next submit clears a server's error at an input that was once hidden", async () => {
  const form = mountForm({ defaultValues: { a: "x" } }, <Field name="a" rendered={false} />);
  await form.update(<Field name="a" />);
  form.onSubmit.mockReturnValueOnce({ errors: { a: "Taken" } });
  await form.save();
  expect(shown()).toEqual({ "f:a": "Taken" });
  await form.save();
  expect(shown()).toEqual({});
});

test.each(["01234", "1e3", "-1", "99999999999"])(
  "text typed at the key %s of a missing object is kept",
  async (key) => {
    const form = mountForm({ defaultValues: {} }, <Input id="code" name={`codes.${key}`} />);
    await fill("f:code", "typed");
    expect(await form.save()).toEqual({ codes: { [key]: "typed" } });
  },
);

test("an issue whose path holds a symbol is shown", async () => {
  const validate = z.any().refine(() => false, { path: [Symbol("key")], message: "Refused" });
  const form = mountForm({ defaultValues: {}, validate }, null);
  expect(await form.save()).toBeUndefined();
  expect(summary()).toEqual(["Refused"]);
});

test('a separator is refused if it would join "a_" and "b" as it joins "a" and "_b"', async () => {
  expect(await misuse(<ViewRoot separator="__" />)).toContain("separator");
});

test("a hidden input is not checked when the conversion of an edit that was discarded ends", async () => {
  const conversion = deferred<string>();
  const validate = vi.fn();
  const props = { name: "a", validate, converter: { parse: () => conversion.promise, format: String } };
  const form = mountForm({ defaultValues: { a: "old" } }, <Input {...props} />);
  await fill("f:a", "new");
  await form.update(<Input {...props} rendered={false} />);
  await run(() => form.find("@form").reset());
  await run(() => conversion.resolve("new"));
  expect(validate).not.toHaveBeenCalled();
});
