// Putting a state's rows and edits into a new form, or into one that the user has been working in.
import { NONE } from "../core/base/plain-data.ts";
import { restart } from "../core/lifecycle/reset.ts";
import { dropAddedMessages } from "../core/messages/messages.ts";
import type { Settings, Store } from "../core/types.ts";
import { markSaved, settleSubmit } from "../core/values/changes.ts";
import { writeDraft, writeToModel } from "../core/values/draft.ts";
import { replaceRows, toList } from "../core/values/lists.ts";
import { applyPostedState } from "./apply.ts";
import { applyDraft, type AppliedDraft } from "./draft.ts";
import { setSecretsAside } from "./keep-secrets.ts";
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
  readonly restoreSecrets?: () => void;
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

/**
 * Whether a mounted form already has all that a state could give it. After a stale post it has more: the text of the
 * rows that the server could not place.
 */
function isAhead(store: Store, { post }: StoredState, isAnswer: boolean): boolean {
  if (post?.outcome === "stale") return isAnswer || [...store.edited].some(({ edit }) => edit);
  return isAnswer && post?.outcome === "valid";
}

/** For a mounted form. `restoreSecrets` is from an earlier call with the same state. */
export function takeState(store: Store, incoming: Incoming, restoreSecrets = setSecretsAside(store)): Applied {
  const { stored, formId } = incoming;
  const { post, draft } = stored;
  const isAnswer = !!post && settleSubmit(store, post.outcome === "valid");
  if (isAhead(store, stored, isAnswer)) {
    if (store.form) dropAddedMessages(store.form);
    noteOutcome(store, stored);
    const messages = withOnlyFormMessages(stored, formId);
    return { stored: post?.fitsPage ? { ...messages, notes: stored.notes } : messages, restoreSecrets };
  }

  rewind(store);
  // The server may have changed or added keys in an earlier save, which the form's own rows do not show.
  const applied = applyState(store, incoming, isAnswer && post.fitsPage);
  if (!draft) restoreSecrets();
  return { ...applied, restoreSecrets };
}
