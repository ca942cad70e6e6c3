// @vitest-environment node
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { findChrome } from "../browser/support/chrome.ts";

let folder;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), "facetry-chrome-"))));
afterEach(() => rmSync(folder, { recursive: true }));

function program(name) {
  const path = join(folder, name + (process.platform === "win32" ? ".exe" : ""));
  writeFileSync(path, "", { mode: 0o755 });
  return path;
}
const install = () => ({ browser: program("chromium"), driver: program("chromedriver") });
const offline = () => ({ download: vi.fn().mockThrow(new Error("Offline")), installPackages: vi.fn() });

test("takes Chrome from PATH, and installs nothing", () => {
  const [installed, installers] = [install(), offline()];
  expect(findChrome({ PATH: folder }, installers)).toEqual(installed);
  expect(installers.download).not.toHaveBeenCalled();
});

test("a setting wins over PATH, and a wrong one is an error", () => {
  install();
  const own = program("own");
  expect(findChrome({ PATH: folder, CHROME_BIN: own }, offline()).browser).toBe(own);
  expect(() => findChrome({ PATH: folder, CHROMEDRIVER_BIN: folder }, offline())).toThrow(/CHROMEDRIVER_BIN is/);
});

test("downloads what is missing, else installs packages", () => {
  const downloaded = { browser: "b", driver: "d" };
  expect(findChrome({ PATH: folder }, { ...offline(), download: () => downloaded })).toEqual(downloaded);
  expect(findChrome({ PATH: folder }, { ...offline(), installPackages: install })).toEqual(install());
});

test("with no way to get Chrome, one line says what to install", () => {
  expect(() => findChrome({ PATH: folder }, offline())).toThrow(/^Install Chrome and ChromeDriver.*$/);
});
