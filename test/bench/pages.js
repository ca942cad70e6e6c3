import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { stripVTControlCharacters } from "node:util";
import react from "@vitejs/plugin-react";
import { build, preview } from "vite";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/**
 * Builds each kit as a production page of its own and serves them on a free loopback port.
 * A kit that does not build is listed in `failures`. `readable` leaves names in and adds source maps.
 */
export async function servePages(kits, { readable }) {
  process.env.NODE_ENV = "production";
  const outDir = await mkdtemp(join(tmpdir(), "facetry-bench-"));
  const failures = new Map();
  for (const kit of kits) {
    await build({
      configFile: false,
      logLevel: "silent",
      root: here("page"),
      base: "./",
      plugins: [react()],
      resolve: { alias: { "bench-kit": here(`kits/${kit}.tsx`), facetry: here("../../src/index.ts") } },
      build: { outDir: join(outDir, kit), minify: !readable, sourcemap: readable },
    }).catch((error) => failures.set(kit, stripVTControlCharacters(error.message)));
  }
  // An isolated page has a finer clock.
  const headers = { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" };
  const server = await preview({
    configFile: false,
    appType: "mpa",
    build: { outDir },
    preview: { host: "127.0.0.1", port: 0, headers },
  });
  return {
    failures,
    urlOf: (kit) => `http://127.0.0.1:${server.httpServer.address().port}/${kit}/`,
    fileOf: (url) => join(outDir, new URL(url).pathname),
    async close() {
      await server.close();
      await rm(outDir, { recursive: true, force: true });
    },
  };
}
