// @vitest-environment node
// What is generated, as text. test/compat/generated compiles it, and runs it in a browser.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { java } from "../../src/cli/generate/java.ts";
import { python } from "../../src/cli/generate/python.ts";
import { inferSeparator } from "../../src/cli/generate/separator.ts";
import { typescript } from "../../src/cli/generate/typescript.ts";
import { awkwardIds } from "./awkward.ts";
import { facetry, file, inputs, storyManifests } from "./support.ts";

const generate = (manifest, language = "python", ...options) =>
  facetry(["generate", "-", "--lang", language, ...options], { input: JSON.stringify(manifest) });

/** The name of each generated Python member, by the text that it adds to the ID. */
async function membersOf(manifest, ...options) {
  const { stdout } = await generate(manifest, "python", ...options);
  const members = stdout.matchAll(/def (\S+)\(self\) -> \w+:\n +return \w+\(self._browser, (?:self.id \+ )?"(.*)"\)/g);
  return Object.fromEntries(
    Array.from(members, ([, name, suffix]) => [suffix, name]).filter(([id]) => id !== "--label"),
  );
}

describe("the separator", () => {
  test.each([
    [":", ["my_form", "my_form:first-name"]],
    ["::", ["f::a"]],
    [".", ["f.rows.{row}.a"]],
    ["_", ["f_first-name", "f_rows-_{row}_a"]],
    ["-", ["f-first_name", "f-rows_-{key}-a"]],
    [":", ["f:a_:{row}"]],
    [":", ['f:a"b', "f:*/"]],
    [":", ["flat", "names"]],
  ])("is %s in %j", (separator, ids) => expect(inferSeparator(inputs(...ids))).toBe(separator));

  test("is not taken from the end of a plain element's ID, nor from that of a message", () => {
    const element = { id: "f_tip:1", kind: "element" };
    expect(inferSeparator([...inputs("f_rows_{row}_a"), element])).toBe("_");
    expect(() => inferSeparator([...inputs("f_a"), element])).toThrow("does not show its separator");
    expect(inferSeparator([{ id: "a--message", kind: "message" }])).toBe(":");
  });

  test.each([[["f", "f_a"]], [["first-name"]], [["a:b", "c/d"]], [["a_{row}", "b:c"]], [["a b"]]])(
    "is asked for with %j",
    async (ids) => {
      const { code, stdout, stderr } = await generate(inputs(...ids));
      expect({ code, stdout }).toEqual({ code: 2, stdout: "" });
      expect(stderr).toContain("--separator");
    },
  );

  test("is used as given", async () => {
    expect(await membersOf(inputs("f_a"), "--separator=_")).toEqual({ f: "f", _a: "a" });
    expect(await membersOf(inputs("f_a"), "--separator=:")).toEqual({ f_a: "f_a" });
    const message = { id: "f-a--message", kind: "message" };
    expect(await membersOf([message], "--separator", "-")).toEqual({ f: "f", "-a": "a" });
  });

  test.each(["f_rows_{row}_a", "{row}:a", "f:a{key}"])("that does not fit %s is an error", async (id) => {
    expect((await generate(inputs(id), "ts", "--separator=:")).stderr).toContain("must be whole segments");
  });
});

describe("a member's name", () => {
  test("is in the language's case, and keeps the letters of common scripts", async () => {
    const names = {
      firstName: "first_name",
      "zip-code": "zip_code",
      URLPath: "url_path",
      größe: "größe",
      名前: "名前",
    };
    const odd = { _0: "at_0", _: "value", "*/": "unnamed", 𠮷: "u20bb7" };
    expect(await membersOf(inputs(...Object.keys({ ...names, ...odd })), "--separator=:")).toEqual({
      ...names,
      ...odd,
    });
    expect((await generate(inputs("f:zip-code"), "java")).stdout).toContain("public Control zipCode()");
    expect((await generate(inputs("f:zip_code"), "ts")).stdout).toContain("get zipCode(): Control");
  });

  test("gives way only to keywords and to what its own class has", async () => {
    const manifest = inputs("f:class", "f:message", "f:text", "f:rows", "f:size", "f:size:type");
    expect(await membersOf(manifest)).toMatchObject({
      ":class": "class_",
      ":message": "message_",
      ":text": "text",
      ":rows": "rows",
      ":type": "type_",
    });
  });

  test("goes to the id that is spelled like it, in any order of the entries", async () => {
    const manifest = inputs("f:aB", "f:a_b", "f:a_b_2");
    const expected = { f: "f", ":a_b": "a_b", ":a_b_2": "a_b_2", ":aB": "a_b_3" };
    expect(await membersOf(manifest)).toEqual(expected);
    expect(await generate([...manifest.toReversed(), ...manifest])).toEqual(await generate(manifest));
  });

  test("is tested against every method of the runtimes", () => {
    const [pythonPart, tsPart, javaPart] = [python, typescript, java].map(
      ({ runtime }) => runtime.split("class Part")[1],
    );
    const methods = [
      ...pythonPart.matchAll(/def ([a-z]\w*)/g),
      ...tsPart.matchAll(/^ {2}(?:async |get )?([a-z]\w*)\(/gm),
      ...javaPart.matchAll(/public \S+ (\w+)\(/g),
    ].map(([, name]) => name);
    expect(methods).toContain("choose");
    expect(methods.filter((name) => !awkwardIds.includes(`all:${name}`))).toEqual([]);
  });
});

test("the page's class is named after the only form, by --name, or after its Java file", async () => {
  const forms = (...ids) => ids.map((id) => ({ id, kind: "form" }));
  expect((await generate(forms("shop:newOrder"))).stdout).toContain("class NewOrderPage(");
  expect((await generate(forms("a", "b"))).stdout).toContain("class AppPage(");
  expect((await generate(forms("a"), "ts", "--name", "Checkout")).stdout).toContain("export class Checkout ");
  const out = file("Checkout.java");
  await generate(forms("a"), "java", "--package", "com.example", "-o", out);
  expect(readFileSync(out, "utf8")).toMatch(/^package com\.example;$[^]*^public class Checkout /m);
});

test.each([
  ["python", "assert TripPage(driver).trip.first_name.exists()"],
  ["ts", "await new TripPage(driver).trip.firstName.exists();"],
  ["java", "new TripPage(driver).trip().firstName().exists();"],
])("the header in %s names the page's class, and shows a step", async (language, use) => {
  const manifest = [{ id: "trip", kind: "form" }, ...inputs("trip:days:{row}:town", "trip:firstName")];
  const [header] = (await generate(manifest, language)).stdout.split("import ");
  expect(header).toContain("Start from the class TripPage:");
  expect(header).toContain(use);
});

test("IDs that a test cannot rely on are left out, with a note", async () => {
  const generated = { id: "booking:{auto}:a", kind: "input", generated: true };
  const manifest = [...storyManifests["recipes-from-react-hook-form--half-way"], generated];
  expect(Object.values(await membersOf(manifest))).toEqual(["booking", "nights", "save"]);
  expect((await generate(manifest)).stderr).toMatch(
    /left out "booking:": .*register.*\n.*left out "booking:\{auto\}:a"/,
  );
  expect(await generate([generated])).toMatchObject({ code: 2, stderr: expect.stringContaining("has no ID that") });
});

test("every story's manifest gives page objects without options", async () => {
  for (const [story, manifest] of Object.entries<unknown[]>(storyManifests)) {
    if (manifest.length > 0) expect(await generate(manifest), story).toMatchObject({ code: 0 });
  }
});
