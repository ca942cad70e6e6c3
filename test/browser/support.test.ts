// The support code itself: the other files trust it to see errors, and to set the page's size and colour scheme.
import { createServer } from "node:http";
import { afterAll, beforeAll, expect, test } from "vitest";
import { setUpBrowser } from "./support/browser.ts";

const browser = setUpBrowser();
const script = (code) => browser.driver.executeScript(code);

const server = createServer((request, response) => {
  const body = new URL(request.url, "http://127.0.0.1").searchParams.get("body");
  response.writeHead(body === null ? 404 : 200, { "content-type": "text/html; charset=utf-8" });
  response.end(`<!doctype html><link rel="icon" href="data:,">${body}`);
});
beforeAll(() => new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve())));
afterAll(() => void server.close().closeAllConnections());

const open = (body) =>
  browser.driver.get(`http://127.0.0.1:${server.address().port}/?${new URLSearchParams({ body })}`);

test.each([
  ["console.error", "<script>console.error('Warning: %s', 'first\\nquokka')</script>", "quokka"],
  ["an uncaught error", "<script>throw new Error('quokka')</script>", "quokka"],
  ["an unhandled rejection", "<script>Promise.reject(new Error('quokka'))</script>", "quokka"],
  ["a missing file", "<script src='/quokka.js'></script>", "status of 404"],
])("%s is seen, even after its page has been left", async (_, body, text) => {
  await open(body);
  // A rejection is reported in a task of its own.
  await script("return new Promise((resolve) => setTimeout(resolve))");
  await open("Another page");
  expect(await browser.consoleErrors()).toContainEqual(expect.stringContaining(text));
  expect(await browser.consoleErrors()).toEqual([]);
});

test("an error is seen as soon as the click that caused it has returned", async () => {
  await open(`<button onclick="console.error('quokka')">Fail</button>`);
  await browser.driver.findElement({ css: "button" }).click();
  expect(await browser.consoleErrors()).toEqual([expect.stringContaining("quokka")]);
});

test("logs and warnings are no errors", async () => {
  await open("<script>console.log('ERROR'); console.info('a'); console.warn('ERROR')</script>");
  expect(await browser.consoleErrors()).toEqual([]);
});

// Light comes last, which shows that a test does not leave its scheme behind.
test.each(["dark", "light"])("pages can prefer %s", async (scheme) => {
  await browser.setColorScheme(scheme);
  await open("");
  expect(await script(`return matchMedia("(prefers-color-scheme: ${scheme})").matches`)).toBe(true);
});

test("an init script runs before the page's own", async () => {
  await browser.addInitScript("window.order = ['init']");
  await open("<script>order.push('page')</script>");
  expect(await script("return window.order")).toEqual(["init", "page"]);
});

test.each([false, true])("JavaScript can be set to %s", async (isOn) => {
  await browser.setJavaScript(isOn);
  await open("<script>document.title = 'Ran'</script>");
  expect(await script("return document.title")).toBe(isOn ? "Ran" : "");
});

test("pages can be narrow", async () => {
  await browser.setViewport({ width: 360, height: 740 });
  await open("");
  expect(await script("return innerWidth")).toBe(360);
});
