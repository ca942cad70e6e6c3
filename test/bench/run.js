import { createBrowser } from "./browser.js";
import { measureChurn, measureTimes } from "./measure.js";
import { readOptions, usage } from "./options.js";
import { servePages } from "./pages.js";
import { profile } from "./profile.js";
import { report } from "./report.js";

const log = (text) => console.error(`${(performance.now() / 1000).toFixed(0).padStart(4)} s  ${text}`);

async function withBrowser(flags, work) {
  const browser = await createBrowser(flags);
  try {
    return await work(browser);
  } finally {
    await browser.close();
  }
}

async function printProfiles(pages, { kits, sizes, repetitions, profile: operation }) {
  await withBrowser([], async (browser) => {
    for (const kit of kits) {
      for (const size of sizes)
        console.log(`${await profile(browser, pages, { kit, size, operation, repetitions })}\n`);
    }
  });
}

async function printReport(pages, options) {
  const { browserVersion, cells } = await withBrowser([], async (browser) => ({
    browserVersion: await browser.version(),
    cells: await measureTimes(browser, pages, options, log),
  }));
  // Compiled code lives on the heap and keeps growing for a while, which would hide a small leak.
  const interpreterOnly = "--js-flags=--no-turbofan --no-maglev --no-sparkplug --no-flush-bytecode";
  const churnResults = options.churn
    ? await withBrowser([interpreterOnly], (browser) => measureChurn(browser, pages, options, log))
    : [];
  log("done");
  console.log(report({ browserVersion, cells, churnResults }));
  if ([...cells, ...churnResults].some((result) => result.error)) process.exitCode = 1;
}

async function main() {
  const options = readOptions(process.argv.slice(2));
  if (options.help) return console.log(usage);
  const pages = await servePages(options.kits, { readable: Boolean(options.profile) });
  try {
    await (options.profile ? printProfiles : printReport)(pages, options);
  } finally {
    await pages.close();
  }
}

await main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
