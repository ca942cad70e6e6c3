import { useState, type ReactNode } from "react";
import { misuse } from "../core/base/misuse.ts";
import type { List } from "./use-repeat.tsx";
import type { Row } from "./use-row.ts";

/** Rows outside the page keep their state, and an invalid edit in one still blocks the submit. */
export interface PageProps {
  /** The index of the first row to show. Defaults to 0. */
  offset?: number;
  /** How many rows to show. Defaults to all. */
  size?: number;
  /** Asks for the page with a row that needs focus. Without it, the repeat goes there until `offset` next changes. */
  onOffsetChange?: (offset: number) => void;
}

interface Page {
  showRow: ((index: number) => void) | undefined;
  rows<T>(list: List<T>, render: (row: Row<T>) => ReactNode): ReactNode[];
}

export function usePage({ offset, size, onOffsetChange }: PageProps): Page {
  // The page that the repeat has gone to by itself, to show an error. It holds until the app gives another `offset`.
  const [jump, setJump] = useState<{ from: number | undefined; to: number }>();
  if (jump && jump.from !== offset) setJump(undefined);
  const start = jump?.to ?? offset ?? 0;

  const showRow = (index: number): void => {
    if (index >= start && index < start + (size ?? Infinity)) return;
    const to = size ? index - (index % size) : index;
    if (onOffsetChange) onOffsetChange(to);
    else setJump({ from: offset, to });
  };
  return {
    showRow: offset === undefined && size === undefined ? undefined : showRow,
    rows(list, render) {
      if (![start, size ?? 0].every((count) => Number.isInteger(count) && count >= 0)) {
        misuse("badPage", list.clientId, offset, size);
      }
      const end = Math.min(list.length, start + (size ?? Infinity));
      const rows: ReactNode[] = [];
      for (let index = Math.max(0, Math.trunc(start)); index < end; index++) rows.push(list.row(index, render));
      return rows;
    },
  };
}
