import { createRequire } from "node:module";
import { installDebianPackages, locate } from "./programs.ts";

export interface Chrome {
  browser: string;
  driver: string;
}

/** The ways to get what is not installed yet. Each may throw. */
export interface Installers {
  download(found: Partial<Chrome>): Chrome;
  installPackages(): void;
}

const browserNames = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];

const installers: Installers = {
  download({ browser }) {
    const { binaryPaths } = createRequire(import.meta.url)("selenium-webdriver/common/seleniumManager.js");
    const known = browser ? ["--browser-path", browser] : [];
    const paths = binaryPaths(["--browser", "chrome", "--output", "json", "--avoid-stats", ...known]);
    return { browser: paths.browserPath, driver: paths.driverPath };
  },
  installPackages: () => installDebianPackages("chromium", "chromium-driver"),
};

/** Finds Chrome and its driver by a setting or on PATH, else through Selenium Manager, else in Debian's packages. */
export function findChrome(env = process.env, { download, installPackages } = installers): Chrome {
  const installed = (): Partial<Chrome> => ({
    browser: locate(env, "CHROME_BIN", browserNames),
    driver: locate(env, "CHROMEDRIVER_BIN", ["chromedriver"]),
  });
  const isComplete = (found: Partial<Chrome>): found is Chrome => Boolean(found.browser && found.driver);

  const found = installed();
  if (isComplete(found)) return found;
  try {
    const downloaded = download(found);
    if (isComplete(downloaded)) return downloaded;
  } catch {
    // Selenium Manager needs the open internet; a package mirror may still be in reach.
  }
  installPackages();
  const packaged = installed();
  if (isComplete(packaged)) return packaged;
  throw new Error(
    "Install Chrome and ChromeDriver (on Debian: apt-get install chromium chromium-driver), or set CHROME_BIN and CHROMEDRIVER_BIN.",
  );
}
