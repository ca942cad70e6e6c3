// Restoring a draft from `captureState`. The form's data may have changed since, so the draft is first rebuilt on the
// lists that it was made from, and the data is then merged into it as a refetch would be.
import { misuseError } from "../core/base/misuse.ts";
import {
  isBranch,
  isEmpty,
  isObject,
  isUnsafeKey,
  NONE,
  readKey,
  sameItems,
  withPath,
} from "../core/base/plain-data.ts";
import type { Key } from "../core/base/rule.ts";
import { showDeletedRows } from "../core/lifecycle/confirm-rows.ts";
import { checkIfUnrendered, claimEditOf, withholdUnclaimed } from "../core/lifecycle/unclaimed.ts";
import { load, loadUnderDraft } from "../core/merge/load.ts";
import { drainQueue } from "../core/results/queues.ts";
import { afterCommit } from "../core/tree/after-commit.ts";
import { createStandIn, TEXT_FIELD } from "../core/tree/create.ts";
import { isActiveInput } from "../core/tree/node.ts";
import type { Cell, FormNode, ListCell, RowKey, Store } from "../core/types.ts";
import { cellAt, childOf, isList, isRemoved, someCell } from "../core/values/cell.ts";
import { markSaved } from "../core/values/changes.ts";
import { propagateAllUp, setDefaults, takeFromModel, writeToModel } from "../core/values/draft.ts";
import { commitDraft } from "../core/values/edit-state.ts";
import { restoreEdit } from "../core/values/edits.ts";
import { setRowKey, toList } from "../core/values/lists.ts";
import { applyRows } from "./apply.ts";
import type { PostedEdit, PostedState, StoredDraft } from "./state.ts";

function cellFor(store: Store, keys: readonly Key[]): Cell {
  if (keys.some(isUnsafeKey)) throw misuseError("damagedState");
  return keys.reduce(childOf, store.root);
}

/** A part of a key as text. An instance gives the text that a draft has in its place. */
function keyText(part: unknown): string {
  return isBranch(part) ? JSON.stringify(Object.values(part).map(keyText)) : String(part ?? "");
}

/** Stands in for a list's `rowKey`, which is not known until its repeat has been rendered. */
function rowKeyFrom(properties: readonly string[]): RowKey {
  return (item) => {
    const parts = isObject(item) ? properties.map((property) => readKey(item, property)) : [item];
    return parts.every(isEmpty) ? "" : keyText(parts);
  };
}

function applyEdits(store: Store, edits: readonly PostedEdit[]): void {
  const converted = edits.flatMap(({ at, by, postedAs, locale, raw, value, fault, isLossy, status }) => {
    const cell = cellFor(store, at.split("."));
    const error = isLossy ? { code: "checkFailed" as const } : fault;
    restoreEdit(store, cell, { by, postedAs, locale, raw, error, isLossy, isUnclaimed: true }, value);
    if (status === "passed" && !error) commitDraft(store, cell);
    return error ? [] : cell;
  });
  propagateAllUp(store, converted);
}

/** A draft's edits by their cells, and whether its rows have kept their places, which the IDs in its messages rely on. */
export interface AppliedDraft {
  readonly edits: ReadonlyMap<Cell, PostedEdit>;
  readonly hasSameRows: boolean;
}

/** Puts a draft into a store that has its saved values. */
export function applyDraft(store: Store, { rows, edits }: PostedState, draft: StoredDraft): AppliedDraft {
  const { root } = store;
  const data = root.value;
  const base = draft.lists.reduce((values, [keys, items]) => withPath(values, keys, items), data);
  // The app's own `rowKey`s may fail on stored items, which lack their classes.
  const ownKeys = new Map<ListCell, RowKey>();
  someCell(root, (cell) => void (isList(cell) && ownKeys.set(cell, cell.rowKey)));
  for (const list of ownKeys.keys()) setRowKey(list, undefined);
  load(store, base, { draft: "replace" });

  applyRows(store, rows);
  for (const [keys, value] of draft.values) takeFromModel(store, cellFor(store, keys), value);
  applyEdits(store, edits);
  const editsByCell = new Map(edits.map((edit) => [cellAt(store, edit.at), edit]));

  const lists = draft.rowKeys.map(([keys, properties]) => {
    const list = toList(cellFor(store, keys));
    setRowKey(list, properties && rowKeyFrom(properties));
    return { list, rowsBefore: list.rows };
  });
  const dataRows = loadUnderDraft(store, data, draft.wasSaving);
  for (const list of [...lists.map(({ list }) => list), ...ownKeys.keys()]) setRowKey(list, ownKeys.get(list));

  setDefaults(root, root.initial, dataRows);
  markSaved(store, data, dataRows);
  drainQueue(store, "changed");
  writeToModel(store, root);
  return { edits: editsByCell, hasSameRows: lists.every(({ list, rowsBefore }) => sameItems(list.rows, rowsBefore)) };
}

/** Call once the form's components are attached. An edit that has no input must not reach an action unvalidated. */
export function finishDraft(form: FormNode, { edits }: AppliedDraft): void {
  const { store } = form;
  for (const [cell, { by, raw, status, isLossy }] of edits) {
    const input = cell.nodes.find(isActiveInput);
    if (input) claimEditOf(input);
    if (input || !cell.edit?.isUnclaimed || isRemoved(cell)) continue;
    const field = { ...TEXT_FIELD, blank: typeof raw === "boolean" ? false : Array.isArray(raw) ? NONE : "" };
    const standIn = createStandIn({ id: by, parent: form }, store, cell, { props: {}, field, links: undefined });
    if (!status && !isLossy) checkIfUnrendered(standIn);
    else withholdUnclaimed(standIn, status !== "failed");
  }
  if (!store.awaitsData) showDeletedRows(store);
  afterCommit(form, store.flush);
}
