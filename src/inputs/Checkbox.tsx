import { forwardRef } from "react";
import { nativeProps, type NativeProps } from "./native.ts";
import { useInput, type InputOptions } from "./use-input.ts";

export interface CheckboxProps extends InputOptions<boolean, boolean>, Omit<NativeProps<"input">, "type"> {}

/** A checkbox for a boolean. `required` means that it must be checked. */
export const Checkbox = forwardRef<HTMLInputElement, CheckboxProps>(function Checkbox(props, ref) {
  const input = useInput(props, { blank: false, converter: null, decode: (posted) => posted.length > 0, ref });
  if (!input.rendered) return null;
  return (
    <input
      {...input.attributes}
      {...nativeProps(props)}
      type="checkbox"
      ref={input.ref}
      checked={!!input.raw}
      onChange={(event) => {
        if (!props.readOnly) input.onChange(event.target.checked);
        props.onChange?.(event);
      }}
      onBlur={(event) => {
        input.onBlur();
        props.onBlur?.(event);
      }}
    />
  );
});
