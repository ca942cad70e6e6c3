import { forwardRef } from "react";
import { removeRow } from "./row-commands.ts";
import type { ButtonProps } from "../form/use-command.ts";
import { useRowCommand } from "./use-row-command.ts";
import { useRowNode } from "./use-row.ts";

/** The props of a `RemoveRow`. */
export type RemoveRowProps = ButtonProps;

/** A `<button>` that removes its row. Focus goes to the next row, else the previous, else the `AddRow`. */
export const RemoveRow = forwardRef<HTMLButtonElement, RemoveRowProps>(function RemoveRow(props, ref) {
  const row = useRowNode("RemoveRow");
  const button = useRowCommand(props, ref, { title: "RemoveRow", editRows: () => removeRow(row) });
  return button ? <button {...button} /> : null;
});
