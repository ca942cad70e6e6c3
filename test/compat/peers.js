// Runs the unit suite on the lowest versions of the peers that package.json allows. They are installed in a copy of the
// project, so that every library resolves them as it would in an app. Types are checked as an app gets them: against
// declarations that were built with the current peers.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, run, VITEST } from "./command.js";

const copy = join(root, ".cache/compat");
const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

const TSC = "node_modules/typescript/bin/tsc";

const isVersion = (argument) => /^[@\w/-]+@\d/.test(argument);

/** What to install, as `name@version`. */
function chooseVersions(given) {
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

/** Says whether the versions are installed. Does nothing if the last run installed the same. */
function install(versions) {
  const record = join(copy, "node_modules/.compat-versions");
  const lock = createHash("sha256").update(readFileSync(join(root, "package-lock.json")));
  const wanted = [...versions, lock.digest("hex")].join("\n");
  if (existsSync(record) && readFileSync(record, "utf8") === wanted) return true;
  rmSync(record, { force: true });
  const flags = ["--no-save", "--include=dev", "--ignore-scripts", "--legacy-peer-deps", "--no-audit", "--no-fund"];
  if (!run(copy, "npm", "install", ...flags, ...versions)) return false;
  writeFileSync(record, wanted);
  return true;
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
function selectsTypes(vitestArguments) {
  const args = [VITEST, "list", "--filesOnly", "--project", "unit", ...vitestArguments];
  return /test[\\/]types[\\/]/.test(spawnSync(process.execPath, args, { cwd: copy, encoding: "utf8" }).stdout);
}

function checkApp() {
  console.log("Building the package with the current peers, and running an app on it");
  if (!run(root, process.execPath, TSC, "-p", "tsconfig.build.json", "--outDir", join(copy, "dist"))) return false;
  setZodRedirected(false);
  return (
    run(copy, process.execPath, TSC, "-p", "test/compat/tsconfig.app.json") &&
    run(copy, process.execPath, "test/compat/built/app.js")
  );
}

/** Says whether all passed. `given` holds versions, as `name@version`, and arguments for Vitest. */
export function checkPeers(given) {
  const vitestArguments = given.filter((argument) => !isVersion(argument));
  const versions = chooseVersions(given);
  console.log(`Testing on ${versions.join(", ")}`);
  copyProject();
  if (!install(versions)) return false;
  const needsApp = !vitestArguments.length || selectsTypes(vitestArguments);
  const isAppSound = !needsApp || checkApp();
  setZodRedirected(true);
  return run(copy, process.execPath, VITEST, "run", "--project", "unit", ...vitestArguments) && isAppSound;
}
