// Reading the tree of nodes, and the few things that a component tells its node.
import type { Focusable } from "../base/focusable.ts";
import { joinId } from "../base/ids.ts";
import type {
  Cell,
  Field,
  FormNode,
  InputNode,
  Kind,
  LinkNode,
  NodeInStore,
  NodeOf,
  Parent,
  Settings,
  TargetingNode,
  ViewNode,
} from "../types.ts";

export function isKind<K extends Kind>(node: ViewNode | undefined, kind: K): node is NodeOf<K> {
  return node?.kind === kind;
}

export function isLink(node: ViewNode): node is LinkNode {
  const { kind } = node;
  return kind === "message" || kind === "label" || kind === "attach" || kind === "listener";
}

export function hasTargets(node: ViewNode): node is TargetingNode {
  const { kind } = node;
  return kind === "message" || kind === "label" || kind === "attach" || kind === "constraint";
}

export function isParent(node: ViewNode): node is Parent {
  return node.kind !== "input" && node.kind !== "command" && node.kind !== "constraint" && !isLink(node);
}

export function isInput(node: ViewNode): node is InputNode {
  return node.kind === "input";
}

/** Whether a node is an input that is being validated. A `false` does not mean that it is no input. */
export function isActiveInput(node: ViewNode): node is InputNode & { active: true } {
  return node.kind === "input" && node.active;
}

export function hasStore(node: ViewNode): node is NodeInStore {
  return !!node.store;
}

/** Whether a node is a form whose id is left out of the client IDs inside it. */
export function omitsOwnId(node: ViewNode): node is FormNode & { props: { prependId: false } } {
  return node.kind === "form" && node.props.prependId === false;
}

export function settingsOf(node: ViewNode): Settings {
  return node.view.settings;
}

/** The naming container that the ids directly inside `parent` belong to. */
export function scopeInside(parent: Parent): Parent {
  return parent.kind === "root" || parent.isNamingContainer ? parent : parent.scope;
}

/** What a node adds to its client ID: its id, or a row's index. */
export function segmentOf(node: ViewNode): string {
  return node.kind === "row" && node.id[0] === "#" ? String(node.item.key) : node.id;
}

/** What the client IDs inside a naming container start with. */
export function prefixOf(scope: ViewNode | undefined): string {
  return !scope ? "" : omitsOwnId(scope) ? prefixOf(scope.scope) : clientIdOf(scope);
}

export function clientIdOf(node: ViewNode): string {
  return joinId(prefixOf(node.scope), segmentOf(node), settingsOf(node).separator);
}

/** The node itself or its nearest ancestor that matches. */
export function closest(node: ViewNode | undefined, matches: (node: ViewNode) => unknown): ViewNode | undefined {
  while (node && !matches(node)) node = node.parent;
  return node;
}

export function closestOfKind<K extends Kind>(node: ViewNode | undefined, kind: K): NodeOf<K> | undefined {
  for (; node; node = node.parent) if (isKind(node, kind)) return node;
  return undefined;
}

export function contains(outer: ViewNode, inner: ViewNode | undefined): boolean {
  while (inner && inner !== outer) inner = inner.parent;
  return !!inner;
}

/** Visits a node and all that is attached below it. */
export function walk(node: ViewNode, visit: (node: ViewNode) => void): void {
  visit(node);
  node.children?.forEach((child) => walk(child, visit));
}

/** The nodes at or below `node` that match. */
export function collect<T extends ViewNode>(node: ViewNode, matches: (node: ViewNode) => node is T): T[];
export function collect(node: ViewNode, matches: (node: ViewNode) => unknown): ViewNode[];
export function collect(node: ViewNode, matches: (node: ViewNode) => unknown): ViewNode[] {
  const found: ViewNode[] = [];
  walk(node, (candidate) => matches(candidate) && found.push(candidate));
  return found;
}

/** The cell of a component's value. For a repeat over `items`, and for its rows, that is not one of the form's. */
export function valueCellOf(node: ViewNode): Cell | undefined {
  return node.kind === "repeat" ? node.list : node.kind === "row" ? node.item : node.cell;
}

/** The nearest ancestor that is bound to a value itself. */
export function boundAbove({ parent }: ViewNode): ViewNode | undefined {
  return closest(parent, (above) => above.boundCell);
}

/** Of the components that are bound to a cell, the one that holds the others. */
export function outermostAt({ nodes }: Cell): ViewNode | undefined {
  if (nodes.length < 2) return nodes[0];
  return nodes.find((node) => !nodes.some((other) => other === boundAbove(node)));
}

/** A composite's or a command's name, else the kind of component. */
export function titleOf(node: ViewNode): string {
  return node.kind === "composite" || node.kind === "command" ? node.title : node.kind;
}

/** Re-renders a node's component. */
export function notify(node: ViewNode): void {
  node.version++;
  node.rerender?.();
}

/** Call only once React has committed these props, since a transition may be thrown away. */
export function setProps<N extends ViewNode>(node: N, props: N["props"]): void {
  node.props = props;
}

/** Call in each render of a form that can be posted. On a server nothing is attached, so its components note themselves. */
export function beginFirstRender({ store, attached, root }: FormNode): void {
  store.firstRender = attached || root.host ? undefined : new Map();
}

export function endFirstRender({ store }: FormNode): void {
  store.firstRender = undefined;
}

/** Call while an input, a repeat or a row renders. See `Store.firstRender`. */
export function addToFirstRender(node: ViewNode, field?: Field): void {
  node.store?.firstRender?.set(node, field);
}

export function setElement(node: ViewNode, element: Focusable | null): void {
  node.element = element;
}
