import { render } from "@testing-library/react";
import {
  Command,
  Constraint,
  Field,
  Form,
  Input,
  Message,
  Repeat,
  unique,
  useFind,
  useRowKeys,
  useViewState,
} from "facetry";
import { useFormContext } from "react-hook-form";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { mountForm } from "../support/form.tsx";
import {
  byId,
  deferred,
  fill,
  focusedId,
  messageOf,
  press,
  query,
  run,
  settle,
  shown,
  summary,
  texts,
} from "../support/page.ts";

const Line = z.object({
  sku: z.string(),
  count: z.number().min(1),
  parts: z.array(z.object({ size: z.number() })).optional(),
});
const line = (sku, count = 1) => ({ sku, count });
const props = {
  schema: z.object({ now: z.array(Line), later: z.array(Line) }),
  defaultValues: { now: [line("a"), line("b", 12)], later: [line("c")] },
};
const list = (name, row = <Field name="count" />, more = {}) => (
  <Repeat name={name} {...more}>
    {() => row}
  </Repeat>
);
const both = (row?, more?) => (
  <>
    {list("now", row)}
    {list("later", row, more)}
  </>
);
const transfer = (form, index, toIndex?) => run(() => form.rows("now").transfer(index, form.rows("later"), toIndex));

test("a row goes to the end, or to an index", async () => {
  const form = mountForm(props, both());
  await transfer(form, 0);
  await transfer(form, 0, 0);
  expect(await form.save()).toEqual({ now: [], later: [line("b", 12), line("c"), line("a")] });
});

test("rejected text, its message and the flags go with the row, and nothing is saved", async () => {
  let methods;
  const Spy = () => void (methods = useFormContext());
  const form = mountForm(
    props,
    <>
      {both()}
      <Spy />
    </>,
  );
  await fill("f:now:1:count", "12o");
  await form.save();
  const message = messageOf("f:now:1:count");
  await transfer(form, 1, 0);
  expect(texts()).toEqual(["1", "12o", "1"]);
  expect(shown()).toEqual({ "f:later:0:count": message });
  expect({ ...byId("f:later:0:count").dataset }).toMatchObject({ dirty: "", touched: "", invalid: "" });
  expect({ ...byId("f:later:1:count").dataset }).toEqual({});
  expect(methods.getFieldState("later.0.count")).toMatchObject({ isTouched: true, invalid: true });
  expect(methods.getFieldState("now.1.count")).toMatchObject({ isTouched: false, invalid: false });
  expect(await form.save()).toBeUndefined();
  await fill("f:later:0:count", "120");
  expect((await form.save()).later[0]).toEqual(line("b", 120));
});

test("a row that was never validated shows no message, and Cancel takes its edit back", async () => {
  const form = mountForm(props, both());
  await fill("f:now:1:count", "0");
  await transfer(form, 1);
  expect([shown(), byId("f:later:1:count").value]).toEqual([{}, "0"]);
  await run(() => form.find("@form").reset());
  expect(byId("f:later:1:count").value).toBe("12");
});

test("two transfers in one handler keep all of it", async () => {
  const form = mountForm(props, both());
  await fill("f:now:1:count", "12o");
  await form.save();
  await run(() => {
    form.rows("now").transfer(1, form.rows("later"));
    form.rows("later").transfer(1, form.rows("now"), 0);
  });
  expect([texts(), Object.keys(shown())]).toEqual([["12o", "1", "1"], ["f:now:0:count"]]);
});

test("a server's error goes with it, and the old list's rules let go of it", async () => {
  const form = mountForm({ ...props, onSubmit: () => ({ errors: { "now.1.count": "Sold out" } }) }, both());
  await form.save();
  await transfer(form, 1);
  expect(shown()).toEqual({ "f:later:1:count": "Sold out" });

  const row = <Field name="sku" />;
  await form.update(
    <>
      {list("now", row, { validate: unique("sku") })}
      {list("later", row)}
    </>,
  );
  await run(() => form.rows("now").append(line("a")));
  await form.save();
  expect(Object.keys(shown())).toEqual(["f:now:0:sku", "f:now:1:sku"]);
  await transfer(form, 1);
  expect(shown()).toEqual({});
});

test("the message of a rule inside the row goes with it", async () => {
  const row = (
    <>
      <Field name="count" />
      <Constraint id="rule" for="count" validate={([count]) => (count > 5 ? "Too many" : undefined)} />
    </>
  );
  const form = mountForm(props, both(row));
  await form.save();
  expect(summary()).toEqual(["Too many"]);
  await transfer(form, 1);
  expect(summary()).toEqual(["Too many"]);
});

