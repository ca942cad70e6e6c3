import { By, Key } from "selenium-webdriver";
import { expect, test } from "vitest";
import { setUpBrowser } from "./support/browser.ts";

const browser = setUpBrowser();
const story = "validation-order-rows-before-lists";
const saved = async () => (await browser.actions()).map(({ args }) => args[0]);
const colour = { id: 1, title: "Colour" };
const material = { id: 2, title: "Material" };

test("a new entity is filled in, reordered and saved with nothing but By.id", async () => {
  await browser.openStory(`${story}--empty`);
  const { driver } = browser;
  const byId = (id: string) => driver.findElement(By.id(id));
  const messages = async () =>
    Promise.all((await driver.findElements(By.css("[id$='--message']"))).map((message) => message.getText()));
  const choose = (id: string, label: string) =>
    byId(id)
      .findElement(By.xpath(`option[. = "${label}"]`))
      .click();

  await byId("entityForm:name").sendKeys("Jug");
  await byId("entityForm:save").click();
  await expect.poll(messages).toEqual(["Add at least one detail"]);

  for (const [index, text, category] of [
    [0, "red", "Colour"],
    [1, "BLUE", "Colour"],
    [2, "GLASS", "Material"],
  ] as const) {
    await byId("entityForm:details:add").click();
    await byId(`entityForm:details:rows:${index}:text`).sendKeys(text);
    await choose(`entityForm:details:rows:${index}:category`, category);
  }
  await byId("entityForm:save").click();
  await expect.poll(messages).toEqual(["Write the text in capitals"]);
  expect(await byId("entityForm:details:rows:0:text--message").isDisplayed()).toBe(true);

  await byId("entityForm:details:rows:0:text").sendKeys(Key.END, Key.BACK_SPACE.repeat(3), "RED");
  await expect.poll(messages).toEqual(["Each category may be used once"]);
  expect(await byId("entityForm:details--message").isDisplayed()).toBe(true);

  await byId("entityForm:details:rows:2:up").click();
  await byId("entityForm:details:rows:0:remove").click();
  await expect.poll(messages).toEqual([]);
  await byId("entityForm:save").click();
  await expect.poll(saved).toEqual([
    {
      name: "Jug",
      details: [
        { text: "GLASS", category: material },
        { text: "BLUE", category: colour },
      ],
    },
  ]);
});

test.each([":", "_"])(
  "row errors come before the list's and follow their row, with separator %s",
  async (separator) => {
    await browser.openStory(`${story}--existing`, { separator });
    const form = browser.in("entityForm");
    const rows = form.in("details", "rows");

    await form.press("save");
    expect(await form.allMessages()).toEqual({ [rows.id(0, "text")]: "Write the text in capitals" });
    expect(await form.focused()).toBe(rows.id(0, "text"));

    await rows.press([0, "down"]);
    expect(await form.allMessages()).toEqual({ [rows.id(1, "text")]: "Write the text in capitals" });
    expect(await rows.value([1, "text"])).toBe("sea green");
    expect(await form.focused()).toBe(rows.id(1, "down"));

    await rows.type([1, "text"], "SEA GREEN");
    expect(await form.allMessages()).toEqual({ [form.id("details")]: "Each category may be used once" });
    await form.press("save");
    expect(await saved()).toEqual([]);

    await rows.press([0, "remove"]);
    expect(await form.allMessages()).toEqual({});
    await form.press("save");
    expect(await saved()).toEqual([
      {
        name: "Breakfast bowl",
        details: [
          { text: "SEA GREEN", category: colour },
          { text: "STONEWARE", category: material },
        ],
      },
    ]);
  },
);

test("Enter in a row saves, and presses none of the row's buttons", async () => {
  await browser.openStory(`${story}--existing`);
  const rows = browser.in("entityForm", "details", "rows");
  await rows.press([0, "remove"]);
  await (await rows.element([1, "text"])).sendKeys(Key.ENTER);
  await expect.poll(saved).toMatchObject([{ details: [{ text: "WHITE RIM" }, { text: "STONEWARE" }] }]);
  expect(await rows.rowCount()).toBe(2);
});

test("the focus goes to a new row, and to the add button when the last row is removed", async () => {
  await browser.openStory(`${story}--empty`);
  const details = browser.in("entityForm", "details");
  await details.press("add");
  expect(await details.focused()).toBe("entityForm:details:rows:0:text");
  await details.press(["rows", 0, "remove"]);
  expect(await details.focused()).toBe("entityForm:details:add");
});
