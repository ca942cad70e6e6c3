// Components behind a Suspense fallback. React ends their layout effects, which detaches them, but keeps their passive
// effects, which it ends on an unmount and in a hidden Activity. They are loading, not unrendered, so runs wait for them.
import { isRemoved } from "./cell.ts";
import { closest } from "./node.ts";
import { later } from "./settle.ts";
import type { Node, Store } from "./types.ts";
import { invalidateCell, invalidateNode } from "./verdict.ts";

export function isLoading(node: Node): boolean {
  // A row has no passive effect of its own, and no boundary can stand between it and its repeat.
  const owner = node.kind === "row" ? node.parent : node;
  return !node.attached && !!owner?.hasEffects && !owner.attached;
}

/** Notes whether a component that came or went is loading, and says so. */
export function trackLoading(store: Store, node: Node): boolean {
  const isNow = !!node.present && !isRemoved(node.cell) && isLoading(node);
  if (isNow === store.loading.has(node)) return isNow;
  const change = isNow ? "add" : "delete";
  store.loading[change](node);
  if (node.parent) (node.parent.loadingChildren ??= new Set())[change](node);
  invalidateNode(store, node);
  if (node.bound) invalidateCell(store, node.cell!);
  if (!isNow) {
    // Its value may have changed meanwhile, and the constraints around it have been waiting.
    if (node.attached) store.outdated.add(node);
    for (const resume of store.waitingForLoad.splice(0)) resume();
  }
  return isNow;
}

/** A component that seemed to be loading has been unmounted, or hidden by an Activity. */
export function stopLoading(store: Store, node: Node): void {
  if (!store.loading.has(node)) return;
  store.moved.add(node);
  later(node, store.flush);
}

/** Resolves when a component stops loading. `undefined` if nothing in `set` is loading. */
export function nextLoad(store: Store, set: readonly Node[]): Promise<void> | undefined {
  for (const node of store.loading) {
    if (closest(node, (at) => set.includes(at))) return new Promise((resume) => store.waitingForLoad.push(resume));
  }
  return undefined;
}