test("nested rows, view state and unbound inputs go with it", async () => {
  function Clicks() {
    const [count, setCount] = useViewState("clicks", 0);
    return (
      <Command id="clicks" immediate onClick={() => setCount(count + 1)}>
        {count}
      </Command>
    );
  }
  const row = (
    <>
      <Input id="memo" />
      <Clicks />
      {list(
        "parts",
        <>
          <Field name="size" />
          <Clicks />
        </>,
      )}
    </>
  );
  const form = mountForm(
    { ...props, defaultValues: { now: [{ ...line("a"), parts: [{ size: 1 }, { size: 2 }] }], later: [] } },
    both(row),
  );
  await fill("f:now:0:memo", "hello");
  await fill("f:now:0:parts:1:size", "2x");
  await press("f:now:0:clicks");
  await press("f:now:0:parts:1:clicks");
  await transfer(form, 0);
  expect(texts()).toEqual(["hello", "1", "2x"]);
  expect(
    ["f:later:0:clicks", "f:later:0:parts:0:clicks", "f:later:0:parts:1:clicks"].map((id) => byId(id).textContent),
  ).toEqual(["1", "0", "1"]);
  await fill("f:later:0:memo", "again");
  expect(form.find("later:0:memo").value).toBe("again");
});

test("the focus follows the row", async () => {
  const form = mountForm(props, both());
  await fill("f:now:1:count", "3");
  await transfer(form, 1, 0);
  expect(focusedId()).toBe("f:later:0:count");
});

test("the other list's input gets the text whatever its id, and validates it by its own rules", async () => {
  const form = mountForm(
    props,
    <>
      {list("now")}
      {list("later", <Field id="amount" name="count" validate={(count) => (count > 5 ? "Too many" : undefined)} />)}
    </>,
  );
  await fill("f:now:0:count", "12o");
  await form.save();
  await transfer(form, 0);
  await transfer(form, 0);
  expect(texts()).toEqual(["1", "12o", "12"]);
  expect(shown()).toEqual({ "f:later:1:amount": expect.stringContaining("number"), "f:later:2:amount": "Too many" });
});

test("text that is still converting is converted in the new list", async () => {
  const gate = deferred();
  const converter = { parse: async (text) => (await gate.promise, +text), format: String };
  const form = mountForm(props, both(<Field name="count" converter={converter} />));
  await fill("f:now:1:count", "7");
  await transfer(form, 1);
  await run(gate.resolve);
  expect((await form.save()).later[1]).toEqual(line("b", 7));
});

describe("into a list that does not show the row's input", () => {
  test.each([
    ["another page", { size: 1 }],
    ["a filter", { filter: (item) => item.sku === "c" }],
  ])("behind %s, a fault blocks the submit and gets the focus", async (_, more) => {
    const form = mountForm(props, both(undefined, more));
    await fill("f:now:1:count", "0");
    await run(() => byId("f:save").focus());
    await transfer(form, 1);
    expect(query("f:later:1:count")).toBeNull();
    expect(await form.save()).toBeUndefined();
    await vi.waitFor(() => run(() => expect(focusedId()).toBe("f:later:1:count")));
    expect([byId("f:later:1:count").value, summary()]).toEqual(["0", ["Count must be at least 1"]]);
    await fill("f:later:1:count", "2");
    expect((await form.save()).later[1]).toEqual(line("b", 2));
  });

  test.each([
    ["7", 7, []],
    ["0", 12, ["later.1.count"]],
  ])("with no such input, %s is treated as any unrendered edit", async (typed, count, withheld) => {
    const form = mountForm(
      props,
      <>
        {list("now")}
        {list("later", <Field name="sku" />)}
      </>,
    );
    await fill("f:now:1:count", typed);
    await transfer(form, 1);
    expect((await form.save()).later[1]).toEqual(line("b", count));
    expect(form.submission().withheld).toEqual(withheld);
    await run(() => form.rows("later").transfer(1, form.rows("now")));
    expect(byId("f:now:1:count").value).toBe(typed);
  });
});

test("a row keeps its key, which no row of the other list has", async () => {
  const keys = {};
  function Keys({ name }) {
    return void (keys[name] = useRowKeys(name));
  }
  const form = mountForm(
    props,
    <>
      <Keys name="now" />
      <Keys name="later" />
      {both()}
    </>,
  );
  const [a, b, c] = [...keys.now, ...keys.later];
  expect(new Set([a, b, c]).size).toBe(3);
  await transfer(form, 0);
  expect(keys).toEqual({ now: [b], later: [c, a] });
});

