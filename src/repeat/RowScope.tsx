import { memo, useContext, useMemo, type ReactNode } from "react";
import { joinId } from "../core/ids.ts";
import { createNode } from "../core/node.ts";
import type { Cell, Node } from "../core/types.ts";
import { NamingContext } from "../naming/context.ts";
import { Scope } from "../naming/Scope.tsx";
import { parkedNode, useCommit, usePresence } from "../naming/use-node.ts";
import { ItemContext, useRow, type Place, type Row } from "./use-row.ts";

interface ContentProps {
  render: (row: Row<never>) => ReactNode;
  /** Changes when every row has to be drawn again although `render` is the same. */
  stamp: unknown;
}

const Content = memo(function Content({ render }: ContentProps) {
  return render(useRow());
});

interface RowScopeProps extends ContentProps {
  repeat: Node;
  cell: Cell;
  /** The row's index, or its encoded key. */
  segment: number | string;
}

const NO_PROPS = {};

function createRow(repeat: Node, cell: Cell, id: string): Node {
  const parked = parkedNode(repeat, "row", id);
  if (parked?.data === cell) return parked;
  const list = cell.parent!;
  cell.autoKey ??= (list.nextKey = (list.nextKey ?? 0) + 1) - 1;
  const row = createNode("row", id, repeat, NO_PROPS);
  row.naming = true;
  row.data = cell;
  row.bound = repeat.bound;
  if (row.bound) row.cell = cell;
  return row;
}

/** One row. When it moves, only the components that show a client ID render again. */
export const RowScope = memo(function RowScope({ repeat, cell, segment, render, stamp }: RowScopeProps) {
  const { prefix, settings } = useContext(NamingContext);
  const id = typeof segment === "string" ? segment : `#${cell.serial}`;
  const node = useMemo(() => createRow(repeat, cell, id), [repeat, cell, id]);
  usePresence(node, true);
  return (
    <Scope node={node} prefix={joinId(prefix, String(segment), settings.separator)} settings={settings}>
      <Content render={render} stamp={node.refreshes ? `${stamp} ${node.refreshes}` : stamp} />
    </Scope>
  );
});

/** Tells a row over plain data its item and its place in this render, which its cell learns only with the commit. */
export function ItemScope({ cell, item, index, last, itemKey, children }: Place & { children: ReactNode }): ReactNode {
  const place = useMemo<Place>(() => ({ cell, item, index, last, itemKey }), [cell, item, index, last, itemKey]);
  useCommit(() => {
    place.isOutdated = false;
    return () => void (place.isOutdated = true);
  }, [place]);
  return <ItemContext.Provider value={place}>{children}</ItemContext.Provider>;
}
