import { By, Key } from "selenium-webdriver";
import { expect, test } from "vitest";
import { accessibilityFaults } from "./support/axe.ts";
import { setUpBrowser } from "./support/browser.ts";

const browser = setUpBrowser();

const all = (selector) =>
  browser.driver.executeScript(
    "return [...document.querySelector('[data-facetry-inspector]').shadowRoot.querySelectorAll(arguments[0])]",
    selector,
  );
const texts = (selector) =>
  browser.driver.executeScript(
    `const { shadowRoot } = document.querySelector("[data-facetry-inspector]");
    return [...shadowRoot.querySelectorAll(arguments[0])].map((element) => element.textContent)`,
    selector,
  );
const press = async (name) => (await all("button"))[(await texts("button")).indexOf(name)].click();
const keys = (...sequence) =>
  browser.driver
    .actions()
    .sendKeys(...sequence)
    .perform();
const pointAt = (origin) => browser.driver.actions().move({ origin, duration: 0 });
const byId = (id) => browser.driver.findElement(By.id(id));
const selected = async () => (await texts(".title code"))[0];

async function openPanel() {
  await browser.openStory("fixtures-inspector--floating");
  await press("Inspector");
}

test.each(["light", "dark"])("every view is accessible in the %s theme", async (theme) => {
  await browser.openStory("fixtures-inspector--floating");
  await browser.driver.executeScript("document.documentElement.dataset.theme = arguments[0]", theme);
  const expectNoFaults = async (view) => expect.soft(await accessibilityFaults(browser.driver), view).toEqual([]);
  await expectNoFaults("collapsed");

  await press("Inspector");
  const budget = browser.in("budget");
  await budget.type("title", "Summer");
  await budget.in("shares", "rows", 0).type("percent", "40");
  await budget.in("shares", "rows", 1).type("percent", "7o");
  await budget.press("save");
  await expectNoFaults("tree");
  await press("Timeline");
  await expect.poll(() => texts(".summary strong")).toEqual([expect.stringContaining("Not valid")]);
  await expectNoFaults("timeline");
  await press("budget:shares:rows:1:percent");
  await expectNoFaults("details");
  await press("Search from here");
  await keys("@form:@id(percent)");
  await expectNoFaults("search");
  await keys(" @nope");
  await expectNoFaults("malformed search");
});

test("an inline inspector fills its parent, and is accessible", async () => {
  await browser.openStory("fixtures-inspector--floating", { args: { inline: true } });
  expect((await (await all(".inspector"))[0].getRect()).height).toBe(500);
  expect(await accessibilityFaults(browser.driver)).toEqual([]);
});

test("hovering over a row draws a box around its element", async () => {
  await openPanel();
  const row = (await all(".component code"))[(await texts(".component code")).indexOf("budget:title")];
  await pointAt(row).perform();
  // WebKit's driver gives no rectangle for an element that takes no pointer events.
  const rectOf = (css) =>
    browser.driver.executeScript("return document.querySelector(arguments[0]).getBoundingClientRect().toJSON()", css);
  const box = await rectOf("[data-facetry-highlight]");
  const input = await rectOf("[id='budget:title']");
  expect(box.x + box.width / 2).toBeCloseTo(input.x + input.width / 2, 0);
  expect(box.y + box.height / 2).toBeCloseTo(input.y + input.height / 2, 0);
  expect(box.height - input.height).toBeLessThan(10);

  await pointAt(await byId("budget:title")).perform();
  expect(await browser.driver.findElements(By.css("[data-facetry-highlight]"))).toEqual([]);
});

test.each(["budget:save", "budget:owner"])("picking %s selects it and does not use it", async (id) => {
  await openPanel();
  await press("Pick");
  await pointAt(await byId(id))
    .click()
    .perform();
  expect(await selected()).toBe(id);
  await browser.in("budget").idle();
  expect(await browser.actions()).toEqual([]);

  await browser.in("budget").press("save");
  expect(await browser.actions()).toHaveLength(1);
});

test("the keyboard opens the panel, walks the tree, and closes it again", async () => {
  await browser.openStory("fixtures-inspector--floating");
  await browser.driver.executeScript("arguments[0].focus()", await byId("budget:save"));
  await keys(Key.TAB, Key.ENTER);
  await keys(Key.TAB, Key.TAB, Key.TAB, Key.TAB, Key.ARROW_DOWN, Key.ARROW_DOWN);
  expect(await selected()).toBe("budget:title");
  await keys(Key.ARROW_LEFT, Key.ARROW_LEFT);
  expect(await texts(".component code")).toEqual(["budget"]);

  await browser.driver.actions().keyDown(Key.SHIFT).sendKeys(Key.TAB, Key.TAB).keyUp(Key.SHIFT).perform();
  await keys(Key.ENTER);
  expect(await texts(":focus")).toEqual(["Inspector"]);
});

test.each([
  ["fixtures-inspector--floating", "budget:shares:rows:1:percent"],
  ["fixtures-inspector--awkward-ids", `größe"\\'a`],
])("in %s the copied locators find %s", async (story, id) => {
  await browser.openStory(story);
  if ((await all(".launcher")).length) await press("Inspector");
  await press("Pick");
  await pointAt(await browser.driver.executeScript("return document.getElementById(arguments[0])", id))
    .click()
    .perform();
  await (await all('[aria-label="Copy for Selenium JavaScript"]'))[0].click();
  await expect.poll(() => texts(".locators button")).toContain("Copied");
  const [filter] = await all("input");
  await filter.sendKeys(Key.chord(process.platform === "darwin" ? Key.COMMAND : Key.CONTROL, "v"));
  const copied = await filter.getProperty("value");
  const found = await new Function("driver", "By", `return ${copied}`)(browser.driver, By);
  expect(await found.getDomAttribute("id")).toBe(id);

  const page = { locator: (selector) => browser.driver.findElement(By.css(selector)) };
  const located = await new Function("page", `return ${(await texts(".locators code"))[3]}`)(page);
  expect(await located.getDomAttribute("id")).toBe(id);
});

test("of 5,000 inputs it draws those in view, and finds the one that failed", async () => {
  await browser.openStory("fixtures-inspector--big");
  await expect.poll(() => texts(".component code")).toContain("big:rows:0:a");
  expect((await all('[role="row"]')).length).toBeLessThan(40);

  await browser.in("big", "rows", 2400).type("a", "");
  await browser.in("big").press("save");
  await press("Timeline");
  await expect.poll(() => texts(".list li")).toEqual(["failed big:rows:2400:a A is required "]);
  await press("big:rows:2400:a");
  await expect.poll(() => texts(".component code")).toContain("big:rows:2399:b");
});
