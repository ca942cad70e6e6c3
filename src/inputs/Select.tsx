import { forwardRef, type ReactNode, type Ref } from "react";
import { ConversionError } from "../core/converter.ts";
import { nativeProps, type NativeProps } from "./native.ts";
import { useInput, type InputOptions } from "./use-input.ts";

export interface SelectProps<T = unknown> extends InputOptions<T>, NativeProps<"select"> {
  options: readonly T[];
  optionValue?: (option: T) => string | number;
  optionLabel?: (option: T) => string;
  ref?: Ref<HTMLSelectElement>;
}

/** A `<select>` whose value is one of its `options`. */
export const Select = forwardRef<HTMLSelectElement, SelectProps>(function Select(props, ref) {
  const { options, optionValue = String, optionLabel = String, ...rest } = props;
  const keyOf = (option: unknown): string => String(optionValue(option));
  const input = useInput(rest, {
    ref,
    offers: (value) => options.some((option) => keyOf(option) === keyOf(value)),
    converter: {
      format: keyOf,
      parse(text) {
        const index = options.findIndex((option) => keyOf(option) === text);
        if (index < 0) throw new ConversionError({ code: "choice" });
        return options[index];
      },
    },
  });
  if (!input.rendered) return null;
  const isOffered = options.some((option) => keyOf(option) === input.raw);
  return (
    <select
      {...input.attributes}
      {...nativeProps(rest)}
      ref={input.ref}
      value={isOffered ? input.raw : ""}
      onChange={(event) => {
        if (!props.readOnly) input.onChange(event.target.value);
        props.onChange?.(event);
      }}
      onBlur={(event) => {
        input.onBlur();
        props.onBlur?.(event);
      }}
    >
      {(!isOffered || !input.required) && <option value="" />}
      {options.map((option) => (
        <option key={keyOf(option)} value={keyOf(option)}>
          {optionLabel(option)}
        </option>
      ))}
    </select>
  );
}) as <T = unknown>(props: SelectProps<T>) => ReactNode;
