import { beforeAll, expect, test } from "vitest";
import { readApi, reportOf } from "./support/api.ts";
import { read } from "./support/project.ts";

let api: ReturnType<typeof readApi>;
beforeAll(() => {
  api = readApi();
});

const exportsThat = (matches) =>
  api.modules.flatMap(({ name, exports }) => exports.filter(matches).map((found) => `${name}: ${found.name}`));

test("the exports and their types are those of the report, which `npm run api` updates", async () => {
  await expect(await reportOf(api)).toMatchFileSnapshot("api-report.md");
});

test("every export has a doc comment", () => {
  expect(exportsThat(({ doc }) => !doc.trim())).toEqual([]);
});

test("the manual's reference names every export", () => {
  const reference = read("docs/api.md");
  const isPropsOfPart = (name) => name.endsWith("Props") && reference.includes(`\`${name.slice(0, -5)}\``);
  expect(exportsThat(({ name }) => !new RegExp(`\`${name}\\b`).test(reference) && !isPropsOfPart(name))).toEqual([]);
});
