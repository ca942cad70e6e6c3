// Starts and stops a driver program, such as chromedriver.
import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { CommandError, quoted } from "../command.ts";

const START_TIMEOUT = 30_000;
const SHUTDOWN_TIMEOUT = 3000;

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Ends the driver and whatever it has started: a driver that is ended alone leaves its browser running. */
function killWithChildren({ pid }: ChildProcess): void {
  if (pid === undefined) return;
  try {
    if (process.platform === "win32") spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"]);
    else process.kill(-pid, "SIGKILL");
  } catch {
    // They have all ended already.
  }
}

async function answers(url: URL, signal: AbortSignal): Promise<boolean> {
  const request = fetch(new URL("status", url), { signal: AbortSignal.any([signal, AbortSignal.timeout(2000)]) });
  return request.then((response) => response.json()).then(Boolean, () => false);
}

/** Chromium's drivers delete the browser's profile, with its cookies, only if they are given time to end by themselves. */
async function shutDown(url: URL, ended: Promise<unknown>): Promise<void> {
  const signal = AbortSignal.timeout(SHUTDOWN_TIMEOUT);
  const response = await fetch(new URL("shutdown", url), { signal }).catch(() => undefined);
  if (response?.ok) await Promise.race([ended, sleep(SHUTDOWN_TIMEOUT, undefined, { ref: false })]);
}

/** Runs a driver on a free loopback port for as long as `work` takes. */
export async function withDriver<T>(program: string, signal: AbortSignal, work: (url: URL) => Promise<T>): Promise<T> {
  const port = await freePort();
  const url = new URL(`http://127.0.0.1:${port}/`);
  // `detached` gives it a process group of its own, which its browser joins. On Windows it would open a console.
  const child = spawn(program, [`--port=${port}`], {
    detached: process.platform !== "win32",
    stdio: ["ignore", "pipe", "pipe"],
  });
  let log = "";
  const record = (text: unknown): string => (log = (log + text).slice(-2000));
  child.stdout.on("data", record);
  child.stderr.on("data", record);
  let hasEnded = false;
  const ended = once(child, "exit")
    .catch(record)
    .then(() => (hasEnded = true));
  const kill = (): void => killWithChildren(child);
  // Also covers a crash of this process, which `finally` does not.
  process.once("exit", kill);

  try {
    const deadline = Date.now() + START_TIMEOUT;
    while (!(await answers(url, signal))) {
      if (hasEnded || Date.now() > deadline) {
        const problem = hasEnded ? "ended as soon as it was started" : "does not answer as a WebDriver server";
        throw new CommandError(`the driver ${quoted(program)} ${problem}.\n${log}`.trim());
      }
      await sleep(50, undefined, { signal });
    }
    return await work(url);
  } finally {
    if (!hasEnded) await shutDown(url, ended);
    process.off("exit", kill);
    kill();
    await ended;
    // A process that has left the group could hold these pipes open, and so keep this one from exiting.
    child.stdout.destroy();
    child.stderr.destroy();
  }
}
