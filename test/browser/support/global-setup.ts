import type { TestProject } from "vitest/node";
import { type Chrome, findChrome } from "./chrome.ts";
import { servePlayground } from "./serve.ts";

declare module "vitest" {
  interface ProvidedContext {
    chrome: Chrome;
    playgroundUrl: string;
  }
}

export default async function setup(project: TestProject) {
  project.provide("chrome", findChrome());
  const { url, close } = await servePlayground();
  project.provide("playgroundUrl", url);
  return close;
}
