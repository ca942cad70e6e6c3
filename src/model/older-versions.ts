// Makes react-hook-form 7.71 to 7.85 behave as later versions do, as far as the kit depends on that. Those versions have
// no public way to do some of it, so this file uses the control's private fields. They will not change any more.
import { get, set, type FieldErrors, type FieldValues, type UseFormReturn } from "react-hook-form";
import { equal, isBranch, keysOf, readKey, share } from "../core/base/plain-data.ts";

type Form = UseFormReturn;

/** `getErrors` is the last of the methods that the kit needs, and came with 7.86. */
function isOlderVersion(form: Partial<Form>): boolean {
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

/** A notification's `name`, `type` and `values` end up in the form's state, and would be sent again with later ones. */
function forgetEventDetails(control: Form["control"]): void {
  const { state } = control._subjects;
  const { next } = state;
  state.next = (notification) => {
    next(notification);
    for (const key of ["name", "type", "values"]) Reflect.deleteProperty(control._formState, key);
  };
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

  const setValue: Form["setValue"] = (name, value, options = {}) => {
    const isUnchanged = !get(control._fields, name) && equal(get(control._formValues, name), value);
    if (name && !isUnchanged) return form.setValue(name, value, options);
    // Writing an `undefined` would add its key, which makes the form dirty [equal-value-ignored].
    if (options.shouldDirty) updateDirty();
    const { touchedFields } = control._formState;
    if (!options.shouldTouch || get(touchedFields, name)) return;
    set(touchedFields, name, true);
    control._subjects.state.next({ name, touchedFields });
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

  // Errors are changed in place, so each notification may have new ones [new-errors-object].
  const subscribe: Form["subscribe"] = (options) =>
    form.subscribe({ ...options, callback: (state) => options.callback({ ...state, errors: { ...state.errors } }) });

  forgetEventDetails(control);
  const methods = { setValue, setValues, resetDefaultValues, reset, subscribe };
  return { ...form, ...methods, getErrors: getErrors as Form["getErrors"] };
}
