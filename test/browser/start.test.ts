import { beforeEach, expect, test } from "vitest";
import { setUpBrowser } from "./support/browser.ts";

// Each test does what the first page tells its reader to try.
const browser = setUpBrowser();
const saved = async () => (await browser.actions()).map(({ args }) => args[0]);

beforeEach(() => browser.openPlayground());

test.each([":", "_"])("the IDs follow the separator %s", async (separator) => {
  await browser.openPlayground("", { separator });
  const shipping = browser.in("order", "shipping");
  expect(shipping.id("city")).toBe(["order", "shipping", "city"].join(separator));
  await shipping.type("city", "Faro");
  await browser.in("order").press("save");
  expect(await saved()).toEqual([{ billing: { city: "Lisbon" }, shipping: { city: "Faro" } }]);
});

test("the greeting blocks the parcel only while it is rendered", async () => {
  const parcel = browser.in("parcel");
  await parcel.press("send");
  expect(await parcel.allMessages()).toEqual({ "parcel:delivery:greeting": "Write a greeting for the card" });
  await browser.driver.findElement({ css: "#parcel .check" }).click();
  await parcel.press("send");
  expect(await saved()).toMatchObject([{ recipient: "Front desk" }]);
});

test("text that is no number moves with its row, and so does its message", async () => {
  const trip = browser.in("trip");
  await trip.type(["stops", 0, "nights"], "two");
  await trip.press("save");
  await trip.press(["stops", 0, "down"]);
  expect(await trip.value(["stops", 1, "nights"])).toBe("two");
  expect(Object.keys(await trip.allMessages())).toEqual(["trip:stops:1:nights"]);
  await trip.press("add");
  expect([await trip.rowCount("stops"), await trip.focused()]).toEqual([4, "trip:stops:3:town"]);
});

test("the list has its turn once the rows pass", async () => {
  const budget = browser.in("budget");
  await budget.press("save");
  expect(await budget.allMessages()).toEqual({ "budget:shares:1:percent": "A share is at most 100" });
  await budget.type(["shares", 1, "percent"], "50");
  expect(await budget.allMessages()).toEqual({ "budget:shares": "The shares must add up to 100" });
  await budget.type(["shares", 1, "percent"], "60");
  await budget.press("save");
  expect(await saved()).toMatchObject([{ shares: [{ percent: 30 }, { percent: 60 }, { percent: 10 }] }]);
});
