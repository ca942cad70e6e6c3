// Drives the playground through generated page objects, and prints the report that support/workspace.ts describes.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { Driver, Options, ServiceBuilder } from "selenium-webdriver/chrome.js";
import { AppPage } from "./AppPage.js";
import { AwkwardPage, Control, type Part } from "./AwkwardPage.js";
import { ColonPage } from "./ColonPage.js";
import { HyphenPage } from "./HyphenPage.js";
import { OddPage } from "./OddPage.js";
import { ShopPage } from "./ShopPage.js";
import { UnderscorePage } from "./UnderscorePage.js";

const options = new Options();
options.setChromeBinaryPath(process.env.CHROME_BIN!);
options.addArguments(...process.env.CHROME_ARGS!.split(" "));
const service = new ServiceBuilder(process.env.CHROMEDRIVER_BIN).setHostname("127.0.0.1").build();
const driver = Driver.createSession(options, service);

async function open(story: string): Promise<AppPage> {
  await driver.get("about:blank");
  await driver.get(process.env.STORY_URL + story);
  return new AppPage(driver, 60_000);
}

async function driveStories(): Promise<void> {
  const { talk } = await open("inputs-every-kind--text-and-files");
  await talk.save.press();
  assert.equal(await talk.title.message(), "Title is required");
  assert.equal(await talk.title.label.text(), "Title");
  await talk.title.type("Größe");
  await talk.seats.type("7");
  await talk.seats.type("");
  await talk.day.type("2030-12-31");
  await talk.recorded.check();
  await talk.save.press();
  const read =
    "const { title, seats, day, recorded } = playground.actions()[0].args[0]; return [title, seats, day, recorded]";
  assert.deepEqual(await driver.executeScript(read), ["Größe", null, "2030-12-31", true]);
  await assert.rejects(talk.day.type("31.12.2030"), /takes a date in ISO format/);
  await assert.rejects(new AppPage(driver, 0).trip.save.press(), { name: "TimeoutError", message: /"trip:save"/ });
  assert.equal(await new AppPage(driver).trip.exists(), false);

  const { lunch } = await open("inputs-every-kind--choices");
  await lunch.fillingIds.choose("Cheese", "Egg");
  await lunch.fillingIds.option(10).check(false);
  assert.deepEqual(await lunch.fillingIds.chosen(), ["Egg"]);

  const { booking } = await open("recipes-mui--room-booking");
  await booking.room.choose("Studio");
  await booking.add.press();
  await booking.meals.row(1).dish.choose("Soup");
  assert.deepEqual([await booking.meals.rowCount(), await booking.meals.row(1).dish.chosen()], [2, ["Soup"]]);

  const { stock } = await open("naming-client-ids--by-key");
  await stock.key.byKey("tea-01").count.type("5");
  await stock.reverse.press();
  assert.deepEqual(await Promise.all((await stock.key.rows()).map((row) => row.count.value())), ["", "5"]);

  const { account } = await open("inputs-messages--summary-and-slow-check");
  await account.user.type("admin");
  assert.equal(await account.user.message(), "That name is taken");
  console.log("stories passed");
}

async function driveParts(): Promise<void> {
  await driver.get(pathToFileURL("parts.html").href);
  const { shop } = new ShopPage(driver, 0);
  assert.deepEqual([await shop.lines.row(1).exists(), await shop.lines.row(2).exists()], [true, false]);
  await assert.rejects(shop.lines.row(1).element(), /has no element of its own/);
  await assert.rejects(shop.lines.row(9).quantity.message(), { name: "TimeoutError", message: /and 2 more/ });
  assert.deepEqual(await shop.summary.messages(), ["Too many", "Closed today"]);
  assert.deepEqual(await shop.lines.allMessages(), { "shop:lines:0:quantity": "Too many" });
  assert.deepEqual(await shop.size.chosen(), []);
  await shop.size.choose("Extra large");
  assert.deepEqual(await shop.size.chosen(), ["Extra\u00a0large"]);
  await assert.rejects(shop.pay.option("card").check(false), /is a radio button/);
}

async function visit(part: Part): Promise<void> {
  if (part instanceof Control) console.log("found", await part.text());
  if (part.constructor === Control) return;
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(Object.getPrototypeOf(part)))) {
    if (member.get) await visit(member.get.call(part));
    else if (name === "row") await visit(member.value.call(part, 0));
  }
}

function printKeys(): void {
  for (const Page of [ColonPage, UnderscorePage, HyphenPage, OddPage]) {
    for (const line of readFileSync("keys.txt", "utf8").split("\n").slice(0, -1)) {
      const key = String.fromCodePoint(...(line.match(/\w+/g) ?? []).map((code) => parseInt(code, 16)));
      const { id } = new Page(driver).lines.byKey(key);
      console.log("key", ...Array.from(id, (character) => character.codePointAt(0)!.toString(16)));
    }
  }
}

try {
  await driveParts();
  await driveStories();
  await driver.get(process.argv[2]!);
  await visit(new AwkwardPage(driver));
  printKeys();
} finally {
  await driver.quit();
}
