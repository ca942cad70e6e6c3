// Loading new data into a form that may have edits, and that may have sent some of them to a server. docs/saving.md
// gives the rules.
import { equal, share } from "../base/plain-data.ts";
import { hasFocus } from "../tree/focus.ts";
import type { Cell, Journal, Save, Store, Version } from "../types.ts";
import { createCell, isRemoved } from "../values/cell.ts";
import { isUnconverted } from "../values/dirty.ts";
import { clearRecentlySet, takeFromModel } from "../values/draft.ts";
import { keepingEdits, replaceCommitted } from "../values/edit-state.ts";
import { markConflicts } from "./conflicts.ts";
import { identify, type Identified } from "./identify.ts";
import { merge, type Merged } from "./merge.ts";

/** A server that trims an autosave must not take away the space that the user has just typed before the next word. */
function keepsText({ value, nodes }: Cell, before: unknown): boolean {
  return equal(before, value) || (typeof before === "string" && before.trim() === value && nodes.some(hasFocus));
}

function draftOf(store: Store): Version {
  return { values: store.root.value, rows: new Map() };
}

/** Merges what changed from `base` to `theirs` into the draft. An input keeps its text unless its value is replaced. */
function mergeIntoDraft(store: Store, base: Version, theirs: Version): Merged {
  const edited = [...store.edited].filter((cell) => cell.edit);
  const unconverted = new Set<Cell>();
  for (const cell of edited.filter((cell) => isUnconverted(store, cell))) {
    for (let at: Cell | undefined = cell; at; at = at.parent) unconverted.add(at);
  }
  const merged = merge(store.root, { base, ours: draftOf(store), theirs }, { unconverted });
  const values = new Map(edited.map((cell) => [cell, cell.value]));
  keepingEdits(
    store,
    edited,
    () => takeFromModel(store, store.root, share(store.root.value, merged.values), merged.rows),
    (cell) => !isRemoved(cell) && (unconverted.has(cell) || keepsText(cell, values.get(cell))),
  );
  for (const [cell, value] of merged.committed) replaceCommitted(cell, value);
  return merged;
}

/**
 * Gives some rows of a version new cells. If a save fails, the items that were presumed to be its new rows are somebody
 * else's, and the rows that were sent have to come back beside them.
 */
function withNewCells(version: Version, replaced: readonly Cell[]): Version {
  const rows = new Map(version.rows);
  const isReplaced = new Set(replaced);
  for (const list of new Set(replaced.flatMap((row) => row.parent ?? []))) {
    const renew = (row: Cell): Cell => (isReplaced.has(row) ? createCell(list, row.key, row.value) : row);
    rows.set(list, (rows.get(list) ?? list.rows ?? []).map(renew));
  }
  return { values: version.values, rows };
}

/** Merges new data into the draft. Returns what the server should hold by now, if a later merge still needs that. */
function mergeData(store: Store, data: Identified, isAnswer: boolean): Version | undefined {
  const { root, loaded, sent, saving } = store;
  if (!sent) {
    markConflicts(store, mergeIntoDraft(store, loaded, data).deleted, "deleted");
    return undefined;
  }
  if (saving) saving.ifFailed = merge(root, { base: saving.loaded, ours: saving.sent, theirs: data }, { isSent: true });
  if (isAnswer) {
    // More data may arrive before the save ends, and what the user changed since the sending must survive that too.
    const stillSent = merge(root, { base: draftOf(store), ours: sent, theirs: data });
    markConflicts(store, mergeIntoDraft(store, sent, data).deleted, "deleted");
    return stillSent;
  }
  // This data may have been fetched before the save. Where it is still as it was loaded, what was sent stands.
  const winner = store.isSentSaved ? "theirs" : "ours";
  const expected = merge(root, { base: loaded, ours: sent, theirs: data }, { winner, isSent: true });
  markConflicts(store, [...expected.deleted, ...mergeIntoDraft(store, sent, expected).deleted], "deleted");
  for (const [row, mayBeThere] of data.unsaved) if (mayBeThere) markConflicts(store, [row], "savedTwice");
  return equal(expected.values, data.values) && !saving ? undefined : expected;
}

