// Writing a form's `PageRows`.

import { equal } from "../core/base/plain-data.ts";
import { hasTypedText } from "../core/merge/identify.ts";
import { clientIdOf, closest, collect, isActiveInput, isInput, segmentOf, settingsOf } from "../core/tree/node.ts";
import type { Field, FormNode, InputNode, RepeatNode, RowNode, Store, ViewNode } from "../core/types.ts";
import { itemsOf } from "../core/values/cell.ts";
import { rawOf, uneditedRaw } from "../core/values/edits.ts";
import { holdsSecret } from "../core/values/secret.ts";
import { describeList } from "./describe-list.ts";
import { layoutOf } from "./layout.ts";
import { hashOtherLists, hashTexts, type PageRepeat, type PageRow, type PageRows } from "./page-rows.ts";
import { hashKeys, keySegment } from "./row-keys.ts";
import { savedItemsByRow, savedListOf, savedValueOf } from "./saved-list.ts";

/** What one of the kit's inputs posts for its raw content. */
function postedTexts(raw: unknown): string[] {
  return typeof raw === "boolean" ? (raw ? ["on"] : []) : [raw].flat().map((text) => String(text ?? ""));
}

/** What an input posts for as long as the user leaves it alone. A wrong guess only has its row count as edited. */
function uneditedTexts(input: InputNode, field: Field): string[] {
  if (input.props.disabled || input.inDisabledFieldset || field.holdsFiles) return [];
  return postedTexts(uneditedRaw(input.cell.initial, field, settingsOf(input).locale));
}

function describeRepeat(
  store: Store,
  repeat: RepeatNode,
  rows: readonly RowNode[],
  textsOf: (row: RowNode) => string,
): PageRepeat {
  const { rowKey, idBy } = repeat.props;
  const saved = repeat.boundCell && savedListOf(store, repeat.list);
  const savedItems = saved && !saved.isInNewRow ? savedItemsByRow(saved) : undefined;
  const describe = (row: RowNode): PageRow => {
    const item = savedItems?.get(row.item);
    const { value, initial } = row.item;
    // After a save, the default text may be an edit too: the user has typed it again.
    const isEdited = saved && (hasTypedText(row.item) || !equal(value, initial) || !equal(item, initial));
    const text = isEdited ? "" : textsOf(row);
    // The server finds a row by its key, unless the row was added on this page or the user has typed another key.
    const hasOtherKey = (): boolean => !item || !initial || keySegment(repeat, item) !== row.id;
    return saved && idBy === "key" && hasOtherKey() ? [row.id, text, +row.item.key] : [segmentOf(row), text];
  };
  const allKeys = !repeat.boundCell && rowKey && hashKeys(itemsOf(repeat.props.items), rowKey);
  const keys = allKeys ? rows.map(({ item }) => allKeys[+item.key] ?? "") : undefined;
  return { id: clientIdOf(repeat), rows: rows.map(describe), keys };
}

/** The components of a mounted form that a post has: those on screen, and the kept-alive rows with unsaved edits that the kit can post. */
function postedNodes(form: FormNode): ViewNode[] {
  const nodes = collect(form, (node) => node.store === form.store);
  const offScreenRowOf = (node: ViewNode): ViewNode | undefined => closest(node, (at) => !at.parent?.keptAlive);
  const cannotBePosted = (input: InputNode): boolean =>
    !!input.field.isCustom || (!!input.cell.edit && (!!input.field.holdsFiles || holdsSecret(input)));
  const keptAlive = nodes.filter(isActiveInput).filter((input) => input.keptAlive);
  const leftOut = new Set(keptAlive.filter(cannotBePosted).map(offScreenRowOf));
  for (const row of nodes.filter((node) => node.kind === "row" && node.keptAlive && !node.parent.keptAlive)) {
    if (row.boundCell && equal(row.boundCell.value, savedValueOf(form.store, row.boundCell))) leftOut.add(row);
  }
  return leftOut.size ? nodes.filter((node) => !node.keptAlive || !leftOut.has(offScreenRowOf(node))) : nodes;
}

function offScreenFields(nodes: readonly ViewNode[]): PageRows["offScreen"] {
  const inputs = nodes.filter(isActiveInput).filter((input) => input.keptAlive);
  const fields = inputs.flatMap((input) => {
    const raw = input.field.holdsFiles || holdsSecret(input) ? [] : rawOf(input, input.field, settingsOf(input).locale);
    return postedTexts(raw).map((text) => [clientIdOf(input), text] as const);
  });
  return fields.length ? fields : undefined;
}

export function describeRows(form: FormNode): PageRows {
  const { store } = form;
  const fields = store.firstRender;
  const nodes = fields ? [...fields.keys()] : postedNodes(form);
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
    offScreen: offScreenFields(nodes),
    secrets: [...new Set(secrets.map(({ id }) => id))],
    others: hashOtherLists(store.saved.values, lists),
    submits: fields ? undefined : (store.submits ?? 0),
  };
}
