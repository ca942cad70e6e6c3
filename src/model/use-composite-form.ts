import { useLayoutEffect, useMemo, useRef } from "react";
import { useForm, type FieldValues, type UseFormProps, type UseFormReturn } from "react-hook-form";
import type { Store } from "../core/types.ts";
import { adapt } from "../schema/adapt.ts";
import type { InputOf, OutputOf, Schema } from "../schema/types.ts";
import { createBridge, type Bridge } from "./bridge.ts";

/** The options of `useForm`, with a `schema` in place of a resolver. */
export type CompositeFormOptions<Values extends FieldValues> = Omit<UseFormProps<Values>, "resolver">;

export type ValuesOf<S extends Schema> = InputOf<S> extends FieldValues ? InputOf<S> : FieldValues;

const stores = new WeakMap<object, Store>();

export function storeOf(form: { control: object }): Store | undefined {
  return stores.get(form.control);
}

/** `useForm` for a `<Form form={…}>`: a real react-hook-form instance that agrees with the kit both ways. */
export function useCompositeForm<S extends Schema>(
  options: CompositeFormOptions<NoInfer<ValuesOf<S>>> & { schema: S },
): UseFormReturn<ValuesOf<S>, unknown, OutputOf<S>>;
export function useCompositeForm<Values extends FieldValues = FieldValues>(
  options?: CompositeFormOptions<Values> & { schema?: undefined },
): UseFormReturn<Values>;
export function useCompositeForm({
  schema,
  ...options
}: CompositeFormOptions<FieldValues> & { schema?: Schema } = {}): UseFormReturn<FieldValues, unknown, unknown> {
  const held = useRef<Bridge>(null);
  const form: UseFormReturn = useForm({ ...options, resolver: (...args) => held.current!.resolver(...args) });
  const bridge = (held.current ??= createBridge(form));
  const { store } = bridge;
  stores.set(form.control, store);
  Object.assign(store, {
    rule: adapt(schema),
    mode: options.mode ?? "onSubmit",
    reValidateMode: options.reValidateMode ?? "onChange",
  });
  useLayoutEffect(() => bridge.listen(), [bridge]);
  const methods = useMemo(() => ({ ...form, ...bridge.methods }), [form, bridge]);
  methods.formState = form.formState;
  return methods;
}
