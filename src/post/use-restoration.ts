import { useContext, useId, useRef } from "react";
import { equal } from "../core/base/plain-data.ts";
import { restart } from "../core/lifecycle/reset.ts";
import { afterCommit } from "../core/tree/after-commit.ts";
import type { ServerHost, Store } from "../core/types.ts";
import { markSaved } from "../core/values/changes.ts";
import { writeDraft, writeToModel } from "../core/values/draft.ts";
import { replaceRows, toList } from "../core/values/lists.ts";
import { ParentContext } from "../naming/context.ts";
import { useIsomorphicLayoutEffect } from "../naming/effects.ts";
import { applyPostedState } from "./apply.ts";
import { finishRestoring, restoredFrom } from "./restore.ts";
import { readState, type FormState, type StoredState } from "./state.ts";

interface Subscribable {
  subscribe(options: { formState: object; callback(): void }): () => void;
}

/** The state that each store has been given. It is `pending` until its messages are shown at attached components. */
const given = new WeakMap<Store, { state: FormState | undefined; pending?: StoredState | undefined }>();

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
  const pending = host ? undefined : state && readState(state);
  given.set(store, { state, pending });
  host?.fillStore(store, key);
  if (!pending) return;
  applyPostedState(store, pending);
  store.restored = restoredFrom(store, pending);
}

/** Applies a state that has come after the first render, and shows the messages of either kind. */
function commitState(store: Store, state: FormState): void {
  const before = given.get(store);
  const isNew = !equal(state, before?.state);
  const pending = isNew ? readState(state) : before?.pending;
  given.set(store, { state });
  if (!pending) return;
  if (isNew) {
    rewind(store);
    applyPostedState(store, pending);
  }
  afterCommit(store.form, () => store.form && finishRestoring(store.form, pending));
}

/** Starts a form from a post: the `state` that it is given, or on a server the post that is being decoded. */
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
