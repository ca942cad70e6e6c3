import { useMemo, type ComponentPropsWithoutRef, type ReactNode } from "react";
import type { ListProps } from "../repeat/use-repeat.tsx";
import type { Row } from "../repeat/use-row.ts";
import { takeFacets, type Faceted } from "./facets.ts";

/** The props that all kinds of table share. Native props go to the `<table>`, whose DOM id is its client ID. */
export interface TableProps<T> extends ListProps<T>, ComponentPropsWithoutRef<"table"> {
  /** Its columns, and the facets `caption`, `header`, `footer` and `empty`. */
  children?: ReactNode;
  /** Props for a row's `<tr>`. */
  rowProps?: (row: Row<T>) => ComponentPropsWithoutRef<"tr"> | undefined;
}

const FACETS = ["caption", "header", "footer", "empty"] as const;

export type TableParts = Faceted<(typeof FACETS)[number]>;

/** A table's facets and columns. They stay the same until its caller renders, so a row edit re-renders no other row. */
export function useTableParts(children: ReactNode, clientId: string): TableParts {
  return useMemo(() => takeFacets(children, FACETS, `the table "${clientId}"`), [children, clientId]);
}

/** The props that are not a repeat's. `forwardRef` has taken `ref` out already, and React 18 warns if that is read. */
export function withoutListProps<P extends ListProps<unknown>>(props: P): Omit<P, keyof ListProps<unknown>> {
  const { id, name, rendered, label, items, rowKey, rowLabel, idBy, filter, ...others } = props;
  const { validate, validateRows, validatorMessage, constraints, readOnly, ...rest } = others;
  return rest as Omit<P, keyof ListProps<unknown>>;
}
