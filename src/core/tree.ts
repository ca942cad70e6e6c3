// Components joining and leaving the tree.
import { misuse } from "./misuse.ts";
import { clientIdOf, describe, isBare, isLink } from "./node.ts";
import { later } from "./settle.ts";
import type { Node } from "./types.ts";

const observers = new WeakMap<Node, Set<() => void>>();

/** Calls `observer` once things have settled, whenever components under `root` came or went. */
export function observe(root: Node, observer: () => void): () => void {
  const set = observers.get(root) ?? new Set();
  observers.set(root, set.add(observer));
  return () => set.delete(observer);
}

function announce(node: Node): void {
  node.relink?.(node);
  // A row that leaves the window keeps these, for its inputs' validators and labels.
  if (!node.attached && (node.kind === "attach" || node.kind === "label")) node.store?.moved.add(node);
  if (isLink(node)) return;
  node.links?.forEach((link) => link.relink?.(link));
  node.store?.place(node);
  observers.get(node.outer ?? node.root)?.forEach((observer) => later(node, observer, true));
}

function register(node: Node, scope: Node): void {
  const { id } = node;
  let outer = scope;
  while (isBare(outer)) outer = outer.scope!;
  const twin = outer.members?.get(id) ?? outer.adopted?.get(id);
  if (twin?.parked) detach(twin);
  else if (twin) {
    return misuse(
      `two components have the client ID "${clientIdOf(node)}": ${describe(twin)}, and ${describe(node)}. Give one another id or row key, or put it in a NamingContainer.`,
    );
  }
  (scope.members ??= new Map()).set(id, node);
  if (outer !== scope) (outer.adopted ??= new Map()).set(id, node);
}

export function attach(node: Node): void {
  if (node.parked) {
    node.parked = false;
    return announce(node);
  }
  if (node.id && node.scope) register(node, node.scope);
  node.attached = true;
  if (node.outer && !node.host) (node.outer.inner ??= new Set()).add(node);
  if (node.parent) (node.parent.children ??= new Set()).add(node);
  announce(node);
}

export function detach(node: Node): void {
  if (!node.attached) return;
  node.attached = false;
  node.parked &&= false;
  node.parent?.children!.delete(node);
  node.outer?.inner?.delete(node);
  for (let scope = node.scope; scope && node.id; scope = isBare(scope) ? scope.scope : undefined) {
    if (scope.members?.get(node.id) === node) scope.members.delete(node.id);
    if (scope.adopted?.get(node.id) === node) scope.adopted.delete(node.id);
  }
  announce(node);
}

/** Remembers a component with `rendered={false}`, so that pointing at it is not taken for a typo. */
export function markUnrendered(node: Node): () => void {
  const marks = node.scope && (node.scope.unrendered ??= new Set());
  marks?.add(node);
  return () => marks?.delete(node);
}
