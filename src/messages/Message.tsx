import { forwardRef, useContext, type ComponentPropsWithoutRef, type ForwardedRef, type ReactNode } from "react";
import { isRepeated, linkId } from "../core/links.ts";
import { clientIdOf } from "../core/node.ts";
import { isError } from "../core/notes.ts";
import type { Node } from "../core/types.ts";
import { messagesOf } from "../core/wording.ts";
import { NamingContext } from "../naming/context.ts";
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
  link: Node;
  props: MessageProps;
  elementRef: ForwardedRef<HTMLSpanElement>;
}

// Apart from `Message`, so that the many that show nothing do not render again when their row moves.
function Shown({ link, props, elementRef }: ShownProps): ReactNode {
  useContext(NamingContext);
  const { for: expression, id, rendered, all, ...native } = props;
  const messages = link.targets!.flatMap(messagesOf);
  const [first] = messages;
  if (!first) return null;
  return (
    <span
      role={isError(first) ? "alert" : "status"}
      data-message=""
      data-severity={first.severity}
      {...native}
      id={isRepeated(link) ? undefined : linkId(link, clientIdOf(link.targets![0]!))}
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

/** A `<span>` with a component's first message and the id `<clientId>--message`. It renders nothing when there is none. */
export const Message = forwardRef<HTMLSpanElement, MessageProps>(function Message(props, ref) {
  const link = useLink("message", props.id, props.for);
  usePresence(link, isRendered(props));
  return link.notes.length && isRendered(props) ? <Shown link={link} props={props} elementRef={ref} /> : null;
});
