import { forwardRef, isValidElement, useContext, type ComponentPropsWithoutRef, type ReactNode } from "react";
import { arrived } from "../composite/streamed.ts";
import { isRepeated, labelledBy, linkId, presumedTarget } from "../core/links.ts";
import { clientIdOf } from "../core/node.ts";
import { hasNotes, redrawNotes } from "../core/notes.ts";
import { NamingContext } from "../naming/context.ts";
import { isRendered, type PartProps } from "../naming/props.ts";
import { useElementRef } from "../naming/refs.ts";
import { useLink } from "../naming/use-link.ts";
import { useAttachment } from "../naming/use-node.ts";

/** The props of a `Label`. */
export interface LabelProps extends PartProps, Omit<ComponentPropsWithoutRef<"label">, "htmlFor"> {
  /** A search expression for an input, or for a composite, whose default target is then labelled. */
  for: string;
}

/** The text that is written out in the label, which a server can know too. */
function textOf(given: ReactNode): string {
  const content = arrived(given);
  if (Array.isArray(content)) return content.map(textOf).join("");
  if (!isValidElement<{ children?: ReactNode; "aria-hidden"?: unknown }>(content)) {
    return typeof content === "string" || typeof content === "number" ? String(content) : "";
  }
  return typeof content.type === "object" || content.props["aria-hidden"] ? "" : textOf(content.props.children);
}

/** A `<label>` with the id `<clientId>--label`. Default messages call the input by its text. */
export const Label = forwardRef<HTMLLabelElement, LabelProps>(function Label(props, ref) {
  const { for: expression, id, rendered, ...native } = props;
  const link = useLink("label", id, expression);
  useContext(NamingContext);
  const [target] = link.targets ?? [];
  const targetId = target ? clientIdOf(target) : presumedTarget(link);
  const htmlFor = target ? clientIdOf(labelledBy(link)!) : targetId;
  useAttachment(link, { for: props.for, rendered: props.rendered }, () => {
    const text = textOf(props.children).trim();
    const isRenamed = text !== link.text;
    link.text = text;
    // Default messages call an input by its label.
    if (isRenamed) link.targets?.filter(hasNotes).forEach(redrawNotes);
    link.shownFor = htmlFor;
  });
  const elementRef = useElementRef(link, ref);
  if (!isRendered(props)) return null;
  return (
    <label
      {...native}
      id={(targetId || id) && !isRepeated(link) ? linkId(link, targetId!) : undefined}
      htmlFor={htmlFor}
      ref={elementRef}
    />
  );
});
