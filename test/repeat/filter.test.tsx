import { render } from "@testing-library/react";
import { AddRow, Column, DataTable, Facet, Field, Input, MoveRow, RemoveRow, Repeat } from "facetry";
import { VirtualRepeat, VirtualTable } from "facetry/virtual";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { mountForm } from "../support/form.tsx";
import { byId, fill, focusedId, inputIds, keys, press, query, run, settle, summary, user } from "../support/page.ts";

const item = (name, count = 1) => ({ name, count });
const props = {
  schema: z.object({ items: z.array(z.object({ name: z.string(), count: z.number().min(1) })) }),
  defaultValues: { items: ["apple", "bean", "apricot", "beet", "avocado"].map((name) => item(name)) },
};
const startsWith =
  (text) =>
  ({ name }) =>
    name.startsWith(text);
const indexes = () =>
  inputIds()
    .filter((id) => id.endsWith(":name"))
    .map((id) => +id.split(":")[2]);
const expectFocus = (clientId) => vi.waitFor(() => run(() => {}).then(() => expect(focusedId()).toBe(clientId)));
const fields = (
  <>
    <Field name="name" />
    <Field name="count" />
    <MoveRow id="up" by={-1} />
    <RemoveRow id="remove" />
  </>
);
const asList = (Component) => (more) => (
  <Component name="items" empty="None" {...more}>
    {() => fields}
  </Component>
);
const asTable = (Component) => (more) => (
  <Component name="items" {...more}>
    <Facet name="empty">None</Facet>
    <Column>{fields}</Column>
  </Component>
);
const repeat = asList(Repeat);

describe.each([
  ["Repeat", repeat],
  ["DataTable", asTable(DataTable)],
  ["VirtualRepeat", asList(VirtualRepeat)],
  ["VirtualTable", asTable(VirtualTable)],
])("%s", (_, view) => {
  test("shown rows keep their indexes, and all rows are saved", async () => {
    const form = mountForm(props, view({ filter: startsWith("b") }));
    expect(indexes()).toEqual([1, 3]);
    expect(document.querySelector("[filter]")).toBeNull();
    await fill("f:items:3:count", "4");
    await run(() => byId("f:save").focus());
    await form.update(view({ filter: startsWith("z") }));
    expect(byId("f").textContent).toContain("None");
    expect((await form.save()).items.map(({ count }) => count)).toEqual([1, 1, 1, 4, 1]);
  });

  test("a hidden row with a fault blocks the submit, is shown and gets the focus, and goes once it is mended and left", async () => {
    const form = mountForm(props, view({}));
    await fill("f:items:2:count", "12o");
    await run(() => byId("f:save").focus());
    await form.update(view({ filter: startsWith("b") }));
    expect(indexes()).toEqual([1, 3]);
    expect(await form.save()).toBeUndefined();
    await expectFocus("f:items:2:count");
    expect([indexes(), byId("f:items:2:count").value]).toEqual([[1, 2, 3], "12o"]);
    await press("f:items:1:name");
    expect(indexes()).toEqual([1, 2, 3]);
    await fill("f:items:2:count", "12");
    expect(indexes()).toEqual([1, 2, 3]);
    await press("f:items:1:name");
    expect(indexes()).toEqual([1, 3]);
    expect((await form.save()).items[2]).toEqual(item("apricot", 12));
  });

  test("a row stays while the user types in it, and while the focus is elsewhere in it", async () => {
    mountForm(props, view({ filter: startsWith("b") }));
    await fill("f:items:1:name", "");
    await keys("pea{Tab}3{Tab}{Tab}");
    expect([indexes(), byId("f:items:1:name").value, focusedId()]).toEqual([[1, 3], "pea", "f:items:1:remove"]);
    await keys("{Tab}");
    expect([indexes(), focusedId()]).toEqual([[3], "f:items:3:name"]);
  });

  test("a row comes and goes when code changes it", async () => {
    const form = mountForm(props, view({ filter: startsWith("b") }));
    await run(() => form.rows("items").update(0, item("berry")));
    await run(() => form.rows("items").update(3, item("leek")));
    expect(indexes()).toEqual([0, 1]);
  });
});

