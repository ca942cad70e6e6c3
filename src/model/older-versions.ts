// Makes react-hook-form 7.71 to 7.85 behave as later versions do, as far as the kit depends on that. Those versions have
// no public way to do some of it, so this file uses the control's private fields. They will not change any more.
import type { FieldErrors, FieldValues, UseFormReturn } from "react-hook-form";
import { get } from "react-hook-form";
import { equal, isBranch, keysOf, readKey, share } from "../core/base/plain-data.ts";

type Form = UseFormReturn;

/** `getErrors` is the last of the methods that the kit needs, and came with 7.86. */
export function isOlderVersion(form: Partial<Form>): boolean {
  return !form.getErrors;
}

/** `dirtyFields` for two versions of a value. `undefined` if they are equal. */
function differences(initial: unknown, value: unknown): unknown {
  if (equal(initial, value)) return undefined;
  const sample = isBranch(value) ? value : initial;
  if (!isBranch(sample)) return true;
  const flags = (Array.isArray(sample) ? [] : {}) as FieldValues;
  for (const key of new Set([...keysOf(initial), ...keysOf(value)])) {
    const flag = differences(readKey(initial, key), readKey(value, key));
    if (flag) flags[key] = flag;
  }
  return flags;
}

function replaceContent(target: FieldValues, source: unknown): void {
  const copy = share(undefined, source);
  for (const key of Object.keys(target)) delete target[key];
  Object.assign(target, copy);
}

/** The same form, with the methods that an older version lacks or has in another shape. */
export function withCurrentMethods(form: Form): Form {
  if (!isOlderVersion(form)) return form;
  const { control } = form;

  function updateDirty(): void {
    const dirtyFields = (differences(control._defaultValues, control._formValues) ?? {}) as FieldValues;
    control._subjects.state.next({ dirtyFields, isDirty: Object.keys(dirtyFields).length > 0 });
  }

  const getErrors = (name?: string | string[]): unknown => {
    const { errors } = control._formState;
    const errorAt = (path: string): FieldErrors => get(errors, path);
    return name === undefined ? { ...errors } : Array.isArray(name) ? name.map(errorAt) : errorAt(name);
  };

  const setValue: Form["setValue"] = (name, value, options) => {
    if (!name) return updateDirty();
    form.setValue(name, value, options);
  };

  const setValues: Form["setValues"] = (next, options) => {
    const values: FieldValues = typeof next === "function" ? next(control._formValues) : next;
    for (const [key, value] of Object.entries(values)) {
      if (!equal(control._formValues[key], value)) setValue(key, value, options);
    }
  };

  const resetDefaultValues: Form["resetDefaultValues"] = (values, { keepDirty, keepIsValid } = {}) => {
    replaceContent(control._defaultValues, values);
    if (!keepDirty) updateDirty();
    if (!keepIsValid) void control._setValid();
    control._subjects.state.next({ ...control._formState, defaultValues: control._defaultValues });
  };

  const reset: Form["reset"] = (values, options = {}) => {
    const { mount, array, disabled } = control._names;
    form.reset(values, options);
    // Without their names, the inputs that do not render again would no longer be validated.
    if (options.keepFieldsRef || options.keepValues || options.keepDirtyValues) {
      Object.assign(control._names, { mount, array, disabled });
    }
  };

  return { ...form, getErrors: getErrors as Form["getErrors"], setValue, setValues, resetDefaultValues, reset };
}
