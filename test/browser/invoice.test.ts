import { Key } from "selenium-webdriver";
import { beforeEach, describe, expect, test } from "vitest";
import { setUpBrowser } from "./support/browser.ts";

const browser = setUpBrowser();
const project = () => browser.in("project");
const deposit = (...path) => project().in("deposit", ...path);
const final = (...path) => project().in("final", ...path);
const saves = async () => (await browser.actions()).map(({ args }) => args[0]);
const keys = (...pressed) =>
  browser.driver
    .actions()
    .sendKeys(...pressed)
    .perform();

const announcements = () =>
  browser.driver.executeScript(
    `return [...document.querySelectorAll("[id^=DndLiveRegion]")].map((e) => e.textContent)`,
  );
async function announced(text) {
  await expect.poll(announcements).toContain(text);
  // dnd-kit measures the rows, and starts to listen for keys, only after it has announced a drag.
  await browser.driver.executeAsyncScript("requestAnimationFrame(() => setTimeout(arguments[0], 50))");
}

async function products(invoice) {
  const inList = async (list) =>
    Promise.all((await invoice.rows(list)).map(async (row) => (await row.chosen("product"))[0]));
  return { lines: await inList("lines"), extras: await inList("extras") };
}

/** Drags a row by its grip until the page announces `place`, and drops it. */
async function drag(row, target, place) {
  const actions = () => browser.driver.actions();
  await actions()
    .move({ origin: await row.element("drag") })
    .press()
    .perform();
  await actions().move({ origin: target }).perform();
  await announced(place);
  await actions().release().perform();
  await expect.poll(announcements).not.toContain(place);
  // dnd-kit swallows clicks for a moment after a drop.
  await expect.poll(clicksArrive).toBe(true);
}

const clicksArrive = () =>
  browser.driver.executeScript(`
    let arrived = false;
    document.body.addEventListener("click", () => (arrived = true), { once: true });
    document.body.click();
    return arrived;`);

async function pickUp(row, place) {
  await (await row.element("drag")).sendKeys(Key.SPACE);
  await announced(place);
}

async function step(key, announcement) {
  await keys(key);
  await announced(announcement);
}

beforeEach(async () => {
  // Both invoices fit, so that no drag starts dnd-kit's scrolling.
  await browser.driver.manage().window().setRect({ width: 1440, height: 1600 });
  await browser.openStory("recipes-invoice--two-invoices");
});

test("totals follow typing, and leave out the extras", async () => {
  const hosting = deposit("lines", 1);
  const totals = async () => [await hosting.text("total"), await deposit().text("lines-total")];
  expect(await totals()).toEqual(["$234.00", "$1,594.00"]);

  await hosting.type("quantity", "2");
  expect(await totals()).toEqual(["$39.00", "$1,399.00"]);
  await keys("0");
  expect(await totals()).toEqual(["$390.00", "$1,750.00"]);
  await hosting.type("price", "");
  expect(await totals()).toEqual(["$0.00", "$1,360.00"]);

  await deposit("extras", 0).type("quantity", "2");
  expect(await deposit().text("extras-total")).toBe("$900.00");
  expect(await deposit().text("lines-total")).toBe("$1,360.00");
});

test("a price is reformatted once the user leaves it", async () => {
  await deposit("lines", 0).type("price", "1500");
  expect(await deposit("lines", 0).value("price")).toBe("1500");
  await keys(Key.TAB);
  expect(await deposit("lines", 0).value("price")).toBe("1,500.00");
});

test("a product fills in only its own row's price", async () => {
  await deposit("lines", 0).choose("product", "Training");
  const rows = [...(await deposit().rows("lines")), ...(await final().rows("lines"))];
  const prices = await Promise.all(rows.map((row) => row.value("price")));
  expect(prices).toEqual(["450.00", "19.50", "80.00", "1,200.00", "80.00"]);
  expect(await deposit().text("lines-total")).toBe("$844.00");
});

describe("the pointer", () => {
  test("reorders a list", async () => {
    await drag(deposit("lines", 0), await deposit("lines", 2).element("drag"), "Billed lines, position 3");
    expect(await products(deposit())).toEqual({ lines: ["Hosting", "Support", "Design"], extras: ["Training"] });
  });

  test("moves a row into the middle of the other list", async () => {
    await drag(deposit("extras", 0), await deposit("lines", 1).element("drag"), "Billed lines, position 2");
    expect(await products(deposit())).toEqual({ lines: ["Design", "Training", "Hosting", "Support"], extras: [] });
    expect(await deposit().text("lines-total")).toBe("$2,044.00");
  });

  test("moves a row into an empty list", async () => {
    await drag(final("lines", 0), await final().element("extras-add"), "Optional extras, position 1");
    expect(await products(final())).toEqual({ lines: ["Support"], extras: ["Design"] });
  });
});

