import { useEffect, useRef, useState } from "react";
import {
  useForm,
  type FieldValues,
  type SubmitErrorHandler,
  type SubmitHandler,
  type UseFormProps,
  type UseFormReturn,
} from "react-hook-form";
import { followSchema } from "../core/follow.ts";
import { misuseError } from "../core/misuse.ts";
import { notify, walk } from "../core/node.ts";
import type { Store } from "../core/types.ts";
import { equal } from "../core/values.ts";
import { useCommit } from "../naming/use-node.ts";
import type { FormState } from "../post/state.ts";
import { useRestoration } from "../post/use-restoration.ts";
import { adapt } from "../schema/adapt.ts";
import { areAlikeSchemas } from "../schema/alike.ts";
import type { InputOf, OutputOf, Schema } from "../schema/types.ts";
import { createBridge, type Bridge } from "./bridge.ts";
import { asPlainObject } from "./instances.ts";
import { methodsOf } from "./methods.ts";
import { resetTo } from "./reset.ts";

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
  /** What `processPost` returned, for an owner that reads the values while it renders. */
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

interface Held {
  readonly bridge: Bridge;
  /** React-hook-form's own methods, and the same with the kit's in their place. */
  readonly plain: UseFormReturn;
  readonly form: UseFormReturn;
  /** The options of the last commit. */
  options: Options;
  /** The `values` that it was last reset to. */
  values: unknown;
  hasLoaded?: boolean;
}

const forms = new WeakMap<object, Held>();

export function storeOf(form: { control: object }): Store | undefined {
  return forms.get(form.control)?.bridge.store;
}

/** Returns a store's form to its default values, as its reset button asks. `resetOptions` must not keep the edits then. */
export function resetForm(store: Store): void {
  forms.get(store)!.form.reset(undefined, { keepDirtyValues: false, keepValues: false });
}

function applyOptions(store: Store, options: Options): void {
  const { schema, mode = "onSubmit", reValidateMode = "onChange", criteriaMode, shouldFocusError, disabled } = options;
  Object.assign(store, { rule: adapt(schema), upcoming: undefined, mode, reValidateMode });
  Object.assign(store, { criteriaMode, shouldFocusError, disabled });
}

function loadValuesOption(held: Held, values = held.options.values): void {
  if (!values || equal(values, held.values)) return;
  held.values = values;
  resetTo(held.bridge, held.plain, values, held.options.resetOptions ?? {});
}

function hold(plain: UseFormReturn, options: Options): Held {
  const { defaultValues, values } = options;
  const first = typeof defaultValues === "function" ? undefined : (defaultValues ?? values);
  const bridge = createBridge(plain, first ?? {});
  const form = { ...plain, ...methodsOf(bridge, plain, () => held.options.resetOptions) };
  const held: Held = { bridge, plain, form, options, values: first };
  bridge.loadValuesOption = () => loadValuesOption(held);
  applyOptions(bridge.store, options);
  forms.set(plain.control, held).set(bridge.store, held);
  return held;
}

/** Options take effect when React commits them. A transition that is still waiting must not change the form on screen. */
function commitOptions(held: Held, options: Options, isSchemaAlike: boolean): void {
  const { store } = held.bridge;
  const before = held.options;
  held.options = options;
  applyOptions(store, options);
  if (before.schema !== options.schema) followSchema(store, isSchemaAlike);
  if (store.form && !before.disabled !== !options.disabled) walk(store.form, notify);
}

/** React-hook-form loads again whenever its effects run again, as when an `Activity` is shown. That would lose edits. */
function loadOnce(held: Held, load: () => Promise<FieldValues>): Promise<FieldValues> {
  if (held.hasLoaded) return new Promise(() => {});
  held.hasLoaded = true;
  const { bridge, plain } = held;
  // React-hook-form then resets itself to what it is given, and takes that for its defaults. The draft changes nothing.
  const loading = load().then((loaded) => {
    resetTo(bridge, plain, loaded, held.options.resetOptions ?? {});
    return asPlainObject(bridge.store.root.value);
  });
  // One step behind react-hook-form's own handler, which leaves a failure unhandled.
  loading.then().then(
    () => plain.resetDefaultValues(asPlainObject(bridge.store.root.initial)),
    () => {},
  );
  return loading;
}

function checkOptions(options: Options): void {
  const refused = ["resolver", "shouldUnregister"].find((option) => (options as FieldValues)[option]);
  if (refused) {
    throw misuseError(
      `useCompositeForm takes no ${refused}. Give it a schema; inputs that are not rendered keep their values and are not validated.`,
    );
  }
  if (options.schema != null && !adapt(options.schema)) {
    throw misuseError(
      "a form's schema is not a zod 4 schema, so it cannot be checked. Make it with zod 4 or zod/mini.",
    );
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
  checkOptions(options);
  const { schema, state, values, defaultValues = values, resetOptions, ...rest } = options;
  const { disabled, mode = "onSubmit", reValidateMode = "onChange", criteriaMode, progressive } = options;
  const ref = useRef<Held>(null);
  // React-hook-form takes its options while it renders, so it gets these only once they are committed.
  const switches = { disabled, mode, reValidateMode, criteriaMode, progressive };
  const [committed, setCommitted] = useState(switches);
  const plain: UseFormReturn = useForm({
    ...rest,
    ...committed,
    // React-hook-form resets itself only after async defaults, which the kit has merged by then.
    resetOptions: typeof defaultValues === "function" ? { ...resetOptions, keepDirtyValues: false } : undefined,
    defaultValues:
      typeof defaultValues === "function"
        ? () => loadOnce(ref.current!, defaultValues as never)
        : asPlainObject(defaultValues),
    // The kit does that, in document order.
    shouldFocusError: false,
    resolver: (...args) => ref.current!.bridge.resolver(...args),
  });
  const held = (ref.current ??= hold(plain, options));
  const { bridge, form } = held;
  const { store } = bridge;
  const { formState } = plain;
  form.formState = formState;
  const isSchemaAlike = areAlikeSchemas(held.options.schema, schema);
  // Inputs that mount with a new schema need it in this very render. Those on screen never read this.
  store.upcoming = isSchemaAlike ? undefined : { rule: adapt(schema) };
  useRestoration(plain, store, state ?? undefined);

  useCommit(() => {
    commitOptions(held, options, isSchemaAlike);
    if (!equal(committed, switches)) setCommitted(switches);
  });

  useCommit(() => {
    bridge.listen();
    // A `Form` that React Compiler has memoised would go on providing the old state.
    if (store.shared) notify(store.form!);
  }, [bridge, store, formState]);

  useEffect(() => loadValuesOption(held, values), [held, values]);
  return form;
}
