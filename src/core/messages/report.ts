// Reporting what the app's own code throws.
import { NONE } from "../base/plain-data.ts";
import type { Issue } from "../base/rule.ts";
import type { Check, Store } from "../types.ts";

/** Hands an exception to the form's `onError`, or else logs it. */
export function report(store: Store, error: unknown): void {
  (store.form?.props.onError ?? console.error)(error);
}

/**
 * Reports what a validator or a converter threw, and returns the error to show for it. One that was aborted is expected
 * to throw, so that is not reported.
 */
export function crashed(store: Store, check: Pick<Check, "stale">, error: unknown): Issue {
  if (!check.stale) report(store, error);
  return { code: "checkFailed", path: NONE };
}
