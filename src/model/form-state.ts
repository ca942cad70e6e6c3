// Decides when react-hook-form's `formState.errors` and `formState.isValid` are brought up to date with the kit.
import { checkInNextCall, computeIsValid } from "./resolver.ts";
import { NAMELESS_ERROR, triggerIsValid } from "./rhf-assumptions.ts";
import type { Bridge } from "./types.ts";

/** Updates `formState` in a microtask, so that many changes in one tick cost one update. */
export function queueUpdate(bridge: Bridge): void {
  if (bridge.isQueued) return;
  bridge.isQueued = true;
  queueMicrotask(async () => {
    const { store } = bridge;
    bridge.isQueued = false;
    // A running check returns the errors through the resolver, and queues another update when it ends.
    if (bridge.pendingChecks) return;
    bridge.registered.prune();
    if (bridge.hasNewErrors) bridge.errors.publish();
    bridge.hasNewErrors = false;
    if (!bridge.needsIsValid || bridge.checkedRevision === store.revision || store.validating) return;
    bridge.checkedRevision = store.revision;
    const isValid = await computeIsValid(store);
    if (isValid === bridge.formState?.isValid) return;
    // React-hook-form has no method that sets `isValid`, so the value goes through the resolver.
    bridge.nextHandler = async () => () => (isValid ? {} : NAMELESS_ERROR);
    triggerIsValid(bridge.form);
  });
}

/** A check may leave `isValid` wrong, since it returns only the errors that are shown. This has it computed again. */
export function queueUpdateAfterCheck(bridge: Bridge): void {
  bridge.checkedRevision = undefined;
  queueUpdate(bridge);
}

/**
 * Runs `check` inside react-hook-form's `trigger`, which stores the errors, and resolves with what `check` returned.
 * Without a `check`, this only finds out which inputs are registered.
 */
export async function runInTrigger(bridge: Bridge, check?: () => Promise<boolean>): Promise<boolean> {
  let isValid = true;
  checkInNextCall(bridge, async () => check && (isValid = await check()));
  await bridge.form.trigger();
  queueUpdateAfterCheck(bridge);
  return isValid;
}
