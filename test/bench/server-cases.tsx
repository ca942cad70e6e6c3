// What `npm run bench:server` times. Each case checks its own result.
import { AddRow, Command, Form, Input, Message, Messages, RemoveRow, Repeat } from "facetry";
import { processPost, serializeState, validateValues } from "facetry/server";
import assert from "node:assert/strict";
import { renderToString } from "react-dom/server";
import { z } from "zod";

export { searchSmallPosts, views } from "./small-posts.tsx";

const Line = z.object({ id: z.string().optional(), sku: z.string().min(2), note: z.string(), count: z.int().min(1) });
const Lines = z.array(Line).refine((lines) => new Set(lines.map(({ sku }) => sku)).size === lines.length);
const Order = z.object({ lines: Lines });
const Orders = z.object({ orders: z.array(Order) });

const range = (length) => Array.from({ length }, (_, index) => index);
const linesOf = (rows, count = 1) => range(rows).map((n) => ({ id: `k${n}`, sku: `S${n}`, note: "", count }));

function Rows({ byKey = false, rowKey = undefined }) {
  return (
    <>
      <Repeat name="lines" rowKey={rowKey} {...(byKey && { idBy: "key", rowKey: (line) => line.id })}>
        {() => (
          <div>
            <Input name="sku" /> <Input name="note" /> <Input name="count" /> <Message for="count" />
            <RemoveRow id="remove" />
          </div>
        )}
      </Repeat>
      <AddRow id="add" for="lines" value={{ sku: "", note: "" }} />
    </>
  );
}

const formOf = (schema, values, children, state) => (
  <Form id="f" method="post" schema={schema} defaultValues={values} state={state}>
    <Messages id="summary" />
    {children}
    <Command id="save" />
  </Form>
);
const flat = (rows, { byKey = false, state = undefined } = {}) =>
  formOf(Order, { lines: linesOf(rows) }, <Rows byKey={byKey} />, state);
const nested = (orders) =>
  formOf(
    Orders,
    { orders: range(orders).map(() => ({ lines: linesOf(4) })) },
    <Repeat name="orders">{() => <Rows />}</Repeat>,
  );

const ENCODED = { "content-type": "application/x-www-form-urlencoded" };
const requestOf = (body, headers = {}) => new Request("http://localhost/", { method: "POST", body, headers });
const encoded = (entries) => requestOf(new URLSearchParams(entries).toString(), ENCODED);
async function multipart(entries) {
  const data = new FormData();
  for (const [name, value] of entries) data.append(name, value);
  const response = new Response(data);
  return requestOf(await response.arrayBuffer(), response.headers);
}

const edited = (at, n, count = "2") =>
  Object.entries({ sku: `T${n}`, note: "new", count }).map(([name, text]) => [`${at}:${name}`, text]);
const allEdited = (rows, count = "2") => range(rows).flatMap((n) => edited(`f:lines:${n}`, n, count));
const fieldsOf = (view) =>
  Array.from(renderToString(view).matchAll(/<input[^>]*>/g), ([tag]) =>
    ["name", "value"].map((key) => new RegExp(` ${key}="([^"]*)"`).exec(tag)[1].replaceAll("&quot;", '"')),
  );
const origins = (lists) => ["f--rows", JSON.stringify(lists)];

// The limit on rows is raised, so that any size can be asked for.
const options = { limits: { rows: Infinity, fields: Infinity, bytes: Infinity } };
const posting = (view, entries, check, encode = encoded) => ({
  input: () => encode(entries),
  run: (request) => processPost(view, request, options),
  check,
});
const changed = (rows) => (result) => assert.equal(result.values.lines.filter(({ count }) => count === 2).length, rows);
const failed = (rows) => (result) => assert.equal(Object.keys(result.errors).length, rows);

