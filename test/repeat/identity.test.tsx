import { defineComposite, Input, Repeat, useRow, useViewState } from "facetry";
import { useState } from "react";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { Field, mountForm } from "../support/form.tsx";
import { byId, deferred, fill, focusedId, press, run, shown, texts } from "../support/page.ts";

const schema = z.object({ lines: z.array(z.object({ sku: z.string(), count: z.int() })) });
const line = (sku: string, count = 1) => ({ sku, count });
const defaultValues = { lines: [line("a"), line("b"), line("c")] };

function Expander() {
  const [isOpen, setOpen] = useState(false);
  return <button type="button" id={`expand${useRow().index}`} aria-expanded={isOpen} onClick={() => setOpen(true)} />;
}

const lines = (props = {}, inputProps = {}) => (
  <Repeat name="lines" {...props}>
    {() => (
      <div>
        <Field name="count" converterMessage="Not a number" {...inputProps} />
        <Expander />
      </div>
    )}
  </Repeat>
);

const expanded = () => [...document.querySelectorAll("[aria-expanded=true]")].map(({ id }) => id);
const having = (attribute: string) => [...document.querySelectorAll(`input[${attribute}]`)].map(({ id }) => id);

// Each edit, and where the row that started at index 1 ends up.
const edits = [
  ["insert", (rows) => rows.insert(0, line("new")), 2],
  ["append", (rows) => rows.append(line("new")), 1],
  ["remove", (rows) => rows.remove(0), 0],
  ["move down", (rows) => rows.move(1, 2), 2],
  ["move up", (rows) => rows.move(1, 0), 0],
  ["move past", (rows) => rows.move(2, 0), 2],
  ["swap", (rows) => rows.swap(0, 1), 0],
  ["sort", (rows) => rows.sort((x, y) => "cab".indexOf(x.sku) - "cab".indexOf(y.sku)), 2],
  ["update of another row", (rows) => rows.update(0, line("a", 9)), 1],
] as const;

describe.each(edits)("through %s", (_, edit, index) => {
  const id = `f:lines:${index}:count`;

  test("text, message, touched, dirty, focus, DOM node and React state follow the row", async () => {
    const form = mountForm({ schema, defaultValues }, lines());
    await fill("f:lines:1:count", "many");
    await press("expand1");
    await form.save();
    const input = byId("f:lines:1:count");
    expect(input).toHaveFocus();

    await run(() => edit(form.rows("lines")));
    expect(byId(id)).toBe(input);
    expect(input).toHaveValue("many");
    expect(shown()).toEqual({ [id]: "Not a number" });
    expect(having("data-invalid")).toEqual([id]);
    expect(having("data-touched")).toEqual([id]);
    expect(having("data-dirty")).toContain(id);
    expect(focusedId()).toBe(id);
    expect(expanded()).toEqual([`expand${index}`]);

    await fill(id, "7");
    expect((await form.save()).lines[index]).toEqual(line("b", 7));
  });

  test("a pending check answers on its row", async () => {
    const verdict = deferred<string>();
    const validate = (count: number) => (count === 5 ? verdict.promise : undefined);
    const form = mountForm({ schema, defaultValues, mode: "onChange" }, lines({}, { validate }));
    await fill("f:lines:1:count", "5");
    await run(() => edit(form.rows("lines")));
    await run(() => verdict.resolve("Sold out"));
    expect(shown()).toEqual({ [id]: "Sold out" });
  });

  test("an error from the server follows the row", async () => {
    const onSubmit = () => ({ errors: { "lines.1.count": "Sold out" } });
    const form = mountForm({ schema, defaultValues, onSubmit }, lines());
    await form.save();
    await run(() => edit(form.rows("lines")));
    expect(shown()).toEqual({ [id]: "Sold out" });
  });

  test("a late error from the server lands on the row as it was at submit", async () => {
    const answer = deferred<object>();
    const form = mountForm({ schema, defaultValues, onSubmit: () => answer.promise }, lines());
    await form.save();
    await run(() => edit(form.rows("lines")));
    await run(() => answer.resolve({ errors: { "lines.1.count": "Sold out" } }));
    expect(shown()).toEqual({ [id]: "Sold out" });
  });
});

test("a row inserted above an invalid one is clean", async () => {
  const form = mountForm({ schema, defaultValues: { lines: [{ sku: "a" }] } }, lines());
  await form.save();
  await run(() => form.rows("lines").insert(0, { sku: "new" }));
  expect(Object.keys(shown())).toEqual(["f:lines:1:count"]);
  expect(byId("f:lines:0:count")).not.toHaveAttribute("data-invalid");
});

test("moving rows does not make their inputs dirty", async () => {
  const form = mountForm({ schema, defaultValues: { lines: [line("a", 1), line("b", 2), line("c", 3)] } }, lines());
  await fill("f:lines:0:count", "9");
  await run(() => form.rows("lines").move(0, 2));
  expect(having("data-dirty")).toEqual(["f:lines:2:count"]);
});

