// What the inputs that are native elements have in common.
import type { ComponentPropsWithoutRef, ElementType } from "react";
import type { InputOptions } from "./use-input.ts";

/** An element's own props, without those that the kit sets or gives another meaning. */
export type NativeProps<Tag extends ElementType> = Omit<
  ComponentPropsWithoutRef<Tag>,
  keyof InputOptions | "value" | "checked" | "defaultChecked"
>;

/** The props that are for the element. */
export function nativeProps<P extends InputOptions<never, never> | object>(props: P): Omit<P, keyof InputOptions> {
  const {
    id,
    name,
    rendered,
    defaultValue,
    label,
    converter,
    required,
    validate,
    debounce,
    immediate,
    disabled,
    readOnly,
    onValueChange,
    requiredMessage,
    converterMessage,
    validatorMessage,
    "aria-describedby": describedBy,
    ...native
  } = props as P & InputOptions;
  return native;
}
