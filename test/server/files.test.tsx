// File inputs in a post: empty ones, posts that are not multipart, and files where none belong.
import { render } from "@testing-library/react";
import { Checkbox, CheckboxGroup, Command, Form, Input, RadioGroup, Select, Textarea, useInput } from "facetry";
import { processPost } from "facetry/server";
import { useWatch } from "react-hook-form";
import { describe, expect, onTestFinished, test, vi } from "vitest";

const view = (stored, input) => (
  <Form id="f" method="post" defaultValues={{ v: stored }}>
    {input}
  </Form>
);

/** A framework's own `FormData`, which keeps its entries as they are. */
const posted = (...entries) =>
  Object.assign([["f--rows", "[]"], ...entries.map((entry) => ["f:v", entry])], { getAll: () => entries });

async function valueAfter(stored, input, ...entries) {
  const result = await processPost(view(stored, input), posted(...entries));
  return result.status === "valid" ? result.values.v : result;
}

function Widget(widget) {
  return <input {...useInput({ name: "v" }, { blank: null, converter: null, ...widget }).attributes} type="file" />;
}

const firstNamed = (entries, raw) => entries.find((entry) => entry.name) ?? raw;
const scan = new File(["x"], "scan.pdf");
const octets = { type: "application/octet-stream" };
const refusal = (reason) => ({ status: "refused", reason: expect.stringMatching(reason) });

describe.each([
  ["an Input", <Input name="v" type="file" />, "/stored", (file) => file],
  ["a multiple Input", <Input name="v" type="file" multiple />, ["/stored"], (file) => [file]],
  ["a widget", <Widget type="file" />, "/stored", (file) => file],
  ["a widget for a list", <Widget type="file" blank={[]} />, ["/stored"], (file) => [file]],
  ["a widget with a decode", <Widget type="file" decode={firstNamed} />, "/stored", (file) => file],
])("%s", (_, input, stored, holding) => {
  test.each([
    ["no entry", []],
    ["a file with an empty name", [new File([], "", octets)]],
    ['a file named "undefined"', [new File([], "undefined", octets)]],
    ['a file named "undefined", with no type', [new File([], "undefined")]],
    ['a file named "blob"', [new File([], "blob", octets)]],
    ["a nameless blob", [new Blob([])]],
    ["empty text", [""]],
    ['the text "undefined"', ["undefined"]],
  ])("is unchanged by %s", async (_, entries) => {
    expect(await valueAfter(stored, input, ...entries)).toEqual(stored);
  });

  test.each([
    ["an empty file that the user chose", new File([], "notes.txt")],
    ['a file named "blob" that has content', new File(["x"], "blob")],
  ])("takes %s", async (_, file) => {
    const value = await valueAfter(stored, input, new File([], "undefined"), file);
    expect(value).toEqual(holding(file));
    expect([value].flat()[0]).toBe(file);
  });

  test("refuses a file's name in place of the file", async () => {
    expect(await valueAfter(stored, input, "scan.pdf")).toEqual(refusal(/"f:v".*encType/));
  });
});

test("a nameless file that has content is a file", async () => {
  const file = new File(["x"], "");
  expect(await valueAfter(null, <Input name="v" type="file" />, file)).toBe(file);
});

test("a URL-encoded request is refused only if a file was chosen", async () => {
  const form = view("/stored", <Input name="v" type="file" />);
  const headers = { "content-type": "application/x-www-form-urlencoded" };
  const send = (body) => processPost(form, new Request("http://localhost/", { method: "POST", headers, body }));
  expect(await send("f:v=")).toMatchObject({ status: "valid", values: { v: "/stored" } });
  expect(await send("f:v=scan.pdf")).toEqual(refusal(/encType/));
});

test("a widget's own decode may take text beside its files, and files without a type", async () => {
  const decode = (entries, raw) => firstNamed(entries, entries.find((entry) => entry.length) ?? raw);
  expect(await valueAfter("/stored", <Widget type="file" decode={decode} />, "/stored")).toBe("/stored");
  expect(await valueAfter("/stored", <Widget type="file" decode={decode} />, "/other")).toBe("/other");
  expect(await valueAfter(null, <Widget decode={firstNamed} />, scan)).toBe(scan);
});

describe.each([
  ["a text input", <Input name="v" />, "a"],
  ["a hidden input", <Input name="v" type="hidden" />, "a"],
  ["a text area", <Textarea name="v" />, "a"],
  ["a checked checkbox", <Checkbox name="v" />, true],
  ["an unchecked checkbox", <Checkbox name="v" />, false],
  ["a select", <Select name="v" options={["a"]} />, "a"],
  ["a radio group", <RadioGroup name="v" options={["a"]} />, "a"],
  ["a checkbox group", <CheckboxGroup name="v" options={["a"]} />, ["a"]],
  ["a widget with no type", <Widget />, "a"],
])("%s", (_, input, stored) => {
  test("refuses a file", async () => {
    expect(await valueAfter(stored, input, scan)).toEqual(refusal(/a file for "f:v"/));
  });

  test("is unchanged by an empty file input", async () => {
    expect(await valueAfter(stored, input, new File([], ""))).toEqual(stored);
  });
});

test("an entry has to fit the input that the post reveals, not the one that it replaces", async () => {
  function Source() {
    return <Input name="v" type={useWatch({ name: "isLink" }) ? "url" : "file"} />;
  }
  const form = view(null, [<Checkbox key="isLink" name="isLink" />, <Source key="source" />]);
  const post = new URLSearchParams({ "f:isLink": "on", "f:v": "/a.pdf" });
  expect(await processPost(form, post)).toMatchObject({ status: "valid", values: { v: "/a.pdf" } });
});

test("what is posted for a disabled file input is ignored", async () => {
  expect(await valueAfter("/stored", <Input name="v" type="file" disabled />, "scan.pdf")).toBe("/stored");
});

test.each([
  ["a form that posts natively", { method: "post" }, {}, 1],
  ["a multipart form", { method: "post", encType: "multipart/form-data" }, {}, 0],
  ["a form with a multipart button", { method: "post" }, { formEncType: "multipart/form-data" }, 0],
  ["a form with an onSubmit", { method: "post", onSubmit() {} }, {}, 0],
  ["a form with an action function", { action() {} }, {}, 0],
])("the warning about encType, for %s", (_, form, button, count) => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  render(
    <Form id="f" {...form}>
      <Input name="a" type="file" />
      <Input name="b" type="file" />
      <Command id="save" {...button} />
    </Form>,
  );
  expect(warn.mock.calls).toEqual(Array(count).fill([expect.stringMatching(/"f:a".*encType/)]));
});
