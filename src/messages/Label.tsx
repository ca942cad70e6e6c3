import { forwardRef, isValidElement, useContext, type ComponentPropsWithoutRef, type ReactNode } from "react";
import { pageOf, useUntilHydrated } from "../composite/server-html.ts";
import { hasMessages, rerenderMessages } from "../core/messages/messages.ts";
import { sightedInput } from "../core/search/first-render.ts";
import { createTargeting, isRepeated, labelledBy, linkId, presumedTarget } from "../core/search/links.ts";
import { clientIdOf, notify } from "../core/tree/node.ts";
import type { LabelNode, Placement } from "../core/types.ts";
import { NamingContext } from "../naming/context.ts";
import { isRendered, type PartProps } from "../naming/props.ts";
import { unwrapStreamed } from "../naming/react-internals.ts";
import { useElementRef } from "../naming/refs.ts";
import { useLink } from "../naming/use-link.ts";
import { useMountedNode } from "../naming/use-node.ts";

/** The props of a `Label`. */
export interface LabelProps extends PartProps, Omit<ComponentPropsWithoutRef<"label">, "htmlFor"> {
  /** A search expression for an input, or for a composite, whose default target or first input is then labelled. */
  for: string;
}

/** The text in a label's children. Unlike the element's `textContent`, it is known on a server too. */
function textOf(given: ReactNode): string {
  const content = unwrapStreamed(given);
  if (Array.isArray(content)) return content.map(textOf).join("");
  if (!isValidElement<{ children?: ReactNode; "aria-hidden"?: unknown }>(content)) {
    return typeof content === "string" || typeof content === "number" ? String(content) : "";
  }
  return typeof content.type === "object" || content.props["aria-hidden"] ? "" : textOf(content.props.children);
}

function createLabel(placement: Placement, expression: string): LabelNode {
  return createTargeting("label", placement, { for: expression });
}

/** The `for` of a label in server HTML, if that is an input inside its target. */
function forOnServer(link: LabelNode, targetId: string): string | undefined {
  const input = sightedInput(link, targetId);
  const rendered = pageOf(link)?.getElementById(linkId(link, targetId) ?? "");
  const htmlFor = rendered?.getAttribute("for") ?? (input && clientIdOf(input));
  return htmlFor === targetId ? undefined : htmlFor;
}

function commitLabel(link: LabelNode, text: string, htmlFor: string | undefined): void {
  const isRenamed = text !== link.text;
  const isRedirected = htmlFor !== link.shownFor;
  link.text = text;
  link.shownFor = htmlFor;
  // An input has no link to the label of a composite around it, so in a labelled row it reads that label from the page.
  const input = isRedirected && labelledBy(link);
  if (input && input.kind === "input" && input.wantsLabel && !link.targets.includes(input)) notify(input);
  // Default messages call an input by its label.
  if (isRenamed) link.targets.filter(hasMessages).forEach(rerenderMessages);
}

/** A `<label>` with the id `<clientId>--label`. Default messages call the input by its text. */
export const Label = forwardRef<HTMLLabelElement, LabelProps>(function Label(props, ref) {
  const { for: expression, id, rendered, ...native } = props;
  const link = useLink(createLabel, id, expression);
  // Reading this context re-renders the label when its row moves, which changes the IDs below.
  useContext(NamingContext);

  const [target] = link.targets;
  const input = labelledBy(link);
  const targetId = target ? clientIdOf(target) : presumedTarget(link, expression);
  const onServer = useUntilHydrated(() => (targetId && isRendered(props) ? forOnServer(link, targetId) : undefined));
  const htmlFor = input ? clientIdOf(input) : (onServer ?? targetId);
  useMountedNode(link, { for: expression, rendered }, () => commitLabel(link, textOf(props.children).trim(), htmlFor));
  const elementRef = useElementRef(link, ref);
  if (!isRendered(props)) return null;
  return (
    <label {...native} id={isRepeated(link) ? undefined : linkId(link, targetId)} htmlFor={htmlFor} ref={elementRef} />
  );
});