test("pages are made of the rows that pass", async () => {
  const view = (offset) => repeat({ filter: startsWith("a"), size: 2, offset });
  const form = mountForm(props, view(2));
  expect(indexes()).toEqual([4]);
  await fill("f:items:4:count", "0");
  await form.update(view(0));
  expect(indexes()).toEqual([0, 2]);
  await form.save();
  await expectFocus("f:items:4:count");
  expect(indexes()).toEqual([4]);
});

test("screen readers are told the places among the shown rows", () => {
  mountForm(props, asList(VirtualRepeat)({ filter: startsWith("b") }));
  const places = [...document.querySelectorAll("[role=listitem]")].map(
    (row) => `${row.ariaPosInSet} of ${row.ariaSetSize}`,
  );
  expect(places).toEqual(["1 of 2", "2 of 2"]);
});

test('with validateRows="all", a hidden row that nobody edited is checked and shown', async () => {
  const form = mountForm(
    { ...props, defaultValues: { items: [item("apple", 0), item("bean")] } },
    repeat({ filter: startsWith("b"), validateRows: "all" }),
  );
  expect(await form.save()).toBeUndefined();
  await expectFocus("f:items:0:count");
  expect(summary()).toEqual(["Count must be at least 1"]);
});

test("a new row is shown although it does not pass", async () => {
  mountForm(
    props,
    <>
      {repeat({ filter: startsWith("b") })}
      <AddRow id="add" for="items" value={item("")} />
    </>,
  );
  await press("f:add");
  await expectFocus("f:items:5:name");
  await keys("basil");
  await press("f:items:1:name");
  expect(indexes()).toEqual([1, 3, 5]);
});

test("MoveRow and RemoveRow pass over hidden rows", async () => {
  const form = mountForm(props, repeat({ filter: startsWith("b") }));
  await press("f:items:3:up");
  expect(form.find("items").value.map(({ name }) => name)).toEqual(["apple", "beet", "bean", "apricot", "avocado"]);
  await press("f:items:2:remove");
  await expectFocus("f:items:1:name");
  expect(indexes()).toEqual([1]);
});

test("Tab can go on to a button of the app's own in the row", async () => {
  mountForm(
    props,
    <ul>
      <Repeat name="items" filter={startsWith("b")}>
        {() => (
          <li>
            <Input name="name" />
            <button type="button">More</button>
          </li>
        )}
      </Repeat>
    </ul>,
  );
  await fill("f:items:1:name", "pea");
  await keys("{Tab}");
  expect(indexes()).toEqual([1, 3]);
  await user.click(document.body);
  await settle();
  expect(indexes()).toEqual([3]);
});

test("a keystroke that changes nothing about the filter renders no other row", async () => {
  const row = vi.fn(() => <Input name="name" />);
  mountForm(
    props,
    <Repeat name="items" filter={startsWith("b")}>
      {row}
    </Repeat>,
  );
  await press("f:items:1:name");
  row.mockClear();
  await keys("s");
  expect(row).not.toHaveBeenCalled();
});

test("it works over items, outside a form", () => {
  const view = (text, items) => (
    <Repeat id="r" items={items} filter={startsWith(text)}>
      {(row) => <Input id="name" defaultValue={row.item.name} />}
    </Repeat>
  );
  const { items } = props.defaultValues;
  const { rerender } = render(view("b", items));
  expect(inputIds()).toEqual(["r:1:name", "r:3:name"]);
  rerender(view("ap", items.toReversed()));
  expect(inputIds()).toEqual(["r:2:name", "r:4:name"]);
  expect([byId("r:2:name").value, query("r:1:name")]).toEqual(["apricot", null]);
});
