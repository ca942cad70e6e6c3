import { By, Key } from "selenium-webdriver";
import { describe, expect, test } from "vitest";
import { accessibilityFaults } from "./support/axe.ts";
import { browserName, setUpBrowser } from "./support/browser.ts";

const browser = setUpBrowser();
const booking = () => browser.in("booking");
const input = (id) => browser.driver.findElement(By.id(`booking:${id}`));
const keys = (...sequence) =>
  browser.driver
    .actions()
    .sendKeys(...sequence)
    .perform();
const reset = () => browser.driver.findElement(By.css("[type=reset]")).click();
const saved = async () => (await browser.actions()).map(({ args }) => args[0]);
const listboxes = () => browser.driver.findElements(By.css("[role=listbox]"));
const focusedText = () => browser.driver.executeScript("return document.activeElement.textContent");

const ids = ["seats", "room", "day", "hours", "meals:0:dish", "terms"];
const filled = { seats: 1200, room: "Library", day: "2027-03-03", hours: 4, meals: [{ dish: "Soup" }], terms: true };

/** What Chrome tells a screen reader about an input. */
async function announced(id) {
  const send = (command, params) => browser.driver.sendAndGetDevToolsCommand(command, params);
  const { result } = await send("Runtime.evaluate", { expression: `document.getElementById("booking:${id}")` });
  const { nodes } = await send("Accessibility.getPartialAXTree", { objectId: result.objectId, fetchRelatives: false });
  const [{ role, name, description, properties }] = nodes;
  const state = Object.fromEntries(properties.map(({ name, value }) => [name, value.value]));
  return { ...state, role: role.value, name: name.value.trim(), description: description?.value };
}

/** An input's description and states by its attributes, which unlike `announced` every browser can tell. */
async function described(id) {
  const { description, ...states } = await browser.driver.executeScript(
    `const [element] = arguments;
    const ids = element.getAttribute("aria-describedby")?.split(" ") ?? [];
    return {
      description: ids.map((id) => document.getElementById(id)?.textContent ?? "").join(" ").trim(),
      invalid: element.getAttribute("aria-invalid"),
      disabled: element.matches(":disabled, [aria-disabled=true]"),
    };`,
    input(id),
  );
  return { description: description || undefined, ...states };
}

const stateOf = browserName === "chrome" ? announced : described;

/** What the widgets show, in the order of `ids`. */
const shown = () =>
  browser.driver.executeScript(
    `return arguments[0].map((id) => {
      const element = document.getElementById("booking:" + id);
      if (element.role === "combobox") return element.textContent.match(/\\w*/)[0];
      if (element.type === "checkbox") return String(element.checked);
      return element.ariaChecked ?? element.ariaValueNow ?? element.value;
    })`,
    ids,
  );

/** Clicks the middle of an element. WebKit's driver would refuse to move to a disabled one, so the page gives its place. */
async function clickAt(element) {
  const [x, y] = await browser.driver.executeScript(
    "const box = arguments[0].getBoundingClientRect(); return [box.x + box.width / 2, box.y + box.height / 2]",
    element,
  );
  await browser.driver
    .actions()
    .move({ x: Math.round(x), y: Math.round(y) })
    .click()
    .perform();
}

/** Waits until a select's list has gone, since the list takes all clicks while it fades. */
const closed = () => expect.poll(listboxes).toEqual([]);

/** Opens the focused select, which is blank, and chooses its last option. */
async function pickLastByKeyboard(text) {
  await keys(Key.ENTER);
  await expect.poll(async () => (await browser.driver.switchTo().activeElement()).getAriaRole()).toBe("option");
  await keys(Key.END);
  await expect.poll(focusedText).toBe(text);
  await keys(Key.ENTER);
  await closed();
}

async function axeFaults() {
  // Contrast is measured wrongly while a colour fades.
  await expect
    .poll(() =>
      browser.driver.executeScript("return document.getAnimations().filter((a) => a instanceof CSSTransition).length"),
    )
    .toBe(0);
  return accessibilityFaults(browser.driver);
}

