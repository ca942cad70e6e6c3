import { availableParallelism, cpus } from "node:os";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { build } from "vite";
import { figure, table } from "./markdown.js";
import { median } from "./targets.js";

const usage = "Usage: npm run bench:server -- [--rows 1000,10000] [--repetitions 5] [--only TEXT]";
const root = fileURLToPath(new URL("../..", import.meta.url));

function readOptions(args) {
  const text = (initial) => ({ type: "string", default: initial });
  const { values } = parseArgs({ args, options: { rows: text("1000,10000"), repetitions: text("5"), only: text("") } });
  const count = (name, given, least) => {
    if (/^\d+$/.test(given) && Number(given) >= least) return Number(given);
    throw new Error(`--${name} takes whole numbers from ${least} up, not "${given}".\n${usage}`);
  };
  const sizes = values.rows.split(",").map((given) => count("rows", given, 10));
  return { sizes, repetitions: count("repetitions", values.repetitions, 1), only: values.only };
}

/** The cases and the kit as one plain module, since Vite's module runner would slow every call between files. */
async function loadCases() {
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
  return import("../../node_modules/.cache/bench-server/cases.mjs");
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

const { sizes, repetitions, only } = readOptions(process.argv.slice(2));
process.env.NODE_ENV = "production";
const { sized, refusals } = await loadCases();
const chosen = (cases) => Object.entries(cases).filter(([name]) => name.includes(only));

console.log(
  `Median of ${repetitions}, in ms. Node ${process.version}, ${availableParallelism()} × ${cpus()[0]?.model}.\n`,
);
const lines = [];
for (const [name, create] of chosen(sized)) {
  const line = [name];
  for (const rows of sizes) line.push(await measure(create(rows), repetitions));
  lines.push(line);
}
console.log(table(["Three inputs a row", ...sizes.map((rows) => `${rows.toLocaleString("en")} rows`)], lines), "\n");

const refused = [];
for (const [name, each] of chosen(refusals)) refused.push([name, await measure(each, repetitions)]);
console.log(table(["Refused at the default limits", "ms"], refused));
