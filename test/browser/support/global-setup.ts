import type { TestProject } from "vitest/node";
import { type Chrome, findChrome } from "./chrome.ts";
import { findFirefox, type Firefox } from "./firefox.ts";
import { type BrowserName, chosenBrowser } from "./names.ts";
import { servePlayground } from "./serve.ts";
import { findWebKit, type WebKit } from "./webkit.ts";

declare module "vitest" {
  interface ProvidedContext {
    /** Other projects leave this out, and get Chrome. */
    browserName?: BrowserName;
    // Only the programs of the chosen browser are provided.
    chrome: Chrome;
    firefox: Firefox;
    webkit: WebKit;
    playgroundUrl: string;
  }
}

const finders = { chrome: findChrome, firefox: findFirefox, webkit: findWebKit };

export default async function setup(project: TestProject) {
  const name = chosenBrowser();
  project.provide("browserName", name);
  project.provide(name, finders[name]());
  const { url, close } = await servePlayground();
  project.provide("playgroundUrl", url);
  return close;
}
