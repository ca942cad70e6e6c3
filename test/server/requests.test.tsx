// @vitest-environment node
import { Form, Input, Repeat } from "facetry";
import { processPost } from "facetry/server";
import fc from "fast-check";
import { expect, test } from "vitest";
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
    { seed: 1, numRuns: Number(process.env.FACETRY_RUNS ?? 300) },
  );
  expect([Object, Array].map((type) => Object.getOwnPropertyNames(type.prototype))).toEqual(before);
});
