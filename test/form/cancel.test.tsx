// Commands that must not save, commands outside their form, and warnings of likely mistakes.
import { render } from "@testing-library/react";
import { Command, Constraint, equal, Form, Input, Region, useCompositeForm } from "facetry";
import { processPost } from "facetry/server";
import { useState } from "react";
import { flushSync } from "react-dom";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { Field, mountForm, takeErrors } from "../support/form.tsx";
import { byId, deferred, fill, keys, press, run, settle, shown, summary, texts } from "../support/page.ts";
import { isReact18 } from "../support/peers.ts";

let warnings;
beforeEach(() => {
  warnings = [];
  const spy = vi.spyOn(console, "warn").mockImplementation((text) => void warnings.push(text));
  return () => spy.mockRestore();
});

describe("a command with no action", () => {
  const onClick = () => {};
  const mountWith = (props) =>
    mountForm({ defaultValues: { a: "" } }, [<Input key="a" name="a" />, <Command key="c" id="c" {...props} />]);

  test.each([
    { immediate: true, onClick },
    { execute: "@none", onClick },
    { immediate: true, resetValues: true, render: "a" },
    { immediate: true, action: null },
    { execute: "a", action: null },
    { action: null },
  ])("saves nothing with %j", async (props) => {
    const form = mountWith(props);
    await press("f:c");
    expect([form.onSubmit.mock.calls, warnings]).toEqual([[], []]);
  });

  test.each([{ immediate: true }, { execute: "a" }, { execute: "a", onClick }])("warns once with %j", async (props) => {
    const form = mountWith(props);
    await press("f:c");
    await press("f:c");
    expect(form.onSubmit).toHaveBeenCalledTimes(2);
    expect(warnings).toEqual([expect.stringMatching(/^Facetry: the Command "f:c" .* unchecked values/)]);
  });

  test("is passed over by Enter if that is `null`", async () => {
    const form = mountWith({ action: null });
    await fill("f:a", "typed");
    await keys("{Enter}");
    expect(form.onSubmit).toHaveBeenCalledOnce();
  });
});

describe("Cancel with resetValues", () => {
  function Dialog({ close }) {
    const [isOpen, setOpen] = useState(true);
    const [hasTab, setTab] = useState(true);
    return (
      isOpen && (
        <Region id="dialog">
          <Input name="a" />
          {hasTab && <Input name="b" required />}
          <button type="button" id="tab" onClick={() => setTab(false)} />
          <Command id="cancel" immediate render="dialog" resetValues action={() => close(() => setOpen(false))} />
        </Region>
      )
    );
  }

  test.each([
    ["at once", (hide) => hide()],
    ["with flushSync", (hide) => flushSync(hide)],
    ["and then waits", (hide) => (hide(), new Promise(() => {}))],
    ["after a wait", (hide) => Promise.resolve().then(hide)],
  ])("discards the typing when its action closes the dialog %s", async (_, close) => {
    const form = mountForm({ defaultValues: { a: "old", b: "old" } }, <Dialog close={close} />);
    await fill("f:a", "discard me");
    await fill("f:b", "");
    await press("tab");
    await press("f:cancel");
    expect([await form.save(), form.submission().withheld]).toEqual([{ a: "old", b: "old" }, []]);
  });
});

test.each(["onChange", "onSubmit"])(
  "resetting a part clears what no longer holds around it: %s",
  async (reValidateMode) => {
    const form = mountForm(
      { defaultValues: { stay: { from: "1", to: "2" }, again: "1" }, reValidateMode },
      <>
        <Region name="stay" validate={({ from, to }) => (from > to ? "Wrong order" : undefined)}>
          <Input name="from" />
          <Input name="to" />
        </Region>
        <Input name="again" />
        <Constraint for="from again" validate={equal("Differs")} />
      </>,
    );
    await fill("f:from", "3");
    await form.save();
    expect(summary()).toEqual(["Wrong order", "Differs"]);
    await run(() => form.find("from").reset());
    expect([texts(), summary()]).toEqual([["1", "2", "1"], []]);
  },
);

describe("a command with a form attribute", () => {
  const page = (props, onSubmit?) => (
    <>
      <Command id="out" form="f" {...props} />
      <Form id="f" defaultValues={{ a: "", b: "" }} onSubmit={onSubmit}>
        <Field name="a" required />
        <Field name="b" />
      </Form>
    </>
  );

  test("validates that form, calls its onSubmit, and is busy with it", async () => {
    const answer = deferred();
    const onSubmit = vi.fn(() => answer.promise);
    render(page({}, onSubmit));
    await press("out");
    expect(shown()).toEqual({ "f:a": "A is required" });
    await fill("f:a", "typed");
    await run(() => byId<HTMLFormElement>("f").requestSubmit());
    expect(byId("out")).toHaveAttribute("aria-disabled", "true");
    await run(() => answer.resolve());
    expect(byId("out")).not.toHaveAttribute("aria-disabled");
    await press("out");
    expect(onSubmit.mock.calls.map(([values]) => values.a)).toEqual(["typed", "typed"]);
  });

  test("does nothing while that form is disabled, and says so", async () => {
    const action = vi.fn();
    function Page() {
      const form = useCompositeForm({ disabled: true });
      return [<Command key="c" id="out" form="f" action={action} />, <Form key="f" id="f" form={form} />];
    }
    render(<Page />);
    await press("out");
    expect([action.mock.calls, byId("out").getAttribute("aria-disabled")]).toEqual([[], "true"]);
  });

  test("searches from inside that form", async () => {
    const action = vi.fn();
    render(page({ execute: "b", action }));
    await fill("f:b", "typed");
    await press("out");
    expect(action.mock.lastCall![0]).toEqual({ a: "", b: "typed" });
  });

  test("is an error if no form has that id", async () => {
    const action = vi.fn();
    render(page({ form: "g", action }));
    await press("out");
    // In development, React 18 reports an error from an event handler twice.
    const errors = isReact18 ? [...new Set(takeErrors())] : takeErrors();
    expect([action.mock.calls, errors]).toEqual([[], [expect.stringContaining('form="g", but no form')]]);
  });

  test("works without JavaScript", async () => {
    const post = new FormData();
    post.set("f:a", "typed");
    post.set("out", "facetry:pressed");
    expect(await processPost(page({}), post)).toMatchObject({
      status: "valid",
      command: "out",
      values: { a: "typed" },
    });
  });
});

describe("a Constraint", () => {
  const view = (second) => (
    <>
      <Input name="password" />
      {second}
      <Constraint for="password again" validate={equal()} />
    </>
  );
  const defaultValues = { password: "", again: "" };

  test("that has never found an input warns once, with the nearest ids", async () => {
    const form = mountForm({ defaultValues }, view(<Input id="agian" />));
    await form.save();
    await form.save();
    expect(warnings).toEqual([expect.stringMatching(/finds nothing for "again".*"password", "agian"/)]);
  });

  test("says nothing of an input that has left, or that has rendered={false}", async () => {
    const form = mountForm({ defaultValues }, view(<Input name="again" rendered={false} />));
    await form.save();
    await form.update(view(<Input name="again" />));
    await form.update(view(null));
    await settle();
    await form.save();
    expect(warnings).toEqual([]);
  });
});
