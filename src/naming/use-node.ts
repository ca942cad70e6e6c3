// The bridge between a React component and its node in the tree.
import { useContext, useEffect, useId, useLayoutEffect, useMemo, useReducer } from "react";
import { checkId, idForName, joinId } from "../core/ids.ts";
import { misuse } from "../core/misuse.ts";
import { createNode, describe, isBare } from "../core/node.ts";
import { attach, detach, markUnrendered } from "../core/tree.ts";
import type { Kind, Node, Props, Settings } from "../core/types.ts";
import { NamingContext, ParentContext } from "./context.ts";
import { isRendered, type PartProps } from "./props.ts";

/** React 18 warns of layout effects on the server, where neither kind runs. */
export const useCommit = typeof document === "undefined" ? useEffect : useLayoutEffect;

export const increment = (count: number): number => count + 1;

export interface Placed {
  node: Node;
  clientId: string;
  prefix: string;
  settings: Settings;
}

function checkIdentity(node: Node, clientId: string, { separator, strictIds }: Settings): void {
  const problem = checkId(node.id, separator);
  if (problem) misuse(`"${clientId}" has a bad id: ${describe(node)}. ${problem}`);
  if (!strictIds || (node.kind !== "input" && node.kind !== "command")) return;
  for (let part: Node | undefined = node; part; part = part.scope) {
    if (part.generated && !isBare(part)) {
      misuse(`"${clientId}" has a generated segment, which strictIds forbids. Give an id to ${describe(part)}.`);
    }
  }
}

/** The node that a row left behind as it went out of the window. */
export function parkedNode(parent: Node, kind: Kind, id: string, name?: string): Node | undefined {
  const node = (parent.naming ? parent : parent.scope)?.members?.get(id);
  return node?.parked && node.parent === parent && node.kind === kind && node.props.name === name ? node : undefined;
}

/** Generated ids differ from one mount to the next, so such nodes are handed back in the order of rendering. */
function inheritedNode(parent: Node, kind: Kind, props: Props, heir: string): Node | undefined {
  if (!parent.parked) return undefined;
  const isFree = (node: Node): unknown =>
    node.generated && node.kind === kind && node.props.for === props.for && (node.heir ?? heir) === heir;
  const [node] = [...(parent.children ?? [])].filter(isFree).sort((a, b) => a.serial - b.serial);
  if (node) node.heir = heir;
  return node;
}

/** Passive effects outlast a Suspense fallback, unlike layout effects. That tells a loading component from an unrendered one. */
function markEffects(node: Node): () => void {
  node.hasEffects = true;
  return () => {
    node.hasEffects = false;
    node.store?.unmount(node);
  };
}

/** Gives a component its node and client ID. `setUp` completes each new node; a new `identity` makes a new one. */
export function usePlace(
  kind: Kind,
  props: Props & PartProps,
  setUp?: (node: Node) => void,
  identity?: unknown,
): Placed {
  const parent = useContext(ParentContext);
  const { prefix, settings } = useContext(NamingContext);
  const generated = useId();
  const { name } = props;
  const declared = props.id ?? (name === undefined ? undefined : idForName(name, settings.separator));
  const id = declared ?? `auto${generated.replace(/[^a-z\d]/gi, "")}`;
  const clientId = joinId(prefix, id, settings.separator);
  const rendered = isRendered(props);
  const isBound = name !== undefined && rendered && parent.store && parent.cell;
  const cell = isBound ? parent.store!.bind(parent.cell!, name, clientId) : undefined;

  const node = useMemo(() => {
    const parked =
      declared === undefined ? rendered && inheritedNode(parent, kind, props, id) : parkedNode(parent, kind, id, name);
    if (parked) return parked;
    const created = createNode(kind, id, parent, props);
    if (declared === undefined) created.generated = true;
    if (cell) {
      created.cell = cell;
      created.bound = true;
    }
    setUp?.(created);
    created.store?.restored?.prepare(created);
    if (rendered) checkIdentity(created, clientId, settings);
    return created;
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the rest only fills in a new node
  }, [kind, id, parent, cell, rendered, identity]);
  useEffect(() => (rendered && kind !== "command" ? markEffects(node) : undefined), [kind, node, rendered]);
  return { node, clientId: node.id === id ? clientId : joinId(prefix, node.id, settings.separator), prefix, settings };
}

function versionOf(node: Node): number {
  const isShown = node.kind === "input" || node.kind === "repeat";
  return node.version + (isShown && node.bound ? node.cell!.version : 0);
}

/** Keeps a node in the tree while its component is rendered, and returns what renders that again. */
export function usePresence(node: Node, rendered: boolean): () => void {
  const [, rerender] = useReducer(increment, 0);
  node.root.host?.add(node, rendered);
  useCommit(() => {
    if (!rendered) return markUnrendered(node);
    node.rerender = rerender;
    attach(node);
    return () => {
      node.rerender = undefined;
      detach(node);
    };
  }, [node, rendered]);
  return rerender;
}

/** `usePresence` for a node whose props change. `update` runs with each commit, after `props` are set. */
export function useAttachment(node: Node, props: Props & PartProps, update?: () => void): void {
  const version = versionOf(node);
  const refresh = (): void => {
    const before = node.props;
    node.props = props;
    update?.();
    node.store?.update(node, before);
    // It missed what happened between its render and now, or while an Activity hid it.
    if (version !== versionOf(node)) rerender();
  };
  useCommit(refresh);
  const rerender = usePresence(node, isRendered(props));
  if (node.root.host) refresh();
}

export function useNode(
  kind: Kind,
  props: Props & PartProps,
  setUp?: (node: Node) => void,
  identity?: unknown,
): Placed {
  const placed = usePlace(kind, props, setUp, identity);
  useAttachment(placed.node, props);
  return placed;
}

export function asNamingContainer(node: Node): void {
  node.naming = true;
}
