// The example server, started as `npm run server` starts it, with React's development build.
import { spawn } from "node:child_process";
import { fileURLToPath } from "node:url";
import { By, Key } from "selenium-webdriver";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { setUpBrowser } from "./support/browser.ts";

const browser = setUpBrowser();
let server;
let url;
let serverErrors = "";

beforeAll(async () => {
  const script = fileURLToPath(new URL("../../stories/server/start.js", import.meta.url));
  server = spawn(process.execPath, [script], { env: { ...process.env, NODE_ENV: "development", PORT: "0" } });
  server.stderr.on("data", (text) => (serverErrors += text));
  url = await new Promise((resolve, reject) => {
    server.stdout.on("data", (text) => /http:\S+/.test(text) && resolve(/http:\S+/.exec(text)[0]));
    server.on("exit", () => reject(new Error(`The server ended: ${serverErrors}`)));
  });
});

afterAll(() => {
  server?.kill();
  expect(serverErrors).toBe("");
});

const colour = { id: 1, title: "Colour" };
const material = { id: 2, title: "Material" };
const origin = { id: 3, title: "Origin" };
const product = () => browser.in("product");
const rows = () => browser.in("product", "details", "rows");
const booking = () => browser.in("booking");
const values = async () => JSON.parse(await browser.driver.findElement(By.id("values")).getText());

let hasScript = true;
async function setScript(isOn) {
  hasScript = isOn;
  await browser.setJavaScript(isOn);
}

/** Does something that loads a page, and waits until that is ready. Gives the status of the response. */
async function load(act, expectedWarning = "status of 422") {
  await browser.driver.executeScript("document.documentElement.dataset.left = ''");
  await act();
  const look = `return document.readyState === "complete" && !("left" in document.documentElement.dataset)
    && document.getElementById("mode")?.textContent`;
  await expect
    .poll(() => browser.driver.executeScript(look), { timeout: 90_000 })
    .toBe(hasScript ? "Hydrated" : "Plain HTML");
  const status = await browser.pageStatus();
  // The status of a failed post counts as a console error. Anything else would be a warning of React's.
  expect((await browser.consoleErrors()).filter((text) => !text.includes(expectedWarning))).toEqual([]);
  return status;
}

const open = (path = "") => load(() => browser.driver.get(url + path));
const post = (scope, path) => load(() => scope.press(path, { wait: false }));
const enter = (scope, path) => load(async () => (await scope.element(path)).sendKeys(Key.ENTER));
/** Presses a command that takes a post only without JavaScript. */
const press = (scope, path) => (hasScript ? scope.press(path) : post(scope, path));

beforeEach(() => fetch(`${url}reset`, { method: "POST", redirect: "manual" }));

