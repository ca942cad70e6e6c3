// That the selectors find their element is tested in a real browser, in test/browser/testing.test.ts.
import { cssSelector, xpathSelector } from "facetry/testing";
import { expect, test } from "vitest";

test("a client ID stays readable", () => {
  expect(cssSelector("f:rows:0:text")).toBe('[id="f:rows:0:text"]');
  expect(xpathSelector("f:rows:0:text")).toBe('//*[@id="f:rows:0:text"]');
});

test("quotes, backslashes and line breaks stay text", () => {
  expect(cssSelector('a"\\\nb')).toBe(String.raw`[id="a\"\\\a b"]`);
  expect(xpathSelector(`a"b`)).toBe(`//*[@id='a"b']`);
  expect(xpathSelector(`a"b'c`)).toBe(`//*[@id=concat("a", '"', "b'c")]`);
});

test.each(["a\0", "\ud83d"])("an ID that CSS cannot express is refused: %j", (id) => {
  expect(() => cssSelector(id)).toThrow(/cannot express/);
});
