// Relative values and filters, in a view that a server decodes a post with.
import { AddRow, Command, Field, Form, Repeat, usePath, useRowKeys, useValue } from "facetry";
import { processPost } from "facetry/server";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { page, viaJson } from "./support.tsx";

const schema = z.object({
  lines: z.array(z.object({ name: z.string(), count: z.number(), reason: z.string().min(1).optional() })),
});
const lines = [
  { name: "apple", count: 1 },
  { name: "bean", count: 20 },
];
const viewOf =
  (row, more = {}) =>
  (state?) => (
    <Form id="f" method="post" schema={schema} defaultValues={{ lines }} state={viaJson(state ?? null)}>
      <Repeat name="lines" {...more}>
        {() => row}
      </Repeat>
      <AddRow id="add" for="lines" value={{ name: "", count: 1 }} />
      <Command id="save" />
    </Form>
  );

test("the hooks see the posted values, which decide what is rendered", async () => {
  const onEdit = vi.fn();
  function Line() {
    const isMany = useValue("count", (count) => count > 10);
    return (
      <>
        <Field name="count" onEdit={onEdit} />
        <Field name="reason" required rendered={isMany} />
        <output>{`${usePath()} of ${useRowKeys("/lines").length}: ${isMany}`}</output>
      </>
    );
  }
  const view = viewOf(<Line />);
  const result = await processPost(
    view(),
    page(view()).post({ "f:lines:0:count": "11", "f:lines:1:count": "2" }, "f:save"),
  );
  expect([result.status, Object.keys(result.errors)]).toEqual(["invalid", ["lines.0.reason"]]);
  const outputs = [...page(view(result.state)).container.querySelectorAll("output")];
  expect(outputs.map(({ textContent }) => textContent)).toEqual(["lines.0 of 2: true", "lines.1 of 2: false"]);
  expect(onEdit).not.toHaveBeenCalled();
});

const filtered = viewOf(
  <>
    <Field name="name" />
    <Field name="count" />
  </>,
  { filter: ({ name }) => name.startsWith("b") },
);

test("a post that makes its row fail the filter is read whole, and hidden rows keep their values", async () => {
  const post = (count) => page(filtered()).post({ "f:lines:1:name": "pea", "f:lines:1:count": count }, "f:save");
  expect((await processPost(filtered(), post("3"))).values).toEqual({ lines: [lines[0], { name: "pea", count: 3 }] });
  const { status, state } = await processPost(filtered(), post("12o"));
  const again = page(filtered(state));
  expect([status, again.byId("f:lines:1:count").value, again.byId("f:lines:0:count")]).toEqual([
    "invalid",
    "12o",
    null,
  ]);
});

test("a row that is added without JavaScript is shown although it fails the filter", async () => {
  const { state } = await processPost(filtered(), page(filtered()).post({}, "f:add"));
  const result = await processPost(filtered(), page(filtered(state)).post({ "f:lines:2:name": "leek" }, "f:save"));
  expect(result.values.lines).toEqual([...lines, { name: "leek", count: 1 }]);
});
