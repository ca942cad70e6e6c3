// What both examples have to do.
import { expect, test } from "vitest";
import type { OrderPage } from "./page.ts";

const FIRST_LINES = ["Line 1: 1 × Tea", "Line 2: 2 × Milk"];
const OUT_OF_STOCK = { "lines:1:quantity": "Only 10 are in stock" };

/** `open` starts a server and opens its page. */
export function testPosts(open: () => Promise<OrderPage>) {
  test("a failed post shows the server's error and keeps the text, and can be mended", async () => {
    const page = await open();
    await page.type("customer", "Grace");
    await page.type("lines:1:quantity", "11");
    await page.post();
    await expect.poll(page.messages).toEqual(OUT_OF_STOCK);
    expect(await page.texts()).toEqual(["Grace", "Tea", "1", "Milk", "11"]);
    expect(await page.stored()).toEqual(FIRST_LINES);

    await page.type("lines:1:quantity", "10");
    await page.post();
    await expect.poll(page.stored).toEqual(["Line 1: 1 × Tea", "Line 2: 10 × Milk"]);
    expect(await page.messages()).toEqual({});
    expect(await page.texts()).toEqual(["Grace", "Tea", "1", "Milk", "10"]);
  });

  test("the same failing post shows its error a second time", async () => {
    const page = await open();
    await page.type("lines:1:quantity", "11");
    await page.post();
    await expect.poll(page.messages).toEqual(OUT_OF_STOCK);
    await page.post();
    await expect.poll(page.messages).toEqual(OUT_OF_STOCK);
    expect(await page.texts()).toEqual(["Ada", "Tea", "1", "Milk", "11"]);
  });

  test("a failed post keeps the text when it also brings another user's change", async () => {
    const page = await open();
    await page.saveElsewhere("lines:0:product", "Coffee");
    await page.type("customer", "Grace");
    await page.type("lines:1:quantity", "11");
    await page.post();
    await expect.poll(page.stored).toEqual(["Line 1: 1 × Coffee", "Line 2: 2 × Milk"]);
    await expect.poll(page.messages).toEqual(OUT_OF_STOCK);
    expect(await page.texts()).toEqual(["Grace", "Coffee", "1", "Milk", "11"]);
  });

  test("an edit follows its line when another user has removed the one before", async () => {
    const page = await open();
    await page.type("lines:1:quantity", "5");
    await page.saveElsewhere("lines:0:remove");
    await page.post();
    await expect.poll(page.stored).toEqual(["Line 2: 5 × Milk"]);
    await expect.poll(page.texts).toEqual(["Ada", "Milk", "5"]);
  });

  test("an edit of a line that another user has removed is not saved, and the user is told", async () => {
    const page = await open();
    await page.type("lines:0:quantity", "7");
    await page.type("lines:1:quantity", "5");
    await page.saveElsewhere("lines:0:remove");
    await page.post();
    await expect.poll(page.summary).toMatch(/Nothing was saved.*Quantity: 7/);
    await expect.poll(page.stored).toEqual(["Line 2: 2 × Milk"]);

    await expect.poll(page.texts).toEqual(["Ada", "Milk", "5"]);
    await page.post();
    await expect.poll(page.stored).toEqual(["Line 2: 5 × Milk"]);
    await expect.poll(page.summary).toBe("");
  });

  test("text that is no number stays with its row when another row is removed", async () => {
    const page = await open();
    await page.type("lines:1:quantity", "two");
    await page.press("save");
    await expect.poll(page.messages).toEqual({ "lines:1:quantity": expect.stringContaining("Quantity") });
    await page.press("lines:0:remove");
    await expect.poll(page.texts).toEqual(["Ada", "Milk", "two"]);
    expect(await page.stored()).toEqual(FIRST_LINES);
  });

  test("edited rows outlast a failed post, and are saved under their own keys, twice", async () => {
    const page = await open();
    await page.press("lines:0:remove");
    await page.press("add");
    await page.type("lines:1:product", " Sugar ");
    await page.type("lines:1:quantity", "11");
    await page.post();
    await expect.poll(page.messages).toEqual(OUT_OF_STOCK);
    expect(await page.texts()).toEqual(["Ada", "Milk", "2", " Sugar ", "11"]);

    await page.type("lines:1:quantity", "3");
    await page.post();
    await expect.poll(page.stored).toEqual(["Line 2: 2 × Milk", "Line 3: 3 × Sugar"]);
    // The server has trimmed the product, so this is its record and not what was typed.
    await expect.poll(page.texts).toEqual(["Ada", "Milk", "2", "Sugar", "3"]);

    await page.press("lines:0:remove");
    await page.type("lines:0:quantity", "4");
    await page.post();
    await expect.poll(page.stored).toEqual(["Line 3: 4 × Sugar"]);
    await expect.poll(page.texts).toEqual(["Ada", "Sugar", "4"]);
  });
}
