import { execFile } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { transformSync } from "@babel/core";
import { seleniumIdManifest } from "facetry/testing";
import { By, until } from "selenium-webdriver";
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from "vitest";
import { setUpBrowser } from "../browser/support/browser.ts";
import { createApp, locked, lowest, pack, run, runTool, serveApp } from "./support/app.ts";
import { entries, examplesIn, manifest, read } from "./support/project.ts";

const peers = ["react", "react-dom", "react-hook-form", "zod"];
const example = examplesIn("README.md").find(({ language }) => language === "tsx").code;
const browser = setUpBrowser();

let folder: string;
let tarball: string;
let app: string;
beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), "facetry-package-"));
  tarball = pack(folder);
  app = createApp(join(folder, "app"), {
    facetry: `file:${tarball}`,
    ...locked(...peers, "vite", "@types/react", "@types/react-dom"),
  });
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const installed = (path = "") => join(app, "node_modules/facetry", path);

describe("the tarball", () => {
  test("holds the build, the licence and the README, and nothing else", () => {
    expect(readdirSync(installed()).sort()).toEqual(["LICENSE", "README.md", "dist", "package.json"]);
    const files = [...entries.map(({ file }) => file), manifest.exports["./styles.css"]];
    expect(files.filter((file) => !existsSync(installed(file)))).toEqual([]);
  });

  test("passes publint", () => {
    expect(runTool(folder, "publint", "run", tarball, "--strict")).toContain("All good");
  });

  test("has types that resolve for ES modules and for bundlers", () => {
    const paths = entries.map(({ name }) => name.replace(manifest.name, "."));
    const args = ["--profile", "esm-only", "--no-definitely-typed", "--format", "ascii", "--entrypoints", ...paths];
    expect(runTool(folder, "attw", tarball, ...args)).toContain('"facetry/locales/de"');
  });

  test('marks the entries that hold components with "use client", and no others', () => {
    const marked = entries.filter(({ file }) => readFileSync(installed(file), "utf8").startsWith('"use client";'));
    expect(marked.map(({ name }) => name)).toEqual(["facetry", "facetry/inspector", "facetry/virtual"]);
  });

  test("loads in plain Node without the optional peer, but for the entry that needs it", () => {
    const script = `for (const name of process.argv.slice(1)) await import(name).catch(() => console.log(name));`;
    const names = entries.map(({ name }) => name);
    expect(run(app, process.execPath, "--input-type=module", "--eval", script, ...names)).toBe("facetry/virtual\n");
  });

  test("validates values where only React's server parts can be imported", () => {
    const script = `import { validateValues } from "facetry/server";
      import { z } from "zod";
      console.log(JSON.stringify(await validateValues(z.object({ name: z.string().min(2, "Short") }), { name: "A" })));`;
    const printed = run(app, process.execPath, "--conditions=react-server", "--input-type=module", "--eval", script);
    expect(JSON.parse(printed)).toEqual({ errors: { name: "Short" } });
  });
});

describe("the command and the probe", () => {
  const probe = () => readFileSync(createRequire(join(app, "package.json")).resolve("facetry/probe.cjs"), "utf8");
  let command: string;
  beforeAll(() => {
    const [, install] = /^npm (install --global .*) \S+\.tgz$/m.exec(read("docs/selenium.md"));
    run(folder, "npm", ...install.split(" "), tarball, "--prefix", join(folder, "global"), "--offline");
    command = join(folder, "global/bin/facetry");
  });

  test("the manual's way to install brings no other package, and the command needs none", () => {
    const modules = join(folder, "global/lib/node_modules");
    expect([readdirSync(modules), existsSync(join(modules, "facetry/node_modules"))]).toEqual([["facetry"], false]);
    expect(run(folder, command, "--version")).toBe(`${manifest.version}\n`);
    expect(run(folder, command, "probe")).toBe(probe());
  });

  test("both give the manifest that seleniumIdManifest gives", async () => {
    const { url, close } = await serveApp(app, example);
    onTestFinished(close);
    const { driver } = browser;
    await driver.get(url);
    await driver.wait(until.elementLocated(By.id("order")), 30_000);
    const expected = await seleniumIdManifest(driver);
    expect(expected).toContainEqual({ id: "order:lines:{row}:product", kind: "input", path: "lines.{row}.product" });
    expect(await driver.executeScript(probe())).toEqual(expected);

    const chrome = inject("chrome");
    const env = { ...process.env, CHROME_BIN: chrome.browser, CHROMEDRIVER_BIN: chrome.driver };
    // Not `run`, which would block the server in this process.
    const { stdout } = await promisify(execFile)(command, ["ids", url], { env });
    expect(JSON.parse(stdout)).toEqual(expected);
  });

  test("the probe throws on a page without client IDs", async () => {
    await browser.driver.get("about:blank");
    await expect(browser.driver.executeScript(probe())).rejects.toThrow("the page has no client IDs");
  });
});

describe("the README's example in a new Vite app", () => {
  async function placeOrder(app: string, code: string, reactVersion: string) {
    const { url, close } = await serveApp(app, code);
    onTestFinished(close);
    const { driver } = browser;
    const element = (id: string) => driver.findElement(By.id(id));
    const isInvalid = async (id: string) => (await element(id).getAttribute("aria-invalid")) === "true";
    await driver.get(url);
    await driver.wait(until.elementLocated(By.id("order")), 30_000);
    expect(await driver.getTitle()).toContain(reactVersion);

    await element("order:save").click();
    await expect.poll(() => isInvalid("order:customer")).toBe(true);
    expect(await isInvalid("order:lines:0:product")).toBe(true);

    await element("order:customer").sendKeys("Ada");
    await element("order:lines:0:product").sendKeys("Tea");
    await element("order:add").click();
    await element("order:lines:1:product").sendKeys("Tea");
    await element("order:save").click();
    await expect.poll(() => element("order").getText()).toContain("List each product once");

    await element("order:lines:1:product").sendKeys("pot");
    await element("order:save").click();
    const saved = async () => JSON.parse((await driver.findElement(By.css("output")).getText()) || "null");
    await expect.poll(saved).toMatchObject({ customer: "Ada", lines: [{ product: "Tea" }, { product: "Teapot" }] });
  }

  test("shows its messages, and saves once they are mended", () => placeOrder(app, example, locked("react").react));

  test("compiles against the installed declarations, which are checked too", () => {
    writeFileSync(join(app, "App.tsx"), example);
    const usable = entries.filter(({ name }) => name !== "facetry/virtual");
    writeFileSync(join(app, "all.tsx"), usable.map(({ name }, n) => `export * as e${n} from "${name}";`).join("\n"));
    expect(runTool(app, "tsc", "--listFiles")).toContain("facetry/dist/server/index.d.ts");
  });

  test("works when React Compiler has compiled it", async () => {
    const { code } = transformSync(example, {
      filename: "App.tsx",
      configFile: false,
      parserOpts: { plugins: ["jsx", "typescript"] },
      plugins: ["babel-plugin-react-compiler"],
    });
    expect(code).toContain("react/compiler-runtime");
    await placeOrder(app, code, locked("react").react);
  });

  test("works with the lowest version of each peer", async () => {
    const versions = lowest(...peers);
    const old = createApp(join(folder, "lowest"), { facetry: `file:${tarball}`, ...versions, ...locked("vite") });
    // The README says to make this change for zod 3.25.
    await placeOrder(old, example.replace('from "zod"', 'from "zod/v4"'), versions.react);
  });
});
