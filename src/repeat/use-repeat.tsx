import type { ForwardedRef, ReactNode, Ref } from "react";
import { pathOf } from "../core/cell.ts";
import { rowsOf } from "../core/draft.ts";
import { misuse } from "../core/misuse.ts";
import type { Handle, Rows } from "../core/public.ts";
import { rowEditor } from "../core/rows.ts";
import type { Cell, Node } from "../core/types.ts";
import { NONE } from "../core/values.ts";
import { isRendered, type ContainerProps } from "../naming/props.ts";
import { useHandle } from "../naming/refs.ts";
import { Scope } from "../naming/Scope.tsx";
import { useAttachment, usePlace } from "../naming/use-node.ts";
import { ItemScope, RowScope } from "./RowScope.tsx";
import { keySegments } from "./segments.ts";
import { commitItems, privateListOf, useItemRows } from "./use-items.ts";
import type { Row } from "./use-row.ts";

/** A repeat's handle, which always has `rows`. */
export type RepeatHandle<T = unknown> = Handle<T[]> & { readonly rows: Rows<T> };

/** The props that all kinds of repeat share. With neither `name` nor `items`, it repeats over the enclosing value. */
export interface ListProps<T> extends ContainerProps<T[]> {
  /** Plain data to repeat over, in place of a `name`. Names inside stay relative to the enclosing value. */
  items?: readonly T[];
  /** Lets rows keep their state through new data. Keys must differ. */
  rowKey?: (item: T) => string | number;
  /** What a row adds to client IDs: its index in the data (the default), or its `rowKey`. */
  idBy?: "index" | "key";
  /** With `"all"`, rows outside the window are checked against the schema too. Defaults to `"shown"`. */
  validateRows?: "shown" | "all";
  ref?: Ref<RepeatHandle<T>> | Ref<Handle>;
}

export interface List<T> {
  readonly node: Node;
  readonly clientId: string;
  /** The rows of this render, and their number. */
  readonly rows: readonly Cell[];
  readonly length: number;
  /** A number that stays with the row at an index. */
  keyAt(index: number): number;
  /** Draws one row. It renders again only when `render` is a new function, or for reasons of its own. */
  row(index: number, render: (row: Row<T>) => ReactNode): ReactNode;
  /** Puts rows, and whatever goes around them, into the repeat's scope. */
  scope(children: ReactNode): ReactNode;
}

function setUp(node: Node): void {
  node.naming = true;
  node.rows = rowEditor(node);
  node.data = node.bound ? node.cell : privateListOf(node);
}

/** What all repeats have in common. One that shows only some rows passes `showRow`, to bring another into view. */
export function useRepeat<T>(
  props: ListProps<T>,
  ref: ForwardedRef<Handle>,
  showRow?: (index: number) => void,
): List<T> {
  const { items, rowKey, idBy } = props;
  const hasItems = "items" in props && props.name === undefined;
  const own = hasItems || props.name !== undefined ? props : { ...props, name: "." };
  const { node, clientId, settings } = usePlace("repeat", own, setUp, hasItems);
  const list = node.data!;
  const itemRows = useItemRows(node, items ?? NONE, rowKey);
  useAttachment(node, own, () => {
    node.showRow = showRow;
    // A second view of a list need not repeat its key.
    const hasOtherView = list.nodes.some((other) => other !== node && other.kind === "repeat");
    if (rowKey || (isRendered(props) && !hasOtherView)) list.rowKey = rowKey;
    if (itemRows) commitItems(node, items ?? NONE, itemRows);
  });
  useHandle(ref, node, isRendered(props));

  if (isRendered(props)) {
    if (items && !hasItems) misuse(`"${clientId}" has both a name and items. Give it one of them.`);
    if (!hasItems && !node.bound) misuse(`"${clientId}" is outside a Form, so it has no value. Give it items.`);
    if (idBy === "key" && !rowKey) misuse(`"${clientId}" has idBy="key". Give it a rowKey too.`);
    const value = itemRows ? items : list.value;
    if (value != null && !Array.isArray(value)) {
      misuse(
        `"${clientId}" repeats over "${node.store && pathOf(node.store, list)}", which is not a list. Bind it to an array.`,
      );
    }
  }

  const rows = itemRows ?? rowsOf(list);
  const segmentOf = idBy === "key" && rowKey && keySegments(node, rowKey, settings.separator);
  return {
    node,
    clientId,
    rows,
    length: rows.length,
    keyAt: (index) => rows[index]!.serial,
    row(index, render) {
      const cell = rows[index]!;
      const item = itemRows ? items![index] : cell.value;
      const segment = segmentOf ? segmentOf(cell, item) : index;
      const row = (
        <RowScope
          key={cell.serial}
          repeat={node}
          cell={cell}
          segment={segment}
          render={render}
          stamp={node.refreshes}
        />
      );
      if (!itemRows) return row;
      const place = { cell, item, index, last: index === rows.length - 1, itemKey: rowKey?.(item as T) };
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
