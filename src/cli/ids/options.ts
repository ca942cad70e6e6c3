// The arguments of `facetry ids`.
import { parseArguments } from "../arguments.ts";
import { OUT_OPTION, quoted, UsageError } from "../command.ts";
import type { BrowserRequest } from "./browsers.ts";

export const help = `Usage: facetry ids <url>... [options]

Opens each URL in your browser, waits until its IDs have stayed the same for a
second, and writes one ID manifest for all of them. A manifest has only what is
rendered, so give each list a row.

Options:
  -o, --out <file>         Write to a file instead of standard output
  -i, --interactive        Show the browser, and record its page each time you
                           press Enter: for logins, wizards and empty lists
  --wait-for <id>          Wait until each page has this ID or pattern
  --timeout <seconds>      How long to wait for a page (default: 30)

The browser:
  --browser <name>         chrome, firefox or edge (default: the first whose
                           driver is set or on PATH)
  --driver <path>          The driver. Also from CHROMEDRIVER_BIN,
                           GECKODRIVER_BIN or MSEDGEDRIVER_BIN
  --browser-path <path>    The browser, if its driver does not find it. Also
                           from CHROME_BIN, FIREFOX_BIN or EDGE_BIN
  --browser-arg=<arg>      An argument for the browser; may be repeated
  --server <url>           Use a running WebDriver server or Selenium Grid
  --capabilities <json>    More capabilities, as in '{"acceptInsecureCerts":true}'

Nothing is downloaded: the browser and its driver must be installed.
`;

export interface IdsOptions extends BrowserRequest {
  urls: [string, ...string[]];
  out?: string;
  waitFor?: string;
  /** In milliseconds. */
  timeout: number;
  capabilities: Record<string, unknown>;
}

const MAX_TIMEOUT_SECONDS = 3600;

function parseUrl(text: string, protocols: string[]): URL {
  if (URL.canParse(text) && protocols.includes(new URL(text).protocol)) return new URL(text);
  throw new UsageError(`${quoted(text)} is not a URL that starts with http:// or https://.`);
}

function parseTimeout(text: string): number {
  const seconds = Number(text);
  if (seconds > 0 && seconds <= MAX_TIMEOUT_SECONDS) return Math.ceil(seconds * 1000);
  throw new UsageError(`--timeout is ${quoted(text)}. It takes seconds, above 0 and up to ${MAX_TIMEOUT_SECONDS}.`);
}

function parseCapabilities(text: string): Record<string, unknown> {
  try {
    if (text.trimStart().startsWith("{")) return JSON.parse(text);
  } catch {
    // The error below covers this too. It does not quote the text, which may hold an access key.
  }
  throw new UsageError('--capabilities takes a JSON object, such as {"acceptInsecureCerts":true}.');
}

export function parseOptions(args: string[]): IdsOptions {
  const { values, positionals } = parseArguments({
    args,
    allowPositionals: true,
    options: {
      ...OUT_OPTION,
      interactive: { type: "boolean", short: "i", default: false },
      "wait-for": { type: "string" },
      timeout: { type: "string", default: "30" },
      browser: { type: "string" },
      driver: { type: "string" },
      "browser-path": { type: "string" },
      "browser-arg": { type: "string", multiple: true, default: [] },
      server: { type: "string" },
      capabilities: { type: "string", default: "{}" },
    },
  });
  const [first, ...rest] = positionals.map((text) => parseUrl(text, ["http:", "https:", "file:"]).href);
  if (!first) throw new UsageError("ids needs the URL of a running app.");
  if (values.interactive && rest.length > 0) {
    throw new UsageError("--interactive takes one URL. Go to the others in the browser.");
  }
  if (values.server !== undefined && values.driver !== undefined) {
    throw new UsageError("give either --server or --driver, not both.");
  }
  return {
    urls: [first, ...rest],
    out: values.out,
    interactive: values.interactive,
    waitFor: values["wait-for"],
    timeout: parseTimeout(values.timeout),
    browser: values.browser,
    driver: values.driver,
    browserPath: values["browser-path"],
    browserArgs: values["browser-arg"],
    server: values.server === undefined ? undefined : parseUrl(values.server, ["http:", "https:"]),
    capabilities: parseCapabilities(values.capabilities),
  };
}
