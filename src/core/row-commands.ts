// What `AddRow`, `RemoveRow` and `MoveRow` do, and where focus goes afterwards.
import { focus, focusWhenReady } from "./focus.ts";
import { misuse } from "./misuse.ts";
import { clientIdOf, closestOfKind, collect } from "./node.ts";
import { rowAt, searchAsListed, throughTargets } from "./search.ts";
import { later } from "./settle.ts";
import type { Node } from "./types.ts";

/** The repeat that an `AddRow` is for: the one it names, also through a composite, else the one it is in. */
function repeatOf(command: Node): Node | undefined {
  const expression = command.props.for;
  if (expression === undefined) return closestOfKind(command, "repeat");
  return searchAsListed(command, expression)
    .flatMap((hit) => throughTargets(hit))
    .find((node) => node.kind === "repeat");
}

function focusRow(repeat: Node, index: number): void {
  repeat.showRow?.(index);
  later(repeat, () => focusWhenReady(() => rowAt(repeat, index)));
}

export function addRow(command: Node, item: unknown): void {
  const repeat = repeatOf(command);
  if (!repeat) {
    return misuse(`for="${command.props.for}" of "${clientIdOf(command)}" finds no repeat. Give it a repeat's id.`);
  }
  repeat.rows!.append(item);
  focusRow(repeat, repeat.data!.rows!.length - 1);
}

export function removeRow(command: Node): void {
  const { scope: repeat, data } = closestOfKind(command, "row")!;
  if (data!.removed) return;
  repeat!.rows!.remove(+data!.key);
  const { length } = repeat!.data!.rows!;
  if (length) return focusRow(repeat!, Math.min(+data!.key, length - 1));
  later(repeat, () => {
    const top = closestOfKind(repeat, "form") ?? repeat!.root;
    const [button] = collect(top, (node) => node.title === "AddRow" && repeatOf(node) === repeat);
    if (button) focus(button);
  });
}

export function moveRow(command: Node, by: number): void {
  const { scope: repeat, data } = closestOfKind(command, "row")!;
  const from = +data!.key;
  const to = Math.max(0, Math.min(from + by, repeat!.data!.rows!.length - 1));
  if (data!.removed || from === to) return;
  repeat!.rows!.move(from, to);
  repeat!.showRow?.(to);
  later(repeat, () => focusWhenReady(() => rowAt(repeat!, to)?.members?.get(command.id) ?? command));
}
