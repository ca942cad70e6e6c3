// Tests the kit with what `npm test` leaves out: older peers, frameworks, other languages and other browsers.
//
//   npm run test:compat                               every part
//   npm run test:compat -- firefox webkit             only these parts
//   npm run test:compat -- webkit inputs.test         only some files: a filter belongs to the part before it
//   npm run test:compat -- examples next              only one of the example apps
//   npm run test:compat -- test/model                 with no part before it, a filter belongs to `peers`
//   npm run test:compat -- test/types                 only the types, and the app in this folder
//   npm run test:compat -- react-hook-form@7.80.0     another version of a peer
import { root, runWith, VITEST } from "./command.js";
import { runParts } from "./parts.js";
import { checkPeers } from "./peers.js";

const vitest =
  (title, options, env = {}) =>
  (filters) => {
    console.log(title);
    return runWith(env, root, process.execPath, VITEST, "run", ...options, ...filters);
  };

const suite = (folder) => ["--config", `test/compat/${folder}/vitest.config.ts`];

const parts = {
  peers: checkPeers,
  examples: vitest("Building the example apps, and driving them in Chrome", suite("examples")),
  generated: vitest("Running generated page objects", suite("generated")),
  firefox: vitest("Running the browser tests in Firefox", ["--project", "browser"], { FACETRY_BROWSER: "firefox" }),
  webkit: vitest("Running the browser tests in WebKit", ["--project", "browser"], { FACETRY_BROWSER: "webkit" }),
};

const { hasPassed, summary } = runParts(parts, process.argv.slice(2));
console.log(["", "Summary of test:compat", ...summary].join("\n  "));
if (!hasPassed) process.exitCode = 1;
