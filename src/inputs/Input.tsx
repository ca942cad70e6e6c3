import { forwardRef, type ComponentProps, type KeyboardEvent, type ReactNode, type Ref } from "react";
import { UNREADABLE } from "../core/base/converter.ts";
import { misuse } from "../core/base/misuse.ts";
import { guardWheel } from "../form/wheel.ts";
import { filesOf, fileWidget } from "./file.ts";
import { elementProps, type NativeProps } from "./native.ts";
import { linesWidget, lineWidget, textOf } from "./text.ts";
import type { Branded, InputOptions } from "./types.ts";
import { useNativeInput } from "./use-input-state.ts";

/** The props of an `Input` whose value is a `T`. */
export interface InputProps<T = string> extends InputOptions<T>, NativeProps<"input"> {
  ref?: Ref<HTMLInputElement>;
}

/** Whether an Enter confirms text in an input method editor. Safari shows that only by the key code. */
function confirmsComposition({ key, keyCode, nativeEvent }: KeyboardEvent): boolean {
  return key === "Enter" && (nativeEvent.isComposing || keyCode === 229);
}

/**
 * An `<input>` that keeps its text as typed, and converts it to the value at `name`.
 * With `type="file"` the value is a `File`, or with `multiple` a list of them.
 */
export const Input = forwardRef<HTMLInputElement, InputProps>(function Input(props, ref) {
  const { type, readOnly } = props;
  const isFile = type === "file";
  const widget = { ...(isFile ? fileWidget(props.multiple) : type === "hidden" ? linesWidget : lineWidget), type, ref };
  const input = useNativeInput<unknown, unknown, HTMLInputElement>(props as InputOptions<unknown, unknown>, widget);
  if (!input.rendered) return null;
  if (type === "checkbox" || type === "radio") {
    misuse("wrongInputType", input.clientId, type);
  }
  // The props are set one by one, because another copy of them for each of thousands of inputs is measurably slower.
  const native: ComponentProps<"input"> = elementProps(props, input, isFile ? filesOf : textOf);
  native.readOnly = readOnly;
  native.onKeyDown = (event) => {
    props.onKeyDown?.(event);
    if (confirmsComposition(event)) event.preventDefault();
  };
  if (type === "number") {
    native.onFocus = (event) => {
      guardWheel(event.currentTarget);
      props.onFocus?.(event);
    };
  }
  if (type === "hidden") native["aria-required"] = native["aria-invalid"] = undefined;
  if (!isFile) native.value = input.raw === UNREADABLE ? "" : String(input.raw);
  // `readonly` does not keep a file input from opening its dialog.
  else if (readOnly) native.disabled = true;
  // React cannot empty a file input, so one that is bound to another value needs a new element.
  return (
    <>
      <input key={isFile ? `file ${props.name ?? props.id}` : undefined} {...native} />
      {input.relay}
    </>
  );
}) as (<T = string>(props: InputProps<T>) => ReactNode) & Branded<"Input">;
