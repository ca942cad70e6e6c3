import { fileURLToPath } from "node:url";
import { By, Key, until } from "selenium-webdriver";
import { describe, expect, test } from "vitest";
import { accessibilityFaults } from "./support/axe.ts";
import { setUpBrowser } from "./support/browser.ts";

const browser = setUpBrowser();
const byId = (id: string) => browser.driver.findElement(By.id(id));
const valueOf = (id: string) => byId(id).getProperty("value");
const script = (code: string) => browser.driver.executeScript(code);
const devTools = (command: string, params: object) => browser.driver.sendDevToolsCommand(command, params);
const saved = async () => (await browser.actions()).map(({ args }) => args[0]);
const thisFile = fileURLToPath(import.meta.url);

async function save(form: string) {
  await browser.in(form).press("save");
  return (await saved()).at(-1);
}

describe("content that comes with no event", () => {
  // The browser shows none of these as they are stored.
  const sanitised = { lines: "a\nb", tint: "#FFAA00", count: "many" };
  const filled = { text: "older", area: "older", box: true, one: "b", radio: "c", boxes: ["a", "b"], ...sanitised };
  const tick = (name: string, value: string) =>
    browser.driver.findElement(By.css(`[name="${name}"][value="${value}"]`));
  const fillByScript = () =>
    script(`
      const { elements } = document.forms[0];
      elements["f:text"].value = elements["f:area"].value = "older";
      elements["f:box"].checked = true;
      elements["f:one"].value = "b";
      document.querySelector('[name="f:radio"][value=c]').checked = true;
      document.querySelector('[name="f:boxes"][value=b]').checked = true;`);

  test("what is entered before hydration is kept and submitted", async () => {
    await browser.openStory("fixtures-inputs--before-hydration");
    await browser.driver.wait(until.elementLocated(By.css("[data-live=false]")));
    await byId("f:text").sendKeys(Key.END, "er");
    await byId("f:box").click();
    await byId("f:one").sendKeys("b");
    await tick("f:radio", "c").click();
    await tick("f:boxes", "b").click();
    await byId("f:file").sendKeys(thisFile);
    await byId("f:area").sendKeys(Key.END, "r", Key.ARROW_LEFT);
    await script("hydrate()");
    await browser.driver.wait(until.elementLocated(By.css("[data-live=true] [id='f:area'][data-dirty]")));
    // The caret is where it was.
    await browser.driver.actions().sendKeys("e").perform();
    expect(await valueOf("f:text")).toBe("older");
    expect(await save("f")).toEqual({ ...filled, file: "inputs.test.ts" });
  });

  test("it is submitted", async () => {
    await browser.openStory("fixtures-inputs--live");
    await fillByScript();
    expect(await save("f")).toEqual(filled);
  });

  test("it outlives a blur and a render", async () => {
    await browser.openStory("fixtures-inputs--live");
    await byId("f:text").click();
    await fillByScript();
    await browser.in("f").press("render");
    expect([await valueOf("f:text"), await valueOf("f:area"), await valueOf("f:one")]).toEqual(["older", "older", "b"]);
    expect(await save("f")).toEqual(filled);
  });
});

test("Korean is composed in whole syllables, and only an Enter after that submits", async () => {
  await browser.openStory("inputs-every-kind--text-and-files");
  const compose = (text: string) => devTools("Input.imeSetComposition", { text, selectionStart: 1, selectionEnd: 1 });
  // After a failed submit, each step also validates and redraws.
  await browser.in("talk").press("save");
  await byId("talk:title").click();
  for (const step of ["ㅎ", "하", "한"]) await compose(step);
  await devTools("Input.insertText", { text: "한" });
  for (const step of ["ㄱ", "그", "글"]) await compose(step);
  expect(await valueOf("talk:title")).toBe("한글");

  const enter = { key: "Enter", code: "Enter", windowsVirtualKeyCode: 13 };
  await devTools("Input.dispatchKeyEvent", { type: "keyDown", text: "\r", ...enter });
  await devTools("Input.insertText", { text: "글" });
  await devTools("Input.dispatchKeyEvent", { type: "keyUp", ...enter });
  await browser.in("talk").idle();
  expect([await valueOf("talk:title"), await saved()]).toEqual(["한글", []]);

  await browser.driver.actions().sendKeys(Key.ENTER).perform();
  await expect.poll(saved).toMatchObject([{ title: "한글" }]);
});

