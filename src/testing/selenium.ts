import { Scope, type ScopeOptions } from "./scope.ts";
import { sourceOfCall, type Tool } from "./tool.ts";

interface SeleniumElement {
  click(): Promise<unknown>;
  sendKeys(...keys: string[]): Promise<unknown>;
}

/** The part of selenium-webdriver's `WebDriver` that a scope needs. */
export interface SeleniumDriver<E extends SeleniumElement = SeleniumElement> {
  findElements(locator: { id: string }): Promise<E[]>;
  executeScript(script: string, ...args: unknown[]): Promise<unknown>;
  wait(condition: () => Promise<boolean>, timeout: number, message: undefined, pollTimeout: number): Promise<unknown>;
  actions?(): { sendKeys(...keys: string[]): { perform(): Promise<unknown> } };
}

const backspace = "\uE003";
const enter = "\uE006";
const escape = "\uE00C";

/** The page object of a whole page, driven by selenium-webdriver. Call `.in("formId")` for a form's scope. */
export function seleniumScope<E extends SeleniumElement>(
  driver: SeleniumDriver<E>,
  options: ScopeOptions = {},
): Scope<E> {
  const run: Tool<E>["ask"] = (script, ...args) =>
    driver.executeScript(`return ${sourceOfCall(script, args)}`) as Promise<ReturnType<typeof script>>;
  const tool: Tool<E> = {
    ask: run,
    act: run,
    async until(condition, timeout) {
      try {
        // To Selenium, a timeout of 0 means for ever.
        await driver.wait(condition, Math.max(timeout, 1), undefined, 10);
        return true;
      } catch (error) {
        if (error instanceof Error && error.name === "TimeoutError") return false;
        throw error;
      }
    },
    click: (element) => element.click(),
    async replaceText(element, text) {
      // Select by script: React does not see WebDriver's clear(), and the keys for "select all" depend on the system.
      const { type, isFirefox } = (await driver.executeScript(
        `const [e] = arguments;
        e.focus();
        e.select ? e.select() : getSelection().selectAllChildren(e);
        return { type: e.matches(":focus-within") ? e.type : "", isFirefox: navigator.userAgent.includes("Firefox/") };`,
        element,
      )) as { type?: string | null; isFirefox: boolean };
      // WebKit's driver drops a line feed, but presses the Enter key.
      const keys = type === "textarea" ? text.replace(/\r?\n/g, enter) : text;
      // In a date or time input, Firefox's driver does not press an element's keys: it assigns them as the value.
      if (isFirefox && /^(date|time)/.test(type ?? "") && driver.actions)
        await driver.actions().sendKeys(keys).perform();
      else await element.sendKeys(keys || backspace);
    },
    pressEscape: (element) => element.sendKeys(escape),
    toggleOption: (_select, option) => option.click(),
  };
  return new Scope(tool, options);
}
