import fc from "fast-check";
import { expect, test } from "vitest";
import { formatRoute, locales, parseRoute, separators } from "../../playground/shell/route.ts";

test("a link gives back its story, switches and args, whatever text they hold", () => {
  const text = fc.string({ unit: "grapheme" });
  const route = fc.record({
    storyId: text,
    separator: fc.constantFrom(...separators),
    locale: fc.constantFrom(...Object.keys(locales)),
    args: fc.dictionary(text, text),
  });
  fc.assert(
    fc.property(route, (route) => {
      expect(parseRoute(new URL(formatRoute(route), "http://localhost/").hash)).toEqual(route);
    }),
  );
});

test("a link leaves out the defaults", () => {
  expect(formatRoute(parseRoute("#/a--b?separator=:&locale=en-US"))).toBe("#/a--b");
});

test("a damaged link falls back to the defaults", () => {
  expect(parseRoute("#/100%?separator=x&locale=xx")).toEqual({
    storyId: "100%",
    separator: ":",
    locale: "en-US",
    args: {},
  });
});