describe.each([
  { library: "MUI", story: "recipes-mui--room-booking", slider: ".MuiSlider-root", noChoice: "" },
  { library: "Radix", story: "recipes-radix--room-booking", slider: ".radix-slider", noChoice: "Choose" },
])("$library", ({ story, slider, noChoice }) => {
  const blank = ["", noChoice, "", "0", noChoice, "false"];
  const clickMidSlider = () => clickAt(browser.driver.findElement(By.css(slider)));

  async function fillByMouse() {
    await booking().type("seats", "1,200");
    await booking().choose("room", "Library");
    await booking().type("day", "2027-03-03");
    await clickMidSlider();
    await booking().choose(["meals", 0, "dish"], "Soup");
    await browser.driver.findElement(By.xpath("//label[contains(., 'house rules')]")).click();
  }

  test("the mouse operates the widgets, and the saved values have the schema's types", async () => {
    await browser.openStory(story);
    await fillByMouse();
    await booking().press("save");
    expect(await saved()).toEqual([filled]);
  });

  test("each save focuses the first invalid widget, which is named, described and takes the keyboard", async () => {
    await browser.openStory(story);
    const steps = [
      ["seats", "textbox", "Seats", "Seats is required", () => keys("12")],
      ["room", "combobox", "Room", "Room is required", () => pickLastByKeyboard("Studio")],
      ["day", "Date", "Day", "Day is required", () => keys("03/03/2027")],
      ["hours", "slider", "Hours", "Book at least one hour", () => keys(Key.ARROW_RIGHT, Key.ARROW_RIGHT)],
      ["meals:0:dish", "combobox", "Meal 1", "Meal 1 is required", () => pickLastByKeyboard("Soup")],
      ["terms", "checkbox", "I accept the house rules", "Accept the house rules to book", () => keys(Key.SPACE)],
    ];
    for (const [id, role, name, description, fix] of steps) {
      await booking().press("save");
      expect(await booking().focused()).toBe(`booking:${id}`);
      expect(await stateOf(id)).toMatchObject({ description, invalid: "true" });
      expect((await input(id).getAccessibleName()).trim()).toBe(name);
      if (browserName === "chrome") expect(await announced(id)).toMatchObject({ role, name });
      await fix();
      await expect.poll(async () => (await stateOf(id)).description).toBeUndefined();
    }
    await booking().press("save");
    expect(await saved()).toEqual([{ ...filled, seats: 12, room: "Studio", hours: 2 }]);
  });

  test("the page object reads each widget's message", async () => {
    await browser.openStory(story);
    await booking().press("save");
    expect(await booking().allMessages()).toEqual({
      "booking:seats": "Seats is required",
      "booking:room": "Room is required",
      "booking:day": "Day is required",
      "booking:hours": "Book at least one hour",
      "booking:meals:0:dish": "Meal 1 is required",
      "booking:terms": "Accept the house rules to book",
    });
    await fillByMouse();
    expect(await booking().allMessages()).toEqual({});
  });

  test("text that is no number stays, with a message", async () => {
    await browser.openStory(story);
    await fillByMouse();
    await booking().type("seats", "12o");
    await booking().press("save");
    expect(await booking().value("seats")).toBe("12o");
    expect((await stateOf("seats")).description).toMatch(/^Seats must be a whole number/);
    expect(await saved()).toEqual([]);
  });

  test("a reset restores each widget and clears the messages", async () => {
    await browser.openStory(story);
    await fillByMouse();
    await booking().type("seats", "12o");
    await booking().press("save");
    expect(await shown()).toEqual(["12o", "Library", "2027-03-03", "4", "Soup", "true"]);
    await reset();
    await expect.poll(shown).toEqual(blank);
    expect(await browser.driver.findElements(By.css("[aria-invalid=true], [data-dirty]"))).toEqual([]);

    await booking().press("save");
    for (const id of ids) expect((await stateOf(id)).invalid, id).toBe("true");
  });

  test("a select's choice and message follow their row", async () => {
    await browser.openStory(story);
    await booking().press("add");
    await booking().press("add");
    await booking().choose(["meals", 1, "dish"], "Salad");
    await booking().press("save");
    await booking().press(["meals", 0, "remove"]);
    expect(await booking().text(["meals", 0, "dish"])).toMatch(/^Salad/);
    expect((await stateOf("meals:0:dish")).description).toBeUndefined();
    expect(await stateOf("meals:1:dish")).toMatchObject({ invalid: "true" });
    expect((await input("meals:1:dish").getAccessibleName()).trim()).toBe("Meal 2");
  });

  test("disabled widgets ignore the mouse, take no focus and are not validated", async () => {
    await browser.openStory(story, { args: { disabled: true } });
    for (const id of ids) {
      expect.soft(await stateOf(id), id).toMatchObject({ disabled: true });
      await clickAt(input(id));
      expect(await booking().focused()).not.toBe(`booking:${id}`);
    }
    await clickMidSlider();
    expect(await listboxes()).toEqual([]);
    expect(await shown()).toEqual(blank);
    await booking().press("save");
    expect(await saved()).toEqual([{ hours: 0, meals: [{}] }]);
  });

  test("unrendered widgets leave nothing on the page and are not validated", async () => {
    await browser.openStory(story, { args: { rendered: false } });
    expect(await browser.driver.findElements(By.css("form :is(label, input, [role=combobox], [role=slider])"))).toEqual(
      [],
    );
    await booking().press("save");
    expect(await saved()).toEqual([{ hours: 0, meals: [{}] }]);
  });

  test.each(["light", "dark"])("axe finds no fault in the %s theme, before and after a failed save", async (value) => {
    await browser.setColorScheme(value);
    await browser.openStory(story);
    expect(await axeFaults()).toEqual([]);
    await booking().press("save");
    expect(await axeFaults()).toEqual([]);
  });
});

describe("a half-typed date in MUI", () => {
  async function typeHalf() {
    await browser.openStory("recipes-mui--room-booking");
    await browser.pressKeysIn(input("day"), "03");
    await booking().press("save");
  }

  test("is not taken for a blank", async () => {
    await typeHalf();
    expect((await stateOf("day")).description).toMatch(/^Day must be a date/);
  });

  test("is emptied by a reset", async () => {
    await typeHalf();
    await reset();
    await booking().idle();
    expect(await browser.driver.executeScript("return arguments[0].validity.badInput", input("day"))).toBe(false);
  });
});
