// The button of a row command, which is disabled while its repeat is read-only.
import type { ComponentPropsWithRef, ForwardedRef } from "react";
import { pageOf, useUntilHydrated } from "../composite/server-html.ts";
import { sightingOf } from "../core/search/first-render.ts";
import { presumedTarget } from "../core/search/links.ts";
import { afterCommit } from "../core/tree/after-commit.ts";
import { observeTree } from "../core/tree/attach.ts";
import { clientIdOf, notify } from "../core/tree/node.ts";
import type { CommandNode } from "../core/types.ts";
import { useCommandNode, type ButtonProps, type CommandKind } from "../form/use-command.ts";
import { useIsomorphicLayoutEffect } from "../naming/effects.ts";
import { repeatEditedBy } from "./row-commands.ts";

function isLocked(command: CommandNode): boolean {
  return !!repeatEditedBy(command)?.props.readOnly;
}

/** Whether server HTML has an `AddRow` disabled. Its `for` finds nothing there but a repeat that was rendered before it. */
function isLockedOnServer(command: CommandNode, expression: string): boolean {
  const page = pageOf(command);
  if (page) return !!page.getElementById(clientIdOf(command))?.hasAttribute("disabled");
  const clientId = presumedTarget(command, expression);
  return !!clientId && !!sightingOf(command, clientId)?.repeat?.node.props.readOnly;
}

/** Re-renders a command that has missed a change, as one behind a Suspense fallback does. Returns the way to stop. */
function followRepeat(command: CommandNode, isShownLocked: boolean): (() => void) | undefined {
  const check = (): void => {
    if (command.attached && isLocked(command) !== isShownLocked) notify(command);
  };
  if (command.props.for === undefined) return void check();
  // What a `for` finds is known only after the commit, and changes as repeats come and go.
  afterCommit(command, check);
  return observeTree(command.root, check);
}

/** `useCommand` for `AddRow`, `RemoveRow` and `MoveRow`. */
export function useRowCommand(
  props: ButtonProps,
  ref: ForwardedRef<HTMLButtonElement>,
  kind: CommandKind,
): ComponentPropsWithRef<"button"> | undefined {
  const { node, button } = useCommandNode(props, ref, kind);
  const expression = kind.props?.for;
  const isNamed = expression !== undefined && !!button;
  const onServer = useUntilHydrated(() => (isNamed && isLockedOnServer(node, expression)) || undefined);
  const locked = !!button && (onServer ?? ((!isNamed || node.attached) && isLocked(node)));
  useIsomorphicLayoutEffect(() => followRepeat(node, locked), [node, expression, locked]);
  return (
    button && {
      ...button,
      disabled: locked || button.disabled,
      onClick: (event) => (isLocked(node) ? event.preventDefault() : button.onClick?.(event)),
    }
  );
}
