// @vitest-environment node
import { expect, test, vi } from "vitest";
import { chooseParts, runParts } from "./parts.js";

const names = ["peers", "examples", "firefox"];

test.each([
  ["", { peers: [], examples: [], firefox: [] }],
  ["test/model zod@4.0.0", { peers: ["test/model", "zod@4.0.0"] }],
  ["peers", { peers: [] }],
  ["examples next", { examples: ["next"] }],
  ["examples firefox ids inputs", { examples: [], firefox: ["ids", "inputs"] }],
  ["firefox ids examples firefox inputs", { firefox: ["ids", "inputs"], examples: [] }],
])("the arguments %j choose their parts", (given, expected) => {
  expect(Object.fromEntries(chooseParts(names, given.match(/\S+/g) ?? []))).toEqual(expected);
});

test("the summary says which parts ran, and with what", () => {
  const parts = { peers: vi.fn(), firefox: vi.fn(() => true) };
  expect(runParts(parts, ["firefox", "ids"])).toEqual({
    hasPassed: true,
    summary: ["peers    not run", "firefox  passed (ids)"],
  });
  expect([parts.peers.mock.calls, parts.firefox.mock.calls]).toEqual([[], [[["ids"]]]]);
});

test("a part that fails or throws fails the run, and the later parts still run", () => {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  const error = new Error("No space left");
  const parts = { a: () => false, b: vi.fn().mockThrow(error), c: () => true };
  expect(runParts(parts, [])).toEqual({ hasPassed: false, summary: ["a  FAILED", "b  FAILED", "c  passed"] });
  expect(logged).toHaveBeenCalledWith(error);
});
