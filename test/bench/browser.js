import { fileURLToPath } from "node:url";
import { error as errors } from "selenium-webdriver";
import { Driver, Options, ServiceBuilder } from "selenium-webdriver/chrome.js";
import { runnerImport } from "vite";

/** A page was still working when its time ran out. */
export class OutOfTime extends Error {}

const flags = [
  "--headless",
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-dev-shm-usage",
  "--disable-sync",
  // Chrome refuses to start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
];

const callInPage = `
  const [method, args, done] = arguments;
  // In a task of its own, so that the driver's frames are in no profile and its timeout holds.
  setTimeout(async () => {
    try {
      if (!window.bench) throw new Error("The page did not start");
      done({ value: await bench[method](...args) });
    } catch (error) {
      done({ problem: String(error?.message ?? error) });
    }
  });`;

function pageOf(driver, deadline) {
  const devTools = (command, params = {}) => driver.sendAndGetDevToolsCommand(command, params);
  return {
    devTools,
    /** Calls a method of the page's workload. */
    async call(method, ...args) {
      const left = Math.ceil(deadline - performance.now());
      if (left <= 0) throw new OutOfTime();
      await driver.manage().setTimeouts({ script: left });
      const { value, problem } = await driver.executeAsyncScript(callInPage, method, args).catch((error) => {
        throw error instanceof errors.ScriptTimeoutError || error instanceof errors.TimeoutError
          ? new OutOfTime()
          : error;
      });
      if (problem) throw new Error(problem);
      return value;
    },
    /** The bytes of JavaScript heap in use after garbage collection. */
    async heap() {
      // The second pass frees what only the DOM nodes collected in the first were holding.
      await devTools("HeapProfiler.collectGarbage");
      await devTools("HeapProfiler.collectGarbage");
      return (await devTools("Runtime.getHeapUsage")).usedSize;
    },
  };
}

/** A headless Chrome that gives each piece of work a fresh tab. It starts on first use. */
export async function createBrowser(extraFlags = []) {
  const { module } = await runnerImport(fileURLToPath(new URL("../browser/support/chrome.ts", import.meta.url)));
  const chrome = module.findChrome();
  let driver;

  function started() {
    const options = new Options().setChromeBinaryPath(chrome.browser).addArguments(...flags, ...extraFlags);
    return (driver ??= Driver.createSession(
      options,
      new ServiceBuilder(chrome.driver).setHostname("127.0.0.1").build(),
    ));
  }

  async function close() {
    const last = driver;
    driver = undefined;
    await last?.quit();
  }

  return {
    close,
    version: async () => (await started().getCapabilities()).getBrowserVersion(),
    /** Runs `work` on a page; its calls throw `OutOfTime` once `seconds` have passed. */
    async withPage(url, seconds, work) {
      const home = await started().getWindowHandle();
      try {
        await driver.switchTo().newWindow("tab");
        await driver.get(url);
        const result = await work(pageOf(driver, performance.now() + seconds * 1000));
        await driver.close();
        await driver.switchTo().window(home);
        return result;
      } catch (error) {
        // The page may still be busy, and would slow down the next kit.
        await close();
        throw error;
      }
    },
  };
}
