import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { findChrome } from "../../../browser/support/chrome.ts";
import { servePlayground } from "../../../browser/support/serve.ts";
import { root, succeed } from "./process.ts";
import { findPython, requireJdk, requirePs } from "./tools.ts";

/** The stories that the suites drive, by file. One manifest is made of them all. */
const STORIES = {
  "start/3-repeats": ["start-rows-that-keep-their-state--rows"],
  "inputs/1-kinds": ["inputs-every-kind--text-and-files", "inputs-every-kind--choices"],
  "inputs/4-widget": ["inputs-third-party-widgets--base-ui-select"],
  "inputs/5-messages": ["inputs-messages--summary-and-slow-check"],
  "naming/1-ids": ["naming-client-ids--by-key"],
  "repeats/2-nested": ["repeats-lists-in-lists--courses"],
  "recipes/mui": ["recipes-mui--room-booking"],
  "recipes/radix": ["recipes-radix--room-booking"],
};

/** Builds the command where no node_modules is in reach, which shows that it needs no package. */
async function buildCommand(folder: string) {
  const options = [
    "-p",
    "tsconfig.build.json",
    "--noCheck",
    "--declaration",
    "false",
    "--outDir",
    join(folder, "dist"),
  ];
  await succeed(process.execPath, ["node_modules/typescript/bin/tsc", ...options], { cwd: root });
  copyFileSync(join(root, "package.json"), join(folder, "package.json"));
  return join(folder, "dist/cli/main.js");
}

export default async function setup(project: TestProject) {
  const chrome = findChrome();
  project.provide("chrome", chrome);
  project.provide("python", findPython());
  requireJdk();
  requirePs();

  const files = [...Object.keys(STORIES), "validation/1-entity"];
  process.env.STORIES = files.map((file) => `stories/${file}.stories.tsx`).join(",");
  const playground = await servePlayground();
  const folder = mkdtempSync(join(tmpdir(), "facetry-generated-"));
  const close = async () => {
    await playground.close();
    rmSync(folder, { recursive: true, force: true });
  };
  try {
    const command = await buildCommand(folder);
    const storyUrl = `${playground.url}story.html#/`;
    const manifest = join(folder, "ids.json");
    const urls = Object.values(STORIES).flatMap((ids) => ids.map((id) => storyUrl + id));
    const browser = ["--browser", "chrome", "--driver", chrome.driver, "--browser-path", chrome.browser];
    await succeed(process.execPath, [command, "ids", ...urls, ...browser, "--out", manifest]);
    project.provide("built", { folder, command, storyUrl, manifest });
  } catch (error) {
    await close();
    throw error;
  }
  return close;
}
