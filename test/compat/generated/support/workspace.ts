// What each language's tests start from: a folder, the built command, and cases for the generated code.
import { copyFileSync, mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, inject } from "vitest";
import { encodeKey } from "../../../../src/core/base/ids.ts";
import { awkwardIds, awkwardKeys } from "../../../cli/awkward.ts";
import { succeed } from "./process.ts";

export const { command, storyUrl, manifest } = inject("built");
const chrome = inject("chrome");

/** How the command and the suites find the browser and the stories. */
export const env = { CHROME_BIN: chrome.browser, CHROMEDRIVER_BIN: chrome.driver, STORY_URL: storyUrl };

export const chromeArgs = [
  "--headless",
  "--window-size=1440,1000",
  "--disable-dev-shm-usage",
  "--disable-background-networking",
  "--disable-component-update",
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
];

const SEPARATORS = { Colon: ":", Underscore: "_", Hyphen: "-", Odd: '\\"$' };

/** A new folder with copies of some files in suites/. */
export function createWorkspace(...suites: string[]) {
  const folder = mkdtempSync(join(inject("built").folder, "suite-"));
  for (const file of suites) copyFileSync(join(import.meta.dirname, "../suites", file), join(folder, file));
  const run = (program: string, args: string[], more = {}) =>
    succeed(program, args, { cwd: folder, env: { ...env, CHROME_ARGS: chromeArgs.join(" "), ...more } });
  const facetry = (...args: string[]) => run(process.execPath, [command, ...args]);
  const write = (file: string, text: string) => writeFileSync(join(folder, file), text);

  /**
   * Generates AppPage from the stories, ShopPage for parts.html, AwkwardPage from the awkward IDs, and a page with keyed
   * rows for each separator. Also writes keys.txt, parts.html and awkward.html. `fileOf` names the file of a class.
   */
  async function generateAll(language: string, fileOf: (name: string) => string, ...options: string[]) {
    const generate = (source: string, name: string, ...more: string[]) =>
      facetry("generate", source, "--lang", language, "--name", name, "--out", fileOf(name), ...options, ...more);
    await generate(manifest, "AppPage");

    const parts = ["summary", "size", "wrap", "gift", "pay", "lines:{row}:quantity", "extras:{row}:name"];
    write("shop.json", JSON.stringify(parts.map((id) => ({ id: `shop:${id}`, kind: "input" }))));
    await generate("shop.json", "ShopPage");
    copyFileSync(join(import.meta.dirname, "../suites/parts.html"), join(folder, "parts.html"));

    const entries = awkwardIds.map((id) => ({ id, kind: "input", path: id }));
    write("awkward.json", JSON.stringify(entries));
    await generate("awkward.json", "AwkwardPage", "--separator=:");
    const script = `${JSON.stringify(awkwardIds).replaceAll("<", "\\u003c")}.forEach((id, index) =>
      document.body.append(Object.assign(document.createElement("p"), { id: id.replaceAll("{row}", 0), textContent: index })))`;
    write("awkward.html", `<!doctype html><meta charset="utf-8"><body><script>${script}</script>`);

    for (const [name, separator] of Object.entries(SEPARATORS)) {
      write("keyed.json", JSON.stringify([{ id: `lines${separator}{key}`, kind: "element" }]));
      await generate("keyed.json", `${name}Page`);
    }
    write("keys.txt", awkwardKeys.map((key) => `${toCodes(key)}\n`).join(""));
  }

  const awkwardUrl = pathToFileURL(join(folder, "awkward.html")).href;
  return { folder, run, facetry, write, generateAll, awkwardUrl };
}

/** A text as its code points in hexadecimal, which no encoding of a file or a terminal can change. */
const toCodes = (text: string) => Array.from(text, (character) => character.codePointAt(0).toString(16)).join(" ");
const fromCodes = (line: string) => line.replace(/(\w+) ?/g, (_, code) => String.fromCodePoint(parseInt(code, 16)));

const linesAfter = (word: string, report: string) =>
  report.split(/\r?\n/).flatMap((line) => (line.startsWith(`${word} `) ? line.slice(word.length + 1) : []));

/** A report has a line "found <text>" for the element of each member of AwkwardPage. */
export function expectEveryAwkwardId(report: string) {
  const found = linesAfter("found", report).map((index) => awkwardIds[index]);
  expect(found.sort()).toEqual(awkwardIds.toSorted());
}

/** A report has a line "key <ID as code points>" for each separator and each line of keys.txt. */
export function expectKeysAsInTheKit(report: string) {
  const ids = Object.values(SEPARATORS).flatMap((separator) =>
    awkwardKeys.map((key) => `lines${separator}${encodeKey(key, separator)}`),
  );
  expect(linesAfter("key", report).map(fromCodes)).toEqual(ids);
}
