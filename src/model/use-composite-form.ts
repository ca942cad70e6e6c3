// The hook that creates a form, and applies its options as React commits them.
import { useEffect, useRef, useState } from "react";
import {
  useForm,
  type FieldValues,
  type Resolver,
  type SubmitErrorHandler,
  type SubmitHandler,
  type UseFormProps,
  type UseFormReturn,
} from "react-hook-form";

import { equal, isObject, readKey } from "../core/base/plain-data.ts";

import { notify, walk } from "../core/tree/node.ts";
import type { Store } from "../core/types.ts";
import { useIsomorphicLayoutEffect } from "../naming/effects.ts";
import type { FormState } from "../post/state.ts";
import { restoreStateOnData, useRestoration } from "../post/use-restoration.ts";
import { adapt } from "../schema/adapt.ts";
import type { FormSchema, InputOf, OutputOf } from "../schema/types.ts";
import { createBridge, listen } from "./bridge.ts";
import { asPlainObject } from "./instances.ts";
import { methodsOf } from "./methods.ts";
import { withCurrentMethods } from "./older-versions/adapt.ts";
import { resetTo } from "./reset.ts";
import { resolve } from "./resolver.ts";
import { areRulesAlike, checkOptions, followSchemaOptions, schemaFor, type SchemaOptions } from "./schema-options.ts";
import { focusGivenErrors } from "./trigger.ts";
import type { Bridge } from "./types.ts";

/** The options of `useForm` that do not depend on whether the form has a `schema` or a `resolver`. */
export type CompositeFormOptions<Values extends FieldValues> = Pick<
  UseFormProps<Values>,
  | "defaultValues"
  | "values"
  | "errors"
  | "mode"
  | "reValidateMode"
  | "resetOptions"
  | "disabled"
  | "progressive"
  | "criteriaMode"
  | "shouldFocusError"
> & {
  /** What `processPost` or `captureState` returned, for an owner that reads the values while it renders. */
  state?: FormState | null | undefined;
};

export type ValuesOf<S extends FormSchema> = InputOf<S> extends FieldValues ? InputOf<S> : FieldValues;

/** A `UseFormReturn` whose `handleSubmit(save)` also fits a `Form`'s `onSubmit`. */
type CompositeForm<Values extends FieldValues, Output> = {
  handleSubmit<Result>(
    // `SubmitHandler` has no parameter for the result in older versions of react-hook-form.
    onValid: (...args: Parameters<SubmitHandler<Output>>) => Result,
    onInvalid?: SubmitErrorHandler<Values>,
  ): (event?: unknown) => Promise<Awaited<Result> | undefined>;
} & UseFormReturn<Values, unknown, Output>;

type Options = CompositeFormOptions<FieldValues> & SchemaOptions;

/** What `useCompositeForm` keeps between renders. */
interface FormInstance {
  readonly bridge: Bridge;
  /** What the hook returns: react-hook-form's methods, with the kit's replacements among them. */
  readonly api: UseFormReturn;
  /** The options of the last commit. */
  options: Options;
  /** The data that the form started with, or the `values` option that was last loaded. */
  values: unknown;
  /** Async `defaultValues` have been asked for. */
  hasLoaded?: boolean;
}

/** Each instance is listed twice: under its `control` and under its store. */
const instances = new WeakMap<object, FormInstance>();

/** The store of what `useCompositeForm` returned. `undefined` for anything else. */
export function storeOf(form: unknown): Store | undefined {
  const control = readKey(form, "control");
  return isObject(control) ? instances.get(control)?.bridge.store : undefined;
}

/** Returns a store's form to its default values, as its reset button asks. `resetOptions` must not keep the edits then. */
export function resetForm(store: Store): void {
  instances.get(store)?.api.reset(undefined, { keepDirtyValues: false, keepValues: false });
}

function applyOptions(bridge: Bridge, options: Options): void {
  const { store } = bridge;
  const { mode = "onSubmit", reValidateMode = "onChange", criteriaMode, shouldFocusError, disabled } = options;
  store.options = { ...schemaFor(bridge, options), mode, reValidateMode, criteriaMode, shouldFocusError, disabled };
  store.upcoming = undefined;
}

function loadOption({ bridge, options: { resetOptions = {} } }: FormInstance, data: unknown): void {
  const { store } = bridge;
  const { awaitsData } = store;
  store.awaitsData = false;
  resetTo(bridge, data, resetOptions);
  restoreStateOnData(store, !!awaitsData, !!resetOptions.keepDirtyValues);
}

function loadValuesOption(instance: FormInstance, values = instance.options.values): void {
  if (!values || equal(values, instance.values)) return;
  instance.values = values;
  loadOption(instance, values);
}

function createInstance(form: UseFormReturn, options: Options): FormInstance {
  const { defaultValues, values } = options;
  const initial = typeof defaultValues === "function" ? undefined : (defaultValues ?? values);
  const bridge = createBridge(form, initial ?? {});
  const api = { ...form, ...methodsOf(bridge, () => instance.options.resetOptions) };
  const instance: FormInstance = { bridge, api, options, values: initial };
  bridge.loadValuesOption = () => loadValuesOption(instance);
  bridge.store.awaitsData =
    typeof defaultValues === "function" || ("values" in options && !(values && equal(values, initial)));
  applyOptions(bridge, options);
  instances.set(form.control, instance).set(bridge.store, instance);
  return instance;
}

