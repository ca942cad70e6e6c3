import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { onTestFinished } from "vitest";
import { run } from "../../src/cli/run.ts";

/** Each story's manifest, as the kit writes them. */
export const storyManifests = JSON.parse(
  readFileSync(new URL("../../stories/id-manifest.json", import.meta.url), "utf8"),
);

/** A path in a folder that is removed after the test. With `content`, the file exists: bytes, text, or else JSON. */
export function file(name: string, content?: unknown) {
  const folder = mkdtempSync(join(tmpdir(), "facetry-cli-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const path = join(folder, name);
  const isRaw = typeof content === "string" || Buffer.isBuffer(content);
  if (content !== undefined) writeFileSync(path, isRaw ? content : JSON.stringify(content));
  return path;
}

/** Runs the command in this process. Its environment is empty, so it finds no driver of this machine. */
export async function facetry(args: string[], { input = "", env = {} } = {}) {
  const output = { stdout: "", stderr: "" };
  const code = await run(args, {
    input: Readable.from([Buffer.from(input)]),
    print: (text) => (output.stdout += text),
    note: (line) => (output.stderr += `${line}\n`),
    env,
  });
  return { code, ...output };
}

export const inputs = (...ids: string[]) => ids.map((id) => ({ id, kind: "input" }));
