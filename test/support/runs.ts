/** fast-check's settings. FACETRY_RUNS replaces the number of runs, and FACETRY_SEED the seed. */
export function runs(byDefault: number) {
  return {
    numRuns: Number(process.env.FACETRY_RUNS ?? byDefault),
    seed: Number(process.env.FACETRY_SEED ?? 1),
    includeErrorInReport: true,
  };
}
