import { readFileSync } from "node:fs";
import { By, Key, until } from "selenium-webdriver";
import { afterEach, expect, test } from "vitest";
import { accessibilityFaults } from "./support/axe.ts";
import { setUpBrowser } from "./support/browser.ts";

const browser = setUpBrowser();
const controls = "fixtures-playground--controls";

const find = (css) => browser.driver.wait(until.elementLocated(By.css(css)), 10_000);
const text = (css) => browser.driver.executeScript("return document.querySelector(arguments[0])?.textContent", css);
const button = (name) => browser.driver.findElement(By.xpath(`//button[starts-with(normalize-space(), "${name}")]`));
const control = (name) => browser.driver.findElement(By.xpath(`//*[@id=//label[.="${name}"]/@for]`));
const keys = (...pressed) =>
  browser.driver
    .actions()
    .sendKeys(...pressed)
    .perform();
const args = async () => JSON.parse(await (await find("#args")).getText());

afterEach(() => browser.driver.executeScript("localStorage.clear()"));

test("search finds a story by its explanation, from the keyboard alone", async () => {
  await browser.openPlayground();
  await keys("/", "quokka", Key.ENTER);
  await expect.poll(() => text("h1")).toBe("Controls");
  expect(await browser.driver.findElements(By.css(".pg-tree a"))).toHaveLength(1);
  expect(await text(".pg-prose")).toBe("Has code, bold and <b>markup</b> about a quokka.");

  await keys("/", Key.ARROW_DOWN, Key.ARROW_DOWN);
  expect(await text(":focus")).toBe("Controls");
  await keys("/", "zzz");
  expect(await text(".pg-tree")).toMatch(/^No story matches/);
});

test("controls change the story and keep its state, and the link keeps them", async () => {
  await browser.openPlayground(controls);
  await find("#report").click();
  await control("text").sendKeys(" & #1?");
  await control("count").sendKeys("5");
  await control("on").click();
  await control("size").sendKeys("M");
  await control("extra").sendKeys("not JSON");
  const changed = { text: "Hello & #1?", count: 25, on: true, size: "M", extra: { a: 1 } };
  expect(await args()).toEqual(changed);
  expect(await control("extra").getAttribute("aria-invalid")).toBe("true");
  expect(await text("#report")).toBe("Pressed 1");

  await browser.driver.navigate().refresh();
  expect(await args()).toEqual(changed);
  const alone = await browser.driver.findElement(By.partialLinkText("Open alone")).getAttribute("href");
  await button("Reset").click();
  expect(await args()).toMatchObject({ text: "Hello", on: false });

  await browser.driver.get(alone);
  expect(await args()).toEqual(changed);
});

test("actions are logged, and Restart starts over", async () => {
  await browser.openPlayground(controls);
  await find("#report").click();
  await button("Source").sendKeys(Key.ARROW_RIGHT);
  expect(await find(".pg-actions").getText()).toMatch(/reported[^]*"presses": 0/);

  await button("Restart").click();
  expect([await text("#report"), await browser.actions()]).toEqual(["Pressed 0", []]);
});

test("the inspector's panel shows the components of the story", async () => {
  await browser.openPlayground("fixtures-playground--inspected");
  await button("Inspector").click();
  const shown = 'return document.querySelector(".pg-inspector > *")?.shadowRoot.querySelector("section")?.innerText';
  await expect.poll(() => browser.driver.executeScript(shown)).toContain("nickname");
});

test("the source is shown as written, and can be copied", async () => {
  const source = readFileSync(new URL("fixtures/playground.stories.tsx", import.meta.url), "utf8");
  await browser.openPlayground(controls);
  await expect.poll(() => text(".pg-code")).toBe(source.trimEnd());
  await button("Copy").click();
  // Only Chrome lets a test read the clipboard, so paste it.
  const area = await browser.driver.executeScript(`
    document.body.insertAdjacentHTML("beforeend", "<textarea style='position: fixed; inset: 0; z-index: 99'></textarea>");
    return document.body.lastElementChild;`);
  const paste = Key.chord(process.platform === "darwin" ? Key.COMMAND : Key.CONTROL, "v");
  await expect
    .poll(async () => {
      await area.clear();
      await area.sendKeys(paste);
      return area.getProperty("value");
    })
    .toBe(source);
});

test("the switches reach the story, and last through links and Back", async () => {
  await browser.openPlayground(controls);
  await find('option[value="_"]').click();
  await find('option[value="de-DE"]').click();
  await find('a[rel="next"]').click();
  await find("#whole");
  expect(await browser.driver.getCurrentUrl()).toMatch(/--breakable\?separator=_&locale=de-DE$/);
  await browser.driver.navigate().back();
  await expect.poll(() => text("#globals")).toBe('{"separator":"_","locale":"de-DE"}');
});

test("a story that throws shows its error, and the rest goes on working", async () => {
  await browser.openPlayground("fixtures-playground--breakable", { args: { broken: true } });
  expect(await text(".pg-problem pre")).toBe("Error: Broken <on> purpose");
  await control("broken").click();
  expect(await text("#whole")).toBe("In one piece");
  expect((await browser.consoleErrors()).join()).toContain("purpose");
});

test("an unknown story is said to be unknown", async () => {
  await browser.openPlayground("no--such");
  expect(await text(".pg-problem strong")).toBe('There is no story "no--such"');
  await expect(browser.openStory("no--such")).rejects.toThrow(controls);
});

test("the theme can be switched, and is remembered", async () => {
  const background = () => find("body").getCssValue("background-color");
  await browser.openPlayground(controls);
  const first = await background();
  await find('[aria-label="Switch between light and dark"]').click();
  const second = await background();
  expect(second).not.toBe(first);
  await browser.openStory(controls);
  expect(await background()).toBe(second);
});

test.each(["", controls])("the page #/%s is accessible in both themes", async (id) => {
  await browser.openPlayground(id);
  expect(await accessibilityFaults(browser.driver)).toEqual([]);
  await find('[aria-label="Switch between light and dark"]').click();
  expect(await accessibilityFaults(browser.driver)).toEqual([]);
});

test("at phone width nothing overflows, and the stories are behind a button", async () => {
  const overflow = () =>
    browser.driver.executeScript("const e = document.documentElement; return e.scrollWidth - e.clientWidth");
  await browser.setViewport({ width: 360, height: 740 });
  await browser.openPlayground();
  expect([await overflow(), await find(".pg-sidebar").isDisplayed()]).toEqual([0, false]);
  await find(".pg-menu").click();
  await find(`a[href$="${controls}"]`).click();
  await expect.poll(() => text("h1")).toBe("Controls");
  expect([await overflow(), await find(".pg-sidebar").isDisplayed()]).toEqual([0, false]);
});
