// Installs the dependencies of a fresh clone, so that `npm start` and `npm test` need no step before them.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

const root = new URL("..", import.meta.url);

// npm writes this file last, so an interrupted install is done again.
if (!existsSync(new URL("node_modules/.package-lock.json", root))) {
  console.log("Installing dependencies");
  const { status } = spawnSync("npm ci --include=dev --ignore-scripts", { cwd: root, shell: true, stdio: "inherit" });
  process.exit(status ?? 1);
}