describe.each([
  ["off", false],
  ["on", true],
])("with JavaScript %s", (_, isOn) => {
  beforeEach(() => setScript(isOn));

  test("rows are added, moved and removed; row errors come first, then the list's, then the save", async () => {
    await open();
    await product().type("name", "Café bowl 碗");
    await press(product(), ["details", "add"]);
    await rows().type([2, "text"], "portugal");
    await rows().choose([2, "category"], "Material");
    await press(product(), "save");
    expect(await product().allMessages()).toEqual({ "product:details:rows:2:text": "Write the text in capitals" });
    expect(await rows().value([2, "text"])).toBe("portugal");

    await rows().type([2, "text"], "PORTUGAL");
    await press(product(), "save");
    expect(await product().allMessages()).toEqual({ "product:details": "Each category may be used once" });

    await rows().choose([2, "category"], "Origin");
    await press(rows(), [2, "up"]);
    await press(rows(), [0, "remove"]);
    expect((await values()).name).toBe("Breakfast bowl");
    expect(await post(product(), "save")).toBe(200);
    expect(await values()).toEqual({
      name: "Café bowl 碗",
      details: [
        { id: 103, text: "PORTUGAL", category: origin },
        { id: 102, text: "STONEWARE", category: material },
      ],
    });
  });

  test("an edit follows its row after another user's save, and one of a removed row is stale", async () => {
    const saveAsOther = (origin, text, category) => {
      const row = { "product:details:rows:0:text": text, "product:details:rows:0:category": category };
      const body = new URLSearchParams({
        "product--rows": `[["details",[${origin}]]]`,
        "product:name": "Bowl",
        ...row,
      });
      return fetch(url, { method: "POST", body });
    };
    await open();
    await rows().type([1, "text"], "CHINA");
    await saveAsOther(1, "STONEWARE", "2");
    expect(await post(product(), "save")).toBe(200);
    expect((await values()).details).toEqual([{ id: 102, text: "CHINA", category: material }]);

    await product().type("name", "Soup bowl");
    await rows().type([0, "text"], "GLASS");
    await saveAsOther('"add"', "SPAIN", "3");
    expect(await post(product(), "save")).toBe(422);
    expect(await (await product().element("summary")).getText()).toMatch(/Nothing was saved.*Text: GLASS/s);
    expect(await post(product(), "save")).toBe(200);
    expect(await values()).toEqual({ name: "Soup bowl", details: [{ id: 103, text: "SPAIN", category: origin }] });
  });

  test("an empty list is invalid, yet takes a first row", async () => {
    await open();
    await press(rows(), [0, "remove"]);
    await press(rows(), [0, "remove"]);
    await press(product(), "save");
    expect(await product().allMessages()).toEqual({ "product:details": "Add at least one detail" });
    await press(product(), ["details", "add"]);
    expect(await product().rowCount(["details", "rows"])).toBe(1);
  });

  test("Enter in a row saves, and fields without inputs stay on their moved rows", async () => {
    await open();
    await press(rows(), [1, "up"]);
    await rows().type([1, "text"], "SKY BLUE");
    await enter(rows(), [1, "text"]);
    expect((await values()).details).toEqual([
      { id: 102, text: "STONEWARE", category: material },
      { id: 101, text: "SKY BLUE", category: colour },
    ]);
  });

  // With JavaScript, an input may have an `autocomplete` of its own, or as a widget none at all.
  const kinds = isOn ? ["as rendered", "with autocomplete on"] : ["as rendered"];
  test.each(kinds)("Back does not put a row's text into another row, %s", async (kind) => {
    // Firefox adds no history entry for a save that redirects to the URL that it is on.
    await open("?first");
    if (kind !== "as rendered") {
      const turnOn = `const turnOn = () => document.querySelectorAll("[autocomplete]").forEach((at) => at.removeAttribute("autocomplete"))`;
      await browser.driver.executeScript(`${turnOn}; turnOn()`);
      const source = `${turnOn}; new MutationObserver(turnOn).observe(document, { childList: true, subtree: true })`;
      await browser.addInitScript(source);
    }
    await browser.driver.executeScript("history.replaceState('first page', '')");
    await rows().type([1, "text"], "CLAY");
    await rows().choose([1, "category"], "Origin");
    await press(rows(), [1, "up"]);
    // Without JavaScript the move is a page of its own, so it takes a save to change the rows of the first one.
    if (isOn) await open("booking");
    else await post(product(), "save");
    await browser.clearCache();
    const back = () => browser.driver.executeScript("history.go(arguments[0])", isOn ? -1 : -2);
    // React notices the attributes that this test has taken away.
    const warning = kind === "as rendered" ? undefined : "didn't match";
    await load(back, warning);
    expect(await browser.driver.executeScript("return history.state")).toBe("first page");
    await load(() => product().press("save", { wait: false }), warning);
    const saved = (await values()).details.toSorted((a, b) => a.id - b.id);
    expect(saved[0]).toEqual({ id: 101, text: "SEA GREEN", category: colour });
  });

  test("a post that the server fails comes back with its rows and its message, and can be mended", async () => {
    await open();
    await press(rows(), [1, "up"]);
    await product().type("name", "Teapot");
    expect(await post(product(), "save")).toBe(422);
    expect(await product().allMessages()).toEqual({ "product:name": "Another product has this name" });
    expect([await product().value("name"), await rows().value([0, "text"])]).toEqual(["Teapot", "STONEWARE"]);

    const name = '</script><script>alert("x")</script>';
    await product().type("name", name);
    await post(product(), "save");
    expect(await values()).toMatchObject({ name, details: [{ id: 102 }, { id: 101 }] });
  });

  test("the server gets typed values, and checks what the post reveals", async () => {
    await open("booking");
    await booking().type("guests", "12");
    await booking().type("budget", "1,234.5");
    await booking().choose("courses", ["Starter", "Dessert"]);
    await booking().type("wishes", `Window${Key.ENTER}</script>`);
    await booking().check("invoice");
    await press(booking(), "book");
    expect(await booking().allMessages()).toEqual({
      "booking:guests": "A table seats at most 8",
      "booking:company": "Company is required",
    });

    await booking().type("guests", "4");
    await booking().check("invoice", false);
    await post(booking(), "book");
    expect(await values()).toEqual({
      guests: 4,
      budget: 1234.5,
      courses: ["Starter", "Dessert"],
      wishes: "Window\n</script>",
      invoice: false,
      company: "",
    });
  });
});

