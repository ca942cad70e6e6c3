import { forwardRef } from "react";
import { addRow } from "./row-commands.ts";
import { share } from "../core/base/plain-data.ts";
import type { ButtonProps } from "../form/use-command.ts";
import { useRowCommand } from "./use-row-command.ts";

/** The props of an `AddRow`. */
export interface AddRowProps extends ButtonProps {
  /** A search expression for the repeat. Defaults to the one that the button is in. */
  for?: string;
  /** The new row's item, or a function that makes one. */
  value?: unknown;
}

/** A `<button>` that appends a row and focuses it. It validates nothing unless given an `execute`. */
export const AddRow = forwardRef<HTMLButtonElement, AddRowProps>(function AddRow({ for: target, value, ...rest }, ref) {
  // Each row gets a copy, as rows without keys are told apart by the identity of their items.
  const newItem = (): unknown => (typeof value === "function" ? value() : share(undefined, value));
  const button = useRowCommand(rest, ref, { title: "AddRow", props: { for: target, newItem }, editRows: addRow });
  return button ? <button {...button} /> : null;
});
