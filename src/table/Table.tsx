import type { ComponentPropsWithRef, ReactNode } from "react";
import type { List } from "../repeat/use-repeat.tsx";
import { useCensus, type Shape } from "./census.ts";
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

function Markup({ list, parts, native, isVirtual, children, shapeOf }: TableProps & { shapeOf(): Shape }): ReactNode {
  const { columns, hasHeader, hasFooter } = shapeOf();
  const across = (content: ReactNode): ReactNode => content !== null && <td colSpan={columns || 1}>{content}</td>;
  const cellsOf = (name: "header" | "footer"): ReactNode => (
    <Columns table={list.node} section={{ name, scope: list.scope }}>
      {parts.rest}
    </Columns>
  );
  const caption = parts.facet("caption");
  const head = [across(parts.facet("header")), hasHeader && cellsOf("header")];
  const empty = [!list.length && across(parts.facet("empty"))];
  const foot = [hasFooter && cellsOf("footer"), across(parts.facet("footer"))];

  const count = (rows: ReactNode[]): number => rows.filter(Boolean).length;
  const footStart = count(head) + count(empty) + list.length;
  const draw = (rows: ReactNode[], before: number): ReactNode =>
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
      {count(head) > 0 && <thead>{draw(head, 0)}</thead>}
      <tbody>
        <HeadRowsContext.Provider value={count(head)}>
          <SectionContext.Provider value={BODY}>{children}</SectionContext.Provider>
        </HeadRowsContext.Provider>
        {draw(empty, count(head))}
      </tbody>
      {count(foot) > 0 && <tfoot>{draw(foot, footStart)}</tfoot>}
    </table>
  );
}

/** The `<table>` around some rows. Its columns report first, drawing nothing, so that one render gets it right. */
export function Table(props: TableProps): ReactNode {
  const [census, shapeOf] = useCensus();
  return (
    <>
      <Columns table={props.list.node} section={{ name: "census", census }}>
        {props.parts.rest}
      </Columns>
      <Markup {...props} shapeOf={shapeOf} />
    </>
  );
}
