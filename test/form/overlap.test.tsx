// Saves that overlap with typing and with each other.
import { cleanup, fireEvent, render } from "@testing-library/react";
import { AddRow, Checkbox, Command, Form, Input, Repeat } from "facetry";
import { describe, expect, test, vi } from "vitest";
import { mount } from "../model/support.tsx";
import { Field, mountForm } from "../support/form.tsx";
import { byId, deferred, fill, focusedId, keys, press, run, settle, shown, summary } from "../support/page.ts";

describe("handleSubmit during a run", () => {
  async function saving() {
    const answer = deferred();
    const send = vi.fn(() => answer.promise);
    const view = await mount({ defaultValues: { a: "" } }, () => <Field name="a" required />);
    await fill("f:a", "one");
    const autosave = () => view.form.handleSubmit(send)();
    await run(() => void autosave());
    return {
      view,
      send,
      autosave,
      end: () => run(() => answer.resolve()),
      sent: () => send.mock.calls.map(([{ a }]) => a),
    };
  }

  test("is carried out after it, once, with the latest values", async () => {
    const { autosave, end, sent } = await saving();
    const done = vi.fn();
    for (const text of ["two", "three"]) {
      await fill("f:a", text);
      await run(() => void autosave().then(done));
    }
    expect(done).not.toHaveBeenCalled();
    await end();
    expect([sent(), done.mock.calls.length]).toEqual([["one", "three"], 2]);
  });

  test("is dropped if the values are the same, or only those of the answer", async () => {
    const { view, autosave, end, sent } = await saving();
    await run(autosave);
    await run(() => view.form.reset({ a: "ONE" }));
    await end();
    expect(sent()).toEqual(["one"]);
  });

  test("checks the values when a watch callback hands them in", async () => {
    const { view, send, end, sent } = await saving();
    const { unsubscribe } = view.form.watch(view.form.handleSubmit(send));
    await fill("f:a", "");
    await end();
    unsubscribe();
    expect([sent(), shown()]).toEqual([["one"], { "f:a": "A is required" }]);
  });

  test("for a click is carried out after an autosave with another handler, and no later autosave displaces it", async () => {
    const answer = deferred();
    const [autosave, publish] = [vi.fn(() => answer.promise), vi.fn()];
    await mount({ defaultValues: { a: false, b: false } }, (form) => (
      <>
        <Checkbox name="a" onChange={() => void form.handleSubmit(autosave)()} />
        <button id="publish" type="button" onClick={() => void form.handleSubmit(publish)()} />
      </>
    ));
    for (const id of ["f:a", "publish", "f:a", "f:a"]) await press(id);
    await run(() => answer.resolve());
    expect([autosave.mock.calls.length, publish.mock.calls[0][0]]).toEqual([1, { a: true, b: false }]);
  });

  test("says so if the form is unmounted before its turn", async () => {
    const [answer, onError, rejected] = [deferred(), vi.fn(), vi.fn()];
    const view = await mount({ defaultValues: { a: "" } }, () => <Input name="a" />, [], { onError });
    const autosave = view.form.handleSubmit(() => answer.promise);
    await run(() => void autosave());
    await fill("f:a", "last words");
    await run(() => void autosave().catch(rejected));
    cleanup();
    await run(() => answer.resolve());
    expect(String(onError.mock.lastCall)).toMatch(/Facetry: a form was unmounted .* not saved/);
    expect(rejected.mock.calls).toEqual(onError.mock.calls);
  });

  test("may be awaited by a partial command's action", async () => {
    const send = vi.fn();
    await mount({ defaultValues: { a: "" } }, (form) => (
      <>
        <Input name="a" />
        <Command id="finish" execute="a" action={() => form.handleSubmit(send)()} />
      </>
    ));
    await press("f:finish");
    expect(send).toHaveBeenCalledOnce();
  });
});

test("the commands that would ignore a press have aria-disabled for as long as that is so", async () => {
  const answer = deferred();
  const form = mountForm(
    { defaultValues: { a: "", rows: [] }, onSubmit: () => answer.promise },
    <>
      <Input name="a" />
      <Repeat name="rows">{() => null}</Repeat>
      <Command id="part" execute="a" action={null} />
      <Command id="cancel" immediate action={null} />
      <AddRow id="add" for="rows" />
    </>,
  );
  const disabled = () => [...document.querySelectorAll("[aria-disabled=true]")].map(({ id }) => id);
  await form.save();
  expect(disabled()).toEqual(["f:part", "f:save"]);
  await run(() => answer.resolve());
  expect(disabled()).toEqual([]);
});

