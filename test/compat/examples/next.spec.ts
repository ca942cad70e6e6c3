import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import config from "../../../examples/next/next.config.ts";
import { setUpBrowser } from "../../browser/support/browser.ts";
import { run } from "../../package/support/app.ts";
import { findProgram, folderOf, installAndBuild, serve } from "./support/app.ts";
import { openOrder } from "./support/page.ts";
import { testPosts } from "./support/posts.ts";

const folder = folderOf("next");
beforeAll(() => installAndBuild(folder));
const browser = setUpBrowser();

describe.each([
  ["off", false],
  ["on", true],
])("in production, with JavaScript %s", (_, hasScript) => {
  testPosts(async () => {
    const { url, errors } = await serve(folder, "next", "start", "--hostname", "127.0.0.1");
    onTestFinished(() => expect(errors()).toBe(""));
    return openOrder(browser, url, hasScript);
  });
});

describe("a view with the usual imports of a Next.js app, and an action that is bound to its record", () => {
  // Inside the example, so as to use its node_modules.
  const copy = join(folder, ".cache/next-app");

  beforeAll(() => {
    rmSync(copy, { recursive: true, force: true });
    for (const entry of ["app", "package.json"]) cpSync(join(folder, entry), join(copy, entry), { recursive: true });
    cpSync(join(import.meta.dirname, "next-app"), copy, { recursive: true });
    writeFileSync(join(copy, "next.config.js"), `export default ${JSON.stringify(config)};`);
    return () => rmSync(copy, { recursive: true, force: true });
  });

  function edit(file: string, from: string, to: string) {
    const before = readFileSync(join(copy, file), "utf8");
    expect(before).toContain(from);
    writeFileSync(join(copy, file), before.replace(from, to));
  }

  /** Posts a name that only the server's view can refuse, since no script runs. */
  async function messageFor(url: string, name: string) {
    const page = await openOrder(browser, `${url}orders/7`, false);
    await page.type("customer", name);
    await page.post();
    return (await page.messages()).customer;
  }

  test("works in production, with JavaScript off and on", async () => {
    run(copy, process.execPath, findProgram(copy, "next"), "build");
    const { url, errors } = await serve(copy, "next", "start", "--hostname", "127.0.0.1");
    expect(await messageFor(url, "Al")).toBe("Give 3 letters");
    expect(await messageFor(url, "Ada")).toBe("Ada cannot have order 7");

    const page = await openOrder(browser, `${url}orders/8`, true);
    await page.type("customer", "Grace");
    await page.post();
    await expect.poll(page.messages).toEqual({ customer: "Grace cannot have order 8" });
    expect(errors()).toBe("");
  });

  // Without JavaScript only, since the script of `next dev` has it ask the registry for newer versions.
  test("follows edits in `next dev`, also after one that could not be bundled", async () => {
    const { url, errors } = await serve(copy, "next", "dev", "--hostname", "127.0.0.1");
    expect(await messageFor(url, "Al")).toBe("Give 3 letters");
    edit("rules/customer.ts", "Give 3 letters", "Too short");
    await expect.poll(() => messageFor(url, "Al")).toBe("Too short");
    expect(errors()).toBe("");

    const view = "app/orders/[id]/CustomerForm.tsx";
    const html = async () => (await fetch(`${url}orders/7`)).text();
    edit(view, 'import Link from "next/link";', 'import Link from "next/form";');
    await expect.poll(html).toContain("facetry/next could not bundle");
    edit(view, 'import Link from "next/form";', 'import Link from "next/link";');
    edit(view, 'label="Customer"', 'label="Buyer"');
    await expect.poll(html).toContain("Buyer");
    await expect.poll(() => messageFor(url, "")).toBe("Buyer is required");
  });
});
