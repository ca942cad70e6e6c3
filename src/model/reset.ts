// `reset` and the `values` option. The kit works out the new draft, since react-hook-form matches rows by index.
import { get, type KeepStateOptions, type UseFormReturn } from "react-hook-form";
import { rebase } from "../core/draft.ts";
import { load } from "../core/load.ts";
import { restart } from "../core/reset.ts";
import { showDeletedRows } from "../core/unconfirmed.ts";
import { equal, share } from "../core/values.ts";
import type { Bridge } from "./bridge.ts";
import { asPlainObject, protectDirty, protectInstances, replaceAllUnnoticed } from "./instances.ts";

export function protectRegistered({ registeredNames }: Bridge, form: UseFormReturn): void {
  for (const name of registeredNames) protectInstances(form, name);
}

/**
 * Gives react-hook-form the merged draft, and `loaded` for its defaults. Its own `keepDirtyValues` then finds nothing to
 * change, and leaves the elements of dirty registered inputs alone, which may hold files or half-typed numbers.
 */
function resetToMerged(bridge: Bridge, form: UseFormReturn, loaded: unknown, options: KeepStateOptions): void {
  const merged = asPlainObject(bridge.store.root.value);
  for (const name of bridge.registeredNames) {
    const value: unknown = get(merged, name);
    if (!equal(value, form.getValues(name))) form.setValue(name, value);
  }
  replaceAllUnnoticed(form, merged);
  protectRegistered(bridge, form);
  if (!options.keepDefaultValues)
    form.resetDefaultValues(asPlainObject(loaded), { keepDirty: true, keepIsValid: true });
  form.reset(asPlainObject(protectDirty(form, merged)), { ...options, keepDefaultValues: true });
}

/** Resets the kit and react-hook-form to `data`. `isCalled` says that it comes from `reset`, and not from an option. */
export function resetTo(
  bridge: Bridge,
  form: UseFormReturn,
  data: unknown,
  options: KeepStateOptions,
  isCalled = false,
): void {
  const { store, values } = bridge;
  const { keepValues, keepDirtyValues, keepDefaultValues } = options;
  const draft = keepValues ? "keep" : keepDirtyValues ? "merge" : "replace";
  bridge.listen();
  values.recount();
  // Clear touched first: moved rows copy their flags back to react-hook-form, which would undo the reset.
  for (const cell of options.keepTouched ? [] : store.edited) cell.touched &&= false;

  const loaded = share(store.root.value, data);
  const rows = load(store, loaded, { draft, isCalled, isDraft: keepDefaultValues && draft !== "merge" });
  values.quietly(() => {
    protectRegistered(bridge, form);
    // Inputs that do not render again would otherwise lose their registration.
    if (draft !== "merge") form.reset(asPlainObject(loaded), { keepFieldsRef: true, ...options });
    else resetToMerged(bridge, form, loaded, options);
  });
  values.take();

  restart(store, {
    initial: keepDefaultValues ? store.root.initial : loaded,
    rows: keepDefaultValues ? undefined : rows,
    keepEdits: draft !== "replace",
    keepMessages: options.keepErrors,
    keepTouched: options.keepTouched,
    keepSubmitted: options.keepIsSubmitted,
  });
  showDeletedRows(store);
  store.model!.report();
}

/** Gives the kit new default values, which react-hook-form has already. The draft stays as it is. */
export function followDefaults({ store }: Bridge, defaults: unknown): void {
  const initial = share(store.root.initial, defaults);
  rebase(store.root, initial, load(store, initial, { draft: "keep" }));
}
