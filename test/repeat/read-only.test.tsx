// The row commands of a repeat with `readOnly`.
import { render } from "@testing-library/react";
import { AddRow, Column, DataTable, defineComposite, Facet, Form, Input, MoveRow, RemoveRow, Repeat } from "facetry";
import { processPost } from "facetry/server";
import { Suspense } from "react";
import { expect, onTestFinished, test, vi } from "vitest";
import { formData, page } from "../server/support.tsx";
import { mountForm } from "../support/form.tsx";
import { byId, fill, press, run, settle, texts } from "../support/page.ts";
import { isReact18 } from "../support/peers.ts";

const defaultValues = { tags: ["a", "b"] };
const row = () => (
  <>
    <Input id="tag" name="." />
    <RemoveRow id="remove" />
    <MoveRow id="down" by={1} />
  </>
);
const Tags = defineComposite({
  name: "Tags",
  targets: { list: "rows" },
  render: ({ locked }) => <Repeat id="rows" readOnly={locked} children={row} />,
});

const add = (id, props = {}) => <AddRow key={id} id={id} for="tags" value="new" {...props} />;
const lists = [
  ["a repeat", (locked) => <Repeat key="list" name="tags" readOnly={locked} children={row} />, "f:tags"],
  ["a repeat in a composite", (locked) => <Tags key="list" name="tags" locked={locked} />, "f:tags:rows"],
];
const disabledIds = () => [...document.querySelectorAll("button:disabled")].map(({ id }) => id);
const inRows = (id) => [0, 1].flatMap((index) => [`${id}:${index}:remove`, `${id}:${index}:down`]);

function serve(content) {
  const view = <Form id="f" method="post" defaultValues={defaultValues} children={content} />;
  const container = document.body.appendChild(page(view).container);
  onTestFinished(() => container.remove());
  return async () => {
    render(view, { container, hydrate: true });
    await settle();
  };
}

test.each(lists)("the commands of %s are disabled, before it and after it", async (_, list, id) => {
  mountForm({ defaultValues }, [add("before"), list(true), add("after")]);
  await settle();
  expect(disabledIds()).toEqual(["f:before", ...inRows(id), "f:after"]);
});

test.each(lists)("server HTML has the commands in %s and after it disabled, and hydrates", async (_, list, id) => {
  const hydrate = serve([add("before"), list(true), add("after")]);
  expect(disabledIds()).toEqual([...inRows(id), "f:after"]);
  await hydrate();
  expect(disabledIds()).toEqual(["f:before", ...inRows(id), "f:after"]);
});

// React 18 does not hydrate a boundary inside a form, which updates as it mounts. It renders the content anew.
test.skipIf(isReact18).each(lists)("an AddRow hydrates before %s in Suspense", async (_, list, id) => {
  await serve([<Suspense key="list">{list(true)}</Suspense>, add("after")])();
  expect(disabledIds()).toEqual([...inRows(id), "f:after"]);
});

test.each(lists)("the commands of %s follow the prop", async (_, list, id) => {
  const [before, after] = [add("before"), add("after")];
  const form = mountForm({ defaultValues }, [before, list(false), after]);
  await form.update([before, list(true), after]);
  expect(disabledIds()).toEqual(["f:before", ...inRows(id), "f:after"]);
  await form.update([before, list(false), after]);
  expect(disabledIds()).toEqual([]);
  await press("f:before");
  expect(texts()).toEqual(["a", "b", "new"]);
});

test("an AddRow in a table's footers is disabled in server HTML", async () => {
  const hydrate = serve(
    <DataTable name="tags" readOnly>
      <Column children={<Facet name="footer" children={<AddRow id="column" />} />} />
      <Facet name="footer" children={<AddRow id="table" />} />
    </DataTable>,
  );
  expect(disabledIds()).toEqual(["f:tags:column", "f:tags:table"]);
  await hydrate();
});

test("an AddRow follows its for, and a repeat that comes and goes", async () => {
  const view = (target, rendered) => [
    add("add", { for: target }),
    <Repeat key="tags" name="tags" readOnly rendered={rendered} children={() => null} />,
    <Repeat key="free" name="free" children={() => null} />,
  ];
  const form = mountForm({ defaultValues }, view("tags", false));
  await form.update(view("tags", true));
  expect(disabledIds()).toEqual(["f:add"]);
  await form.update(view("free", true));
  expect(disabledIds()).toEqual([]);
});

test("inputs, code and the lists inside its rows still edit", async () => {
  const inner = () => [<Input key="i" name="text" />, <Repeat key="r" name="tags" children={row} />];
  const form = mountForm(
    { defaultValues: { list: [{ text: "", tags: ["a"] }] } },
    <Repeat name="list" readOnly children={inner} />,
  );
  await fill("f:list:0:text", "typed");
  await press("f:list:0:tags:0:remove");
  await run(() => form.rows("list").append({ text: "coded", tags: [] }));
  expect((await form.save()).list).toEqual([
    { text: "typed", tags: [] },
    { text: "coded", tags: [] },
  ]);
});

test("a press adds no row if the repeat has become read-only while it was validating", async () => {
  let pass;
  const validate = vi.fn(() => new Promise((resolve) => (pass = resolve)));
  const view = (locked) => [
    <Input key="name" name="name" validate={validate} />,
    lists[0][1](locked),
    add("add", { execute: "name" }),
  ];
  const form = mountForm({ defaultValues: { name: "x", ...defaultValues } }, view(false));
  await run(() => byId("f:add").click());
  await form.update(view(true));
  await run(() => pass());
  expect(texts()).toEqual(["x", "a", "b"]);
});

test.each(["f:add", "f:tags:0:remove", "f:tags:0:down"])("a post that presses %s changes no row", async (id) => {
  const view = (state) => (
    <Form id="f" method="post" defaultValues={defaultValues} state={state}>
      {[add("add"), lists[0][1](true)]}
    </Form>
  );
  const { state } = await processPost(view(), formData({ "f:tags:0:tag": "a", "f:tags:1:tag": "b", [id]: "" }));
  expect([...page(view(state)).container.querySelectorAll("[id$=tag]")].map(({ value }) => value)).toEqual(["a", "b"]);
});
