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
  /** How often the user had done something when the state was committed. */
  userActions?: number;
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
    entry = { state, incoming, pending: incoming && takeState(store, incoming) };
    given.set(store, entry);
  }
  if (!entry.pending) return;
  entry.userActions ??= userActions();
  finishAfterCommit(store, entry);
}

/**
 * Call when a form has loaded data, which has replaced what its state put there. A server's state is applied again if it
 * came in the same render. So is a draft that was put on top of placeholders, unless that would undo edits that the user
 * has made since and that `keptEdits` has let through.
 */
export function restoreStateOnData(store: Store, isFirstData: boolean, keptEdits: boolean): void {
  const entry = given.get(store);
  if (!entry?.incoming) return;
  const { incoming, pending } = entry;
  const { draft, post } = incoming.stored;
  const isDue = draft
    ? isFirstData && (!keptEdits || entry.userActions === userActions())
    : pending && post && post.outcome !== "valid";
  if (!isDue) return;
  entry.pending = replaceWithState(store, incoming, pending?.restoreEdits);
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
