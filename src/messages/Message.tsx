import { forwardRef, useContext, type ComponentPropsWithoutRef, type ForwardedRef, type ReactNode } from "react";
import { messagesOf } from "../core/messages/format.ts";
import { isError, isQuietAbout } from "../core/messages/messages.ts";
import { createTargeting, isRepeated, linkId } from "../core/search/links.ts";
import type { MessageNode, Placement } from "../core/types.ts";
import { NamingContext } from "../naming/context.ts";
import { useRerender } from "../naming/effects.ts";
import { isRendered, type PartProps } from "../naming/props.ts";
import { useLink } from "../naming/use-link.ts";
import { usePresence } from "../naming/use-node.ts";

/** The props of a `Message`. */
export interface MessageProps extends PartProps, Omit<ComponentPropsWithoutRef<"span">, "children"> {
  /** A search expression. For a composite, its default target's messages show with its own. */
  for: string;
  /** Shows every message, each in a `<span>` of its own, not just the first. */
  all?: boolean;
}

interface ShownProps {
  link: MessageNode;
  props: MessageProps;
  elementRef: ForwardedRef<HTMLSpanElement>;
}

/** Only this part reads the ID prefix, so the many `Message`s that show nothing do not re-render when their row moves. */
function Shown({ link, props, elementRef }: ShownProps): ReactNode {
  useContext(NamingContext);
  const { for: expression, id, rendered, all, ...native } = props;
  const messages = link.targets.flatMap(messagesOf);
  const [first] = messages;
  if (!first) return null;
  const quiet = link.targets.flatMap((node) => node.messages.map((message) => isQuietAbout(link, node, message)));
  return (
    <span
      role={isError(first) ? "alert" : "status"}
      aria-live={(all ? quiet.every(Boolean) : quiet[0]) ? "off" : undefined}
      data-facetry="message"
      data-message=""
      data-severity={first.severity}
      {...native}
      id={isRepeated(link) ? undefined : linkId(link)}
      ref={elementRef}
    >
      {all
        ? messages.map(({ severity, text }, index) => (
            <span key={index} data-severity={severity} style={{ display: "block" }}>
              {text}
            </span>
          ))
        : first.text}
    </span>
  );
}

function createMessage(placement: Placement, expression: string): MessageNode {
  return createTargeting("message", placement, { for: expression });
}

/** A `<span>` with a component's first message and the id `<clientId>--message`. It renders nothing when there is none. */
export const Message = forwardRef<HTMLSpanElement, MessageProps>(function Message(props, ref) {
  const link = useLink(createMessage, props.id, props.for);
  const [, rerender] = useRerender();
  usePresence(link, isRendered(props), rerender);
  return link.messages.length && isRendered(props) ? <Shown link={link} props={props} elementRef={ref} /> : null;
});
