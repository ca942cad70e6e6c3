// @vitest-environment node
import { Command, Form, Input, Repeat, useCompositeForm } from "facetry";
import { processPost, validateValues } from "facetry/server";
import { describe, expect, test } from "vitest";
import { libraries, order } from "./schemas.ts";

describe.each(libraries)("%s", (_, options) => {
  const check = (values, more?) => validateValues(options.schema ?? options.resolver, values, more);

  test("validateValues gives the output", async () => {
    expect(await check({ ...order("A"), name: " Bo " })).toEqual({ values: { ...order("A"), name: "Bo" } });
  });

  test("validateValues reports the rows before their list", async () => {
    expect(await check({ ...order("A", "A", ""), name: "" })).toEqual({
      errors: { name: "Name it", "lines.2.sku": "No SKU" },
    });
    expect(await check(order("A", "A"))).toEqual({ errors: { lines: "Twice" } });
  });

  test("validateValues skips paths, and holds to its limits", async () => {
    const values = { ...order(""), note: "x" };
    expect(await check(values, { skip: ["note", "lines.*.sku"] })).toEqual({ values });
    expect(await check(values, { skip: ["note"] })).toEqual({ errors: { "lines.0.sku": "No SKU" } });
    expect((await check(order("A", "B"), { limits: { rows: 1 } })).errors[""]).toContain("refused");
  });

  test.each([null, "text", []])("validateValues refuses %j", async (values) => {
    expect(await check(values)).toEqual({ errors: expect.any(Object) });
  });

  test("processPost checks a post", async () => {
    function View() {
      const form = useCompositeForm({ ...options, defaultValues: order("A") });
      return (
        <Form id="f" form={form}>
          <Input name="name" />
          <Repeat name="lines">{() => <Input name="sku" />}</Repeat>
          <Command id="save" />
        </Form>
      );
    }
    const post = (name, sku) => processPost(<View />, new URLSearchParams({ "f:name": name, "f:lines:0:sku": sku }));
    expect(await post("", "")).toMatchObject({ errors: { name: "Name it", "lines.0.sku": "No SKU" } });
    expect(await post(" Bo ", "B")).toMatchObject({ status: "valid", values: { ...order("B"), name: "Bo" } });
  });
});

test("validateValues gives a resolver its context", async () => {
  const resolver = (values, context) => ({ values: { ...values, by: context.user }, errors: {} });
  expect(await validateValues(resolver, { a: 1 }, { context: { user: "Ida" } })).toEqual({
    values: { a: 1, by: "Ida" },
  });
});
