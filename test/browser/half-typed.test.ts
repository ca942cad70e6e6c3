// A half-typed date, time or number has the value "", and most browsers fire no event for it.
import { By } from "selenium-webdriver";
import { describe, expect, test } from "vitest";
import { setUpBrowser } from "./support/browser.ts";

const browser = setUpBrowser();
const form = () => browser.in("f");
const input = () => browser.driver.findElement(By.css("input[aria-label=When]"));
const isHalfTyped = async () => browser.driver.executeScript("return arguments[0].validity.badInput", await input());
const saved = async () => (await browser.actions()).map(({ args }) => args[0].rows.map(({ when }) => when || null));

async function typeHalf(type, isWidget) {
  await browser.openStory("fixtures-half-typed--blank", { args: { type, isWidget } });
  await browser.pressKeysIn(input(), type === "number" ? "4e" : "03");
  expect(await isHalfTyped()).toBe(true);
}

/** A click by script leaves the focus in the input, as a keyboard shortcut or a timer does. */
async function pressWithoutFocus(id) {
  await browser.driver.executeScript("document.getElementById(arguments[0]).click()", `f:${id}`);
  await form().idle();
}

async function expectBlank() {
  await expect.poll(isHalfTyped).toBe(false);
  expect(await input().getProperty("value")).toBe("");
  await form().press("save");
  expect(await saved()).toEqual([[null, null]]);
}

test.each(["date", "time", "datetime-local", "month", "week", "number"])(
  "type=%s is refused, and emptied by a reset",
  async (type) => {
    await typeHalf(type, false);
    await form().press("save");
    expect([Object.keys(await form().allMessages()).length, await saved(), await isHalfTyped()]).toEqual([1, [], true]);
    await form().press("reset");
    await expectBlank();
  },
);

describe.each([
  ["an Input", false],
  ["a widget", true],
])("a date in %s", (_, isWidget) => {
  test.each([
    ["a reset", "reset"],
    ["Cancel", "cancel"],
    ["a blank value from code", "blank"],
  ])("is emptied by %s", async (_, button) => {
    await typeHalf("date", isWidget);
    await form().press(button);
    await expectBlank();
  });

  test.each([
    ["a reset", "resetByCode"],
    ["Cancel", "cancel"],
  ])("is emptied by %s while it has the focus", async (_, button) => {
    await typeHalf("date", isWidget);
    await pressWithoutFocus(button);
    expect(await form().focused()).toMatch(/when$/);
    await expectBlank();
  });

  test.each([
    ["after a blur", (id) => form().press(id)],
    ["while it has the focus", pressWithoutFocus],
  ])("does not pass to another row that the input is bound to %s", async (_, press) => {
    await typeHalf("date", isWidget);
    await press("next");
    await expect.poll(isHalfTyped).toBe(false);
    expect(await input().getDomAttribute("data-dirty")).toBeNull();
  });
});
