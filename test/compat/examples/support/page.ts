// The order page that both examples have, as a user with or without JavaScript works it.
import { By } from "selenium-webdriver";
import { expect } from "vitest";
import type { setUpBrowser } from "../../../browser/support/browser.ts";

export type Browser = ReturnType<typeof setUpBrowser>;
export type OrderPage = Awaited<ReturnType<typeof openOrder>>;

// React puts its props on an element when it hydrates it.
const IS_HYDRATED = `return Object.keys(document.getElementById("order:save") ?? {}).some((key) => key.startsWith("__reactProps"))`;
const IS_NEW_PAGE = `return document.readyState === "complete" && !("seen" in document.documentElement.dataset)`;
const IS_BUSY = `return document.getElementById("order").hasAttribute("aria-busy")`;
const FETCHES = `return performance.getEntriesByType("resource").filter((entry) => entry.initiatorType === "fetch").length`;

export async function openOrder(browser: Browser, url: string, hasScript: boolean) {
  const { driver } = browser;
  const read = <T>(script: string) => driver.executeScript<T>(script);
  const element = (id: string) => driver.findElement(By.id(`order:${id}`));

  await driver.sendAndGetDevToolsCommand("Emulation.setScriptExecutionDisabled", { value: !hasScript });
  await driver.get(url);
  await expect.poll(() => read(IS_HYDRATED)).toBe(hasScript);
  const form = await driver.findElement(By.id("order"));

  async function press(id: string) {
    await read(`document.documentElement.dataset.seen = ""`);
    await element(id).click();
    if (!hasScript) await expect.poll(() => read(IS_NEW_PAGE)).toBe(true);
  }

  return {
    press,
    async type(id: string, text: string) {
      await element(id).clear();
      await element(id).sendKeys(text);
    },
    /** Presses Save, and waits for the server's answer. */
    async post() {
      const fetches = await read<number>(FETCHES);
      await press("save");
      if (!hasScript) return;
      await expect.poll(() => read(FETCHES)).toBeGreaterThan(fetches);
      await expect.poll(() => read(IS_BUSY)).toBe(false);
      // This throws if the page was loaded again, or if the form was mounted again.
      await form.getTagName();
    },
    /** Saves from a second tab, as another user would, after typing a text or else pressing a command. */
    async saveElsewhere(id: string, text?: string) {
      const tab = await driver.getWindowHandle();
      await driver.switchTo().newWindow("tab");
      const other = await openOrder(browser, url, hasScript);
      await (text === undefined ? other.press(id) : other.type(id, text));
      await other.post();
      await driver.close();
      await driver.switchTo().window(tab);
    },
    /** The text of each input, in order. */
    texts: () =>
      read<string[]>(
        `return [...document.querySelectorAll("#order input:not([type=hidden])")].map((input) => input.value)`,
      ),
    /** The message of each invalid input, by its ID within the form. */
    messages: () =>
      read<Record<string, string>>(`return Object.fromEntries([...document.querySelectorAll("[aria-invalid=true]")].map(
        ({ id }) => [id.replace("order:", ""), document.getElementById(id + "--message")?.textContent]))`),
    summary: () => read<string>(`return document.querySelector("#order [data-messages]").textContent`),
    stored: () => read<string[]>(`return [...document.querySelectorAll("#stored li")].map((item) => item.textContent)`),
  };
}
