import { readFileSync } from "node:fs";
import { arch, availableParallelism, cpus, totalmem, type } from "node:os";
import { figure, table } from "./markdown.js";
import { churn, isFacetry, kits, operations } from "./plan.js";
import { churnTolerance, comparePeers, compareSizes, judgeChurn, largeSize, median, targetSize } from "./targets.js";

const columns = { ...operations, heap: "heap, mounted", heapAfter: "heap, at the end" };
const libraries = ["react", "react-hook-form", "@hookform/resolvers", "@tanstack/react-form", "zod"];

const count = (number) => number.toLocaleString("en");
const versionIn = (folder) => JSON.parse(readFileSync(new URL(`../../${folder}package.json`, import.meta.url))).version;
const orDash = (value, format) => (Number.isNaN(value) ? "–" : format(value));
const shown = (name, value) => orDash(value, () => figure(name.startsWith("heap") ? value / 1e6 : value));
const times = (ratio) => orDash(ratio, () => `${ratio.toFixed(2)}x`);

function setting(browserVersion) {
  const versions = libraries.map((name) => `${name} ${versionIn(`node_modules/${name}/`)}`);
  return [
    `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, ${type()} ${arch()}.`,
    `Headless Chromium ${browserVersion}. Production builds of facetry ${versionIn("")}, ${versions.join(", ")}.`,
    "",
    "Medians. Times are in ms, from the event until the page is idle, with the form hidden, so without layout.",
    "The keystroke and the row edits come after a failed submit, so they revalidate.",
    "Heap is the MB of JavaScript heap that the form adds, after garbage collection.",
  ].join("\n");
}

function timesSection(size, cells) {
  const rows = cells.map((cell) => [
    kits[cell.kit],
    ...Object.keys(columns).map((name) => {
      if (cell.samples[name] && !cell.error) return shown(name, median(cell.samples[name]));
      return cell.at !== name ? "–" : cell.capped ? "capped" : "failed";
    }),
    cell.runs,
  ]);
  const notes = cells.flatMap(({ kit, error, capped, skipped, at }) => {
    const step = columns[at] ?? at;
    if (error) return `- ${kits[kit]} failed at ${step}: ${error.replace(/\s+/g, " ").slice(0, 300)}`;
    if (capped) return `- ${kits[kit]} was stopped at ${step}, ${capped} s into a run.`;
    return skipped ? `- ${kits[kit]} was not run: it reached the cap with fewer rows.` : [];
  });
  return [`## ${count(size)} rows`, table(["", ...Object.values(columns), "runs"], rows), notes.join("\n")];
}

function peersSection(cells) {
  const rows = comparePeers(cells).map(({ kit, name, own, peer, ratio, target, verdict, tuned }) => [
    kits[kit],
    columns[name],
    shown(name, own),
    shown(name, peer),
    times(ratio),
    `${target}x`,
    verdict,
    tuned ? `${times(tuned.ratio)}, ${tuned.verdict}` : "",
  ]);
  return [
    `## Targets at ${count(targetSize)} rows`,
    "Times are against the faster of `register` and `useController`, heap against `useController`.\n" +
      "The last column holds the same targets against the variant tuned with `memo`.",
    table(["", "", "Facetry", "react-hook-form", "ratio", "target", "", "against tuned"], rows, 2),
  ];
}

function growthSection(cells) {
  const rows = compareSizes(cells).map(({ kit, name, growth, plainGrowth, verdict }) => [
    kits[kit],
    columns[name],
    times(growth),
    times(plainGrowth),
    verdict,
  ]);
  return [
    `## Growth from ${count(targetSize)} to ${count(largeSize)} rows`,
    "Linear means that the figure, or the part of it above plain React's, grows no more than the rows do.",
    table(["", "", "Facetry", "plain React", "linear"], rows, 2),
  ];
}

function churnSection(results) {
  const rows = results.map((result) => {
    const { kit, before = NaN, after = NaN } = result;
    const sizes = [before, after, after - before].map((bytes) => orDash(bytes, () => figure(bytes / 1000)));
    return [kits[kit], ...sizes, isFacetry(kit) ? judgeChurn(result) : ""];
  });
  const notes = results.flatMap(({ kit, error, capped }) =>
    error ? `- ${kits[kit]} failed: ${error}` : capped ? `- ${kits[kit]} was stopped after ${capped} s.` : [],
  );
  return [
    `## Heap after ${churn.rounds} rounds of adding and removing rows`,
    `Each round appends ${churn.rowsPerRound} rows to a form of ${churn.size} and removes the first ${churn.rowsPerRound}. ` +
      `The page's whole heap in kB, with the compilers off;\nwithin ${churnTolerance / 1000} kB counts as the baseline.`,
    table(["", "before", "after", "growth", "baseline"], rows),
    notes.join("\n"),
  ];
}

/** The results as Markdown. A section is left out if the run lacked the kits or sizes for it. */
export function report({ browserVersion, cells, churnResults }) {
  const bySize = (size) => cells.filter((cell) => cell.size === size);
  const hasFacetryAt = (size) => bySize(size).some((cell) => isFacetry(cell.kit));
  return [
    setting(browserVersion),
    ...[...new Set(cells.map((cell) => cell.size))].flatMap((size) => timesSection(size, bySize(size))),
    ...(hasFacetryAt(targetSize) ? peersSection(cells) : []),
    ...(hasFacetryAt(targetSize) && hasFacetryAt(largeSize) ? growthSection(cells) : []),
    ...(churnResults.length > 0 ? churnSection(churnResults) : []),
  ]
    .filter(Boolean)
    .join("\n\n");
}
