import { Key } from "selenium-webdriver";
import { describe, expect, test } from "vitest";
import { accessibilityFaults } from "./support/axe.ts";
import { setUpBrowser } from "./support/browser.ts";

const browser = setUpBrowser();
const script = <T>(code: string, ...args: unknown[]) => browser.driver.executeScript<T>(code, ...args);
const area = `document.querySelector("[role=group][aria-label=Parts]")`;

const focusedId = () => script<string>("return document.activeElement.id");
const isMounted = (id: string) => script<boolean>("return !!document.getElementById(arguments[0])", id);
const lastChanges = async () => (await browser.actions()).at(-1)?.args[0];

/** The IDs of the inputs that a user can see: in the scroll area, and under no header. */
const inView = () =>
  script<string[]>(`
    return [...document.querySelectorAll("form input[id]")].filter((input) => {
      const { x, y, width, height } = input.getBoundingClientRect();
      return document.elementFromPoint(x + width / 2, y + height / 2) === input;
    }).map((input) => input.id);`);

/** Scrolls to a share of the list, and gives the index of a row that is then in view. */
async function scrollTo(share: number) {
  await script(`${area}.scrollTop = ${area}.scrollHeight * ${share}`);
  const middle = async () => {
    const ids = await inView();
    return Number(ids[Math.floor(ids.length / 2)]?.split(":")[2]);
  };
  await expect.poll(async () => Math.abs((await middle()) - share * 100_000)).toBeLessThan(100);
  return middle();
}

async function expectShownAndFocused(id: string) {
  await expect.poll(focusedId).toBe(id);
  await expect.poll(inView).toContain(id);
}

describe.each(["table", "cards"])("100,000 rows as %s", (kind) => {
  const open = () => browser.openStory(`big-lists-virtual--${kind}`);
  const stock = () => browser.in("stock");
  const part = (index: number) => browser.in("stock", "parts", index);

  test("few are mounted, and the last can be scrolled to", async () => {
    await open();
    await scrollTo(0.5);
    expect(await script("return document.querySelectorAll('input').length")).toBeLessThan(60);
    expect(await accessibilityFaults(browser.driver)).toEqual([]);
    await script(`${area}.focus()`);
    await expect
      .poll(() => browser.driver.actions().sendKeys(Key.END).perform().then(inView))
      .toContain("stock:parts:99999:code");
    await browser.driver.actions().sendKeys(Key.HOME).perform();
    await expect.poll(inView).toContain("stock:parts:0:code");
  });

  test("an invalid edit off screen blocks the submit, and is scrolled to and focused", async () => {
    await open();
    const far = await scrollTo(0.75);
    await part(far).type("code", "");
    await scrollTo(0);
    await part(0).type("code", "First");
    expect(await isMounted(`stock:parts:${far}:code`)).toBe(false);

    await stock().press("save");
    await expectShownAndFocused(`stock:parts:${far}:code`);
    expect(Object.keys(await stock().allMessages())).toEqual([`stock:parts:${far}:code`]);
    expect(await browser.actions()).toEqual([]);

    await part(far).type("code", "Far");
    await stock().press("save");
    expect(await lastChanges()).toEqual([
      { path: "parts.0.code", oldValue: "P1", newValue: "First" },
      { path: `parts.${far}.code`, oldValue: `P${far + 1}`, newValue: "Far" },
    ]);
  });

  test("the list's constraint sees a row that was never shown", async () => {
    await open();
    const last = await scrollTo(0.9);
    await part(last).type("code", "P40001");
    await stock().press("save");
    await expectShownAndFocused(`stock:parts:${last}:code`);
    expect(await browser.actions()).toEqual([]);
    await part(last).type("code", "P1");
    await scrollTo(0);
    expect(Object.keys(await stock().allMessages())).toEqual(["stock:parts:0:code", `stock:parts:${last}:code`]);
  });

  test("typing and Tab go on in the focused row after it was scrolled away", async () => {
    await open();
    await part(1).type("code", "Ty");
    await scrollTo(0.5);
    await browser.driver.actions().sendKeys("ped").perform();
    await expectShownAndFocused("stock:parts:1:code");
    expect(await script("return document.activeElement.value")).toBe("Typed");

    await scrollTo(0.5);
    const tabs = Array(kind === "table" ? 3 : 2).fill(Key.TAB);
    await browser.driver
      .actions()
      .sendKeys(...tabs)
      .perform();
    await expectShownAndFocused("stock:parts:2:code");
  });

  test("an added row is scrolled to and focused", async () => {
    await open();
    await stock().press("add");
    await expectShownAndFocused("stock:parts:100000:code");
  });
});

test("a paged table turns to an invalid edit, and with validateRows to a row that was never shown", async () => {
  await browser.openStory("big-lists-paging--seating-plan", { args: { validateRows: "all" } });
  const plan = browser.in("plan");
  await plan.in("seats", 1).type("seat", "two");
  await plan.press("next");
  await plan.press("save");
  await expectShownAndFocused("plan:seats:1:seat");
  await plan.in("seats", 1).type("seat", "2");
  await plan.press("save");
  await expectShownAndFocused("plan:seats:142:guest");
  await plan.in("seats", 142).type("guest", "Found");
  await plan.press("save");
  expect(await lastChanges()).toEqual([{ path: "seats.142.guest", oldValue: "", newValue: "Found" }]);
});

test("a column that is wrapped in a component has its header, cells and footer", async () => {
  await browser.openStory("repeats-table--wrapped-columns");
  await browser.in("claim", "expenses", 0).type("tax", "7.5");
  const cells = (section: string) =>
    script(`return [...document.querySelectorAll("${section} tr > *")].map((cell) => cell.textContent)`);
  expect(await cells("thead")).toEqual(["Expense", "Net", "Tax", "Actions"]);
  expect(await cells("tfoot")).toEqual(["Total", "204.00", "16.50", ""]);
  expect(await accessibilityFaults(browser.driver)).toEqual([]);
});

describe("a filtered table", () => {
  const stock = () => browser.in("stock");
  const open = () => browser.openStory("big-lists-filter--search");

  test("a hidden fault blocks the save, and its row is scrolled to and focused", async () => {
    await open();
    await stock().type("search", "bolt 1001");
    await stock().type(["parts", 1000, "count"], "12o");
    await stock().type("search", "nut");
    expect(await isMounted("stock:parts:1000:count")).toBe(false);
    await stock().press("save");
    await expectShownAndFocused("stock:parts:1000:count");
    expect(await inView()).toContain("stock:parts:1001:count");

    await stock().type(["parts", 1000, "count"], "12");
    await stock().press("save");
    expect(await lastChanges()).toEqual([{ path: "parts.1000.count", oldValue: 0, newValue: 12 }]);
    await expect.poll(() => isMounted("stock:parts:1000:count")).toBe(false);
  });

  test("a renamed row stays until it is left, and the click that leaves it hits its target", async () => {
    await open();
    await stock().type("search", "nut");
    await stock().type(["parts", 1, "name"], "Rivet");
    expect(await stock().value(["parts", 1, "name"])).toBe("Rivet");
    await stock().press(["parts", 5, "remove"]);
    await expect.poll(() => isMounted("stock:parts:1:name")).toBe(false);
    expect(await stock().value(["parts", 8, "name"])).toBe("Nut 10");
  });

  test("a new row is shown although it does not match", async () => {
    await open();
    await stock().type("search", "nut");
    await stock().press("add");
    await expectShownAndFocused("stock:parts:2000:name");
  });
});
