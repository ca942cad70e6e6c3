// Reading the component tree.
import { joinId } from "./ids.ts";
import type { Cell, Kind, Node, Props, Settings } from "./types.ts";
import { NONE } from "./values.ts";

let serial = 0;

export function createNode(kind: Kind, id: string, parent: Node | undefined, props: Props): Node {
  const node = {
    kind,
    id,
    parent,
    scope: parent?.naming ? parent : parent?.scope,
    serial: serial++,
    root: parent?.root,
    view: parent?.view,
    props,
    naming: false,
    attached: false,
    version: 0,
    rerender: undefined,
    store: parent?.store,
    cell: parent?.cell as Cell | undefined,
    bound: false,
    active: false,
    check: undefined,
    notes: NONE,
    // Nodes of one shape are faster to read, so the fields that most of them get are there from the start.
    children: undefined,
    members: undefined,
    data: undefined,
    element: undefined,
    field: undefined,
    links: undefined,
    targets: undefined,
    relink: undefined,
    present: undefined,
    hasEffects: undefined,
    live: undefined,
    held: undefined,
    posted: undefined,
  } as Node;
  node.root ??= node;
  node.view ??= node;
  return node;
}

/** A stand-in for a component directly inside `parent`, for searching from there. */
export function placeIn(parent: Node): Node {
  return createNode("listener", "", parent, {});
}

export function isLink({ kind }: Node): boolean {
  return kind === "message" || kind === "label" || kind === "attach" || kind === "listener";
}

/** A form whose id is left out of the client IDs inside it. */
export function isBare(node: Node): boolean {
  return node.kind === "form" && node.props.prependId === false;
}

export function settingsOf(node: Node): Settings {
  return node.view.settings!;
}

export function segmentOf(node: Node): string {
  return node.id[0] === "#" ? String(node.data!.key) : node.id;
}

/** What the client IDs inside a naming container start with. */
export function prefixOf(scope: Node | undefined): string {
  return !scope ? "" : isBare(scope) ? prefixOf(scope.scope) : clientIdOf(scope);
}

export function clientIdOf(node: Node): string {
  return joinId(prefixOf(node.scope), segmentOf(node), settingsOf(node).separator);
}

/** The node itself or its nearest ancestor that matches. */
export function closest(node: Node | undefined, matches: (node: Node) => unknown): Node | undefined {
  while (node && !matches(node)) node = node.parent;
  return node;
}

export function closestOfKind(node: Node | undefined, kind: Kind): Node | undefined {
  return closest(node, (candidate) => candidate.kind === kind);
}

export function contains(outer: Node, inner: Node | undefined): boolean {
  while (inner && inner !== outer) inner = inner.parent;
  return !!inner;
}

/** Visits a node and all that is attached below it. */
export function walk(node: Node, visit: (node: Node) => void): void {
  visit(node);
  node.children?.forEach((child) => walk(child, visit));
}

export function collect(node: Node, matches: (node: Node) => unknown): Node[] {
  const found: Node[] = [];
  walk(node, (candidate) => matches(candidate) && found.push(candidate));
  return found;
}

/** Has the component render again. */
export function notify(node: Node): void {
  node.version++;
  node.rerender?.();
}

/** For errors: the kind of component and the way to it. */
export function describe(node: Node): string {
  const own = `${node.title ?? node.kind} "${segmentOf(node)}"`;
  const named = node.props.name === undefined ? own : `${own} (name "${node.props.name}")`;
  return node.parent?.id ? `${named} in ${describe(node.parent)}` : named;
}
