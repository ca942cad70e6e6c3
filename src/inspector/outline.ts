// The component tree as the inspector lists it: with unrendered components, and without labels and messages.
import { clientIdOf, isLink } from "../core/node.ts";
import { inOrder } from "../core/order.ts";
import type { Node } from "../core/types.ts";

export interface Line {
  readonly node: Node;
  readonly depth: number;
  /** Its place among its siblings, from 1, and how many those are. */
  readonly position: number;
  readonly siblings: number;
  readonly hasChildren: boolean;
}

/** A root and the roots that are rendered inside it. */
export function rootsFrom(root: Node): Node[] {
  return [root, ...[...(root.inner ?? [])].flatMap(rootsFrom)];
}

/** The components with `rendered={false}` that a naming container knows of. */
export function unrenderedIn(scope: Node): Node[] {
  return [...(scope.unrendered ?? [])].filter((mark) => mark.id && !isLink(mark));
}

function unrenderedChildren(parent: Node): Node[] {
  const scope = parent.naming ? parent : parent.scope;
  // Of two alternatives with one id, the rendered one stands for both.
  return scope ? unrenderedIn(scope).filter((mark) => mark.parent === parent && !scope.members?.has(mark.id)) : [];
}

const firstSerials = new WeakMap<Node, Map<string, number>>();

/** A component gets a new node when `rendered` changes. Its first serial keeps it in its place in the list. */
function firstSerial(node: Node): number {
  const known = firstSerials.get(node.parent!) ?? new Map<string, number>();
  firstSerials.set(node.parent!, known);
  if (!known.has(node.id)) known.set(node.id, node.serial);
  return known.get(node.id)!;
}

function childrenOf(parent: Node): Node[] {
  if (!parent.children && !parent.attached) return [];
  const children = inOrder([...(parent.children ?? [])].filter((child) => !isLink(child)));
  const serials = children.map((child) => (child.kind === "row" ? 0 : firstSerial(child)));
  for (const mark of unrenderedChildren(parent)) {
    const serial = firstSerial(mark);
    const at = serials.findLastIndex((other) => other < serial) + 1;
    children.splice(at, 0, mark);
    serials.splice(at, 0, serial);
  }
  return children.flatMap(listed);
}

/** A `ViewRoot` with no namespace has no ID, so its content takes its place. */
function listed(node: Node): Node[] {
  return node.id ? [node] : childrenOf(node);
}

/** The lines to show, in document order. With a `filter`, those whose client ID holds it, and the way to them. */
export function outlineOf(root: Node, collapsed: ReadonlySet<Node>, filter: string): Line[] {
  const sought = filter.trim().toLowerCase();
  const lines: Line[] = [];
  const add = (nodes: Node[], depth: number): void =>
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
export function isListed(node: Node): boolean {
  return node.attached || !!node.scope?.unrendered?.has(node);
}

/** The component that has taken a node's place, as when `rendered` changed. */
export function successorOf(node: Node): Node | undefined {
  if (isListed(node)) return node;
  const scope = node.scope && successorOf(node.scope);
  return scope && (scope.members?.get(node.id) ?? unrenderedIn(scope).find((mark) => mark.id === node.id));
}
