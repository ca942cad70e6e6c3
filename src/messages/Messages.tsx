import {
  forwardRef,
  useContext,
  useReducer,
  type ComponentPropsWithoutRef,
  type MouseEvent,
  type ReactNode,
} from "react";
import { clientIdOf } from "../core/node.ts";
import { summaryKey, summaryOf, type LiveItem } from "../core/summary.ts";
import { observe } from "../core/tree.ts";
import { NamingContext } from "../naming/context.ts";
import { isRendered, type PartProps } from "../naming/props.ts";
import { useLink } from "../naming/use-link.ts";
import { increment, useAttachment, useCommit } from "../naming/use-node.ts";

/** The props of a `Messages`. */
export interface MessagesProps extends PartProps, Omit<ComponentPropsWithoutRef<"div">, "children"> {
  /** A search expression: only the messages of these components and of those inside them. Defaults to the form. */
  for?: string;
  /** Only the messages that belong to no input, and that no `Message` shows. */
  globalOnly?: boolean;
}

function Item({ item: { severity, text, target, focus } }: { item: LiveItem }): ReactNode {
  const follow = (event: MouseEvent): void => {
    event.preventDefault();
    focus?.();
  };
  return (
    <li data-severity={severity}>
      {target ? (
        <a href={`#${encodeURI(target).replaceAll("#", "%23")}`} onClick={follow}>
          {text}
        </a>
      ) : (
        text
      )}
    </li>
  );
}

/** A summary of messages in document order, as a list of links that move the focus. New ones are announced. */
export const Messages = forwardRef<HTMLDivElement, MessagesProps>(function Messages(props, ref) {
  const { for: expression, globalOnly, id, rendered, ...native } = props;
  const summary = useLink("listener", id);
  useContext(NamingContext);
  const own = { for: expression, globalOnly: !!globalOnly, rendered };
  useAttachment(summary, own);

  const [, rerender] = useReducer(increment, 0);
  const { root } = summary;
  useCommit(() => {
    const readers = (root.readers ??= new Set()).add(rerender);
    const stop = observe(root, () => root.noted?.size && rerender());
    rerender();
    return () => {
      readers.delete(rerender);
      stop();
    };
  }, [root]);

  if (!isRendered(props)) return null;
  const items: readonly LiveItem[] =
    summary.store?.restored?.summary(summary, summaryKey(own)) ?? summaryOf(summary, own);
  // The live region is there before its messages, or screen readers would miss the first.
  return (
    <div aria-live="polite" data-messages="" {...native} id={id && clientIdOf(summary)} ref={ref}>
      {items.length > 0 && (
        <ul>
          {items.map((item, index) => (
            <Item key={item.key ?? index} item={item} />
          ))}
        </ul>
      )}
    </div>
  );
});
