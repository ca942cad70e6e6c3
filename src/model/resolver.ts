// The resolver that react-hook-form is given. Either the kit has caused the call, in order to run a check of its own
// inside `trigger` or `handleSubmit`, or react-hook-form calls by itself.
import type { FieldErrors, ResolverResult } from "react-hook-form";
import { equal } from "../core/base/plain-data.ts";
import { handleBlur } from "../core/lifecycle/revalidate.ts";
import { markChanged } from "../core/results/queues.ts";
import { isActiveInput } from "../core/tree/node.ts";
import { cellAt } from "../core/values/cell.ts";
import { computeIsValid, findNewInputs, trackIsValid } from "./form-state.ts";
import { fieldArrayNamesOf, NAMELESS_ERROR, namesOf, withLazyErrors, type ResolverCall } from "./rhf-assumptions.ts";
import type { Bridge } from "./types.ts";
import { whenChecked } from "./validating.ts";

export async function resolve(bridge: Bridge, call: ResolverCall): Promise<ResolverResult> {
  const handler = bridge.nextHandler;
  bridge.nextHandler = undefined;
  return withLazyErrors(await (handler ? handler(call) : handleUnrequestedCall(bridge, call)));
}

/**
 * Handles a call that react-hook-form made by itself: for `isValid` [is-valid-on-demand], or because a registered input
 * or a field array has changed or lost focus [one-name-per-event].
 */
async function handleUnrequestedCall(bridge: Bridge, call: ResolverCall): Promise<() => FieldErrors> {
  const [name, ...others] = namesOf(call);
  // In a form with one registered input, a call for `isValid` has one name too. It is not made during an event, though.
  const isForAll = !name || others.length > 0 || (!bridge.isInEvent && isOnlyName(bridge, name));
  const isForFieldArray = !!name && !others.length && fieldArrayNamesOf(bridge.form).has(name);
  if (isForAll) bridge.lastCall = call;
  // Wait, because React may be rendering.
  await undefined;
  if (isForAll) followAll(bridge, call);
  else if (isForFieldArray) await followFieldArray(bridge, name);
  else await followInput(bridge, call, name);

  const isValid = bridge.needsIsValid && (await computeIsValid(bridge.store));
  return () => (isValid ? {} : { ...NAMELESS_ERROR, ...bridge.errors.tree() });
}

function isOnlyName({ form, registrations }: Bridge, name: string): boolean {
  return registrations.size === 1 && registrations.has(name) && !fieldArrayNamesOf(form).has(name);
}

function followAll(bridge: Bridge, call: ResolverCall): void {
  trackIsValid(bridge);
  // Each input that mounts causes a call, and only the last has to be read.
  if (bridge.lastCall !== call) return;
  if (namesOf(call).length) bridge.values.pull();
  bridge.registered.update(call, false);
  bridge.store.flush();
}

async function followFieldArray(bridge: Bridge, name: string): Promise<void> {
  const { store } = bridge;
  // With `rules` a field array is registered, and if it is the only name, this may be a call for `isValid`.
  if (bridge.registrations.size === 1 && bridge.registrations.has(name)) trackIsValid(bridge);
  // The list may get its stand-in only now, after its value has changed.
  bridge.hasNewInputs ||= !cellAt(store, name).activeCount;
  findNewInputs(bridge);
  bridge.values.pull(name);
  const list = cellAt(store, name);
  if (!equal(list.value ?? [], list.initial ?? [])) markChanged(store, list.nodes);
  store.flush();
  // The field array stores the errors that this call returns, so they have to be the new ones.
  await store.schemaRun?.pending;
  for (const node of list.nodes) await whenChecked(node);
}

async function followInput(bridge: Bridge, call: ResolverCall, name: string): Promise<void> {
  const { store, registered } = bridge;
  const { isTouched } = bridge.form.getFieldState(name);
  // If nothing has happened yet that would validate the input, this is a call for `isValid` after all.
  if (!isTouched && !bridge.hasTyped && !store.submitted) trackIsValid(bridge);
  const isKnown = registered.fields.has(cellAt(store, name));
  bridge.values.pull(name);
  if (!isKnown) registered.update(call, false);
  // The change may have unmounted an invalid input, which would keep the form invalid for good [silent-unmount].
  bridge.hasNewInputs ||= !!bridge.needsIsValid && registered.mayHaveLostInvalidInput(cellAt(store, name));
  findNewInputs(bridge);
  store.flush();

  const input = cellAt(store, name).nodes.find(isActiveInput);
  if (input && isTouched) handleBlur(input);
  // The input is `isValidating` for as long as this takes.
  if (input && bridge.validatingInputs.has(input)) await whenChecked(input);
}
