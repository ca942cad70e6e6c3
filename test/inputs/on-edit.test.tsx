import { Attach, Command, defineComposite, Field, Input, numberConverter, Repeat, Select } from "facetry";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { mountForm, takeErrors } from "../support/form.tsx";
import { byId, choose, deferred, fill, keys, press, run, settle, shown, texts } from "../support/page.ts";

const PRICES = { a: 1, b: 2, c: 3, gone: 9 };
const schema = z.object({
  lines: z.array(z.object({ sku: z.string(), price: z.number(), tax: z.number().optional() })),
});
const props = {
  schema,
  defaultValues: {
    lines: [
      { sku: "a", price: 1 },
      { sku: "a", price: 1 },
    ],
  },
};
const rows = (content) => <Repeat name="lines">{typeof content === "function" ? content : () => content}</Repeat>;
const fillPrice = (sku, { find }) => find("price").set(PRICES[sku]);
const product = (more = {}) => <Select name="sku" options={Object.keys(PRICES)} onEdit={fillPrice} {...more} />;

describe("onEdit", () => {
  test("fills in a neighbour in its own row", async () => {
    const form = mountForm(
      props,
      rows(
        <>
          {product()}
          <Field name="price" />
        </>,
      ),
    );
    await fill("f:lines:1:price", "x");
    await form.save();
    await choose("f:lines:1:sku", "b");
    expect([texts(), shown()]).toEqual([["a", "1", "b", "2"], {}]);
    expect((await form.save()).lines[1]).toEqual({ sku: "b", price: 2 });
  });

  test("gets converted values, also blank and invalid ones, but no rejected text and nothing that code sets", async () => {
    const onEdit = vi.fn();
    const form = mountForm(props, rows(<Input name="price" validate={z.number().max(5)} onEdit={onEdit} />));
    for (const text of ["7", "7x", ""]) await fill("f:lines:0:price", text);
    await run(() => form.find("lines:0:price").set(3));
    await run(() => form.rows("lines").update(0, { sku: "a", price: 4 }));
    await form.save();
    expect(onEdit.mock.calls.map(([value]) => value)).toEqual([7, undefined]);
    expect(byId("f:lines:0:price").getAttributeNames()).not.toContain("onedit");
  });

  test("waits for an async converter, and skips the edits that a newer one overtook", async () => {
    const [gate, onEdit] = [deferred(), vi.fn()];
    const converter = { parse: async (text) => (await gate.promise, +text), format: String };
    mountForm(props, rows(<Input name="price" converter={converter} onEdit={onEdit} />));
    await fill("f:lines:0:price", "4");
    await keys("2");
    expect(onEdit).not.toHaveBeenCalled();
    await run(gate.resolve);
    expect(onEdit.mock.calls.map(([value]) => value)).toEqual([42]);
  });

  test("is called for text that was filled in without an event, before that is saved", async () => {
    const form = mountForm(
      props,
      rows(
        <>
          <Input name="sku" onEdit={fillPrice} />
          <Input name="price" />
        </>,
      ),
    );
    await settle();
    byId("f:lines:0:sku").value = "c";
    expect((await form.save()).lines[0]).toEqual({ sku: "c", price: 3 });
  });

  test("what it throws is reported, and the edit stays", async () => {
    mountForm(props, rows(product()));
    await choose("f:lines:0:sku", "b");
    expect([takeErrors().length, byId("f:lines:0:sku").value]).toEqual([1, "b"]);
  });

  test("an Attach adds one, which searches from around the composite", async () => {
    const Picker = defineComposite({
      name: "Picker",
      targets: { value: "sku" },
      render: (_, { children }) => (
        <>
          {product({ onEdit: undefined })}
          {children}
        </>
      ),
    });
    mountForm(
      props,
      rows(
        <>
          <Picker id="picker">
            <Attach onEdit={fillPrice} />
          </Picker>
          <Input name="price" />
        </>,
      ),
    );
    await choose("f:lines:0:picker:sku", "c");
    expect(byId("f:lines:0:price").value).toBe("3");
  });
});

