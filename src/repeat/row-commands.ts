// What `AddRow`, `RemoveRow` and `MoveRow` do, and where the focus goes afterwards.
import { misuse } from "../core/base/misuse.ts";
import { rowAt, searchAsListed, throughTargets } from "../core/search/search.ts";
import { afterCommit } from "../core/tree/after-commit.ts";
import { focus, focusWhenReady } from "../core/tree/focus.ts";
import { clientIdOf, closestOfKind, collect } from "../core/tree/node.ts";
import type { Cell, CommandNode, RepeatNode, RowNode, ViewNode } from "../core/types.ts";
import { markAdded } from "../core/values/lists.ts";

export function isAddRow(node: ViewNode): node is CommandNode & { props: { newItem(): unknown } } {
  return node.kind === "command" && !!node.props.newItem;
}

/** The repeat that an `AddRow` is for: the one that it names, also through a composite, else the one that it is in. */
export function repeatOf(command: CommandNode): RepeatNode | undefined {
  const expression = command.props.for;
  if (expression === undefined) return closestOfKind(command, "repeat");
  return searchAsListed(command, expression)
    .flatMap((hit) => throughTargets(hit))
    .find((node) => node.kind === "repeat");
}

/** The repeat whose rows an `AddRow`, a `RemoveRow` or a `MoveRow` changes. Any other command has none. */
export function repeatEditedBy(command: CommandNode): RepeatNode | undefined {
  if (!command.editRows) return undefined;
  return command.props.newItem ? repeatOf(command) : closestOfKind(command, "row")?.scope;
}

/** Focuses a row once it is rendered: the component with this id, else its first input. */
export function focusRow(repeat: RepeatNode, index: number, id = ""): void {
  if (repeat.root.host) return;
  repeat.showRow?.(index);
  afterCommit(repeat, () => focusWhenReady(() => rowAt(repeat, index)?.members?.get(id) ?? rowAt(repeat, index)));
}

function focusAddRow(repeat: RepeatNode): void {
  if (repeat.root.host) return;
  afterCommit(repeat, () => {
    const top = closestOfKind(repeat, "form") ?? repeat.root;
    const button = collect(top, isAddRow).find((command) => repeatOf(command) === repeat);
    if (button) focus(button);
  });
}

export function addRow(command: CommandNode): void {
  const repeat = repeatOf(command);
  if (!repeat) {
    return misuse("noRepeatToAddTo", clientIdOf(command), command.props.for);
  }
  if (repeat.props.readOnly) return;
  repeat.rows.append(command.props.newItem?.());
  const row = repeat.list.rows.at(-1);
  if (!row || !repeat.boundCell) return;
  markAdded(row, { by: command.id, item: row.value });
  focusRow(repeat, +row.key);
}

/** The rows that the user can get to. Those that a filter hides are passed over. */
function listedRows({ filteredRows, list }: RepeatNode): readonly Cell[] {
  return filteredRows?.filter((row) => !row.removed) ?? list.rows;
}

export function removeRow({ scope: repeat, item }: RowNode): void {
  if (item.removed || repeat.props.readOnly) return;
  const rows = listedRows(repeat);
  const position = rows.indexOf(item);
  const neighbour = rows[position + 1] ?? rows[position - 1];
  repeat.rows.remove(+item.key);
  if (neighbour) focusRow(repeat, +neighbour.key);
  else focusAddRow(repeat);
}

/** The focus stays on `command`, in the row's new place. */
export function moveRow({ scope: repeat, item }: RowNode, by: number, command: CommandNode): void {
  const rows = listedRows(repeat);
  const other = rows[Math.max(0, Math.min(rows.indexOf(item) + by, rows.length - 1))];
  if (item.removed || other === item || repeat.props.readOnly) return;
  // With a `by` that is no whole number there is no other row, and `move` reports the index.
  const to = other ? +other.key : +item.key + by;
  repeat.rows.move(+item.key, to);
  focusRow(repeat, to, command.id);
}