describe("hydration", () => {
  beforeEach(() => setScript(true));

  test("a post made before hydration comes back with row errors, and the browser carries on", async () => {
    await setScript(false);
    await open();
    await post(product(), ["details", "add"]);
    await rows().type([2, "text"], "portugal");
    // The page's scripts were skipped, so only the next page is hydrated.
    await setScript(true);
    expect(await post(product(), "save")).toBe(422);
    expect(await product().allMessages()).toEqual({
      "product:details:rows:2:text": "Write the text in capitals",
      "product:details:rows:2:category": "Category is required",
    });

    await rows().press([2, "up"]);
    await rows().choose([1, "category"], "Origin");
    expect(await product().allMessages()).toEqual({ "product:details:rows:1:text": "Write the text in capitals" });
    await rows().type([1, "text"], "PORTUGAL");
    await post(product(), "save");
    expect((await values()).details.map(({ id }) => id)).toEqual([101, 103, 102]);
  });

  test("a mismatch would be noticed", async () => {
    const source = `document.addEventListener("readystatechange", () => {
      document.getElementById("product:save").className = "other";
    }, { once: true })`;
    await browser.addInitScript(source);
    await expect(open()).rejects.toMatchObject({ actual: [expect.stringContaining("hydrated but some attributes")] });
  });
});

test("a post that is no form is refused with its reason", async () => {
  const response = await fetch(url, { method: "POST", body: "{}", headers: { "content-type": "application/json" } });
  expect([response.status, await response.text()]).toEqual([400, expect.stringContaining("neither")]);
});

test("the playground's story processes its post in the page", async () => {
  await setScript(true);
  await browser.openStory("recipes-server--post", { separator: "_" });
  await booking().type("guests", "12");
  await booking().press("book");
  await expect.poll(() => booking().allMessages()).toEqual({ booking_guests: "A table seats at most 8" });
  await booking().type("guests", "4" + Key.ENTER);
  await expect
    .poll(async () => (await browser.actions()).at(-1).args[0])
    .toMatchObject({ status: "valid", command: "booking_book", values: { guests: 4, invoice: false } });
  expect(await booking().allMessages()).toEqual({});
});

test("a form with onSubmit adds the fields for its rows when a script reads its data", async () => {
  await setScript(true);
  await browser.openStory("start-rows-that-keep-their-state--rows");
  const names = await browser.driver.executeScript("return [...new FormData(document.querySelector('form')).keys()]");
  expect(names.filter((name) => name.includes("--"))).toEqual([
    expect.stringMatching(/--rows$/),
    expect.stringMatching(/--keys$/),
  ]);
});
