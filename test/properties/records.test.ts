import fc from "fast-check";
import { expect, test } from "vitest";
import { runs } from "../support/runs.ts";
import { mounted } from "./dom.ts";
import { createApp } from "./records/app.ts";
import { createLedger, describe } from "./records/ledger.ts";
import { pageOf } from "./records/page.tsx";
import { createPlayer, LAST_STEPS, steps } from "./records/steps.ts";

const SITUATIONS = [
  "refetches",
  "refetches during a save",
  "edits during a save",
  "cancelled edits",
  "submits while loading",
  "rows in doubt",
  "rollbacks",
];

const setups = fc.record({
  hasInstances: fc.boolean(),
  mode: fc.constantFrom("onSubmit", "onChange"),
  strictMode: fc.constantFrom(false, false, false, false, false, true),
});

async function play(setup, sequence, tally) {
  const ledger = createLedger(setup);
  const log = [`start with ${describe(ledger.stored)}`];
  const app = createApp(ledger, log, tally);
  app.noteFetched(ledger.stored);
  await mounted(pageOf(app, setup), async (_, errors) => {
    const player = createPlayer(app, log, tally);
    try {
      for (const step of [...sequence, ...LAST_STEPS]) {
        if (!app.broken.length && !errors.length) await player[step.do](step);
      }
    } catch (error) {
      errors.push(error);
    }
    const isStuck = app.unsaved.size > 0 && "The last submit has not saved every edit.";
    const problem = app.broken[0] ?? errors[0] ?? isStuck;
    if (problem) throw new Error(`${problem}\n${log.join("\n")}`, { cause: errors[0] });
  });
}

// The rules are listed in records/app.ts. A failure names the one that was broken, and gives the steps that led there.
test(
  "every saved value belongs to its record, through refetches, saves, Cancel and Suspense",
  { timeout: 0 },
  async () => {
    const settings = runs(400);
    const counts = {};
    const tally = (what) => (counts[what] = (counts[what] ?? 0) + 1);
    await fc.assert(
      fc.asyncProperty(setups, steps, (setup, sequence) => play(setup, sequence, tally)),
      settings,
    );
    if (process.env.FACETRY_RUNS) console.info(counts);
    // Rules that were never put to the test would hold too.
    if (settings.numRuns >= 400) expect(Object.keys(counts)).toEqual(expect.arrayContaining(SITUATIONS));
  },
);
