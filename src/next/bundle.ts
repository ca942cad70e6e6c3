// Bundling a module without the `react-server` condition, so that it has a whole React wherever it is imported.
import { existsSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { importRules } from "./imports.ts";
import type { Project } from "./project.ts";

interface Bundled {
  readonly code: string;
  readonly map: string | undefined;
}

export async function bundle(entry: string, project: Project): Promise<Bundled> {
  // Turbopack keeps a failure on disk too, so installing a missing package has to count as a change.
  project.watchFile(join(project.root, "package.json"));
  const { build } = await import("rolldown").catch((cause: unknown) => {
    throw new Error("Facetry: facetry/next could not load its bundler. Run: npm install --save-dev rolldown", {
      cause,
    });
  });
  // Next.js takes path aliases from the first of these that exists.
  const config = ["tsconfig.json", "jsconfig.json"].map((name) => join(project.root, name)).find(existsSync);
  if (config) project.watchFile(config);
  const mode = process.env.NODE_ENV === "production" ? "production" : "development";

  const { output } = await build({
    input: entry,
    cwd: project.root,
    platform: "node",
    tsconfig: config ?? false,
    // Next.js allows JSX in .js files, and compiles JSX whatever the tsconfig says.
    moduleTypes: { ".js": "jsx" },
    transform: { jsx: { runtime: "automatic" }, define: { "process.env.NODE_ENV": JSON.stringify(mode) } },
    // As in Next.js, a package's ES modules come first, since a default import of its CommonJS may give another value.
    resolve: { mainFields: ["module", "main"] },
    plugins: [importRules(entry, project)],
    // The warnings are about "use client" and the like. Next.js reports what matters when it compiles the view itself.
    logLevel: "silent",
    write: false,
    output: {
      format: "esm",
      codeSplitting: false,
      // Next.js resolves a plain `require`, such as React's of Node's modules, whereas webpack drops `createRequire`.
      polyfillRequire: false,
      sourcemap: "hidden",
      // Stack traces then name the view's own files.
      sourcemapPathTransform: (source, mapFile) => resolve(dirname(mapFile), source),
    },
  }).catch((cause: Error) => {
    throw new Error(`Facetry: facetry/next could not bundle ${relative(project.root, entry)}. ${cause.message}`);
  });
  return { code: output[0].code, map: output[0].map?.toString() };
}
