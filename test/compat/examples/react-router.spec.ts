import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { setUpBrowser } from "../../browser/support/browser.ts";
import { folderOf, installAndBuild, serve } from "./support/app.ts";
import { openOrder } from "./support/page.ts";
import { testPosts } from "./support/posts.ts";

const folder = folderOf("react-router");
beforeAll(() => installAndBuild(folder));
const browser = setUpBrowser();

describe.each([
  ["off", false],
  ["on", true],
])("in production, with JavaScript %s", (_, hasScript) => {
  async function open(query = "") {
    const { url, errors } = await serve(folder, "react-router-serve", "build/server/index.js");
    onTestFinished(() => expect(errors()).toBe(""));
    return openOrder(browser, url + query, hasScript);
  }

  testPosts(open);

  test("an input that a router hook reveals is read from the post", async () => {
    const page = await open("?note");
    await page.type("note", "Ring twice");
    await page.post();
    await expect.poll(page.stored).toContain("Note: Ring twice");
  });
});
