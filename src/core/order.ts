// Document order. It is asked of the DOM when it is needed, and never tracked.
import type { Element, Node } from "./types.ts";

const FOLLOWING = 4;
const DISCONNECTED = 1;

function precedes(a: Element, b: Element): boolean | undefined {
  const position = a.compareDocumentPosition!(b as never);
  return !position || position & DISCONNECTED ? undefined : !!(position & FOLLOWING);
}

function firstElement(node: Node): Element | undefined {
  if (node.element?.compareDocumentPosition) return node.element;
  let first: Element | undefined;
  let firstRow = Infinity;
  for (const child of node.children ?? []) {
    const index = child.kind === "row" ? +child.data!.key : undefined;
    const element = index !== undefined && index > firstRow ? undefined : firstElement(child);
    if (!element) continue;
    if (!first || precedes(element, first)) first = element;
    firstRow = index ?? firstRow;
  }
  return first;
}

function lineage(node: Node): Node[] {
  const nodes: Node[] = [];
  for (let at: Node | undefined = node; at; at = at.parent) nodes.unshift(at);
  return nodes;
}

/** A sorted copy. A container comes before its content. */
export function inOrder(nodes: Iterable<Node>): Node[] {
  const list = [...nodes];
  if (list.length < 2) return list;
  const elements = new Map<Node, Element | undefined>();
  const elementOf = (node: Node): Element | undefined =>
    elements.has(node) ? elements.get(node) : elements.set(node, firstElement(node)).get(node);

  const compare = (one: Node[], other: Node[]): number => {
    let depth = 0;
    while (one[depth] && one[depth] === other[depth]) depth++;
    const a = one[depth];
    const b = other[depth];
    if (!a || !b) return one.length - other.length;
    // Rows know their place, even when off screen, and the DOM is slow to tell for long lists.
    if (a.kind === "row" && b.kind === "row") return +a.data!.key - +b.data!.key;
    const left = elementOf(one.at(-1)!) ?? elementOf(a);
    const right = elementOf(other.at(-1)!) ?? elementOf(b);
    const isBefore = left && right && precedes(left, right);
    return isBefore === undefined ? a.serial - b.serial : isBefore ? -1 : 1;
  };
  return list
    .map(lineage)
    .sort(compare)
    .map((line) => line.at(-1)!);
}
