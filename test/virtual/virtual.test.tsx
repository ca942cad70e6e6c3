import { fireEvent, render, screen } from "@testing-library/react";
import { AddRow, Column, Facet } from "facetry";
import { VirtualRepeat, VirtualTable } from "facetry/virtual";
import { renderToString } from "react-dom/server";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { Field, misuse, mountForm } from "../support/form.tsx";
import { byId, fill, focusedId, inputIds, press, query, run, shown } from "../support/page.ts";

const length = 1000;
const schema = z.object({ rows: z.array(z.object({ code: z.string().min(1, "Enter a code") })) });
const form = { schema, defaultValues: { rows: Array.from({ length }, (_, n) => ({ code: `c${n}` })) } };
const sizes = { label: "Codes", height: 100, rowHeight: 20, overscan: 1 };

const area = () => screen.getByRole("group", { name: "Codes" });
const mounted = () => inputIds().map((id) => Number(id.split(":")[2]));
const scrollTo = (index) => run(() => fireEvent.scroll(area(), { target: { scrollTop: index * sizes.rowHeight } }));
const expectFocus = (clientId) =>
  vi.waitFor(() => run(() => {}).then(() => expect(focusedId()).toBe(clientId)), 10_000);

const kinds = {
  VirtualRepeat: (draw, props) => <VirtualRepeat name="rows" {...sizes} {...props} children={draw} />,
  VirtualTable: (draw, props) => (
    <VirtualTable name="rows" {...sizes} {...props}>
      <Column>
        <Facet name="header">Code</Facet>
        {draw}
        <Facet name="footer">End</Facet>
      </Column>
    </VirtualTable>
  ),
};
const code = () => <Field name="code" />;

describe.each(Object.entries(kinds))("%s", (_name, view) => {
  test("mounts the rows in view, under their indexes in the data, and gaps stand for the rest", async () => {
    mountForm(form, view(code));
    expect(mounted()).toEqual([0, 1, 2, 3, 4, 5]);
    await scrollTo(500);
    expect(mounted()).toEqual([499, 500, 501, 502, 503, 504, 505]);
    expect(byId("f:rows:500:code")).toHaveValue("c500");
    const gaps = [...area().querySelectorAll("[aria-hidden]")].map((gap) => (gap.firstChild ?? gap).style.height);
    expect(gaps).toEqual([`${499 * 20}px`, `${494 * 20}px`]);
    expect(area()).toHaveAttribute("tabindex", "0");
  });

  test("Home and End jump on the scroll area, but not in an input or with Alt", async () => {
    mountForm(form, view(code));
    Object.defineProperty(area(), "scrollHeight", { value: 20_000 });
    const topAfter = (element, event) => (fireEvent.keyDown(element, event), area().scrollTop);
    expect(topAfter(byId("f:rows:0:code"), { key: "End" })).toBe(0);
    expect(topAfter(area(), { key: "End", altKey: true })).toBe(0);
    expect(topAfter(area(), { key: "End" })).toBe(20_000);
    expect(topAfter(area(), { key: "Home" })).toBe(0);
  });

  test("scrolling draws only the rows that enter", async () => {
    const draw = vi.fn(code);
    mountForm(form, view(draw));
    await scrollTo(0);
    draw.mockClear();
    await scrollTo(2);
    expect([...new Set(draw.mock.calls.map(([row]) => row.index))]).toEqual([6, 7]);
  });

  test("the focused row and its neighbours stay mounted, wherever the window and the row go", async () => {
    const { rows } = mountForm(form, view(code));
    await scrollTo(100);
    await fill("f:rows:102:code", "typed");
    const input = byId("f:rows:102:code");
    await scrollTo(500);
    expect(mounted().slice(0, 4)).toEqual([101, 102, 103, 499]);
    await scrollTo(0);
    await run(() => rows("rows").move(102, 800));
    expect(mounted().slice(-4)).toEqual([5, 799, 800, 801]);
    expect(byId("f:rows:800:code")).toBe(input);
    expect(input).toHaveFocus();
    await run(() => rows("rows").remove(800));
    expect(mounted()).toEqual([0, 1, 2, 3, 4, 5]);
  });

  test("an invalid edit off screen blocks the submit, and gets the focus", async () => {
    const { save } = mountForm(form, view(code));
    await scrollTo(700);
    await fill("f:rows:701:code", "");
    await scrollTo(0);
    await fill("f:rows:0:code", "first");
    expect(query("f:rows:701:code")).toBeNull();
    expect(await save()).toBeUndefined();
    await expectFocus("f:rows:701:code");
    expect(shown()).toEqual({ "f:rows:701:code": "Enter a code" });
    await fill("f:rows:701:code", "mended");
    const { rows } = await save();
    expect([rows.length, rows[0].code, rows[701].code]).toEqual([length, "first", "mended"]);
  });

  test("an added row gets the focus", async () => {
    mountForm(
      form,
      <>
        {view(code)}
        <AddRow id="add" for="rows" value={{ code: "" }} />
      </>,
    );
    await press("f:add");
    await expectFocus(`f:rows:${length}:code`);
  });

  test("it can be unrendered and come back", async () => {
    const { update } = mountForm(form, view(code, { rendered: false }));
    expect(screen.queryByRole("group")).toBeNull();
    await update(view(code));
    await scrollTo(10);
    expect(mounted()[0]).toBe(9);
  });

  test("a server renders the first rows", () => {
    const items = Array.from({ length }, (_, n) => `<${n}>`);
    const html = renderToString(view((row) => row.item, { name: undefined, id: "rows", items }));
    expect(html.match(/(?<=&lt;)\d+/g)).toEqual(["0", "1", "2", "3", "4", "5"]);
  });

  test("a row height of 0 is refused", async () => {
    const props = { name: undefined, id: "rows", items: [1], rowHeight: 0 };
    expect(await misuse(view(() => null, props))).toMatch(/"rows" has rowHeight 0/);
  });
});

test("a list tells screen readers each row's place among all", async () => {
  const { rows } = mountForm(form, kinds.VirtualRepeat(code));
  await scrollTo(500);
  await run(() => rows("rows").remove(0));
  const item = byId("f:rows:500:code").closest("[role=listitem]");
  expect([item.ariaPosInSet, item.ariaSetSize]).toEqual(["501", "999"]);
});

test("a table counts its header and footer rows too", async () => {
  mountForm(form, kinds.VirtualTable(code));
  await scrollTo(500);
  expect(screen.getByRole("table").ariaRowCount).toBe("1002");
  const indexes = screen.getAllByRole("row").map((row) => Number(row.ariaRowIndex));
  expect(indexes).toEqual([1, 501, 502, 503, 504, 505, 506, 507, 1002]);
});

test("an empty list shows its placeholder", () => {
  render(<VirtualRepeat id="rows" items={[]} empty="Nothing yet" className="box" children={code} />);
  expect(byId("rows")).toHaveClass("box");
  expect(byId("rows").innerHTML).toBe("Nothing yet");
});
