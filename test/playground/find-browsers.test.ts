// @vitest-environment node
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { findFirefox } from "../browser/support/firefox.ts";
import { chosenBrowser } from "../browser/support/names.ts";
import { startSession } from "../browser/support/sessions/session.ts";
import { findWebKit } from "../browser/support/webkit.ts";

let folder;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), "facetry-browsers-"))));
afterEach(() => rmSync(folder, { recursive: true }));

function program(name, place = folder) {
  const path = join(place, name + (process.platform === "win32" ? ".exe" : ""));
  mkdirSync(place, { recursive: true });
  writeFileSync(path, "", { mode: 0o755 });
  return path;
}

test("FACETRY_BROWSER picks the browser, and a wrong name is answered with the right ones", () => {
  expect([chosenBrowser({}), chosenBrowser({ FACETRY_BROWSER: "webkit" })]).toEqual(["chrome", "webkit"]);
  expect(() => chosenBrowser({ FACETRY_BROWSER: "safari" })).toThrow(/"safari".*chrome, firefox, webkit/);
});

describe("Firefox", () => {
  const offline = () => ({ installBrowser: vi.fn(), installDriver: vi.fn(), driverFolder: join(folder, "cache") });

  test("is taken from PATH or a setting, and nothing is installed", () => {
    const [browser, driver, own] = [program("firefox"), program("geckodriver"), program("own")];
    const installers = offline();
    expect(findFirefox({ PATH: folder }, installers)).toEqual({ browser, driver });
    expect(findFirefox({ PATH: folder, FIREFOX_BIN: own }, installers)).toEqual({ browser: own, driver });
    expect(findFirefox({ PATH: folder, GECKODRIVER_BIN: own }, installers)).toEqual({ browser, driver: own });
    expect([installers.installBrowser.mock.calls, installers.installDriver.mock.calls]).toEqual([[], []]);
  });

  test("is installed with its driver, once", () => {
    const installers = offline();
    installers.installBrowser.mockImplementation(() => program("firefox-esr"));
    installers.installDriver.mockImplementation((place) => program("geckodriver", join(place, "bin")));
    const found = [findFirefox({ PATH: folder }, installers), findFirefox({ PATH: folder }, installers)];
    const [browser, driver] = [installers.installBrowser, installers.installDriver].map(({ mock }) => mock.results);
    expect([browser.length, driver.length]).toEqual([1, 1]);
    expect(found).toEqual(Array(2).fill({ browser: browser[0].value, driver: driver[0].value }));
  });

  test("that cannot be had is an error which says what to install", () => {
    expect(() => findFirefox({ PATH: folder }, offline())).toThrow(/^Install Firefox.*FIREFOX_BIN/);
    program("firefox");
    expect(() => findFirefox({ PATH: folder }, offline())).toThrow(/^Install geckodriver.*GECKODRIVER_BIN/);
  });
});

describe("WebKit", () => {
  const install = () => ({ driver: program("WebKitWebDriver"), xvfb: program("Xvfb") });

  test("is taken from PATH or a setting, and nothing is installed", () => {
    const [installed, own, installPackages] = [install(), program("own"), vi.fn()];
    expect(findWebKit({ PATH: folder }, installPackages)).toEqual(installed);
    expect(findWebKit({ PATH: folder, WEBKITDRIVER_BIN: own }, installPackages).driver).toBe(own);
    expect(installPackages).not.toHaveBeenCalled();
  });

  test("is installed, or else an error says what to install", () => {
    expect(() => findWebKit({ PATH: folder }, vi.fn())).toThrow(/apt-get install webkit2gtk-driver xvfb/);
    expect(findWebKit({ PATH: folder }, install)).toEqual(install());
  });
});

describe("a session stops its programs in reverse order", () => {
  test("even if its browser cannot quit", async () => {
    const stopped = [];
    const session = await startSession(async (onQuit) => {
      onQuit(() => stopped.push("screen"));
      onQuit(() => stopped.push("driver"));
      onQuit(() => Promise.reject(new Error("Crashed")));
      return {};
    });
    await expect(session.quit()).rejects.toThrow("Crashed");
    expect(stopped).toEqual(["driver", "screen"]);
  });

  test("if its start fails", async () => {
    const stopped = [];
    const started = startSession(async (onQuit) => {
      onQuit(() => stopped.push("screen"));
      onQuit(() => stopped.push("driver"));
      throw new Error("No session");
    });
    await expect(started).rejects.toThrow("No session");
    expect(stopped).toEqual(["driver", "screen"]);
  });
});
