// What the installed peers can do. `npm run test:compat` runs on their lowest versions, where the tests that need more
// are reported as skipped.
import { use, version } from "react";
import { installedGeneration } from "../../src/model/older-versions/generation.ts";

/** React 18 has no `Activity`, no `use` and no form actions. */
export const isReact18 = version.startsWith("18.");

/** React-hook-form before 7.90, most of whose writing src/model/older-versions replaces. */
export const isOlderHookForm = installedGeneration() === "before 7.90";

/**
 * For a test that counts what a view parameter starts as it mounts. React 18's StrictMode mounts a component twice with
 * separate state, so in development an inline converter and the validators run twice there.
 */
export const countableMount = { reactStrictMode: !isReact18 };

const resolved = new WeakSet<Promise<unknown>>();

/** Suspends a render until a promise has resolved. React 18 has no `use` for that, and takes a thrown promise. */
export function suspendUntil(promise: Promise<unknown>): void {
  // eslint-disable-next-line react-hooks/rules-of-hooks -- called while a component renders, where `use` may be conditional
  if (!isReact18) return void use(promise);
  if (!resolved.has(promise)) throw promise.then(() => void resolved.add(promise));
}
