import { Scope, type ScopeOptions } from "./scope.ts";
import { cssSelector } from "./selectors.ts";
import { actionTimeout, DEFAULT_TIMEOUT, sourceOfCall, type Tool } from "./tool.ts";

interface Limit {
  timeout: number;
}

interface PlaywrightLocator {
  click(options: Limit): Promise<unknown>;
  hover(options: Limit): Promise<unknown>;
  selectText(options: Limit): Promise<unknown>;
  press(key: string, options: Limit): Promise<unknown>;
  pressSequentially(text: string, options: Limit): Promise<unknown>;
  evaluate(script: (option: HTMLOptionElement, arg: boolean) => void, arg: boolean, options: Limit): Promise<unknown>;
}

/** The part of Playwright's `Page` or `Frame` that a scope needs. */
export interface PlaywrightPage<E extends PlaywrightLocator = PlaywrightLocator> {
  evaluate(expression: string): Promise<unknown>;
  locator(selector: string): E;
}

/** The way to an element: from the nearest ID above it, or else from `<html>`, down through child positions. */
interface Route {
  startId: string;
  positions: number[];
}

/** Runs in the page. Writes an answer as JSON with a route for each element, since a handle would have to be freed. */
function toJsonWithRoutes(answer: unknown): string {
  return JSON.stringify(answer ?? null, (_key, value: unknown) => {
    if (!(value instanceof Element)) return value;
    const route: Route = { startId: "", positions: [] };
    for (let element = value; element.parentElement; element = element.parentElement) {
      const id = element.getAttribute("id") ?? "";
      if (document.getElementById(id) === element) return { route: { ...route, startId: id } };
      route.positions.unshift(Array.from(element.parentElement.children).indexOf(element) + 1);
    }
    return { route };
  });
}

function selectorOf({ startId, positions }: Route): string {
  const start = startId ? `${cssSelector(startId)} >> nth=0` : "xpath=/*";
  return positions.length > 0 ? `${start} >> xpath=.${positions.map((at) => `/*[${at}]`).join("")}` : start;
}

/** Runs in the page. Playwright's `selectOption` cannot change one option of several, and does not move the focus. */
function setSelected(option: HTMLOptionElement, isSelected: boolean): void {
  const select = option.closest("select")!;
  select.focus();
  option.selected = isSelected;
  select.dispatchEvent(new Event("input", { bubbles: true, composed: true }));
  select.dispatchEvent(new Event("change", { bubbles: true }));
}

function isNavigationError(error: unknown): boolean {
  return error instanceof Error && /Execution context was destroyed|Cannot find context/.test(error.message);
}

async function until(condition: () => Promise<boolean>, timeout: number): Promise<boolean> {
  const deadline = performance.now() + timeout;
  while (!(await condition())) {
    if (performance.now() >= deadline) return false;
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  return true;
}

/** The page object of a whole page or frame, driven by Playwright. Call `.in("formId")` for a form's scope. */
export function playwrightScope<E extends PlaywrightLocator>(
  page: PlaywrightPage<E>,
  options: ScopeOptions = {},
): Scope<E> {
  const limit = { timeout: actionTimeout(options.timeout ?? DEFAULT_TIMEOUT) };

  // One expression, which Playwright evaluates itself: a Content-Security-Policy would forbid `eval` in the page.
  const act: Tool<E>["act"] = async (script, ...args) => {
    const json = (await page.evaluate(`(${toJsonWithRoutes})(${sourceOfCall(script, args)})`)) as string;
    return JSON.parse(json, (_key, value) => (value?.route ? page.locator(selectorOf(value.route)) : value));
  };

  const ask: Tool<E>["ask"] = async (probe, ...args) => {
    const deadline = performance.now() + limit.timeout;
    for (;;) {
      try {
        return await act(probe, ...args);
      } catch (error) {
        // The next call waits for the new page, and reads that.
        if (!isNavigationError(error) || performance.now() >= deadline) throw error;
      }
    }
  };

  const tool: Tool<E> = {
    ask,
    act,
    until,
    isLoading: () => ask((root) => (root as Document).readyState === "loading"),
    click: (element) => element.click(limit),
    async replaceText(element, text) {
      await element.selectText(limit);
      // The timeout covers all the keys, so a long text needs more.
      const timeout = limit.timeout + text.length * 100;
      await (text ? element.pressSequentially(text, { timeout }) : element.press("Backspace", limit));
    },
    pressEscape: (element) => element.press("Escape", limit),
    async toggleOption(select, option, chosen) {
      // This waits until a user could reach the select.
      await select.hover(limit);
      await option.evaluate(setSelected, chosen, limit);
    },
  };
  return new Scope(tool, options);
}
