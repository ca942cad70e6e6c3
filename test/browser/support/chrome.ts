import { spawnSync } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";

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

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function locate(env: NodeJS.ProcessEnv, setting: string, names: string[]): string | undefined {
  const chosen = env[setting];
  if (chosen && !isProgram(chosen)) throw new Error(`${setting} is "${chosen}", which is not a program.`);
  const folders = (env.PATH ?? "").split(delimiter).filter(Boolean);
  const suffix = process.platform === "win32" ? ".exe" : "";
  return chosen || names.flatMap((name) => folders.map((folder) => join(folder, name + suffix))).find(isProgram);
}

const installers: Installers = {
  download({ browser }) {
    const { binaryPaths } = createRequire(import.meta.url)("selenium-webdriver/common/seleniumManager.js");
    const known = browser ? ["--browser-path", browser] : [];
    const paths = binaryPaths(["--browser", "chrome", "--output", "json", "--avoid-stats", ...known]);
    return { browser: paths.browserPath, driver: paths.driverPath };
  },
  installPackages() {
    if (process.getuid?.() !== 0) return;
    const options = { stdio: "inherit", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } } as const;
    spawnSync("apt-get", ["update", "-qq"], options);
    spawnSync("apt-get", ["install", "-qq", "--no-install-recommends", "chromium", "chromium-driver"], options);
  },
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
