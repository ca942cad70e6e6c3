import { render, screen } from "@testing-library/react";
import { AddRow, Column, Command, DataTable, defineComposite, Facet, Form, Input, RemoveRow, useFind } from "facetry";
import { Activity, createRef, useState } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { Field, misuse, mountForm } from "../support/form.tsx";
import { byId, fill, focusedId, inputIds, press, run, shown, texts, user } from "../support/page.ts";
import { isReact18 } from "../support/peers.ts";

const fruit = [
  { name: "Fig", price: 3 },
  { name: "Apple", price: 1 },
];
const schema = z.object({ fruit: z.array(z.object({ name: z.string().min(1, "Name it"), price: z.number() })) });
const form = { schema, defaultValues: { fruit } };

const grid = (section, root = document) =>
  [...root.querySelectorAll(`${section} > tr`)].map((row) => [...row.children].map((cell) => cell.textContent));

function PriceColumn({ rendered = true }) {
  return (
    <Column rendered={rendered} className="number">
      <Facet name="header">Price</Facet>
      {(row) => row.item.price} €<Facet name="footer">4 €</Facet>
    </Column>
  );
}

const nameColumn = (
  <Column rowHeader headerProps={{ "aria-sort": "descending" }}>
    <Facet name="header">Name</Facet>
    {(row) => row.item.name}
  </Column>
);

const prices = (items = fruit, price = <PriceColumn />) => (
  <DataTable id="t" items={items}>
    <Facet name="caption">Prices</Facet>
    <Facet name="header">This week</Facet>
    {nameColumn}
    {price}
    <Facet name="footer">Tax included</Facet>
    <Facet name="empty">Sold out</Facet>
  </DataTable>
);

describe("the markup", () => {
  test("a column that is wrapped in a component has its header, cells and footer", () => {
    render(prices());
    expect(screen.getByRole("table", { name: "Prices" })).toHaveAttribute("id", "t");
    expect(grid("thead")).toEqual([["This week"], ["Name", "Price"]]);
    expect(grid("tbody")).toEqual([
      ["Fig", "3 €"],
      ["Apple", "1 €"],
    ]);
    expect(grid("tfoot")).toEqual([["", "4 €"], ["Tax included"]]);
    expect(screen.getByText("This week")).toHaveAttribute("colspan", "2");
    expect(screen.getByRole("columnheader", { name: "Name" })).toHaveAttribute("aria-sort", "descending");
    expect(screen.getAllByRole("rowheader").map((cell) => cell.textContent)).toEqual(["Fig", "Apple"]);
    expect(document.querySelectorAll(".number")).toHaveLength(4);
  });

  test("with no rows, the empty facet spans the columns", () => {
    render(prices([]));
    expect(grid("tbody")).toEqual([["Sold out"]]);
    expect(screen.getByText("Sold out")).toHaveAttribute("colspan", "2");
  });

  test("sections that nothing fills are left out", () => {
    render(
      <DataTable id="t" items={["a"]}>
        <Facet name="caption" rendered={false}>
          Letters
        </Facet>
        <Column>
          <Facet name="header"> </Facet>
          {(row) => row.item}
        </Column>
      </DataTable>,
    );
    expect(byId("t").innerHTML).toBe("<tbody><tr><td>a</td></tr></tbody>");
  });

  test("an unrendered column takes its footer row and its share of the spans with it", () => {
    const { rerender } = render(prices());
    rerender(prices(fruit, <PriceColumn rendered={false} />));
    expect(grid("tfoot")).toEqual([["Tax included"]]);
    expect(screen.getByText("This week")).toHaveAttribute("colspan", "1");
    rerender(prices());
    expect(grid("tfoot")).toEqual([["", "4 €"], ["Tax included"]]);
  });

  test("the server's HTML is the finished table, and hydrates as it is", async () => {
    const host = document.createElement("div");
    host.innerHTML = renderToString(prices());
    expect(grid("tfoot", host)).toEqual([["", "4 €"], ["Tax included"]]);
    const html = host.innerHTML;
    const { container, unmount } = render(prices());
    expect(html.replaceAll("<!-- -->", "")).toBe(container.innerHTML);
    unmount();

    const onRecoverableError = vi.fn();
    let root;
    await run(() => (root = hydrateRoot(host, prices(), { onRecoverableError })));
    expect(onRecoverableError).not.toHaveBeenCalled();
    expect(host.innerHTML).toBe(html);
    await run(() => root.unmount());
  });

  test("native props go to the table and rowProps to the rows, and the kit's props to neither", () => {
    render(
      <DataTable
        id="t"
        items={fruit}
        label="Fruit"
        size={5}
        className="wide"
        rowProps={(row) => ({ title: `${row.odd}` })}
      >
        {nameColumn}
      </DataTable>,
    );
    expect(byId("t").getAttributeNames().sort()).toEqual(["class", "id"]);
    expect([...document.querySelectorAll("tbody tr")].map((row) => row.title)).toEqual(["false", "true"]);
  });

  test("a table in a cell has its own columns", () => {
    render(
      <DataTable id="outer" items={[fruit]}>
        <Column>{(row) => prices(row.item)}</Column>
      </DataTable>,
    );
    expect(grid("thead", byId("outer:0:t"))).toEqual([["This week"], ["Name", "Price"]]);
    expect(document.querySelectorAll("thead")).toHaveLength(1);
  });

  test.skipIf(isReact18)("a header keeps its state while an Activity hides the table", async () => {
    function Counter() {
      const [count, setCount] = useState(0);
      return <button onClick={() => setCount(count + 1)}>{count}</button>;
    }
    const table = (
      <DataTable id="t" items={fruit}>
        <Column>
          <Facet name="header">
            <Counter />
          </Facet>
        </Column>
      </DataTable>
    );
    const { rerender } = render(<Activity mode="visible">{table}</Activity>);
    await user.click(screen.getByRole("button"));
    await run(() => rerender(<Activity mode="hidden">{table}</Activity>));
    await run(() => rerender(<Activity mode="visible">{table}</Activity>));
    expect(grid("thead")).toEqual([["1"]]);
  });
});

