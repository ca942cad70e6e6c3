// Loads new data, from `reset` or from the `values` option. The kit computes the new draft and gives it to
// react-hook-form, which would match rows by index.
import { get, type KeepStateOptions } from "react-hook-form";
import { equal, share } from "../core/base/plain-data.ts";
import { showDeletedRows } from "../core/lifecycle/confirm-rows.ts";
import { restart } from "../core/lifecycle/reset.ts";
import { load } from "../core/merge/load.ts";
import { setDefaults } from "../core/values/draft.ts";
import { clearTouched } from "../core/values/edit-state.ts";
import { listen } from "./bridge.ts";
import { restoreElementDefaults } from "./element-defaults.ts";
import { asPlainObject, protectDirty, protectInstances, replaceAllSilently } from "./instances.ts";
import type { Bridge } from "./types.ts";

/** Call this before a method that writes at every registered name, such as `reset` or `setValues`. */
export function protectRegistered({ form, registrations }: Bridge): void {
  for (const name of registrations.keys()) protectInstances(form, name);
}

/**
 * Gives react-hook-form the merged draft, and `loaded` for its defaults. Its own `keepDirtyValues` then finds nothing to
 * change, and leaves the elements of dirty registered inputs alone, which may hold files or half-typed numbers
 * [keep-dirty-values].
 */
function resetToMerged(bridge: Bridge, loaded: unknown, options: KeepStateOptions): void {
  const { store, form } = bridge;
  const merged = asPlainObject(store.root.value);
  for (const name of bridge.registrations.keys()) {
    const value: unknown = get(merged, name);
    if (!equal(value, form.getValues(name))) form.setValue(name, value);
  }
  replaceAllSilently(form, merged);
  protectRegistered(bridge);
  if (!options.keepDefaultValues)
    form.resetDefaultValues(asPlainObject(loaded), { keepDirty: true, keepIsValid: true });
  form.reset(asPlainObject(protectDirty(form, merged)), { ...options, keepDefaultValues: true });
}

/** Resets the kit and react-hook-form to `data`. `isCalled` says that the data was passed to `reset`, not as an option. */
export function resetTo(bridge: Bridge, data: unknown, options: KeepStateOptions, isCalled = false): void {
  const { store, form, values, watchers } = bridge;
  const { keepValues, keepDirtyValues, keepDefaultValues } = options;
  const draft = keepValues ? "keep" : keepDirtyValues ? "merge" : "replace";
  listen(bridge);
  values.flushDirty();
  // Clear touched first: moved rows copy their flags back to react-hook-form, which would undo the reset.
  for (const cell of options.keepTouched ? [] : store.edited) clearTouched(cell);

  const loaded = share(store.root.value, data);
  const rows = load(store, loaded, { draft, isCalled, isDraft: keepDefaultValues && draft !== "merge" });
  const resetHookForm = (): void => {
    protectRegistered(bridge);
    // Inputs that do not render again would otherwise lose their registration [keep-fields-ref].
    if (draft !== "merge") form.reset(asPlainObject(loaded), { keepFieldsRef: true, ...options });
    else resetToMerged(bridge, loaded, options);
    if (draft === "replace") watchers.silently(() => restoreElementDefaults(bridge));
  };
  values.withoutListening(() => watchers.asReset(resetHookForm));
  values.pull();
  bridge.keepsIsValidFor = options.keepIsValid ? store.root.value : undefined;

  restart(store, {
    initial: keepDefaultValues ? store.root.initial : loaded,
    rows: keepDefaultValues ? undefined : rows,
    keepEdits: draft !== "replace",
    keepMessages: options.keepErrors,
    keepTouched: options.keepTouched,
    keepSubmitted: options.keepIsSubmitted,
  });
  showDeletedRows(store);
  store.model?.onMessagesChange();
}

/** Gives the kit new default values, which react-hook-form has already. The draft stays as it is. */
export function adoptDefaults({ store }: Bridge, defaults: unknown): void {
  const initial = share(store.root.initial, defaults);
  setDefaults(store.root, initial, load(store, initial, { draft: "keep" }));
}
