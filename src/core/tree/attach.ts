// Nodes joining and leaving the tree.
import { misuse } from "../base/misuse.ts";
import type { Parent, RootNode, ViewNode } from "../types.ts";
import { afterCommit } from "./after-commit.ts";
import { clientIdOf, hasTargets, isLink, omitsOwnId } from "./node.ts";

const observers = new WeakMap<RootNode, Set<() => void>>();

/** Calls `observer` after each commit in which components under `root` came or went. Returns the way to stop. */
export function observeTree(root: RootNode, observer: () => void): () => void {
  const set = observers.get(root) ?? new Set();
  observers.set(root, set.add(observer));
  return () => set.delete(observer);
}

/** Tells a node's links, its store and the observers that it has been attached or detached. */
function announce(node: ViewNode): void {
  if (hasTargets(node)) node.relink(node);
  if (isLink(node)) {
    // The store keeps these two kinds alive with an off-screen row, whose inputs need their validators and labels.
    if (!node.attached && (node.kind === "attach" || node.kind === "label")) node.store?.trackNode(node);
    return;
  }
  node.links?.forEach((link) => link.relink(link));
  node.store?.trackNode(node);
  const root = (node.kind === "root" && node.outer) || node.root;
  observers.get(root)?.forEach((observer) => afterCommit(node, observer, { isUrgent: true }));
}

/** Enters a node in its naming container, and reports a duplicate client ID. */
function register(node: ViewNode, scope: Parent): void {
  const { id } = node;
  let outer = scope;
  while (omitsOwnId(outer)) outer = outer.scope;
  const duplicate = outer.members?.get(id) ?? outer.adopted?.get(id);
  if (duplicate?.keptAlive) detach(duplicate);
  else if (duplicate) {
    return misuse("duplicateId", clientIdOf(node), duplicate, node);
  }
  (scope.members ??= new Map()).set(id, node);
  if (outer !== scope) (outer.adopted ??= new Map()).set(id, node);
}

export function attach(node: ViewNode): void {
  if (node.keptAlive) {
    node.keptAlive = false;
    return announce(node);
  }
  if (node.id && node.scope) register(node, node.scope);
  node.attached = true;
  if (node.parent) (node.parent.children ??= new Set()).add(node);
  else if (node.outer) (node.outer.inner ??= new Set()).add(node);
  announce(node);
}

/** Attaches a node whose component has been unmounted. */
export function attachKeptAlive(node: ViewNode): void {
  attach(node);
  node.keptAlive = true;
}

export function detach(node: ViewNode): void {
  if (!node.attached) return;
  node.attached = false;
  node.keptAlive &&= false;
  if (node.parent) node.parent.children?.delete(node);
  else node.outer?.inner?.delete(node);
  for (let scope = node.scope; scope && node.id; scope = omitsOwnId(scope) ? scope.scope : undefined) {
    if (scope.members?.get(node.id) === node) scope.members.delete(node.id);
    if (scope.adopted?.get(node.id) === node) scope.adopted.delete(node.id);
  }
  announce(node);
}

/** Remembers a component with `rendered={false}`, so that a search for its id is not reported as a typo. */
export function markUnrendered(node: ViewNode): () => void {
  const { scope } = node;
  if (scope) (scope.unrendered ??= new Set()).add(node);
  return () => scope?.unrendered?.delete(node);
}
