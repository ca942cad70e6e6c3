import { spawn, type SpawnOptions } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";

export const root = resolve(import.meta.dirname, "../../../..");

/** Starts a program without blocking this process, which may be serving the pages that the program opens. */
export function start(program: string, args: string[], options: SpawnOptions = {}) {
  const child = spawn(program, args, { ...options, env: { ...process.env, ...options.env } });
  const output = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => (output.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (output.stderr += text));
  return { child, output, result: once(child, "close").then(([code]) => ({ code, ...output })) };
}

/** Runs a program, and throws with its output if it fails. */
export async function succeed(program: string, args: string[], options?: SpawnOptions) {
  const result = await start(program, args, options).result;
  if (result.code !== 0) throw new Error(`${program} ${args.join(" ")} failed:\n${result.stdout}${result.stderr}`);
  return result;
}
