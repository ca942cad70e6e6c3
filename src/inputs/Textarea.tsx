import { forwardRef, type ReactNode, type Ref } from "react";
import { elementProps, type NativeProps } from "./native.ts";
import { textOf, textWidget } from "./text.ts";
import type { InputOptions, Widget } from "./types.ts";
import { useInput } from "./use-input.ts";

/** The props of a `Textarea` whose value is a `T`. */
export interface TextareaProps<T = string> extends InputOptions<T>, Omit<NativeProps<"textarea">, "children"> {
  ref?: Ref<HTMLTextAreaElement>;
}

/** A `<textarea>`. Typed lines end in `\n`, in the browser and on the server alike. */
export const Textarea = forwardRef<HTMLTextAreaElement, TextareaProps>(function Textarea(props, ref) {
  const input = useInput(props, { ...(textWidget as Widget<string, string, HTMLTextAreaElement>), ref });
  if (!input.rendered) return null;
  return <textarea {...elementProps(props, input, textOf)} readOnly={props.readOnly} value={input.raw} />;
}) as <T = string>(props: TextareaProps<T>) => ReactNode;
