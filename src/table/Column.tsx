import { createElement, useContext, useId, type ComponentPropsWithoutRef, type ReactNode } from "react";
import { misuse } from "../core/base/misuse.ts";
import { clientIdOf, closestOfKind } from "../core/tree/node.ts";
import { ParentContext } from "../naming/context.ts";
import { useIsomorphicLayoutEffect } from "../naming/effects.ts";
import { isRendered } from "../naming/props.ts";
import { useRow, type Row } from "../repeat/use-row.ts";
import type { ColumnFacets, ColumnRegistry } from "./column-registry.ts";
import { SectionContext } from "./context.ts";
import { takeFacets } from "./facets.ts";

type Content<T> = ReactNode | ((row: Row<T>) => ReactNode);
type CellProps = Omit<ComponentPropsWithoutRef<"td">, "children" | "id">;

/** Native props, such as `className`, go to all of the column's cells. */
export interface ColumnProps<T = unknown> extends CellProps {
  /** When `false` the table has no such column, and the inputs in it are not validated. */
  rendered?: boolean;
  /** Makes its cells `<th scope="row">`, which name their rows for screen readers. */
  rowHeader?: boolean;
  /** More props for its header cell alone, such as `aria-sort` or a width. */
  headerProps?: ComponentPropsWithoutRef<"th">;
  /** The facets `header` and `footer`, and each row's content: nodes, or a function of the row that may use hooks. */
  children?: Content<T> | readonly Content<T>[];
}

const FACETS = ["header", "footer"] as const;

/** Tells the table of one column, and renders nothing. */
function Register({ registry, hasHeader, hasFooter }: ColumnFacets & { registry: ColumnRegistry }): null {
  registry.addWhileRendering(useId(), { hasHeader, hasFooter });
  useIsomorphicLayoutEffect(() => registry.addMounted({ hasHeader, hasFooter }), [registry, hasHeader, hasFooter]);
  return null;
}

/** A function of the row gets a component of its own, so that it may use hooks. */
function Computed({ render }: { render: (row: Row) => ReactNode }): ReactNode {
  return render(useRow());
}

function renderContent(content: Content<unknown>): ReactNode {
  return typeof content === "function" ? <Computed render={content} /> : content;
}

/**
 * One column of a `DataTable`: a `<th>` for its `header` facet, a `<td>` in each row, and one for its `footer` facet.
 * It may be wrapped in components. Those are rendered outside the rows too, so they read the row in its children.
 */
export function Column<T = unknown>(props: ColumnProps<T>): ReactNode {
  const { rendered, rowHeader, headerProps, children, ...native } = props;
  const section = useContext(SectionContext);
  const parent = useContext(ParentContext);
  if (!isRendered(props)) return null;
  if (!section) {
    misuse("columnOutsideTable", clientIdOf(parent));
    return null;
  }

  // Each column is registered once, so only that render has to work out the table's ID for an error message.
  const table = section.name === "register" && closestOfKind(parent, "repeat");
  const owner = table ? `a Column of "${clientIdOf(table)}"` : "a Column";
  const { facet, rest } = takeFacets(children as ReactNode, FACETS, owner);
  switch (section.name) {
    case "body": {
      const contents = Array.isArray(rest) ? rest.map(renderContent) : [renderContent(rest)];
      return createElement(rowHeader ? "th" : "td", rowHeader ? { scope: "row", ...native } : native, ...contents);
    }
    case "register":
      return (
        <Register
          registry={section.registry}
          hasHeader={facet("header") !== null}
          hasFooter={facet("footer") !== null}
        />
      );
    case "footer":
      return <td {...native}>{section.scope(facet("footer"))}</td>;
    case "header": {
      const header = facet("header");
      // Screen readers would announce an empty `<th>` with every cell below it.
      const [tag, scope] = header === null ? ["td"] : ["th", "col"];
      return createElement(tag, { scope, ...native, ...headerProps }, section.scope(header));
    }
  }
}
