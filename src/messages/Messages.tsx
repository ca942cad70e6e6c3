import { forwardRef, useContext, type ComponentPropsWithoutRef } from "react";

import { subscribeToMessages } from "../core/messages/messages.ts";
import { observeTree } from "../core/tree/attach.ts";
import { createListener } from "../core/tree/create.ts";
import { clientIdOf } from "../core/tree/node.ts";
import { NamingContext } from "../naming/context.ts";
import { useIsomorphicLayoutEffect, useRerender } from "../naming/effects.ts";
import { isRendered, type PartProps } from "../naming/props.ts";
import { useLink } from "../naming/use-link.ts";
import { useMountedNode } from "../naming/use-node.ts";
import { summaryKey, summaryOf, type LiveItem } from "./summary.ts";
import { SummaryList } from "./SummaryList.tsx";

/** The props of a `Messages`. */
export interface MessagesProps extends PartProps, Omit<ComponentPropsWithoutRef<"div">, "children"> {
  /** A search expression: only the messages of these components and of those inside them. Defaults to the form. */
  for?: string;
  /** Only the messages that belong to no input, and that no `Message` shows. */
  globalOnly?: boolean;
}

/** A summary of messages in document order, as a list of links that move the focus. New ones are announced. */
export const Messages = forwardRef<HTMLDivElement, MessagesProps>(function Messages(props, ref) {
  const { for: expression, globalOnly, id, rendered, ...native } = props;
  const summary = useLink(createListener, id, undefined);
  // Reading this context re-renders the summary when its row moves, which changes its ID.
  useContext(NamingContext);
  const own = { for: expression, globalOnly: !!globalOnly, rendered };
  useMountedNode(summary, own);

  const [, rerender] = useRerender();
  const { root } = summary;
  useIsomorphicLayoutEffect(() => {
    const unsubscribe = subscribeToMessages(root, rerender);
    // A component that comes or goes may change the order of the messages, and where their links lead.
    const stopObserving = observeTree(root, () => root.nodesWithMessages.size && rerender());
    rerender();
    return () => {
      unsubscribe();
      stopObserving();
    };
  }, [root, rerender]);

  if (!isRendered(props)) return null;
  const items: readonly LiveItem[] =
    summary.store?.restored?.summary(summary, summaryKey(own)) ?? summaryOf(summary, own);
  // The live region is there before its messages, or screen readers would miss the first.
  return (
    <div
      aria-live="polite"
      data-facetry="messages"
      data-messages=""
      {...native}
      id={id && clientIdOf(summary)}
      ref={ref}
    >
      {items.length > 0 && <SummaryList items={items} />}
    </div>
  );
});
