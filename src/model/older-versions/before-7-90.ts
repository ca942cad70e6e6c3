// React-hook-form 7.71 to 7.89 have no public way to do some of what the kit needs, so this file uses their control's
// private fields. Those versions will not change any more.
import { get, set, type FieldErrors, type FieldValues, type UseFormReturn } from "react-hook-form";
import { equal, isBranch, keysOf, readKey } from "../../core/base/plain-data.ts";
import { replaceContent } from "../instances.ts";

type Form = UseFormReturn;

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

/** A notification's `name`, `type` and `values` end up in the form's state, and would be sent again with later ones. */
function forgetEventDetails(control: Form["control"]): void {
  const { state } = control._subjects;
  const { next } = state;
  state.next = (notification) => {
    next(notification);
    for (const key of ["name", "type", "values"]) Reflect.deleteProperty(control._formState, key);
  };
}

/** The methods that versions before 7.90 lack or have in another shape. */
export function methodsBefore790(form: Form): Partial<Form> {
  const { control } = form;
  let resets = 0;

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

  // Before 7.72, which added `registerName`, an input that mounts again does not count for `isValid` until the next change.
  const register: Form["register"] = (name, options) => {
    const isBack = !control._names.registerName && get(control._fields, `${name}._f.mount`) === false;
    const props = form.register(name, options);
    if (isBack && control._state.mount && !control._state.action) void control._setValid();
    return props;
  };

  const reset: Form["reset"] = (values, options = {}) => {
    const { mount, array, disabled } = control._names;
    resets++;
    form.reset(values, options);
    // Without their names, the inputs that do not render again would no longer be validated.
    if (options.keepFieldsRef || options.keepValues || options.keepDirtyValues) {
      Object.assign(control._names, { mount, array, disabled });
    }
    // The original empties `dirtyFields`, although the values that it has kept may differ from the defaults.
    if (options.keepValues && !options.keepDirty) updateDirty();
  };

  // The original deletes the resolver's `root` errors, which are those of the form and of inputs without a name. It also
  // goes on after a reset [reset-drops-submit]. The kit always has a resolver, and does the focusing itself.
  const handleSubmit: Form["handleSubmit"] = (onValid, onInvalid) => async () => {
    const { state } = control._subjects;
    const resetsBefore = resets;
    const hasErrors = (): boolean => Object.keys(control._formState.errors).length > 0;
    let hasReturned = false;
    state.next({ isSubmitting: true });
    try {
      const { errors } = await control._runSchema([...control._names.mount]);
      control._updateIsValidating();
      if (resets !== resetsBefore) return undefined;
      control._formState.errors = errors;
      if (hasErrors()) await onInvalid?.({ ...errors });
      else {
        state.next({ errors: {} });
        await onValid(form.getValues());
      }
      hasReturned = true;
      return undefined;
    } finally {
      const { submitCount, errors } = control._formState;
      const outcome = { isSubmitSuccessful: hasReturned && !hasErrors(), submitCount: submitCount + 1, errors };
      if (resets === resetsBefore) state.next({ ...outcome, isSubmitted: true, isSubmitting: false });
    }
  };

  const subscribe: Form["subscribe"] = (options) => {
    // `useForm` computes the first `isValid` in an effect, unless something has subscribed before that.
    if (!control._state.mount && typeof document !== "undefined") queueMicrotask(() => void control._setValid());
    // Errors are changed in place, so each notification may have new ones [new-errors-object].
    return form.subscribe({
      ...options,
      callback: (state) => options.callback({ ...state, errors: { ...state.errors } }),
    });
  };

  forgetEventDetails(control);
  const methods = { setValue, setValues, resetDefaultValues, register, reset, handleSubmit, subscribe };
  return { ...methods, getErrors: getErrors as Form["getErrors"] };
}
