import { realpathSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { SourceMap } from "node:module";
import { dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { table } from "./markdown.js";

const thisFile = fileURLToPath(import.meta.url);
const root = resolve(dirname(thisFile), "../..");

/** The sets of imports whose size is promised: a `limit` in gzipped bytes, and packages they must not import. */
export const importSets = {
  naming: { names: ["NamingContainer", "useClientId"], limit: 3000, forbidden: ["react-hook-form", "zod"] },
  form: {
    names: ["Form", "Input", "Message", "Command", "Repeat", "Facet", "defineComposite"],
    limit: 16_000,
    // The limit is missed. This keeps the size from growing further unnoticed.
    ceiling: 80_000,
    forbidden: [],
  },
};

const gzipped = (code) => gzipSync(code, { level: 9 }).length;
const isIn = (packages, id) => packages.some((name) => id === name || id.startsWith(`${name}/`));
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

async function bundle(names, entry) {
  const { peerDependencies } = JSON.parse(await readFile(join(root, "package.json"), "utf8"));
  const input = "\0imports";
  const code = `export { ${names.join(", ")} } from ${JSON.stringify(entry)};`;
  const { output } = await build({
    configFile: false,
    logLevel: "silent",
    root,
    // Spelled out, since a test that calls this has NODE_ENV set to "test".
    define: { "process.env.NODE_ENV": '"production"' },
    oxc: { jsx: { development: false } },
    plugins: [
      { name: "imports", resolveId: (id) => (id === input ? id : null), load: (id) => (id === input ? code : null) },
    ],
    build: {
      write: false,
      outDir: "dist",
      assetsDir: "",
      sourcemap: "hidden",
      modulePreload: false,
      rolldownOptions: {
        input,
        preserveEntrySignatures: "strict",
        external: (id) => isIn(Object.keys(peerDependencies), id),
      },
    },
  });
  return output.filter((file) => file.type === "chunk");
}

/** Each source file's minified bytes, and the gzipped bytes that the chunk would lose without them. */
function breakdown({ code, map }) {
  const sourceMap = new SourceMap(JSON.parse(map.toString()));
  const characters = code.split("");
  const owners = code
    .split(/(?<=\n)/)
    .flatMap((text, line) => text.split("").map((_, column) => sourceMap.findEntry(line, column).originalSource));
  return [...new Set(owners)].map((source) => {
    const rest = characters.filter((_, n) => owners[n] !== source).join("");
    return {
      file: source ? relative(root, resolve(root, "dist", source)) : "(imports)",
      minified: Buffer.byteLength(code) - Buffer.byteLength(rest),
      gzipped: gzipped(code) - gzipped(rest),
    };
  });
}

/**
 * Bundles the named exports for production with the peers left out. Gives the `minified` and `gzipped` bytes and the
 * `externals` that the bundle imports; with `files: true`, also each source file's share, largest first.
 * A test that calls it needs the node environment.
 */
export async function measureSize(names, { entry = join(root, "src/index.ts"), files = false } = {}) {
  const chunks = await bundle(names, entry);
  const imported = new Set(chunks.flatMap((chunk) => [...chunk.imports, ...chunk.dynamicImports]));
  return {
    minified: sum(chunks.map(({ code }) => Buffer.byteLength(code))),
    gzipped: sum(chunks.map(({ code }) => gzipped(code))),
    externals: [...imported].filter((id) => !chunks.some((chunk) => chunk.fileName === id)).sort(),
    ...(files && { files: chunks.flatMap(breakdown).sort((a, b) => b.minified - a.minified) }),
  };
}

/** Measures each of `importSets`, and says whether it `isMet`: within its limit and free of forbidden imports. */
export async function measureSizes(options) {
  const results = {};
  for (const [name, set] of Object.entries(importSets)) {
    const size = await measureSize(set.names, options);
    const isMet = size.gzipped <= set.limit && !size.externals.some((id) => isIn(set.forbidden, id));
    results[name] = { ...set, ...size, isMet };
  }
  return results;
}

async function main() {
  const { values } = parseArgs({ options: { files: { type: "boolean" } } });
  const results = Object.values(await measureSizes(values));
  const bytes = (...counts) => counts.map((count) => count.toLocaleString("en"));
  const rows = results.map(({ names, externals, minified, gzipped, limit, isMet }) => [
    names.join(", "),
    externals.join(", "),
    ...bytes(minified, gzipped, limit),
    isMet ? "met" : "missed",
  ]);
  console.log(table(["imports", "external modules", "minified bytes", "gzipped", "limit", ""], rows, 2));
  for (const { names, files } of results.filter((result) => result.files)) {
    const shares = files.map(({ file, minified, gzipped }) => [file, ...bytes(minified, gzipped)]);
    console.log(`\n## ${names.join(", ")}\n\n${table(["file", "minified bytes", "gzipped bytes it adds"], shares)}`);
  }
  if (!results.every((result) => result.isMet)) process.exitCode = 1;
}

if (process.argv[1] && realpathSync(process.argv[1]) === thisFile) {
  await main().catch((error) => {
    console.error(error.message);
    process.exitCode = 1;
  });
}
