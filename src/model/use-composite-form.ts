import { useEffect, useRef } from "react";
import {
  useForm,
  type FieldValues,
  type SubmitErrorHandler,
  type SubmitHandler,
  type UseFormProps,
  type UseFormReturn,
} from "react-hook-form";
import { misuseError } from "../core/misuse.ts";
import { notify, walk } from "../core/node.ts";
import type { Store } from "../core/types.ts";
import { equal } from "../core/values.ts";
import { useCommit } from "../naming/use-node.ts";
import type { FormState } from "../post/state.ts";
import { useRestoration } from "../post/use-restoration.ts";
import { adapt } from "../schema/adapt.ts";
import type { InputOf, OutputOf, Schema } from "../schema/types.ts";
import { createBridge, type Bridge } from "./bridge.ts";
import { followReset, methodsOf } from "./methods.ts";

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

interface Held {
  readonly bridge: Bridge;
  readonly form: UseFormReturn;
  options: CompositeFormOptions<FieldValues>;
  /** The `values` that it was last reset to. */
  values: unknown;
  hasLoaded?: boolean;
}

const forms = new WeakMap<object, Held>();

export function storeOf(form: { control: object }): Store | undefined {
  return forms.get(form.control)?.bridge.store;
}

/** Returns a store's form to its default values. */
export function resetForm(store: Store): void {
  forms.get(store)!.form.reset();
}

function hold(plain: UseFormReturn, options: CompositeFormOptions<FieldValues>): Held {
  const { defaultValues, values } = options;
  const first = typeof defaultValues === "function" ? undefined : (defaultValues ?? values);
  const bridge = createBridge(plain, first ?? {});
  const form = { ...plain, ...methodsOf(bridge, plain, () => held.options.resetOptions) };
  const held: Held = { bridge, form, options, values: first };
  forms.set(plain.control, held).set(bridge.store, held);
  return held;
}

/** React-hook-form loads again whenever its effects run again, as when an `Activity` is shown. That would lose edits. */
function loadOnce(held: Held, load: () => Promise<FieldValues>): Promise<FieldValues> {
  if (held.hasLoaded) return new Promise(() => {});
  held.hasLoaded = true;
  const loading = load();
  // One step behind react-hook-form's own handler, which resets it and leaves a failure unhandled.
  loading.then().then(
    () => followReset(held.bridge, held.options.resetOptions),
    () => {},
  );
  return loading;
}

/** `useForm` for a `<Form form={…}>`: a real react-hook-form instance that agrees with the kit both ways. */
export function useCompositeForm<S extends Schema>(
  options: CompositeFormOptions<NoInfer<ValuesOf<S>>> & { schema: S },
): CompositeForm<ValuesOf<S>, OutputOf<S>>;
export function useCompositeForm<Values extends FieldValues = FieldValues>(
  options?: CompositeFormOptions<Values> & { schema?: undefined },
): CompositeForm<Values, Values>;
export function useCompositeForm(options: CompositeFormOptions<FieldValues> & { schema?: Schema } = {}): unknown {
  const { schema, state, values, defaultValues = values, disabled, ...rest } = options;
  const refused = ["resolver", "shouldUnregister"].find((option) => (rest as FieldValues)[option]);
  if (refused) {
    throw misuseError(
      `useCompositeForm takes no ${refused}. Give it a schema; inputs that are not rendered keep their values and are not validated.`,
    );
  }
  const ref = useRef<Held>(null);
  const plain: UseFormReturn = useForm({
    ...rest,
    disabled,
    defaultValues:
      typeof defaultValues === "function" ? () => loadOnce(ref.current!, defaultValues as never) : defaultValues,
    // The kit does that, in document order.
    shouldFocusError: false,
    resolver: (...args) => ref.current!.bridge.resolver(...args),
  });
  const held = (ref.current ??= hold(plain, options));
  const { bridge, form } = held;
  const { store } = bridge;
  const { formState } = plain;
  held.options = options;
  form.formState = formState;
  Object.assign(store, {
    rule: adapt(schema),
    mode: options.mode ?? "onSubmit",
    reValidateMode: options.reValidateMode ?? "onChange",
    criteriaMode: options.criteriaMode,
    shouldFocusError: options.shouldFocusError,
    disabled,
  });
  useRestoration(plain, store, state ?? undefined);

  useCommit(() => {
    bridge.listen();
    // A `Form` that React Compiler has memoised would go on providing the old state.
    if (store.shared) notify(store.form!);
  }, [bridge, store, formState]);

  const wasDisabled = useRef(disabled);
  useCommit(() => {
    if (store.form && !disabled !== !wasDisabled.current) walk(store.form, notify);
    wasDisabled.current = disabled;
  }, [store, disabled]);

  useEffect(() => {
    if (!values || equal(values, held.values)) return;
    held.values = values;
    form.reset(values);
  }, [held, form, values]);
  return form;
}
