// Module hooks for a Node process that runs the kit's source. With NO_REACT set, any import of React fails.
import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { transformWithOxc } from "vite";

export function resolve(specifier, context, next) {
  if (process.env.NO_REACT && /^react\b/.test(specifier)) throw new Error(`${context.parentURL} imports ${specifier}`);
  return next(specifier, context);
}

export async function load(url, context, next) {
  if (!/\.tsx?$/.test(url)) return next(url, context);
  const file = fileURLToPath(url);
  const { code } = await transformWithOxc(await readFile(file, "utf8"), file);
  return { format: "module", source: code, shortCircuit: true };
}
