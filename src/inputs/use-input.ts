// The hook that makes an app's own widget an input.
import { useCallback, useState } from "react";
import type { Hints } from "../core/base/rule.ts";
import { isError } from "../core/messages/messages.ts";
import { clientIdOf } from "../core/tree/node.ts";
import type { InputNode } from "../core/types.ts";
import { useIsomorphicLayoutEffect } from "../naming/effects.ts";
import { halfTypedWidget, spreadPropsOf } from "./spread-props.ts";
import type { InputAttributes, InputOptions, InputState, Widget, WidgetContext } from "./types.ts";
import { useInputPlace, useInputState } from "./use-input-state.ts";

/** Makes any widget an input of the kit. `widget` may be a function of what the schema says of the value. */
export function useInput<T = unknown, Raw = string, E extends Element = HTMLElement>(
  options: InputOptions<T, Raw>,
  widget: Widget<T, Raw, E> | ((hints: Hints | undefined, more: WidgetContext) => Widget<T, Raw, E>) = {},
): InputState<T, Raw, E> {
  const placed = useInputPlace(options);
  const { node, hints, itemHints, clientId } = placed;
  const described = typeof widget === "function" ? widget(hints, { clientId, itemHints }) : widget;
  const [spreadOn] = useState(() => new WeakSet<object>());
  const input = useInputState(placed, options, {
    ...halfTypedWidget<Raw, E>(spreadOn),
    ...described,
    isCustom: true,
  });
  const { ref } = input;
  const innerRef = useCallback(
    (element: E | null) => {
      const focusable = element && focusableIn(element, node);
      if (focusable) spreadOn.add(focusable);
      return ref(focusable);
    },
    [ref, node, spreadOn],
  );
  const attributes = { ...input.attributes, ...useMessageMarks(node, input) };
  const { relay, ...state } = input;
  return {
    ...state,
    attributes,
    error: input.messages.find(isError)?.text,
    props: spreadPropsOf({ ...input, attributes, ref: innerRef }, described, !!options.readOnly),
  };
}

type MessageMarks = Pick<InputAttributes, "data-message-for" | "data-message-texts">;

/** The attributes from which tests read a widget's messages. The widget may draw them anywhere, with no ID. */
function useMessageMarks(
  node: InputNode,
  { clientId, messages }: Pick<InputState, "clientId" | "messages">,
): MessageMarks {
  const texts = messages.map(({ text }) => text);
  const marks = texts.length > 0 ? { "data-message-for": clientId, "data-message-texts": JSON.stringify(texts) } : {};
  // An adapter may pass on only the attributes that it knows. Its element then gets the marks through its `ref`.
  useIsomorphicLayoutEffect(() => {
    const element = node.element as Partial<Element> | null | undefined;
    if (texts.length === 0 || element?.closest?.("[data-message-for]")?.getAttribute("data-message-for") === clientId)
      return;
    for (const [name, value] of Object.entries(marks)) element?.setAttribute?.(name, value);
    return () => Object.keys(marks).forEach((name) => element?.removeAttribute?.(name));
  });
  return marks;
}

/** Many widgets give their `ref` to a wrapper, and their `id` to the element inside it that takes the focus. */
function focusableIn<E extends Element>(element: E, node: InputNode): E {
  // A ref may also be given a widget's own object, which has only a `focus` method.
  const inner = "querySelectorAll" in element ? [...element.querySelectorAll<E>("[id]")] : [];
  return inner.find(({ id }) => id === clientIdOf(node)) ?? element;
}
