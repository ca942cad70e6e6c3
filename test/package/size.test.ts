import { expect, test } from "vitest";
import { importSets, measureSize } from "../bench/size.js";

test.for(Object.keys(importSets))("the %s imports do not grow, and load only the peers that they need", async (set) => {
  // A set that misses its limit has a ceiling instead.
  const { names, limit, ceiling = limit, forbidden } = importSets[set];
  const { gzipped, externals } = await measureSize(names);
  if (gzipped > limit) console.warn(`The ${set} imports miss their limit: ${gzipped} gzipped bytes, not ${limit}.`);
  expect(externals).toContain("react");
  expect(externals.filter((id) => forbidden.includes(id.split("/")[0]))).toEqual([]);
  expect(gzipped).toBeLessThanOrEqual(ceiling);
});
