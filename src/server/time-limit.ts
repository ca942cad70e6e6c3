// The time that one post may spend waiting for its view to load.

const DEFAULT_TIMEOUT_MS = 5000;
/** `setTimeout` fires at once for a longer delay. */
const LONGEST_DELAY_MS = 2 ** 31 - 1;

export interface TimeLimit {
  /** Starts `work` if there is time left. Gives its result, or `undefined` once the time has run out. */
  within<T extends object>(work: () => Promise<T>): Promise<T | undefined>;
  /** The error to reject with when the time has run out. `what` names the thing that was still loading. */
  error(what: string, cause?: unknown): Error;
}

export function createTimeLimit(given: number | undefined): TimeLimit {
  const timeout = given ?? DEFAULT_TIMEOUT_MS;
  if (typeof timeout !== "number" || !(timeout >= 0)) {
    throw new Error(`Facetry: timeout is ${String(timeout)}. Give a number from 0 up, or Infinity for no limit.`);
  }
  let left = timeout;
  return {
    async within(work) {
      if (left <= 0) return undefined;
      const start = performance.now();
      let timer: ReturnType<typeof setTimeout> | undefined;
      const expiry = new Promise<undefined>((resolve) => {
        if (left <= LONGEST_DELAY_MS) timer = setTimeout(() => resolve(undefined), left);
      });
      try {
        const result = await Promise.race([work(), expiry]);
        left = result ? left - (performance.now() - start) : 0;
        return result;
      } finally {
        clearTimeout(timer);
      }
    },
    error: (what, cause) =>
      new Error(
        `Facetry: processPost timed out after ${timeout} ms, waiting for ${what}. Inputs could go unchecked, so the post was not processed. Load what the view needs first, or raise the timeout option.`,
        cause === undefined ? undefined : { cause },
      ),
  };
}
