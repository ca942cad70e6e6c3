// The values that an input's `onEdit` sets share the fate of the edit. Otherwise Cancel would bring back the old product
// and leave the new product's price.
import { areAlike, equal, isUnsafeKey, keysOf, readKey } from "../base/plain-data.ts";
import { isInput } from "../tree/node.ts";
import type { Cell, Committed, Journal, Store } from "../types.ts";
import { childOf, isRemoved } from "./cell.ts";
import { writeDraft } from "./draft.ts";
import { closeJournal, openJournal } from "./lists.ts";

/** Calls `visit` for each changed value that can be undone alone. A list that got other rows cannot be. */
function forEachChange(
  cell: Cell,
  before: unknown,
  earlierRows: Journal,
  visit: (cell: Cell, before: unknown) => void,
): void {
  const { value, rows } = cell;
  if (Object.is(before, value)) return;
  const isWhole = cell.nodes.some(isInput) || !(rows || cell.children?.size || areAlike(before, value));
  if (isWhole) return visit(cell, before);
  if (rows) {
    const kept = (earlierRows.get(cell) ?? rows).map((row, index) => ({ row, item: readKey(before, index) }));
    for (const { row, item } of kept) if (!row.removed) forEachChange(row, item, earlierRows, visit);
  } else if (areAlike(before, value) || !Array.isArray(value)) {
    for (const key of new Set([...keysOf(before), ...keysOf(value)])) {
      if (!isUnsafeKey(key)) forEachChange(childOf(cell, key), readKey(before, key), earlierRows, visit);
    }
  }
}

function markUncommitted(store: Store, cell: Cell, committed: unknown): void {
  cell.committed = { value: committed };
  store.edited.add(cell);
}

/** Runs `change`, and ties the values that it sets to the edit in `source`. */
export function trackDerived(store: Store, source: Cell, change: () => void): void {
  const { value: before } = store.root;
  const { committed } = source;
  const { resets } = store;
  // Setting a value commits it, which forgets what it has to go back to.
  const committedBefore = new Map([...store.edited].map((cell) => [cell, cell.committed]));
  const earlierRows = openJournal(store);
  change();
  closeJournal(store, earlierRows);
  if (!committed || isRemoved(source) || resets !== store.resets) return;
  // If `change` has corrected the edit's own value, that is still the user's edit.
  source.committed = committed;
  forEachChange(store.root, before, earlierRows, (cell, value) => {
    if (cell === source || equal(value, cell.value)) return;
    const oldValue = (committedBefore.get(cell) ?? { value }).value;
    markUncommitted(store, cell, oldValue);
    (committed.derived ??= new Map()).set(cell, { oldValue, newValue: cell.value });
  });
  // An async conversion may end after its input has been unmounted.
  if (store.withheld.has(source)) undoDerived(store, committed);
}

/** Takes an edit's derived values out of the draft, unless the user or the app has changed them since. */
export function undoDerived(store: Store, { derived }: Committed): void {
  derived?.forEach(({ oldValue, newValue }, cell) => {
    if (!cell.edit && equal(cell.value, newValue))
      writeDraft(store, cell, cell.committed ? cell.committed.value : oldValue);
  });
}

/** Puts back what `undoDerived` took out. */
export function redoDerived(store: Store, { committed }: Cell): void {
  committed?.derived?.forEach(({ oldValue, newValue }, cell) => {
    if (cell.edit || !equal(cell.value, oldValue)) return;
    writeDraft(store, cell, newValue);
    markUncommitted(store, cell, oldValue);
  });
}
