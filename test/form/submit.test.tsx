import { Command, Form, Input, Message, Repeat } from "facetry";
import { createPortal } from "react-dom";
import { useFormContext } from "react-hook-form";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { Field, mountForm, takeErrors } from "../support/form.tsx";
import { byId, deferred, fill, keys, press, run, shown, summary, texts } from "../support/page.ts";

const defaultValues = { name: "Mug", lines: [{ text: "a" }, { text: "b" }] };
const content = (
  <>
    <Field name="name" />
    <Repeat name="lines">{() => <Field name="text" />}</Repeat>
    <Message for="lines" />
  </>
);

test("the caller's objects are never mutated", async () => {
  const mine = structuredClone(defaultValues);
  const form = mountForm({ defaultValues: mine }, content);
  await fill("f:lines:0:text", "x");
  const first = await form.save();
  await fill("f:lines:0:text", "y");
  await run(() => form.rows("lines").swap(0, 1));
  await form.save();
  expect(mine).toEqual(defaultValues);
  expect(first).toEqual({ name: "Mug", lines: [{ text: "x" }, { text: "b" }] });
});

test("an action that mutates its values does not change the form", async () => {
  const form = mountForm({ defaultValues }, content);
  form.onSubmit.mockImplementationOnce((values) => void values.lines.pop());
  await form.save();
  expect(await form.save()).toEqual({ name: "Mug", lines: [{ text: "a" }, { text: "b" }] });
});

test("transforms apply once, however often it is saved, and not to the text", async () => {
  const schema = z.object({ name: z.string().transform((name) => `${name}!`) });
  const action = vi.fn();
  const form = mountForm(
    { schema, defaultValues: { name: "" } },
    <>
      <Input name="name" />
      <Command id="other" action={action} children="Other" />
    </>,
  );
  await fill("f:name", "Hi");
  expect(await form.save()).toEqual({ name: "Hi!" });
  expect(await form.save()).toEqual({ name: "Hi!" });
  await press("f:other");
  expect(action.mock.lastCall![0]).toEqual({ name: "Hi!" });
  expect(form.onSubmit).toHaveBeenCalledTimes(2);
  expect(texts()).toEqual(["Hi"]);
});

describe("submission.changes", () => {
  test("holds exactly the changed fields, since the last successful submit", async () => {
    const form = mountForm({ defaultValues }, content);
    await fill("f:name", "Cup");
    await fill("f:name", "Mug");
    await fill("f:lines:1:text", "z");
    await form.save();
    expect(form.submission().changes).toEqual([{ path: "lines.1.text", oldValue: "b", newValue: "z" }]);
    await form.save();
    expect(form.submission().changes).toEqual([]);
    await fill("f:lines:1:text", "y");
    await form.save();
    expect(form.submission().changes).toEqual([{ path: "lines.1.text", oldValue: "z", newValue: "y" }]);
  });

  test.each([
    ["returned errors", () => ({ errors: { "": "Busy" } })],
    ["thrown", () => Promise.reject(new Error("Offline"))],
  ])("still holds them after the action has %s", async (_, fail) => {
    const form = mountForm({ defaultValues }, content);
    form.onSubmit.mockImplementationOnce(fail);
    await fill("f:name", "Cup");
    await form.save();
    takeErrors();
    await form.save();
    expect(form.onSubmit).toHaveBeenCalledTimes(2);
    expect(form.submission().changes).toEqual([{ path: "name", oldValue: "Mug", newValue: "Cup" }]);
  });

  test("includes an edit whose input has left, and is not emptied by another command", async () => {
    const form = mountForm({ defaultValues }, content);
    await fill("f:name", "Cup");
    await form.update(<Command id="other" action={() => {}} children="Other" />);
    await press("f:other");
    await form.save();
    expect(form.submission().changes).toEqual([{ path: "name", oldValue: "Mug", newValue: "Cup" }]);
  });
});

describe("the action", () => {
  test("can find components and add messages", async () => {
    const onSubmit = (_values, { find, addMessage }) => {
      addMessage({ text: `Saved ${find("name").value}`, severity: "info" });
      addMessage({ text: "Rather short", severity: "warn", for: "name" });
    };
    const form = mountForm({ defaultValues, onSubmit }, content);
    await form.save();
    expect(shown()).toEqual({ "f:name": "Rather short" });
    expect(summary().sort()).toEqual(["Rather short", "Saved Mug"]);
    expect(form.find("name")).toMatchObject({ valid: true, messages: [{ severity: "warn", text: "Rather short" }] });
  });

  test("can return errors for inputs, lists, the form, and paths without a place", async () => {
    const errors = { "lines.1.text": "<b>Taken</b>", lines: "Too many", "": "Try later", nowhere: "Lost" };
    const form = mountForm({ defaultValues, onSubmit: async () => ({ errors }) }, content);
    await form.save();
    expect(shown()).toEqual({ "f:lines:1:text": "<b>Taken</b>", "f:lines": "Too many" });
    expect(summary().sort()).toEqual(Object.values(errors).sort());
    expect(byId("f:lines:1:text")).toBeInvalid();
  });

  test("its error on an input goes when that input is edited, and none blocks the next submit", async () => {
    const form = mountForm({ defaultValues }, content);
    form.onSubmit.mockReturnValueOnce({ errors: { name: "Taken", "lines.0.text": "Unknown", "": "Try later" } });
    await form.save();
    await fill("f:name", "Cup");
    expect(shown()).toEqual({ "f:lines:0:text": "Unknown" });
    expect(await form.save()).toMatchObject({ name: "Cup" });
    expect(summary()).toEqual([]);
  });

  test.each([
    [
      "throws",
      () => {
        throw new Error("Offline");
      },
    ],
    ["rejects", () => Promise.reject(new Error("Offline"))],
  ])("that %s loses nothing, is reported, and can be tried again", async (_, fail) => {
    const form = mountForm({ defaultValues }, content);
    form.onSubmit.mockImplementationOnce(fail);
    await fill("f:name", "Cup");
    await form.save();
    expect(summary()).toEqual([expect.stringContaining("That failed")]);
    expect(takeErrors().join()).toContain("Offline");
    expect(texts()).toEqual(["Cup", "a", "b"]);
    expect(await form.save()).toMatchObject({ name: "Cup" });
    expect(summary()).toEqual([]);
  });

  test("that is slow loses nothing typed meanwhile", async () => {
    const answer = deferred();
    const form = mountForm({ defaultValues, onSubmit: () => answer.promise }, content);
    await form.save();
    await fill("f:name", "Cup");
    await run(() => answer.resolve());
    expect(await form.save()).toMatchObject({ name: "Cup" });
    expect(form.submission().changes).toEqual([{ path: "name", oldValue: "Mug", newValue: "Cup" }]);
  });
});

