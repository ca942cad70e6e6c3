import { forwardRef, useCallback, type ComponentPropsWithoutRef, type ReactNode } from "react";
import type { Handle } from "../core/base/public.ts";
import type { ListProps } from "../repeat/use-repeat.tsx";
import type { Row } from "../repeat/use-row.ts";
import { withoutListProps } from "../table/use-table.ts";
import { ScrollArea, useWindowRow } from "./ScrollArea.tsx";
import { useVirtualList } from "./use-virtual-list.ts";
import type { WindowProps } from "./use-window.ts";

/** Native props go to the scroll area, whose DOM id is the client ID and whose accessible name is `label`. */
export interface VirtualRepeatProps<T = unknown>
  extends ListProps<T>, WindowProps, Omit<ComponentPropsWithoutRef<"div">, "children"> {
  /** Renders one row. It may use hooks. */
  children: (row: Row<T>) => ReactNode;
  /** Shown when there are no rows, or none that pass the filter. */
  empty?: ReactNode;
}

// A margin that collapsed through the item would be left out of its measured height.
const CONTAINS_MARGINS = { display: "flow-root" };

function Item({ children }: { children: ReactNode }): ReactNode {
  const { position, length, attributes } = useWindowRow();
  return (
    <div role="listitem" aria-posinset={position + 1} aria-setsize={length} style={CONTAINS_MARGINS} {...attributes}>
      {children}
    </div>
  );
}

function Gap({ height }: { height: number }): ReactNode {
  return <div aria-hidden style={{ height }} />;
}

/** A `Repeat` in a scroll area, which mounts only the rows in view and the one that has the focus. */
export const VirtualRepeat = forwardRef<Handle, VirtualRepeatProps>(function VirtualRepeat(props, ref) {
  const { children, empty, height, rowHeight, overscan, ...native } = withoutListProps(props);
  const virtual = useVirtualList(props, ref);
  const { list } = virtual;
  const render = useCallback((row: Row) => <Item>{children(row)}</Item>, [children]);
  return list.scope(
    <ScrollArea {...virtual} options={props} native={{ ...native, id: list.clientId }} render={render} Gap={Gap}>
      {(rows) => (list.length ? <div role="list">{rows}</div> : empty)}
    </ScrollArea>,
  );
}) as <T = unknown>(props: VirtualRepeatProps<T>) => ReactNode;