describe.each([
  [
    "an input",
    <>
      {product()}
      <Input name="price" />
    </>,
  ],
  [
    "a read-only input",
    <>
      {product()}
      <Input name="price" readOnly />
    </>,
  ],
  ["no input", (row) => product({ onEdit: (sku) => row.update({ ...row.item, price: PRICES[sku] }) })],
])("a value that onEdit sets, with %s,", (_, content) => {
  const first = (values) => values.lines[0];

  test("is discarded with the edit", async () => {
    const form = mountForm(props, rows(content));
    await choose("f:lines:0:sku", "b");
    await choose("f:lines:0:sku", "c");
    await run(() => form.find("lines:0:sku").reset());
    expect(first(await form.save())).toEqual({ sku: "a", price: 1 });
  });

  test("is committed with the edit, and not before", async () => {
    const action = vi.fn();
    const form = mountForm(
      props,
      <>
        {rows(content)}
        <Command id="peek" immediate action={action} />
      </>,
    );
    await choose("f:lines:0:sku", "b");
    await press("f:peek");
    expect(first(await form.save())).toEqual({ sku: "b", price: 2 });
    await run(() => form.find("@form").reset());
    await press("f:peek");
    expect(action.mock.calls.map(([values]) => first(values))).toEqual([
      { sku: "a", price: 1 },
      { sku: "b", price: 2 },
    ]);
  });

  test("is withheld with the edit, and comes back with it", async () => {
    const strict = z.object({ lines: z.array(z.object({ sku: z.enum(["a", "b", "c"]), price: z.number() })) });
    const form = mountForm({ ...props, schema: strict }, rows(content));
    await choose("f:lines:0:sku", "gone");
    await form.update(null);
    expect(first(await form.save())).toEqual({ sku: "a", price: 1 });
    await form.update(rows(content));
    expect(form.find("lines:0").value).toEqual({ sku: "gone", price: 9 });
  });
});

test("a price that the user types afterwards is an edit of its own", async () => {
  const form = mountForm(
    props,
    rows(
      <>
        {product()}
        <Input name="price" />
      </>,
    ),
  );
  await choose("f:lines:0:sku", "b");
  await fill("f:lines:0:price", "5");
  await run(() => form.find("lines:0:sku").reset());
  expect(texts().slice(0, 2)).toEqual(["a", "5"]);
  await run(() => form.find("lines:0:price").reset());
  expect(texts().slice(0, 2)).toEqual(["a", "1"]);
});

test("an onEdit that corrects its own value leaves an edit that Cancel discards", async () => {
  const form = mountForm(
    props,
    rows(<Input name="sku" onEdit={(sku, { find }) => find("@this").set(sku.toUpperCase())} />),
  );
  await fill("f:lines:0:sku", "xy");
  expect(byId("f:lines:0:sku").value).toBe("XY");
  await run(() => form.find("@form").reset());
  expect(byId("f:lines:0:sku").value).toBe("a");
});

describe("reformat", () => {
  const money = numberConverter({ minimumFractionDigits: 2, maximumFractionDigits: 2 });
  const mount = (more) =>
    mountForm({ defaultValues: { price: 1 } }, <Input name="price" converter={money} reformat {...more} />);

  test("shows the converter's spelling once the input is left, and is no edit", async () => {
    const onEdit = vi.fn();
    const form = mount({ onEdit });
    await fill("f:price", "1200");
    expect(texts()).toEqual(["1200"]);
    await keys("{Tab}");
    expect([texts(), onEdit.mock.calls.length]).toEqual([["1,200.00"], 1]);
    await run(() => form.find("price").reset());
    expect(texts()).toEqual(["1.00"]);
  });

  test.each([
    ["rejected text", "12o", {}],
    [
      "text whose spelling would be another value",
      "1.005",
      { converter: { parse: Number, format: (value) => value.toFixed(2) } },
    ],
    ["an input without the prop", "1200", { reformat: false }],
  ])("leaves %s alone", async (_, typed, more) => {
    mount(more);
    await fill("f:price", typed);
    await keys("{Tab}");
    expect(texts()).toEqual([typed]);
  });

  test.each([
    [false, "4.00"],
    [true, "4"],
  ])("waits for an async converter, and if the user is back (%s) shows %s", async (isBack, text) => {
    const gate = deferred();
    mount({ converter: { parse: async (typed) => (await gate.promise, +typed), format: (value) => value.toFixed(2) } });
    await fill("f:price", "4");
    await keys("{Tab}");
    if (isBack) await press("f:price");
    await run(gate.resolve);
    expect(texts()).toEqual([text]);
  });
});
