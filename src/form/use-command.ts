import type { ComponentPropsWithoutRef, ComponentPropsWithRef, ForwardedRef, MouseEvent } from "react";
import { outsideCommands, validates } from "../core/commands.ts";
import { closestOfKind } from "../core/node.ts";
import { run } from "../core/run.ts";
import { createStore } from "../core/store.ts";
import type { Node, Props } from "../core/types.ts";
import { isRendered, type PartProps } from "../naming/props.ts";
import { useElementRef } from "../naming/refs.ts";
import { useAttachment, useCommit, usePlace } from "../naming/use-node.ts";
import { PRESSED } from "../post/protocol.ts";
import { adapt } from "../schema/adapt.ts";
import { formNamedBy, isPress } from "./owner.ts";

/** The props that all commands share. */
export interface ButtonProps extends PartProps, Omit<ComponentPropsWithoutRef<"button">, "name" | "type" | "value"> {
  /** A search expression for what to convert, validate and commit first. */
  execute?: string;
  /** A search expression for what to refresh afterwards. */
  render?: string;
  /** Also returns the `render` targets to their committed values. */
  resetValues?: boolean;
}

interface Kind {
  title: string;
  /** What the core reads, besides the shared props. */
  props?: Props;
  editRows?(node: Node): void;
}

/** Lets a command run a form that it does not stand in, and hear when that is busy. */
function useOutsideForm(node: Node, hasFormAttribute: boolean, rendered: boolean): void {
  useCommit(() => {
    if (!rendered || (!hasFormAttribute && closestOfKind(node, "form"))) return;
    node.findForm = hasFormAttribute ? () => formNamedBy(node) : undefined;
    outsideCommands.add(node);
    return () => {
      node.findForm = node.isBlocked = undefined;
      outsideCommands.delete(node);
    };
  }, [node, hasFormAttribute, rendered]);
}

/** The `<button>` props of a command, or `undefined` if it is not rendered. */
export function useCommand(
  props: ButtonProps,
  ref: ForwardedRef<HTMLButtonElement>,
  kind: Kind,
): ComponentPropsWithRef<"button"> | undefined {
  const { id, rendered, execute, render, resetValues, onClick, ...native } = props;
  const { disabled, form } = props;
  const own = { id, rendered, execute, render, resetValues, disabled, form, hasOnClick: !!onClick, ...kind.props };
  const { node, clientId } = usePlace("command", own, (created) => {
    created.title = kind.title;
    created.editRows = kind.editRows && (() => kind.editRows!(created));
    created.store ??= createStore(undefined, adapt);
  });
  useAttachment(node, own, () => (node.editRows = kind.editRows && (() => kind.editRows!(node))));
  useOutsideForm(node, form !== undefined, isRendered(props));
  const elementRef = useElementRef(node, ref);
  if (!isRendered(props)) return undefined;

  const isIgnored = node.pending || (node.isBlocked ?? (node.store!.running && validates(node, own)));
  return {
    // A submit button with a name, so that it works before hydration and without JavaScript.
    type: "submit",
    name: clientId,
    value: PRESSED,
    ...(node.pending && { "data-pending": "" }),
    ...native,
    ...(isIgnored && { "aria-disabled": true }),
    disabled: disabled || node.store!.disabled,
    id: clientId,
    ref: elementRef,
    onClick(event: MouseEvent<HTMLButtonElement>) {
      if (form !== undefined && !isPress(event.nativeEvent, event.currentTarget)) return event.preventDefault();
      onClick?.(event);
      if (event.defaultPrevented) return;
      event.preventDefault();
      void run(node);
    },
  };
}
