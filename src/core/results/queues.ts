// The components whose messages may be out of date. lifecycle/revalidate.ts works these queues off.
import type { Store, ViewNode } from "../types.ts";

export function markChanged(store: Store, nodes: readonly ViewNode[]): void {
  for (const node of nodes) store.changed.add(node);
}

export function unmarkChanged(store: Store, nodes: Iterable<ViewNode>): void {
  for (const node of nodes) store.changed.delete(node);
}

export function queueRevalidation(store: Store, node: ViewNode): void {
  store.needsRevalidation.add(node);
}

/** Takes a component out of both queues that the form's mode applies to. */
export function cancelRevalidation(store: Store, node: ViewNode): void {
  store.changed.delete(node);
  store.needsRevalidation.delete(node);
}

export function markOutdated(store: Store, node: ViewNode): void {
  store.outdated.add(node);
}

/** Empties a queue, and returns what was in it. */
export function drainQueue(store: Store, queue: "changed" | "needsRevalidation" | "outdated"): ViewNode[] {
  const nodes = [...store[queue]];
  store[queue].clear();
  return nodes;
}
