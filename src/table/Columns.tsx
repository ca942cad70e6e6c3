import { useMemo, type ReactNode } from "react";
import { handleOf } from "../core/handle.ts";
import { createNode } from "../core/node.ts";
import type { Node } from "../core/types.ts";
import { ParentContext } from "../naming/context.ts";
import { SectionContext, type Section } from "./context.ts";

/** Answers for a table, but is not in the tree and has no value. */
function createDouble(table: Node): Node {
  const double = createNode("repeat", table.id, table.parent, {});
  return Object.assign(double, { naming: true, store: undefined, cell: undefined, handle: handleOf(table) });
}

interface ColumnsProps {
  table: Node;
  section: Section;
  children: ReactNode;
}

/**
 * Renders a table's columns outside its rows. A composite around a column has an id and a name that are meant for a
 * row. Here they would collide and bind to the list, so its parent is a double of the table.
 */
export function Columns({ table, section, children }: ColumnsProps): ReactNode {
  const double = useMemo(() => createDouble(table), [table]);
  return (
    <ParentContext.Provider value={double}>
      <SectionContext.Provider value={section}>{children}</SectionContext.Provider>
    </ParentContext.Provider>
  );
}
