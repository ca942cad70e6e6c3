// Moving a row to another list. Its components are unmounted and others are mounted, so what they showed has to be
// carried across.
import { misuse } from "../base/misuse.ts";
import { equal, NONE } from "../base/plain-data.ts";
import { markConflicts } from "../merge/conflicts.ts";
import { hasMessages } from "../messages/messages.ts";
import { createStandIn } from "../tree/create.ts";
import { clientIdOf, isInput } from "../tree/node.ts";
import { moveRowState } from "../tree/view-state.ts";
import type { CarriedMessages, Cell, LocatedError, RepeatNode, Store } from "../types.ts";
import { keysFrom } from "../values/cell.ts";
import { copyRow, resumeIdentity, type Copies } from "../values/copy-row.ts";
import { touchInModel } from "../values/draft.ts";
import { editOf } from "../values/edits.ts";
import { storeToEdit, writeRows } from "../values/rows.ts";
import { startWithholding } from "../values/withheld.ts";
import { checkIfUnrendered } from "./unclaimed.ts";

function messagesToCarry(cell: Cell, to: Store, copies: Copies): CarriedMessages | undefined {
  const { nodes, carried, value } = cell;
  const { validated, resets } = to;
  if (!nodes.some((node) => node.wasValidated || hasMessages(node))) return carried;
  const moved = (content: LocatedError): LocatedError => ({
    ...content,
    cell: content.cell && copies.get(content.cell),
    node: undefined,
    about: undefined,
  });
  const added = nodes.flatMap((node) => node.messages.filter(({ source }) => !source));
  return {
    wasValidated: nodes.some((node) => node.wasValidated),
    errors: (nodes.find(isInput)?.shownResults?.errors ?? NONE).map(moved),
    added: added.map(({ content, severity }) => ({ content: moved(content), severity })),
    areAddedCurrent: () => to.validated === validated && to.resets === resets && equal(copies.get(cell)?.value, value),
  };
}

/** The edit of a row that arrives off screen has no input, so it is judged by the props of the one that it had. */
function carryEdit(from: Store, cell: Cell, target: RepeatNode, to: Store, copy: Cell): void {
  const withheld = from.withheld.get(cell);
  const inputs = cell.nodes.filter(isInput);
  const input = withheld?.input ?? inputs.find(editOf) ?? inputs[0];
  if (!input || !copy.committed) return;
  const standIn = createStandIn({ id: input.id, parent: target }, to, copy, input);
  if (withheld) startWithholding(standIn, withheld.value);
  else checkIfUnrendered(standIn);
}

/** Moves the row at `index` to `toIndex` of another repeat's list, which may be in another form. Returns its new cell. */
export function transferRow(source: RepeatNode, index: number, target: RepeatNode, toIndex: number): Cell | undefined {
  const from = storeToEdit(source, [index]);
  const to = from && storeToEdit(target, [toIndex], 1);
  const row = source.list.rows[index];
  if (!from || !to || !row) return undefined;
  if (keysFrom(row, target.list)) return void misuse("transferIntoItself", clientIdOf(source), index);

  const { copy, copies } = copyRow(from, row, to, target.list);
  for (const [cell, cellCopy] of copies) {
    cellCopy.carried = messagesToCarry(cell, to, copies);
    carryEdit(from, cell, target, to, cellCopy);
    const conflict = from.unconfirmed.get(cell);
    if (conflict) markConflicts(to, [cellCopy], conflict.code);
  }
  moveRowState(source, row, target, copy);
  resumeIdentity(to, copy, copies);

  const { rows } = target.list;
  writeRows(to, target, [...rows.slice(0, toIndex), copy, ...rows.slice(toIndex)]);
  writeRows(
    from,
    source,
    source.list.rows.filter((other) => other !== row),
  );
  for (const cell of copies.values()) if (cell.touched) touchInModel(to, cell);
  return copy;
}
