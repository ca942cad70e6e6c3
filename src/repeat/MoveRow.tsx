import { forwardRef } from "react";
import { moveRow } from "./row-commands.ts";
import type { ButtonProps } from "../form/use-command.ts";
import { useRowCommand } from "./use-row-command.ts";
import { useRow, useRowNode } from "./use-row.ts";

/** The props of a `MoveRow`. */
export interface MoveRowProps extends ButtonProps {
  /** How many places to move: negative is up. It stops at the ends. */
  by: number;
}

/** A `<button>` that moves its row. At the end of the list it is `aria-disabled`, so that it can keep the focus. */
export const MoveRow = forwardRef<HTMLButtonElement, MoveRowProps>(function MoveRow({ by, ...rest }, ref) {
  const node = useRowNode("MoveRow");
  const row = useRow();
  const button = useRowCommand(rest, ref, { title: "MoveRow", editRows: (command) => moveRow(node, by, command) });
  return button ? <button aria-disabled={(by < 0 ? row.first : row.last) || undefined} {...button} /> : null;
});
