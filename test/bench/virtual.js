import { availableParallelism, cpus } from "node:os";
import { setTimeout as wait } from "node:timers/promises";
import { parseArgs } from "node:util";
import { createBrowser } from "./browser.js";
import { figure, table } from "./markdown.js";
import { servePages } from "./pages.js";
import { median } from "./targets.js";

const usage = "Usage: npm run bench:virtual -- [--rows 100000] [--repetitions 5]";
const secondsPerRun = 300;
const keystrokes = 15;
/** Longer than the pause after which the form recounts what is dirty. */
const restMs = 1000;

const figures = {
  mount: "time to usable, ms",
  jump: "scroll to the middle, ms",
  keystroke: "keystroke, ms",
  submit: "first submit, ms",
  failedSubmit: "failed submit, until a row off screen has focus, ms",
  recheck: "keystroke after the failed submit, ms",
  resubmit: "later submit, ms",
  append: "add a row, until it has focus, ms",
  heap: "heap, mounted, MB",
  heapAfter: "heap, at the end, MB",
};

function readOptions(args) {
  const options = { rows: { type: "string", default: "100000" }, repetitions: { type: "string", default: "5" } };
  const { values } = parseArgs({ args, options });
  const count = (name, least) => {
    if (/^\d+$/.test(values[name]) && Number(values[name]) >= least) return Number(values[name]);
    throw new Error(`--${name} takes whole numbers from ${least} up, not "${values[name]}".\n${usage}`);
  };
  return { rows: count("rows", 200), repetitions: count("repetitions", 1) };
}

/** One visit to a fresh page. Nothing is warmed up, as a user's first load is not. */
async function runOnce(page, rows, validatesAll) {
  const emptyHeap = await page.heap();
  const heap = async () => ((await page.heap()) - emptyHeap) / 1e6;
  async function typing() {
    const times = [];
    for (let n = 0; n < keystrokes; n++) times.push(await page.call("keystroke"));
    return median(times);
  }
  const run = { mount: await page.call("mount", rows, validatesAll) };
  run.heap = await heap();
  run.jump = await page.call("jump");
  run.keystroke = await typing();
  run.submit = await page.call("submit");
  await page.call("spoil");
  run.failedSubmit = await page.call("failedSubmit");
  run.recheck = await typing();
  run.resubmit = await page.call("submit");
  run.append = await page.call("append");
  await wait(restMs);
  run.heapAfter = await heap();
  return run;
}

async function measure(browser, url, { rows, repetitions }) {
  const [shown, all] = [[], []];
  for (let run = 1; run <= repetitions; run++) {
    console.error(`run ${run} of ${repetitions}`);
    shown.push(await browser.withPage(url, secondsPerRun, (page) => runOnce(page, rows, false)));
    all.push(await browser.withPage(url, secondsPerRun, (page) => runOnce(page, rows, true)));
  }
  const lines = Object.entries(figures).map(([name, title]) => [
    title,
    ...[shown, all].map((runs) => figure(median(runs.map((run) => run[name])))),
  ]);
  return [
    `## A virtual table of ${rows.toLocaleString("en")} rows`,
    `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores. Headless Chromium ${await browser.version()}, a production build.
Medians of ${repetitions} fresh pages; a page's keystroke is the median of ${keystrokes}.
Times run from the event until the page is idle and laid out. Heap is what the form and its data add.`,
    table(["", "default", 'validateRows="all"'], lines),
  ].join("\n\n");
}

async function main() {
  const options = readOptions(process.argv.slice(2));
  const browser = await createBrowser();
  const pages = await servePages(["virtual"], { readable: false });
  try {
    if (pages.failures.size) throw new Error(pages.failures.get("virtual"));
    console.log(await measure(browser, pages.urlOf("virtual"), options));
  } finally {
    await browser.close();
    await pages.close();
  }
}

await main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