/** Options take effect when React commits them. A transition that is still waiting must not change the form on screen. */
function commitOptions(instance: FormInstance, options: Options): void {
  const { bridge, options: before } = instance;
  const { store } = bridge;
  instance.options = options;
  applyOptions(bridge, options);
  followSchemaOptions(bridge, before, options);
  if (store.form && !before.disabled !== !options.disabled) walk(store.form, notify);
}

/** Loads async `defaultValues` only once. Showing an `Activity` would load them again and lose edits [async-defaults-reload]. */
function loadOnce(instance: FormInstance, load: () => Promise<FieldValues>): Promise<FieldValues> {
  if (instance.hasLoaded) return new Promise(() => {});
  instance.hasLoaded = true;
  const { bridge } = instance;
  // React-hook-form resets to what this resolves with [async-defaults-reset]. Given the draft, that changes no value.
  const loading = load().then((loaded) => {
    loadOption(instance, loaded);
    return asPlainObject(bridge.store.root.value);
  });
  // That reset also makes the draft the defaults. The empty `then` waits one microtask, to correct them right after it.
  // A failure is ignored here, since react-hook-form's own handler already leaves it as an unhandled rejection.
  loading.then().then(
    () => bridge.form.resetDefaultValues(asPlainObject(bridge.store.root.initial)),
    () => {},
  );
  return loading;
}

/** `useForm` for a `<Form form={…}>`: a real react-hook-form instance that agrees with the kit both ways. */
export function useCompositeForm<S extends FormSchema>(
  options: CompositeFormOptions<NoInfer<ValuesOf<S>>> & { schema: S },
): CompositeForm<ValuesOf<S>, OutputOf<S>>;
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- The type parameters are those of `useForm`.
export function useCompositeForm<Values extends FieldValues = FieldValues, Context = any, Output = Values>(
  options?: CompositeFormOptions<Values> & {
    schema?: undefined;
    /** One from `@hookform/resolvers`, or your own. It takes the place of a `schema`. */
    resolver?: Resolver<Values, Context, Output> | undefined;
    /** The resolver's second argument. */
    context?: Context | undefined;
  },
): CompositeForm<Values, Output>;
export function useCompositeForm(options: Options = {}): unknown {
  return useFormWithOptions(options);
}

/** `useCompositeForm` without the types that it infers from a schema. */
export function useFormWithOptions(options: Options): UseFormReturn {
  checkOptions(options);
  const { schema, state, context, values, defaultValues = values, resetOptions, ...rest } = options;
  const { disabled, mode = "onSubmit", reValidateMode = "onChange", criteriaMode, progressive, errors } = options;
  const ref = useRef<FormInstance>(null);
  // React-hook-form gets these only once they are committed, or a pending transition would change the form on screen
  // [options-during-render].
  const latest = { disabled, mode, reValidateMode, criteriaMode, progressive };
  const [committed, setCommitted] = useState(latest);
  const form: UseFormReturn = useForm({
    ...rest,
    ...committed,
    // React-hook-form resets itself only after async defaults, which the kit has merged by then.
    resetOptions: typeof defaultValues === "function" ? { ...resetOptions, keepDirtyValues: false } : undefined,
    defaultValues:
      typeof defaultValues === "function"
        ? () => loadOnce(instance, defaultValues as () => Promise<FieldValues>)
        : asPlainObject(defaultValues),
    // The kit focuses the first error itself, in document order.
    shouldFocusError: false,
    resolver: (_values, _context, call) => resolve(instance.bridge, call),
  });
  // eslint-disable-next-line react-hooks/refs -- Set once, on the first render. `useState` would create two in StrictMode.
  const instance: FormInstance = ref.current ?? (ref.current = createInstance(withCurrentMethods(form), options));
  const { bridge, api } = instance;
  const { store } = bridge;
  const { formState } = form;
  // As in `useForm`, the returned object keeps its identity and carries the `formState` of the latest render.
  api.formState = formState;

  // Inputs that mount with a new schema need it in this very render. Those on screen never read this.
  store.upcoming = areRulesAlike(instance.options, options) ? undefined : { rule: adapt(schema) };
  useRestoration(form, store, state ?? undefined);

  useIsomorphicLayoutEffect(() => {
    commitOptions(instance, options);
    if (!equal(committed, latest)) setCommitted(latest);
  });

  useIsomorphicLayoutEffect(() => {
    // Re-render the `Form`. If React Compiler has memoised it, it would go on providing the old `formState`.
    if (store.outlivesForm && store.form) notify(store.form);
  }, [store, formState]);

  // Subscribing before the effects of `useForm` would make an input without a default dirty [defaults-until-subscribed].
  useEffect(() => {
    listen(bridge);
    bridge.errors.pull();
    if (errors) focusGivenErrors(bridge);
  }, [bridge, errors]);

  useEffect(() => loadValuesOption(instance, values), [instance, values]);
  return api;
}
