import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseExpression } from "../../src/core/search/expression.ts";
import { runs } from "../support/runs.ts";

function errorOf(source: string, separator = ":") {
  try {
    parseExpression(source, separator);
  } catch (error) {
    return (error as Error).message;
  }
}

test("a list is split at spaces and commas, and a chain at the separator", () => {
  expect(parseExpression(" :f:straße,@form:@child( 2 )\n rows:0 ", ":")).toEqual([
    { absolute: true, text: "f:straße", steps: [{ text: "f" }, { text: "straße" }] },
    {
      absolute: false,
      text: "@form:@child( 2 )",
      steps: [
        { keyword: "form", text: "" },
        { keyword: "child", text: "2" },
      ],
    },
    { absolute: false, text: "rows:0", steps: [{ text: "rows" }, { text: "0" }] },
  ]);
});

test.each([
  ["", 0, "it is empty"],
  [" , ", 3, "it is empty"],
  ["a::b", 2, "expected an id or a keyword"],
  ["a:", 2, "expected an id or a keyword"],
  ["#name", 0, "expected an id or a keyword"],
  ["a @Form", 2, "expected one of @this @form"],
  ["@constructor", 0, "expected one of"],
  ["@child", 6, 'expected "("'],
  ["@child(1", 8, 'expected ")"'],
  ["@row(-1)", 5, "a number from 0"],
  ["@id(a b)", 4, "one name"],
  ["@target()", 8, "one name"],
  ["@form(1)", 5, 'expected ":"'],
  ["@all:a", 4, "nothing may follow @all"],
  ["@none:a", 5, "nothing may follow @none"],
  ["rows[0]", 4, 'expected ":"'],
])("%j is malformed at position %i", (source, position, reason) => {
  const [first, shown, caret] = errorOf(source)!.split("\n");
  expect(first).toContain(`position ${position}: `);
  expect(first).toContain(reason);
  expect([shown, caret]).toEqual([`  ${source}`, `  ${" ".repeat(position)}^`]);
});

test("what is not text is a clear error too", () => {
  expect(errorOf(undefined as never)).toBe("Facetry: a search expression is text, not undefined.");
});

describe("at random", () => {
  const separators = fc.constantFrom(":", "_", "-", ".", "/", "::", "$");

  test("any text gives paths, or an error that points into it", () => {
    const pieces = fc.constantFrom(..."@ ( ) : _ - . , 0 12 a é 😀 @form @all @id( @row( @child(1) \n".split(" "), " ");
    const sources = fc.oneof(
      fc.array(pieces, { maxLength: 8 }).map((parts) => parts.join("")),
      fc.string({ unit: "binary" }),
    );
    const seen = new Set<string>();
    fc.assert(
      fc.property(sources, separators, (source, separator) => {
        const error = errorOf(source, separator);
        seen.add(error ? "error" : "paths");
        if (!error) {
          const written = parseExpression(source, separator).map((p) => (p.absolute ? separator : "") + p.text);
          return void expect(written.join("").replace(/\s/g, "")).toBe(source.replace(/[\s,]/g, ""));
        }
        const [, position] = /^Facetry: the search expression is malformed at position (\d+): .+\n.*\n +\^$/.exec(
          error,
        )!;
        expect(+position!).toBeLessThanOrEqual(source.length);
      }),
      runs(5000),
    );
    expect(seen).toEqual(new Set(["error", "paths"]));
  });

  test("well-formed paths are read back as they were written", () => {
    const step = fc.oneof(
      fc.record({ text: fc.stringMatching(/^[a-zA-Zß名0-9]{1,6}$/) }),
      fc.record({ keyword: fc.constantFrom("this", "form", "parent", "next", "root"), text: fc.constant("") }),
      fc.record({ keyword: fc.constantFrom("child", "row"), text: fc.nat().map(String) }),
      fc.record({ keyword: fc.constantFrom("id", "target"), text: fc.stringMatching(/^[a-z_-]{1,6}$/) }),
    );
    const path = fc.record({ absolute: fc.boolean(), steps: fc.array(step, { minLength: 1, maxLength: 5 }) });
    const write = ({ keyword, text }: { keyword?: string; text: string }) =>
      keyword ? `@${keyword}${text && `(${text})`}` : text;
    fc.assert(
      fc.property(fc.array(path, { minLength: 1 }), separators, fc.constantFrom(" ", ",", " ,\t"), (paths, by, gap) => {
        const source = paths.map(({ absolute, steps }) => (absolute ? by : "") + steps.map(write).join(by)).join(gap);
        expect(parseExpression(source, by)).toMatchObject(paths);
      }),
      runs(1000),
    );
  });
});
