// The hook that creates a form, and applies its options as React commits them.
import { useEffect, useRef, useState } from "react";
import {
  useForm,
  type FieldValues,
  type SubmitErrorHandler,
  type SubmitHandler,
  type UseFormProps,
  type UseFormReturn,
} from "react-hook-form";
import { misuseError } from "../core/base/misuse.ts";
import { equal, isObject, readKey } from "../core/base/plain-data.ts";
import { followSchema } from "../core/lifecycle/rule-changes.ts";
import { notify, walk } from "../core/tree/node.ts";
import type { Store } from "../core/types.ts";
import { useIsomorphicLayoutEffect } from "../naming/effects.ts";
import type { FormState } from "../post/state.ts";
import { restoreDraftOnData, useRestoration } from "../post/use-restoration.ts";
import { adapt } from "../schema/adapt.ts";
import { areAlikeSchemas } from "../schema/alike.ts";
import type { InputOf, OutputOf, Schema } from "../schema/types.ts";
import { createBridge, listen } from "./bridge.ts";
import { asPlainObject } from "./instances.ts";
import { methodsOf } from "./methods.ts";
import { resetTo } from "./reset.ts";
import { resolve } from "./resolver.ts";
import type { Bridge } from "./types.ts";

/** The options of `useForm`, without those that say how to validate: the `schema` and the kit decide that. */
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

export type ValuesOf<S extends Schema> = InputOf<S> extends FieldValues ? InputOf<S> : FieldValues;

/** A `UseFormReturn` whose `handleSubmit(save)` also fits a `Form`'s `onSubmit`. */
type CompositeForm<Values extends FieldValues, Output> = {
  handleSubmit<Result>(
    onValid: SubmitHandler<Output, Result>,
    onInvalid?: SubmitErrorHandler<Values>,
  ): (event?: unknown) => Promise<Awaited<Result> | undefined>;
} & UseFormReturn<Values, unknown, Output>;

type Options = CompositeFormOptions<FieldValues> & { schema?: Schema | undefined };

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

function applyOptions(store: Store, options: Options): void {
  const { schema, mode = "onSubmit", reValidateMode = "onChange", criteriaMode, shouldFocusError, disabled } = options;
  store.options = { rule: adapt(schema), mode, reValidateMode, criteriaMode, shouldFocusError, disabled };
  store.upcoming = undefined;
}

function loadOption({ bridge, options: { resetOptions = {} } }: FormInstance, data: unknown): void {
  const { store } = bridge;
  const { awaitsData } = store;
  store.awaitsData = false;
  resetTo(bridge, data, resetOptions);
  if (awaitsData) restoreDraftOnData(store, !!resetOptions.keepDirtyValues);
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
  applyOptions(bridge.store, options);
  instances.set(form.control, instance).set(bridge.store, instance);
  return instance;
}

/** Options take effect when React commits them. A transition that is still waiting must not change the form on screen. */
function commitOptions(instance: FormInstance, options: Options, isSchemaAlike: boolean): void {
  const { store } = instance.bridge;
  const before = instance.options;
  instance.options = options;
  applyOptions(store, options);
  if (before.schema !== options.schema) followSchema(store, isSchemaAlike);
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

/** Throws for options that the types forbid, but that JavaScript can still pass. */
function checkOptions(options: Options & Record<string, unknown>): void {
  const refused = ["resolver", "shouldUnregister"].find((option) => options[option]);
  if (refused) {
    throw misuseError("refusedOption", refused);
  }
  if (options.schema != null && !adapt(options.schema)) {
    throw misuseError("unknownSchema");
  }
}

/** `useForm` for a `<Form form={…}>`: a real react-hook-form instance that agrees with the kit both ways. */
export function useCompositeForm<S extends Schema>(
  options: CompositeFormOptions<NoInfer<ValuesOf<S>>> & { schema: S },
): CompositeForm<ValuesOf<S>, OutputOf<S>>;
export function useCompositeForm<Values extends FieldValues = FieldValues>(
  options?: CompositeFormOptions<Values> & { schema?: undefined },
): CompositeForm<Values, Values>;
export function useCompositeForm(options: Options = {}): unknown {
  return useFormWithOptions(options);
}

/** `useCompositeForm` without the types that it infers from a schema. */
export function useFormWithOptions(options: Options): UseFormReturn {
  checkOptions(options);
  const { schema, state, values, defaultValues = values, resetOptions, ...rest } = options;
  const { disabled, mode = "onSubmit", reValidateMode = "onChange", criteriaMode, progressive } = options;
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
  const instance: FormInstance = ref.current ?? (ref.current = createInstance(form, options));
  const { bridge, api } = instance;
  const { store } = bridge;
  const { formState } = form;
  // As in `useForm`, the returned object keeps its identity and carries the `formState` of the latest render.
  api.formState = formState;
  const isSchemaAlike = areAlikeSchemas(instance.options.schema, schema);
  // Inputs that mount with a new schema need it in this very render. Those on screen never read this.
  store.upcoming = isSchemaAlike ? undefined : { rule: adapt(schema) };
  useRestoration(form, store, state ?? undefined);

  useIsomorphicLayoutEffect(() => {
    commitOptions(instance, options, isSchemaAlike);
    if (!equal(committed, latest)) setCommitted(latest);
  });

  useIsomorphicLayoutEffect(() => {
    listen(bridge);
    // Re-render the `Form`. If React Compiler has memoised it, it would go on providing the old `formState`.
    if (store.outlivesForm && store.form) notify(store.form);
  }, [bridge, store, formState]);

  useEffect(() => loadValuesOption(instance, values), [instance, values]);
  return api;
}
