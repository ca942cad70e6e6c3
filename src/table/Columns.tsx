import { useMemo, type ReactNode } from "react";
import { handleOf } from "../core/search/handle.ts";
import { createNode } from "../core/tree/create.ts";
import type { RepeatNode } from "../core/types.ts";
import { ParentContext } from "../naming/context.ts";
import { SectionContext, type Section } from "./context.ts";

/** A node that searches take for the table, but that is not in the tree and has no value. */
function createStandIn(table: RepeatNode): RepeatNode {
  const { id, parent, list, rows } = table;
  const node = createNode("repeat", { id, parent }, {});
  const own = { isNamingContainer: true, list, rows, store: undefined, cell: undefined, handle: handleOf(table) };
  return Object.assign(node, own);
}

interface ColumnsProps {
  table: RepeatNode;
  section: Section;
  children: ReactNode;
}

/**
 * Renders a table's columns outside its rows. A composite around a column has an id and a name that are meant for a
 * row. Here they would collide and bind to the list, so its parent is a stand-in for the table.
 */
export function Columns({ table, section, children }: ColumnsProps): ReactNode {
  const standIn = useMemo(() => createStandIn(table), [table]);
  return (
    <ParentContext.Provider value={standIn}>
      <SectionContext.Provider value={section}>{children}</SectionContext.Provider>
    </ParentContext.Provider>
  );
}
