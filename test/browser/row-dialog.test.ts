import { Key } from "selenium-webdriver";
import { beforeEach, expect, test } from "vitest";
import { accessibilityFaults } from "./support/axe.ts";
import { setUpBrowser } from "./support/browser.ts";

const browser = setUpBrowser();
const booking = () => browser.in("booking");
const script = (code) => browser.driver.executeScript(code);
const keys = (key) => browser.driver.actions().sendKeys(key).perform();
const saves = async () => (await browser.actions()).map(({ args }) => args[0]);
const texts = () => script(`return [...document.querySelectorAll("dialog input")].map((input) => input.value)`);
const table = () =>
  script(`return [...document.querySelectorAll("tbody tr")].map((row) =>
    [...row.cells].slice(0, 3).map((cell) => cell.textContent))`);
const closed = () => expect.poll(() => script(`return document.querySelector("dialog")`)).toBe(null);

const garden = { name: "Garden room", nights: 3, guests: [{ name: "Ada" }, { name: "Ben" }] };
const attic = { name: "Attic", nights: 2, guests: [{ name: "Chloe" }] };

async function edit(index) {
  await booking().press(["rooms", index, "edit"]);
  const dialog = booking().in("rooms", index, "dialog");
  await dialog.element("name");
  return dialog;
}

beforeEach(() => browser.openStory("recipes-row-dialog--rooms"));

test("OK updates only its row, and reopening shows the new values", async () => {
  const dialog = await edit(1);
  expect(await booking().focused()).toBe(dialog.id("name"));
  await dialog.type("nights", "5");
  await dialog.press("add");
  await dialog.type(["guests", 1, "name"], "Dev");
  expect((await table())[1]).toEqual(["Attic", "2", "Chloe"]);

  await dialog.press("ok");
  await closed();
  expect((await table())[1]).toEqual(["Attic", "5", "Chloe, Dev"]);
  expect(await booking().focused()).toBe("booking:rooms:1:edit");

  await booking().press("save");
  const rooms = [garden, { name: "Attic", nights: 5, guests: [{ name: "Chloe" }, { name: "Dev" }] }];
  expect(await saves()).toEqual([{ contact: "Ada Okafor", rooms }]);

  await edit(1);
  expect(await texts()).toEqual(["Attic", "5", "Chloe", "Dev"]);
});

test("OK leaves an invalid dialog open, with its messages", async () => {
  const dialog = await edit(1);
  await dialog.type("nights", "two");
  await dialog.press(["guests", 0, "remove"]);
  await dialog.press("ok");

  expect(await dialog.allMessages()).toEqual({
    [dialog.id("nights")]: expect.stringMatching(/^Nights/),
    [dialog.id("guests")]: "A room needs a guest",
  });
  expect(await booking().focused()).toBe(dialog.id("nights"));
  expect((await table())[1]).toEqual(["Attic", "2", "Chloe"]);
  // The test of all stories never opens the dialog.
  expect(await accessibilityFaults(browser.driver)).toEqual([]);
});

test.each([
  ["Cancel", (dialog) => dialog.press("cancel")],
  ["Escape", () => keys(Key.ESCAPE)],
])("%s discards typed text, rejected text, messages and added rows", async (_, dismiss) => {
  const dialog = await edit(0);
  await dialog.type("name", "Cellar");
  await dialog.type("nights", "two");
  await dialog.press("add");
  await dialog.type(["guests", 2, "name"], "Dev");
  await dialog.press("ok");
  expect(Object.keys(await dialog.allMessages())).toEqual([dialog.id("nights")]);

  await dismiss(dialog);
  await closed();
  expect(await booking().focused()).toBe("booking:rooms:0:edit");
  await booking().press("save");
  expect(await saves()).toEqual([{ contact: "Ada Okafor", rooms: [garden, attic] }]);

  await edit(0);
  expect(await texts()).toEqual(["Garden room", "3", "Ada", "Ben"]);
  expect(await dialog.allMessages()).toEqual({});
});

test("Enter presses OK, and does not submit the outer form", async () => {
  const dialog = await edit(0);
  await dialog.type("nights", "4");
  await keys(Key.ENTER);
  await closed();
  await booking().idle();

  expect((await table())[0]).toEqual(["Garden room", "4", "Ada, Ben"]);
  expect(await saves()).toEqual([]);
  expect(await booking().focused()).toBe("booking:rooms:0:edit");
});

test("a fault in the outer form neither blocks OK nor gets a message from it", async () => {
  await booking().type("contact", "");
  const dialog = await edit(0);
  await dialog.type("name", "Cellar");
  await dialog.press("ok");
  await closed();

  expect((await table())[0]).toEqual(["Cellar", "3", "Ada, Ben"]);
  expect(await booking().allMessages()).toEqual({});
});
