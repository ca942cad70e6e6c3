import { Key } from "selenium-webdriver";
import { beforeEach, expect, test } from "vitest";
import { setUpBrowser } from "./support/browser.ts";

const browser = setUpBrowser();
const draftKey = "draft of order 1";
const never = 1_000_000_000;

const open = (pause = 50) => browser.openStory("recipes-autosave--with-a-draft", { args: { pause } });
const run = (script, ...args) => browser.driver.executeScript(script, ...args);
const order = () => browser.in("order");
const portions = (row) => ["lines", row, "portions"];
const connect = (connection) => browser.in().press(connection, { wait: false });
const status = () => browser.in().text("status");
const draft = () => run("return sessionStorage.getItem(arguments[0])", draftKey);
const isGuarded = () => run("return !dispatchEvent(new Event('beforeunload', { cancelable: true }))");
const logged = async (action) =>
  (await browser.actions()).filter(({ name }) => name === action).map(({ args }) => args[0]);
const lastSaved = async () => (await logged("saved")).at(-1);
const savedLines = async () => (await lastSaved())?.lines.map((line) => `${line.id} ${line.dish} ${line.portions}`);

/** Reloads the page, and tells whether the browser was asked to warn. The driver accepts that warning. */
async function reload() {
  await run("addEventListener('beforeunload', (event) => sessionStorage.setItem('warned', event.defaultPrevented))");
  await browser.driver.navigate().refresh();
  await order().element("event");
  return (await run("return sessionStorage.getItem('warned')")) === "true";
}

beforeEach(async () => {
  // The last test's page may write a draft until it is gone, so clear the storage from a page with no form.
  await browser.openPlayground("no-such-story");
  await run("sessionStorage.clear()");
});

test("typing saves, and the server has the edit after a reload", async () => {
  await open();
  await order().type("event", "Summer party");
  await expect.poll(lastSaved).toMatchObject({ event: "Summer party" });
  await expect.poll(status).toBe("Saved");
  expect(await order().focused()).toBe("order:event");

  expect(await reload()).toBe(false);
  expect(await order().value("event")).toBe("Summer party");
});

test("an edit waits for the pause, and Save now does not", async () => {
  await open(never);
  await order().type("event", "Summer party");
  await expect.poll(status).toBe("Not saved");
  expect(await isGuarded()).toBe(true);
  await order().press("save");
  expect((await logged("saved")).map(({ event }) => event)).toEqual(["Summer party"]);
});

test("adding, editing and removing a row each save", async () => {
  await open();
  await order().press("add");
  await expect.poll(savedLines).toEqual(["1 Sandwiches 12", "2 Salad 8", "3 Soup 1"]);
  await order().choose(["lines", 2, "dish"], "Cake");
  await expect.poll(savedLines).toEqual(["1 Sandwiches 12", "2 Salad 8", "3 Cake 1"]);
  await order().press(["lines", 0, "remove"]);
  await expect.poll(savedLines).toEqual(["2 Salad 8", "3 Cake 1"]);
  await expect.poll(status).toBe("Saved");
  expect(await order().rowCount("lines")).toBe(2);
});

test("an invalid edit is not saved, and does not take the focus", async () => {
  await open();
  await (await order().element(portions(0))).sendKeys("o");
  await expect.poll(() => order().message(portions(0))).toMatch(/whole number/);
  await expect.poll(draft).toContain(await order().message(portions(0)));

  // The second message shows that an autosave has run while the focus was elsewhere.
  await (await order().element(portions(1))).sendKeys("x");
  await expect.poll(() => order().message(portions(1))).toMatch(/whole number/);
  await order().idle();
  expect(await order().focused()).toBe("order:lines:1:portions");
  expect([await logged("saved"), await status()]).toEqual([[], "Not saved"]);
});

test("the guard is on for rejected text, and off once the saved text is back", async () => {
  await open(never);
  await order().press("event");
  expect(await isGuarded()).toBe(false);
  const input = await order().element(portions(0));
  await input.sendKeys("o");
  expect(await isGuarded()).toBe(true);
  await input.sendKeys(Key.BACK_SPACE);
  expect([await isGuarded(), await draft()]).toEqual([false, null]);
});

