import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

export const VITEST = "node_modules/vitest/vitest.mjs";

/** Says whether the command succeeded. `env` is added to this process's variables. */
export function runWith(env, cwd, command, ...args) {
  // On Windows, npm is a batch file.
  const shell = process.platform === "win32" && command === "npm";
  const { status, error } = spawnSync(command, args, { cwd, stdio: "inherit", shell, env: { ...process.env, ...env } });
  if (status !== 0) console.error(`Failed: ${[command, ...args].join(" ")}`, error ?? "");
  return status === 0;
}

export const run = (cwd, command, ...args) => runWith({}, cwd, command, ...args);
