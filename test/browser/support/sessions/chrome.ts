import { logging } from "selenium-webdriver";
import { Driver, Options, ServiceBuilder } from "selenium-webdriver/chrome.js";
import type { Chrome } from "../chrome.ts";
import { type Session, windowSize } from "./session.ts";

export async function startChrome(chrome: Chrome): Promise<Session> {
  const options = new Options();
  options.setChromeBinaryPath(chrome.browser);
  options.setLoggingPrefs({ browser: "SEVERE" });
  options.addArguments(
    "--headless",
    `--window-size=${windowSize.width},${windowSize.height}`,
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
  return {
    driver,
    consoleErrors: async () => (await driver.manage().logs().get(logging.Type.BROWSER)).map((entry) => entry.message),
    setViewport: (size) =>
      size
        ? driver.sendDevToolsCommand("Emulation.setDeviceMetricsOverride", {
            ...size,
            deviceScaleFactor: 1,
            mobile: false,
          })
        : driver.sendDevToolsCommand("Emulation.clearDeviceMetricsOverride", {}),
    setColorScheme: (value) =>
      driver.sendDevToolsCommand("Emulation.setEmulatedMedia", { features: [{ name: "prefers-color-scheme", value }] }),
    setJavaScript: (isOn) => driver.sendDevToolsCommand("Emulation.setScriptExecutionDisabled", { value: !isOn }),
    async addInitScript(source) {
      const { identifier } = await driver.sendAndGetDevToolsCommand("Page.addScriptToEvaluateOnNewDocument", {
        source,
      });
      return () => driver.sendDevToolsCommand("Page.removeScriptToEvaluateOnNewDocument", { identifier });
    },
    clearCache: () => driver.sendDevToolsCommand("Network.clearBrowserCache", {}),
    quit: () => driver.quit(),
  };
}
