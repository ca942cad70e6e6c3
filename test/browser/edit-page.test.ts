import { expect, test } from "vitest";
import { setUpBrowser } from "./support/browser.ts";

const browser = setUpBrowser();
const open = (query: string) => browser.openStory("recipes-edit-page--from-the-url", { query, args: { delay: 20 } });
const logged = async (action: string) =>
  (await browser.actions()).filter(({ name }) => name === action).map(({ args }) => args[0]);
const title = () => browser.in("edit").value("title");

test("the entity is loaded once, and saved with two new items", async () => {
  await open("?id=1");
  const form = browser.in("edit");
  await form.press("add");
  await form.type(["items", 1, "text"], "Map");
  await form.press("add");
  await form.press("save");
  expect(await form.message(["items", 2, "text"])).toBe("Item 3 is required");
  await form.type(["items", 2, "text"], "Flask");
  await form.press("save");

  const items = [{ text: "Boots" }, { text: "Map" }, { text: "Flask" }];
  expect(await logged("saved")).toEqual([{ id: "1", title: "Weekend hike", items }]);
  expect(await logged("loaded")).toEqual(["1"]);
});

test("another id loads again, and so do back and forward", async () => {
  await open("?id=1");
  await browser.in("edit").type("title", "Long hike");
  await browser.in("edit").press("save");
  await browser.in().press("open2");
  await expect.poll(title).toBe("Conference");
  expect(new URL(await browser.driver.getCurrentUrl()).search).toBe("?id=2");

  await browser.driver.navigate().back();
  await expect.poll(title).toBe("Long hike");
  await browser.driver.navigate().forward();
  await expect.poll(title).toBe("Conference");
  expect(await logged("loaded")).toEqual(["1", "2", "1", "2"]);
});

test("another script's pushState is followed", async () => {
  await open("?id=1");
  expect(await title()).toBe("Weekend hike");
  await browser.driver.executeScript("history.pushState(null, '', '?id=2' + location.hash)");
  await expect.poll(title).toBe("Conference");
});

test.each([
  ["?id=9", "There is no list 9"],
  ["?id=%3Cb%3E", "There is no list <b>"],
  ["", "Choose a list to edit"],
  ["?id=1&id=2", "Id is given more than once"],
  ["?id=%E0%A4", "Id is not valid"],
])("%j gives a message and no form", async (query, message) => {
  await open(query);
  expect([await browser.in().text("problem"), await browser.in().has("edit")]).toEqual([message, false]);
});
