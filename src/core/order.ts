// Document order. It is asked of the DOM when it is needed, and never tracked.
import type { Node } from "./types.ts";

/** What this needs of a DOM node. A widget that is not one has no place in the document. */
interface Spot {
  readonly isConnected?: boolean;
  readonly parentNode: Spot | null;
  readonly firstChild: Spot | null;
  readonly nextSibling: Spot | null;
}

type Compare<T> = (a: T, b: T) => number;

const NEAR = 4;

function memoize<K, V>(compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => (known.has(key) ? known : known.set(key, compute(key))).get(key)!;
}

function lineage<T>(last: T, parentOf: (item: T) => T | null | undefined): T[] {
  const line: T[] = [];
  for (let at: T | null | undefined = last; at; at = parentOf(at)) line.push(at);
  return line.reverse();
}

function sharedDepth<T>(one: readonly T[], other: readonly T[]): number {
  let depth = 0;
  while (one[depth] && one[depth] === other[depth]) depth++;
  return depth;
}

/** Compares two lineages where they part. An ancestor comes first. */
function compareLines<T>(one: readonly T[], other: readonly T[], compareSiblings: Compare<T>): number {
  const depth = sharedDepth(one, other);
  return one[depth] && other[depth] ? compareSiblings(one[depth], other[depth]) : one.length - other.length;
}

function isJustBefore(a: Spot | null, b: Spot): boolean {
  for (let step = 0; a && a !== b && step < NEAR; step++) a = a.nextSibling;
  return a === b;
}

/** `compareDocumentPosition` walks the siblings each time, which makes sorting a long list quadratic. */
function documentOrder(): Compare<Spot> {
  const lineOf = memoize((spot: Spot) => lineage(spot, (at) => at.parentNode));
  const indexesIn = memoize((parent: Spot) => {
    const indexes = new Map<Spot, number>();
    for (let child = parent.firstChild; child; child = child.nextSibling) indexes.set(child, indexes.size);
    return indexes;
  });
  const compareSiblings: Compare<Spot> = (a, b) => {
    // Two documents, or shadow roots, have no order.
    if (!a.parentNode) return 0;
    if (isJustBefore(a, b)) return -1;
    if (isJustBefore(b, a)) return 1;
    const indexes = indexesIn(a.parentNode);
    return indexes.get(a)! - indexes.get(b)!;
  };
  return (a, b) => compareLines(lineOf(a), lineOf(b), compareSiblings);
}

/** Rows know their place, even when off screen. Other siblings go by when they were first rendered. */
function renderOrder(a: Node, b: Node): number {
  const isRow = a.kind === "row";
  if (isRow !== (b.kind === "row")) return isRow ? 1 : -1;
  return isRow ? +a.data!.key - +b.data!.key : a.serial - b.serial;
}

/** Gives the function that finds where a component starts in the document. */
function locator(compare: Compare<Spot>): (node: Node) => Spot | undefined {
  const spotOf = memoize((node: Node): Spot | undefined => {
    const own = node.element as Spot | null | undefined;
    if (own?.isConnected) return own;
    let first: Spot | undefined;
    let firstRow = Infinity;
    for (const child of node.children ?? []) {
      const index = child.kind === "row" ? +child.data!.key : undefined;
      const spot = index !== undefined && index > firstRow ? undefined : spotOf(child);
      if (!spot) continue;
      if (!first || compare(spot, first) < 0) first = spot;
      firstRow = index ?? firstRow;
    }
    return first;
  });
  return spotOf;
}

/** A sorted copy. A container comes before its content, and a component with no element after the one rendered before it. */
export function inOrder(nodes: Iterable<Node>): Node[] {
  const list = [...nodes];
  if (list.length < 2) return list;
  const lines = list.map((node) => lineage(node, (at) => at.parent)).sort((a, b) => compareLines(a, b, renderOrder));
  const common = sharedDepth(lines[0]!, lines.at(-1)!);
  const compare = documentOrder();
  const spotOf = locator(compare);

  const placed: { node: Node; spot: Spot | undefined }[] = [];
  lines.forEach((line, index) => {
    // The containers that it shares with the one before it would put it ahead of that.
    const from = index ? sharedDepth(lines[index - 1]!, line) : Math.min(common, line.length - 1);
    const located = line.slice(from).findLast(spotOf);
    placed.push({ node: line.at(-1)!, spot: located ? spotOf(located) : placed.at(-1)?.spot });
  });
  return placed
    .sort((a, b) => (a.spot && b.spot ? compare(a.spot, b.spot) : +!!a.spot - +!!b.spot))
    .map(({ node }) => node);
}