test("the guard is on during a save, even if the edit is taken back, and that is saved next", async () => {
  await open();
  await connect("stalled");
  const input = await order().element(portions(0));
  await input.sendKeys("0");
  await expect.poll(status).toBe("Saving…");
  expect(await isGuarded()).toBe(true);
  await input.sendKeys(Key.BACK_SPACE);
  expect(await isGuarded()).toBe(true);

  await connect("online");
  await expect.poll(async () => (await logged("saved")).map(({ lines }) => lines[0].portions)).toEqual([120, 12]);
  await expect.poll(isGuarded).toBe(false);
});

test("text that is rejected during a save stays unsaved after it", async () => {
  await open();
  await connect("stalled");
  const input = await order().element(portions(0));
  await input.sendKeys("0");
  await expect.poll(status).toBe("Saving…");
  await input.sendKeys("o");
  await connect("online");

  await expect.poll(() => order().message(portions(0))).toMatch(/whole number/);
  await expect.poll(status).toBe("Not saved");
  expect([await order().value(portions(0)), await isGuarded()]).toEqual(["120o", true]);
});

test("the guard and the draft outlast a failed save, and go with the next good one", async () => {
  await open();
  await connect("offline");
  await order().press(["lines", 0, "remove"]);
  await expect.poll(() => logged("failed")).toHaveLength(1);
  await expect.poll(status).toBe("Not saved");
  expect(await run("return document.querySelector('[data-messages]').textContent")).toMatch(/failed|could not/i);
  expect([await isGuarded(), await draft()]).toEqual([true, expect.any(String)]);

  await connect("online");
  await order().press("save");
  await expect.poll(status).toBe("Saved");
  expect([await savedLines(), await isGuarded(), await draft()]).toEqual([["2 Salad 8"], false, null]);
  expect(await run("return document.querySelector('[data-messages]')?.textContent ?? ''")).toBe("");
});

test("a reload brings back rejected text, its message and an added row", async () => {
  // With no autosave, the message after the reload can only come from the draft.
  await open(never);
  await order().type(portions(0), "12o");
  await order().press("add");
  await order().choose(["lines", 2, "dish"], "Cake");
  await order().press("save");
  const messages = await order().allMessages();
  expect(Object.keys(messages)).toEqual(["order:lines:0:portions"]);

  for (const round of ["first", "second"]) {
    expect(await reload(), round).toBe(true);
    expect(await order().value(portions(0))).toBe("12o");
    expect(await order().allMessages()).toEqual(messages);
    expect(await order().chosen(["lines", 2, "dish"])).toEqual(["Cake"]);
    // A browser warns only on a page that the user has touched.
    await order().press("event");
  }

  await order().type(portions(0), "14");
  await order().press("save");
  await expect.poll(draft).toBe(null);
  expect(await savedLines()).toEqual(["1 Sandwiches 14", "2 Salad 8", "3 Cake 1"]);
});

test("a restored draft is saved without another edit", async () => {
  await open();
  await connect("offline");
  await order().type("event", "Summer party");
  await reload();
  await expect.poll(lastSaved).toMatchObject({ event: "Summer party" });
  await expect.poll(draft).toBe(null);
});

test("the password is sent, but never stored", async () => {
  const storage = () => run("return JSON.stringify([{ ...sessionStorage }, { ...localStorage }])");
  await open(never);
  await order().type("password", "open-sesame");
  await order().type("event", "Summer party");
  expect(await draft()).toContain("Summer party");
  expect(await storage()).not.toContain("sesame");

  await order().press("save");
  expect(await lastSaved()).toMatchObject({ password: "open-sesame" });
  await order().type("event", "Winter party");
  expect(await draft()).toContain("Winter party");
  expect(await storage()).not.toContain("sesame");

  await reload();
  expect([await order().value("event"), await order().value("password")]).toEqual(["Winter party", ""]);
});

test.each(['{"version":1,"form":"ord', "42", "{}", '{"version":99,"form":"order","data":{}}'])(
  "the damaged draft %s is dropped",
  async (text) => {
    await open();
    await run("sessionStorage.setItem(...arguments)", draftKey, text);
    await reload();
    expect([await order().value("event"), await order().rowCount("lines")]).toEqual(["Team lunch", 2]);
    await expect.poll(draft).toBe(null);
    expect(await status()).toBe("Saved");
  },
);