test("in a tree, a row moves into a sibling and out again, but not into itself", async () => {
  function Nodes({ name }) {
    return (
      <Repeat name={name}>
        {() => (
          <>
            <Input name="title" />
            <Nodes name="children" />
          </>
        )}
      </Repeat>
    );
  }
  const node = (title, ...children) => ({ title, children });
  const form = mountForm({ defaultValues: { nodes: [node("a"), node("b")] } }, <Nodes name="nodes" />);
  await run(() => form.rows("nodes").transfer(0, form.rows("nodes:1:children")));
  expect(await form.save()).toEqual({ nodes: [node("b", node("a"))] });
  expect(() => form.rows("nodes").transfer(0, form.rows("nodes:0:children"))).toThrow(/inside itself/);
  await run(() => form.rows("nodes:0:children").transfer(0, form.rows("nodes"), 0));
  expect(await form.save()).toEqual({ nodes: [node("a"), node("b")] });
});

test("a row moves to another form", async () => {
  const rows = {};
  const onSubmit = vi.fn();
  function Basket({ id }) {
    const find = useFind();
    rows[id] = () => find("now").rows;
    return (
      <>
        {list("now")}
        <Message for="now" />
        <Command id="save" />
      </>
    );
  }
  render(
    ["one", "two"].map((id) => (
      <Form key={id} id={id} {...props} onSubmit={onSubmit}>
        <Basket id={id} />
      </Form>
    )),
  );
  await settle();
  await fill("one:now:1:count", "12o");
  await run(() => rows.one().transfer(1, rows.two()));
  await press("two:save");
  await press("one:save");
  expect(onSubmit.mock.calls.map(([values]) => values.now)).toEqual([[line("a")]]);
  expect([byId("two:now:2:count").value, Object.keys(shown())]).toEqual(["12o", ["two:now:2:count"]]);
});

test("within one list it is a move, and a bad call changes nothing", async () => {
  const form = mountForm(
    props,
    <>
      {both()}
      <Repeat id="plain" items={[1]}>
        {() => null}
      </Repeat>
    </>,
  );
  await run(() => form.rows("now").transfer(0, form.rows("now")));
  expect(() => form.rows("now").transfer(2, form.rows("later"))).toThrow(/has no row 2/);
  expect(() => form.rows("now").transfer(0, form.rows("later"), 2)).toThrow(/has no row 2/);
  expect(() => form.rows("now").transfer(0, form.rows("plain"))).toThrow(/come from its items/);
  expect(() => form.rows("now").transfer(0, undefined)).toThrow(/not a repeat's rows/);
  expect(await form.save()).toEqual({ now: [line("b", 12), line("a")], later: [line("c")] });
});

test("a refetch leaves a transferred row where the user put it", async () => {
  const keyed = { rowKey: (item) => item.sku };
  const content = (
    <>
      {list("now", undefined, keyed)}
      {list("later", undefined, keyed)}
    </>
  );
  const { schema, defaultValues: values } = props;
  const form = mountForm({ schema, values, resetOptions: { keepDirtyValues: true } }, content);
  await fill("f:now:1:count", "12o");
  await transfer(form, 1);
  await form.update(content, { values: { now: [line("z"), ...values.now], later: [line("c", 4)] } });
  expect(texts()).toEqual(["1", "1", "4", "12o"]);
});

test("a row that comes back is its record again, and takes a colleague's changes, in its inner rows too", async () => {
  const keyed = { rowKey: (item) => item.sku ?? item.size };
  const row = (
    <>
      <Field name="count" />
      {list("parts", <Field name="size" />, keyed)}
    </>
  );
  const content = (
    <>
      {list("now", row, keyed)}
      {list("later", row, keyed)}
    </>
  );
  const withParts = (count, ...sizes) => ({
    now: [{ ...line("a", count), parts: sizes.map((size) => ({ size })) }],
    later: [],
  });
  const form = mountForm(
    { schema: props.schema, values: withParts(1, 1, 2, 3), resetOptions: { keepDirtyValues: true } },
    content,
  );
  await run(() => form.rows("now:0:parts").remove(0));
  await transfer(form, 0);
  await run(() => form.rows("later:0:parts").swap(0, 1));
  await run(() => form.rows("later").transfer(0, form.rows("now")));
  await form.update(content, { values: withParts(5, 1, 2, 3, 4) });
  const { now } = await form.save();
  expect([now.length, now[0].count]).toEqual([1, 5]);
  expect(now[0].parts.map(({ size }) => size).filter((size) => size !== 4)).toEqual([3, 2]);
  expect(now[0].parts).toHaveLength(3);
});
