import { useCallback, useState, type ForwardedRef } from "react";
import type { Handle } from "../core/base/public.ts";
import { useRepeat, type List, type ListProps } from "../repeat/use-repeat.tsx";
import type { Held } from "./use-window.ts";

export interface VirtualList {
  readonly list: List<unknown>;
  readonly held: Held;
  /** Keeps the row at an index mounted, in place of the one held before. */
  hold(index: number): void;
}

/** A repeat whose `showRow` mounts the row at once, so that the row can take the focus before scrolling has ended. */
export function useVirtualList(props: ListProps<unknown>, ref: ForwardedRef<Handle>): VirtualList {
  const [held, setHeld] = useState<Held>({ row: undefined });
  const list = useRepeat(props, ref, (_, row) => setHeld({ row, needsScroll: true }));
  const { node } = list;
  const hold = useCallback(
    (index: number) => {
      const row = node.list.rows[index];
      setHeld((before) => (before.row === row ? before : { row }));
    },
    [node],
  );
  return { list, held, hold };
}
