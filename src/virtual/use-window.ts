// The only code that talks to @tanstack/react-virtual.
import {
  defaultRangeExtractor,
  measureElement,
  observeElementRect,
  useVirtualizer,
  type Range,
} from "@tanstack/react-virtual";
import { useCallback, useRef, useState, type RefObject } from "react";
import { misuse } from "../core/base/misuse.ts";
import type { Cell } from "../core/types.ts";
import { useIsomorphicLayoutEffect } from "../naming/effects.ts";
import type { List } from "../repeat/use-repeat.tsx";

/** Rows outside the window keep their state, and an invalid edit in one still blocks the submit. */
export interface WindowProps {
  /** The scroll area's greatest height in pixels. A `maxHeight` in its style wins. Defaults to 400. */
  height?: number;
  /** A guess at a row's height in pixels. Rows are measured as they are shown, and may differ. Defaults to 40. */
  rowHeight?: number;
  /** How many rows to mount beyond each edge. Defaults to 5. */
  overscan?: number;
}

/** The row that stays mounted wherever the window is: the last one that had focus, or that was asked for. */
export interface Held {
  readonly row: Cell | undefined;
  readonly needsScroll?: boolean;
}

export interface Window {
  readonly height: number;
  /** The height of what is above the rows, such as a table's header. */
  readonly scrollMargin: number;
  readonly areaRef: RefObject<HTMLDivElement | null>;
  /** The rows to mount, each with the pixels of unmounted rows just above it. */
  readonly rows: readonly { index: number; gap: number }[];
  readonly lastGap: number;
  measure(element: Element | null): void;
}

function positive(clientId: string, name: string, value: number | undefined, usual: number): number {
  if (value === undefined || (Number.isFinite(value) && value > 0)) return value ?? usual;
  misuse("badPixels", clientId, name, value);
  return usual;
}

/** A row's place in this render. Its cell does not count a filter, and over `items` learns of a move only in the commit. */
function indexIn(rows: readonly Cell[], row: Cell): number | undefined {
  const index = rows[+row.key] === row ? +row.key : row.removed ? -1 : rows.indexOf(row);
  return index < 0 ? undefined : index;
}

/** Works out which rows to mount. `rowsIn` finds their parent element, which may stand below a header. */
export function useWindow(
  list: List<unknown>,
  props: WindowProps,
  held: Held,
  rowsIn?: (area: HTMLElement) => Element | null,
): Window {
  const height = positive(list.clientId, "height", props.height, 400);
  const rowHeight = positive(list.clientId, "rowHeight", props.rowHeight, 40);
  const cells = list.rows;
  const heldIndex = held.row && indexIn(cells, held.row);
  const areaRef = useRef<HTMLDivElement>(null);
  const [scrollMargin, setScrollMargin] = useState(0);

  // eslint-disable-next-line react-hooks/incompatible-library -- the kit is not compiled by React Compiler
  const virtualizer = useVirtualizer({
    count: cells.length,
    overscan: list.showsAll ? cells.length : Math.max(0, Math.trunc(props.overscan ?? 5) || 0),
    scrollMargin,
    getScrollElement: () => areaRef.current,
    estimateSize: () => rowHeight,
    getItemKey: useCallback((index: number) => cells[index]?.serial ?? -1, [cells]),
    rangeExtractor: useCallback(
      (range: Range) => {
        // The held row's neighbours stay mounted too, or Tab would skip from that row to the rows in view.
        const kept = heldIndex === undefined ? [] : [heldIndex - 1, heldIndex, heldIndex + 1];
        const indexes = new Set([...defaultRangeExtractor(range), ...kept]);
        return [...indexes].filter((index) => index >= 0 && index < range.count).sort((a, b) => a - b);
      },
      [heldIndex],
    ),
    // Nothing has a size on a server, in jsdom or in a hidden tab, and zeros would mount no rows, or all of them.
    initialRect: { width: 0, height },
    observeElementRect: (instance, report) =>
      observeElementRect(instance, (rect) => report(rect.height ? rect : { width: 0, height })),
    measureElement: (element, entry, instance) => measureElement(element, entry, instance) || rowHeight,
  });

  useIsomorphicLayoutEffect(() => {
    const area = areaRef.current;
    const parent = area && rowsIn?.(area);
    if (!parent || !area.clientHeight) return;
    setScrollMargin(Math.round(parent.getBoundingClientRect().top - area.getBoundingClientRect().top + area.scrollTop));
  }, [rowsIn, props]);

  const scrolledFor = useRef<Held>(null);
  useIsomorphicLayoutEffect(() => {
    if (scrolledFor.current === held || !held.needsScroll || heldIndex === undefined) return;
    scrolledFor.current = held;
    const { range } = virtualizer;
    const isInView = range && heldIndex > range.startIndex && heldIndex < range.endIndex;
    // Scroll the row to the middle, where no sticky header or footer can cover it.
    if (!isInView) virtualizer.scrollToIndex(heldIndex, { align: "center" });
  });

  let reached = scrollMargin;
  const rows = virtualizer.getVirtualItems().map(({ index, start, end }) => {
    const gap = start - reached;
    reached = end;
    return { index, gap };
  });
  const lastGap = virtualizer.getTotalSize() + scrollMargin - reached;
  return { height, scrollMargin, areaRef, rows, lastGap, measure: virtualizer.measureElement };
}
