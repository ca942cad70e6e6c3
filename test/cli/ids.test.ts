// @vitest-environment node
// `facetry ids` against a scripted WebDriver server. test/compat/generated/ids.spec.ts runs it in Chrome.
import { once } from "node:events";
import { chmodSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { dirname } from "node:path";
import { text } from "node:stream/consumers";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { planLaunch } from "../../src/cli/ids/browsers.ts";
import { facetry, file, inputs } from "./support.ts";

const APP = "http://localhost/app";

/** `pageAt` gives the page for the nth look at it. `failures` has WebDriver errors by the end of a request's path. */
async function serve(pageAt: (look: number) => object, failures = {}) {
  const requests = [];
  let looks = 0;
  const server = createServer(async (request, response) => {
    const body = JSON.parse((await text(request)) || "{}");
    requests.push({ line: `${request.method} ${request.url}`, body, headers: request.headers });
    const failure = failures[request.url.split("/").at(-1)];
    const isLook = body.script?.includes("rowPrefixes");
    const page = isLook ? { entries: [], rowPrefixes: [], url: APP, title: "App", ...pageAt(looks++) } : null;
    const value = failure ?? (request.url.endsWith("/session") ? { sessionId: "s" } : page);
    response.writeHead(failure ? 500 : 200).end(JSON.stringify({ value }));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  const ids = (...args) => facetry(["ids", APP, "--server", `http://ada:s%40fe@${host}/wd/hub/`, ...args]);
  return { ids, requests, server };
}

function program(name: string, script = "") {
  const path = file(name, `#!/bin/sh\n${script}`);
  chmodSync(path, 0o755);
  return path;
}

describe("on a running server", () => {
  test("waits for IDs that come later, sends the login and the capabilities, and closes its session", async () => {
    const { ids, requests } = await serve((look) => ({ entries: inputs("f:b", "f:a").slice(0, look) }));
    expect(await ids("--capabilities", '{"acceptInsecureCerts":true}')).toEqual({
      code: 0,
      stdout: '[\n  {"id":"f:a","kind":"input"},\n  {"id":"f:b","kind":"input"}\n]\n',
      stderr: "",
    });
    expect(requests[0].body.capabilities.alwaysMatch).toMatchObject({
      browserName: "chrome",
      acceptInsecureCerts: true,
    });
    expect(requests[0].headers.authorization).toBe(`Basic ${btoa("ada:s@fe")}`);
    expect(requests.at(-1).line).toBe("DELETE /wd/hub/session/s");
  });

  test.each([
    ['(title "App", HTTP status 404) has no client IDs', () => ({ status: 404 }), []],
    ["is still changing its IDs", (look) => ({ entries: inputs(`f:a${look}`) }), []],
    ['does not have the ID "f:b"', () => ({ entries: inputs("f:a") }), ["--wait-for", "f:b"]],
    ["led to http://localhost/login", () => ({ entries: inputs("login"), url: "http://localhost/login" }), []],
  ])("fails on a page that %s, and closes its session", async (problem, pageAt, options) => {
    const { ids, requests } = await serve(pageAt);
    expect(await ids("--timeout", "0.2", ...options)).toEqual({
      code: 2,
      stdout: "",
      stderr: expect.stringContaining(problem),
    });
    expect(requests.at(-1).line).toBe("DELETE /wd/hub/session/s");
  });

  test("lists the IDs nearest to that of --wait-for, and counts the rest", async () => {
    const others = Array.from({ length: 12 }, (_, index) => `f:a${index}`);
    const { ids } = await serve(() => ({ entries: inputs(...others, "f:rows:add", "f:rows:{row}:town") }));
    const { stderr } = await ids("--timeout", "0.2", "--wait-for", "f:rows:0:twon");
    expect(stderr).toMatch(/The nearest IDs are "f:rows:\{row\}:town", "f:rows:add", "f:a0", .* and 4 more\./);
  });

  test("accepts a redirect to a page that has the ID of --wait-for", async () => {
    const { ids } = await serve(() => ({ entries: inputs("f:rows:{row}:a"), url: `${APP}/7` }));
    expect((await ids("--wait-for", "f:rows:{row}:a")).code).toBe(0);
  });

  test.each([
    ["the browser did not start: Too old", { session: { error: "session not created", message: "Too old" } }],
    ["did not load in 30 s", { url: { error: "timeout", message: "" } }],
  ])("says that %s", async (problem, failures) => {
    const { ids } = await serve(() => ({}), failures);
    expect(await ids()).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining(problem) });
  });

  test("says that the server is gone, without its password", async () => {
    const { ids, server } = await serve(() => ({}));
    await once(server.close(), "close");
    expect((await ids()).stderr).toMatch(
      /^facetry: the WebDriver server at http:\/\/127.0.0.1:\d+\/wd\/hub does not answer/,
    );
  });
});

describe("the driver", () => {
  const plan = (env, request = {}) => planLaunch({ browserArgs: [], interactive: false, ...request }, env);

  test("comes from the option, else from a variable, else from PATH", () => {
    const [onPath, set, given] = [program("chromedriver"), program("gecko"), program("msedgedriver-140")];
    const env = { PATH: dirname(onPath), GECKODRIVER_BIN: set };
    expect(plan(env, { driver: given })).toMatchObject({
      driver: given,
      capabilities: { browserName: "MicrosoftEdge" },
    });
    expect(plan(env)).toMatchObject({ driver: set, capabilities: { browserName: "firefox" } });
    expect(plan(env, { browser: "chrome" }).driver).toBe(onPath);
  });

  test("turns the sandbox off only for root's own browser, and shows the browser only if asked", () => {
    const env = { CHROMEDRIVER_BIN: program("chromedriver") };
    const argsFor = (request?) => plan(env, request).capabilities["goog:chromeOptions"]["args"];
    const user = vi.spyOn(process, "getuid").mockReturnValue(0);
    onTestFinished(() => user.mockRestore());
    expect(argsFor()).toEqual(expect.arrayContaining(["--no-sandbox", "--headless"]));
    expect(argsFor({ server: new URL("http://grid.invalid/") })).not.toContain("--no-sandbox");
    expect(argsFor({ interactive: true })).not.toContain("--headless");
    user.mockReturnValue(1000);
    expect(argsFor()).not.toContain("--no-sandbox");
  });

  test.each([
    ["found no chromedriver or geckodriver or msedgedriver on PATH", () => ({})],
    ['CHROMEDRIVER_BIN is "absent", which is not a program', () => ({ CHROMEDRIVER_BIN: "absent" })],
    ['CHROME_BIN is "absent"', () => ({ CHROMEDRIVER_BIN: program("driver"), CHROME_BIN: "absent" })],
    ["as soon as it was started.\nNo library", () => ({ CHROMEDRIVER_BIN: program("driver", "echo No library >&2") })],
  ])("gives the error %j", async (problem, env) => {
    expect(await facetry(["ids", APP], { env: env() })).toEqual({
      code: 2,
      stdout: "",
      stderr: expect.stringContaining(problem),
    });
  });
});
