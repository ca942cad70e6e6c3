import { useMemo, type ForwardedRef, type ReactNode, type Ref } from "react";
import { misuse } from "../core/base/misuse.ts";
import { NONE } from "../core/base/plain-data.ts";
import type { Handle, Rows } from "../core/base/public.ts";
import { notifyListenersAfterCommit } from "../core/messages/messages.ts";
import { createNode } from "../core/tree/create.ts";
import { addToFirstRender } from "../core/tree/node.ts";
import type { Cell, Placement, RepeatNode, RepeatNodeProps } from "../core/types.ts";
import { boundPathOf } from "../core/values/cell.ts";
import { keyOfRow, setRowKey, toList } from "../core/values/lists.ts";
import { useIsomorphicLayoutEffect } from "../naming/effects.ts";
import { isRendered, type ContainerProps } from "../naming/props.ts";
import { useHandle } from "../naming/refs.ts";
import { Scope } from "../naming/Scope.tsx";
import { useMountedNode, usePlace } from "../naming/use-node.ts";
import { enableKeepAlive } from "./keep-alive.ts";
import { labellerFor } from "./row-label.tsx";
import { ItemScope, RowScope } from "./RowScope.tsx";
import { keySegments } from "./segments.ts";
import { createRows } from "./transfer.ts";
import { useFilter } from "./use-filter.ts";
import { commitItems, privateListOf, useItemRows } from "./use-items.ts";
import { useReadOnly } from "./use-read-only.ts";
import type { Row } from "./use-row.ts";

/** A repeat's handle, which always has `rows`. */
export type RepeatHandle<T = unknown> = Handle<T[]> & { readonly rows: Rows<T> };

/** The props that all kinds of repeat share. With neither `name` nor `items`, it repeats over the enclosing value. */
export interface ListProps<T> extends ContainerProps<T[]> {
  /** Plain data to repeat over, in place of a `name`. Names inside stay relative to the enclosing value. */
  items?: readonly T[];
  /** Lets rows keep their state through new data. Keys must differ. */
  rowKey?: (item: T) => string | number;
  /** What screen readers and `Messages` call a row. It is not drawn. A row whose label is blank goes by its number. */
  rowLabel?: (row: Row<T>) => string | null | undefined;
  /** What a row adds to client IDs: its index in the data (the default), or its `rowKey`. */
  idBy?: "index" | "key";
  /** Shows only the rows that pass. The others keep their index and their state, like rows on another page. */
  filter?: (item: T) => unknown;
  /** With `"all"`, rows outside the window are checked against the schema too. Defaults to `"shown"`. */
  validateRows?: "shown" | "all";
  /** Neither a row command nor a post can add, remove or move rows. The inputs in the rows can still be edited. */
  readOnly?: boolean;
  ref?: Ref<RepeatHandle<T>> | Ref<Handle>;
}

/** A repeat in one render, for the component that lays its rows out. */
export interface List<T> {
  readonly node: RepeatNode;
  readonly clientId: string;
  /** The rows of this render that the filter lets through, and their number. A position is a place among these. */
  readonly rows: readonly Cell[];
  readonly length: number;
  /** Each position's index in the data. `undefined` without a filter, when they are the same. */
  readonly indexes: readonly number[] | undefined;
  /** A server has chosen `rows` in order to read their text, so neither a page nor a window applies. */
  readonly showsAll: boolean;
  /** Renders the row at a position. It re-renders only when `render` is a new function, or for reasons of its own. */
  row(position: number, render: (row: Row<T>) => ReactNode): ReactNode;
  /** Puts rows, and whatever goes around them, into the repeat's scope. */
  scope(children: ReactNode): ReactNode;
}

function createRepeat(placement: Placement, props: RepeatNodeProps): RepeatNode {
  const list = placement.boundCell ? toList(placement.boundCell) : privateListOf(placement);
  const rows = createRows(() => node);
  const node: RepeatNode = Object.assign(createNode("repeat", placement, props), {
    isNamingContainer: true,
    list,
    rows,
  });
  return node;
}

