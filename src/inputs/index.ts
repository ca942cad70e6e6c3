export { Checkbox, type CheckboxProps } from "./Checkbox.tsx";
export { Input, type InputProps } from "./Input.tsx";
export { Select, type SelectProps } from "./Select.tsx";
export { useInput, type InputOptions, type InputState, type Widget } from "./use-input.ts";
