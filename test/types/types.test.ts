// @vitest-environment node
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { beforeAll, expect, test } from "vitest";
import { zodHas } from "../schema/features.ts";

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const NEWER_ZOD = "newer-zod.types.tsx";
let status: number | null;
let lines: string[];

beforeAll(() => {
  const args = [tsc, "--project", import.meta.dirname, "--listFiles"];
  const result = spawnSync(process.execPath, args, { encoding: "utf8" });
  status = result.status;
  lines = result.stdout.split("\n");
}, 300_000);

test("right uses compile, and each use that is marked as wrong does not", () => {
  expect(lines.filter((line) => line.includes("error TS") && !line.includes(NEWER_ZOD))).toEqual([]);
  expect(lines).toContainEqual(expect.stringContaining("fields.types.tsx"));
});

test.skipIf(!zodHas.codecs)("so it is with the schemas that only a newer zod can type", () => {
  expect(lines.filter((line) => line.includes("error TS"))).toEqual([]);
  expect(lines).toContainEqual(expect.stringContaining(NEWER_ZOD));
  expect(status).toBe(0);
});
