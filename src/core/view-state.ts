// State that belongs to a place in the view, and so outlives the components there.
import type { Cell, Node } from "./types.ts";

type Slot = Map<unknown, unknown>;

export function kept<T>(slot: Slot, key: string, create: () => T): T {
  if (!slot.has(key)) slot.set(key, create());
  return slot.get(key) as T;
}

/** The state of a naming container or a row. */
export function slotOf(node: Node): Slot {
  if (node.slot) return node.slot;
  // The root that stands in for a missing ViewRoot is shared by the whole process, so nothing is kept on it.
  if (!node.scope || node.scope.implicit) return (node.slot = new Map());
  const outer = slotOf(node.scope);
  if (node.kind !== "row") return (node.slot = kept(outer, `in ${node.id}`, () => new Map()));
  const byRow = kept(outer, "rows", () => new WeakMap<Cell, Slot>());
  if (!byRow.has(node.data!)) byRow.set(node.data!, new Map());
  return (node.slot = byRow.get(node.data!)!);
}