describe("native types", () => {
  async function open() {
    await browser.openStory("inputs-every-kind--text-and-files");
    await browser.in("talk").type("title", "Tides");
    return browser.in("talk");
  }

  test("give typed values", async () => {
    await open();
    await byId("talk:seats").sendKeys("40");
    // The same in any order of day and month, and on any clock. WebKit goes to the next part only at a separator.
    await browser.pressKeysIn(byId("talk:day"), "03/03/2026");
    await browser.pressKeysIn(byId("talk:start"), "09:30:A");
    expect(await save("talk")).toMatchObject({ id: 1042, seats: 40, day: "2026-03-03", start: "09:30" });
  });

  test("half filled in get a message and stay, until a reset", async () => {
    const talk = await open();
    await byId("talk:seats").sendKeys("4e");
    await browser.pressKeysIn(byId("talk:day"), "03");
    await browser.pressKeysIn(byId("talk:start"), "09");
    const halves = () =>
      script("return [...document.querySelectorAll('input')].filter((e) => e.validity.badInput).length");
    expect(await save("talk")).toBeUndefined();
    expect(Object.keys(await talk.allMessages())).toEqual(["talk:seats", "talk:day", "talk:start"]);
    expect(await halves()).toBe(3);

    await talk.press("reset");
    expect(await halves()).toBe(0);
    await talk.type("title", "Tides");
    expect(await save("talk")).toMatchObject({ title: "Tides" });
  });

  test("half filled in can be finished or emptied", async () => {
    await open();
    await byId("talk:seats").sendKeys("-");
    await browser.pressKeysIn(byId("talk:day"), "03");
    expect(await save("talk")).toBeUndefined();
    await byId("talk:seats").sendKeys(Key.BACK_SPACE);
    await browser.pressKeysIn(byId("talk:day"), "03/03/2026");
    const values = await save("talk");
    expect([values.seats ?? "none", values.day]).toEqual(["none", "2026-03-03"]);
  });

  test("a file input is emptied by a reset", async () => {
    const talk = await open();
    await byId("talk:slides").sendKeys(thisFile);
    expect(await byId("talk:slides").getDomAttribute("data-dirty")).toBe("");
    await talk.press("reset");
    expect(await valueOf("talk:slides")).toBe("");
  });

  test("a file input has its file again when it returns", async () => {
    await browser.openStory("fixtures-inputs--live");
    await byId("f:file").sendKeys(thisFile);
    await browser.in("f").press("toggle");
    await browser.in("f").press("toggle");
    expect(await valueOf("f:file")).toMatch(/inputs\.test\.ts$/);
    expect(await save("f")).toMatchObject({ file: "inputs.test.ts" });
  });
});

test("choices give objects, ids, enum members, 0 and false", async () => {
  await browser.openStory("inputs-every-kind--choices");
  const lunch = browser.in("lunch");
  await lunch.choose("bread", "Pumpernickel");
  await lunch.choose("sugars", "None");
  await lunch.press("save");
  // The first input that failed is a group, whose radio buttons take the keyboard.
  await browser.driver.actions().sendKeys(Key.ARROW_DOWN).perform();
  await lunch.choose("toasted", "No");
  await lunch.choose("fillingIds", "Egg");
  await lunch.choose("days", "Friday");
  expect(await save("lunch")).toEqual({
    bread: { id: 3, name: "Pumpernickel", flour: "Rye" },
    sugars: 0,
    size: "medium",
    toasted: false,
    fillingIds: [11],
    days: ["Friday"],
  });
});

test("converters read and write German with the browser's own Intl", async () => {
  await browser.openStory("inputs-converters--as-people-type", { locale: "de-DE" });
  const invoice = browser.in("invoice");
  expect([await valueOf("invoice:price"), await valueOf("invoice:due")]).toEqual(["1.234,50\u00a0€", "4.3.2026"]);
  await invoice.type("price", "1.5");
  expect(await save("invoice")).toBeUndefined();
  expect(await byId("invoice:price--message").getText()).toMatch(/^In „Price“ kann ein Punkt oder Komma/);
  await invoice.type("price", "2.000,5");
  await invoice.type("discount", "7,5 %");
  await invoice.type("due", "1. Mai 2027");
  expect(await save("invoice")).toEqual({
    quantity: 12,
    price: 2000.5,
    discount: 0.075,
    balance: "9007199254740993.10",
    due: "2027-05-01",
  });
});

test("another library's select is labelled, validated, focused and submitted", async () => {
  await browser.openStory("inputs-third-party-widgets--base-ui-select");
  expect(await save("order")).toBeUndefined();
  const focused = await browser.driver.switchTo().activeElement();
  expect([await focused.getAriaRole(), await focused.getAccessibleName()]).toEqual(["combobox", "Tea"]);
  expect(await focused.getDomAttribute("aria-describedby")).toBe("order:tea--message");
  await focused.click();
  const option = await browser.driver.wait(until.elementLocated(By.xpath("//*[@role='option'][. = 'Oolong']")));
  await browser.driver.wait(until.elementIsVisible(option));
  await option.click();
  await browser.driver.wait(until.elementIsNotVisible(option));
  expect(await save("order")).toEqual({ tea: "Oolong" });
});

test.each(["light", "dark"])(
  "the stylesheet's messages are readable in %s, and their links move the focus",
  async (value) => {
    await browser.setColorScheme(value);
    await browser.openStory("inputs-messages--summary-and-slow-check");
    const account = browser.in("account");
    await account.press("save");
    expect(await accessibilityFaults(browser.driver)).toEqual([]);
    await browser.driver.findElement(By.linkText("Email is required")).sendKeys(Key.ENTER);
    await browser.driver.actions().sendKeys("a@example.con").perform();
    await account.type("user", "ada");
    await account.type("password", "0123456789");
    await account.press("save");
    expect(
      await script("return [...document.querySelectorAll('form li')].map((li) => li.dataset.severity).sort()"),
    ).toEqual(["info", "warn"]);
    expect(await accessibilityFaults(browser.driver)).toEqual([]);
  },
);
