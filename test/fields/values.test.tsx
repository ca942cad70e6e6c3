import {
  Column,
  Command,
  DataTable,
  defineComposite,
  Facet,
  Field,
  Form,
  Input,
  NamingContainer,
  Region,
  Repeat,
  usePath,
  useRowKeys,
  useValue,
} from "facetry";
import { renderToString } from "react-dom/server";
import { useFormContext } from "react-hook-form";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { misuse, mountForm } from "../support/form.tsx";
import { byId, fill, keys, messageOf, press, run, texts } from "../support/page.ts";

const Line = z.object({ id: z.number().optional(), count: z.number(), price: z.object({ net: z.number() }) });
const line = (id, count, net) => ({ id, count, price: { net } });
const props = {
  schema: z.object({ currency: z.string(), lines: z.array(Line) }),
  defaultValues: { currency: "EUR", lines: [line(1, 2, 10), line(2, 3, 5)] },
};
const outputs = () => [...document.querySelectorAll("output")].map(({ textContent }) => textContent);
const rows = (content, more = {}) => (
  <Repeat name="lines" {...more}>
    {() => (
      <>
        <Field name="count" />
        {content}
      </>
    )}
  </Repeat>
);
const totalOf = ({ count, price }) => count * price.net;

function Value({ name, select, onRender }) {
  const value = useValue(name, select);
  onRender?.(value);
  return <output>{typeof value === "object" ? JSON.stringify(value) : value}</output>;
}

describe("useValue", () => {
  test("names are relative, a dot or none is the enclosing value, and a slash starts at the form", () => {
    const content = (
      <>
        <Value name="count" />
        <NamingContainer name="price">
          <Value />
          <Value name="." />
          <Value name="/currency" />
        </NamingContainer>
      </>
    );
    mountForm(
      props,
      <>
        {rows(content, { size: 1 })}
        <Value name="/" select={Object.keys} />
      </>,
    );
    expect(outputs()).toEqual(["2", '{"net":10}', '{"net":10}', "EUR", '["currency","lines"]']);
  });

  test("it follows typing, its row, row edits, setValue and reset", async () => {
    const onForm = vi.fn();
    const Spy = () => void onForm(useFormContext());
    const sum = (lines) => lines.map(totalOf).reduce((a, b) => a + b, 0);
    const form = mountForm(
      props,
      <>
        {rows(<Value select={totalOf} />)}
        <Value name="lines" select={sum} />
        <Value name="lines.0.count" />
        <Spy />
      </>,
    );
    await fill("f:lines:0:count", "4");
    expect(outputs()).toEqual(["40", "15", "55", "4"]);
    await fill("f:lines:0:count", "4x");
    await run(() => form.rows("lines").swap(0, 1));
    expect(outputs()).toEqual(["15", "40", "55", "3"]);
    await run(() => form.rows("lines").remove(0));
    const [methods] = onForm.mock.lastCall;
    await run(() => methods.setValue("lines.0.price.net", 1));
    expect(outputs()).toEqual(["4", "4", "4"]);
    await run(() => methods.reset());
    expect(outputs()).toEqual(["20", "15", "35", "2"]);
  });

  test("it renders only when its result changes, even if select makes a new object", async () => {
    const [other, selected, own] = [vi.fn(), vi.fn(), vi.fn()];
    const isMany = (lines) => lines.map(({ count }) => ({ isMany: count > 100 }));
    mountForm(
      props,
      <>
        {rows(null)}
        <Value name="currency" onRender={other} />
        <Value name="lines.1" onRender={other} />
        <Value name="lines" select={isMany} onRender={selected} />
        <Value name="lines.0.count" onRender={own} />
      </>,
    );
    await press("f:lines:0:count");
    for (const spy of [other, selected, own]) spy.mockClear();
    await keys("1");
    expect([other, selected].map(({ mock }) => mock.calls.length)).toEqual([0, 0]);
    expect(own).toHaveBeenLastCalledWith(21);
    await keys("1");
    expect(selected).toHaveBeenLastCalledWith([{ isMany: true }, { isMany: false }]);
  });

  test("a new name or select counts at once, and an equal result keeps its identity", async () => {
    const onRender = vi.fn();
    const view = (name, factor) => <Value name={name} select={(value) => [value * factor]} onRender={onRender} />;
    const form = mountForm(props, view("lines.0.count", 3));
    const [first] = onRender.mock.lastCall;
    await form.update(view("lines.1.count", 2));
    expect(onRender.mock.lastCall[0]).toBe(first);
    await form.update(view("lines.1.count", 5));
    expect(outputs()).toEqual(["[15]"]);
  });

  test("it renders on a server, and in a table's footer", () => {
    const table = (
      <DataTable name="lines">
        <Column>
          <Value name="count" />
          <Facet name="footer">
            <Value select={(lines) => `${lines.length} rows`} />
          </Facet>
        </Column>
      </DataTable>
    );
    const html = renderToString(<Form {...props}>{table}</Form>);
    expect(html.match(/(?<=<output>)[^<]*/g)).toEqual(["2", "3", "2 rows"]);
  });

  test("a name that the schema lacks, and a call outside a form, are errors", async () => {
    expect(
      await misuse(
        <Form {...props}>
          <Value name="curency" />
        </Form>,
      ),
    ).toMatch(/useValue.*curency.*"currency", "lines"/);
    expect(
      await misuse(
        <Form {...props}>
          <Value name="__proto__" />
        </Form>,
      ),
    ).toContain("dotted path");
    expect(await misuse(<Value name="/a" />)).toContain("inside a Form");
  });
});

