// What a real pointer and Enter do to a form.
import { By, Key } from "selenium-webdriver";
import { describe, expect, test } from "vitest";
import { setUpBrowser } from "./support/browser.ts";

const browser = setUpBrowser();
const byId = (id: string) => browser.driver.findElement(By.id(id));
const script = (code: string) => browser.driver.executeScript(code);
const texts = () => script("return [...document.querySelectorAll('form input')].map((input) => input.value)");
const actions = async () => (await browser.actions()).map(({ name }) => name);

describe("a double click", () => {
  test.each([
    ["RemoveRow removes one row", By.id("f:lines:0:remove"), ["B", "C"]],
    ["a button that calls row.remove() removes one row", By.css(".own"), ["B", "C"]],
    ["MoveRow does not move the next row back", By.id("f:lines:0:down"), ["B", "A", "C"]],
  ])("on %s", async (_, locator, expected) => {
    await browser.openStory("fixtures-pointer--rows");
    await browser.driver
      .actions()
      .doubleClick(await browser.driver.findElement(locator))
      .perform();
    expect(await texts()).toEqual(expected);
  });

  test("is not two clicks with a pause", async () => {
    await browser.openStory("fixtures-pointer--rows");
    await browser.driver
      .actions()
      .click(await byId("f:lines:0:remove"))
      .pause(700)
      .click()
      .perform();
    expect(await texts()).toEqual(["C"]);
  });
});

test.each(["f:count", "registered"])("the wheel over the focused number input %s scrolls the page", async (id) => {
  await browser.openStory("fixtures-pointer--wheel");
  const top = async () => script(`return document.getElementById("${id}").getBoundingClientRect().top`);
  const before = await top();
  await byId(id).click();
  // WebKit's driver turns the wheel only by the difference from its last turn, until its actions are cleared.
  await browser.driver.actions().clear();
  await browser.driver
    .actions()
    .scroll(0, 0, 0, 100, await byId(id))
    .perform();
  await expect.poll(top).toBeLessThan(before);
  expect([await texts(), await script("return document.activeElement.id")]).toEqual([["100", "100"], id]);
});

test("a message that appears on blur waits until the button under the pointer is released", async () => {
  await browser.openStory("fixtures-pointer--blur");
  await byId("f:name").click();
  await browser.driver
    .actions()
    .move({ origin: await byId("f:other") })
    .press()
    .pause(200)
    .release()
    .perform();
  expect(await actions()).toEqual(["other"]);
  expect(await browser.in("f").allMessages()).toEqual({ "f:name": "Name is required" });
});

test("commands before their form run it, and Enter does not press the first of them", async () => {
  await browser.openStory("fixtures-pointer--toolbar");
  await byId("save").click();
  await expect.poll(() => browser.in("f").allMessages()).toEqual({ "f:name": "Name is required" });
  await byId("f:name").sendKeys("Ann", Key.ENTER);
  await expect.poll(actions).toEqual(["saved"]);
  await byId("delete").click();
  expect(await actions()).toEqual(["saved", "other"]);
});
