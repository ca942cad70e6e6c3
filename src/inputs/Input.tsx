import { forwardRef, type ReactNode, type Ref } from "react";
import { nativeProps, type NativeProps } from "./native.ts";
import { useInput, type InputOptions } from "./use-input.ts";

export interface InputProps<T = string> extends InputOptions<T>, NativeProps<"input"> {
  ref?: Ref<HTMLInputElement>;
}

/** An `<input>` that keeps its text as typed, and converts it to the value at `name`. */
export const Input = forwardRef<HTMLInputElement, InputProps>(function Input(props, ref) {
  const input = useInput(props, { type: props.type, ref });
  if (!input.rendered) return null;
  return (
    <input
      {...input.attributes}
      {...nativeProps(props)}
      ref={input.ref}
      readOnly={props.readOnly}
      value={input.raw}
      onChange={(event) => {
        input.onChange(event.target.value);
        props.onChange?.(event);
      }}
      onBlur={(event) => {
        input.onBlur();
        props.onBlur?.(event);
      }}
    />
  );
}) as <T = string>(props: InputProps<T>) => ReactNode;