test.each([{}, { idBy: "key", rowKey: (item) => item.id }])("usePath follows its row, with %o", async (more) => {
  const Path = ({ name }) => <output>{usePath(name)}</output>;
  const form = mountForm(
    props,
    <>
      <Path />
      {rows(
        <NamingContainer name="price">
          <Path name="net" />
          <Path name="/lines.0" />
        </NamingContainer>,
        more,
      )}
    </>,
  );
  const first = document.querySelectorAll("output")[1];
  expect(outputs()).toEqual(["", "lines.0.price.net", "lines.0", "lines.1.price.net", "lines.0"]);
  await run(() => form.rows("lines").move(0, 1));
  expect(first.textContent).toBe("lines.1.price.net");
});

describe("useRowKeys", () => {
  function Keys({ onRender }) {
    return void onRender(useRowKeys("lines"));
  }
  const view = (onRender, more) => (
    <>
      <Keys onRender={onRender} />
      <Repeat name="lines" {...more}>
        {(row) => (
          <>
            <Input name="count" />
            <output>{row.key}</output>
          </>
        )}
      </Repeat>
    </>
  );

  test.each([{}, { rowKey: (item) => item.id }])(
    "gives the rows' keys in order, new rows too, with %o",
    async (more) => {
      const onRender = vi.fn();
      const form = mountForm(props, view(onRender, more));
      await run(() => [0, 1].forEach(() => form.rows("lines").append(line(undefined, 1, 1))));
      const [before] = onRender.mock.lastCall;
      expect(new Set(before).size).toBe(4);
      expect(before.map(String)).toEqual(outputs());
      onRender.mockClear();
      await fill("f:lines:0:count", "9");
      expect(onRender).not.toHaveBeenCalled();
      await run(() => form.rows("lines").move(0, 3));
      expect(onRender).toHaveBeenLastCalledWith([...before.slice(1), before[0]]);
    },
  );

  test("a missing list has none, and another value is an error", async () => {
    const onRender = vi.fn();
    mountForm({ defaultValues: {} }, <Keys onRender={onRender} />);
    expect(onRender).toHaveBeenLastCalledWith([]);
    expect(
      await misuse(
        <Form defaultValues={{ lines: "text" }}>
          <Keys onRender={onRender} />
        </Form>,
      ),
    ).toContain("not a list");
  });
});

