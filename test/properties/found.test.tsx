// The smallest cases of faults that random sequences have found.
import { Constraint, Input, NamingContainer, Repeat, ViewRoot } from "facetry";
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

test("an appended row whose value is undefined reaches the action", async () => {
  const form = mountForm({ defaultValues: { sizes: [1] } }, <Repeat name="sizes">{() => <Input name="." />}</Repeat>);
  await run(() => form.rows("sizes").append(undefined));
  expect(await form.save()).toEqual({ sizes: [1, undefined] });
});

test("a constraint is skipped when its missing input has the id of the container around it", async () => {
  const form = mountForm(
    { defaultValues: { email: { again: "x" } } },
    <NamingContainer name="email">
      <Input name="again" />
      <Constraint for="email again" validate={() => "Refused"} />
    </NamingContainer>,
  );
  expect(await form.save()).toEqual({ email: { again: "x" } });
});

test("a run survives an input that appears while its object is being checked for another container", async () => {
  const verdict = deferred<boolean>();
  const schema = z.object({ d: z.object({ a: z.string(), b: z.string() }).refine(() => verdict.promise) });
  const content = (isShown) => (
    <>
      <Input name="d.a" rendered={isShown} />
      <NamingContainer id="outer">
        <NamingContainer id="inner">
          <Input name="d.b" />
        </NamingContainer>
      </NamingContainer>
    </>
  );
  const form = mountForm({ schema, defaultValues: { d: { a: "a", b: "b" } } }, content(false));
  await form.save();
  await form.update(content(true));
  await run(() => verdict.resolve(true));
  expect(form.onInvalid).not.toHaveBeenCalled();
  expect(form.onSubmit).toHaveBeenCalledOnce();
});

test.each(["]", "."])("an action's error at the path %s, which has no input, is shown once", async (path) => {
  const onSubmit = () => ({ errors: { [path]: "Refused", a: "Taken" } });
  const form = mountForm({ defaultValues: { a: "a" }, onSubmit }, <Input name="a" />);
  await form.save();
  expect(summary().sort()).toEqual(["Refused", "Taken"]);
});

test("a container that inherits an object's check from an input that left runs it before the form's", async () => {
  const schema = z.object({ d: z.object({ a: z.string().min(1), b: z.string() }).refine(() => false, "Refused") });
  const validate = vi.fn();
  const content = (isShown) => (
    <>
      <Input name="d.a" rendered={isShown} />
      <NamingContainer id="inner">
        <Input name="d.b" />
      </NamingContainer>
    </>
  );
  const form = mountForm({ schema, validate, defaultValues: { d: { a: "", b: "b" } } }, content(true));
  await form.save();
  await form.update(content(false));
  expect(summary()).toEqual(["Refused"]);
  expect(validate).not.toHaveBeenCalled();
});

test("a run clears a server's error at once, although it has to wait for an input that is leaving", async () => {
  const verdict = deferred<undefined>();
  const validate = (value) => (value === "new" ? verdict.promise : undefined);
  const content = (isShown) => (
    <>
      <Field name="a" />
      <Input name="b" validate={validate} rendered={isShown} />
    </>
  );
  const form = mountForm({ defaultValues: { a: "a", b: "old" } }, content(true));
  form.onSubmit.mockReturnValueOnce({ errors: { a: "Taken" } });
  await form.save();
  await fill("f:b", "new");
  await form.update(content(false));
  expect(shown()).toEqual({ "f:a": "Taken" });
  await form.save();
  expect(shown()).toEqual({});
  await run(() => verdict.resolve(undefined));
  expect(form.onSubmit.mock.lastCall[0]).toEqual({ a: "a", b: "new" });
});

const tags = <Repeat name="tags">{() => <Field name="." />}</Repeat>;

test("a server's error stays at a row of primitives that was reset while the action ran", async () => {
  const answer = deferred<unknown>();
  const form = mountForm({ defaultValues: { tags: ["a"] }, onSubmit: () => answer.promise }, tags);
  await form.save();
  await fill("f:tags:0:_", "b");
  await run(() => form.find("tags:0:_").reset());
  await run(() => answer.resolve({ errors: { "tags.0": "Taken" } }));
  expect(shown()).toEqual({ "f:tags:0:_": "Taken" });
});

test("a row of primitives that was reset gets no message from a change elsewhere", async () => {
  const schema = z.object({ tags: z.array(z.string().min(2, "Short")) });
  const form = mountForm({ schema, defaultValues: { tags: [""] } }, tags);
  await form.save();
  await fill("f:tags:0:_", "b");
  await run(() => form.find("tags:0:_").reset());
  await run(() => form.rows("tags").append("cc"));
  expect(shown()).toEqual({});
});

test.each([
  ["returns", () => ({ errors: { "tags.0": "Wrong" } })],
  ["adds", ({ addMessage }) => addMessage({ text: "Wrong", severity: "error", for: "tags:0:_" })],
])("an action that changes a value keeps the error that it then %s for it", async (_, refuse) => {
  const onSubmit = (_, submission) => {
    submission.find("tags").rows.update(0, "");
    return refuse(submission);
  };
  const form = mountForm({ defaultValues: { tags: ["secret"] }, onSubmit }, tags);
  await form.save();
  expect(shown()).toEqual({ "f:tags:0:_": "Wrong" });
  await fill("f:tags:0:_", "next");
  expect(shown()).toEqual({});
});

test("a list's constraint waits for the Constraint in a row that has just been added", async () => {
  const validate = vi.fn();
  const form = mountForm(
    { defaultValues: { spans: [] } },
    <Repeat name="spans" validate={validate}>
      {() => (
        <>
          <Input name="from" />
          <Input name="to" />
          <Constraint for="from to" validate={() => "Refused"} />
        </>
      )}
    </Repeat>,
  );
  await form.save();
  validate.mockClear();
  await run(() => form.rows("spans").append({ from: "b", to: "a" }));
  expect(validate).not.toHaveBeenCalled();
});
