// A long list remembers which of its rows have passed, so that a change to one row need not visit the others.
import type { Key, Opened } from "../base/rule.ts";
import type { Cell, RowCache, ValidationResult } from "../types.ts";

/** For a list this short, or with this many rows to validate again, keeping track costs more than it saves. */
const MAX_OUTDATED_ROWS = 100;

/** `undefined` if the schema validates something other than the list's own rows, for example after a preprocess. */
function validatedRows(list: Cell, parts: Opened): readonly Cell[] | undefined {
  return !parts.keys && parts.value === list.value ? list.rows : undefined;
}

/** The list's cache, if it is about the rows that the list has now. */
export function rowCacheOf(list: Cell, parts: Opened): RowCache | undefined {
  return list.rowCache?.rows === validatedRows(list, parts) ? list.rowCache : undefined;
}

/** Notes that a row has to be validated again. */
export function markRowOutdated(row: Cell): void {
  const list = row.parent;
  if (list?.rowCache?.rows[+row.key] !== row) return;
  if (list.rowCache.outdatedRows.add(+row.key).size > MAX_OUTDATED_ROWS) list.rowCache = undefined;
}

/** Keeps the outputs of all rows, after the rows at `keys` were validated with these `results`. */
export function updateRowCache(
  list: Cell,
  parts: Opened,
  keys: readonly Key[],
  results: readonly ValidationResult[],
  outputs: unknown[],
): void {
  const rows = validatedRows(list, parts);
  list.rowCache = rows && rows.length > MAX_OUTDATED_ROWS ? { rows, outputs, outdatedRows: new Set() } : undefined;
  for (let at = 0; at < keys.length && list.rowCache; at++) {
    const row = list.rowCache.rows[+keys[at]!]!;
    const result = results[at];
    if (result?.status !== "passed" || result.unrenderedErrors || row.check?.result !== result) markRowOutdated(row);
  }
}