describe("the keyboard", () => {
  test("reorders a list, and the focus follows the row", async () => {
    await pickUp(deposit("lines", 0), "Billed lines, position 1");
    await step(Key.ARROW_DOWN, "Billed lines, position 2");
    await step(Key.SPACE, "Dropped");
    expect(await products(deposit())).toEqual({ lines: ["Hosting", "Design", "Support"], extras: ["Training"] });
    await expect.poll(() => project().focused()).toBe(deposit().id("lines", 1, "drag"));
  });

  test("moves a row into an empty list, and back", async () => {
    await pickUp(final("lines", 1), "Billed lines, position 2");
    await step(Key.ARROW_DOWN, "Optional extras, position 1");
    await step(Key.SPACE, "Dropped");
    expect(await products(final())).toEqual({ lines: ["Design"], extras: ["Support"] });
    await expect.poll(() => project().focused()).toBe(final().id("extras", 0, "drag"));

    await step(Key.SPACE, "Optional extras, position 1");
    await step(Key.ARROW_UP, "Billed lines, position 2");
    await step(Key.ARROW_UP, "Billed lines, position 1");
    await step(Key.RETURN, "Dropped");
    expect(await products(final())).toEqual({ lines: ["Support", "Design"], extras: [] });
    expect(await saves()).toEqual([]);
  });

  test("cancels a drag with Escape", async () => {
    await pickUp(deposit("lines", 2), "Billed lines, position 3");
    await step(Key.ARROW_DOWN, "Optional extras, position 1");
    await step(Key.ESCAPE, "Not moved");
    expect(await products(deposit())).toEqual({ lines: ["Design", "Hosting", "Support"], extras: ["Training"] });
  });
});

test("a dragged row keeps its rejected text and its message, and blocks the save", async () => {
  await deposit("lines", 1).type("quantity", "12o");
  await project().press("save");
  const message = await deposit("lines", 1).message("quantity");
  expect(message).toMatch(/^Quantity/);

  await drag(deposit("lines", 1), await deposit("extras", 0).element("drag"), "Optional extras, position 1");
  const moved = deposit("extras", 0);
  expect(await moved.value("quantity")).toBe("12o");
  expect(await project().allMessages()).toEqual({ [moved.id("quantity")]: message });

  await project().press("save");
  expect(await saves()).toEqual([]);
  expect(await project().focused()).toBe(moved.id("quantity"));

  await moved.type("quantity", "6");
  await project().press("save");
  expect((await saves())[0].deposit.extras[0]).toEqual({ product: "Hosting", quantity: 6, price: 19.5 });
});

test("the two invoices do not affect each other", async () => {
  await deposit("lines", 0).type("quantity", "3");
  await deposit().press("extras-add");
  await drag(deposit("lines", 1), await deposit("extras", 0).element("drag"), "Optional extras, position 1");
  await drag(deposit("lines", 0), await final("lines", 1).element("drag"), "Outside the lists");

  expect((await products(deposit())).lines).toEqual(["Design", "Support"]);
  expect(await deposit().text("lines-total")).toBe("$3,760.00");
  expect(await products(final())).toEqual({ lines: ["Design", "Support"], extras: [] });
  expect(await final().text("lines-total")).toBe("$2,800.00");
});

test("the saved values have every edit, in the order shown", async () => {
  await deposit("lines", 0).type("price", "1,350.5");
  await drag(deposit("lines", 2), await deposit("lines", 0).element("drag"), "Billed lines, position 1");
  await deposit("extras", 0).press("remove");
  await final().press("lines-add");
  await final("lines", 2).choose("product", "Hosting");
  await drag(final("lines", 2), await final().element("extras-add"), "Optional extras, position 1");
  await project().press("save");

  expect(await saves()).toEqual([
    {
      deposit: {
        lines: [
          { product: "Support", quantity: 2, price: 80 },
          { product: "Design", quantity: 1, price: 1350.5 },
          { product: "Hosting", quantity: 12, price: 19.5 },
        ],
        extras: [],
      },
      final: {
        lines: [
          { product: "Design", quantity: 2, price: 1200 },
          { product: "Support", quantity: 5, price: 80 },
        ],
        extras: [{ product: "Hosting", quantity: 1, price: 19.5 }],
      },
    },
  ]);
});
