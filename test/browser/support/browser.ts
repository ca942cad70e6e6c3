import { type Segment, seleniumScope } from "facetry/testing";
import { By, logging, until, type WebDriver } from "selenium-webdriver";
import { Driver, Options, ServiceBuilder } from "selenium-webdriver/chrome.js";
import { afterAll, afterEach, beforeAll, expect, inject } from "vitest";

interface OpenOptions {
  args?: Record<string, unknown>;
  separator?: string;
  locale?: string;
  /** The page's query string, which is the story's own: "?id=2". */
  query?: string;
  /** Another build of the playground, from `servePlayground`. */
  baseUrl?: string;
}

async function startChrome(): Promise<WebDriver> {
  const chrome = inject("chrome");
  const options = new Options();
  options.setChromeBinaryPath(chrome.browser);
  options.setLoggingPrefs({ browser: "SEVERE" });
  options.addArguments(
    "--headless",
    "--window-size=1440,1000",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-dev-shm-usage",
    "--disable-sync",
    // Back then loads a page afresh, and Chrome restores its controls.
    "--disable-features=BackForwardCache",
  );
  // Chrome refuses to start as root with its sandbox on.
  if (process.getuid?.() === 0) options.addArguments("--no-sandbox");
  const driver = Driver.createSession(options, new ServiceBuilder(chrome.driver).setHostname("127.0.0.1").build());
  await driver.getSession();
  return driver;
}

function storyHash(id: string, { args = {}, separator, locale }: OpenOptions): string {
  const params = new URLSearchParams({ ...(separator && { separator }), ...(locale && { locale }) });
  for (const [name, value] of Object.entries(args)) {
    params.set(`args.${name}`, typeof value === "string" ? value : JSON.stringify(value));
  }
  return `#/${id}${params.size > 0 ? `?${params}` : ""}`;
}

/**
 * Gives a test file one headless Chrome, started before its tests and quit after them.
 * A test fails if it leaves console errors that it has not read with `consoleErrors()`.
 */
export function setUpBrowser() {
  let driver: WebDriver;
  let separator: string | undefined;

  async function open(page: string, id: string, options: OpenOptions) {
    separator = options.separator;
    // Going from one hash to another would keep the page, and its state.
    await driver.get("about:blank");
    await driver.get(
      (options.baseUrl ?? inject("playgroundUrl")) + page + (options.query ?? "") + storyHash(id, options),
    );
    await driver.wait(until.elementLocated(By.css("main")), 30_000, undefined, 20);
  }

  const browser = {
    get driver() {
      return driver;
    },
    /** The page object of a form, container or row, with the separator that the page was opened with. */
    in: (...segments: Segment[]) => seleniumScope(driver, { separator }).in(...segments),
    /** Opens a story alone, on a fresh page. */
    async openStory(id: string, options: OpenOptions = {}) {
      await open("story.html", id, options);
      const [problem] = await driver.findElements(By.css(".pg-problem"));
      if (problem) throw new Error(await problem.getText());
    },
    /** Opens the playground on a fresh page, at a story or at its first page. */
    openPlayground: (id = "", options: OpenOptions = {}) => open("", id, options),
    /** All stories, each with the path of its file. Needs an open page. */
    stories: () => driver.executeScript<{ id: string; file: string }[]>("return playground.stories"),
    /** The actions that the open story has logged, oldest first, with their arguments as plain data. */
    actions: () =>
      driver.executeScript<{ name: string; args: unknown[] }[]>(
        "return playground.actions().map(({ name, args }) => ({ name, args }))",
      ),
    /** The console's errors since the last call. */
    consoleErrors: async () => (await driver.manage().logs().get(logging.Type.BROWSER)).map((entry) => entry.message),
  };

  beforeAll(async () => {
    driver = await startChrome();
  });
  afterEach(async () => expect(await browser.consoleErrors()).toEqual([]));
  afterAll(() => driver?.quit());
  return browser;
}
