// What the kit relies on in react-hook-form that its documentation does not promise.
//
// A trick, or a read of an undocumented shape, is an export of this file. An order or a behaviour is a named entry in the
// lists below, and the code that relies on it cites the name in square brackets. Each export and each entry has a test of
// the same name in test/assumptions/react-hook-form.test.tsx, which runs on react-hook-form alone.
//
// Validation
// [sync-resolver] `trigger` and `handleSubmit` call the resolver before they return, so no other call comes in between.
// [is-valid-on-demand] React-hook-form calls the resolver for `isValid` only once someone has read that. It then calls it
//   with all registered names, once for each input that mounts, even while React renders.
// [one-name-per-event] When a registered input changes or loses focus, or a field array is edited, and the mode says to
//   validate, the resolver gets that one name. An input that lost focus is marked as touched by then.
// [reset-drops-submit] After a `reset` while the resolver runs, `handleSubmit` resolves without calling either handler.
// [success-follows-errors] `isSubmitSuccessful` goes by the errors that exist when the handler has finished.
// [validating-follows-resolver] The names that `trigger` is given are in `validatingFields` until the resolver returns,
//   whether they are registered or not.
// [rules-without-resolver] A form with a resolver ignores `required`, `pattern` and the like. A form without one runs
//   them on the `value` given to `register`, even if the field has no element.
//
// Notifications
// [new-errors-object] A notification has a new `errors` object if the errors have changed, and otherwise the same one.
// [touch-has-name] The notification that a field was touched has that field's `name`.
// [field-array-errors-first] A field array notifies of its errors' new indexes before it notifies of its values.
//   `getValues` has the new values by then.
// [field-array-error-moves] After an edit of a field array, an error that the resolver gives for the list itself is stored
//   under the list's `root`.
// [silent-unmount] An input that unmounts stays registered, and no notification is sent.
// [defaults-until-subscribed] Before the form has mounted, `getValues` returns the default values, whatever was set,
//   until something subscribes. The first effects of `useForm` go by that, and find the form not dirty.
//
// Writing
// [subscription-clones-values] While anyone subscribes to all values, each `setValue` clones them all.
// [set-value-clones] `setValue` clones the whole object or list that it is given.
// [equal-value-ignored] `setValue` does not write a value that it finds deeply equal to the current one, which includes
//   `undefined` past the end of a list. It still applies `shouldTouch` and `shouldDirty`.
// [clean-value-compares-all] `setValue` with `shouldDirty` compares all values if the new value equals its default.
// [instances-by-reference] Plain objects and arrays are cloned, but an instance of a class is held by reference.
//   `setValue`, `resetField` and a registered input write into that instance.
// [private-fields-ignored] Instances are compared by their public fields. Without any, they are compared by identity.
// [clear-errors-below] `clearErrors(name)` also clears the errors below that name.
// [shared-blur-handler] The `onChange` and `onBlur` that `register` returns are the same function.
//
// Resetting and options
// [reset-field-needs-registration] For a name that is not registered, `resetField` does nothing and sends no notification.
//   For a registered name it always sends one, and each notification is a new object.
// [reset-resets-element] `reset` without values also resets the `<form>` element around the registered inputs.
// [keep-fields-ref] `reset` forgets all registrations until the inputs render again, unless it is given `keepFieldsRef`.
// [ref-reads-element] When the `ref` of a newly registered name gets an element, and the name has no value, that
//   element's content becomes the value.
// [keep-dirty-values] `reset` with `keepDirtyValues` keeps the registrations and does not write to the elements of dirty
//   inputs. It writes the dirty values into the data that it is given, which changes the instances in that data.
// [async-defaults-reload] Async `defaultValues` are loaded again whenever the effects of `useForm` run again.
// [async-defaults-reset] React-hook-form resets to async `defaultValues`, with `resetOptions`, in a `then` directly on
//   their promise. That `then` has no handler for a rejection.
// [options-during-render] `useForm` applies its options while it renders, even if React never commits that render.
import {
  get,
  type Field,
  type FieldErrors,
  type FieldValues,
  type Ref,
  type RegisterOptions,
  type ResolverOptions,
  type ResolverResult,
  type UseFormReturn,
} from "react-hook-form";

