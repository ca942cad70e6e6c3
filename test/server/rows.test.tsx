import { AddRow, Form, Input, Repeat, type FormState } from "facetry";
import { processPost } from "facetry/server";
import { describe, expect, test, vi } from "vitest";
import { categories, entity, entityView, formData, page, viaJson } from "./support.tsx";

/** Posts the page for `state`, as a browser without JavaScript would. */
async function step(state: FormState | undefined, values: Record<string, string>, command?: string, idBy?: "key") {
  const onSubmit = vi.fn();
  const result = await processPost(
    entityView(undefined, { idBy, onSubmit }),
    page(entityView(state, { idBy })).post(values, command),
  );
  expect(onSubmit).not.toHaveBeenCalled();
  const next = viaJson(result.state);
  return { ...result, state: next, page: page(entityView(next, { idBy })) };
}

test("an entity is edited without JavaScript: rows, row errors, the list's error, a save", async () => {
  let now = await step(undefined, { "f:name": "Attic" }, "f:details:add");
  expect(now).toMatchObject({ status: "edited", command: "f:details:add" });
  expect(now.page.byId("f:name")!.value).toBe("Attic");

  now = await step(now.state, { "f:details:rows:2:text": "three", "f:details:rows:2:category": "2" }, "f:save");
  expect(now).toMatchObject({ status: "invalid", errors: { "details.2.text": "Upper case only" } });
  expect(now.page.byId("f:details:rows:2:text")!.value).toBe("three");
  expect(now.page.text("f:details:rows:2:text--message")).toBe("Upper case only");
  expect(now.page.byId("f:details--message")).toBeNull();

  now = await step(now.state, { "f:details:rows:2:text": "THREE" }, "f:save");
  expect(now.page.text("f:details--message")).toBe("Each category once");

  now = await step(now.state, { "f:details:rows:2:category": "3" }, "f:details:rows:2:up");
  now = await step(now.state, {}, "f:details:rows:0:remove");
  expect(now.command).toBe("f:details:rows:0:remove");

  const saved = await step(now.state, {});
  const details = [{ ref: "new", text: "THREE", category: categories[2] }, entity.details[1]];
  expect(saved).toMatchObject({ status: "valid", command: "f:save", values: { name: "Attic", details } });
  expect(saved.status === "valid" && saved.changes.map(({ path }) => path)).toEqual(["name", "details"]);
});

test("removing every row is told apart from leaving the list alone", async () => {
  let now = await step(undefined, {}, "f:details:rows:0:remove");
  now = await step(now.state, {}, "f:details:rows:0:remove");
  now = await step(now.state, {}, "f:save");
  expect(now.page.text("f:details--message")).toBe("Add a row");
});

test("a new row that goes by key keeps its text although its key is made anew", async () => {
  let now = await step(undefined, {}, "f:details:add", "key");
  const id = now.page.container.querySelector('[id^="f:details:rows:new"]')!.id.replace(/:text$/, "");
  now = await step(now.state, { [`${id}:text`]: "NEW", [`${id}:category`]: "3" }, `${id}:up`, "key");
  const saved = await step(now.state, {}, "f:save", "key");
  expect(saved).toMatchObject({ values: { details: [{ ref: "a" }, { text: "NEW" }, { ref: "b" }] } });
});

