// The props of a `Field`, which depend on its control.
import type { CSSProperties, JSXElementConstructor, ReactNode, Ref } from "react";
import type { CheckboxProps } from "../inputs/Checkbox.tsx";
import type { CheckboxGroupProps } from "../inputs/CheckboxGroup.tsx";
import type { Input, InputProps } from "../inputs/Input.tsx";
import type { RadioGroupProps } from "../inputs/RadioGroup.tsx";
import type { Chosen, SelectProps } from "../inputs/Select.tsx";
import type { TextareaProps } from "../inputs/Textarea.tsx";

/** The props that a `Field` takes for itself. All others go to its control. */
export interface FieldOptions {
  /** Defaults to the name in words, unless the control has an `aria-label` or `aria-labelledby`. */
  label?: ReactNode;
  /** Shown below the control, and read out with it. */
  hint?: ReactNode;
  /** When `false` it renders nothing, not even its control. */
  rendered?: boolean;
  /** These go to the `<div>` around the label, the control, the hint and the message. */
  className?: string;
  style?: CSSProperties;
  hidden?: boolean;
}

export type Component = JSXElementConstructor<never>;

/** A component's props. The type parameters of a generic one become `unknown`. */
export type PropsOf<Given> = Given extends JSXElementConstructor<infer Props> ? Props : never;

/** `Omit` that keeps the branches of a union apart. */
export type Without<Props, Keys extends PropertyKey> = Props extends unknown ? Omit<Props, Keys> : never;

/** Which of the kit's inputs a component is. It is `"own"` for any other. */
export type InputName<As> = "~input" extends keyof As ? NonNullable<As["~input"]> : "own";

/** A control's props, with those of the `Field` around it in place of its own. */
export type InField<Props> = Omit<Props, keyof FieldOptions>;

/** `T`, if it was given or inferred. */
type OrElse<T, Default> = [T] extends [never] ? Default : T;

type ControlProps<As, T, Option, Multiple extends boolean, Name = InputName<As>> = Name extends "Input"
  ? InField<InputProps<OrElse<T, string>>>
  : Name extends "Textarea"
    ? InField<TextareaProps<OrElse<T, string>>>
    : Name extends "Checkbox"
      ? InField<CheckboxProps> & { ref?: Ref<HTMLInputElement> }
      : Name extends "Select"
        ? InField<SelectProps<Option, Multiple, OrElse<T, Chosen<Option, Multiple>>>>
        : Name extends "RadioGroup"
          ? InField<RadioGroupProps<Option, OrElse<T, Option>>>
          : Name extends "CheckboxGroup"
            ? InField<CheckboxGroupProps<Option, OrElse<T, Option[]>>>
            : Without<PropsOf<As>, keyof FieldOptions>;

/** The props of a `Field` whose control is an `Input` with a value of the type `T`. */
export type FieldProps<T = string> = FieldOptions & InField<InputProps<T>>;

export type FieldComponent = <
  T = never,
  As extends Component = typeof Input,
  Option = unknown,
  Multiple extends boolean = false,
>(
  props: FieldOptions & {
    /** One of the kit's inputs, or a component that passes its props to `useInput`. Defaults to `Input`. */
    as?: As;
  } & ControlProps<As, T, Option, Multiple>,
) => ReactNode;
