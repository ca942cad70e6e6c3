import { forwardRef, useSyncExternalStore, type ReactNode, type Ref } from "react";
import { withLineFeeds } from "../core/base/line-breaks.ts";
import { elementProps, type NativeProps } from "./native.ts";
import { linesWidget, textOf } from "./text.ts";
import type { Branded, InputOptions } from "./types.ts";
import { useNativeInput } from "./use-input-state.ts";

/** The props of a `Textarea` whose value is a `T`. */
export interface TextareaProps<T = string> extends InputOptions<T>, Omit<NativeProps<"textarea">, "children"> {
  ref?: Ref<HTMLTextAreaElement>;
}

const subscribe = () => (): void => {};
const no = (): boolean => false;
const isInBrowser = (): boolean => typeof document !== "undefined";

/** React overwrites a text area as it hydrates, unlike an input, so what was typed has to be rendered as its value. */
function typedBeforeHydration(clientId: string, raw: string): string | undefined {
  const element = document.getElementById(clientId);
  return element instanceof HTMLTextAreaElement ? linesWidget.read(element, raw) : undefined;
}

/** A `<textarea>`. Typed lines end in `\n`, in the browser and on the server alike. */
export const Textarea = forwardRef<HTMLTextAreaElement, TextareaProps>(function Textarea(props, ref) {
  const input = useNativeInput<string, string, HTMLTextAreaElement>(props, { ...linesWidget, ref });
  const isHydrating = useSyncExternalStore(subscribe, no, isInBrowser);
  if (!input.rendered) return null;
  const typed = isHydrating ? typedBeforeHydration(input.clientId, input.raw) : undefined;
  // An HTML parser drops a text area's first line break. React makes up for that only if it is a line feed.
  const value = withLineFeeds(String(typed ?? input.raw));
  return (
    <>
      <textarea {...elementProps(props, input, textOf)} readOnly={props.readOnly} value={value} />
      {input.relay}
    </>
  );
}) as (<T = string>(props: TextareaProps<T>) => ReactNode) & Branded<"Textarea">;
