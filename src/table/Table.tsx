import type { ComponentPropsWithRef, ReactNode } from "react";
import type { List } from "../repeat/use-repeat.tsx";
import { useColumnRegistry, type Layout } from "./column-registry.ts";
import { Columns } from "./Columns.tsx";
import { HeadRowsContext, SectionContext } from "./context.ts";
import type { TableParts } from "./use-table.ts";

interface TableProps {
  list: List<unknown>;
  parts: TableParts;
  native: ComponentPropsWithRef<"table">;
  /** Only some rows are in the DOM, so screen readers are told how many there are. */
  isVirtual?: boolean;
  /** The `<tr>`s of the body. */
  children: ReactNode;
}

const BODY = { name: "body" } as const;

function Markup({
  list,
  parts,
  native,
  isVirtual,
  children,
  getLayout,
}: TableProps & { getLayout(): Layout }): ReactNode {
  const { columns, hasHeader, hasFooter } = getLayout();
  const across = (content: ReactNode): ReactNode => content !== null && <td colSpan={columns || 1}>{content}</td>;
  const cellsOf = (name: "header" | "footer"): ReactNode => (
    <Columns table={list.node} section={{ name, scope: list.scope }}>
      {parts.rest}
    </Columns>
  );
  const caption = parts.facet("caption");
  // A column that loads late is not in the layout yet, and a server that decodes a post must not miss its inputs.
  const isDecoding = !!list.node.root.host;
  const head = [across(parts.facet("header")), (hasHeader || isDecoding) && cellsOf("header")];
  const empty = [!list.length && across(parts.facet("empty"))];
  const foot = [(hasFooter || isDecoding) && cellsOf("footer"), across(parts.facet("footer"))];

  const count = (rows: ReactNode[]): number => rows.filter(Boolean).length;
  const footStart = count(head) + count(empty) + list.length;
  const renderRows = (rows: ReactNode[], before: number): ReactNode =>
    rows.map(
      (cells, at) =>
        cells && (
          <tr key={at} aria-rowindex={isVirtual ? before + count(rows.slice(0, at)) + 1 : undefined}>
            {cells}
          </tr>
        ),
    );

  return (
    <table aria-rowcount={isVirtual ? footStart + count(foot) : undefined} {...native} id={list.clientId}>
      {caption !== null && <caption>{caption}</caption>}
      {count(head) > 0 && <thead>{renderRows(head, 0)}</thead>}
      <tbody>
        <HeadRowsContext.Provider value={count(head)}>
          <SectionContext.Provider value={BODY}>{children}</SectionContext.Provider>
        </HeadRowsContext.Provider>
        {renderRows(empty, count(head))}
      </tbody>
      {count(foot) > 0 && <tfoot>{renderRows(foot, footStart)}</tfoot>}
    </table>
  );
}

/** The `<table>` around some rows. Its columns register before the markup renders, so that the first render is right. */
export function Table(props: TableProps): ReactNode {
  const [registry, getLayout] = useColumnRegistry();
  return (
    <>
      <Columns table={props.list.node} section={{ name: "register", registry }}>
        {props.parts.rest}
      </Columns>
      <Markup {...props} getLayout={getLayout} />
    </>
  );
}