describe("a post that was not made from the page", () => {
  const row = (at: string | number, text: string, category: number) => ({
    [`f:details:rows:${at}:text`]: text,
    [`f:details:rows:${at}:category`]: String(category),
  });

  test("has the rows that its names mention", async () => {
    const longer = formData({ "f:name": "A", ...row(0, "X", 1), ...row(1, "Y", 2), ...row(2, "Z", 3) });
    expect(await processPost(entityView(), longer)).toMatchObject({
      values: { details: [{ ref: "a", text: "X" }, { ref: "b" }, { ref: "new", text: "Z" }] },
    });
    expect(await processPost(entityView(), formData({ "f:name": "A", ...row(0, "X", 1) }))).toMatchObject({
      values: { details: [{ ref: "a" }] },
    });
  });

  test("has keyed rows in the order posted", async () => {
    const post = formData({ "f:name": "A", ...row("b", "X", 1), ...row("a", "Y", 2) });
    expect(await processPost(entityView(undefined, { idBy: "key" }), post)).toMatchObject({
      values: {
        details: [
          { ref: "b", text: "X" },
          { ref: "a", text: "Y" },
        ],
      },
    });
  });

  test.each(["{", "{}", '[["details",[0,0]]]', '[["details",[7]]]', '[["details",[-1]]]', '[["details",[{}]]]'])(
    "is refused if it gives its rows as %s",
    async (rows) => {
      expect((await processPost(entityView(), formData({ "f--rows": rows }))).status).toBe("refused");
    },
  );
});

test("nested lists and lists of primitives keep what has no input with its row", async () => {
  const groups = [
    { id: 1, tags: ["a"] },
    { id: 2, tags: ["b", "c"] },
  ];
  const view = (state?: FormState) => (
    <Form id="f" method="post" defaultValues={{ groups }} state={state}>
      <Repeat name="groups">
        {() => (
          <>
            <Repeat name="tags">{() => <Input id="tag" name="." />}</Repeat>
            <AddRow id="add" for="tags" value="" />
          </>
        )}
      </Repeat>
    </Form>
  );
  const first = formData({
    "f--rows": '[["groups",[1,0]]]',
    "f:groups:0:tags:0:tag": "B",
    "f:groups:0:tags:1:tag": "c",
  });
  first.append("f:groups:1:tags:0:tag", "a");
  first.append("f:groups:1:add", "");
  const { state } = await processPost(view(), first);
  const result = await processPost(view(), page(view(viaJson(state))).post({ "f:groups:1:tags:1:tag": "z" }));
  expect(result).toMatchObject({
    values: {
      groups: [
        { id: 2, tags: ["B", "c"] },
        { id: 1, tags: ["a", "z"] },
      ],
    },
  });
});

test("rows outside the page, and rows whose inputs post nothing, are kept", async () => {
  const view = (
    <Form id="f" defaultValues={{ paged: ["a", "b", "c"], fixed: ["x", "y"] }}>
      <Repeat name="paged" size={1}>
        {() => <Input id="item" name="." />}
      </Repeat>
      <Repeat name="fixed">{() => <Input id="item" name="." disabled />}</Repeat>
    </Form>
  );
  expect(await processPost(view, formData({ "f:paged:0:item": "A" }))).toMatchObject({
    values: { paged: ["A", "b", "c"], fixed: ["x", "y"] },
  });
});

test("new rows that go by key are refused if the view cannot make their keys", async () => {
  const view = (
    <Form id="f" defaultValues={{ rows: [{ id: "a", text: "" }] }}>
      <Repeat<{ id: string }> name="rows" idBy="key" rowKey={(row) => row.id}>
        {() => <Input name="text" />}
      </Repeat>
    </Form>
  );
  expect((await processPost(view, formData({ "f:rows:a:text": "A" }))).status).toBe("valid");
  expect(await processPost(view, formData({ "f:rows:x:text": "X", "f:rows:y:text": "Y" }))).toMatchObject({
    reason: expect.stringContaining("no AddRow"),
  });
});

test("a new row starts from the value of the AddRow that made it", async () => {
  const view = (
    <Form id="f" defaultValues={{ rows: [] }}>
      <Repeat name="rows">{() => <Input name="text" />}</Repeat>
      <AddRow id="note" for="rows" value={{ kind: "note" }} />
      <AddRow id="task" for="rows" value={{ kind: "task" }} />
    </Form>
  );
  expect(await processPost(view, formData({ "f--rows": '[["rows",["task","note",""]]]' }))).toMatchObject({
    values: { rows: [{ kind: "task" }, { kind: "note" }, { kind: "note" }] },
  });
});
