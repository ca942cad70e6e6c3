import { Key } from "selenium-webdriver";
import { expect, test } from "vitest";
import { setUpBrowser } from "./support/browser.ts";

const browser = setUpBrowser();
const saved = async () => (await browser.actions()).map(({ args }) => args[0]);
const booking = {
  guest: { name: "Ann", email: "ann@example.com" },
  arrival: "2026-03-04",
  nights: 3,
  card: "4242424242424242",
  agreed: true,
};

test.each([":", "_"])("Next validates one step, and Book saves them all (separator %s)", async (separator) => {
  await browser.openStory("recipes-wizard--three-steps", { separator });
  const form = browser.in("booking");
  await form.press("next");
  expect(Object.keys(await form.allMessages())).toEqual([form.id("name"), form.id("email")]);
  expect(await form.focused()).toBe(form.id("name"));

  await form.type("name", "Ann");
  await form.type("email", "ann@example.com");
  await (await form.element("email")).sendKeys(Key.ENTER);
  await expect.poll(() => form.focused()).toBe(form.id("arrival"));
  expect([await form.has("name"), await form.allMessages()]).toEqual([false, {}]);

  await form.type("arrival", "4 March 2026");
  await form.type("nights", "three");
  await form.press("back");
  expect(await form.value("name")).toBe("Ann");
  await form.press("next");
  expect(await form.value("nights")).toBe("three");
  await form.press("next");
  expect(await form.message("nights")).toContain("whole number");

  await form.type("nights", "3");
  await form.press("next");
  await form.type("card", booking.card);
  await form.press("book");
  expect([await form.message("agreed"), await saved()]).toEqual(["Accept the house rules to book", []]);
  await form.check("agreed");
  await form.press("book");
  expect(await saved()).toEqual([booking]);
});

test("tabs that unmount are saved together", async () => {
  await browser.openStory("recipes-wizard--tabs-that-unmount");
  const form = browser.in("booking");
  await form.press("toPayment");
  await form.type("card", booking.card);
  await form.check("agreed");
  await form.press("toStay");
  await form.type("arrival", "3/4/2026");
  await form.type("nights", "3");
  await form.press("book");
  expect(await saved()).toEqual([]);

  await form.press("toGuest");
  await form.type("name", "Ann");
  await form.type("email", "ann@example.com");
  await form.press("book");
  expect(await saved()).toEqual([booking]);
});

test("an error on a hidden tab, in closed details, is revealed and focused", async () => {
  await browser.openStory("partial-processing-reveal--hidden-tab");
  const form = browser.in("connection");
  await form.press("save");
  await expect.poll(() => form.focused()).toBe(form.id("timeout"));
  expect(await (await form.element("timeout")).isDisplayed()).toBe(true);
});
