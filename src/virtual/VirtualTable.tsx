import { forwardRef, useCallback, useContext, type ComponentPropsWithoutRef, type ReactNode } from "react";
import type { Handle } from "../core/base/public.ts";
import type { Row } from "../repeat/use-row.ts";
import { HeadRowsContext } from "../table/context.ts";
import { Table } from "../table/Table.tsx";
import { useTableParts, withoutListProps, type TableProps } from "../table/use-table.ts";
import { ScrollArea, useWindowRow } from "./ScrollArea.tsx";
import { useVirtualList } from "./use-virtual-list.ts";
import type { WindowProps } from "./use-window.ts";

/** The props of a `VirtualTable`. */
export interface VirtualTableProps<T = unknown> extends TableProps<T>, WindowProps {
  /** Props for the scroll area around the table, whose accessible name is `label`. */
  scrollProps?: ComponentPropsWithoutRef<"div">;
}

function TableRow(props: ComponentPropsWithoutRef<"tr">): ReactNode {
  const { position, attributes } = useWindowRow();
  return (
    <tr
      aria-rowindex={useContext(HeadRowsContext) + position + 1}
      {...props}
      {...attributes}
      onFocusCapture={(event) => {
        attributes.onFocusCapture();
        props.onFocusCapture?.(event);
      }}
    />
  );
}

function Gap({ height }: { height: number }): ReactNode {
  return (
    <tr aria-hidden>
      <td style={{ height, padding: 0, border: 0 }} />
    </tr>
  );
}

const bodyIn = (area: HTMLElement): Element | null => area.querySelector(":scope > table > tbody");

/** A `DataTable` in a scroll area, which mounts only the rows in view and the one that has the focus. */
export const VirtualTable = forwardRef<Handle, VirtualTableProps>(function VirtualTable(props, ref) {
  const { children, rowProps, scrollProps, height, rowHeight, overscan, ...native } = withoutListProps(props);
  const virtual = useVirtualList(props, ref);
  const { list } = virtual;
  const parts = useTableParts(children, list.clientId);
  const render = useCallback((row: Row) => <TableRow {...rowProps?.(row)}>{parts.rest}</TableRow>, [rowProps, parts]);
  return list.scope(
    <ScrollArea {...virtual} options={props} native={scrollProps} render={render} Gap={Gap} rowsIn={bodyIn}>
      {(rows) => (
        <Table list={list} parts={parts} native={native} isVirtual>
          {rows}
        </Table>
      )}
    </ScrollArea>,
  );
}) as <T = unknown>(props: VirtualTableProps<T>) => ReactNode;
