// The resolver that react-hook-form is given. Either the kit has caused the call, in order to run a check of its own
// inside `trigger` or `handleSubmit`, or react-hook-form calls by itself.
import type { FieldErrors, ResolverResult } from "react-hook-form";
import { handleBlur } from "../core/lifecycle/revalidate.ts";
import { hasPassed } from "../core/results/cache.ts";
import { isActiveInput } from "../core/tree/node.ts";
import type { Store } from "../core/types.ts";
import { createChecker } from "../core/validation/checker.ts";
import { guardRound } from "../core/validation/loop-guard.ts";
import { cellAt } from "../core/values/cell.ts";
import { fieldArrayNamesOf, NAMELESS_ERROR, namesOf, withLazyErrors, type ResolverCall } from "./rhf-assumptions.ts";
import type { Bridge } from "./types.ts";
import { whenChecked } from "./validating.ts";

export async function resolve(bridge: Bridge, call: ResolverCall): Promise<ResolverResult> {
  const handler = bridge.nextHandler;
  bridge.nextHandler = undefined;
  return withLazyErrors(await (handler ? handler(call) : handleUnrequestedCall(bridge, call)));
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

/** Whether a submit would pass. Shows no message. Results are cached, so this checks only what has changed. */
export async function computeIsValid(store: Store): Promise<boolean> {
  for (;;) {
    const { form, revision } = store;
    if (!form?.attached) return false;
    const check = createChecker({ store, covers: () => true, isSilent: true, isTyping: true });
    const result = await guardRound(store, () => check(form));
    if (!result || revision === store.revision) return !!result && hasPassed(result);
  }
}

/** In a form with one registered input, a call for `isValid` has one name too. It is not made during an event, though. */
function isAboutOnlyInput({ form, registrations, isInEvent }: Bridge, name: string): boolean {
  return !isInEvent && registrations.size === 1 && registrations.has(name) && !fieldArrayNamesOf(form).has(name);
}

/**
 * Handles a call that react-hook-form made by itself: for `isValid` [is-valid-on-demand], or because a registered input
 * or a field array has changed or lost focus [one-name-per-event].
 */
async function handleUnrequestedCall(bridge: Bridge, call: ResolverCall): Promise<() => FieldErrors> {
  const { store, registered } = bridge;
  const [name, ...others] = namesOf(call);
  const isForOneField = name && !others.length && !isAboutOnlyInput(bridge, name);
  if (!isForOneField) bridge.lastCall = call;
  // Wait, because React may be rendering. Each input that mounts causes a call, and only the last has to be read.
  await undefined;
  const isTouched = isForOneField && bridge.form.getFieldState(name).isTouched;
  // During an event of a form's only input, the call is taken to be for `isValid` if nothing would validate the input.
  bridge.needsIsValid ||= !isForOneField || !(isTouched || bridge.hasTyped || store.submitted);
  if (isForOneField || bridge.lastCall === call) {
    const isKnown = isForOneField && registered.fields.has(cellAt(store, name));
    if (name) bridge.values.pull(isForOneField ? name : "");
    if (!isKnown) registered.update(call, false);
    store.flush();
  }
  const input = isForOneField && cellAt(store, name).nodes.find(isActiveInput);
  if (input && isTouched) handleBlur(input);
  // The input is `isValidating` for as long as this takes.
  if (input && bridge.validatingInputs.has(input)) await whenChecked(input);
  const isValid = bridge.needsIsValid && (await computeIsValid(store));
  return () => (isValid ? {} : { ...NAMELESS_ERROR, ...bridge.errors.tree() });
}
