// Sorting nodes into document order. The DOM is asked each time, since mount order is wrong after a move or in a portal.
import type { ViewNode } from "../types.ts";

/** What this file needs of a DOM node. */
interface DomNode {
  readonly parentNode: DomNode | null;
  readonly firstChild: DomNode | null;
  readonly nextSibling: DomNode | null;
}

type Compare<T> = (a: T, b: T) => number;

/** Siblings within this distance are compared by stepping, without indexing all their parent's children. */
const NEAR = 4;

/** A widget's ref may be any object with a `focus` method, and then has no place in the document. */
function isInDocument(element: object | null | undefined): element is DomNode {
  return !!element && "isConnected" in element && !!element.isConnected;
}

function memoize<K, V>(compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => (known.has(key) ? known : known.set(key, compute(key))).get(key)!;
}

/** The ancestors of `last`, outermost first, followed by `last`. */
function pathTo<T>(last: T, parentOf: (item: T) => T | null | undefined): T[] {
  const path: T[] = [];
  for (let at: T | null | undefined = last; at; at = parentOf(at)) path.push(at);
  return path.reverse();
}

function sharedDepth<T>(one: readonly T[], other: readonly T[]): number {
  let depth = 0;
  while (one[depth] && one[depth] === other[depth]) depth++;
  return depth;
}

/** Compares two paths where they part. An ancestor comes before its descendants. */
function comparePaths<T>(one: readonly T[], other: readonly T[], compareSiblings: Compare<T>): number {
  const depth = sharedDepth(one, other);
  return one[depth] && other[depth] ? compareSiblings(one[depth], other[depth]) : one.length - other.length;
}

function isJustBefore(a: DomNode | null, b: DomNode): boolean {
  for (let step = 0; a && a !== b && step < NEAR; step++) a = a.nextSibling;
  return a === b;
}

/** `compareDocumentPosition` walks the siblings on each call, which would make sorting a long list quadratic. */
function createDomComparer(): Compare<DomNode> {
  const pathOf = memoize((element: DomNode) => pathTo(element, (at) => at.parentNode));
  const indexesIn = memoize((parent: DomNode) => {
    const indexes = new Map<DomNode, number>();
    for (let child = parent.firstChild; child; child = child.nextSibling) indexes.set(child, indexes.size);
    return indexes;
  });
  const compareSiblings: Compare<DomNode> = (a, b) => {
    // Two documents, or two shadow roots, have no order.
    if (!a.parentNode) return 0;
    if (isJustBefore(a, b)) return -1;
    if (isJustBefore(b, a)) return 1;
    const indexes = indexesIn(a.parentNode);
    return indexes.get(a)! - indexes.get(b)!;
  };
  return (a, b) => comparePaths(pathOf(a), pathOf(b), compareSiblings);
}

/** Rows are compared by index, which works off screen too. Other siblings go by when they were first rendered. */
function renderOrder(a: ViewNode, b: ViewNode): number {
  if (a.kind === "row") return b.kind === "row" ? +a.item.key - +b.item.key : 1;
  return b.kind === "row" ? -1 : a.serial - b.serial;
}

/** Returns a function that finds a component's own element, else the first element inside it. */
function createElementFinder(compare: Compare<DomNode>): (node: ViewNode) => DomNode | undefined {
  const firstElementOf = memoize((node: ViewNode): DomNode | undefined => {
    if (isInDocument(node.element)) return node.element;
    let first: DomNode | undefined;
    let firstRow = Infinity;
    for (const child of node.children ?? []) {
      const index = child.kind === "row" ? +child.item.key : undefined;
      const element = index !== undefined && index > firstRow ? undefined : firstElementOf(child);
      if (!element) continue;
      if (!first || compare(element, first) < 0) first = element;
      firstRow = index ?? firstRow;
    }
    return first;
  });
  return firstElementOf;
}

/**
 * A copy in document order. A container comes before its content, and a component without an element comes after the
 * one that was rendered before it.
 */
export function inOrder<T extends ViewNode>(nodes: Iterable<T>): T[] {
  const list = [...nodes];
  if (list.length < 2) return list;
  const entries = list
    .map((node) => ({ node, path: pathTo<ViewNode>(node, (at) => at.parent) }))
    .sort((a, b) => comparePaths(a.path, b.path, renderOrder));
  const compare = createDomComparer();
  const firstElementOf = createElementFinder(compare);

  let previous: { path: ViewNode[]; element: DomNode | undefined } | undefined;
  const placed = entries.map(({ node, path }) => {
    // Skip the containers shared with the previous node: their first element would put this node ahead of that one.
    const from = previous
      ? sharedDepth(previous.path, path)
      : Math.min(sharedDepth(path, entries.at(-1)!.path), path.length - 1);
    const located = path.slice(from).findLast(firstElementOf);
    const element = located ? firstElementOf(located) : previous?.element;
    previous = { path, element };
    return { node, element };
  });
  return placed
    .sort((a, b) => (a.element && b.element ? compare(a.element, b.element) : +!!a.element - +!!b.element))
    .map(({ node }) => node);
}

/** Nodes without elements are sorted by `serial`. Call this with them in document order if a server rendered some late. */
export function renumber(nodes: readonly ViewNode[]): void {
  const serials = nodes.map((node) => node.serial).sort((a, b) => a - b);
  nodes.forEach((node, index) => Object.assign(node, { serial: serials[index] }));
}
