import { type Segment, seleniumScope } from "facetry/testing";
import { By, until, type WebElement } from "selenium-webdriver";
import { afterAll, afterEach, beforeAll, expect, inject, onTestFinished } from "vitest";
import type { BrowserName } from "./names.ts";
import { startChrome } from "./sessions/chrome.ts";
import { startFirefox } from "./sessions/firefox.ts";
import type { ColorScheme, Session, Size } from "./sessions/session.ts";
import { startWebKit } from "./sessions/webkit.ts";

interface OpenOptions {
  args?: Record<string, unknown>;
  separator?: string;
  locale?: string;
  /** The page's query string, which is the story's own: "?id=2". */
  query?: string;
  /** Another build of the playground, from `servePlayground`. */
  baseUrl?: string;
}

/** The browser that the tests run in. */
export const browserName: BrowserName = inject("browserName") ?? "chrome";

function start(colorScheme: ColorScheme = "light"): Promise<Session> {
  if (browserName === "firefox") return startFirefox(inject("firefox"));
  if (browserName === "webkit") return startWebKit(inject("webkit"), colorScheme);
  return startChrome(inject("chrome"));
}

function storyHash(id: string, { args = {}, separator, locale }: OpenOptions): string {
  const params = new URLSearchParams({ ...(separator && { separator }), ...(locale && { locale }) });
  for (const [name, value] of Object.entries(args)) {
    params.set(`args.${name}`, typeof value === "string" ? value : JSON.stringify(value));
  }
  return `#/${id}${params.size > 0 ? `?${params}` : ""}`;
}

/**
 * Gives a test file one browser, started before its tests and quit after them.
 * A test fails if it leaves console errors that it has not read with `consoleErrors()`.
 */
export function setUpBrowser() {
  let session: Session;
  let colorScheme: ColorScheme = "light";
  let separator: string | undefined;

  async function open(page: string, id: string, options: OpenOptions) {
    const { driver } = session;
    separator = options.separator;
    // Going from one hash to another would keep the page, and its state.
    await driver.get("about:blank");
    await driver.get(
      (options.baseUrl ?? inject("playgroundUrl")) + page + (options.query ?? "") + storyHash(id, options),
    );
    await driver.wait(until.elementLocated(By.css("main")), 30_000, undefined, 20);
  }

  async function changeColorScheme(scheme: ColorScheme) {
    if (scheme === colorScheme) return;
    colorScheme = scheme;
    if (session.setColorScheme) return session.setColorScheme(scheme);
    expect.soft(await session.consoleErrors()).toEqual([]);
    await session.quit();
    session = await start(scheme);
  }

  const browser = {
    get driver() {
      return session.driver;
    },
    /** The page object of a form, container or row, with the separator that the page was opened with. */
    in: (...segments: Segment[]) => seleniumScope(session.driver, { separator }).in(...segments),
    /** Opens a story alone, on a fresh page. */
    async openStory(id: string, options: OpenOptions = {}) {
      await open("story.html", id, options);
      const [problem] = await session.driver.findElements(By.css(".pg-problem"));
      if (problem) throw new Error(await problem.getText());
    },
    /** Opens the playground on a fresh page, at a story or at its first page. */
    openPlayground: (id = "", options: OpenOptions = {}) => open("", id, options),
    /** All stories, each with the path of its file. Needs an open page. */
    stories: () => session.driver.executeScript<{ id: string; file: string }[]>("return playground.stories"),
    /** The actions that the open story has logged, oldest first, with their arguments as plain data. */
    actions: () =>
      session.driver.executeScript<{ name: string; args: unknown[] }[]>(
        "return playground.actions().map(({ name, args }) => ({ name, args }))",
      ),
    /** The console's errors since the last call. */
    consoleErrors: () => session.consoleErrors(),
    /** The HTTP status of the open page. */
    pageStatus: () =>
      session.pageStatus?.() ??
      session.driver.executeScript<number>("return performance.getEntriesByType('navigation')[0].responseStatus"),
    /**
     * Focuses an input and presses keys, as a user does. In Firefox, an element's `sendKeys` presses none in a date or
     * time input: it sets the value. The focus goes to the input's first part, such as the month.
     */
    async pressKeysIn(element: WebElement, ...keys: string[]) {
      await session.driver.executeScript("arguments[0].blur(); arguments[0].focus()", await element);
      await session.driver
        .actions()
        .sendKeys(...keys)
        .perform();
    },
    /** Gives pages this size until the test ends. */
    async setViewport(size: Size) {
      onTestFinished(() => session.setViewport());
      await session.setViewport(size);
    },
    /** Sets `prefers-color-scheme` until the test ends. Call it before a page is opened: it may restart the browser. */
    async setColorScheme(scheme: ColorScheme) {
      onTestFinished(() => changeColorScheme("light"));
      await changeColorScheme(scheme);
    },
    /** Whether pages that are loaded from now on run their scripts, until the test ends. */
    async setJavaScript(isOn: boolean) {
      onTestFinished(() => session.setJavaScript(true));
      await session.setJavaScript(isOn);
    },
    /** Runs a script in each new page before the page's own, until the test ends. */
    async addInitScript(source: string) {
      onTestFinished(await session.addInitScript(source));
    },
    /** Makes the next page come from its server, even after Back. */
    clearCache: async () => session.clearCache?.(),
  };

  beforeAll(async () => {
    session = await start();
  });
  afterEach(async () => expect(await browser.consoleErrors()).toEqual([]));
  afterAll(() => session?.quit());
  return browser;
}
