// What the inputs that are native elements have in common.
import type { ComponentPropsWithoutRef, ElementType, FocusEvent, SyntheticEvent } from "react";
import type { InputAttributes, InputOptions, NativeInputState } from "./types.ts";

/** An element's own props, without those that the kit sets or gives another meaning. */
export type NativeProps<Tag extends ElementType> = Omit<
  ComponentPropsWithoutRef<Tag>,
  keyof InputOptions | "value" | "checked" | "defaultChecked"
>;

interface Handlers<E> {
  onChange?(event: SyntheticEvent<E>): void;
  onBlur?(event: FocusEvent<E>): void;
}

/** The caller's props for the element, joined with the kit's. `contentOf` reads the element after a change. */
export function elementProps<Raw, E extends HTMLElement>(
  props: object,
  input: NativeInputState<unknown, Raw, E>,
  contentOf: (element: E) => Raw,
): InputAttributes & Handlers<E> & { autoComplete: string | undefined; ref(element: E | null): void } {
  const {
    rendered,
    defaultValue,
    label,
    converter,
    required,
    validate,
    debounce,
    immediate,
    readOnly,
    onValueChange,
    onEdit,
    reformat,
    requiredMessage,
    converterMessage,
    validatorMessage,
    ...native
  } = props as InputOptions & Handlers<E>;
  const { onChange, onBlur } = native;
  return Object.assign(native, input.attributes, {
    autoComplete: input.autoComplete,
    ref: input.ref,
    onChange(event: SyntheticEvent<E>) {
      if (!readOnly) input.onChange(contentOf(event.currentTarget));
      onChange?.(event);
    },
    onBlur(event: FocusEvent<E>) {
      // The focus has not left a group while it moves between its options.
      if (!event.currentTarget.contains(event.relatedTarget)) input.onBlur();
      onBlur?.(event);
    },
  });
}
