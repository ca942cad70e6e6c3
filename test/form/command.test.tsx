import { render } from "@testing-library/react";
import { Command, defineComposite, Facet, Form, Input, integerConverter, Message } from "facetry";
import { NamingContainer, Region, RemoveRow, Repeat, ViewRoot } from "facetry";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { Field, mountForm, takeErrors } from "../support/form.tsx";
import { byId, deferred, fill, focusedId, keys, press, run, shown, summary, texts } from "../support/page.ts";

describe("execute", () => {
  test("defaults to the form, and with no action the command calls onSubmit", async () => {
    const action = vi.fn();
    const form = mountForm(
      {},
      <>
        <Field name="a" required />
        <Command id="go" action={action} />
      </>,
    );
    await press("f:go");
    expect([action.mock.calls, shown()]).toEqual([[], { "f:a": "A is required" }]);
    await fill("f:a", "x");
    await press("f:go");
    expect([action.mock.lastCall![0], form.onSubmit.mock.calls]).toEqual([{ a: "x" }, []]);
    expect(await form.save()).toEqual({ a: "x" });
  });

  test("only the set is validated and committed; the rest keeps its text and messages", async () => {
    const [action, checkB, changedA, changedB] = [vi.fn(), vi.fn(), vi.fn(), vi.fn()];
    const form = mountForm(
      { defaultValues: { a: "a0", b: "b0", n: 1, r: "r0" } },
      <>
        <Field name="a" required onValueChange={changedA} />
        <Field name="b" validate={checkB} onValueChange={changedB} />
        <Field name="n" converter={integerConverter()} />
        <Field name="r" required />
        <Command id="go" execute="a" action={action} />
      </>,
    );
    await fill("f:n", "many");
    await run(() => form.find("n").validate());
    await fill("f:a", "a1");
    await fill("f:b", "b1");
    await fill("f:r", "");
    await press("f:go");
    expect(action.mock.lastCall![0]).toEqual({ a: "a1", b: "b0", n: 1, r: "r0" });
    expect(texts()).toEqual(["a1", "b1", "many", ""]);
    expect(Object.keys(shown())).toEqual(["f:n"]);
    expect(changedA.mock.calls).toEqual([[{ oldValue: "a0", newValue: "a1" }]]);
    expect([checkB.mock.calls, changedB.mock.calls]).toEqual([[], []]);
  });

  test("a set commits as a whole or not at all, and the focus stays inside it", async () => {
    const [action, peek] = [vi.fn(), vi.fn()];
    const form = mountForm(
      { defaultValues: { first: "", a: "a0", b: "b0" } },
      <>
        <Field name="first" required />
        <Field name="a" />
        <Field name="b" required />
        <Command id="go" execute="a, b" action={action} />
        <Command id="peek" execute="@none" action={peek} />
      </>,
    );
    await run(() => form.find("first").validate());
    await fill("f:a", "a1");
    await fill("f:b", "");
    await press("f:go");
    expect([action.mock.calls, focusedId(), form.onInvalid.mock.calls.length]).toEqual([[], "f:b", 1]);
    await press("f:peek");
    expect(peek.mock.lastCall![0]).toEqual({ first: "", a: "a0", b: "b0" });
  });

  test("a container's constraints run only if the container is in the set", async () => {
    const [ofRange, ofBox, ofForm, action] = [vi.fn(() => false), vi.fn(), vi.fn(() => true), vi.fn()];
    const range = z.object({ from: z.string(), to: z.string() }).refine(ofRange, "Wrong range");
    mountForm(
      { schema: z.object({ range }).refine(ofForm), defaultValues: { range: { from: "b", to: "a" } } },
      <>
        <NamingContainer name="range" validate={ofBox}>
          <Input name="from" />
          <Input name="to" />
        </NamingContainer>
        <Message for="range" />
        <Command id="inputs" execute="range:from range:to" action={action} />
        <Command id="box" execute="range" action={action} />
      </>,
    );
    const calls = () => [ofRange, ofBox, ofForm, action].map(({ mock }) => mock.calls.length);
    await press("f:inputs");
    expect(calls()).toEqual([0, 0, 0, 1]);
    await press("f:box");
    expect([calls(), shown()]).toEqual([[1, 1, 0, 1], { "f:range": "Wrong range" }]);
  });

  test("the schema's transforms apply once, inside the set and outside it", async () => {
    const action = vi.fn();
    const marked = z.string().transform((text) => `${text}!`);
    mountForm({ schema: z.object({ a: marked, b: marked }), defaultValues: { a: "a", b: "b" } }, [
      <Input key="a" name="a" />,
      <Input key="b" name="b" />,
      <Command key="go" id="go" execute="a" action={action} />,
    ]);
    await fill("f:a", "x");
    await press("f:go");
    await press("f:go");
    expect(action.mock.lastCall![0]).toEqual({ a: "x!", b: "b!" });
  });

  test("a row's command processes its row, also after a move", async () => {
    const action = vi.fn((_, { find }) => find("text").clientId);
    const form = mountForm(
      { defaultValues: { rows: [{ text: "" }, { text: "b" }] } },
      <Repeat name="rows">
        {() => (
          <>
            <Field name="text" required />
            <Command id="apply" execute="@parent" action={action} />
            <RemoveRow id="remove" execute="text" />
          </>
        )}
      </Repeat>,
    );
    await run(() => form.rows("rows").swap(0, 1));
    await press("f:rows:0:apply");
    expect([action.mock.results.map(({ value }) => value), shown()]).toEqual([["f:rows:0:text"], {}]);
    await press("f:rows:1:remove");
    expect(shown()).toEqual({ "f:rows:1:text": "Text is required" });
  });

  test("a command outside a form can process that form, or inputs that are in none", async () => {
    const [onSubmit, action] = [vi.fn(), vi.fn()];
    render(
      <ViewRoot>
        <Form id="f" defaultValues={{ a: "x" }} onSubmit={onSubmit} children={<Input name="a" />} />
        <Command id="save" execute="f" />
        <Field id="one" />
        <Field id="two" required />
        <Command id="go" execute="one two" action={action} />
      </ViewRoot>,
    );
    await press("save");
    expect(onSubmit.mock.lastCall![0]).toEqual({ a: "x" });
    await press("go");
    expect([action.mock.calls.length, shown()]).toEqual([0, { two: "Two is required" }]);
  });
});

