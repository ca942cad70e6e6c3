// @vitest-environment node
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { facetry, file, inputs, storyManifests } from "./support.ts";

const diff = (before, after) => facetry(["diff", file("old.json", before), "-"], { input: JSON.stringify(after) });
const trip = storyManifests["start-rows-that-keep-their-state--rows"];

test("added IDs pass, in whatever order the entries are", async () => {
  const after = [...inputs("trip:notes"), ...trip.toReversed(), ...trip];
  expect(await diff(trip, after)).toEqual({
    code: 0,
    stdout: "0 removed, 0 renamed, 0 changed, 1 added\n",
    stderr: "",
  });
});

test("removed, renamed and changed IDs are listed as in the manual", async () => {
  const edited = JSON.parse(JSON.stringify(trip).replace("trip:save", "trip:send").replace("}.town", "}.city"));
  const { code, stdout } = await diff(
    trip,
    edited.filter(({ id }) => !id.endsWith(":up")),
  );
  expect(code).toBe(1);
  expect(stdout).toBe(/```text\n([^]*?)```/.exec(readFileSync("docs/selenium.md", "utf8"))[1]);
});

test.each([
  ["removed  f:a", []],
  ["renamed  f:a -> f:b", inputs("f:b")],
  ["changed  f:a (was input, is command)", [{ id: "f:a", kind: "command" }]],
])("%s alone gives exit code 1", async (line, now) => {
  const form = { id: "f", kind: "form" };
  const { code, stdout } = await diff([form, ...inputs("f:a")], [form, ...now]);
  expect([code, stdout.split("\n")[0]]).toEqual([1, line]);
});

test("an ID with two meanings in joined manifests is changed only if it loses one", async () => {
  const both = ["a", "b"].map((path) => ({ id: "f:x", kind: "input", path }));
  expect((await diff(both, both.toReversed())).code).toBe(0);
  expect((await diff(both.slice(1), both)).code).toBe(0);
  expect((await diff(both, both.slice(1))).stdout).toContain("(was input for a or input for b, is input for b)");
});

test("generated IDs may change or go", async () => {
  const generated = (path) => [{ id: "f:{auto}", kind: "input", path, generated: true }];
  expect((await diff(generated("a"), generated("b"))).code).toBe(0);
  expect((await diff(generated("a"), trip)).code).toBe(0);
});

test("an ID cannot add lines or terminal codes to the list", async () => {
  const { stdout } = await diff([...trip, ...inputs("a\n\x1b[2J\u202e")], trip);
  expect(stdout.split("\n")[0]).toBe(String.raw`removed  "a\n\u001b[2J\u{202e}"`);
});
