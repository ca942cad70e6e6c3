// A repeat's `rowLabel`.
import { useContext, type ReactNode } from "react";
import { numberedRow } from "../core/messages/format.ts";
import { notifyListenersAfterCommit } from "../core/messages/messages.ts";
import type { Cell, RepeatNode } from "../core/types.ts";
import { NamingContext } from "../naming/context.ts";
import { useIsomorphicLayoutEffect } from "../naming/effects.ts";
import { RowLabelContext } from "../naming/row-label.ts";
import { rowOfCell, useRow, type Row } from "./use-row.ts";

export type RowLabel<T> = (row: Row<T>) => string | null | undefined;

function textOf<T>(rowLabel: RowLabel<T>, row: Row<T>): string {
  return String(rowLabel(row) ?? "").trim();
}

/** `rowLabel` as the core calls it: for a cell, whose row need not be rendered. */
export function labellerFor<T>(repeat: RepeatNode, rowLabel: RowLabel<T>): (row: Cell) => string {
  return (cell) => textOf(rowLabel, rowOfCell(repeat, cell) as Row<T>);
}

interface LabelledRowProps {
  repeat: RepeatNode;
  rowLabel: RowLabel<never> | undefined;
  children: ReactNode;
}

/** Gives the controls in a row its label. When that changes they render again, but the rest of the row does not. */
export function LabelledRow({ repeat, rowLabel, children }: LabelledRowProps): ReactNode {
  const { settings } = useContext(NamingContext);
  const outer = useContext(RowLabelContext);
  const row = useRow<never>();
  // A new row often has nothing to be called by yet.
  const own = rowLabel && (textOf(rowLabel, row) || numberedRow(row.index, settings));
  // A summary may mention the label.
  useIsomorphicLayoutEffect(() => {
    if (repeat.root.nodesWithMessages.size) notifyListenersAfterCommit(repeat);
  }, [repeat, own]);
  return (
    <RowLabelContext.Provider value={[own, outer].filter(Boolean).join(", ")}>{children}</RowLabelContext.Provider>
  );
}
