// Installing, building and serving an example app, with the commands that a user would type.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { createServer, type AddressInfo } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { run } from "../../../package/support/app.ts";
import { root } from "../../../package/support/project.ts";

process.env.NEXT_TELEMETRY_DISABLED = "1";

export const folderOf = (example: string) => join(root, "examples", example);

/** The install packs this checkout, so the app gets the kit as it would be published. */
export function installAndBuild(folder: string) {
  run(folder, "npm", "ci", "--include=dev", "--no-audit", "--no-fund");
  run(folder, "npm", "run", "build");
}

/** Looks upwards, as npm does. */
export function findProgram(folder: string, program: string) {
  const paths = createRequire(join(folder, "package.json")).resolve.paths(program);
  return paths.map((path) => join(path, ".bin", program)).find(existsSync);
}

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

/** Runs a server until the test ends. Each test thus starts with the app's first data. */
export async function serve(folder: string, program: string, ...args: string[]) {
  const port = await freePort();
  const env = {
    ...process.env,
    NODE_ENV: undefined,
    VITEST: undefined,
    NO_COLOR: "1",
    HOST: "127.0.0.1",
    PORT: `${port}`,
  };
  // Not through npm, which would leave the server running when it is ended itself.
  const server = spawn(process.execPath, [findProgram(folder, program), ...args], { cwd: folder, env });
  const ended = once(server, "exit");
  onTestFinished(async () => {
    // Asked politely, a production server waits for Chrome's open connections. `next dev` has a child to end first.
    server.kill(args.includes("dev") ? "SIGTERM" : "SIGKILL");
    await ended;
  });

  const url = `http://127.0.0.1:${port}/`;
  let output = "";
  let errors = "";
  server.stdout.on("data", (text) => (output += text));
  server.stderr.on("data", (text) => (errors += text));
  await expect.poll(() => output + errors).toContain(url.slice(0, -1));
  return { url, errors: () => errors };
}
