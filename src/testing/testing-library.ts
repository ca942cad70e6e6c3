import { Scope, type ScopeOptions, type Tool } from "./scope.ts";

/** What a scope needs of Testing Library. */
export interface TestingLibraryTools {
  /** From `userEvent.setup()`. */
  user: {
    click(element: Element): Promise<unknown>;
    clear(element: Element): Promise<unknown>;
    type(element: Element, text: string): Promise<unknown>;
    selectOptions(select: Element, option: HTMLElement): Promise<unknown>;
    deselectOptions(select: Element, option: HTMLElement): Promise<unknown>;
  };
  /** The `waitFor` of `@testing-library/react`, which lets React update without `act` warnings. */
  waitFor(check: () => Promise<void>, options: { timeout: number; interval: number }): Promise<unknown>;
  /** Where to look. Defaults to the document, so that portals are found. */
  container?: ParentNode;
}

/** The page object of a rendered view, driven by Testing Library. Call `.in("formId")` for a form's scope. */
export function testingLibraryScope(
  { user, waitFor, container = document }: TestingLibraryTools,
  options: ScopeOptions = {},
): Scope<HTMLElement> {
  const tool: Tool<HTMLElement> = {
    ask: async (probe, ...args) => probe(container, ...args),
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
      // Double each bracket, since to user-event a single one starts the name of a key.
      if (text) await user.type(element, text.replace(/[{[]/g, "$&$&"));
    },
    toggleOption: (select, option, chosen) =>
      chosen ? user.selectOptions(select, option) : user.deselectOptions(select, option),
  };
  return new Scope(tool, options);
}
