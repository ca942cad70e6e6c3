import fc from "fast-check";
import { expect, test } from "vitest";
import { keepsToModel } from "./play.ts";
import { runs } from "../support/runs.ts";

const SITUATIONS = [
  "full runs that pass",
  "partial runs that pass",
  "runs that fail",
  "runs with edits meanwhile",
  "constraint calls",
  "checks on leaving",
  "checks that end out of order",
  "actions with a withheld edit",
  "row edits around typed text",
];

// The rules are listed in referee.ts. A failure names the one that was broken, and gives the steps that led there.
test("random views keep to the model through random sequences", { timeout: 0 }, async () => {
  const settings = runs(200);
  const counts = {};
  await fc.assert(keepsToModel(counts), settings);
  if (process.env.FACETRY_RUNS) console.info(counts);
  // Rules that were never put to the test would hold too.
  if (settings.numRuns >= 200) expect(Object.keys(counts)).toEqual(expect.arrayContaining(SITUATIONS));
});
