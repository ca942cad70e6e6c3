import { useContext, useId, useRef } from "react";
import { push, rowsOf, setRows, write } from "../core/draft.ts";
import { restart } from "../core/reset.ts";
import { later } from "../core/settle.ts";
import type { Store } from "../core/types.ts";
import { equal } from "../core/values.ts";
import { ParentContext } from "../naming/context.ts";
import { useCommit } from "../naming/use-node.ts";
import { restoredFrom, takeOver } from "./restore.ts";
import { plant } from "./seed.ts";
import { readState, type FormState, type Saved } from "./state.ts";

interface Subscribable {
  subscribe(options: { formState: object; callback(): void }): () => void;
}

/** The state that each store has been given, and what is left to do about it once its components are attached. */
const given = new WeakMap<Store, { state: FormState | undefined; pending?: Saved | undefined }>();

/** Takes a mounted form back to where a new one would start, with its rows in their first order. */
function rewind(store: Store): void {
  const { saved } = store;
  for (const [list, rows] of [...store.sinceSave]) {
    rowsOf(list);
    setRows(store, list, rows);
    list.value = rows.map((row) => row.value);
  }
  write(store, store.root, saved);
  restart(store, { initial: store.root.initial });
  store.saved = saved;
  push(store, store.root);
}

/** Starts a form from a post: the `state` that it is given, or on a server the post that is being decoded. */
export function useRestoration(form: Subscribable, store: Store, state: FormState | undefined): void {
  const key = useId();
  const { host } = useContext(ParentContext).root;
  const isFirst = useRef(true);

  // A store that a form has shown is on screen, and must not change before this render is committed.
  if (isFirst.current && (host ? !given.has(store) : state && !given.get(store)?.state && !store.form)) {
    // Until something subscribes, react-hook-form answers with its default values.
    form.subscribe({ formState: {}, callback() {} })();
    const pending = host ? undefined : readState(state!);
    given.set(store, { state, pending });
    host?.seed(store, key);
    if (pending) {
      plant(store, pending);
      store.restored = restoredFrom(store, pending);
    }
  }

  useCommit(() => {
    isFirst.current = false;
    if (!state) return;
    let { pending } = given.get(store) ?? {};
    if (!equal(state, given.get(store)?.state)) {
      rewind(store);
      plant(store, (pending = readState(state)));
    }
    given.set(store, { state });
    const saved = pending;
    if (saved) later(store.form, () => store.form && takeOver(store, saved));
  }, [store, state]);
}
