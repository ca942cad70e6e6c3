import { OutOfTime } from "./browser.js";
import { churn, isFacetry, operations, sequence } from "./plan.js";

const warmUp = { size: 20, runs: 2 };

// Facetry's own figures are the point of a run, so its cap only guards against a hang.
const capOf = (kit, cap) => (isFacetry(kit) ? cap * 4 : cap);

/** Runs the sequence on a small form, so that the timed run does not pay for compiling the code. */
export async function warm(page) {
  for (let run = 0; run < warmUp.runs; run++) {
    await page.call("play", sequence, warmUp.size);
    await page.call("unmount");
  }
}

async function runOnce(page, size, cell) {
  const record = (name, value) => (cell.samples[name] ??= []).push(value);
  cell.at = "warm-up";
  await warm(page);
  const emptyHeap = await page.heap();
  for (const name of sequence) {
    cell.at = name;
    await page.call("prepare", name, size);
    const time = await page.call("time");
    await page.call("check");
    if (name in operations) record(name, time);
    if (name === "mount") record("heap", (await page.heap()) - emptyHeap);
  }
  record("heapAfter", (await page.heap()) - emptyHeap);
}

/**
 * Times every kit at every size. Gives one cell for each pair: its `samples` by operation, the number of whole `runs`,
 * and, if it ended early, `capped`, `skipped` or an `error`, with the operation it was `at`.
 */
export async function measureTimes(browser, pages, { kits, sizes, repetitions, cap }, log) {
  const cells = [];
  for (const size of sizes) {
    const row = kits.map((kit) => {
      const skipped = cells.some((cell) => cell.kit === kit && cell.capped);
      return { kit, size, samples: {}, runs: 0, seconds: 0, skipped, error: pages.failures.get(kit), at: "build" };
    });
    // Kits take turns, so that a slow minute of the machine falls on all of them.
    for (let run = 1; run <= repetitions; run++) {
      for (const cell of row) {
        const wouldPassCap = cell.runs > 0 && cell.seconds + cell.seconds / cell.runs > cap;
        if (cell.error || cell.capped || cell.skipped || wouldPassCap) continue;
        log(`${size} rows, run ${run}: ${cell.kit}`);
        const start = performance.now();
        try {
          await browser.withPage(pages.urlOf(cell.kit), capOf(cell.kit, cap), (page) => runOnce(page, size, cell));
          cell.runs++;
        } catch (error) {
          if (error instanceof OutOfTime) cell.capped = capOf(cell.kit, cap);
          else cell.error = error.message;
        }
        cell.seconds += (performance.now() - start) / 1000;
      }
    }
    cells.push(...row);
  }
  return cells;
}

/** Gives the heap `before` and `after` the rounds of adding and removing rows, for Facetry and for plain React. */
export async function measureChurn(browser, pages, { kits, cap }, log) {
  const round = ["appendValid", "remove"].flatMap((name) => Array(churn.rowsPerRound).fill(name));
  const results = [];
  for (const kit of kits.filter((kit) => (isFacetry(kit) || kit === "react") && !pages.failures.has(kit))) {
    log(`adding and removing rows: ${kit}`);
    const result = await browser
      .withPage(pages.urlOf(kit), capOf(kit, cap), async (page) => {
        await page.call("play", ["mount", "clear", "failedSubmit", "keystroke"], churn.size);
        await page.call("repeat", round, churn.warmUpRounds);
        // V8 enlarges its cache of numbers as text once, at some point of the rounds. This gets it over with.
        await page.devTools("Runtime.evaluate", { expression: "for (let n = 0; n < 1e5; n++) String(n);" });
        const before = await page.heap();
        await page.call("repeat", round, churn.rounds);
        return { before, after: await page.heap() };
      })
      .catch((error) => (error instanceof OutOfTime ? { capped: capOf(kit, cap) } : { error: error.message }));
    results.push({ kit, ...result });
  }
  return results;
}
