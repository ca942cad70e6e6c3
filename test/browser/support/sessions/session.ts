import type { WebDriver } from "selenium-webdriver";

export interface Size {
  width: number;
  height: number;
}

export type ColorScheme = "light" | "dark";

/** A running browser, with what standard WebDriver has no command for. */
export interface Session {
  driver: WebDriver;
  /** The console's errors since the last call, those of pages that have been left too. */
  consoleErrors(): Promise<string[]>;
  /** The HTTP status of the open page. Absent if the page itself can tell. */
  pageStatus?(): Promise<number>;
  /** Gives pages this size, or without one the size that they had at the start. */
  setViewport(size?: Size): Promise<void>;
  /** Absent if the browser takes its colour scheme only when it starts. */
  setColorScheme?(scheme: ColorScheme): Promise<void>;
  /** Whether pages that are loaded from now on run their scripts. Those of `executeScript` always run. */
  setJavaScript(isOn: boolean): Promise<void>;
  /** Runs a script in each new page, before the page's own. Gives the function that ends this. */
  addInitScript(source: string): Promise<() => Promise<void>>;
  /** Makes the next page come from its server, even after Back. Absent if the browser runs without a cache. */
  clearCache?(): Promise<void>;
  /** Stops the browser and every program that was started for it. */
  quit(): Promise<void>;
}

export const windowSize: Size = { width: 1440, height: 1000 };

type Step = () => unknown;

/**
 * Starts a session whose parts each register how they are stopped. They are stopped in reverse order, by `quit` or when
 * the start fails. A step that fails does not keep the others from running.
 */
export async function startSession(start: (onQuit: (step: Step) => void) => Promise<Omit<Session, "quit">>) {
  const steps: Step[] = [];
  async function quit(): Promise<void> {
    const step = steps.pop();
    if (!step) return;
    try {
      await step();
    } finally {
      await quit();
    }
  }
  try {
    return { ...(await start((step) => steps.push(step))), quit } satisfies Session;
  } catch (error) {
    // Report why the start failed, not that a half-started browser could not quit.
    await quit().catch(() => {});
    throw error;
  }
}
