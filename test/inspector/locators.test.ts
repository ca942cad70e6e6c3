import fc from "fast-check";
import { expect, test } from "vitest";
import { cssSelector } from "facetry/testing";
import { locatorOf, TOOLS } from "../../src/inspector/locators.ts";
import { preview } from "../../src/inspector/preview.ts";

const locators = (id) => TOOLS.map((tool) => locatorOf(tool, id));

test("an ordinary ID is looked up as an ID", () => {
  expect(locators("f:rows:2:text")).toEqual([
    'driver.findElement(By.id("f:rows:2:text"))',
    'driver.find_element(By.ID, "f:rows:2:text")',
    'driver.findElement(By.id("f:rows:2:text"))',
    `page.locator('[id="f:rows:2:text"]')`,
  ]);
});

test("an ID with a quote or a backslash is escaped for CSS, and then for the language", () => {
  const text = String.raw`"[id=\"f\\\"\\\\a\"]"`;
  expect(locators(String.raw`f"\a`)).toEqual([
    `driver.findElement(By.cssSelector(${text}))`,
    `driver.find_element(By.CSS_SELECTOR, ${text})`,
    `driver.findElement(By.css(${text}))`,
    `page.locator(${text})`,
  ]);
});

test("whatever the ID, the code hands over its selector", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."a:\"'\\`$\n é\u2028") }), (id) => {
      const code = new Function("page", `return ${locatorOf("Playwright", id)}`);
      expect(code({ locator: (selector) => selector })).toBe(cssSelector(id));
    }),
  );
});

test("any value has a short preview", () => {
  const loop = { password: "opensesame", list: [1n, null, undefined] };
  expect(preview(Object.assign(loop, { loop })).slice(0, 57)).toBe(
    "{password: (hidden), list: [1n, null, undefined], loop: {",
  );
  expect([new Date(0), new Date(NaN), new File([], "a.txt"), new Map()].map((value) => preview(value))).toEqual([
    "Date(1970-01-01T00:00:00.000Z)",
    "Invalid Date",
    'File("a.txt")',
    "Map",
  ]);
  expect(preview("x".repeat(100_000)).length).toBeLessThan(300);
});
