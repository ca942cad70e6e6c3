// @vitest-environment node
import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { browserTitles } from "../browser/support/names.ts";
import { skips } from "../browser/support/skips.ts";

test("each skip names a file of the browser tests", () => {
  expect(skips.filter(({ file }) => !existsSync(new URL(`../browser/${file}`, import.meta.url)))).toEqual([]);
});

test("docs/browsers.md lists the same skips as the code", () => {
  const page = readFileSync(new URL("../../docs/browsers.md", import.meta.url), "utf8");
  const section = page.split(/^## /m).find((text) => text.startsWith("Tests that a browser cannot run"));
  const listed = section.match(/^\|.*/gm).slice(2);
  const rows = skips.map(({ browsers, file, name, reason }) => {
    const titles = browsers.map((browser) => browserTitles[browser]).join(", ");
    return `| ${titles} | \`${file}\` | ${name ?? "(all)"} | ${reason} |`;
  });
  expect(listed.map((row) => row.replace(/ +/g, " "))).toEqual(rows);
});