describe("an execute that finds nothing", () => {
  const Panel = defineComposite({
    name: "Panel",
    facets: { extra: {} },
    targets: { note: "note" },
    render: (_: object, cc) => [<Input key="note" name="note" rendered={false} />, cc.facet("extra")],
  });
  async function pressWith(execute: string, more?) {
    const action = vi.fn();
    mountForm(
      { defaultValues: { rows: [] } },
      <>
        <Input name="city" />
        <Input name="off" rendered={false} />
        <NamingContainer id="closed" rendered={false} children={<Input name="x" />} />
        <Panel id="plain" />
        <Panel id="panel" children={<Facet name="extra" rendered={false} children={<Input name="gift" />} />} />
        <Repeat name="rows">{() => <Input name="text" />}</Repeat>
        <NamingContainer id="box" children={<Command id="go" execute={execute} action={action} />} />
        {more}
      </>,
    );
    await press("f:box:go");
    return { ran: action.mock.calls.length, error: takeErrors().join() };
  }

  test.each([
    ["@form:cty", /"f:box:go" finds nothing for "@form:cty".*in "f", are .*"city"/],
    ["@form:city @form:cty", /finds nothing for "@form:cty"/],
    ["f:cty", /in "f", are .*"city"/],
    ["city", /in "f:box", are "go".*does not look outward/],
    ["@composite", /finds nothing/],
    ["@form:plain:@target(nope)", /finds nothing/],
    ["@form:", /malformed at position 6/],
  ])("is an error, and the action does not run: %s", async (execute, error) => {
    expect(await pressWith(execute)).toEqual({ ran: 0, error: expect.stringMatching(error) });
  });

  test.each([
    "@none",
    "@this",
    "@form:off",
    "f:off",
    "@form:closed:x",
    "@form:panel:gift",
    "@form:plain:@target(note)",
    "@form:plain:@id(note)",
    "@form:rows:text",
  ])("is fine when it means nothing, or something unrendered: %s", async (execute) => {
    expect(await pressWith(execute)).toEqual({ ran: 1, error: "" });
  });

  test("is fine when it may be inside an unrendered region", async () => {
    const region = <Region rendered={false} children={<Input name="inside" />} />;
    expect(await pressWith("@form:inside", region)).toEqual({ ran: 1, error: "" });
  });
});