test("Save pressed twice runs once, and the form is busy until the checks and the action end", async () => {
  const [check, answer] = [deferred<undefined>(), deferred()];
  const form = mountForm(
    { defaultValues, onSubmit: () => answer.promise },
    <Input name="name" validate={() => check.promise} />,
  );
  const isBusy = () => byId("f").getAttribute("aria-busy") === "true";
  expect(isBusy()).toBe(false);
  await form.save();
  await form.save();
  expect(isBusy()).toBe(true);
  await run(() => check.resolve(undefined));
  await form.save();
  expect(isBusy()).toBe(true);
  expect(byId("f")).toHaveAttribute("data-busy", "true");
  await run(() => answer.resolve());
  expect(isBusy()).toBe(false);
  expect(byId("f")).not.toHaveAttribute("data-busy");
  expect(form.onSubmit).toHaveBeenCalledOnce();
});

test("Enter submits the form, and presses no command with an action of its own", async () => {
  const action = vi.fn();
  const form = mountForm(
    { defaultValues },
    <Repeat name="lines">
      {() => (
        <>
          <Input name="text" />
          <Command id="go" action={action} children="Go" />
        </>
      )}
    </Repeat>,
  );
  await press("f:lines:1:text");
  await keys("{Enter}");
  expect(form.onSubmit).toHaveBeenCalledOnce();
  expect(action).not.toHaveBeenCalled();
});

describe("portals", () => {
  test("a form and one portalled out of it leave each other alone", async () => {
    const onInner = vi.fn();
    const inner = (
      <Form id="dialog" defaultValues={{ name: "" }} onSubmit={onInner}>
        <Field name="name" required />
        <Command id="ok">OK</Command>
      </Form>
    );
    const form = mountForm(
      { defaultValues },
      <>
        {content}
        {createPortal(inner, document.body)}
      </>,
    );
    expect(await form.save()).toEqual(defaultValues);
    expect(shown()).toEqual({});

    await fill("f:dialog:name", "Inner");
    await press("f:dialog:ok");
    await press("f:dialog:name");
    await keys("{Enter}");
    expect(onInner.mock.calls.map(([values]) => values)).toEqual([{ name: "Inner" }, { name: "Inner" }]);
    expect(form.onSubmit).toHaveBeenCalledOnce();
    expect(byId("f:name")).toHaveValue("Mug");
  });

  test("portalled inputs and commands still belong to their form", async () => {
    const away = (
      <>
        <Field name="name" required />
        <Command id="ok">OK</Command>
      </>
    );
    const form = mountForm({ defaultValues: { name: "" } }, createPortal(away, document.body));
    await press("f:ok");
    expect(Object.keys(shown())).toEqual(["f:name"]);
    await fill("f:name", "Cup");
    await press("f:ok");
    expect(form.onSubmit.mock.calls.map(([values]) => values)).toEqual([{ name: "Cup" }]);
  });
});

test("an action that mutates a value without an input changes neither the form nor the caller's objects", async () => {
  const schema = z.object({ name: z.string(), tags: z.array(z.string()), extra: z.any() });
  const mine = { name: "Mug", tags: ["a"], extra: { size: 1 } };
  const form = mountForm({ schema, defaultValues: mine }, <Input name="name" />);
  form.onSubmit.mockImplementationOnce(({ tags, extra }) => {
    tags.pop();
    extra.size++;
  });
  await form.save();
  expect(mine).toEqual({ name: "Mug", tags: ["a"], extra: { size: 1 } });
  expect(await form.save()).toEqual(mine);
});

test("an error for an input that is away waits in the summary, and shows when it returns", async () => {
  const form = mountForm({ defaultValues, onSubmit: () => ({ errors: { "lines.1.text": "Taken" } }) }, null);
  await form.save();
  expect(summary()).toEqual(["Taken"]);
  await form.update(content);
  expect([shown(), summary()]).toEqual([{ "f:lines:1:text": "Taken" }, ["Taken"]]);
});

test("an error for a value that has no input goes when code changes that value", async () => {
  const onSubmit = () => ({ errors: { owner: "Unknown owner", "": "Not saved" } });
  function Assign() {
    const { setValue } = useFormContext();
    return <button id="assign" type="button" onClick={() => setValue("owner", 2)} />;
  }
  const form = mountForm({ defaultValues: { owner: 1 }, onSubmit }, <Assign />);
  await form.save();
  expect(summary()).toEqual(["Unknown owner", "Not saved"]);
  await press("assign");
  expect(summary()).toEqual(["Not saved"]);
});
