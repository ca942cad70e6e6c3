// Runs the unit suite on the lowest versions of the peers that package.json allows. They are installed in a copy of the
// project, so that every library resolves them as it would in an app. Types are checked as an app gets them: against
// declarations that were built with the current peers. Then it builds the apps in examples/, and drives them in Chrome.
//
//   npm run test:compat -- test/model                 only some files
//   npm run test:compat -- test/types                 only the types, and the app in this folder
//   npm run test:compat -- react-hook-form@7.80.0     another version of a peer
//   npm run test:compat -- examples                   only the example apps; `examples next` for one of them
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));
const copy = join(root, ".cache/compat");
const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

const TSC = "node_modules/typescript/bin/tsc";
const VITEST = "node_modules/vitest/vitest.mjs";

const isVersion = (argument) => /^[@\w/-]+@\d/.test(argument);
const given = process.argv.slice(2);
const vitestArguments = given.filter((argument) => !isVersion(argument));

/** What to install, as `name@version`. */
function chooseVersions() {
  const peers = Object.entries(readJson(root, "package.json").peerDependencies);
  const versions = new Map(peers.map(([name, range]) => [name, /\d+\.\d+\.\d+/.exec(range)[0]]));
  // Testing Library needs `React.act`. That export is all that 18.3.1 adds to 18.3.0.
  if (versions.get("react") === "18.3.0") versions.set("react", "18.3.1");
  const asked = new Map(given.filter(isVersion).map((argument) => argument.split(/(?<=.)@/)));
  const react = asked.get("react") ?? versions.get("react");
  versions.set("react-dom", react);
  if (react.startsWith("18")) versions.set("@types/react", "18.3.0").set("@types/react-dom", "18.3.0");
  return [...new Map([...versions, ...asked])].map(([name, version]) => `${name}@${version}`);
}

/** Says whether the command succeeded. If not, this script will end with a failure too. */
function run(cwd, command, ...args) {
  // On Windows, npm is a batch file.
  const shell = process.platform === "win32" && command === "npm";
  const { status, error } = spawnSync(command, args, { cwd, stdio: "inherit", shell });
  if (status === 0) return true;
  console.error(`Failed: ${[command, ...args].join(" ")}`, error ?? "");
  process.exitCode = 1;
  return false;
}

function copyProject() {
  const entries = [".npmrc", "docs", "package.json", "package-lock.json", "playground", "src", "stories", "test"];
  mkdirSync(copy, { recursive: true });
  for (const entry of [...entries, "tsconfig.json", "vite.config.ts"]) {
    rmSync(join(copy, entry), { recursive: true, force: true });
    cpSync(join(root, entry), join(copy, entry), { recursive: true });
  }
  // The source does not compile against older peers' declarations, and need not: an app never compiles it.
  cpSync(join(root, "test/compat/tsconfig.types.json"), join(copy, "test/types/tsconfig.json"));
  rmSync(join(copy, "dist"), { recursive: true, force: true });
}

/** Does nothing if the last run installed the same. */
function install(versions) {
  const record = join(copy, "node_modules/.compat-versions");
  const lock = createHash("sha256").update(readFileSync(join(root, "package-lock.json")));
  const wanted = [...versions, lock.digest("hex")].join("\n");
  if (existsSync(record) && readFileSync(record, "utf8") === wanted) return;
  rmSync(record, { force: true });
  const flags = ["--no-save", "--include=dev", "--ignore-scripts", "--legacy-peer-deps", "--no-audit", "--no-fund"];
  if (!run(copy, "npm", "install", ...flags, ...versions)) process.exit();
  writeFileSync(record, wanted);
}

/**
 * In zod 3.25, "zod" is version 3 and "zod/v4" is version 4. The unit tests are written for version 4 and import "zod",
 * so they need it redirected. The app does not.
 */
function setZodRedirected(isRedirected) {
  const file = join(copy, "node_modules/zod/package.json");
  const zod = readJson(file);
  const original = zod.originalExports ?? zod.exports;
  const exports = isRedirected ? { ...original, ".": original["./v4"], "./mini": original["./v4/mini"] } : original;
  writeFileSync(file, JSON.stringify({ ...zod, exports, originalExports: original }, null, 2));
}

/** Whether Vitest will run a file in test/types. Only those and the app need the built package. */
function selectsTypes() {
  const args = [VITEST, "list", "--filesOnly", "--project", "unit", ...vitestArguments];
  return /test[\\/]types[\\/]/.test(spawnSync(process.execPath, args, { cwd: copy, encoding: "utf8" }).stdout);
}

function checkApp() {
  console.log("Building the package with the current peers, and running an app on it");
  if (!run(root, process.execPath, TSC, "-p", "tsconfig.build.json", "--outDir", join(copy, "dist"))) process.exit();
  setZodRedirected(false);
  if (run(copy, process.execPath, TSC, "-p", "test/compat/tsconfig.app.json")) {
    run(copy, process.execPath, "test/compat/built/app.js");
  }
}

function checkPeers() {
  const versions = chooseVersions();
  console.log(`Testing on ${versions.join(", ")}`);
  copyProject();
  install(versions);
  if (!vitestArguments.length || selectsTypes()) checkApp();
  setZodRedirected(true);
  run(copy, process.execPath, VITEST, "run", "--project", "unit", ...vitestArguments);
}

function checkExamples(filters) {
  console.log("Building the example apps, and driving them in Chrome");
  run(root, process.execPath, VITEST, "run", "--config", "test/compat/examples/vitest.config.ts", ...filters);
}

const isExamplesOnly = given[0] === "examples";
if (!isExamplesOnly) checkPeers();
if (isExamplesOnly || !given.length) checkExamples(given.slice(1));
