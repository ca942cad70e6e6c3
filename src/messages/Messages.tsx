import { forwardRef, useContext, useReducer, type ComponentPropsWithoutRef, type ReactNode } from "react";
import { focusCause, focusTarget } from "../core/focus.ts";
import { clientIdOf, closestOfKind, contains } from "../core/node.ts";
import { inOrder } from "../core/order.ts";
import { search } from "../core/search.ts";
import { observe } from "../core/tree.ts";
import type { Node, Note } from "../core/types.ts";
import { messageOf } from "../core/wording.ts";
import { NamingContext } from "../naming/context.ts";
import { isRendered, type PartProps } from "../naming/props.ts";
import { useLink } from "../naming/use-link.ts";
import { increment, useAttachment, useCommit } from "../naming/use-node.ts";

export interface MessagesProps extends PartProps, Omit<ComponentPropsWithoutRef<"div">, "children"> {
  /** A search expression: only the messages of these components and of those inside them. Defaults to the form. */
  for?: string;
  /** Only the messages that belong to no input, and that no `Message` shows. */
  globalOnly?: boolean;
}

function isGlobal(node: Node): boolean {
  return node.kind === "form" || (node.kind !== "input" && !node.links?.some((link) => link.kind === "message"));
}

function notedNodes(summary: Node, { for: expression, globalOnly }: MessagesProps): Node[] {
  const noted = [...(summary.root.noted ?? [])];
  if (!noted.length) return noted;
  const tops =
    expression === undefined ? [closestOfKind(summary, "form") ?? summary.root] : search(summary, expression);
  return inOrder(noted.filter((node) => tops.some((top) => contains(top, node)) && (!globalOnly || isGlobal(node))));
}

function itemOf(node: Node, note: Note, index: number): ReactNode {
  const { severity, text } = messageOf(node, note);
  const { about = node, cell } = note.finding;
  const target = node.kind === "form" ? undefined : focusTarget(about);
  return (
    <li key={`${node.serial} ${index}`} data-severity={severity}>
      {target ? (
        <a
          href={`#${encodeURI(clientIdOf(target)).replaceAll("#", "%23")}`}
          onClick={(event) => {
            event.preventDefault();
            focusCause(about, cell);
          }}
        >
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
  useAttachment(summary, { rendered });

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
  const items = notedNodes(summary, props).flatMap((node) =>
    node.notes.map((note, index) => itemOf(node, note, index)),
  );
  // The live region is there before its messages, or screen readers would miss the first.
  return (
    <div aria-live="polite" data-messages="" {...native} id={id && clientIdOf(summary)} ref={ref}>
      {items.length > 0 && <ul>{items}</ul>}
    </div>
  );
});
