import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { installDebianPackages, locate } from "./programs.ts";

export interface Firefox {
  browser: string;
  driver: string;
}

const installers = {
  installBrowser: () => installDebianPackages("firefox-esr"),
  // Debian has no geckodriver. Without micromamba this does nothing.
  installDriver(folder: string): void {
    spawnSync("micromamba", ["create", "-q", "-y", "-p", folder, "-c", "conda-forge", "geckodriver"], {
      stdio: "inherit",
    });
  },
  driverFolder: fileURLToPath(new URL("../../../.cache/geckodriver", import.meta.url)),
};

/** Finds Firefox and geckodriver by a setting or on PATH, else in Debian's packages and on conda-forge. */
export function findFirefox(env = process.env, { installBrowser, installDriver, driverFolder } = installers): Firefox {
  // On Debian, `firefox` is a shell script, which geckodriver refuses.
  const findBrowser = () => locate(env, "FIREFOX_BIN", ["firefox-esr", "firefox"]);
  const findDriver = () => locate(env, "GECKODRIVER_BIN", ["geckodriver"], [join(driverFolder, "bin")]);

  if (!findBrowser()) installBrowser();
  const browser = findBrowser();
  if (!browser) throw new Error("Install Firefox (on Debian: apt-get install firefox-esr), or set FIREFOX_BIN.");

  if (!findDriver()) installDriver(driverFolder);
  const driver = findDriver();
  if (!driver) {
    throw new Error(
      "Install geckodriver, or micromamba, with which the tests get it from conda-forge, or set GECKODRIVER_BIN.",
    );
  }
  return { browser, driver };
}
