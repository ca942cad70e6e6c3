// What `AddRow`, `RemoveRow` and `MoveRow` do, and where focus goes afterwards.
import { focus, focusWhenReady } from "./focus.ts";
import { misuse } from "./misuse.ts";
import { clientIdOf, closestOfKind, collect } from "./node.ts";
import { rowAt, searchAsListed, throughTargets } from "./search.ts";
import { later } from "./settle.ts";
import type { Node } from "./types.ts";

/** The repeat that an `AddRow` is for: the one it names, also through a composite, else the one it is in. */
export function repeatOf(command: Node): Node | undefined {
  const expression = command.props.for;
  if (expression === undefined) return closestOfKind(command, "repeat");
  return searchAsListed(command, expression)
    .flatMap((hit) => throughTargets(hit))
    .find((node) => node.kind === "repeat");
}

/** Focuses a row once it is rendered: the component with this id, else its first input. */
function focusRow(repeat: Node, index: number, id = ""): void {
  if (repeat.root.host) return;
  repeat.showRow?.(index);
  later(repeat, () => focusWhenReady(() => rowAt(repeat, index)?.members?.get(id) ?? rowAt(repeat, index)));
}

export function addRow(command: Node): void {
  const repeat = repeatOf(command);
  if (!repeat) {
    return misuse(`for="${command.props.for}" of "${clientIdOf(command)}" finds no repeat. Give it a repeat's id.`);
  }
  repeat.rows!.append(command.props.newItem!());
  const row = repeat.data!.rows!.at(-1);
  if (!row || !repeat.bound) return;
  row.added = { by: command.id, item: row.value };
  focusRow(repeat, +row.key);
}

export function removeRow(command: Node): void {
  const { scope: repeat, data } = closestOfKind(command, "row")!;
  if (data!.removed) return;
  repeat!.rows!.remove(+data!.key);
  const { length } = repeat!.data!.rows!;
  if (length) return focusRow(repeat!, Math.min(+data!.key, length - 1));
  if (command.root.host) return;
  later(repeat, () => {
    const top = closestOfKind(repeat, "form") ?? repeat!.root;
    const [button] = collect(top, (node) => node.props.newItem && repeatOf(node) === repeat);
    if (button) focus(button);
  });
}

export function moveRow(command: Node, by: number): void {
  const { scope: repeat, data } = closestOfKind(command, "row")!;
  const from = +data!.key;
  const to = Math.max(0, Math.min(from + by, repeat!.data!.rows!.length - 1));
  if (data!.removed || from === to) return;
  repeat!.rows!.move(from, to);
  focusRow(repeat!, to, command.id);
}
