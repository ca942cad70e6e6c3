// Creates a store and connects it to a react-hook-form instance. `store.model` carries the kit's changes to
// react-hook-form, and `listen` carries react-hook-form's changes to the kit.
import { get, type FieldValues, type UseFormReturn } from "react-hook-form";
import { createStore } from "../core/lifecycle/store.ts";
import { invalidateCell } from "../core/results/cache.ts";
import { markChanged } from "../core/results/queues.ts";
import { afterCommit } from "../core/tree/after-commit.ts";
import type { Model, Store } from "../core/types.ts";
import { expireSchemaRun } from "../core/validation/whole-schema/runs.ts";
import { cellAt } from "../core/values/cell.ts";
import { adapt } from "../schema/adapt.ts";
import { linkErrors } from "./errors.ts";
import { findNewInputs, queueUpdate, runInTrigger, trackValidating } from "./form-state.ts";
import { protectInstances } from "./instances.ts";
import { linkRegistered } from "./registered.ts";
import { runInHandleSubmit } from "./submit.ts";
import type { Bridge } from "./types.ts";
import { linkValues } from "./values.ts";
import { linkWatchers } from "./watchers.ts";

export function createBridge(form: UseFormReturn, defaults: FieldValues): Bridge {
  // The kit never changes values in place, so it needs no copy of the defaults.
  const store = createStore(defaults, adapt);
  const registered = linkRegistered(store, form);
  const watchers = linkWatchers(form);
  const bridge: Bridge = {
    store,
    form,
    values: linkValues(store, form, watchers, (name) => handleUserChange(bridge, name)),
    // An input that is registered without a default gets its value with no notification.
    errors: linkErrors(store, form, registered, () => bridge.hasNewInputs && bridge.values.pull()),
    registered,
    watchers,
    registrations: new Map(),
    validatingInputs: new Set(),
    pendingChecks: 0,
  };
  store.model = createModel(bridge);
  return bridge;
}

/** Stops a store from telling react-hook-form of its changes, which a server has no need for after rendering. */
export function disconnectModel(store: Store): void {
  store.model = undefined;
}

/** React-hook-form as the core sees it. */
function createModel(bridge: Bridge): Model {
  const { store, form, values, registered } = bridge;
  return {
    write(path, value, editedPath) {
      listen(bridge);
      values.write(path, value, editedPath);
    },
    touch(path) {
      listen(bridge);
      values.touch(path);
      if (bridge.registrations.has(path)) protectInstances(form, path);
      // Setting the current value only marks the field as touched [equal-value-ignored].
      bridge.watchers.silently(() => form.setValue(path, form.getValues(path), { shouldTouch: true }));
    },
    pull() {
      values.flushDirty();
      // A run that is outside the resolver has to ask which registered inputs are still mounted [silent-unmount].
      if (store.validating && !bridge.pendingChecks && registered.fields.size) void runInTrigger(bridge);
    },
    onMessagesChange() {
      bridge.hasNewErrors = true;
      queueUpdate(bridge);
    },
    onResultsChange: () => queueUpdate(bridge),
    onValidating: (input) => trackValidating(bridge, input),
    submit(check, action) {
      listen(bridge);
      return runInHandleSubmit(bridge, check, action);
    },
  };
}

/**
 * Subscribes to react-hook-form, once. A method that may run before the form has mounted calls this first
 * [defaults-until-subscribed]. The subscription never ends, because a form in a hidden `Activity` can still be reset.
 */
export function listen(bridge: Bridge): void {
  if (bridge.isListening) return;
  bridge.isListening = true;
  const { form, values, errors, registered } = bridge;
  values.listen();
  form.subscribe({
    formState: { errors: true, touchedFields: true, defaultValues: true },
    callback(state) {
      const { name } = state;
      const previous = bridge.formState;
      bridge.formState = state;
      bridge.isValid = state.isValid;
      // Only the named field can have been touched [touch-has-name].
      if (name && get(state.touchedFields, name) === true) values.touch(name);
      // The same object holds the same errors [new-errors-object].
      if (previous?.errors === state.errors) return;
      // Move the rows first, or their errors would land on the wrong ones [field-array-errors-first].
      if (name && Array.isArray(form.getValues(name)) && registered.fields.size) values.pull(name);
      errors.pull();
    },
  });
}

/** Has the kit revalidate after the user has changed a registered input. */
function handleUserChange(bridge: Bridge, name: string): void {
  const { store, registered } = bridge;
  bridge.hasTyped = true;
  // The kit learns of a new input only from a call of the resolver.
  bridge.hasNewInputs ||= !registered.fields.has(cellAt(store, name));
  findNewInputs(bridge);
  // Comparing values would miss two changes: a file input's value stays the same object, and the fields in `deps` keep
  // their values although their rules read this one.
  expireSchemaRun(store);
  for (const path of [name, registered.fields.get(cellAt(store, name))?.deps ?? []].flat()) {
    const cell = cellAt(store, path);
    invalidateCell(store, cell);
    markChanged(store, cell.nodes);
  }
  afterCommit(store.form, store.flush);
}
