// Components behind a Suspense fallback. React ends their layout effects, which detaches their nodes, but keeps their
// passive effects. It ends both on an unmount and in a hidden Activity. Such components are loading, not unrendered, so
// a run waits for them.
import { invalidateWithValue } from "../results/cache.ts";
import { markOutdated } from "../results/queues.ts";
import { afterCommit } from "../tree/after-commit.ts";
import { closest } from "../tree/node.ts";
import type { Store, ViewNode } from "../types.ts";
import { isRemoved } from "../values/cell.ts";

export function isLoading(node: ViewNode): boolean {
  // A row has no passive effect of its own, and no Suspense boundary can stand between it and its repeat.
  const owner = node.kind === "row" ? node.parent : node;
  return !node.attached && !!owner.hasEffects && !owner.attached;
}

/** Notes whether a component that came or went is loading, and returns that. */
export function trackLoading(store: Store, node: ViewNode): boolean {
  const isNow = !!node.present && !isRemoved(node.cell) && isLoading(node);
  if (isNow === store.loading.has(node)) return isNow;
  const change = isNow ? "add" : "delete";
  store.loading[change](node);
  if (node.parent) (node.parent.loadingChildren ??= new Set())[change](node);
  invalidateWithValue(store, node);
  if (!isNow) {
    // The component's value may have changed while it was hidden, and the rules around it could not run.
    if (node.attached) markOutdated(store, node);
    for (const resume of store.waitingForLoad.splice(0)) resume();
  }
  return isNow;
}

/** Call when a component's passive effects end. If it seemed to be loading, it was unmounted or hidden instead. */
export function stopLoading(store: Store, node: ViewNode): void {
  if (!store.loading.has(node)) return;
  store.mountChanges.add(node);
  afterCommit(node, store.flush);
}

/** Resolves when a component stops loading. `undefined` if nothing in `set` is loading. */
export function nextLoad(store: Store, set: readonly ViewNode[]): Promise<void> | undefined {
  for (const node of store.loading) {
    if (closest(node, (at) => set.includes(at))) return new Promise((resume) => store.waitingForLoad.push(resume));
  }
  return undefined;
}
