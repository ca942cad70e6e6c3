// The segments that rows add to client IDs when they go by key.
import { encodeKey } from "../core/base/ids.ts";
import { hasTypedText } from "../core/merge/identify.ts";
import type { Cell, RepeatNode, RowKey } from "../core/types.ts";

/** Whether the user may have given a row its key. Other rows that share a key are a mistake in the app's data. */
function mayHaveTypedKey(row: Cell): boolean {
  return row.initial === undefined || row.nodes.length > 0 || hasTypedText(row);
}

/**
 * Returns the function that finds each row's segment in one render. While a key is being typed, it may equal another
 * row's for a moment. The row that had the segment then keeps it, and the other gets `~2`, which no encoded key ends in.
 */
export function keySegments(
  repeat: RepeatNode,
  rowKey: NonNullable<RowKey>,
  separator: string,
): (row: Cell, item: unknown) => string {
  const taken = new Map<string, Cell>();
  const segmentFor = (item: unknown): string => encodeKey(rowKey(item), separator);
  const holderOf = (segment: string): Cell | undefined => {
    const member = repeat.members?.get(segment);
    const shown = member?.kind === "row" ? member.item : undefined;
    const isStaying = shown && !shown.removed && segmentFor(shown.value) === segment.replace(/~\d+$/, "");
    return taken.get(segment) ?? (isStaying ? shown : undefined);
  };

  return (row, item) => {
    const wanted = segmentFor(item);
    if (!repeat.boundCell) return wanted;
    let segment = wanted;
    for (let count = 2, holder; (holder = holderOf(segment)) && holder !== row; count++) {
      if (!mayHaveTypedKey(row) && !mayHaveTypedKey(holder)) break;
      segment = `${wanted}~${count}`;
    }
    taken.set(segment, row);
    return segment;
  };
}
