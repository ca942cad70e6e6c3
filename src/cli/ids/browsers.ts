// The browsers that `facetry ids` knows: where they and their drivers are, and how to ask for them.
import { accessSync, constants, statSync } from "node:fs";
import { basename, delimiter, join, resolve } from "node:path";
import { CommandError, quoted, UsageError } from "../command.ts";

interface Browser {
  name: string;
  driver: string;
  /** The environment variables that may hold the paths of the driver and the browser. */
  driverVariable: string;
  browserVariable: string;
  /** The values that WebDriver's capabilities have for it. */
  browserName: string;
  optionsKey: string;
  isChromium: boolean;
}

const BROWSERS: [Browser, ...Browser[]] = [
  {
    name: "chrome",
    driver: "chromedriver",
    driverVariable: "CHROMEDRIVER_BIN",
    browserVariable: "CHROME_BIN",
    browserName: "chrome",
    optionsKey: "goog:chromeOptions",
    isChromium: true,
  },
  {
    name: "firefox",
    driver: "geckodriver",
    driverVariable: "GECKODRIVER_BIN",
    browserVariable: "FIREFOX_BIN",
    browserName: "firefox",
    optionsKey: "moz:firefoxOptions",
    isChromium: false,
  },
  {
    name: "edge",
    driver: "msedgedriver",
    driverVariable: "MSEDGEDRIVER_BIN",
    browserVariable: "EDGE_BIN",
    browserName: "MicrosoftEdge",
    optionsKey: "ms:edgeOptions",
    isChromium: true,
  },
];

/** Keeps a browser that lives for seconds from fetching updates, and from running out of memory in a container. */
const CHROMIUM_ARGS = ["--disable-background-networking", "--disable-component-update", "--disable-dev-shm-usage"];

/** What the user has asked for. */
export interface BrowserRequest {
  browser?: string;
  browserPath?: string;
  browserArgs: string[];
  driver?: string;
  server?: URL;
  interactive: boolean;
}

export interface Launch {
  /** The path of the driver to start, or the URL of a server that is already running. */
  driver: string | URL;
  capabilities: Record<string, unknown>;
}

export function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function findOnPath(name: string, env: NodeJS.ProcessEnv): string | undefined {
  const file = process.platform === "win32" && !name.endsWith(".exe") ? `${name}.exe` : name;
  const folders = (env.PATH ?? "").split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, file)).find(isProgram);
}

/** The program that an option or else a variable names, by its path or by its name on PATH. */
function chosenProgram(
  option: string,
  value: string | undefined,
  variable: string,
  env: NodeJS.ProcessEnv,
): string | undefined {
  const name = value ?? (env[variable] || undefined);
  if (name === undefined) return undefined;
  const path = isProgram(name) ? resolve(name) : findOnPath(name, env);
  if (path) return path;
  throw new CommandError(`${value === undefined ? variable : option} is ${quoted(name)}, which is not a program.`);
}

function candidatesFor({ browser, driver }: BrowserRequest, env: NodeJS.ProcessEnv): Browser[] {
  const names = BROWSERS.map(({ name }) => name).join(", ");
  if (browser !== undefined) {
    const named = BROWSERS.filter(({ name }) => name === browser);
    if (named.length === 0) throw new UsageError(`--browser is ${quoted(browser)}. It takes one of ${names}.`);
    return named;
  }
  if (driver !== undefined) {
    const driven = BROWSERS.filter((known) => basename(driver).includes(known.driver));
    if (driven.length === 0) throw new UsageError(`say with --browser what ${quoted(driver)} drives: ${names}.`);
    return driven;
  }
  // A driver that the user has set comes before one that happens to be on PATH.
  return BROWSERS.toSorted((a, b) => Number(!env[a.driverVariable]) - Number(!env[b.driverVariable]));
}

function capabilitiesOf(browser: Browser, request: BrowserRequest, binary?: string): Launch["capabilities"] {
  const isLocal = !request.server || ["localhost", "127.0.0.1", "[::1]"].includes(request.server.hostname);
  const args = [
    ...(request.interactive ? [] : ["--headless"]),
    // A headless window is small by default, and an app may render less in it.
    ...(browser.isChromium ? ["--window-size=1440,1000", ...CHROMIUM_ARGS] : ["--width=1440", "--height=1000"]),
    // Chromium refuses to start as root with its sandbox on.
    ...(browser.isChromium && isLocal && process.getuid?.() === 0 ? ["--no-sandbox"] : []),
    ...request.browserArgs,
  ];
  return { browserName: browser.browserName, [browser.optionsKey]: { args, ...(binary && { binary }) } };
}

/** Finds the user's own driver. Without a path for the browser, the driver looks for that itself. */
export function planLaunch(request: BrowserRequest, env: NodeJS.ProcessEnv): Launch {
  const candidates = candidatesFor(request, env);
  for (const browser of candidates) {
    // The server may be on another machine, where this machine's paths mean nothing.
    if (request.server) {
      return { driver: request.server, capabilities: capabilitiesOf(browser, request, request.browserPath) };
    }
    const driver =
      chosenProgram("--driver", request.driver, browser.driverVariable, env) ?? findOnPath(browser.driver, env);
    if (!driver) continue;
    const binary = chosenProgram("--browser-path", request.browserPath, browser.browserVariable, env);
    return { driver, capabilities: capabilitiesOf(browser, request, binary) };
  }
  throw new CommandError(
    `found no ${candidates.map(({ driver }) => driver).join(" or ")} on PATH. Install the driver of your browser, ` +
      "give its path with --driver, or give the URL of a running WebDriver server with --server.",
  );
}
