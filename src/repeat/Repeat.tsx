import { forwardRef, type ReactNode } from "react";
import type { Handle } from "../core/base/public.ts";
import { usePage, type PageProps } from "./use-page.ts";
import { useRepeat, type ListProps } from "./use-repeat.tsx";
import type { Row } from "./use-row.ts";

/** The props of a `Repeat`. */
export interface RepeatProps<T = unknown> extends ListProps<T>, PageProps {
  /** Renders one row. It may use hooks. */
  children: (row: Row<T>) => ReactNode;
  /** Shown when there are no rows, or none that pass the filter. */
  empty?: ReactNode;
}

/** Renders its child function once per item. Text, messages, focus and React state follow their row. It renders no element. */
export const Repeat = forwardRef<Handle, RepeatProps>(function Repeat(props, ref) {
  const page = usePage(props);
  const list = useRepeat(props, ref, page.goTo);
  return list.scope(list.length ? page.rows(list, props.children) : props.empty);
}) as <T = unknown>(props: RepeatProps<T>) => ReactNode;
