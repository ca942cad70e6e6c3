// Makes react-hook-form 7.71 to 7.93 behave as later versions do, as far as the kit depends on that.
import { get, type FieldValues, type UseFormReturn } from "react-hook-form";
import { isBranch, keysOf, readKey, share } from "../../core/base/plain-data.ts";
import { replaceAllSilently } from "../instances.ts";
import { methodsBefore790 } from "./before-7-90.ts";
import { installedGeneration } from "./generation.ts";

type Form = UseFormReturn;

/** From 7.90 to 7.93, `setValues` keeps the objects that it is given and later writes into them [set-value-clones]. */
function methodsBefore794(form: Form): Partial<Form> {
  const setValues: Form["setValues"] = (next, options) =>
    form.setValues((live) => {
      const values: FieldValues = typeof next === "function" ? next(live) : next;
      return values === live ? live : (share(undefined, { ...values }) as FieldValues);
    }, options);
  return { setValues };
}

/**
 * In 7.90 and 7.91, `reset` keeps the registrations only with `keepDirtyValues` [keep-fields-ref]. So this writes the new
 * values first, which leaves that option no old value to keep, and then resets with it.
 */
function methodsBefore792(form: Form): Partial<Form> {
  const names = new Set<string>();

  const register: Form["register"] = (name, options) => {
    names.add(name);
    return form.register(name, options);
  };

  function writeAll(values: FieldValues): void {
    // `setValue` is what reaches the elements. A name that is no longer registered only changes values that go anyway.
    for (const name of names) form.setValue(name, get(values, name));
    replaceAllSilently(form, values);
  }

  const reset: Form["reset"] = (values, options = {}) => {
    const { keepFieldsRef, keepValues, keepDirtyValues, keepDefaultValues, keepDirty } = options;
    if (!isBranch(values) || keepDirtyValues || !(keepFieldsRef || keepValues)) return form.reset(values, options);
    if (!keepValues) writeAll(values);
    // `keepDirtyValues` would also keep `dirtyFields` as they are.
    if (!keepDefaultValues && !keepDirty) form.resetDefaultValues(values, { keepIsValid: true });
    form.reset(values, { ...options, keepDirtyValues: true });
  };

  return { ...methodsBefore794(form), register, reset };
}

/** Before 7.92, a field array may move its error under `root` although it is there already [field-array-error-moves]. */
function undoDoubleRoots(errors: unknown): void {
  const root = readKey(errors, "root");
  if (Array.isArray(errors) && keysOf(root).join() === "root") Object.assign(errors, root);
  const isError = typeof readKey(errors, "type") === "string";
  for (const [key, inner] of isBranch(errors) ? Object.entries(errors) : []) {
    if (!isError || key !== "ref") undoDoubleRoots(inner);
  }
}

/** The same form, with the methods that an older version lacks or has in another shape. */
export function withCurrentMethods(form: Form): Form {
  const installed = installedGeneration();
  if (installed === "current") return form;
  if (installed === "before 7.94") return { ...form, ...methodsBefore794(form) };
  const adapted = { ...form, ...(installed === "before 7.90" ? methodsBefore790(form) : methodsBefore792(form)) };
  const subscribe: Form["subscribe"] = (options) =>
    adapted.subscribe({
      ...options,
      callback(state) {
        // A field array's notification of that error has no name.
        if (!state.name) undoDoubleRoots(state.errors);
        options.callback(state);
      },
    });
  return { ...adapted, subscribe };
}
