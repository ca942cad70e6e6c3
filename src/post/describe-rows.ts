// Writing a form's `PageRows`.
import { encodeKey } from "../core/base/ids.ts";
import { addToGroup, equal, isEmpty, keysOf, readKey, sameItems } from "../core/base/plain-data.ts";
import { hasTypedText } from "../core/merge/identify.ts";
import { clientIdOf, isInput, segmentOf, settingsOf } from "../core/tree/node.ts";
import type { Cell, Field, InputNode, ListCell, RepeatNode, RowNode, Store, ViewNode } from "../core/types.ts";
import { existingChild, itemsOf, pathOf, someCell } from "../core/values/cell.ts";
import { uneditedRaw } from "../core/values/edits.ts";
import { holdsSecret } from "../core/values/secret.ts";
import { layoutOf, shownProperties, type Layout } from "./layout.ts";
import { hashOtherLists, hashTexts, type PageList, type PageRepeat, type PageRow, type PageRows } from "./page-rows.ts";
import { hash, hashKeys, idPropertyOf, keyFrom } from "./row-keys.ts";
import { savedListOf } from "./saved-list.ts";

/** What an input posts for as long as the user leaves it alone. A wrong guess only has its row count as edited. */
function uneditedTexts(input: InputNode, field: Field): string[] {
  if (input.props.disabled || input.inDisabledFieldset || field.holdsFiles) return [];
  const raw = uneditedRaw(input.cell.initial, field, settingsOf(input).locale);
  return typeof raw === "boolean" ? (raw ? ["on"] : []) : [raw].flat().map((text) => String(text ?? ""));
}

function describeRepeat(
  store: Store,
  repeat: RepeatNode,
  rows: readonly RowNode[],
  textsOf: (row: RowNode) => string,
): PageRepeat {
  const { rowKey, idBy } = repeat.props;
  const saved = repeat.boundCell && savedListOf(store, repeat.list);
  const savedItems = new Map(saved?.isInNewRow ? [] : saved?.rows.map((row, index) => [row, saved.items[index]]));
  const describe = (row: RowNode): PageRow => {
    const item = savedItems.get(row.item);
    const { value, initial } = row.item;
    // After a save, the default text may be an edit too: the user has typed it again.
    const isEdited = saved && (hasTypedText(row.item) || !equal(value, initial) || !equal(item, initial));
    const text = isEdited ? "" : textsOf(row);
    // The server finds a row by its key, unless the row is new or the user has typed another key.
    const hasOtherKey = (): boolean => !item || encodeKey(rowKey?.(item) ?? "", settingsOf(row).separator) !== row.id;
    return saved && idBy === "key" && hasOtherKey() ? [row.id, text, +row.item.key] : [segmentOf(row), text];
  };
  const allKeys = !repeat.boundCell && rowKey && hashKeys(itemsOf(repeat.props.items), rowKey);
  const keys = allKeys ? rows.map(({ item }) => allKeys[+item.key] ?? "") : undefined;
  return { id: clientIdOf(repeat), rows: rows.map(describe), keys };
}

function hasValueWithoutInput(row: Cell): boolean {
  return keysOf(row.value).some((key) => {
    const child = existingChild(row, key);
    return !isEmpty(readKey(row.value, key)) && !(child && someCell(child, ({ nodes }) => nodes.some(isInput)));
  });
}

/** The rows that a post cannot carry. Only a mounted form has any. */
function describeUnpostable(
  list: ListCell,
  savedItems: ReadonlyMap<Cell, unknown>,
  shown: ReadonlyMap<Cell, unknown>,
): Partial<PageList> {
  const found = new Map<keyof PageList, number[]>();
  list.rows.forEach((row, index) => {
    const isEdited = (): boolean => hasTypedText(row) && !equal(row.value, savedItems.get(row) ?? row.added?.item);
    if (!shown.has(row) && isEdited()) addToGroup(found, "unsent", index);
    if (savedItems.has(row)) return;
    if (row.wasDeleted) addToGroup(found, "deleted", index);
    if (row.movedFrom && hasValueWithoutInput(row)) addToGroup(found, "transferred", index);
  });
  return Object.fromEntries(found);
}

function describeList(store: Store, list: ListCell, layout: Layout): PageList[] {
  const path = pathOf(store, list);
  if (path === undefined) return [];
  const { rows, items, isInNewRow } = savedListOf(store, list);
  const shown = layout.shownRowsOf(list);
  const savedItems = new Map(rows.map((row, index) => [row, items[index]]));
  const unpostable = store.form?.attached ? describeUnpostable(list, savedItems, shown) : {};
  if (isInNewRow) return [{ path, ...unpostable }];

  const rowKey = layout.rowKeyOf(list);
  const by = rowKey ? undefined : (idPropertyOf(items) ?? shownProperties(layout, list, items));
  const described = { path, keys: hashKeys(items, rowKey ?? keyFrom(by ?? [])), by, ...unpostable };
  const loadedRows = store.loaded.rows.get(list) ?? list.rows;
  const mayBeSaved = store.loadedAtValidPost === store.loaded && list.rows.some((row) => !savedItems.has(row));
  if (sameItems(loadedRows, rows) && !mayBeSaved) return [described];

  const loaded = new Set(loadedRows);
  const ownBy = shownProperties(layout, list, items);
  const ownRows = rows.flatMap((row, index) =>
    loaded.has(row) ? [] : [[index, hash(String(keyFrom(ownBy)(items[index])))] as const],
  );
  return [{ ...described, own: { by: ownBy, rows: ownRows } }];
}

/** `nodes` are the form's components that are on screen. `fields` has those of the inputs that are not committed yet. */
export function describeRows(
  store: Store,
  nodes: readonly ViewNode[],
  fields?: ReadonlyMap<ViewNode, Field | undefined>,
): PageRows {
  const layout = layoutOf(nodes);
  function textsOf(row: RowNode): string {
    const { length } = clientIdOf(row) + settingsOf(row).separator;
    const texts = layout.inputsIn(row).flatMap((input) => {
      const name = clientIdOf(input).slice(length);
      return uneditedTexts(input, fields?.get(input) ?? input.field).map((text) => [name, text] as const);
    });
    return hashTexts(texts);
  }
  const repeats = layout.repeats.filter((repeat) => repeat.boundCell ?? repeat.props.rowKey);
  const lists = layout.lists.flatMap((list) => describeList(store, list, layout));
  const secrets = nodes.filter(isInput).filter((input) => holdsSecret(input));
  return {
    lists,
    repeats: repeats.map((repeat) => describeRepeat(store, repeat, layout.rowsOf(repeat), textsOf)),
    secrets: [...new Set(secrets.map(({ id }) => id))],
    others: hashOtherLists(store.saved.values, lists),
    submits: store.submits,
  };
}
