import { forwardRef, useCallback, type ReactNode } from "react";
import type { Handle } from "../core/base/public.ts";
import { usePage, type PageProps } from "../repeat/use-page.ts";
import { useRepeat } from "../repeat/use-repeat.tsx";
import type { Row } from "../repeat/use-row.ts";
import { Table } from "./Table.tsx";
import { useTableParts, withoutListProps, type TableProps } from "./use-table.ts";

/** The props of a `DataTable`. */
export interface DataTableProps<T = unknown> extends TableProps<T>, PageProps {}

/** A repeat rendered as a `<table>` of `Column`s. Its `ref` is a repeat's handle. */
export const DataTable = forwardRef<Handle, DataTableProps>(function DataTable(props, ref) {
  const { children, rowProps, offset, size, onOffsetChange, ...native } = withoutListProps(props);
  const page = usePage(props);
  const list = useRepeat(props, ref, page.goTo);
  const parts = useTableParts(children, list.clientId);
  const render = useCallback((row: Row) => <tr {...rowProps?.(row)}>{parts.rest}</tr>, [rowProps, parts]);
  return list.scope(
    <Table list={list} parts={parts} native={native}>
      {page.rows(list, render)}
    </Table>,
  );
}) as <T = unknown>(props: DataTableProps<T>) => ReactNode;
