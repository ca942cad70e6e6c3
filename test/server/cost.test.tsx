// A post makes only the rows that it describes. `npm run bench:server` times such posts.
import { AddRow, Checkbox, Form, Input, Repeat } from "facetry";
import { processPost } from "facetry/server";
import { expect, test } from "vitest";
import { z } from "zod";
import { formData, page } from "./support.tsx";

const Lines = z.array(z.object({ sku: z.string() }));

async function process(lines, entries) {
  let renders = 0;
  const view = (
    <Form id="f" schema={z.object({ title: z.string(), lines })} defaultValues={{ title: "", lines: [] }}>
      <Input name="title" />
      <Repeat name="lines">{() => (renders++, (<Input name="sku" />))}</Repeat>
      <AddRow id="add" for="lines" value={{ sku: "" }} />
    </Form>
  );
  return { ...(await processPost(view, formData({ "f:title": "", ...entries }))), renders };
}

const skus = (count) => Object.fromEntries(Array.from({ length: count }, (_, at) => [`f:lines:${at}:sku`, `S${at}`]));
const newRows = (count) => ({ "f--rows": JSON.stringify([["lines", Array(count).fill("")]]) });

test("a high index makes one row", async () => {
  const { values, renders } = await process(Lines, { "f:lines:9999:sku": "A" });
  expect(values.lines).toEqual([{ sku: "A" }]);
  expect(renders).toBeLessThan(5);
});

test("a name that no input has makes none", async () => {
  expect(await process(Lines, { "f:lines:9999:a": "" })).toMatchObject({
    reason: expect.stringMatching(/none of its inputs/),
    renders: 1,
  });
});

test("origins alone make a few rows, and no more", async () => {
  expect((await process(Lines, newRows(20))).values.lines).toHaveLength(20);
  expect(await process(Lines, newRows(21))).toMatchObject({ status: "refused", renders: 0 });
});

test("a page may add many rows that post nothing", async () => {
  const view = (state?) => (
    <Form id="f" method="post" defaultValues={{ boxes: [] }} state={state}>
      <Repeat name="boxes">{() => <Checkbox name="on" />}</Repeat>
      <AddRow id="add" for="boxes" value={{ on: false }} />
    </Form>
  );
  let state;
  for (let count = 0; count < 25; count++) ({ state } = await processPost(view(), page(view(state)).post({}, "f:add")));
  expect((await processPost(view(), page(view(state)).post())).values.boxes).toHaveLength(25);
});

test.each([
  ["max", Lines.max(20)],
  ["length", Lines.length(20)],
  ["max in an optional list", Lines.max(20).optional()],
])("a list's %s stops the rendering, and the text of the other rows is kept", async (_, lines) => {
  const { status, stale, errors, renders, state } = await process(lines, skus(1000));
  expect([status, stale, errors.lines]).toEqual(["invalid", undefined, "Lines must have 20 or fewer entries"]);
  expect(renders).toBeLessThan(100);
  expect(JSON.stringify(state)).toContain("S999");
});

test("a few rows too many are rendered, and get the schema's own message", async () => {
  const { errors, state } = await process(Lines.max(20, "Too many"), skus(22));
  expect(errors).toEqual({ lines: "Too many" });
  expect(state.data.edits).toHaveLength(22);
});

test("a max in only one option of a union is no bound", async () => {
  expect((await process(z.union([Lines.max(1), Lines.min(30)]), skus(40))).status).toBe("valid");
});

test("a page may nest new rows deeply, but a short post may not", async () => {
  let renders = 0;
  const tree = () => (
    <>
      <Repeat name="r">
        {() => (
          renders++,
          (
            <>
              <Input name="n" /> {tree()}
            </>
          )
        )}
      </Repeat>
      <AddRow id="add" for="r" value={{ n: "" }} />
    </>
  );
  const view = (state?) => <Form id="f" method="post" defaultValues={{ r: [] }} state={state} children={tree()} />;
  let state;
  for (let depth = 0; depth < 20; depth++) {
    ({ state } = await processPost(view(), page(view(state)).post({}, `f${":r:0".repeat(depth)}:add`)));
  }
  expect((await processPost(view(), page(view(state)).post())).status).toBe("valid");

  renders = 0;
  expect((await processPost(view(), formData({ [`f${":r:0".repeat(30)}:n`]: "" }))).reason).toMatch(/nests more/);
  expect(renders).toBeLessThan(150);
});
