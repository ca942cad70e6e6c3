// Chromium only: it orders a date input's fields by the language of its user interface, which is set as it starts.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { playwrightScope } from "facetry/testing";
import { chromium } from "playwright-core";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { findChrome } from "./support/chrome.ts";

// Google Chrome comes with its languages. Debian's Chromium has them in a package of their own.
beforeAll(() => {
  const folder = "/usr/lib/chromium/locales";
  if (!existsSync(folder) || existsSync(`${folder}/de.pak`) || process.getuid?.() !== 0) return;
  const options = { stdio: "inherit", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } } as const;
  spawnSync("apt-get", ["update", "-qq"], options);
  spawnSync("apt-get", ["install", "-qq", "--no-install-recommends", "chromium-l10n"], options);
});

const values = {
  date: "2026-03-04",
  "datetime-local": "2026-03-04T15:30",
  time: "15:30",
  month: "2026-03",
  week: "2026-W10",
};

test.for([
  ["en-US", "11122027"],
  ["de-DE", "12112027"],
  // The year's field takes six digits.
  ["ja-JP", "0020271112"],
])("in %s, type() takes ISO text as well as the keys %s", async ([locale, keys], { skip }) => {
  skip(process.platform === "darwin", "On macOS, Chrome takes its language from the system alone.");
  const browser = await chromium.launch({
    executablePath: findChrome().browser,
    args: [`--lang=${locale}`],
    env: { ...process.env, LANGUAGE: locale.replace("-", "_") },
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.setContent(
    Object.keys(values)
      .map((type) => `<input id="${type}" type="${type}">`)
      .join(""),
  );
  const scope = playwrightScope(page);

  // These keys give this day only in this locale's order of fields.
  await scope.type("date", keys);
  expect(await scope.value("date"), `Chromium must run in ${locale}. On Debian, install chromium-l10n`).toBe(
    "2027-11-12",
  );

  for (const [id, value] of Object.entries(values)) {
    await scope.type(id, value);
    expect(await scope.value(id)).toBe(value);
  }
});
