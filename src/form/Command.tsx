import { forwardRef, type ReactNode, type Ref } from "react";
import type { Action, AnyValues } from "../core/base/public.ts";
import { useCommand, type ButtonProps } from "./use-command.ts";

/** The props of a `Command`. */
export interface CommandProps<Values = AnyValues> extends ButtonProps {
  /**
   * Gets the committed values once `execute` (by default the form) has passed. `null` says that there is no action.
   * Defaults to the form's `onSubmit`, unless the command validates nothing and has an `onClick` or `resetValues`.
   */
  action?: Action<Values> | null;
  /** Skips validation and the commit, as a Cancel button should. */
  immediate?: boolean;
  /** Makes this the command that Enter presses. */
  default?: boolean;
  ref?: Ref<HTMLButtonElement>;
}

/** A `<button>` that processes the form, or a part of it, and then runs an action. It has `data-pending` meanwhile. */
export const Command = forwardRef<HTMLButtonElement, CommandProps>(function Command(props, ref) {
  const { action, immediate, default: isDefault, ...rest } = props;
  const button = useCommand(rest, ref, { title: "Command", props: { action, immediate, default: isDefault } });
  return button ? <button {...button} /> : null;
}) as <Values = AnyValues>(props: CommandProps<Values>) => ReactNode;
