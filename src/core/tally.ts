// A long list remembers which of its rows have passed, so that a change to one row need not visit the others.
import type { Key, Opened } from "./rule.ts";
import type { Cell, Tally, Verdict } from "./types.ts";

/** With more open rows than this, keeping track costs more than it saves. */
const MOST_OPEN = 100;

function rowsOf(list: Cell, parts: Opened): readonly Cell[] | undefined {
  return !parts.keys && parts.value === list.value ? list.rows : undefined;
}

/** The list's tally, if it is about the rows that it has now. */
export function tallyOf(list: Cell, parts: Opened): Tally | undefined {
  return list.tally?.rows === rowsOf(list, parts) ? list.tally : undefined;
}

/** Notes that a row has no verdict to rely on. */
export function reopen(row: Cell): void {
  const list = row.parent;
  if (list?.tally && list.tally.rows[+row.key] === row && list.tally.open.add(+row.key).size > MOST_OPEN) {
    list.tally = undefined;
  }
}

/** Keeps the outputs of all rows, after those at `keys` were checked. */
export function keepTally(
  list: Cell,
  parts: Opened,
  keys: readonly Key[],
  verdicts: readonly Verdict[],
  outputs: unknown[],
): void {
  const rows = rowsOf(list, parts);
  list.tally = rows && rows.length > MOST_OPEN ? { rows, outputs, open: new Set() } : undefined;
  for (let at = 0; at < keys.length && list.tally; at++) {
    const row = rows![+keys[at]!]!;
    const verdict = verdicts[at]!;
    if (row.check?.verdict !== verdict || verdict.status !== "passed" || verdict.strays) reopen(row);
  }
}