function commitRepeat(
  node: RepeatNode,
  { showRow, filteredRows, labelRow }: Pick<RepeatNode, "showRow" | "filteredRows" | "labelRow">,
  rendered: boolean,
): void {
  const { list, props } = node;
  node.showRow = showRow;
  node.filteredRows = filteredRows;
  node.labelRow = labelRow;
  if (showRow) enableKeepAlive(node);
  // A second repeat over the same list need not give the `rowKey` again.
  const hasOtherRepeat = list.nodes.some((other) => other !== node && other.kind === "repeat");
  if (props.rowKey || (rendered && !hasOtherRepeat)) setRowKey(list, props.rowKey);
}

/** What all repeats have in common. One that shows only some rows passes `goTo`, to bring another into view. */
export function useRepeat<T>(
  props: ListProps<T>,
  ref: ForwardedRef<Handle>,
  goTo?: (position: number, row: Cell | undefined) => void,
): List<T> {
  const { items, idBy, filter, rowLabel } = props;
  const { rowKey }: RepeatNodeProps = props;
  const hasItems = "items" in props && props.name === undefined;
  const own = hasItems || props.name !== undefined ? props : { ...props, name: "." };
  const { node, clientId, settings } = usePlace("repeat", own, createRepeat, hasItems);
  const { list } = node;
  const itemRows = useItemRows(node, items ?? NONE, rowKey);
  const rows = itemRows ?? list.rows;
  const { indexes: passing, reveal } = useFilter(
    node,
    { rows: itemRows, items: items ?? NONE },
    isRendered(props) ? filter : undefined,
  );
  const postedIndexes = node.store?.rowsToRead?.get(clientId);
  const indexes = postedIndexes ?? passing;
  const filteredRows = useMemo(() => indexes?.flatMap((index) => rows[index] ?? NONE), [indexes, rows]);
  const showRow = (index: number): void => {
    const position = reveal(index);
    goTo?.(position, list.rows[index]);
  };
  useMountedNode(node, own, () => {
    const labelRow = rowLabel && labellerFor(node, rowLabel);
    commitRepeat(node, { showRow: (goTo ?? filter) && showRow, filteredRows, labelRow }, isRendered(props));
    if (itemRows) commitItems(node, items ?? NONE, itemRows);
  });
  // React 18 may commit a row's own update first, and a summary that is told then finds the rows in their old order.
  useIsomorphicLayoutEffect(() => {
    if (node.root.nodesWithMessages.size) notifyListenersAfterCommit(node);
  }, [node, rows]);
  useReadOnly(node, isRendered(props) && !!props.readOnly);
  useHandle(ref, node, isRendered(props));

  if (isRendered(props)) {
    addToFirstRender(node);
    if (items && !hasItems) misuse("nameAndItems", clientId);
    if (!hasItems && !node.boundCell) misuse("repeatOutsideForm", clientId);
    if (idBy === "key" && !rowKey) misuse("missingRowKey", clientId);
    const value = itemRows ? items : list.value;
    if (value != null && !Array.isArray(value)) {
      misuse("notAList", clientId, boundPathOf(node));
    }
  }

  const segmentOf = idBy === "key" && rowKey && keySegments(node, rowKey, settings.separator);
  return {
    node,
    clientId,
    rows: filteredRows ?? rows,
    length: (filteredRows ?? rows).length,
    indexes,
    showsAll: !!postedIndexes,
    row(position, render) {
      const index = indexes ? (indexes[position] ?? -1) : position;
      const cell = rows[index];
      if (!cell) return null;
      const item = itemRows && items ? items[index] : cell.value;
      const segment = segmentOf ? segmentOf(cell, item) : index;
      const row = (
        <RowScope
          key={cell.serial}
          repeat={node}
          cell={cell}
          segment={segment}
          rowLabel={"rowLabel" in props && rowLabel}
          render={render}
          refreshKey={node.refreshes}
        />
      );
      if (!itemRows) return row;
      const place = { cell, item, index, last: index === rows.length - 1, itemKey: keyOfRow(cell, item, rowKey) };
      return (
        <ItemScope key={cell.serial} {...place}>
          {row}
        </ItemScope>
      );
    },
    scope: (children) =>
      isRendered(props) && (
        <Scope node={node} prefix={clientId} settings={settings}>
          {children}
        </Scope>
      ),
  };
}
