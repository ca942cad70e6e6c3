// Putting a state's rows and edits into a new form, or into one that the user has been working in.
import { NONE } from "../core/base/plain-data.ts";
import { membersOf } from "../core/lifecycle/members.ts";
import { restart } from "../core/lifecycle/reset.ts";
import { forgetSentEdits } from "../core/merge/load.ts";
import { clearMessages } from "../core/messages/messages.ts";
import { clientIdOf } from "../core/tree/node.ts";
import type { Settings, Store, Submit } from "../core/types.ts";
import { markSaved, settleSubmit } from "../core/values/changes.ts";
import { writeDraft, writeToModel } from "../core/values/draft.ts";
import { replaceRows, toList } from "../core/values/lists.ts";
import { applyPostedState } from "./apply.ts";
import { applyDraft, type AppliedDraft } from "./draft.ts";
import { isNewer, setEditsAside } from "./keep-edits.ts";
import { rebase, withOnlyFormMessages } from "./rebase.ts";
import type { StoredState } from "./state.ts";

export interface Incoming {
  readonly stored: StoredState;
  /** The form's client ID, and the settings around it. */
  readonly formId: string;
  readonly settings: Settings;
}

/** A state that is in its store, but whose messages have yet to be shown at attached components. */
export interface Applied {
  readonly stored: StoredState;
  readonly draft?: AppliedDraft;
  readonly restoreEdits?: (() => void) | undefined;
}

function noteOutcome(store: Store, { post }: StoredState): void {
  store.loadedAtValidPost = post?.outcome === "valid" ? store.loaded : store.loadedAtValidPost;
}

/** For a store that has its saved values. `hasSameRows` says that those are known to have the server's rows. */
export function applyState(store: Store, { stored, formId, settings }: Incoming, hasSameRows = false): Applied {
  if (!stored.draft) {
    const fitted = hasSameRows ? stored : rebase(stored, store.root.value, formId, settings);
    applyPostedState(store, fitted);
    if (fitted.rows.length) noteOutcome(store, stored);
    return { stored: fitted };
  }
  const draft = applyDraft(store, stored, stored.draft);
  // Messages and unbound inputs go by client IDs, which would now be those of other rows.
  const withoutIds = { ...stored, unbound: NONE, notes: NONE, links: NONE, summaries: NONE };
  return { stored: draft.hasSameRows ? stored : withoutIds, draft };
}

/** Takes a mounted form back to its last saved values and rows, which is what a state is a difference from. */
function rewind(store: Store): void {
  const { values, rows } = store.saved;
  for (const [list, savedRows] of [...rows]) replaceRows(store, toList(list), savedRows);
  writeDraft(store, store.root, values);
  restart(store, { initial: store.root.initial });
  markSaved(store, values);
  writeToModel(store, store.root);
}

/** Whether a mounted form has all the rows and text that a state could give it, and perhaps more. */
function isAhead(store: Store, { post }: StoredState, submit: Submit | undefined): boolean {
  // After a stale post it also has the text of the rows that the server could not place.
  if (post?.outcome === "stale") return !!submit || [...store.edited].some(({ edit }) => edit);
  return !!submit && (post?.outcome === "valid" || (post?.outcome === "invalid" && post.fitsPage));
}

/** For a form that keeps its rows and text. A message goes to the form if its row may be another by now. */
function messagesOnly(store: Store, { stored, formId }: Incoming, submit: Submit | undefined): StoredState {
  const members = store.form ? membersOf(store, [store.form]) : NONE;
  members.forEach(clearMessages);
  const messages = withOnlyFormMessages(stored, formId);
  if (!stored.post?.fitsPage) return messages;
  if (submit && submit.rowEdits !== store.rowEdits) {
    return { ...messages, notes: stored.notes.map(({ text, severity }) => ({ text, severity, at: formId })) };
  }
  const retyped = members.filter((node) => node.kind === "input" && isNewer(node.cell, submit));
  const outdated = new Set(retyped.map(clientIdOf));
  return { ...messages, notes: stored.notes.filter(({ at }) => !outdated.has(at)) };
}

/** Puts a state into a mounted form, in place of its own rows and text. */
export function replaceWithState(
  store: Store,
  incoming: Incoming,
  restoreEdits?: () => void,
  hasSameRows = false,
): Applied {
  rewind(store);
  if (incoming.stored.post) forgetSentEdits(store);
  const applied = applyState(store, incoming, hasSameRows);
  restoreEdits?.();
  return { ...applied, restoreEdits };
}

/** For a mounted form. */
export function takeState(store: Store, incoming: Incoming): Applied {
  const { stored } = incoming;
  const { post, draft } = stored;
  if (draft) return replaceWithState(store, incoming);
  const submit = post && settleSubmit(store, post.outcome === "valid");
  const restoreEdits = setEditsAside(store, submit);
  // The server may have given keys to the rows of an earlier save, which the form's own rows do not show.
  if (!isAhead(store, stored, submit))
    return replaceWithState(store, incoming, restoreEdits, !!submit && post.fitsPage);
  noteOutcome(store, stored);
  return { stored: messagesOnly(store, incoming, submit), restoreEdits };
}
