// Runs the unit suite on the lowest versions of the peers that package.json allows. They are installed in a copy of the
// project, so that every library resolves them as it would in an app.
//
//   npm run test:compat -- test/model                 only some files
//   npm run test:compat -- react-hook-form@7.80.0     another version of a peer
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));
const copy = join(root, ".cache/compat");
const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

const isVersion = (argument) => /^[@\w/-]+@\d/.test(argument);
const given = process.argv.slice(2);
const lowest = Object.entries(readJson(root, "package.json").peerDependencies).map(
  ([name, range]) => `${name}@${/\d+\.\d+\.\d+/.exec(range)[0]}`,
);
const nameOf = (version) => version.slice(0, version.lastIndexOf("@"));
const versions = [
  ...new Map([...lowest, ...given.filter(isVersion)].map((version) => [nameOf(version), version])).values(),
];

function run(command, ...args) {
  const { status } = spawnSync(command, args, { cwd: copy, stdio: "inherit", shell: process.platform === "win32" });
  if (status !== 0) process.exit(status ?? 1);
}

function copyProject() {
  const entries = [".npmrc", "docs", "package.json", "package-lock.json", "playground", "src", "stories", "test"];
  mkdirSync(copy, { recursive: true });
  for (const entry of [...entries, "tsconfig.json", "vite.config.ts"]) {
    rmSync(join(copy, entry), { recursive: true, force: true });
    cpSync(join(root, entry), join(copy, entry), { recursive: true });
  }
}

/** In zod 3.25, "zod" is version 3 and "zod/v4" is version 4. The tests are written for version 4 and import "zod". */
function pointZodAtVersion4() {
  const zod = readJson(copy, "node_modules/zod/package.json");
  zod.exports["."] = zod.exports["./v4"];
  zod.exports["./mini"] = zod.exports["./v4/mini"];
  writeFileSync(join(copy, "node_modules/zod/package.json"), JSON.stringify(zod, null, 2));
}

copyProject();
console.log(`Testing on ${versions.join(", ")}`);
run(
  "npm",
  "install",
  "--no-save",
  "--include=dev",
  "--ignore-scripts",
  "--legacy-peer-deps",
  "--no-audit",
  ...versions,
);
pointZodAtVersion4();
run("npx", "vitest", "run", "--project", "unit", ...given.filter((argument) => !isVersion(argument)));
