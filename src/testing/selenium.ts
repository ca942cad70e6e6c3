import { Scope, type ScopeOptions, type Tool } from "./scope.ts";

interface SeleniumElement {
  click(): Promise<unknown>;
  sendKeys(...keys: string[]): Promise<unknown>;
}

/** The part of selenium-webdriver's `WebDriver` that a scope needs. */
export interface SeleniumDriver<E extends SeleniumElement = SeleniumElement> {
  findElements(locator: { id: string }): Promise<E[]>;
  executeScript(script: string, ...args: unknown[]): Promise<unknown>;
  wait(condition: () => Promise<boolean>, timeout: number, message: undefined, pollTimeout: number): Promise<unknown>;
}

const backspace = "\uE003";

/** The page object of a whole page, driven by selenium-webdriver. Call `.in("formId")` for a form's scope. */
export function seleniumScope<E extends SeleniumElement>(
  driver: SeleniumDriver<E>,
  options: ScopeOptions = {},
): Scope<E> {
  const tool: Tool<E> = {
    ask: (probe, ...args) =>
      driver.executeScript(`return (${probe})(document, ...arguments)`, ...args) as Promise<ReturnType<typeof probe>>,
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
      await driver.executeScript(
        "const [e] = arguments; e.focus(); e.select ? e.select() : getSelection().selectAllChildren(e)",
        element,
      );
      await element.sendKeys(text || backspace);
    },
    toggleOption: (_select, option) => option.click(),
  };
  return new Scope(tool, options);
}