export const sized = {
  "render the page, for comparison": (rows) => ({
    input: () => flat(rows),
    run: renderToString,
    check: (html) => assert.ok(html.includes(`f:lines:${rows - 1}:sku`)),
  }),
  "processPost, nothing edited": (rows) =>
    posting(
      flat(rows),
      linesOf(rows).flatMap(({ sku }, n) => [
        [`f:lines:${n}:sku`, sku],
        [`f:lines:${n}:note`, ""],
        [`f:lines:${n}:count`, "1"],
      ]),
      (result) => assert.deepEqual(result.changes, []),
    ),
  "processPost, every input edited": (rows) => posting(flat(rows), allEdited(rows), changed(rows)),
  "processPost, every input edited, multipart": (rows) =>
    posting(flat(rows), allEdited(rows), changed(rows), multipart),
  "processPost, every row new": (rows) => posting(flat(0), allEdited(rows), changed(rows)),
  "processPost, every row invalid": (rows) => posting(flat(rows), allEdited(rows, "x"), failed(rows)),
  "processPost, a row removed": (rows) =>
    posting(flat(rows), [...allEdited(rows), ["f:lines:0:remove", ""]], (result) =>
      assert.equal(result.status, "edited"),
    ),
  "processPost, IDs by key, rows reversed": (rows) =>
    posting(
      flat(rows, { byKey: true }),
      [origins([["lines", range(rows).reverse()]]), ...range(rows).flatMap((n) => edited(`f:lines:k${n}`, n))],
      (result) => (changed(rows)(result), assert.equal(result.values.lines.at(-1).id, "k0")),
    ),
  "processPost, one edit, rows reversed by another user": (rows) => {
    const view = (lines) => formOf(Order, { lines }, <Rows rowKey={({ id }) => id} />);
    const entries = new Map([...fieldsOf(view(linesOf(rows))), ["f:lines:0:count", "2"]]);
    return posting(view(linesOf(rows).reverse()), [...entries], (result) =>
      assert.equal(result.values.lines.at(-1).count, 2),
    );
  },
  "processPost, nested lists of four, each reversed": (rows) => {
    const orders = range(Math.floor(rows / 4));
    const entries = orders.flatMap((order) => range(4).flatMap((n) => edited(`f:orders:${order}:lines:${n}`, n)));
    return posting(
      nested(orders.length),
      [origins(orders.map((order) => [`orders.${order}.lines`, [3, 2, 1, 0]])), ...entries],
      (result) =>
        assert.deepEqual(result.values.orders.at(-1).lines[0], { id: "k3", sku: "T0", note: "new", count: 2 }),
    );
  },
  "render and serialize the state, every row invalid": (rows) => {
    let result;
    return {
      input: () => (result ??= processPost(flat(rows), encoded(allEdited(rows, "x")), options)),
      run: ({ state }) => renderToString(flat(rows, { state })) + serializeState(state),
      check: (html) => assert.equal(html.split('aria-invalid="true"').length - 1, rows),
    };
  },
  "validateValues, valid": (rows) => ({
    input: () => ({ lines: linesOf(rows, 2) }),
    run: (values) => validateValues(Order, values, options),
    check: changed(rows),
  }),
  "validateValues, every row invalid": (rows) => ({
    input: () => ({ lines: linesOf(rows, 0) }),
    run: (values) => validateValues(Order, values, options),
    check: failed(rows),
  }),
};

const refusing = (reason, input) => ({
  input,
  run: (request) => processPost(flat(2), request),
  check: (result) => assert.match(result.reason, reason),
});
const tooLong = () => "a".repeat(10_000_001);

export const refusals = {
  "over 10 MB, with a Content-Length": refusing(/bytes/, () =>
    requestOf(tooLong(), { ...ENCODED, "content-length": "10000001" }),
  ),
  "over 10 MB, without one": refusing(/bytes/, () => requestOf(tooLong(), ENCODED)),
  "5,000,000 fields": refusing(/fields/, () => requestOf("a&".repeat(5_000_000), ENCODED)),
  "100,001 fields, multipart": refusing(/fields/, () =>
    requestOf(`${'--b\r\nContent-Disposition: form-data; name="a"\r\n\r\n\r\n'.repeat(100_001)}--b--\r\n`, {
      "content-type": "multipart/form-data; boundary=b",
    }),
  ),
  "10,001 rows": refusing(/rows/, () => encoded(allEdited(10_001))),
  "a row index of 20 digits": refusing(/rows/, () => encoded(edited(`f:lines:${"9".repeat(20)}`, 0))),
  "1,000,000 rows in the list of origins": refusing(/rows/, () =>
    encoded([origins([["lines", Array(1_000_000).fill(0)]])]),
  ),
  "a name of 1,000,000 levels": refusing(/levels/, () => encoded([["f:".repeat(1_000_000), ""]])),
  "70,000 unknown names of 64 levels": refusing(/names nothing/, () =>
    requestOf(
      range(70_000)
        .map((n) => `f:${n}${":a".repeat(62)}`)
        .join("&"),
      ENCODED,
    ),
  ),
  "validateValues, 1,000,000 rows": {
    input: () => ({ lines: Array(1_000_000).fill({}) }),
    run: (values) => validateValues(Order, values),
    check: (result) => assert.match(result.errors[""], /rows/),
  },
};
