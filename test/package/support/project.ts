// What the checkout says about itself: its manifest, its entry points and the examples in its manual.
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import ts from "typescript";

export const root = resolve(import.meta.dirname, "../../..");
export const read = (path: string) => readFileSync(join(root, path), "utf8");
export const manifest = JSON.parse(read("package.json"));

export const sourceFiles = readdirSync(join(root, "src"), { recursive: true, encoding: "utf8" })
  .filter((file) => /\.tsx?$/.test(file))
  .map((file) => `src/${file.replaceAll("\\", "/")}`);

/** Each name that users can import code from, with its file in the package. */
export const entries = Object.entries<string>(manifest.exports)
  .filter(([, file]) => file.endsWith(".js"))
  .flatMap(([path, file]) => {
    const name = manifest.name + path.slice(1);
    if (!path.includes("*")) return [{ name, file }];
    const stems = readdirSync(join(root, "src", path, "..")).map((source) => source.replace(/\.ts$/, ""));
    return stems.sort().map((stem) => ({ name: name.replace("*", stem), file: file.replace("*", stem) }));
  });

/** The `ts` and `tsx` blocks of a Markdown file, each with the line of its opening fence. */
export function examplesIn(page: string) {
  const text = read(page);
  return Array.from(text.matchAll(/^ *```(tsx?)\b.*\n([^]*?)^ *```$/gm), (match) => ({
    page,
    line: text.slice(0, match.index).split("\n").length,
    language: match[1],
    code: match[2],
  }));
}

export function readTsConfig(name: string) {
  const { config } = ts.readConfigFile(join(root, name), ts.sys.readFile);
  return ts.parseJsonConfigFileContent(config, ts.sys, root);
}

/** A program that also sees `files`, which are texts by path and need not be on disk. */
export function programWith(files: Map<string, string>, options: ts.CompilerOptions) {
  const host = ts.createCompilerHost(options, true);
  host.readFile = (path) => files.get(resolve(path)) ?? ts.sys.readFile(path);
  host.fileExists = (path) => files.has(resolve(path)) || ts.sys.fileExists(path);
  // Without it the compiler asks for files, and does not give up at a folder that is not on disk.
  host.directoryExists = undefined;
  return ts.createProgram([...files.keys()], options, host);
}
