import { render, screen } from "@testing-library/react";
import { AddRow, Command, Form, Input, Message, Messages, MoveRow, RemoveRow, Repeat, ViewRoot } from "facetry";
import { useCompositeForm } from "facetry";
import { de } from "facetry/locales/de";
import { processPost } from "facetry/server";
import { describe, expect, test, vi } from "vitest";
import { formData } from "../server/support.tsx";
import { Field, mountForm } from "../support/form.tsx";
import { byId, deferred, fill, press, run, settle } from "../support/page.ts";
import { listen } from "./live-regions.js";

const announcer = () => document.querySelector("[data-facetry=announcer]");
const fields = ["a", "b", "c"].map((name) => <Field key={name} name={name} required />);

const formOf = (children, props) => (
  <Form id="f" onSubmit={() => {}} {...props}>
    {children}
    <Command id="save" />
  </Form>
);

async function start(view) {
  render(view);
  await settle();
  return listen();
}

describe("a failed submit", () => {
  test("is announced by its first Message alone, and all keep their role", async () => {
    const heard = await start(formOf(fields));
    await press("f:save");
    expect(heard()).toEqual(["assertive: A is required"]);
    expect(screen.getAllByRole("alert")).toHaveLength(3);
    expect(screen.queryByRole("status")).toBeNull();
  });

  test("is announced by the summary's first entry alone, if there is one", async () => {
    const heard = await start(formOf([<Messages key="part" for="b" />, ...fields, <Messages key="all" />]));
    await press("f:save");
    expect(heard()).toEqual(["polite: A is required"]);
  });

  test("is announced by one of the summaries in its rows", async () => {
    const draw = () => [<Input key="sku" name="sku" required />, <Messages key="summary" for="sku" />];
    const heard = await start(formOf(<Repeat name="rows" children={draw} />, { defaultValues: { rows: [{}, {}] } }));
    await press("f:save");
    expect(heard()).toEqual(["polite: Sku is required"]);
  });

  test("is announced by the number of errors if nothing shows them, or none is new, in the view's language", async () => {
    const inputs = ["a", "b"].map((name) => <Input key={name} name={name} required />);
    const heard = await start(<ViewRoot locale="de" messages={de} children={formOf(inputs)} />);
    for (let round = 0; round < 2; round++) {
      await press("f:save");
      expect(heard()).toEqual(["polite: Zu korrigierende Fehler: 2"]);
    }
    expect(announcer().firstChild).toHaveAttribute("lang", "de");
  });

  test("is announced once although its errors come one after the other", async () => {
    const check = deferred();
    const heard = await start(
      formOf([...fields, <Field key="d" name="d" validate={() => check.promise} />], { defaultValues: { d: "x" } }),
    );
    await press("f:save");
    const first = heard();
    await run(() => check.resolve("Taken"));
    expect([...first, ...heard()]).toEqual(["assertive: A is required"]);
  });

  test("is announced once if its action returns errors, or throws", async () => {
    const answers = [() => ({ errors: { b: "Bad b", c: "Bad c" } }), () => Promise.reject(new Error("Offline"))];
    const props = { defaultValues: { a: "x", b: "x", c: "x" }, onSubmit: () => answers.shift()(), onError() {} };
    const heard = await start(formOf([...fields, <Messages key="global" globalOnly />], props));
    await press("f:save");
    expect(heard()).toEqual(["assertive: Bad b"]);
    await press("f:save");
    expect(heard()).toEqual([expect.stringMatching(/^polite: That failed/)]);
  });

  test("is announced once if a server's state brings its errors", async () => {
    const view = (state) => formOf(fields, { method: "post", state });
    const { state } = await processPost(view(), formData({ "f:a": "", "f:b": "", "f:c": "" }));
    const { rerender } = render(view());
    const heard = listen();
    rerender(view(state));
    await settle();
    expect(heard()).toEqual(["assertive: A is required"]);
  });

  test("is not announced again by an autosave that finds the same errors", async () => {
    let autosave;
    function Page() {
      const form = useCompositeForm();
      autosave = form.handleSubmit(() => {});
      return formOf(fields, { form });
    }
    const heard = await start(<Page />);
    await run(() => autosave());
    expect(heard()).toEqual(["assertive: A is required"]);
    await run(() => autosave());
    expect(heard()).toEqual([]);
  });
});

test("a submit that passes says only what its action adds", async () => {
  const onSubmit = (_, { addMessage }) => addMessage({ text: "Saved" });
  const heard = await start(formOf(<Message for="@form" />, { onSubmit }));
  await press("f:save");
  expect(heard()).toEqual(["polite: Saved"]);
});

test("an error that the user's typing causes is announced, after a failed submit and during a slow save", async () => {
  const noDigits = (text) => (/\d/.test(text) ? "No digits" : undefined);
  const content = ["a", "b"].map((name) => <Field key={name} name={name} required validate={noDigits} />);
  const heard = await start(formOf(content, { onSubmit: () => deferred().promise }));
  await press("f:save");
  heard();
  await fill("f:b", "1");
  expect(heard()).toEqual(["assertive: No digits"]);
  await fill("f:a", "x");
  await fill("f:b", "x");
  await press("f:save");
  for (const id of ["f:a", "f:b"]) {
    await fill(id, "2");
    expect(heard()).toEqual(["assertive: No digits"]);
  }
});

