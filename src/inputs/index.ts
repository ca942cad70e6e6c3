export { Checkbox, type CheckboxProps } from "./Checkbox.tsx";
export { CheckboxGroup, type CheckboxGroupProps } from "./CheckboxGroup.tsx";
export { Input, type InputProps } from "./Input.tsx";
export { RadioGroup, type RadioGroupProps } from "./RadioGroup.tsx";
export { Select, type SelectProps } from "./Select.tsx";
export { Textarea, type TextareaProps } from "./Textarea.tsx";
export type { InputOptions, InputState, Widget } from "./types.ts";
export { useInput } from "./use-input.ts";
