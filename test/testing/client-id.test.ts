// @vitest-environment node
import { clientId, createClientId, optionId } from "facetry/testing";
import fc from "fast-check";
import { expect, test } from "vitest";

test("joins ids, indexes and keys", () => {
  expect(clientId("f", "rows", 2, "text")).toBe("f:rows:2:text");
  expect(clientId("f", "rows", { key: "a:b" }, "text")).toBe("f:rows:a~3a~b:text");
  expect(clientId("f", "rows", { key: 7 })).toBe("f:rows:7");
  expect(clientId("表单", "größe")).toBe("表单:größe");
});

test("takes a name where the component has no id", () => {
  expect(clientId("f", "address.city")).toBe("f:address_city");
  expect(clientId("f", "tags", 0, ".")).toBe("f:tags:0:_");
});

test("follows the view's separator and namespace", () => {
  const id = createClientId({ separator: "_", namespace: "shop" });
  expect(id("f", "address.city")).toBe("shop_f_address-city");
  expect(id("f", "rows", { key: "a_b" })).toBe("shop_f_rows_a~5f~b");
});

test.each([
  ["f:rows", /Pass each segment by itself/],
  ["", /is not an id/],
  ["a--b", /is not an id/],
  ["2", /Pass 2 for a row, or "_2"/],
  [-1, /not a row index/],
  [1.5, /pass \{ key: 1.5 \}/],
  [undefined, /not undefined/],
  [{ key: null }, /an id, an index or \{ key \}/],
])("refuses the segment %j", (segment, error) => {
  expect(() => clientId("f", segment)).toThrow(error);
});

test.each(["", "x", "~", "--"])("refuses the separator %j", (separator) => {
  expect(() => createClientId({ separator })).toThrow(/cannot be a separator/);
});

test("spells an option's ID", () => {
  expect(optionId("f:pay", "credit card")).toBe("f:pay--option-credit~20~card");
  expect(optionId("f_pay", "a_b", { separator: "_" })).toBe("f_pay--option-a~5f~b");
  expect(() => optionId("f:pay", undefined)).toThrow("value attribute, not undefined");
});

test("different keys give different IDs, each of one segment", () => {
  const key = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: fc.constantFrom(..."a3-_:~.") }));
  fc.assert(
    fc.property(fc.uniqueArray(key), fc.constantFrom(":", "_", "-", ".", "/"), (keys, separator) => {
      const ids = keys.map((key) => createClientId({ separator })("rows", { key }, "text"));
      expect(new Set(ids).size).toBe(keys.length);
      for (const id of ids) expect(id.split(separator)).toHaveLength(3);
    }),
  );
});
