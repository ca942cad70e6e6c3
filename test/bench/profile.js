import { readFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { figure, table } from "./markdown.js";
import { warm } from "./measure.js";
import { kits, operations, sequence } from "./plan.js";

const listed = 30;
const secondsPerRun = 300;

async function record(page, operation, size) {
  const profiles = [];
  await warm(page);
  await page.devTools("Profiler.enable");
  await page.devTools("Profiler.setSamplingInterval", { interval: 200 });
  for (const name of sequence.slice(0, sequence.lastIndexOf(operation) + 1)) {
    await page.call("prepare", name, size);
    if (name === operation) await page.devTools("Profiler.start");
    await page.call("time");
    if (name === operation) profiles.push((await page.devTools("Profiler.stop")).profile);
    await page.call("check");
  }
  return profiles;
}

function sourceFinder(pages) {
  const maps = new Map();
  return ({ url, lineNumber, columnNumber }) => {
    if (!url.endsWith(".js")) return { file: "(browser)" };
    if (!maps.has(url)) maps.set(url, new SourceMap(JSON.parse(readFileSync(`${pages.fileOf(url)}.map`, "utf8"))));
    const { originalSource = "(bundle)", originalLine } = maps.get(url).findEntry(lineNumber, columnNumber);
    const file = originalSource.replace(/^.*\/node_modules\/|^.*\/(?=src\/|test\/bench\/)/, "");
    return { file, line: originalLine + 1 };
  };
}

/** Mean self time in ms for one operation, by function and by file. */
function selfTimes(profiles, findSource) {
  const [byFunction, byFile] = [new Map(), new Map()];
  const add = (totals, key, time) => totals.set(key, (totals.get(key) ?? 0) + time);
  for (const { nodes, samples, timeDeltas } of profiles) {
    const byNode = new Map();
    // The first delta is the profiler's own start.
    samples.forEach((id, n) => add(byNode, id, (timeDeltas[n + 1] ?? 0) / 1000 / profiles.length));
    for (const { id, callFrame } of nodes) {
      // "(program)" is mostly the driver's calls before and after the operation.
      if (!byNode.has(id) || ["(idle)", "(program)"].includes(callFrame.functionName)) continue;
      const { file, line } = findSource(callFrame);
      add(byFunction, `${callFrame.functionName || "(anonymous)"}\t${line ? `${file}:${line}` : file}`, byNode.get(id));
      add(byFile, file, byNode.get(id));
    }
  }
  return { byFunction, byFile };
}

function ranking(head, totals, length) {
  const whole = [...totals.values()].reduce((sum, time) => sum + time, 0);
  const rows = [...totals]
    .sort(([, a], [, b]) => b - a)
    .slice(0, length)
    .map(([key, time]) => [...key.split("\t"), time.toFixed(2), figure((100 * time) / whole)]);
  return table([...head, "self ms", "%"], rows, head.length);
}

/** Profiles one operation of a kit, and gives the functions and files with the most self time as Markdown. */
export async function profile(browser, pages, { kit, size, operation, repetitions }) {
  if (pages.failures.has(kit)) throw new Error(pages.failures.get(kit));
  const profiles = [];
  for (let run = 0; run < repetitions; run++) {
    profiles.push(
      ...(await browser.withPage(pages.urlOf(kit), secondsPerRun, (page) => record(page, operation, size))),
    );
  }
  const { byFunction, byFile } = selfTimes(profiles, sourceFinder(pages));
  return [
    `## ${kits[kit]}: ${operations[operation]} at ${size.toLocaleString("en")} rows, mean of ${profiles.length}`,
    ranking(["function", "source"], byFunction, listed),
    ranking(["file"], byFile, listed / 3),
  ].join("\n\n");
}
