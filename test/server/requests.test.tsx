// @vitest-environment node
import { Form, Input, Repeat } from "facetry";
import { processPost } from "facetry/server";
import fc from "fast-check";
import { expect, test } from "vitest";
import { runs } from "../support/runs.ts";
import { entityView, formData } from "./support.tsx";

const ENCODED = "application/x-www-form-urlencoded";
const request = (body: BodyInit, type?: string) =>
  new Request("http://localhost/", {
    method: "POST",
    body,
    headers: type ? { "content-type": type } : {},
    duplex: "half",
  } as RequestInit);

const view = (
  <Form id="f" defaultValues={{ name: "", tags: [] }}>
    <Input name="name" />
    <Input name="photo" type="file" />
    <Repeat name="tags">{() => <Input id="tag" name="." />}</Repeat>
  </Form>
);

test("a URL-encoded post is read", async () => {
  const body = new URLSearchParams({ "f:name": "Zoë & 王 + co" });
  expect(await processPost(view, request(body))).toMatchObject({ values: { name: "Zoë & 王 + co" } });
});

test("a multipart post is read, and its file is in the values but not in the state", async () => {
  const result = await processPost(view, request(formData({ "f:name": "王", "f:photo": new File(["abc"], "a.png") })));
  if (result.status !== "valid") throw new Error(JSON.stringify(result));
  expect(await (result.values.photo as File).text()).toBe("abc");
  expect(JSON.stringify(result.state)).not.toContain("photo");
});

test.each([
  ["JSON", () => request("{}", "application/json"), /neither/],
  ["a broken multipart body", () => request("--x\r\nnonsense", "multipart/form-data; boundary=x"), /malformed/],
  ["too many bytes", () => request("a".repeat(10_000_001), ENCODED), /10,000,000 bytes/],
  ["too many fields", () => request("a&".repeat(100_000), ENCODED), /100,000 fields/],
  ["too many levels", () => formData({ [Array(65).fill("f").join(":")]: "" }), /64 levels/],
  ["a list too many levels down", () => formData({ "f--rows": `[["${"a.".repeat(64)}a",[]]]` }), /64 levels/],
  ["a file for the list of rows", () => formData({ "f--rows": new File(["[]"], "a") }), /malformed/],
  ["a huge row index", () => formData({ "f:tags:99999999999999999999:tag": "" }), /10,000 rows/],
  ["one row too many", () => formData({ "f:tags:10000:tag": "" }), /10,000 rows/],
  [
    "too many new rows",
    () => formData({ "f--rows": JSON.stringify([["tags", Array(10_001).fill("")]]) }),
    /10,000 rows/,
  ],
])("%s is refused", async (_, post, reason) => {
  expect(await processPost(view, post())).toEqual({ status: "refused", reason: expect.stringMatching(reason) });
});

test("limits can be changed, and an endless body is not read to its end", async () => {
  let chunks = 0;
  const endless = new ReadableStream({
    pull(controller) {
      chunks++;
      controller.enqueue(new Uint8Array(100));
    },
  });
  expect((await processPost(view, request(endless, ENCODED), { limits: { bytes: 1000 } })).status).toBe("refused");
  expect(chunks).toBeLessThan(20);
  expect((await processPost(view, formData({ "f:tags:2:tag": "" }), { limits: { rows: 2 } })).status).toBe("refused");
  expect((await processPost(view, formData({ "f:tags:1:tag": "" }), { limits: { rows: 2 } })).status).toBe("valid");
});

test("a post at the limits passes, and so does one with no limits", async () => {
  const body = "f--rows=%5B%5D&f:name=A&f:tags:0:tag=B";
  const none = { bytes: Infinity, rows: Infinity, fields: Infinity, depth: Infinity };
  for (const limits of [{ bytes: body.length, rows: 1, fields: 3, depth: 4 }, none]) {
    expect(await processPost(view, request(body, ENCODED), { limits })).toMatchObject({
      values: { name: "A", tags: ["B"] },
    });
  }
});

test("the limit on rows holds for all lists together, however they are nested", async () => {
  const tags = <Repeat name="tags">{() => <Input id="tag" name="." />}</Repeat>;
  const lists = (
    <Form id="f" defaultValues={{ groups: [], tags: [] }}>
      <Repeat name="groups">{() => tags}</Repeat>
      {tags}
    </Form>
  );
  const post = formData({ "f:groups:0:tags:3:tag": "", "f:tags:3:tag": "" });
  expect((await processPost(lists, post, { limits: { rows: 9 } })).status).toBe("valid");
  expect(await processPost(lists, post, { limits: { rows: 8 } })).toMatchObject({
    reason: "The post has more than 8 rows.",
  });
});

test("what is no post, or was read already, is an error that says so", async () => {
  for (const wrong of [undefined, { "f:name": "A" }, { headers: { "content-type": ENCODED } }]) {
    await expect(processPost(view, wrong as never)).rejects.toThrow(/Request or a FormData/);
  }
  const read = request("f:name=A", ENCODED);
  await read.text();
  await expect(processPost(view, read)).rejects.toThrow(/read before/);
});

test("any post gives a result, and none reaches a prototype", async () => {
  const segment = fc.oneof(
    fc.constantFrom(
      "f",
      "details",
      "rows",
      "0",
      "1",
      "5",
      "01",
      "-1",
      "a",
      "text",
      "category",
      "remove",
      "__proto__",
      "length",
    ),
    fc.string(),
  );
  const name = fc.oneof(
    fc.constantFrom("f--rows", "f:name", "f:save", "f:details:add"),
    fc.array(segment, { maxLength: 3 }).map((rest) => ["f:details:rows", ...rest].join(":")),
    fc.array(segment, { maxLength: 5 }).map((segments) => segments.join(":")),
  );
  const origins = fc.array(
    fc.tuple(fc.constantFrom("details", "__proto__", "name"), fc.array(fc.oneof(fc.nat(2), segment))),
  );
  const value = fc.oneof(
    fc.constantFrom("", "1", "ABC", "facetry:pressed"),
    fc.string(),
    fc.json(),
    origins.map((lists) => JSON.stringify(lists)),
  );
  const before = [Object, Array].map((type) => Object.getOwnPropertyNames(type.prototype));
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(name, value), { maxLength: 6 }), fc.boolean(), async (entries, byKey) => {
      const result = await processPost(
        entityView(undefined, byKey ? { idBy: "key" } : {}),
        request(new URLSearchParams(entries)),
      );
      expect(["valid", "invalid", "edited", "refused"]).toContain(result.status);
    }),
    runs(300),
  );
  expect([Object, Array].map((type) => Object.getOwnPropertyNames(type.prototype))).toEqual(before);
});