describe("a row edit", () => {
  const defaultValues = { lines: ["Cup", "Pot", "Jug"].map((name) => ({ name })), extras: [] };
  const draw = () => (
    <>
      <Field name="sku" required />
      <MoveRow id="up" by={-1} />
      <RemoveRow id="remove" />
    </>
  );
  const listsOf = (props) => (
    <>
      <Repeat name="lines" {...props} children={draw} />
      <Repeat name="extras" children={draw} />
      <AddRow id="add" for="lines" value={{ name: "" }} />
    </>
  );
  const rowLabel = (row) => row.item.name;

  test.each([
    ["f:add", "Row 4 added", "Row 4 added"],
    ["f:lines:1:remove", "Row 2 removed", "Pot removed"],
    ["f:lines:2:up", "Row 3 moved to position 2", "Jug moved to position 2"],
  ])("by %s is announced once, although it renumbers the summary", async (id, byNumber, byLabel) => {
    for (const [props, expected] of [
      [{}, byNumber],
      [{ rowLabel }, byLabel],
    ]) {
      const form = mountForm({ defaultValues }, listsOf(props));
      await form.save();
      const heard = listen();
      await press(id);
      expect(heard()).toEqual([`polite: ${expected}`]);
      form.unmount();
    }
  });

  test.each([
    ["Lid added", (rows) => rows.insert(1, { name: "Lid" })],
    ["Cup moved to position 3", (rows) => rows.swap(0, 2)],
    ["Pot moved to Extras", (rows, extras) => rows.transfer(1, extras)],
    ["Cup moved to position 3", (rows) => rows.transfer(0, rows)],
    ["Lines changed. Number of rows: 1", (rows) => [2, 0].forEach((index) => rows.remove(index))],
  ])("from code is announced as %j", async (expected, edit) => {
    const form = mountForm({ defaultValues }, listsOf({ rowLabel }));
    const heard = listen();
    await run(() => edit(form.rows("lines"), form.rows("extras")));
    expect(heard()).toEqual([`polite: ${expected}`]);
  });

  test("is announced each time, in the view's language, unless its text is empty", async () => {
    const messages = { ...de, rowAdded: "" };
    const heard = await start(
      <ViewRoot locale="de" messages={messages} children={formOf(listsOf(), { defaultValues })} />,
    );
    for (let round = 0; round < 2; round++) {
      await press("f:lines:0:remove");
      expect(heard()).toEqual(["polite: Zeile 1 entfernt"]);
    }
    await press("f:add");
    expect(heard()).toEqual([]);
  });

  test("does not have the row's own alert read again", async () => {
    const content = (
      <Repeat
        name="lines"
        children={() => [<Field key="sku" name="sku" required />, <MoveRow key="down" id="down" by={1} />]}
      />
    );
    const heard = await start(formOf(content, { defaultValues }));
    await press("f:save");
    heard();
    await press("f:lines:0:down");
    expect(heard()).toEqual(["polite: Row 1 moved to position 2"]);
  });

  test.each([true, false])("from a dialog is announced where it can be heard (it stays open: %s)", async (isOpen) => {
    const dialog = <dialog id="dialog" open children={<AddRow id="more" for="lines" value={{}} />} />;
    await start(
      formOf([<Repeat key="lines" name="lines" children={() => null} />, <div key="dialog" children={dialog} />], {
        defaultValues,
      }),
    );
    byId("f:more").focus();
    await run(() => {
      byId("f:more").click();
      queueMicrotask(() => byId("dialog").toggleAttribute("open", isOpen));
    });
    const said = await vi.waitFor(() => screen.getByText("Row 4 added"), 10_000);
    expect(byId("dialog").contains(said)).toBe(isOpen);
  });

  test("that changes nothing is not announced, nor is new data", async () => {
    const form = mountForm({ values: defaultValues }, listsOf());
    const heard = listen();
    await press("f:lines:0:up");
    await form.update(listsOf(), { values: { lines: [{ name: "Lid" }], extras: [] } });
    await run(() => form.rows("lines").replace([]));
    expect(heard()).toEqual([]);
  });

  test("has a label that is markup read as text", async () => {
    mountForm({ defaultValues: { lines: [{ name: "<img> {limit} $&" }] } }, listsOf({ rowLabel }));
    await press("f:lines:0:remove");
    expect(announcer().textContent).toBe("<img> {limit} $& removed");
  });
});

test("the live region is there before its first text, outside the form, for as long as a form is", async () => {
  const [first, second] = ["f", "g"].map((id) => render(<Form id={id} />));
  expect(document.querySelectorAll("[aria-live]")).toHaveLength(1);
  expect(announcer().parentElement).toBe(document.body);
  first.unmount();
  expect(announcer()).toBeEmptyDOMElement();
  second.unmount();
  expect(announcer()).toBeNull();
});

test("a form in a dialog has its live region there", async () => {
  await start(<dialog id="dialog" open children={formOf(<Input name="a" required />)} />);
  await press("f:save");
  expect(byId("dialog")).toHaveTextContent("Errors to correct: 1");
});
