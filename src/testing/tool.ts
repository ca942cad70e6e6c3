// What a scope needs of Selenium, Playwright or Testing Library.

/**
 * A function that runs in the page. A browser is sent its source, so it must stand alone: no imports, and no named inner
 * functions, which some compilers wrap in a helper. To call another such function, it takes that as an argument.
 */
export type PageScript<Args extends ScriptArgument[], Answer> = (root: ParentNode, ...args: Args) => Answer;

export type ScriptArgument = string | ((...args: never[]) => unknown);

type RunScript = <Args extends ScriptArgument[], Answer>(
  script: PageScript<Args, Answer>,
  ...args: Args
) => Promise<Answer>;

/** What a test tool must do for a scope. `E` is its kind of element, which replaces each DOM element in an answer. */
export interface Tool<E> {
  /** Runs a probe, which is a script that only reads. */
  ask: RunScript;
  /** Runs a script that changes the page, exactly once. */
  act: RunScript;
  /** Says whether the condition came true in time. */
  until(condition: () => Promise<boolean>, timeout: number): Promise<boolean>;
  /** Whether the page's HTML is still arriving. Only a tool that does not wait for that by itself has to say. */
  isLoading?(): Promise<boolean>;
  click(element: E): Promise<unknown>;
  replaceText(element: E, text: string): Promise<unknown>;
  /** For a tool whose `replaceText` empties the input first, a way that does not: that would clear a combobox's choice. */
  typeOver?(element: E, text: string): Promise<unknown>;
  pressEscape(element: E): Promise<unknown>;
  toggleOption(select: E, option: E, chosen: boolean): Promise<unknown>;
}

export const DEFAULT_TIMEOUT = 10_000;

/** How long a click or an animation may take. A test sets a short timeout to fail fast, not to cut these off. */
export function actionTimeout(timeout: number): number {
  return Math.max(timeout, 5000);
}

/** A JavaScript expression that calls a script on the document. Texts go in as JSON, so they stay texts. */
export function sourceOfCall(script: ScriptArgument, args: readonly ScriptArgument[]): string {
  const sources = args.map((arg) => (typeof arg === "string" ? JSON.stringify(arg) : String(arg)));
  return `(${script})(${["document", ...sources].join(", ")})`;
}
