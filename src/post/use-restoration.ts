import { useContext, useId, useRef } from "react";
import { equal, NONE } from "../core/base/plain-data.ts";
import { userActions } from "../core/base/user.ts";
import { restart } from "../core/lifecycle/reset.ts";
import { afterCommit } from "../core/tree/after-commit.ts";
import type { ServerHost, Store } from "../core/types.ts";
import { markSaved } from "../core/values/changes.ts";
import { writeDraft, writeToModel } from "../core/values/draft.ts";
import { replaceRows, toList } from "../core/values/lists.ts";
import { ParentContext } from "../naming/context.ts";
import { useIsomorphicLayoutEffect } from "../naming/effects.ts";
import { applyPostedState } from "./apply.ts";
import { applyDraft, finishDraft, type AppliedDraft } from "./draft.ts";
import { finishRestoring, restoredFrom } from "./restore.ts";
import { readState, type FormState, type StoredState } from "./state.ts";

interface Subscribable {
  subscribe(options: { formState: object; callback(): void }): () => void;
}

/** A state that is in its store, but whose messages have yet to be shown at attached components. */
interface Pending {
  readonly stored: StoredState;
  readonly draft?: AppliedDraft;
}

/** The state that each store has been given, and how often the user had done something by then. */
const given = new WeakMap<
  Store,
  { state: FormState | undefined; pending?: Pending | undefined; userActions?: number }
>();

function apply(store: Store, stored: StoredState): Pending {
  if (!stored.draft) {
    applyPostedState(store, stored);
    return { stored };
  }
  const draft = applyDraft(store, stored, stored.draft);
  // Messages and unbound inputs go by client IDs, which would now be those of other rows.
  const withoutIds = { ...stored, unbound: NONE, notes: NONE, links: NONE, summaries: NONE };
  return { stored: draft.hasSameRows ? stored : withoutIds, draft };
}

function finishAfterCommit(store: Store, { stored, draft }: Pending): void {
  afterCommit(store.form, () => {
    if (store.form) finishRestoring(store.form, stored);
    if (store.form && draft) finishDraft(store.form, draft);
  });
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

/** Fills a store in its first render, so that the server's HTML and the hydration show the post. */
function fillNewStore(
  form: Subscribable,
  store: Store,
  state: FormState | undefined,
  host: ServerHost | undefined,
  key: string,
): void {
  // A store that a form has shown is on screen, and must not change before this render is committed.
  const isDue = host ? !given.has(store) : state && !given.get(store)?.state && !store.form;
  if (!isDue) return;
  // Until something subscribes, react-hook-form answers with its default values.
  form.subscribe({ formState: {}, callback() {} })();
  const stored = host ? undefined : state && readState(state);
  const pending = stored && apply(store, stored);
  given.set(store, { state, pending });
  host?.fillStore(store, key);
  if (pending) store.restored = restoredFrom(store, pending.stored);
}

/** Applies a state that has come after the first render, and shows the messages of either kind. */
function commitState(store: Store, state: FormState): void {
  const before = given.get(store);
  const stored = equal(state, before?.state) ? undefined : readState(state);
  if (stored) rewind(store);
  const pending = stored ? apply(store, stored) : before?.pending;
  given.set(store, { state, userActions: pending ? userActions() : before?.userActions });
  if (pending) finishAfterCommit(store, pending);
}

/**
 * Call when a form's first data has arrived. Its draft was put on top of placeholders, so it is restored again, unless
 * that would undo edits that the user has made since and that `keptEdits` has let through.
 */
export function restoreDraftOnData(store: Store, keptEdits: boolean): void {
  const { state, userActions: actions } = given.get(store) ?? {};
  const stored = state && readState(state);
  if (!stored?.draft || (keptEdits && actions !== userActions())) return;
  rewind(store);
  finishAfterCommit(store, apply(store, stored));
}

/** Starts a form from a post or a draft: the `state` that it is given, or on a server the post that is being decoded. */
export function useRestoration(form: Subscribable, store: Store, state: FormState | undefined): void {
  const key = useId();
  const { host } = useContext(ParentContext).root;
  const hasMountedRef = useRef(false);
  // eslint-disable-next-line react-hooks/refs -- it changes once, in the first commit, so every render before that reads the same
  if (!hasMountedRef.current) fillNewStore(form, store, state, host, key);

  useIsomorphicLayoutEffect(() => {
    hasMountedRef.current = true;
    if (state) commitState(store, state);
  }, [store, state]);
}