describe("a handle", () => {
  const Price = defineComposite({ name: "Price", render: () => <Field name="net" /> });
  const content = (
    <>
      <Region id="head">
        <Field name="currency" />
      </Region>
      {rows(<Price name="price" />)}
      <Input id="search" />
    </>
  );

  test("sets an input, a composite, a row, a list and the form", async () => {
    const form = mountForm(props, content);
    await run(() => form.find("@form").set({ ...props.defaultValues, currency: "SEK" }));
    await run(() => form.find("lines").set([...form.find("lines").value, line(3, 1, 1)]));
    await run(() => form.find("lines:0:count").set(7));
    await run(() => form.find("lines:1:price").set({ net: 8 }));
    await run(() => form.find("lines:2").set(line(3, 9, 9)));
    await run(() => form.find("search").set("text"));
    expect(texts()).toEqual(["SEK", "7", "10", "3", "8", "9", "9", "text"]);
    expect(await form.save()).toEqual({ currency: "SEK", lines: [line(1, 7, 10), line(2, 3, 8), line(3, 9, 9)] });
  });

  test("replaces rejected text and its message, even with the same value", async () => {
    const form = mountForm(props, content);
    await fill("f:lines:0:count", "x");
    await form.save();
    await run(() => form.find("lines:0:count").set(2));
    expect([byId("f:lines:0:count").value, messageOf("f:lines:0:count")]).toEqual(["2", undefined]);
  });

  test("refuses to set what has no value of its own", () => {
    const form = mountForm(
      props,
      <>
        {content}
        <Repeat id="plain" items={[1]}>
          {() => null}
        </Repeat>
      </>,
    );
    for (const id of ["save", "head", "plain", "plain:0", "@form"])
      expect(() => form.find(id).set(1)).toThrow(/no value of its own/);
    expect(form.find("@form").value).toEqual(props.defaultValues);
  });

  test("has the path of its value, for as long as that is in the form", async () => {
    const form = mountForm(props, content);
    const net = form.find("lines:1:price:net");
    expect(["@form", "lines", "lines:1", "search"].map((id) => form.find(id).path)).toEqual([
      "",
      "lines",
      "lines.1",
      undefined,
    ]);
    await run(() => form.rows("lines").remove(0));
    expect(net.path).toBe("lines.0.price.net");
    await run(() => form.rows("lines").replace([]));
    await run(() => net.set(1));
    expect([net.path, form.find("lines").value]).toEqual([undefined, []]);
  });

  test("is dirty for a change or rejected text inside it", async () => {
    const form = mountForm(props, content);
    const dirty = () =>
      ["@form", "head", "lines", "lines:0", "lines:0:count", "lines:1"].filter((id) => form.find(id).dirty);
    await fill("f:search", "unbound");
    expect(dirty()).toEqual([]);
    await fill("f:lines:0:count", "x");
    expect(dirty()).toEqual(["@form", "lines", "lines:0", "lines:0:count"]);
    await fill("f:lines:0:count", "2");
    await fill("f:currency", "SEK");
    expect(dirty()).toEqual(["@form", "head"]);
    await run(() => form.rows("lines").swap(0, 1));
    expect(dirty()).toEqual(["@form", "head", "lines"]);
  });
});

test("a row's update keeps the text of the inputs that it does not change", async () => {
  const row = (current) => (
    <>
      <Input name="count" />
      <Input name="price.net" />
      <Command id="free" immediate onClick={() => current.update({ ...current.item, price: { net: 0 } })} />
    </>
  );
  const form = mountForm(props, <Repeat name="lines">{row}</Repeat>);
  await fill("f:lines:0:count", "2x");
  await run(() => form.rows("lines").swap(0, 1));
  await press("f:lines:1:free");
  expect(texts()).toEqual(["3", "5", "2x", "0"]);
});
