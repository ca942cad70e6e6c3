import { useState, type ReactNode } from "react";
import { misuse } from "../core/base/misuse.ts";
import type { List } from "./use-repeat.tsx";
import type { Row } from "./use-row.ts";

/** Rows outside the page keep their state, and an invalid edit in one still blocks the submit. */
export interface PageProps {
  /** How many rows to skip, not counting those that a `filter` hides. Defaults to 0. */
  offset?: number;
  /** How many rows to show. Defaults to all. */
  size?: number;
  /** Asks for the page with a row that needs focus. Without it, the repeat goes there until `offset` next changes. */
  onOffsetChange?: (offset: number) => void;
}

interface Page {
  /** Goes to the page with a row. `undefined` if the repeat has no pages. */
  goTo: ((position: number) => void) | undefined;
  rows<T>(list: List<T>, render: (row: Row<T>) => ReactNode): ReactNode[];
}

export function usePage({ offset, size, onOffsetChange }: PageProps): Page {
  // The page that the repeat has gone to by itself, to show an error. It holds until the app gives another `offset`.
  const [jump, setJump] = useState<{ from: number | undefined; to: number }>();
  if (jump && jump.from !== offset) setJump(undefined);
  const start = jump?.to ?? offset ?? 0;

  const goTo = (position: number): void => {
    if (position >= start && position < start + (size ?? Infinity)) return;
    const to = size ? position - (position % size) : position;
    if (onOffsetChange) onOffsetChange(to);
    else setJump({ from: offset, to });
  };
  return {
    goTo: offset === undefined && size === undefined ? undefined : goTo,
    rows(list, render) {
      if (![start, size ?? 0].every((count) => Number.isInteger(count) && count >= 0)) {
        misuse("badPage", list.clientId, offset, size);
      }
      const first = list.showsAll ? 0 : Math.max(0, Math.trunc(start));
      const end = list.showsAll ? list.length : Math.min(list.length, start + (size ?? Infinity));
      const rows: ReactNode[] = [];
      for (let at = first; at < end; at++) rows.push(list.row(at, render));
      return rows;
    },
  };
}