/**
 * React-hook-form's record of a registered input: the options given to `register`, with `name`, `ref` and `mount`.
 * `mount` says that the input's ref is set or, for a `Controller`, that its effects are mounted.
 */
export type Registration = Field["_f"];

export type ResolverCall = ResolverOptions<FieldValues>;

/** The names that a call of the resolver is about. A call for the whole form has all registered names. */
export function namesOf(call: ResolverCall): string[] {
  return call.names ?? [];
}

/** A copy of a name's registration. The resolver's options are the only public place that holds registrations. */
export function registrationOf(call: ResolverCall, name: string): Registration | undefined {
  const registration: Registration | undefined = get(call.fields, name);
  // `fields` is nested, so a name may also lead to an object that only holds other registrations.
  return registration?.name === name ? registration : undefined;
}

/** An input's element, or the first of a group of radios or checkboxes. A `Controller` has a plain object in its place. */
export function refOf(registration: Registration): Ref {
  return registration.refs?.[0] ?? registration.ref;
}

/**
 * The names that `useFieldArray` has been called with. Nothing public tells an empty field array from a list that is not
 * rendered, or one with `rules` from an input that holds a list, so this reads a private field of the control.
 */
export function fieldArrayNamesOf({ control }: Pick<UseFormReturn, "control">): Set<string> {
  return control._names.array;
}

/**
 * A resolver's result whose errors are computed when they are read. React-hook-form reads them in the same tick in which
 * it stores them, so they cannot undo a `setError` that came after the resolver returned.
 */
export function withLazyErrors(getErrors: () => FieldErrors): ResolverResult {
  return {
    values: {},
    get errors() {
      return getErrors();
    },
  };
}

/** A resolver's errors for a form that is invalid but shows no error. They count for `isValid`, yet no field has this name. */
export const NAMELESS_ERROR: FieldErrors = { "": { type: "validate" } };

/** Sets `isValid` from the resolver's next result. Validating an empty list of names leaves the errors as they are. */
export function triggerIsValid(form: UseFormReturn): void {
  void form.trigger([]);
}

/** A submit handler throws this to make `isSubmitSuccessful` false without an error. `handleSubmit` rejects with it. */
export const UNSUCCESSFUL_SUBMIT = {};

/** Whether a notification of values comes from the user's edit of a registered input. Only those have a `type`. */
export function isUserChange(notification: { type?: string }): boolean {
  return !!notification.type;
}

/** Changes the values without a comparison or a notification. `setValues` passes its callback the live object. */
export function mutateValues(form: UseFormReturn, mutate: (values: FieldValues) => void): void {
  form.setValues((values) => {
    mutate(values);
    return values;
  });
}

/** Recomputes `dirtyFields` in a dirty form. Setting a clean value compares all values, and the name "" writes nothing. */
export function recomputeDirtyFields(form: UseFormReturn): void {
  form.setValue("", undefined, { shouldDirty: true });
}

/** With these options, `unregister` forgets only that a name was registered or touched. The name need not be registered. */
export const KEEP_FIELD_STATE = {
  keepValue: true,
  keepDefaultValue: true,
  keepError: true,
  keepDirty: true,
  keepIsValid: true,
};

/** Whether a call of `register` comes from a `Controller` that has mounted. In its renders it passes a `value`, but not then. */
export function isControllerMount(before: RegisterOptions = {}, options: RegisterOptions = {}): boolean {
  return "value" in before && !("value" in options);
}

/** Has `Controller`, `useFieldArray` and react-hook-form's `Form` call these. They look them up on the control each time. */
export function replaceControlMethods(form: UseFormReturn, methods: Partial<UseFormReturn["control"]>): void {
  Object.assign(form.control, methods);
}

/**
 * Whether an error can be stored under a path. React-hook-form splits a name at dots, brackets and quotes, and drops one
 * that has nothing else. This counts `|` as a separator too, although react-hook-form 7.94 does not.
 */
export function isStorableName(path: string): boolean {
  return /[^.[\]'"|]/.test(path);
}