describe("in a form", () => {
  const editor = (props = {}, drawn = () => null) => (
    <DataTable name="fruit" {...props}>
      <Column>
        <Field name="name" />
        {drawn}
      </Column>
      <Column>
        <RemoveRow id="remove" />
        <Facet name="footer">
          <AddRow id="add" value={{ name: "", price: 0 }} />
        </Facet>
      </Column>
    </DataTable>
  );

  test("text and messages follow their row, and the ref is a repeat's handle", async () => {
    const ref = createRef();
    const { save } = mountForm(form, editor({ ref }));
    await fill("f:fruit:0:name", "");
    expect(await save()).toBeUndefined();
    await run(() => ref.current.rows.swap(0, 1));
    expect(texts()).toEqual(["Apple", ""]);
    expect(shown()).toEqual({ "f:fruit:1:name": "Name it" });
    await press("f:fruit:1:remove");
    expect(await save()).toEqual({ fruit: [fruit[1]] });
  });

  test("a command in a facet has no row segment, and adding a row draws no other", async () => {
    const drawn = vi.fn((row) => void row.key);
    mountForm(form, editor({}, drawn));
    drawn.mockClear();
    await press("f:fruit:add");
    expect(focusedId()).toBe("f:fruit:2:name");
    expect([...new Set(drawn.mock.calls.map(([row]) => row.index))]).toEqual([2]);
  });

  test("it pages to an invalid edit", async () => {
    const { save, update } = mountForm(form, editor({ offset: 0, size: 1 }));
    await fill("f:fruit:0:name", "");
    await update(editor({ offset: 1, size: 1 }));
    expect(inputIds()).toEqual(["f:fruit:1:name"]);
    expect(await save()).toBeUndefined();
    await expect.poll(focusedId).toBe("f:fruit:0:name");
  });

  test("a composite may be a column: its name binds in each row, and its header can find the table", async () => {
    const Sortable = defineComposite({
      name: "Sortable",
      render: function Sortable({ name }) {
        const find = useFind();
        const sort = () => find("@composite:@parent").rows.sort((a, b) => (a[name] < b[name] ? -1 : 1));
        return (
          <Column>
            <Facet name="header">
              <Command id={`by-${name}`} immediate action={sort} />
            </Facet>
            <Input id="value" name="." />
            <Facet name="footer">{name}</Facet>
          </Column>
        );
      },
    });
    const { save } = mountForm(
      form,
      <DataTable name="fruit">
        <Sortable name="name" />
        <Sortable name="price" />
      </DataTable>,
    );
    expect(grid("tfoot")).toEqual([["name", "price"]]);
    await fill("f:fruit:0:price:value", "9");
    await press("f:fruit:by-price");
    expect(await save()).toEqual({ fruit: [fruit[1], { name: "Fig", price: 9 }] });
  });
});

describe("misuse", () => {
  const inTable = (content) => (
    <DataTable id="t" items={fruit}>
      {content}
    </DataTable>
  );
  const facet = <Facet name="heading" />;

  test("a wrong facet name is answered with the right ones", async () => {
    expect(await misuse(inTable(facet))).toMatch(/"t" has no facet "heading".*"caption", "header", "footer", "empty"/);
    expect(await misuse(inTable(<Column>{facet}</Column>))).toMatch(/Column of "t" has no facet.*"header", "footer"/);
  });

  test("a column outside a table says where it is", async () => {
    expect(await misuse(<Form id="f">{nameColumn}</Form>)).toMatch(/Column in "f" is outside any table/);
  });
});
