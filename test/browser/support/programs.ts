// What the browsers share in finding and installing their programs.
import { spawnSync } from "node:child_process";
import { delimiter, join } from "node:path";
import { isProgram } from "../../../src/cli/ids/browsers.ts";

/** The program that the variable `setting` names, else the first of `names` on PATH or in `moreFolders`. */
export function locate(
  env: NodeJS.ProcessEnv,
  setting: string,
  names: string[],
  moreFolders: string[] = [],
): string | undefined {
  const chosen = env[setting];
  if (chosen && !isProgram(chosen)) throw new Error(`${setting} is "${chosen}", which is not a program.`);
  const folders = [...(env.PATH ?? "").split(delimiter).filter(Boolean), ...moreFolders];
  const suffix = process.platform === "win32" ? ".exe" : "";
  return chosen || names.flatMap((name) => folders.map((folder) => join(folder, name + suffix))).find(isProgram);
}

/** Does nothing unless run as root. The caller finds out whether it worked by looking for the programs again. */
export function installDebianPackages(...packages: string[]): void {
  if (process.getuid?.() !== 0) return;
  const options = { stdio: "inherit", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } } as const;
  spawnSync("apt-get", ["update", "-qq"], options);
  spawnSync("apt-get", ["install", "-qq", "--no-install-recommends", ...packages], options);
}
