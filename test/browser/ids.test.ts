import { By, until } from "selenium-webdriver";
import { expect, onTestFinished, test } from "vitest";
import { setUpBrowser } from "./support/browser.ts";
import { servePlayground } from "./support/serve.ts";

const browser = setUpBrowser();
const story = "naming-client-ids--stable";
const ids = () =>
  browser.driver.executeScript<string[]>("return [...document.querySelectorAll('form [id]')].map((e) => e.id)");

const inputs = [
  "order:customer",
  "order:delivery:address:street",
  "order:delivery:address:city",
  "order:lines:0:product",
  "order:lines:1:product",
];
const expected = [...inputs.flatMap((id) => [`${id}--label`, id]), "order:save"];

test("IDs are the same after a reload", async () => {
  await browser.openStory(story);
  expect(await ids()).toEqual(expected);
  await browser.driver.navigate().refresh();
  await browser.driver.wait(until.elementLocated(By.id("order:save")), 30_000);
  expect(await ids()).toEqual(expected);
});

test("IDs are the same after an unrelated component is added", async () => {
  await browser.openStory(story, { args: { promotion: true } });
  expect(await ids()).toEqual(["order:promotion:voucher--label", "order:promotion:voucher", ...expected]);
});

test("IDs are the same in a development build", async () => {
  const development = await servePlayground("development");
  onTestFinished(development.close);
  await browser.openStory(story, { baseUrl: development.url });
  expect(await ids()).toEqual(expected);
});
