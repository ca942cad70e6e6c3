// Playwright drives the installed Chromium. It has builds of its own for the other browsers, which are not downloaded.
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { playwrightScope } from "facetry/testing";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from "vitest";
import { testScope } from "../testing/conformance.ts";
import { testWidgets } from "../testing/widget-conformance.ts";
import { findChrome } from "./support/chrome.ts";

let browser: Browser;
let page: Page;
beforeAll(async () => {
  browser = await chromium.launch({ executablePath: findChrome().browser });
  page = await browser.newPage();
});
afterAll(() => browser?.close());

async function open(markup, options?) {
  await page.goto("about:blank");
  await page.setContent(markup);
  return playwrightScope(page, options);
}

testScope(open, (script) => page.evaluate(`(() => { ${script} })()`));

async function openWidget(props, options) {
  const args = new URLSearchParams({ "args.props": JSON.stringify(props) });
  await page.goto("about:blank");
  await page.goto(`${inject("playgroundUrl")}story.html#/fixtures-widgets--one?${args}`);
  await page.waitForSelector("form");
  return playwrightScope(page, options);
}

// One widget for each way of clicking and typing. Selenium and Testing Library drive all of them.
testWidgets(openWidget, ["muiSelectMany", "muiAutocomplete", "radixSelect", "baseComboboxSearch"]);

test("element() gives a locator, which outlasts its element", async () => {
  const locator = await (await open('<p id="f:note">Old</p>')).in("f").element("note");
  await page.setContent('<div><p id="f:note">New</p></div>');
  expect(await locator.textContent()).toBe("New");
});

test("a frame's scope sees only that frame", async () => {
  const outer = await open(`<input id="outer"><iframe srcdoc="<input id='inner'>"></iframe>`);
  const inner = playwrightScope(page.frames()[1]);
  await inner.type("inner", "a");
  expect([await inner.value("inner"), await inner.has("outer"), await outer.has("inner")]).toEqual(["a", false, false]);
});

test("a closed page is an error, not a wait", async () => {
  const other = await browser.newPage();
  await other.close();
  await expect(playwrightScope(other).text("a")).rejects.toThrow("has been closed");
});

describe("on pages from a server", () => {
  async function serve(respond) {
    const server = createServer((request, response) =>
      respond(request, response.setHeader("Content-Type", "text/html")),
    );
    await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
    onTestFinished(async () => {
      await page.goto("about:blank");
      server.close().closeAllConnections();
    });
    return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  }

  test("works under a Content-Security-Policy that forbids all scripts", async () => {
    const url = await serve((_request, response) => {
      response.setHeader("Content-Security-Policy", "default-src 'none'; require-trusted-types-for 'script'");
      response.end(`<script>document.title = "Ran"</script>
        <input id="day" type="date"><select id="size"><option>S<option>M</select>`);
    });
    await page.goto(url);
    const scope = playwrightScope(page);
    await scope.type("day", "2026-03-04");
    await scope.choose("size", "M");
    expect([await page.title(), await scope.value("day"), await scope.chosen("size")]).toEqual([
      "",
      "2026-03-04",
      ["M"],
    ]);
  });

  test("a press that posts the form waits for all of the next page", async () => {
    const url = await serve((request, response) => {
      if (request.method === "GET") return response.end('<form id="f" method="post"><button id="f:save"></form>');
      response.write(`<form id="f">${" ".repeat(2000)}`);
      setTimeout(() => response.end('<p id="f:name--message">Taken</p></form>'), 300);
    });
    await page.goto(url);
    const form = playwrightScope(page).in("f");
    await form.press("save");
    expect(await form.message("name")).toBe("Taken");
  });

  test("a wait goes on through navigations", async () => {
    const url = await serve((request, response) => {
      const step = Number(request.url.slice(1));
      response.end(step < 30 ? `<script>location.replace("/${step + 1}")</script>` : '<p id="last">Arrived</p>');
    });
    await page.goto(`${url}/0`, { waitUntil: "commit" });
    expect(await playwrightScope(page, { timeout: 60_000 }).text("last")).toBe("Arrived");
  });
});
