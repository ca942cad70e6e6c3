// The segments that rows add to client IDs when they go by key.
import { hasTypedText } from "../core/identify.ts";
import { encodeKey } from "../core/ids.ts";
import type { Cell, Node } from "../core/types.ts";

type RowKey = (item: never) => string | number;

/** The user has made this row or given it its key. Other rows that share a key are a fault in the app's data. */
function isUsers(row: Cell): boolean {
  return row.initial === undefined || row.nodes.length > 0 || hasTypedText(row);
}

/**
 * Gives the function that finds each row's segment in one render. A key may pass through another row's while it is typed.
 * The row that had the segment then keeps it, and the other one gets `~2` after it, which no encoded key ends in.
 */
export function keySegments(repeat: Node, rowKey: RowKey, separator: string): (row: Cell, item: unknown) => string {
  const taken = new Map<string, Cell>();
  const segmentFor = (item: unknown): string => encodeKey(rowKey(item as never), separator);
  const holderOf = (segment: string): Cell | undefined => {
    const shown = repeat.members?.get(segment)?.data;
    const isStaying = shown && !shown.removed && segmentFor(shown.value) === segment.replace(/~\d+$/, "");
    return taken.get(segment) ?? (isStaying ? shown : undefined);
  };

  return (row, item) => {
    const wanted = segmentFor(item);
    if (!repeat.bound) return wanted;
    let segment = wanted;
    for (let count = 2, holder; (holder = holderOf(segment)) && holder !== row; count++) {
      if (!isUsers(row) && !isUsers(holder)) break;
      segment = `${wanted}~${count}`;
    }
    taken.set(segment, row);
    return segment;
  };
}
