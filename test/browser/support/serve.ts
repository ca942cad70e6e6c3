import { execFile } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { preview } from "vite";

const root = fileURLToPath(new URL("../../..", import.meta.url));
// Not the root, to show that the build works under any base path.
const base = "/some/base/";

/** Builds the playground, with the fixtures of the browser tests, and serves it on a free loopback port. */
export async function servePlayground(mode: "production" | "development" = "production") {
  const outDir = await mkdtemp(join(tmpdir(), "facetry-playground-"));
  const removeBuild = () => rm(outDir, { recursive: true, force: true });
  try {
    // A process of its own: in this one NODE_ENV is "test", which would bundle React's development build.
    const stories = `${process.env.STORIES || "stories"},test/browser/fixtures`;
    const env = { ...process.env, VITEST: undefined, NODE_ENV: mode, STORIES: stories };
    const command = ["node_modules/vite/bin/vite.js", "build", "--mode", mode, "--outDir", outDir];
    await promisify(execFile)(process.execPath, command, { cwd: root, env });
  } catch (error) {
    await removeBuild();
    throw error;
  }
  const server = await preview({
    configFile: false,
    appType: "mpa",
    base,
    build: { outDir },
    preview: { host: "127.0.0.1", port: 0 },
  });
  return {
    url: `http://127.0.0.1:${(server.httpServer.address() as AddressInfo).port}${base}`,
    async close() {
      await server.close();
      await removeBuild();
    },
  };
}
