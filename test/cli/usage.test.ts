// @vitest-environment node
import { lstatSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname } from "node:path";
import { expect, test } from "vitest";
import { facetry, file, inputs } from "./support.ts";

test.each([
  [["--help"], "<command>"],
  [["help", "diff"], "diff"],
  [["ids", "-h"], "ids"],
  [["generate", "a.json", "--help"], "generate"],
  [["probe", "--help"], "probe"],
])("%j prints help", async (args, subject) => {
  expect(await facetry(args)).toEqual({
    code: 0,
    stdout: expect.stringContaining(`Usage: facetry ${subject}`),
    stderr: "",
  });
});

test.each([
  [[], "a command is missing"],
  [["constructor"], '"constructor" is not a command'],
  [["diff", "a.json"], "two manifests"],
  [["diff", "-", "-"], "only one manifest"],
  [["diff", "a", "b", "--fast"], 'facetry: "--fast" is not an option.\nSee'],
  [["generate", "a.json", "--language", "python"], 'facetry: "--language" is not an option. Did you mean --lang?\nSee'],
  [["ids", "http://localhost/", "--waitfor=a"], '"--waitfor" is not an option. Did you mean --wait-for?'],
  [["ids", "http://localhost/", "--browser-args=a"], "Did you mean --browser-arg?"],
  [["probe", "--output", "a"], "Did you mean --out?"],
  [["probe", "--constructor"], '"--constructor" is not an option.'],
  [["probe", "a.cjs"], '"a.cjs" is not expected here.'],
  [["generate", "a.json", "--lang"], "--lang needs a value."],
  [["ids", "http://localhost/", "--browser-arg", "--headless"], "as --browser-arg=<value>."],
  [["ids", "http://localhost/", "--interactive=yes"], "--interactive takes no value."],
  [["probe", "--out="], "--out needs"],
  [["generate", "--lang", "ts"], "one manifest"],
  [["generate", "a.json"], "--lang must be"],
  [["generate", "a.json", "--lang", "ruby"], "--lang must be"],
  [["generate", "a.json", "--lang", "ts", "--separator", "~"], "cannot be a separator"],
  [["generate", "a.json", "--lang", "ts", "--name", "A {}"], "cannot name the class"],
  [["generate", "a.json", "--lang", "python", "--name", "None"], "uses the word None"],
  [["generate", "a.json", "--lang", "ts", "--package", "a"], "only for --lang java"],
  [["generate", "a.json", "--lang", "java", "--package", "com.new"], "--package takes"],
  [["generate", "a.json", "--lang", "java", "-o", "my-page.java"], "cannot name the class"],
  [["generate", "a.json", "--lang", "java", "--name", "APage", "-o", "B.java"], "in a file of that name"],
  [["ids"], "needs the URL"],
  [["ids", "localhost:3000"], "starts with http://"],
  [["ids", "http://localhost/", "--timeout", "soon"], "--timeout is"],
  [["ids", "http://localhost/", "--browser", "lynx"], "one of chrome, firefox, edge"],
  [["ids", "http://localhost/", "--driver", "mine"], "say with --browser"],
  [["ids", "http://localhost/", "--capabilities", "[]"], "a JSON object"],
  [["ids", "http://localhost/", "--driver", "a", "--server", "http://localhost/"], "not both"],
  [["ids", "http://localhost/a", "http://localhost/b", "-i"], "takes one URL"],
])("%j is a mistake, and points to the help", async (args, text) => {
  const { code, stdout, stderr } = await facetry(args);
  expect({ code, stdout }).toEqual({ code: 2, stdout: "" });
  expect(stderr).toContain(text);
  expect(stderr).toMatch(/See "facetry (\w+ )?--help"/);
});

test.each([
  [undefined, "there is no such file"],
  ["<html>", "is not JSON"],
  [Buffer.from('[{"id":"gr\xf6\xdfe","kind":"form"}]', "latin1"), "is not JSON"],
  [{ story: [] }, "must be an array"],
  [[], "has no entries"],
  [[...inputs("a"), null], 'Entry 2 has no "id"'],
  [[{ id: "", kind: "form" }], 'Entry 1 has no "id"'],
  [[{ id: "a" }], '("a") needs a "kind"'],
  [[{ id: "a", kind: "input", path: 1 }], '"path" that is not text'],
  [[{ id: "a", kind: "input", generated: "no" }], "neither true nor false"],
  [inputs("\ud800"), "half a surrogate pair"],
])("a manifest of %j is refused, and the output file is left alone", async (content, text) => {
  const [bad, good, out] = [file("bad.json", content), file("good.json", inputs("a")), file("out", "earlier")];
  for (const args of [
    ["diff", bad, good],
    ["diff", good, bad],
    ["generate", bad, "--lang", "ts"],
  ]) {
    const { code, stderr } = await facetry([...args, "--out", out]);
    expect(code).toBe(2);
    expect(stderr).toContain(text);
    expect(stderr).toContain("bad.json");
  }
  expect(readFileSync(out, "utf8")).toBe("earlier");
});

test.each(["utf8", "utf16le"] as const)("a manifest in %s with a byte order mark is read", async (encoding) => {
  const marked = file("a.json", Buffer.from(`\ufeff${JSON.stringify(inputs("größe"))}`, encoding));
  expect((await facetry(["diff", marked, file("b.json", inputs("größe"))])).code).toBe(0);
});

test("--out replaces the file that a link points to, and leaves no other", async () => {
  const target = file("probe.cjs", "earlier");
  symlinkSync(target, `${target}.link`);
  expect(await facetry(["probe", "-o", `${target}.link`])).toEqual({ code: 0, stdout: "", stderr: "" });
  expect(readFileSync(target, "utf8")).toBe((await facetry(["probe"])).stdout);
  expect(lstatSync(`${target}.link`).isSymbolicLink()).toBe(true);
  expect(readdirSync(dirname(target))).toHaveLength(2);
});

test("--out refuses a folder, a missing folder and the manifest itself", async () => {
  const manifest = file("ids.json", inputs("a"));
  const problemWith = async (out) => (await facetry(["generate", manifest, "--lang", "ts", "-o", out])).stderr;
  expect(await problemWith(dirname(manifest))).toContain("it is a folder");
  expect(await problemWith(`${manifest}.d/pages.ts`)).toContain("its folder does not exist");
  expect(await problemWith(manifest)).toContain("it is the manifest being read");
});
