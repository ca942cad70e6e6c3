// A new Vite app outside the checkout, made with the commands that a user would type.
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { preview } from "vite";
import { manifest, read, root } from "./project.ts";

/** Runs a command without what the test runner has put in the environment, and gives what it printed. */
export function run(cwd: string, command: string, ...args: string[]) {
  const env = { ...process.env, NODE_ENV: undefined, VITEST: undefined, NO_COLOR: "1" };
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: "utf8" });
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${error ?? stdout + stderr}`);
  return stdout;
}

/** Runs one of the checkout's own tools. */
export const runTool = (cwd: string, tool: string, ...args: string[]) =>
  run(cwd, join(root, "node_modules/.bin", tool), ...args);

/** Builds and packs the checkout, and gives the tarball's path. */
export function pack(folder: string) {
  run(root, "npm", "pack", "--ignore-scripts=false", "--pack-destination", folder);
  return join(folder, `${manifest.name}-${manifest.version}.tgz`);
}

/** The versions in the lockfile: a new release elsewhere cannot fail the tests, and npm has these in its cache. */
export function locked(...names: string[]) {
  const { packages } = JSON.parse(read("package-lock.json"));
  return Object.fromEntries(names.map((name) => [name, packages[`node_modules/${name}`].version]));
}

/** The first version in each peer's range. */
export function lowest(...names: string[]) {
  return Object.fromEntries(names.map((name) => [name, /\d+\.\d+\.\d+/.exec(manifest.peerDependencies[name])[0]]));
}

export function createApp(folder: string, dependencies: Record<string, string>) {
  const files = {
    "package.json": JSON.stringify({ private: true, type: "module", dependencies }),
    "tsconfig.json": JSON.stringify({
      compilerOptions: { strict: true, noEmit: true, jsx: "react-jsx", module: "preserve", types: ["vite/client"] },
      include: ["*.tsx"],
    }),
    "index.html": `<!doctype html>
      <link rel="icon" href="data:," />
      <main></main>
      <script type="module" src="/main.tsx"></script>`,
    "main.tsx": `import "facetry/styles.css";
      import { StrictMode, version } from "react";
      import { createRoot } from "react-dom/client";
      import App from "./App";
      document.title = version;
      createRoot(document.querySelector("main")!).render(<StrictMode><App /></StrictMode>);`,
  };
  mkdirSync(folder);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  run(folder, "npm", "install", "--prefer-offline", "--ignore-scripts", "--no-audit", "--no-fund");
  return folder;
}

/** Builds the app around `code` with its own Vite, and serves it on a free loopback port. */
export async function serveApp(folder: string, code: string) {
  writeFileSync(join(folder, "App.tsx"), code);
  run(folder, process.execPath, "node_modules/vite/bin/vite.js", "build");
  const server = await preview({ configFile: false, root: folder, preview: { host: "127.0.0.1", port: 0 } });
  return { url: `http://127.0.0.1:${(server.httpServer.address() as AddressInfo).port}/`, close: () => server.close() };
}
