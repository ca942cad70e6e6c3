// `npm run manifest` runs this file with --update, which rewrites the committed manifest.
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { compareIdManifests, seleniumIdManifest } from "facetry/testing";
import { format, resolveConfig } from "prettier";
import { expect, test } from "vitest";
import { setUpBrowser } from "./support/browser.ts";

const browser = setUpBrowser();
const file = fileURLToPath(new URL("../../stories/id-manifest.json", import.meta.url));

async function manifestOf(story) {
  await browser.openStory(story);
  await browser.in().idle();
  // A story may have no form until something is pressed.
  return seleniumIdManifest(browser.driver).catch((error) =>
    error.message.includes("has no client IDs") ? [] : Promise.reject(error),
  );
}

function breaksBetween(before, after) {
  return Object.entries(before).flatMap(([story, manifest]) => {
    const { removed, renamed } = compareIdManifests(manifest, after[story] ?? []);
    return [
      ...removed.map((id) => `${story}: ${id} was removed`),
      ...renamed.map(({ from, to }) => `${story}: ${from} was renamed to ${to}`),
    ];
  });
}

test("the stories have the IDs in the committed manifest", { timeout: 1_200_000 }, async () => {
  const committed = existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {};
  await browser.openPlayground();
  const stories = (await browser.stories()).filter((story) => story.file.startsWith("stories/"));
  expect(stories).not.toEqual([]);

  // A build of only some stories says nothing of the others.
  const found = process.env.STORIES ? { ...committed } : {};
  for (const { id } of stories) found[id] = await manifestOf(id);

  const sorted = Object.fromEntries(Object.entries(found).sort(([a], [b]) => (a < b ? -1 : 1)));
  const text = await format(JSON.stringify(sorted), { ...(await resolveConfig(file)), filepath: file });
  const advice = [...breaksBetween(committed, found), 'If the IDs were meant to change, run "npm run manifest"'];
  await expect(text, advice.join("\n")).toMatchFileSnapshot(file);
});