test("update shows the new item in the same row", async () => {
  const form = mountForm({ schema, defaultValues }, lines());
  await press("expand1");
  await fill("f:lines:1:count", "4");
  const input = byId("f:lines:1:count");
  await run(() => form.rows("lines").update(1, line("b", 8)));
  expect(byId("f:lines:1:count")).toBe(input);
  expect([texts(), expanded(), focusedId()]).toEqual([["1", "8", "1"], ["expand1"], "f:lines:1:count"]);
});

test("a removed row takes its text, message and pending check along", async () => {
  const verdict = deferred<string>();
  const signals: AbortSignal[] = [];
  const validate = (_count: number, { signal }) => (signals.push(signal), verdict.promise);
  const form = mountForm({ schema, defaultValues, mode: "onChange" }, lines({}, { validate }));
  await fill("f:lines:2:count", "many");
  await fill("f:lines:1:count", "5");
  await run(() => {
    form.rows("lines").remove(2);
    form.rows("lines").remove(1);
    form.rows("lines").append(line("d", 2));
    form.rows("lines").append(line("e", 3));
  });
  expect(signals[0]!.aborted).toBe(true);
  await run(() => verdict.resolve("Sold out"));
  expect([texts(), shown()]).toEqual([["1", "2", "3"], {}]);
});

test("a late error for a row that is gone lands on no other row", async () => {
  const answer = deferred<object>();
  const form = mountForm({ schema, defaultValues, onSubmit: () => answer.promise }, lines());
  await form.save();
  await run(() => form.rows("lines").remove(1));
  await run(() => answer.resolve({ errors: { "lines.1.count": "Sold out", "lines.2.count": "Too few" } }));
  expect(shown()).toEqual({ "f:lines:1:count": "Too few" });
});

describe("with rowKey", () => {
  const rowKey = ({ sku }: { sku: string }) => sku;
  const reloaded = [line("new", 5), line("c", 6), line("a", 7), line("b", 8)];

  test.each([
    ["new values", (form) => form.update(lines({ rowKey }), { values: { lines: reloaded } })],
    ["replace", (form) => run(() => form.rows("lines").replace(reloaded))],
  ])("a row stays expanded and focused through %s", async (_, reload) => {
    const form = mountForm({ schema, values: defaultValues }, lines({ rowKey }));
    await press("expand1");
    await press("f:lines:1:count");
    const input = byId("f:lines:1:count");
    await reload(form);
    expect(texts()).toEqual(["5", "6", "7", "8"]);
    expect(byId("f:lines:3:count")).toBe(input);
    expect([expanded(), focusedId()]).toEqual([["expand3"], "f:lines:3:count"]);
  });

  test("unbound text follows new items", async () => {
    const view = (items: object[]) => <Repeat id="r" items={items} rowKey={rowKey} children={() => <Input id="x" />} />;
    const form = mountForm({}, view(defaultValues.lines));
    await fill("f:r:1:x", "about b");
    await form.update(view(reloaded));
    expect(texts()).toEqual(["", "", "", "about b"]);
  });
});

test("state follows rows at any depth", async () => {
  const Orders = z.object({ orders: z.array(schema) });
  const orders = [{ lines: [line("a", 1)] }, { lines: [line("b", 2), line("c", 3)] }];
  const form = mountForm(
    { schema: Orders, defaultValues: { orders } },
    <Repeat name="orders" children={() => lines()} />,
  );
  await fill("f:orders:1:lines:0:count", "many");
  await form.save();
  const input = byId("f:orders:1:lines:0:count");
  const inner = form.rows("orders:1:lines");

  await run(() => {
    form.rows("orders").swap(0, 1);
    inner.move(0, 1);
  });
  expect(byId("f:orders:0:lines:1:count")).toBe(input);
  expect(texts()).toEqual(["3", "many", "1"]);
  expect(shown()).toEqual({ "f:orders:0:lines:1:count": "Not a number" });
  await fill("f:orders:0:lines:1:count", "4");
  expect(await form.save()).toEqual({ orders: [{ lines: [line("c", 3), line("b", 4)] }, { lines: [line("a", 1)] }] });
});

test("a stateful composite reports its own row's state and item, also after reordering", async () => {
  const reports = new Map<string, number>();
  const Counter = defineComposite({
    name: "Counter",
    render: function Counter(_props: object, cc) {
      const [count, setCount] = useViewState("count", 0);
      const { item } = useRow();
      return (
        <>
          <button type="button" id={`${cc.clientId}:more`} onClick={() => setCount(count + 1)} />
          <Input id="text" name="." validate={(value) => void reports.set(`${item}/${value}`, count)} />
        </>
      );
    },
  });
  const form = mountForm(
    { defaultValues: { words: ["first", "second", "third"] } },
    <Repeat name="words">{() => <Counter id="c" />}</Repeat>,
  );
  for (const index of [0, 2, 2]) await press(`f:words:${index}:c:more`);
  await form.save();
  expect([...reports]).toEqual([
    ["first/first", 1],
    ["second/second", 0],
    ["third/third", 2],
  ]);

  await run(() => form.rows("words").move(2, 0));
  reports.clear();
  expect(await form.save()).toEqual({ words: ["third", "first", "second"] });
  expect(Object.fromEntries(reports)).toEqual({ "third/third": 2, "first/first": 1, "second/second": 0 });
});
