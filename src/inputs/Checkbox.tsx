import { forwardRef, type ForwardRefExoticComponent, type RefAttributes } from "react";
import { elementProps, type NativeProps } from "./native.ts";
import { setToggle } from "./toggles.ts";
import type { Branded, InputOptions, Widget } from "./types.ts";
import { useNativeInput } from "./use-input-state.ts";

/** The props of a `Checkbox`. */
export interface CheckboxProps extends InputOptions<boolean, boolean>, Omit<NativeProps<"input">, "type"> {}

const widget: Widget<boolean, boolean, HTMLInputElement> = {
  blank: false,
  converter: null,
  read: ({ checked }, raw) => (checked === !!raw ? undefined : checked),
  write: (element, raw) => setToggle(element, !!raw),
};

/** A checkbox for a boolean. `required` means that it must be checked. */
export const Checkbox: ForwardRefExoticComponent<CheckboxProps & RefAttributes<HTMLInputElement>> &
  Branded<"Checkbox"> = forwardRef<HTMLInputElement, CheckboxProps>(function Checkbox(props, ref) {
  const input = useNativeInput(props, { ...widget, ref });
  if (!input.rendered) return null;
  return (
    <>
      <input
        aria-readonly={props.readOnly}
        {...elementProps(props, input, (element) => element.checked)}
        type="checkbox"
        checked={!!input.raw}
      />
      {input.relay}
    </>
  );
});
