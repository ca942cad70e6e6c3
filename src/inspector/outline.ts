// The component tree as the inspector lists it: with unrendered components, and without labels and messages.
import { inOrder } from "../core/tree/document-order.ts";
import { clientIdOf, isLink, isParent, scopeInside } from "../core/tree/node.ts";
import type { RootNode, ViewNode } from "../core/types.ts";

export interface Line {
  readonly node: ViewNode;
  readonly depth: number;
  /** Its place among its siblings, from 1, and how many those are. */
  readonly position: number;
  readonly siblings: number;
  readonly hasChildren: boolean;
}

/** A root and the roots that are rendered inside it. */
export function rootsFrom(root: RootNode): RootNode[] {
  return [root, ...[...(root.inner ?? [])].flatMap(rootsFrom)];
}

/** The components with `rendered={false}` that a naming container knows of. */
export function unrenderedIn(scope: ViewNode): ViewNode[] {
  return [...(scope.unrendered ?? [])].filter((unrendered) => unrendered.id && !isLink(unrendered));
}

function unrenderedChildren(parent: ViewNode): ViewNode[] {
  const scope = isParent(parent) && scopeInside(parent);
  // Of two alternatives with one id, the rendered one stands for both.
  return scope
    ? unrenderedIn(scope).filter((unrendered) => unrendered.parent === parent && !scope.members?.has(unrendered.id))
    : [];
}

const firstSerials = new WeakMap<ViewNode, Map<string, number>>();

/** A component gets a new node when `rendered` changes. Its first serial keeps it in its place in the list. */
function firstSerial(parent: ViewNode, node: ViewNode): number {
  const known = firstSerials.get(parent) ?? new Map<string, number>();
  const serial = known.get(node.id) ?? node.serial;
  firstSerials.set(parent, known.set(node.id, serial));
  return serial;
}

function childrenOf(parent: ViewNode): ViewNode[] {
  if (!parent.children && !parent.attached) return [];
  const children = inOrder<ViewNode>([...(parent.children ?? [])].filter((child) => !isLink(child)));
  const serials = children.map((child) => (child.kind === "row" ? 0 : firstSerial(parent, child)));
  for (const unrendered of unrenderedChildren(parent)) {
    const serial = firstSerial(parent, unrendered);
    const at = serials.findLastIndex((other) => other < serial) + 1;
    children.splice(at, 0, unrendered);
    serials.splice(at, 0, serial);
  }
  return children.flatMap(listed);
}

/** A `ViewRoot` with no namespace has no ID, so its content takes its place. */
function listed(node: ViewNode): ViewNode[] {
  return node.id ? [node] : childrenOf(node);
}

/** The lines to show, in document order. With a `filter`, those whose client ID holds it, and their ancestors. */
export function outlineOf(root: RootNode, collapsed: ReadonlySet<ViewNode>, filter: string): Line[] {
  const sought = filter.trim().toLowerCase();
  const lines: Line[] = [];
  const add = (nodes: ViewNode[], depth: number): void =>
    nodes.forEach((node, index) => {
      const children = node.kind === "input" || node.kind === "command" ? [] : childrenOf(node);
      const count = lines.push({
        node,
        depth,
        position: index + 1,
        siblings: nodes.length,
        hasChildren: children.length > 0,
      });
      if (!collapsed.has(node)) add(children, depth + 1);
      const mayHideMatch = collapsed.has(node);
      if (sought && lines.length === count && !mayHideMatch && !clientIdOf(node).toLowerCase().includes(sought)) {
        lines.pop();
      }
    });
  add(rootsFrom(root).flatMap(listed), 0);
  return lines;
}

/** Whether a component is still in the tree, rendered or not. */
function isListed(node: ViewNode): boolean {
  return node.attached || !!node.scope?.unrendered?.has(node);
}

/** The component that has taken a node's place, as when `rendered` changed. */
export function successorOf(node: ViewNode): ViewNode | undefined {
  if (isListed(node)) return node;
  const scope = node.scope && successorOf(node.scope);
  return scope && (scope.members?.get(node.id) ?? unrenderedIn(scope).find((unrendered) => unrendered.id === node.id));
}
