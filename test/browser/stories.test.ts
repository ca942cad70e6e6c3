import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { findStoryFiles } from "../../playground/plugin.ts";
import { accessibilityFaults } from "./support/axe.ts";
import { setUpBrowser } from "./support/browser.ts";
import { servePlayground } from "./support/serve.ts";

const browser = setUpBrowser();
const files = (process.env.STORIES || "stories").split(",").flatMap(findStoryFiles);

let stories;
beforeAll(async () => {
  await browser.openPlayground();
  stories = await browser.stories();
});

function storiesIn(path) {
  const ids = stories.filter(({ file }) => file === path.replaceAll("\\", "/")).map(({ id }) => id);
  expect(ids).not.toEqual([]);
  return ids;
}

/** Blanks the first inputs of each form and submits it, which makes most stories show their messages. */
async function submitBlank() {
  const inputs = await browser.driver.executeScript(`
    return [...document.forms].flatMap((form) =>
      [...form.querySelectorAll("input:read-write, textarea:read-write")]
        .filter((input) => input.value && input.checkVisibility())
        .slice(0, 3),
    );`);
  await browser.driver.executeScript(
    `for (const input of arguments) {
      input.focus();
      input.select();
      document.execCommand("delete");
    }`,
    // WebKit's driver takes an element only as an argument of its own, not inside a list.
    ...inputs,
  );
  await browser.driver.executeScript("for (const form of [...document.forms]) form.requestSubmit()");
  await browser.in().idle();
}

test("no two stories share a link", () => {
  expect(stories.map(({ id }) => id)).toEqual([...new Set(stories.map(({ id }) => id))]);
});

test.each(files)("%s is accessible and logs no error, before and after a submit", async (file) => {
  for (const id of storiesIn(file)) {
    await browser.openStory(id);
    expect.soft(await accessibilityFaults(browser.driver), id).toEqual([]);
    await submitBlank();
    expect.soft(await accessibilityFaults(browser.driver), `${id}, submitted`).toEqual([]);
    expect.soft(await browser.consoleErrors(), id).toEqual([]);
  }
});

// Only this build has React's warnings, and throws at a misuse of the kit.
describe("in a development build", () => {
  let server;
  beforeAll(async () => {
    server = await servePlayground("development");
  });
  afterAll(() => server?.close());

  test.each(files)("%s runs in the playground with another separator and locale", async (file) => {
    for (const id of storiesIn(file)) {
      await browser.openPlayground(id, { baseUrl: server.url, separator: "_", locale: "de-DE" });
      await submitBlank();
      expect.soft(await browser.consoleErrors(), id).toEqual([]);
    }
  });
});
