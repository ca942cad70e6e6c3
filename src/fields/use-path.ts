import { useCallback, useMemo, useSyncExternalStore } from "react";
import { isIndex } from "../core/base/plain-data.ts";
import type { Cell } from "../core/types.ts";
import { subscribeToCell } from "../core/values/cell.ts";
import { useNamedValue } from "../naming/use-named-value.ts";

/** The cells from below the root down to `cell`. */
function cellsTo(cell: Cell): Cell[] {
  return cell.parent ? [...cellsTo(cell.parent), cell] : [];
}

/** The dotted path from the form to a relative name, such as `lines.0.price`, for calls into react-hook-form. */
export function usePath(name?: string): string {
  const { cell, keys } = useNamedValue("usePath", name);
  const cells = useMemo(() => cellsTo(cell), [cell]);
  const subscribe = useCallback(
    (listener: () => void) => {
      // Only a row changes its key.
      const stops = cells.filter(({ key }) => isIndex(key)).map((row) => subscribeToCell(row, listener));
      return () => stops.forEach((stop) => stop());
    },
    [cells],
  );
  const read = (): string => [...cells.map(({ key }) => key), ...keys].join(".");
  return useSyncExternalStore(subscribe, read, read);
}
