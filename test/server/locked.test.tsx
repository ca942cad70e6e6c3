// A post cannot add, drop or reorder the rows of a locked list.
import { AddRow, Checkbox, Column, DataTable, Form, Input, RemoveRow, Repeat, useCompositeForm } from "facetry";
import { processPost } from "facetry/server";
import { useWatch } from "react-hook-form";
import { describe, expect, test } from "vitest";
import { formData, page } from "./support.tsx";

const rows = [
  { id: 1, pay: "10" },
  { id: 2, pay: "20" },
];
const row = () => [<Input key="pay" name="pay" />, <RemoveRow key="remove" id="remove" />];
const list = (props = {}) => <Repeat name="rows" rowKey={(item) => item.id} children={row} {...props} />;

function View({ children, disabled = false, values = rows }) {
  const form = useCompositeForm({ defaultValues: { lock: false, rows: values }, disabled });
  return (
    <Form id="f" method="post" form={form}>
      {children}
      <AddRow id="add" for="rows" value={{ id: 0, pay: "" }} />
    </Form>
  );
}

const origins = (...list) => ({ "f--rows": JSON.stringify([["rows", list]]) });
const pays = (...texts) => Object.fromEntries(texts.map((text, index) => [`f:rows:${index}:pay`, text]));

describe.each([
  ["a disabled fieldset", <View children={<fieldset disabled>{list()}</fieldset>} />],
  [
    "a second legend",
    <View children={<fieldset disabled children={[<legend key={1} />, <legend key={2} children={list()} />]} />} />,
  ],
  ["a disabled form", <View disabled children={list()} />],
  ["a read-only repeat", <View children={list({ readOnly: true })} />],
  ["a read-only repeat with IDs by key", <View children={list({ readOnly: true, idBy: "key" })} />],
  [
    "a read-only table",
    <View children={<DataTable name="rows" readOnly children={<Column id="c" children={row()} />} />} />,
  ],
])("%s", (_, view) => {
  const fromPage = (entries) => {
    const post = page(view).post();
    for (const [name, value] of Object.entries(entries)) post.set(name, value);
    return post;
  };
  const idsAfter = async (post) => {
    const { state, values } = await processPost(view, post);
    expect(state?.data.rows ?? []).toEqual([]);
    return (values?.rows ?? rows).map(({ id }) => id);
  };

  test.each([
    ["drop rows", origins()],
    ["reorder them", origins(1, 0)],
    ["add one", origins(0, 1, "add")],
    ["add one by a name", { "f:rows:7:pay": "30" }],
    ["drop one by leaving it out", pays("10")],
  ])("does not let a post %s", async (_, entries) => {
    expect(await idsAfter(formData(entries))).toEqual([1, 2]);
    expect(await idsAfter(fromPage(entries))).toEqual([1, 2]);
  });

  test.each(["f:add", "f:rows:1:remove"])("refuses a press of %s", async (command) => {
    expect((await processPost(view, fromPage({ [command]: "facetry:pressed" }))).status).toBe("refused");
  });
});

test("an empty list in a disabled fieldset stays empty", async () => {
  const view = <View values={[]} children={<fieldset disabled>{list()}</fieldset>} />;
  expect((await processPost(view, formData(origins("add")))).values.rows).toEqual([]);
});

test("a list in a fieldset's first legend is not locked", async () => {
  const view = <View children={<fieldset disabled children={<legend>{list()}</legend>} />} />;
  expect((await processPost(view, formData({ ...origins(1), ...pays("20") }))).values.rows).toEqual([rows[1]]);
});

test("the inputs of a read-only list are saved, each in its own row", async () => {
  const view = <View children={list({ readOnly: true })} />;
  expect((await processPost(view, formData({ ...origins(1, 0), ...pays("21", "11") }))).values.rows).toEqual([
    { id: 1, pay: "11" },
    { id: 2, pay: "21" },
  ]);
});

test("text for a row that a read-only list cannot get is not dropped in silence", async () => {
  const post = formData({ ...origins(0, 1, "add"), ...pays("10", "20", "30") });
  const result = await processPost(<View children={list({ readOnly: true })} />, post);
  expect(result.errors[""]).toBe("The rows of Rows cannot be added, removed or moved. Check them, and submit again");
  expect(JSON.stringify(result.state)).toContain("Pay: 30");
});

test("a lock that depends on a posted value goes by that value", async () => {
  const Lockable = () => list({ readOnly: useWatch({ name: "lock" }) });
  const view = <View children={[<Checkbox key="lock" name="lock" />, <Lockable key="list" />]} />;
  const post = { ...origins(1), ...pays("20") };
  expect((await processPost(view, formData({ ...post, "f:lock": "on" }))).values.rows).toEqual(rows);
  expect((await processPost(view, formData(post))).values.rows).toEqual([rows[1]]);
});

test("a read-only summary does not lock the list's other repeat", async () => {
  const summary = list({ id: "sum", readOnly: true, children: () => null });
  const view = (
    <View
      children={
        <>
          {summary} {list()}
        </>
      }
    />
  );
  expect((await processPost(view, formData({ ...origins(1), ...pays("20") }))).values.rows).toEqual([rows[1]]);
});
