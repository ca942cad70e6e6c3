import { Scope, type ScopeOptions } from "./scope.ts";
import { actionTimeout, type Tool } from "./tool.ts";

/** What a scope needs of Testing Library. */
export interface TestingLibraryTools {
  /** From `userEvent.setup()`. */
  user: {
    click(element: Element): Promise<unknown>;
    clear(element: Element): Promise<unknown>;
    type(element: Element, text: string, options?: { skipClick: boolean }): Promise<unknown>;
    selectOptions(select: Element, option: HTMLElement): Promise<unknown>;
    deselectOptions(select: Element, option: HTMLElement): Promise<unknown>;
  };
  /** The `waitFor` of `@testing-library/react`, which lets React update without `act` warnings. */
  waitFor(check: () => Promise<void>, options: { timeout: number; interval: number }): Promise<unknown>;
  /** Where to look. Defaults to the document, so that portals are found. */
  container?: ParentNode;
}

/** Doubles each bracket, since to user-event a single one starts the name of a key. */
const keysOf = (text: string): string => text.replace(/[{[]/g, "$&$&");

/** The page object of a rendered view, driven by Testing Library. Call `.in("formId")` for a form's scope. */
export function testingLibraryScope(
  { user, waitFor, container = document }: TestingLibraryTools,
  options: ScopeOptions = {},
): Scope<HTMLElement> {
  const tool: Tool<HTMLElement> = {
    ask: async (probe, ...args) => probe(container, ...args),
    async act(script, ...args) {
      let outcome: Promise<ReturnType<typeof script>> | undefined;
      const runOnce = async (): Promise<void> => {
        outcome ??= (async () => script(container, ...args))();
        await outcome.catch(() => undefined);
      };
      // Inside `waitFor`, the script's events update React without `act` warnings.
      await waitFor(runOnce, { timeout: actionTimeout(0), interval: 5 });
      return outcome!;
    },
    until(condition, timeout) {
      const check = async (): Promise<void> => {
        if (!(await condition())) throw new Error("Not yet");
      };
      return waitFor(check, { timeout, interval: 5 }).then(
        () => true,
        () => false,
      );
    },
    click: (element) => user.click(element),
    async replaceText(element, text) {
      await user.clear(element);
      if (text) await user.type(element, keysOf(text));
    },
    async typeOver(element, text) {
      await tool.act(() => {
        element.focus();
        (element as HTMLInputElement).select();
      });
      await user.type(element, keysOf(text), { skipClick: true });
    },
    pressEscape: (element) => user.type(element, "{Escape}", { skipClick: true }),
    toggleOption: (select, option, chosen) =>
      chosen ? user.selectOptions(select, option) : user.deselectOptions(select, option),
  };
  return new Scope(tool, options);
}
