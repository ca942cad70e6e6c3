import { By, Key } from "selenium-webdriver";
import { expect, test } from "vitest";
import { setUpBrowser } from "./support/browser.ts";

const browser = setUpBrowser();
const element = (id: string) => browser.driver.findElement(By.id(id));
const valuesOf = (...ids: string[]) => Promise.all(ids.map((id) => element(id).getAttribute("value")));
const focusedId = () => browser.driver.switchTo().activeElement().getAttribute("id");
const sent = async () => (await browser.actions()).map(({ args }) => args[0]);

test("a half-converted react-hook-form form validates, saves and resets as one", async () => {
  await browser.openStory("recipes-from-react-hook-form--half-way");
  const booking = browser.in("booking");
  await booking.press("save");
  expect(await focusedId()).toBe("guest");
  await element("guest").sendKeys(" Ann ", Key.ENTER);
  await expect.poll(focusedId).toBe("room");
  await element("room").sendKeys("Double");
  await booking.type("nights", "3");
  await expect.poll(() => element("validity").getText()).toBe("Ready");
  expect(await element("price").getText()).toBe("Total: €360");
  await booking.press("save");
  expect(await sent()).toEqual([{ guest: "Ann", room: "double", nights: 3 }]);

  await element("reset").click();
  await expect.poll(() => element("validity").getText()).toBe("Incomplete");
  expect(await valuesOf("guest", "room", "booking:nights")).toEqual(["", "", "2"]);
});

test("a form with a Yup resolver works with only its useForm and form lines changed", async () => {
  await browser.openStory("recipes-with-a-resolver--yup");
  const errors = async () => {
    const shown = await browser.driver.findElements(By.css("[role=alert]:not([hidden])"));
    return Promise.all(shown.map((error) => error.getText()));
  };
  await element("send").click();
  await expect.poll(errors).toEqual(["Enter your name", "Choose a currency", "Add an expense"]);
  expect(await focusedId()).toBe("name");
  await element("name").sendKeys(" Ida ");
  await element("currency").sendKeys("NOK");
  await element("add").click();
  await element("amount-0").sendKeys("00", Key.ENTER);
  await expect.poll(errors).toEqual(["Say what it was for"]);
  await element("what-0").sendKeys("Train");
  await expect.poll(errors).toEqual(["A claim may be 500 at most"]);
  await element("amount-0").sendKeys(Key.END, Key.BACK_SPACE, Key.ENTER);
  await expect.poll(sent).toEqual([{ name: "Ida", currency: "NOK", expenses: [{ what: "Train", amount: 100 }] }]);
});

test("a form action's errors leave the text and the select as they were", async () => {
  await browser.openStory("recipes-form-action--errors");
  await element("signup:plan").sendKeys("Team");
  await element("signup:user").sendKeys("admin", Key.ENTER);
  await expect.poll(() => browser.in("signup").allMessages()).toEqual({ "signup:user": "That name is taken" });
  expect(await valuesOf("signup:user", "signup:plan")).toEqual(["admin", "Team"]);
  expect(await sent()).toMatchObject([
    { "signup:user": "admin", "signup:plan": "Team", "signup:join": expect.any(String) },
  ]);
});

test("the browser sends a valid form, by Enter or by its command", async () => {
  await browser.openStory("recipes-form-action--native-post");
  const search = browser.in("search");
  await search.press("go");
  expect(Object.keys(await search.allMessages())).toEqual(["search:query"]);
  await element("search:query").sendKeys("a", Key.ENTER);
  await expect.poll(sent).toHaveLength(1);
  await search.type("query", "b");
  await search.press("go");
  await expect
    .poll(sent)
    .toMatchObject(["a", "b"].map((text) => ({ "search:query": text, "search:go": expect.any(String) })));
});
