// @vitest-environment node
import { build } from "vite";
import { expect, test } from "vitest";

test("facetry/testing needs no other package", async () => {
  const packages = [];
  const external = (id) => !/^[./]|src[\\/]/.test(id) && packages.push(id) > 0;
  await build({
    configFile: false,
    logLevel: "silent",
    build: { write: false, lib: { entry: "src/testing/index.ts", formats: ["es"] }, rolldownOptions: { external } },
  });
  expect(packages).toEqual([]);
});

test("facetry/testing loads without a DOM", async () => {
  expect(globalThis.document).toBeUndefined();
  expect((await import("facetry/testing")).cssSelector("f:a")).toBe('[id="f:a"]');
});
