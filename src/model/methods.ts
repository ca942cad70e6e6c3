// The kit's replacements for some of react-hook-form's methods. The kit's inputs are not registered, so the originals
// would not reach them.
import type { KeepStateOptions, SetValueConfig, UseFormReturn } from "react-hook-form";
import { withPath } from "../core/base/plain-data.ts";
import { revalidateChanged } from "../core/lifecycle/revalidate.ts";

import { drainQueue, markChanged } from "../core/results/queues.ts";
import { afterCommit } from "../core/tree/after-commit.ts";
import type { Cell } from "../core/types.ts";
import { cellAt, keysFrom, notifyCell } from "../core/values/cell.ts";
import { clearTouched, dropText } from "../core/values/edit-state.ts";
import { listen } from "./bridge.ts";
import { handleSubmitOf } from "./handle-submit.ts";
import { asPlainObject, prepareWrite, protectInstances } from "./instances.ts";
import { registerOf, unregisterOf } from "./register.ts";
import { adoptDefaults, protectRegistered, resetTo } from "./reset.ts";
import { KEEP_FIELD_STATE, replaceControlMethods } from "./rhf-assumptions.ts";
import { setFocusOf, triggerOf } from "./trigger.ts";
import type { Bridge } from "./types.ts";

export function methodsOf(bridge: Bridge, resetOptions: () => KeepStateOptions | undefined): Partial<UseFormReturn> {
  const { store, form, values, watchers } = bridge;
  const trigger = triggerOf(bridge);
  const setFocus = setFocusOf(bridge);

  /** The cells at or below a path that the user has edited or touched. */
  function editedAt(path: string): Cell[] {
    const outer = cellAt(store, path);
    return [...store.edited].filter((cell) => keysFrom(outer, cell));
  }

  /** Copies values that the app has set to the kit. They replace what the user typed, even text that did not convert. */
  function afterSet(paths: string[], { shouldValidate }: SetValueConfig = {}): void {
    for (const path of paths) {
      values.pull(path);
      for (const cell of editedAt(path).filter(({ edit }) => edit)) {
        dropText(store, cell);
        markChanged(store, cell.nodes);
        afterCommit(store.form, store.flush);
      }
    }
    if (shouldValidate && store.form) void trigger(paths);
  }

  const setError: UseFormReturn["setError"] = (name, error, options) => {
    listen(bridge);
    form.setError(name, error, options);
    if (options?.shouldFocus && store.form) setFocus(name);
  };

  const controlMethods = {
    register: registerOf(bridge),
    unregister: unregisterOf(bridge),
    handleSubmit: handleSubmitOf(bridge),
    setError,
  };
  replaceControlMethods(form, controlMethods);

  return {
    ...controlMethods,
    ...watchers.methods,
    trigger,
    setFocus,
    setValue(name, value, options) {
      listen(bridge);
      prepareWrite(form, name, value);
      values.withoutListening(() => form.setValue(name, value, { ...options, shouldValidate: false }));
      afterSet([name], options);
    },
    setValues(next, options) {
      listen(bridge);
      const given = typeof next === "function" ? next(form.getValues()) : next;
      protectRegistered(bridge);
      values.withoutListening(() => form.setValues(given, { ...options, shouldValidate: false }));
      afterSet(Object.keys(given), options);
    },
    reset(next, options) {
      // Always pass values, or the `<form>` element would be reset behind React's back [reset-resets-element].
      const data: unknown = (typeof next === "function" ? next(form.getValues()) : next) ?? store.root.initial;
      resetTo(bridge, data, { ...resetOptions(), ...options }, !!next);
    },
    resetField(name, options = {}) {
      listen(bridge);
      values.flushDirty();
      revalidateChanged(store);
      protectInstances(form, name);
      if (options.defaultValue !== undefined) {
        // Replace the defaults first, or the new one would be written into the app's instances [instances-by-reference].
        const initial = withPath(store.root.initial, name.split("."), options.defaultValue);
        form.resetDefaultValues(asPlainObject(initial), { keepDirty: true, keepIsValid: true });
        adoptDefaults(bridge, initial);
      }
      const { formState } = bridge;
      values.withoutListening(() => {
        form.resetField(name, options);
        if (formState !== bridge.formState) return;
        // Nothing happened, so register the name for a moment and try again [reset-field-needs-registration].
        form.register(name);
        form.resetField(name, options);
        watchers.silently(() => form.unregister(name, { ...KEEP_FIELD_STATE, keepTouched: true }));
      });
      afterSet([name]);
      drainQueue(store, "changed");
      for (const cell of options.keepTouched ? [] : editedAt(name)) {
        clearTouched(cell);
        notifyCell(cell);
      }
    },
    resetDefaultValues(next, options) {
      listen(bridge);
      form.resetDefaultValues(asPlainObject(next), options);
      adoptDefaults(bridge, next);
    },
  };
}
