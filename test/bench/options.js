import { parseArgs } from "node:util";
import { kits, operations } from "./plan.js";

export const usage = `Usage: npm run bench -- [options]

  --kits a,b            Some of ${Object.keys(kits).join(", ")}. Default: all.
  --sizes a,b           Numbers of rows, 5 or more. Default: 100,1000,10000.
  --repetitions n       Runs of each kit at each size. Default: 5.
  --cap seconds         The time for each kit at each size. Runs that would not fit are left out, and a peer's run
                        that takes longer is stopped. Default: 25.
  --no-churn            Leave out the rounds of adding and removing rows.
  --profile operation   Print the functions with the most self time in an unminified build, for one of
                        ${Object.keys(operations).join(", ")}.
                        Defaults then: facetry, 1000 rows, 3 repetitions.

The report goes to stdout as Markdown. The exit code is 1 if a kit fails to build or shows a wrong result.`;

function oneOf(option, text, choices) {
  if (Object.hasOwn(choices, text)) return text;
  throw new Error(`--${option} takes ${Object.keys(choices).join(", ")}; "${text}" is none of them.`);
}

function wholeNumber(option, text, least) {
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new Error(`--${option} takes whole numbers from ${least} up, not "${text}".`);
}

/** Reads the command line. Throws on what it does not understand. */
export function readOptions(args) {
  const [text, flag] = [{ type: "string" }, { type: "boolean" }];
  const { values } = parseArgs({
    args,
    options: { kits: text, sizes: text, repetitions: text, cap: text, profile: text, "no-churn": flag, help: flag },
  });
  const profile = values.profile === undefined ? undefined : oneOf("profile", values.profile, operations);
  const defaults = profile
    ? { kits: "facetry", sizes: "1000", repetitions: "3" }
    : { kits: Object.keys(kits).join(), sizes: "100,1000,10000", repetitions: "5" };
  const given = { cap: "25", ...defaults, ...values };
  const list = (option, read) => [...new Set(given[option].split(",").map(read))];
  return {
    kits: list("kits", (kit) => oneOf("kits", kit, kits)),
    sizes: list("sizes", (size) => wholeNumber("sizes", size, 5)).sort((a, b) => a - b),
    repetitions: wholeNumber("repetitions", given.repetitions, 1),
    cap: wholeNumber("cap", given.cap, 1),
    churn: !values["no-churn"],
    help: Boolean(values.help),
    profile,
  };
}
