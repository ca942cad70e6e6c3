import { Key } from "selenium-webdriver";
import { beforeEach, expect, test } from "vitest";
import { setUpBrowser } from "./support/browser.ts";

const browser = setUpBrowser();
const order = () => browser.in("order");
const quantity = (row) => ["lines", row, "quantity"];
const status = () => browser.in().text("status");
const sent = async () => (await browser.actions()).map(({ args }) => args[0]);

/** Each row as its number, item and quantity. */
const lines = () =>
  browser.driver.executeScript(`
    return [...document.querySelectorAll("tbody tr")].map((row) =>
      [row.cells[0].textContent, ...[...row.querySelectorAll("input")].map((input) => input.value)].join(" "),
    );`);

beforeEach(() => browser.openStory("recipes-tanstack-query--refetching"));

test.each(["7", "5o"])("a colleague's changes arrive, while %j and the focus stay with their row", async (text) => {
  await order().type(quantity(1), text);
  await browser.in().press("rename");
  await expect.poll(() => order().value("title")).toBe("Supplies for March");
  await browser.in().press("insert");
  await expect.poll(lines).toEqual(["3 Staples 10", "1 Pencils 20", `2 Notebooks ${text}`]);
  expect(await order().focused()).toBe("order:lines:2:quantity");

  await browser.driver.actions().sendKeys("0").perform();
  expect(await order().value(quantity(2))).toBe(`${text}0`);
});

test("a message moves with its row", async () => {
  await order().type(quantity(1), "5o");
  await order().press("save");
  const message = await order().message(quantity(1));
  expect(message).toMatch(/whole number/);
  await browser.in().press("insert");
  await expect.poll(lines).toHaveLength(3);
  expect(await order().allMessages()).toEqual({ "order:lines:2:quantity": message });
});

test("a deleted row goes if the user has not edited it", async () => {
  await order().type(quantity(0), "30");
  await browser.in().press("delete");
  await expect.poll(lines).toEqual(["1 Pencils 30"]);
  expect(await order().allMessages()).toEqual({});
});

test.each(["7", "5o"])("a deleted row with the edit %j is reported, and can be removed", async (text) => {
  await order().type(quantity(1), text);
  await browser.in().press("delete");
  await expect.poll(() => order().message(quantity(1))).toMatch(/deleted elsewhere/);
  expect(await lines()).toEqual(["1 Pencils 20", `2 Notebooks ${text}`]);

  await order().press(["lines", 1, "remove"]);
  await order().press("save");
  expect((await sent()).map(({ lines }) => lines)).toEqual([[{ id: 1, item: "Pencils", quantity: 20 }]]);
});

test("a deleted row stops one save, and the second keeps it", async () => {
  await order().type(quantity(1), "7");
  await browser.in().press("delete");
  await expect.poll(() => order().message(quantity(1))).toMatch(/deleted elsewhere/);
  await order().press("save");
  expect(await sent()).toEqual([]);

  await (await order().element(quantity(1))).sendKeys(Key.ENTER);
  await expect.poll(sent).toMatchObject([{ lines: [{ id: 1 }, { id: 2, quantity: 7 }] }]);
});

test("a save sends the merged values, and a new row gets its id once", async () => {
  await order().type(quantity(1), "7");
  await order().press("add");
  await order().type(["lines", 2, "item"], "Glue");
  await browser.in().press("rename");
  await browser.in().press("insert");
  await expect.poll(lines).toEqual(["3 Staples 10", "1 Pencils 20", "2 Notebooks 7", "new Glue 1"]);

  await browser.driver.actions().sendKeys(Key.ENTER).perform();
  await expect.poll(lines).toEqual(["3 Staples 10", "1 Pencils 20", "2 Notebooks 7", "4 Glue 1"]);
  expect(await order().focused()).toBe("order:lines:3:item");
  expect(await sent()).toEqual([
    {
      title: "Supplies for March",
      lines: [
        { id: 3, item: "Staples", quantity: 10 },
        { id: 1, item: "Pencils", quantity: 20 },
        { id: 2, item: "Notebooks", quantity: 7 },
        { item: "Glue", quantity: 1 },
      ],
    },
  ]);

  await browser.in().press("rename");
  await expect.poll(() => order().value("title")).toBe("Office supplies");
  expect(await lines()).toEqual(["3 Staples 10", "1 Pencils 20", "2 Notebooks 7", "4 Glue 1"]);
  expect(await order().allMessages()).toEqual({});
});

test("a save cancels the refetch that would undo it", async () => {
  await browser.in().check("stall");
  await browser.in().press("refetch");
  await expect.poll(status).toBe("Refetching…");
  await order().type(quantity(0), "30");
  await order().press("save");
  // The server still holds its answer back, so only a cancel can end the fetch.
  await expect.poll(status).toBe("");

  await browser.in().check("stall", false);
  expect(await lines()).toEqual(["1 Pencils 30", "2 Notebooks 5"]);
});
