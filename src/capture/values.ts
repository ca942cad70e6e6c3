// Writing down how a form's values and rows differ from the saved ones. Edits are written separately, so a value that has
// one counts here with its committed value.
import { warnOnce } from "../core/base/misuse.ts";
import { areAlike, equal, isBranch, isIndex, isInstance, isObject, keysOf, readKey } from "../core/base/plain-data.ts";
import type { Key } from "../core/base/rule.ts";
import { isInput } from "../core/tree/node.ts";
import type { Cell, ListCell, Store } from "../core/types.ts";
import { existingChild, isList, itemsOf, someCell } from "../core/values/cell.ts";
import { holdsFile } from "../core/values/secret.ts";
import { propertiesReadBy } from "../post/row-keys.ts";
import type { PostedRow, StoredDraft, StoredState } from "../post/state.ts";
import { isPackable } from "./pack.ts";

declare const process: { env: { NODE_ENV?: string } };

type Keys = readonly Key[];

function warnOfLoss(cell: Cell | undefined, value: unknown): void {
  // An input's value is stored as its text, and files are known to stay out.
  if (process.env.NODE_ENV === "production" || cell?.edit || cell?.nodes.some(isInput) || holdsFile(value)) return;
  warnOnce(
    warnOfLoss,
    String(cell?.key),
    `captureState leaves out "${cell?.key ?? value}", because JSON cannot hold it and it has no input. Keep it as plain data.`,
  );
}

/** A value with `fallback` in place of each part that must not or cannot be stored. */
function storable(cell: Cell | undefined, value: unknown, fallback?: unknown): unknown {
  if (cell?.isSecret) return fallback;
  const own = cell?.edit && cell.committed ? cell.committed.value : value;
  if (isBranch(own) && !cell?.edit) {
    return mapParts(own, (part, key) => storable(cell && existingChild(cell, key), part, readKey(fallback, key)));
  }
  if (isPackable(own)) return own;
  if (!equal(own, fallback)) warnOfLoss(cell, own);
  return fallback;
}

/** A list or a plain object with what `change` makes of each part of a value. */
function mapParts(value: unknown, change: (part: unknown, key: Key) => unknown): unknown {
  if (Array.isArray(value)) return value.map(change);
  return Object.fromEntries(keysOf(value).map((key) => [key, change(readKey(value, key), key)]));
}

/** What tells a secret from its neighbours in any row. The items of a list all have the same. */
function columnOf(key: Key): Key {
  return isIndex(key) ? 0 : key;
}

/**
 * A list's saved items, as far as they are needed to recognise them later. A secret is left out of all rows, since those
 * that were never shown are not marked. An instance inside an item becomes its text.
 */
function outlineOf(list: Cell | undefined, items: unknown): unknown {
  const secrets = new Set<Key>();
  if (list) someCell(list, ({ isSecret, key }) => void (isSecret && secrets.add(columnOf(key))));
  const outline = (value: unknown, key: Key): unknown => {
    if (!isObject(value)) return secrets.has(columnOf(key)) ? undefined : value;
    return value instanceof Date ? value : isBranch(value) || isIndex(key) ? mapParts(value, outline) : String(value);
  };
  return outline(items, "");
}

/** Whether two values can be compared key by key. An instance, or an object that is new, can if inputs look into it. */
function hasSameParts(cell: Cell | undefined, value: unknown, saved: unknown): boolean {
  if (areAlike(value, saved)) return true;
  return !!cell?.children && isObject(value) && !Array.isArray(value) && (saved == null || isInstance(saved));
}

export function captureValues(store: Store): Pick<StoredState, "rows"> & { draft: StoredDraft } {
  const rows: [string, PostedRow[]][] = [];
  const values: [Keys, unknown][] = [];
  const lists: [Keys, unknown][] = [];
  const rowKeys: [Keys, string[]?][] = [];
  const editedOrAbove = new Set<Cell | undefined>();
  for (const cell of store.edited) for (let at = cell.edit && cell; at; at = at.parent) editedOrAbove.add(at);

  function visitRows(list: ListCell, savedItems: readonly unknown[], keys: Keys): void {
    const savedRows = store.saved.rows.get(list) ?? list.rows;
    const origins = new Map(savedRows.slice(0, savedItems.length).map((row, index) => [row, index]));
    if (list.rows.length !== savedItems.length || list.rows.some((row, index) => origins.get(row) !== index)) {
      const asNew = (row: Cell): PostedRow => ({ by: row.added?.by ?? "", item: storable(row, row.value) });
      rows.push([keys.join("."), list.rows.map((row) => origins.get(row) ?? asNew(row))]);
    }
    rowKeys.push(list.rowKey ? [keys, propertiesReadBy(list.rowKey, itemsOf(list.value))] : [keys]);
    list.rows.forEach((row, index) => {
      const origin = origins.get(row);
      if (origin !== undefined) visit(row, row.value, savedItems[origin], [...keys, index], true);
    });
  }

  function visit(cell: Cell | undefined, value: unknown, saved: unknown, keys: Keys, isInList: boolean): void {
    if (cell?.isSecret || (value === saved && !editedOrAbove.has(cell))) return;
    const isWhole = !!cell && (!!cell.edit || cell.nodes.some(isInput));
    const hasItems = !isWhole && Array.isArray(value);
    if (hasItems && !isInList) lists.push([keys, outlineOf(cell, saved)]);
    if (hasItems && cell && isList(cell)) return visitRows(cell, itemsOf(saved), keys);

    if (!isWhole && hasSameParts(cell, value, saved)) {
      for (const key of new Set([...keysOf(value), ...keysOf(saved)])) {
        visit(
          cell && existingChild(cell, key),
          readKey(value, key),
          readKey(saved, key),
          [...keys, key],
          isInList || hasItems,
        );
      }
      return;
    }
    if (!equal(storable(cell, value, saved), saved)) values.push([keys, storable(cell, value)]);
  }

  visit(store.root, store.root.value, store.saved.values, [], false);
  return { rows, draft: { values, lists, rowKeys, wasSaving: !!store.saving } };
}
