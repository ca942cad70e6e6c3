import {
  createContext,
  useContext,
  useMemo,
  type ComponentPropsWithoutRef,
  type ComponentType,
  type KeyboardEvent,
  type ReactNode,
} from "react";
import { useRow, type Row } from "../repeat/use-row.ts";
import type { VirtualList } from "./use-virtual-list.ts";
import { useWindow, type WindowProps } from "./use-window.ts";

interface Area {
  readonly length: number;
  readonly indexes: readonly number[] | undefined;
  hold(index: number): void;
  measure(element: Element | null): void;
}

const AreaContext = createContext<Area | undefined>(undefined);

interface WindowRow {
  /** The row's place among those that the filter lets through. */
  readonly position: number;
  readonly length: number;
  /** With these attributes the row is measured, and stays mounted while it has the focus. */
  readonly attributes: { ref: Area["measure"]; "data-index": number; onFocusCapture(): void };
}

/** What the outermost element of a virtual row needs. Only the rows that a `ScrollArea` renders may call it. */
export function useWindowRow(): WindowRow {
  const { length, indexes, hold, measure } = useContext(AreaContext)!;
  const { index } = useRow();
  const position = indexes?.indexOf(index) ?? index;
  return { position, length, attributes: { ref: measure, "data-index": position, onFocusCapture: () => hold(index) } };
}

interface ScrollAreaProps extends VirtualList {
  options: WindowProps & { label?: string };
  native: ComponentPropsWithoutRef<"div"> | undefined;
  render: (row: Row) => ReactNode;
  /** Takes the room of unmounted rows. */
  Gap: ComponentType<{ height: number }>;
  rowsIn?: (area: HTMLElement) => Element | null;
  /** Puts the rows into their parent. */
  children: (rows: ReactNode) => ReactNode;
}

/** Handles Home and End on the area itself. WebKit animates them, and stops at the first row that is measured on the way. */
function jumpToEdge(event: KeyboardEvent<HTMLElement>): void {
  const { key, currentTarget: area } = event;
  if ((key !== "Home" && key !== "End") || event.target !== area || event.defaultPrevented) return;
  // With Alt these keys are the browser's shortcuts, and with Shift they select text.
  if (event.altKey || event.shiftKey) return;
  // A list that fits its area leaves the keys to the page.
  if (area.scrollHeight <= area.clientHeight) return;
  event.preventDefault();
  area.scrollTop = key === "Home" ? 0 : area.scrollHeight;
}

/** The element that scrolls. Scrolling renders this alone: a row that stays in the window does not re-render. */
export function ScrollArea(props: ScrollAreaProps): ReactNode {
  const { list, held, hold, options, native, render, Gap, rowsIn, children } = props;
  const { height, scrollMargin, areaRef, rows, lastGap, measure } = useWindow(list, options, held, rowsIn);
  const { length, indexes } = list;
  const area = useMemo(() => ({ length, indexes, hold, measure }), [length, indexes, hold, measure]);

  // A gap is keyed by the row below it. If a gap passed a row, React would move that row in the DOM and it would lose focus.
  const content = rows.flatMap(({ index, gap }) => [
    gap >= 1 && <Gap key={`above ${list.rows[index]?.serial}`} height={gap} />,
    list.row(index, render),
  ]);
  if (lastGap >= 1) content.push(<Gap key="last" height={lastGap} />);

  return (
    <div
      role="group"
      tabIndex={0}
      aria-label={options.label}
      {...native}
      onKeyDown={(event) => {
        native?.onKeyDown?.(event);
        jumpToEdge(event);
      }}
      style={{
        maxHeight: height,
        overflow: "auto",
        // The virtualizer keeps the view still as rows are measured. The browser would do it a second time.
        overflowAnchor: "none",
        // The header may be sticky, and must not cover an input that the browser scrolls to.
        scrollPaddingTop: scrollMargin,
        ...native?.style,
      }}
      ref={areaRef}
    >
      <AreaContext.Provider value={area}>{children(content)}</AreaContext.Provider>
    </div>
  );
}
