// Each level of nested new rows takes another render of the whole view, so a short post could ask for a lot of work.
import { closestOfKind } from "../core/tree/node.ts";
import type { ViewNode } from "../core/types.ts";
import type { Fields } from "./body.ts";
import { Refusal } from "./refusal.ts";

/** A page posts some dozens of characters for a row, and more the deeper it is. A flat list's rows are rendered twice. */
const CHARACTERS_PER_RENDER = 4;
const FREE_RENDERS = 60;

function sizeOf(fields: Fields): number {
  let size = 0;
  for (const [name, entries] of fields) {
    for (const entry of entries) size += name.length + (typeof entry === "string" ? entry.length : 0);
  }
  return size;
}

/** What a render of a node counts for. Only rows inside new rows count, and a deep one has longer IDs and paths to work out. */
function costOf(node: ViewNode): number {
  let depth = 0;
  let isNew = false;
  for (let row = node.kind === "row" ? node : undefined; row; row = closestOfKind(row.parent, "row")) {
    isNew ||= !!row.item.added;
    depth++;
  }
  return isNew ? 1 + (depth - 1) / 4 : 0;
}

/** Returns the function to call after each render. It refuses the post once its new rows have cost more than its size allows. */
export function createWorkLimit(fields: Fields): (nodes: readonly ViewNode[]) => void {
  let rowRenders = FREE_RENDERS + sizeOf(fields) / CHARACTERS_PER_RENDER;
  return (nodes) => {
    for (const node of nodes) rowRenders -= costOf(node);
    if (rowRenders < 0) throw new Refusal("The post nests more new rows than a page of its size could have.");
  };
}
