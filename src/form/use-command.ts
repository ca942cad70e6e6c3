import {
  useContext,
  type ComponentPropsWithoutRef,
  type ComponentPropsWithRef,
  type ForwardedRef,
  type MouseEvent,
} from "react";
import { addOutsideCommand, validates } from "../core/lifecycle/commands.ts";
import { run } from "../core/lifecycle/run.ts";
import { createStore } from "../core/lifecycle/store.ts";
import { createCommand } from "../core/tree/create.ts";
import { closestOfKind } from "../core/tree/node.ts";
import type { CommandNode, CommandNodeProps } from "../core/types.ts";
import { useIsomorphicLayoutEffect } from "../naming/effects.ts";
import { nameAfterCommit } from "../naming/name-after-commit.ts";
import { isRendered, type PartProps } from "../naming/props.ts";
import { useElementRef } from "../naming/refs.ts";
import { nameInRow, RowLabelContext, type OwnName } from "../naming/row-label.ts";
import { useMountedNode, usePlace } from "../naming/use-node.ts";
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

/** What sets one kind of command apart from the others. */
export interface CommandKind {
  /** The component's name, for error messages. */
  title: string;
  /** The props that the core reads, besides those of `ButtonProps`. */
  props?: CommandNodeProps;
  editRows?: CommandNode["editRows"];
}

/** Lets a command run a form that it is not rendered in, and re-render when that form is busy. */
function useOutsideForm(node: CommandNode, hasFormAttribute: boolean, rendered: boolean): void {
  useIsomorphicLayoutEffect(() => {
    if (!rendered || (!hasFormAttribute && closestOfKind(node, "form"))) return;
    return addOutsideCommand(node, hasFormAttribute ? () => formNamedBy(node) : undefined);
  }, [node, hasFormAttribute, rendered]);
}

function withRowEdit(node: CommandNode, { editRows }: CommandKind): CommandNode {
  node.editRows = editRows;
  return node;
}

/** A button's name, as far as its props tell. They do not if it has elements in it. */
function ownNameOf(props: ButtonProps): OwnName {
  const parts = [props.children].flat();
  const isText = parts.every((part) => typeof part === "string" || typeof part === "number");
  return { labelledBy: props["aria-labelledby"], text: props["aria-label"] || (isText ? parts.join("") : undefined) };
}

/** The `<button>` props of a command, or `undefined` if it is not rendered. */
export function useCommand(
  props: ButtonProps,
  ref: ForwardedRef<HTMLButtonElement>,
  kind: CommandKind,
): ComponentPropsWithRef<"button"> | undefined {
  return useCommandNode(props, ref, kind).button;
}

/** `useCommand` for a caller that needs the command's node too. */
export function useCommandNode(
  props: ButtonProps,
  ref: ForwardedRef<HTMLButtonElement>,
  kind: CommandKind,
): { node: CommandNode; button?: ComponentPropsWithRef<"button"> } {
  const { id, rendered, execute, render, resetValues, onClick, ...native } = props;
  const { disabled, form } = props;
  const own = { id, rendered, execute, render, resetValues, disabled, form, hasOnClick: !!onClick, ...kind.props };
  const { node, clientId } = usePlace("command", own, (placement) => {
    const store = placement.parent.store ?? createStore(undefined, adapt);
    return withRowEdit(createCommand(placement, own, store, kind.title), kind);
  });
  const rowLabel = useContext(RowLabelContext);
  const rowName = rowLabel ? nameInRow(clientId, ownNameOf(props), rowLabel) : undefined;
  useMountedNode(node, own, () => {
    withRowEdit(node, kind);
    nameAfterCommit(node, rowLabel, rowName);
  });
  useOutsideForm(node, form !== undefined, isRendered(props));
  const elementRef = useElementRef(node, ref);
  if (!isRendered(props)) return { node };

  const isIgnored = node.pending || (node.isBlocked ?? (node.store.running && validates(node, own)));
  const button: ComponentPropsWithRef<"button"> = {
    // A submit button with a name, so that it works before hydration and without JavaScript.
    type: "submit",
    name: clientId,
    value: PRESSED,
    ...(node.pending && { "data-facetry": "command", "data-pending": "" }),
    ...native,
    ...rowName,
    ...(isIgnored && { "aria-disabled": true }),
    disabled: disabled || node.store.options.disabled,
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
  return { node, button };
}
