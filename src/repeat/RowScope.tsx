import { memo, useContext, useMemo, type ReactNode } from "react";
import { joinId } from "../core/base/ids.ts";
import { createRow } from "../core/tree/create.ts";
import { addToFirstRender } from "../core/tree/node.ts";
import type { Cell, RepeatNode, RowNode } from "../core/types.ts";
import { autoKeyOf } from "../core/values/lists.ts";
import { NamingContext } from "../naming/context.ts";
import { useIsomorphicLayoutEffect, useRerender } from "../naming/effects.ts";
import { Scope } from "../naming/Scope.tsx";
import { usePresence } from "../naming/use-node.ts";
import { LabelledRow, type RowLabel } from "./row-label.tsx";
import { ItemContext, useRow, type Place, type Row } from "./use-row.ts";

interface ContentProps {
  render: (row: Row<never>) => ReactNode;
  /** Changes when the row is refreshed, so that it re-renders although `render` is the same. */
  refreshKey: unknown;
}

const Content = memo(function Content({ render }: ContentProps) {
  return render(useRow());
});

interface RowScopeProps extends ContentProps {
  repeat: RepeatNode;
  cell: Cell;
  /** The row's index, or its encoded key. */
  segment: number | string;
  /** The repeat's `rowLabel`. `false` if it has no such prop, which saves each row a component. */
  rowLabel: RowLabel<never> | undefined | false;
}

function nodeForRow(repeat: RepeatNode, cell: Cell, id: string): RowNode {
  const keptAlive = repeat.root.keepAlive?.claim("row", { id, parent: repeat }, {});
  if (keptAlive?.kind === "row" && keptAlive.item === cell) return keptAlive;
  // Numbering rows as they are first rendered gives them the same keys on a server and in the browser.
  autoKeyOf(cell);
  return createRow(repeat, id, cell);
}

/** One row. When it moves, only the components that show a client ID render again. */
export const RowScope = memo(function RowScope({ repeat, cell, segment, rowLabel, render, refreshKey }: RowScopeProps) {
  const { prefix, settings } = useContext(NamingContext);
  const id = typeof segment === "string" ? segment : `#${cell.serial}`;
  const node = useMemo(() => nodeForRow(repeat, cell, id), [repeat, cell, id]);
  const [, rerender] = useRerender();
  usePresence(node, true, rerender);
  addToFirstRender(node);
  const content = (
    <Content render={render} refreshKey={node.refreshes ? `${refreshKey} ${node.refreshes}` : refreshKey} />
  );
  return (
    <Scope node={node} prefix={joinId(prefix, String(segment), settings.separator)} settings={settings}>
      {rowLabel === false ? (
        content
      ) : (
        <LabelledRow repeat={repeat} rowLabel={rowLabel}>
          {content}
        </LabelledRow>
      )}
    </Scope>
  );
});

function markCurrent(place: Place): () => void {
  place.isOutdated = false;
  return () => void (place.isOutdated = true);
}

/** Gives a row of a repeat over `items` its item and index in this render. Its cell gets those only in the commit. */
export function ItemScope({ cell, item, index, last, itemKey, children }: Place & { children: ReactNode }): ReactNode {
  const place = useMemo<Place>(() => ({ cell, item, index, last, itemKey }), [cell, item, index, last, itemKey]);
  useIsomorphicLayoutEffect(() => markCurrent(place), [place]);
  return <ItemContext.Provider value={place}>{children}</ItemContext.Provider>;
}
