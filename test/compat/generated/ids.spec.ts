// `facetry ids` as a process, with Chrome. test/cli/ids.test.ts has the cases that need no browser.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { storyManifests } from "../../cli/support.ts";
import { start } from "./support/process.ts";
import { command, createWorkspace, env, manifest, storyUrl } from "./support/workspace.ts";

/** Starts the command with a file for its output, and a driver that notes its process ID. */
function startIds(...args: string[]) {
  const { folder, write } = createWorkspace();
  const driver = join(folder, "chromedriver");
  writeFileSync(driver, '#!/bin/sh\necho $$ > pid\nexec "$CHROMEDRIVER_BIN" "$@"', { mode: 0o755 });
  write("ids.json", "earlier");
  const started = start(process.execPath, [command, "ids", ...args, "--driver", driver, "-o", "ids.json"], {
    cwd: folder,
    env,
  });
  onTestFinished(() => void started.child.kill());
  const read = (name: string) => readFileSync(join(folder, name), "utf8");
  /** The live processes in the driver's group, which has the browser's too. */
  const processes = () =>
    execFileSync("ps", ["-A", "-o", "pgid=,stat=,comm="], { encoding: "utf8" })
      .split("\n")
      .filter((line) => parseInt(line) === parseInt(read("pid")) && !/^\s*\d+\s+Z/.test(line));
  return { ...started, processes, written: () => read("ids.json") };
}

async function serve(listener?: () => void) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/` };
}

test("several URLs give one sorted manifest, with each entry once", () => {
  const entries = JSON.parse(readFileSync(manifest, "utf8"));
  const ofForm = (form: string) => entries.filter(({ id }) => id.split(":")[0] === form);
  expect(ofForm("menu")).toEqual(storyManifests["repeats-lists-in-lists--courses"]);
  expect(ofForm("trip")).toEqual(storyManifests["start-rows-that-keep-their-state--rows"]);
  expect(entries.filter(({ id }) => id === "booking:save")).toHaveLength(1);
  expect(entries.map(({ id }) => id)).toEqual(entries.map(({ id }) => id).sort());
});

test("--interactive records on Enter, tells of a list with no rows, and leaves no process", async () => {
  const story = "validation-order-rows-before-lists--empty";
  const ids = startIds(storyUrl + story, "--interactive", "--browser-arg=--headless");
  ids.child.stdin.write("\ndone\n");
  const { code, stderr } = await ids.result;
  expect({ code, stderr }).toEqual({
    code: 0,
    stderr: expect.stringContaining('no row was found under "entityForm:details:rows:"'),
  });
  expect(JSON.parse(ids.written())).toEqual(storyManifests[story]);
  await expect.poll(ids.processes).toEqual([]);
});

test("an app that is not running is an error, which leaves the old file and no process", async () => {
  const { server, url } = await serve();
  await once(server.close(), "close");
  const ids = startIds(url);
  expect(await ids.result).toEqual({
    code: 2,
    stdout: "",
    stderr: expect.stringMatching(/cannot open .*CONNECTION_REFUSED/),
  });
  expect(ids.written()).toBe("earlier");
  await expect.poll(ids.processes).toEqual([]);
});

test("Ctrl-C stops the driver and the browser, also while a page is loading", async () => {
  const { server, url } = await serve(() => {});
  const ids = startIds(url, "--timeout", "600");
  await once(server, "request");
  expect(ids.processes().length).toBeGreaterThan(1);
  ids.child.kill("SIGINT");
  expect(await ids.result).toEqual({ code: 2, stdout: "", stderr: "facetry: stopped. Nothing was written.\n" });
  expect(ids.written()).toBe("earlier");
  await expect.poll(ids.processes).toEqual([]);
});
