// @vitest-environment node
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { expect, test } from "vitest";

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");

test("right uses compile, and each use that is marked as wrong does not", { timeout: 300_000 }, () => {
  const args = [tsc, "--project", import.meta.dirname, "--listFiles"];
  const { status, stdout } = spawnSync(process.execPath, args, { encoding: "utf8" });
  const lines = stdout.split("\n");
  expect(lines.filter((line) => line.includes("error TS"))).toEqual([]);
  expect(lines).toContainEqual(expect.stringContaining("fields.types.tsx"));
  expect(status).toBe(0);
});
