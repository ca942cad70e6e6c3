// Decides when the `errors`, `isValid` and `isValidating` of react-hook-form's `formState` are brought up to date with the kit.
import { isPromise } from "../core/base/maybe.ts";
import { hasPassed } from "../core/results/cache.ts";
import type { InputNode, Store } from "../core/types.ts";
import { createChecker } from "../core/validation/checker.ts";
import { guardRound } from "../core/validation/loop-guard.ts";
import { NAMELESS_ERROR, namesOf, triggerIsValid } from "./rhf-assumptions.ts";
import type { Bridge } from "./types.ts";
import { flagUntilChecked, whenChecked } from "./validating.ts";

/** Whether a submit would pass. Shows no message. Results are cached, so this checks only what has changed. */
export async function computeIsValid(store: Store): Promise<boolean> {
  for (let isFirstTry = true; ; isFirstTry = false) {
    const { form, revision } = store;
    if (!form?.attached) return false;
    const check = createChecker({ store, covers: () => true, isSilent: true, isTyping: true });
    const result = await guardRound(store, () => check(form));
    // The result may be that of a check which a keystroke has started, and which leaves out the other inputs.
    if (result?.status === "stale" || (result?.status === "unknown" && isFirstTry)) continue;
    if (!result || revision === store.revision) return !!result && hasPassed(result);
  }
}

/** Call when someone turns out to read `formState.isValid`. To subscribe to it earlier would have it computed for nobody. */
export function trackIsValid(bridge: Bridge): void {
  if (bridge.needsIsValid) return;
  bridge.needsIsValid = true;
  bridge.form.subscribe({
    formState: { isValid: true },
    callback({ isValid, errors = {} }) {
      bridge.isValid = isValid;
      // React-hook-form may have stored an answer that a change has overtaken. After `setError`, `false` is right anyway.
      if (isValid !== bridge.computedIsValid && (isValid || !Object.keys(errors).length)) queueUpdateAfterCheck(bridge);
    },
  });
}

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
    if (bridge.keepsIsValidFor === store.root.value) return;
    bridge.checkedRevision = store.revision;
    const isValid = (bridge.computedIsValid = await computeIsValid(store));
    if (isValid === bridge.isValid) return;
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
 * Makes the resolver's next call run `check` and return all the kit's errors at once. Call `trigger` or `handleSubmit`
 * right after this, so that the next call is theirs [sync-resolver].
 */
export function checkInNextCall(bridge: Bridge, check: () => Promise<unknown>): void {
  bridge.nextHandler = async (call) => {
    bridge.pendingChecks++;
    bridge.hasNewInputs = false;
    try {
      if (namesOf(call).length) bridge.values.pull();
      bridge.registered.update(call, true);
      await check();
      return bridge.errors.tree;
    } finally {
      bridge.pendingChecks--;
    }
  };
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
  // That `trigger` has cleared the flags of all registered inputs, also of those that are still being checked.
  for (const input of bridge.validatingInputs) if (bridge.registered.has(input)) flag(bridge, input);
  return isValid;
}

/** Gives a stand-in to the inputs that were registered since the last call of the resolver for the whole form. */
export function findNewInputs(bridge: Bridge): void {
  if (bridge.hasNewInputs) void runInTrigger(bridge);
}

function flag(bridge: Bridge, input: InputNode): void {
  void flagUntilChecked(bridge, input, () => queueUpdateAfterCheck(bridge));
}

/** Call when an input starts to wait for an async check. A submit has `isSubmitting` for that. */
export function trackValidating(bridge: Bridge, input: InputNode): void {
  const { store, validatingInputs, registered } = bridge;
  if (store.running || validatingInputs.has(input) || !isPromise(input.check?.result)) return;
  validatingInputs.add(input);
  void whenChecked(input).then(() => validatingInputs.delete(input));
  // React-hook-form flags a registered input by itself. Wait, because this may be called in the middle of its resolver.
  if (!registered.has(input)) queueMicrotask(() => flag(bridge, input));
}