describe("immediate, render and resetValues", () => {
  async function mountEdited(props) {
    const action = vi.fn();
    const form = mountForm(
      { defaultValues: { a: "a0", n: 1, other: "o0" } },
      <>
        <Region id="part">
          <Field name="a" required />
          <Field name="n" converter={integerConverter()} />
        </Region>
        <Field name="other" />
        <Command id="commit" execute="a" action={() => {}} />
        <Command id="go" action={action} {...props} />
      </>,
    );
    await fill("f:a", "a1");
    await press("f:commit");
    await fill("f:a", "a2");
    await fill("f:n", "many");
    await fill("f:other", "o1");
    return { form, action };
  }

  test("immediate skips validation and the commit", async () => {
    const { action } = await mountEdited({ immediate: true });
    await press("f:go");
    expect(action.mock.lastCall![0]).toEqual({ a: "a1", n: 1, other: "o0" });
    expect([texts(), shown()]).toEqual([["a2", "many", "o1"], {}]);
  });

  test("render alone keeps text and messages", async () => {
    const { form } = await mountEdited({ immediate: true, render: "part" });
    await form.save();
    await press("f:go");
    expect([texts(), Object.keys(shown())]).toEqual([["a2", "many", "o1"], ["f:n"]]);
  });

  test("resetValues returns the render targets, and only those, to their committed values", async () => {
    const { form } = await mountEdited({ immediate: true, render: "part", resetValues: true });
    await form.save();
    await press("f:go");
    expect([texts(), shown()]).toEqual([["a1", "1", "o1"], {}]);
    expect(await form.save()).toEqual({ a: "a1", n: 1, other: "o1" });
  });

  test("render refreshes its targets once the action has ended, and no others", async () => {
    const done = deferred();
    let total = 0;
    const region = (id: string) => <Region id={id}>{() => <output id={id}>{total}</output>}</Region>;
    mountForm(
      {},
      <>
        {region("fresh")}
        {region("stale")}
        <Command id="go" render="fresh missing" action={() => done.promise.then(() => void total++)} />
      </>,
    );
    await press("f:go");
    await run(done.resolve);
    expect([byId("fresh").textContent, byId("stale").textContent]).toEqual(["1", "0"]);
  });
});

describe("a pending command", () => {
  test.each([{}, { execute: "a" }, { immediate: true }])("says so and ignores a second press: %j", async (props) => {
    const done = deferred();
    const action = vi.fn(() => done.promise);
    mountForm({}, [<Input key="a" name="a" />, <Command key="go" id="go" action={action} {...props} />]);
    await press("f:go");
    await press("f:go");
    expect(action).toHaveBeenCalledOnce();
    expect(byId("f:go").dataset.pending).toBe("");
    expect(byId("f:go")).toHaveAttribute("aria-disabled", "true");
    expect(byId("f:save")).not.toHaveAttribute("data-pending");
    expect([byId("f").getAttribute("aria-busy"), focusedId()]).toEqual(["true", "f:go"]);

    await run(done.resolve);
    expect(document.querySelector("[data-pending], [aria-busy], [aria-disabled]")).toBeNull();
  });

  test("is over when its action fails, which the summary says", async () => {
    const onError = vi.fn();
    mountForm({ onError }, [
      <Input key="a" name="a" />,
      <Command key="go" id="go" execute="a" action={() => Promise.reject(new Error("Offline"))} />,
    ]);
    await fill("f:a", "typed");
    await press("f:go");
    expect([texts(), summary()]).toEqual([["typed"], [expect.stringContaining("That failed")]]);
    expect(onError).toHaveBeenCalledWith(new Error("Offline"));
    expect(byId("f:go")).not.toHaveAttribute("data-pending");
  });
});

test("Enter presses the default command, and otherwise no partial one", async () => {
  const action = vi.fn();
  const view = (isDefault: boolean) => [
    <Input key="a" name="a" />,
    <Command key="go" id="go" execute="a" action={action} default={isDefault} />,
  ];
  const form = mountForm({}, view(false));
  await fill("f:a", "x");
  await keys("{Enter}");
  expect([form.onSubmit.mock.calls.length, action.mock.calls.length]).toEqual([1, 0]);
  await form.update(view(true));
  await keys("{Enter}");
  expect([form.onSubmit.mock.calls.length, action.mock.calls.length]).toEqual([1, 1]);
});
