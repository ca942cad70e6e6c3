import { useContext, useId, useRef } from "react";
import { equal } from "../core/base/plain-data.ts";
import { userActions } from "../core/base/user.ts";
import { afterCommit } from "../core/tree/after-commit.ts";
import { settingsOf } from "../core/tree/node.ts";
import type { Parent, Store } from "../core/types.ts";
import { ParentContext } from "../naming/context.ts";
import { useIsomorphicLayoutEffect } from "../naming/effects.ts";
import { finishDraft } from "./draft.ts";
import { finishRestoring, restoredFrom } from "./restore.ts";
import { readState, type FormState } from "./state.ts";
import { applyState, replaceWithState, takeState, type Applied, type Incoming } from "./take-state.ts";

interface Subscribable {
  subscribe(options: { formState: object; callback(): void }): () => void;
}

/** The state that a store has been given. */
interface Given {
  readonly state: FormState | undefined;
  readonly incoming?: Incoming | undefined;
  /** Set until the state's messages have been shown at attached components. */
  pending?: Applied | undefined;
  /** Gives a mounted form back the edits that the state cannot hold. */
  readonly restoreEdits?: Applied["restoreEdits"];
  /** How often the user had done something, and the form had been submitted, when the state was committed. */
  userActions?: number;
  readonly submits?: Store["submits"];
}

const given = new WeakMap<Store, Given>();

function incomingOf(state: FormState, parent: Parent): Incoming | undefined {
  const stored = readState(state);
  return stored && { stored, formId: state.form, settings: settingsOf(parent) };
}

function finishAfterCommit(store: Store, entry: Given): void {
  afterCommit(store.form, () => {
    const { pending } = entry;
    entry.pending = undefined;
    if (!store.form || !pending) return;
    finishRestoring(store.form, pending.stored);
    if (pending.draft) finishDraft(store.form, pending.draft);
  });
}

/** Fills a store in its first render, so that the server's HTML and the hydration show the post. */
function fillNewStore(
  form: Subscribable,
  store: Store,
  state: FormState | undefined,
  parent: Parent,
  key: string,
): void {
  const { host } = parent.root;
  // A store that a form has shown is on screen, and must not change before this render is committed.
  const isDue = host ? !given.has(store) : state && !given.get(store)?.state && !store.form;
  if (!isDue) return;
  // Until something subscribes, react-hook-form answers with its default values.
  form.subscribe({ formState: {}, callback() {} })();
  const incoming = host ? undefined : state && incomingOf(state, parent);
  const pending = incoming && applyState(store, incoming);
  given.set(store, { state, incoming, pending });
  host?.fillStore(store, key);
  if (pending) store.restored = restoredFrom(store, pending.stored);
}

/** Applies a state that has come after the first render, and shows the messages of either kind. */
function commitState(store: Store, state: FormState, parent: Parent): void {
  let entry = given.get(store);
  if (!entry || !equal(state, entry.state)) {
    const incoming = incomingOf(state, parent);
    const pending = incoming && takeState(store, incoming);
    entry = { state, incoming, pending, restoreEdits: pending?.restoreEdits, submits: store.submits };
    given.set(store, entry);
  }
  if (!entry.pending) return;
  entry.userActions ??= userActions();
  finishAfterCommit(store, entry);
}

/**
 * Whether a state has to be applied again to data that the form has just loaded. `keptEdits` says that the data was merged
 * with the user's edits. Applying the state would then undo those that the user has made since it came.
 */
function isDueAgain(
  store: Store,
  { incoming, pending, userActions: actions, submits }: Given,
  isFirstData: boolean,
  keptEdits: boolean,
): boolean {
  const { draft, post } = incoming?.stored ?? {};
  const isUntouched = actions === userActions();
  // A draft was put on top of placeholders.
  if (draft) return isFirstData && (!keptEdits || isUntouched);
  // A router may bring the data a moment after a stale post's state. Merging alone would keep the rows that are gone.
  if (post?.outcome === "stale" && keptEdits && isUntouched && submits === store.submits) return true;
  return !!pending && !!post && post.outcome !== "valid";
}

/** Call when a form has loaded data, which may have replaced what its state put there. */
export function restoreStateOnData(store: Store, isFirstData: boolean, keptEdits: boolean): void {
  const entry = given.get(store);
  if (!entry?.incoming || !isDueAgain(store, entry, isFirstData, keptEdits)) return;
  entry.pending = replaceWithState(store, entry.incoming, entry.restoreEdits);
  finishAfterCommit(store, entry);
}

/** Starts a form from a post or a draft: the `state` that it is given, or on a server the post that is being decoded. */
export function useRestoration(form: Subscribable, store: Store, state: FormState | undefined): void {
  const key = useId();
  const parent = useContext(ParentContext);
  const hasMountedRef = useRef(false);
  // eslint-disable-next-line react-hooks/refs -- it changes once, in the first commit, so every render before that reads the same
  if (!hasMountedRef.current) fillNewStore(form, store, state, parent, key);

  useIsomorphicLayoutEffect(() => {
    hasMountedRef.current = true;
    if (state) commitState(store, state, parent);
  }, [store, state, parent]);
}