export interface LoadOptions {
  /** What becomes of the draft: it is replaced by the data, merged with it, or left as it is. */
  readonly draft: "replace" | "merge" | "keep";
  /** The app handed the data in by a call. During a save, it is then taken for the answer to that save. */
  readonly isCalled?: boolean;
  /** The data is no base for later merges, like a stored draft that is being restored. */
  readonly isDraft?: boolean;
}

/** Takes new data into the store, but not into the model. Returns the rows that the data's items stand for. */
export function load(store: Store, values: unknown, { draft, isCalled, isDraft }: LoadOptions): Journal {
  const { root, loaded, sent, saving } = store;
  const mayBeAnswer = !!isCalled && !!saving && store.isSentSaved;
  const sources = { loaded, sent, beforeSave: saving?.loaded };
  const asAnswer = mayBeAnswer ? identify(root, values, { ...sources, isAnswer: true }) : undefined;
  const isAnswer = !!asAnswer && !asAnswer.predatesSave;
  const data = isAnswer ? asAnswer : identify(root, values, { ...sources, isAnswer: false });
  if (saving) saving.sent = withNewCells(saving.sent, data.presumed);
  for (const row of [...data.rows.values()].flat()) store.unconfirmed.delete(row);
  const stillSent = draft === "merge" ? mergeData(store, data, isAnswer) : undefined;
  if (saving) {
    saving.hasLoaded = true;
    saving.isAnswered = isAnswer;
  }

  let { rows } = data;
  if (draft === "replace") {
    // Other lists match their rows to the new items as they do for `setValue`.
    takeFromModel(store, root, values, new Map([...rows].filter(([list]) => data.rekeyed.has(list))));
    rows = new Map();
    store.unconfirmed.clear();
    store.replacements++;
    if (saving) saving.ifFailed = undefined;
  }
  clearRecentlySet(store);
  store.sent = stillSent;
  if (!isDraft) store.loaded = { values, rows: new Map(rows) };
  return rows;
}

/**
 * Merges data into a stored draft that may have been saved after it was stored. A new row that the data turns out to have
 * is then not added twice. One that cannot be found is in doubt only if the draft `wasSaving`.
 */
export function loadUnderDraft(store: Store, values: unknown, wasSaving: boolean): Journal {
  const sources = { loaded: store.loaded, sent: draftOf(store), beforeSave: undefined, isAnswer: false };
  const { foundByContent, unsaved } = identify(store.root, values, sources);
  // With its saved item, such a row has the key by which the merge finds it.
  for (const [row, item] of foundByContent) takeFromModel(store, row, item);
  const rows = load(store, values, { draft: "merge" });
  for (const [row, mayBeThere] of unsaved) if (mayBeThere && wasSaving) markConflicts(store, [row], "savedTwice");
  return rows;
}

/** Call when a server's state has put the sent edits into the draft, so that a failed save does not do so again. */
export function forgetSentEdits({ saving }: Store): void {
  if (saving) saving.ifFailed = undefined;
}

/**
 * Notes that an action has been given these values. `isSave` is false if it may do anything else with them.
 * Returns the function to call when the action has ended.
 */
export function beginSave(store: Store, sent: Version, isSave: boolean): (hasSucceeded: boolean) => void {
  const before = { sent: store.sent, isSentSaved: store.isSentSaved };
  const save: Save = { sent, previous: store.sent, loaded: store.loaded };
  store.sent = sent;
  store.isSentSaved = isSave;
  store.saving = save;
  return (hasSucceeded) => {
    if (store.saving !== save) return;
    store.saving = undefined;
    if (!save.hasLoaded) {
      if (!hasSucceeded) Object.assign(store, before);
      return;
    }
    if (!hasSucceeded && save.ifFailed && store.sent) {
      // The merge assumed that the sent edits were saved, and let the new data replace them. Bring them back.
      const { deleted } = mergeIntoDraft(store, store.sent, save.ifFailed);
      store.model?.write("", store.root.value);
      markConflicts(store, [...save.ifFailed.deleted, ...deleted], "deleted");
      // Data that showed the sent edits may have been an optimistic update. Rolling that back must not undo them.
      const unsent = (before.isSentSaved && before.sent) || save.loaded;
      const versions = { base: save.sent, ours: unsent, theirs: store.loaded };
      store.loaded = merge(store.root, versions, { winner: "theirs", isSent: true });
    }
    if (!hasSucceeded || save.isAnswered) store.sent = undefined;
  };
}
