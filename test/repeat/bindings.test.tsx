// Inputs that reach a row's value from somewhere else, and keys that the user types.
import { AddRow, Checkbox, Form, Input, Region, Repeat } from "facetry";
import { processPost } from "facetry/server";
import { Activity } from "react";
import { renderToString } from "react-dom/server";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { Field, mountForm } from "../support/form.tsx";
import { byId, fill, inputIds, press, run, texts } from "../support/page.ts";
import { isReact18 } from "../support/peers.ts";

const line = (sku, qty = 1) => ({ sku, qty });
const schema = z.object({ lines: z.array(z.looseObject({ sku: z.string(), qty: z.int().max(5000) })) });
const order = (...lines) => ({ schema, defaultValues: { lines } });

describe.each([
  ["an input", <Input id="pane" name="lines.0.sku" />],
  [
    "a region",
    <Region name="lines.0">
      <Input id="pane" name="sku" />
    </Region>,
  ],
])("%s bound by index", (_, pane) => {
  const view = (mode = "visible") => (
    <>
      <Repeat name="lines">{() => null}</Repeat>
      {isReact18 ? pane : <Activity mode={mode}>{pane}</Activity>}
    </>
  );

  test.each([
    ["swap", [0, 1], ["x", "A"]],
    ["remove", [0], ["x"]],
    ["insert", [0, line("B")], ["x", "A", "B"]],
    ["sort", [(a, b) => b.sku.localeCompare(a.sku)], ["x", "A"]],
  ])("shows and edits what is at its path after %s", async (edit, args, expected) => {
    const form = mountForm(order(line("A"), line("B")), view());
    await run(() => form.rows("lines")[edit](...args));
    expect(texts()).toEqual(["B"]);
    await fill("f:pane", "x");
    expect((await form.save()).lines.map(({ sku }) => sku)).toEqual(expected);
  });

  test("takes the first row that an empty list gets", async () => {
    const form = mountForm(order(), view());
    await run(() => form.rows("lines").append(line("A")));
    expect(texts()).toEqual(["A"]);
    await run(() => form.rows("lines").remove(0));
    expect(texts()).toEqual([""]);
    await fill("f:pane", "typed");
    await run(() => form.rows("lines").append(line("B")));
    expect(form.find("lines").value).toEqual([{ sku: "typed" }, line("B")]);
  });

  test.skipIf(isReact18)("catches up with a move that it missed in a hidden Activity", async () => {
    const form = mountForm(order(line("A"), line("B")), view());
    await form.update(view("hidden"));
    await run(() => form.rows("lines").swap(0, 1));
    await form.update(view());
    expect(texts()).toEqual(["B"]);
  });
});

describe("two inputs with one id on one value", () => {
  const kilos = { parse: (text) => Number(text) * 1000, format: (grams) => String(grams / 1000) };
  const views = (
    <>
      <Repeat id="kg" name="lines">
        {() => <Input name="qty" converter={kilos} />}
      </Repeat>
      <Repeat id="g" name="lines">
        {() => <Input name="qty" />}
      </Repeat>
    </>
  );

  test("each show it through their own converter, also after they mount again", async () => {
    const form = mountForm(order(line("A", 1000)), views);
    await fill("f:kg:0:qty", "2.0");
    expect(texts()).toEqual(["2.0", "2000"]);
    await form.update(null);
    await form.update(views);
    expect(texts()).toEqual(["2.0", "2000"]);
    await fill("f:g:0:qty", "3x");
    expect(texts()).toEqual(["2", "3x"]);
  });

  test("do so in the page that answers a post", async () => {
    const page = (state?) => (
      <Form id="f" {...order(line("A", 1000))} state={state}>
        {views}
      </Form>
    );
    const post = new FormData();
    post.set("f:kg:0:qty", "2");
    post.set("f:g:0:qty", "1000");
    const { state } = await processPost(page(), post);
    expect(renderToString(page(state)).match(/(?<=value=")\d+/g)).toEqual(["2", "2000"]);
  });

  test("an input that gets another converter shows the value in the new unit", async () => {
    const form = mountForm({ defaultValues: { n: 0 } }, <Input name="n" converter={kilos} />);
    await fill("f:n", "2");
    await form.update(<Input name="n" converter={{ parse: Number, format: String }} />);
    expect(texts()).toEqual(["2000"]);
  });
});

describe('with idBy="key"', () => {
  const view = () => (
    <>
      <Repeat name="lines" rowKey={(item) => item.sku} idBy="key">
        {() => <Input name="sku" />}
      </Repeat>
      <AddRow id="add" for="lines" value={line("")} />
    </>
  );

  test("a key may pass through another row's, which keeps its ID", async () => {
    const form = mountForm(order(line("B"), line("A")), view());
    const input = byId("f:lines:B:sku");
    await fill(input.id, "A");
    await form.update(view());
    await form.update(view());
    expect([inputIds(), document.activeElement]).toEqual([["f:lines:A~2:sku", "f:lines:A:sku"], input]);
    await fill(input.id, "AB");
    await form.update(view());
    expect(inputIds()).toEqual(["f:lines:AB:sku", "f:lines:A:sku"]);
    expect(await form.save()).toEqual({ lines: [line("AB"), line("A")] });
  });

  test("new rows may share a blank key", async () => {
    mountForm(order(), view());
    for (let times = 0; times < 3; times++) await press("f:add");
    expect(new Set(inputIds()).size).toBe(3);
  });
});

describe("a withheld edit", () => {
  test("is in neither row.item nor a copy of its row", async () => {
    const form = mountForm(
      order({ ...line("A"), open: true }),
      <Repeat name="lines">
        {(row) => (
          <>
            <Checkbox name="open" />
            <Input name="qty" rendered={row.item.open} />
            <AddRow id="copy" value={() => row.item} />
          </>
        )}
      </Repeat>,
    );
    await fill("f:lines:0:qty", "9999");
    await press("f:lines:0:open");
    await press("f:lines:0:copy");
    expect((await form.save()).lines.map(({ qty }) => qty)).toEqual([1, 1]);
    await press("f:lines:0:open");
    expect([byId("f:lines:0:qty").value, form.find("lines").value[0].qty]).toEqual(["9999", 9999]);
  });

  test("that hides its own input does not go and come for ever, and is not saved", async () => {
    const form = mountForm(
      order(line("A")),
      <Repeat name="lines">{(row) => <Field name="qty" rendered={row.item.qty < 9000} />}</Repeat>,
    );
    await fill("f:lines:0:qty", "9999");
    expect(texts()).toEqual(["9999"]);
    expect((await form.save())?.lines[0].qty).not.toBe(9999);
  });
});
