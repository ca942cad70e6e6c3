import { spawnSync } from "node:child_process";
import { availableParallelism, cpus } from "node:os";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { build } from "vite";
import { figure, table } from "./markdown.js";
import { median } from "./targets.js";

const usage =
  "Usage: npm run bench:server -- [--rows 1000,10000] [--repetitions 5] [--only TEXT] [--small] [--seed 1] [--tries 400]";
const HEAP_CAP = "--max-old-space-size=256";
const root = fileURLToPath(new URL("../..", import.meta.url));

function readOptions(args) {
  const text = (initial) => ({ type: "string", default: initial });
  const options = {
    rows: text("1000,10000"),
    repetitions: text("5"),
    only: text(""),
    seed: text("1"),
    tries: text("400"),
  };
  const { values } = parseArgs({ args, options: { ...options, small: { type: "boolean" } } });
  const count = (name, given, least) => {
    if (/^\d+$/.test(given) && Number(given) >= least) return Number(given);
    throw new Error(`--${name} takes whole numbers from ${least} up, not "${given}".\n${usage}`);
  };
  const sizes = values.rows.split(",").map((given) => count("rows", given, 10));
  const [repetitions, seed, tries] = ["repetitions", "seed", "tries"].map((name) => count(name, values[name], 1));
  return { sizes, repetitions, seed, tries, only: values.only, small: values.small };
}

/** Makes one plain module of the cases and the kit, since Vite's module runner would slow every call between files. */
async function buildCases() {
  const outDir = `${root}node_modules/.cache/bench-server`;
  await build({
    configFile: false,
    root,
    logLevel: "error",
    resolve: { alias: { "facetry/server": `${root}src/server/index.ts`, facetry: `${root}src/index.ts` } },
    build: {
      ssr: "test/bench/server-cases.tsx",
      outDir,
      rolldownOptions: { output: { entryFileNames: "cases.mjs", chunkFileNames: "[name].mjs" } },
    },
  });
}

/** The median time of a case, after one run to warm up. Making its input and checking its result are not timed. */
async function measure({ input, run, check }, repetitions) {
  const times = [];
  for (let n = 0; n <= repetitions; n++) {
    // As between two requests. Until the event loop turns, the memory of earlier runs cannot be collected.
    await setTimeout();
    const given = await input();
    const start = performance.now();
    const result = await run(given);
    times.push(performance.now() - start);
    check(result);
  }
  return figure(median(times.slice(1)));
}

const { sizes, repetitions, seed, tries, only, small } = readOptions(process.argv.slice(2));
const isCapped = process.execArgv.includes(HEAP_CAP);
process.env.NODE_ENV = "production";
if (!isCapped) await buildCases();
const { sized, refusals, views, searchSmallPosts } = await import("../../node_modules/.cache/bench-server/cases.mjs");
const chosen = (cases) => Object.entries(cases).filter(([name]) => name.includes(only));

async function timeLargePosts() {
  const lines = [];
  for (const [name, create] of chosen(sized)) {
    const line = [name];
    for (const rows of sizes) line.push(await measure(create(rows), repetitions));
    lines.push(line);
  }
  console.log(table(["Three inputs a row", ...sizes.map((rows) => `${rows.toLocaleString("en")} rows`)], lines), "\n");

  const refused = [];
  for (const [name, each] of chosen(refusals)) refused.push([name, await measure(each, repetitions)]);
  console.log(table(["Refused at the default limits", "ms"], refused), "\n");
}

async function timeSmallPosts() {
  const lines = [];
  for (const [name, view] of chosen(views)) {
    const { empty, highIndex, worst } = await searchSmallPosts(view, { seed, tries, repetitions });
    const times = [empty.ms, highIndex.ms, worst.ms, worst.ms - empty.ms].map((ms) => figure(ms));
    lines.push([name, ...times, `${worst.status}: ${worst.body.slice(0, 60)}`]);
  }
  console.log(`Posts of up to 1,000 bytes, with ${HEAP_CAP}. Seed ${seed}, ${tries} tries for each view.\n`);
  console.log(table(["View", "Empty post", "f:lines:9999:a", "Slowest", "Difference", "Its result and start"], lines));
}

if (isCapped) await timeSmallPosts();
else {
  console.log(
    `Median of ${repetitions}, in ms. Node ${process.version}, ${availableParallelism()} × ${cpus()[0]?.model}.\n`,
  );
  if (!small) await timeLargePosts();
  // The large posts need more memory, so the small ones get a process of their own.
  const args = [HEAP_CAP, ...process.argv.slice(1)];
  process.exitCode = spawnSync(process.execPath, args, { stdio: "inherit" }).status ?? 1;
}