test("a command outside its form is free again after a save that replaced the form", async () => {
  const answer = deferred();
  const page = (key) => (
    <>
      <Form key={key} id="f" onSubmit={() => answer.promise} />
      <Command id="one" form="f" />
      <Command id="two" form="f" />
    </>
  );
  const { rerender } = render(page(1));
  await press("one");
  expect(byId("two")).toHaveAttribute("aria-disabled");
  rerender(page(2));
  await run(() => answer.resolve());
  expect(document.querySelector("[aria-disabled]")).toBeNull();
});

describe("a server's error", () => {
  const defaultValues = { user: "ann", bio: "", rows: [{ id: 1, text: "same" }] };
  async function refusing(errors, rowKey?) {
    const answer = deferred<object>();
    const content = () => (
      <>
        <Field name="user" />
        <Field name="bio" />
        <Repeat name="rows" rowKey={rowKey}>
          {() => <Field name="text" />}
        </Repeat>
      </>
    );
    const view = await mount({ defaultValues }, content, ["isSubmitSuccessful", "isSubmitted"]);
    view.onSubmit.mockReturnValue(answer.promise);
    return Object.assign(view, { refuse: () => run(() => answer.resolve({ errors })) });
  }

  test("about text that has changed since is dropped, and the submit has still failed", async () => {
    const view = await refusing({ user: "Taken" });
    await view.save();
    await fill("f:user", "bo");
    await view.refuse();
    expect([summary(), view.state]).toEqual([[], { isSubmitted: true, isSubmitSuccessful: false }]);
  });

  test("is shown if the text is as it was sent again, and always at the form", async () => {
    const view = await refusing({ user: "Taken", bio: "Short", "": "No" });
    await view.save();
    for (const text of ["bo", "ann"]) await fill("f:user", text);
    await fill("f:bio", "longer");
    await view.refuse();
    expect(summary()).toEqual(["No", "Taken"]);
  });

  const other = { id: 2, text: "same" };
  test.each([
    ["a reset to another record", undefined, (form) => form.reset({ ...defaultValues, bio: "other" })],
    ["another item at its position", undefined, (form) => form.setValue("rows", [other])],
    ["another key in its row", (item) => item.id, (form) => form.setValue("rows.0", other)],
  ])("is dropped after %s, although the text is the same", async (_, rowKey, change) => {
    const view = await refusing({ "rows.0.text": "Taken" }, rowKey);
    await view.save();
    await run(() => change(view.form));
    await view.refuse();
    expect(summary()).toEqual([]);
  });

  test("takes the focus after Enter, but not once the user types elsewhere", async () => {
    const view = await refusing({ user: "Taken" });
    await view.save();
    await fill("f:bio", "I am typ");
    await view.refuse();
    expect([focusedId(), summary()]).toEqual(["f:bio", ["Taken"]]);
    await fill("f:bio", "I am done");
    await keys("{Enter}");
    expect(focusedId()).toBe("f:user");
  });

  test("does not take the focus from a user who paused for an autosave", async () => {
    const view = await refusing({ user: "Taken" });
    await fill("f:bio", "I am typ");
    await run(() => void view.form.handleSubmit(view.onSubmit)());
    await view.refuse();
    expect([focusedId(), summary()]).toEqual(["f:bio", ["Taken"]]);
  });
});

test.each([
  [
    "throws",
    (error) => {
      throw error;
    },
  ],
  ["rejects with", (error) => Promise.reject(error)],
])("what onInvalid %s goes to onError", async (_, fail) => {
  const [error, onError] = [new Error("No toast"), vi.fn()];
  const view = await mount({}, () => <Input name="a" required />, [], { onError, onInvalid: () => fail(error) });
  await view.save();
  expect(onError.mock.calls).toEqual([[error]]);
  expect(byId("f")).not.toHaveAttribute("aria-busy");
});

describe.each(["sync", "async"])("a validator that sets a value each time, %s,", (timing) => {
  test.each([
    ["reads isValid", {}, ["isValid"], () => {}],
    ["is submitted", {}, [], () => press("f:save")],
    [
      "checks on each change",
      { mode: "onChange" },
      [],
      () => run(() => fireEvent.change(byId("f:a"), { target: { value: "x" } })),
    ],
  ])("ends in an error in a form that %s", async (_, options, tracked, act) => {
    const onError = vi.fn();
    let calls = 0;
    let form;
    const set = () => void (++calls < 20_000 && form.setValue("a", String(calls)));
    const validate = timing === "sync" ? set : () => Promise.resolve().then(set);
    const content = (given) => ((form = given), (<Input name="a" />));
    const view = await mount({ ...options, defaultValues: { a: "" } }, content, tracked, { validate, onError });
    await act();
    await settle();
    expect(calls).toBeLessThan(5000);
    expect(String(onError.mock.lastCall)).toMatch(/Facetry: validation does not end/);
    expect(view.onSubmit).not.toHaveBeenCalled();
  });
});
