import { posix } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { manifest, read, sourceFiles as files } from "./support/project.ts";

/** The folders of src, from the inside out. Code imports from its own layer and from those before it. */
const layers = [
  ["core"],
  ["schema", "converters", "locales"],
  ["naming"],
  ["post"],
  ["model"],
  ["composite", "form", "inputs", "messages", "params", "repeat", "table", "fields", "capture"],
  ["index.ts", "inspector", "next", "server", "testing", "virtual"],
  ["cli"],
];

/** The same for the folders of src/core. */
const coreLayers = [
  "base",
  "types.ts",
  "tree",
  "results",
  "messages",
  "search",
  "values",
  "merge",
  "validation",
  "lifecycle",
];

/** What a file loads when it runs, or `withTypes` also what it names in `import type` and `export type`. */
function importsOf(file: string, withTypes = false) {
  const found: string[] = [];
  const visit = (node: ts.Node) => {
    if ((ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) && node.moduleSpecifier) {
      if (withTypes || !(node.importClause ?? node).isTypeOnly) found.push(node.moduleSpecifier.text);
    }
    if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) {
      found.push(node.arguments[0].text);
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, read(file), ts.ScriptTarget.Latest));
  return found.map((id) => (id.startsWith(".") ? posix.join(file, "..", id) : id));
}

function cyclesIn(graph: Map<string, string[]>) {
  const cycles: string[] = [];
  const done = new Set<string>();
  const walk = (name: string, path: string[]) => {
    if (path.includes(name)) cycles.push([...path.slice(path.indexOf(name)), name].join(" > "));
    else if (!done.has(name)) {
      for (const next of new Set(graph.get(name))) walk(next, [...path, name]);
      done.add(name);
    }
  };
  for (const name of graph.keys()) walk(name, []);
  return cycles;
}

const graph = new Map(files.map((file) => [file, importsOf(file)]));
const edges = [...graph].flatMap(([from, imports]) => imports.map((to) => ({ from, to })));
const inner = edges.filter(({ to }) => graph.has(to));
const outer = edges.filter(({ to }) => !graph.has(to));

const folderOf = (file: string) => file.split("/")[1];
const layerOf = (file: string) => layers.findIndex((folders) => folders.includes(folderOf(file)));
const packageOf = (id: string) => id.split("/", id.startsWith("@") ? 2 : 1).join("/");

test("the search for cycles finds one", () => {
  expect(cyclesIn(new Map(Object.entries({ a: ["b", "d"], b: ["c", "d"], c: ["b"] })))).toEqual(["b > c > b"]);
});

test("no file imports itself through others", () => {
  expect(inner).toContainEqual({ from: "src/index.ts", to: "src/form/Form.tsx" });
  expect(cyclesIn(graph)).toEqual([]);
});

test("no folder imports itself through others", () => {
  const folders = new Map<string, string[]>(files.map((file) => [folderOf(file), []]));
  for (const { from, to } of inner) if (folderOf(from) !== folderOf(to)) folders.get(folderOf(from)).push(folderOf(to));
  expect(cyclesIn(folders)).toEqual([]);
});

test("imports run inwards: entry points, React parts, adapters, core", () => {
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
  expect(inner.filter(({ from, to }) => layerOf(to) > layerOf(from))).toEqual([]);
});

test("inside the core, imports run down its layers and form no cycle, those of types included", () => {
  const core = new Map(files.filter((file) => folderOf(file) === "core").map((file) => [file, importsOf(file, true)]));
  const depthOf = (file: string) => (core.has(file) ? coreLayers.indexOf(file.split("/")[2]) : Infinity);
  expect([...core.keys()].filter((file) => depthOf(file) < 0)).toEqual([]);
  const upwards = [...core].flatMap(([from, imports]) =>
    imports.filter((to) => depthOf(to) > depthOf(from)).map((to) => ({ from, to })),
  );
  expect(upwards).toEqual([]);
  expect(cyclesIn(core)).toEqual([]);
});

test("only peers are imported, each where it belongs", () => {
  const react = layers.slice(2, -1).flat();
  const homes = {
    "@tanstack/react-virtual": ["virtual"],
    react: react.filter((folder) => folder !== "testing"),
    "react-dom": react.filter((folder) => folder !== "testing"),
    "react-hook-form": ["model", "form"],
    rolldown: ["next"],
    zod: ["schema"],
  };
  expect(Object.keys(homes)).toEqual(Object.keys(manifest.peerDependencies));
  // The loader and the command are the only parts that run outside an app, and so the only ones that may need Node.
  const packages = outer.filter(
    ({ from, to }) => !(["cli", "next"].includes(folderOf(from)) && to.startsWith("node:")),
  );
  expect(packages.filter(({ from, to }) => !homes[packageOf(to)]?.includes(folderOf(from)))).toEqual([]);
});
