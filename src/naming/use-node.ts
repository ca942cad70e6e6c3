// Connects a React component to its node. The node is made during render, so that its client ID is right on the first
// render and on a server. It joins the tree in a layout effect, so a render that React throws away leaves nothing behind.
import { useContext, useEffect, useId, useMemo } from "react";
import { idForName, isValidId, joinId } from "../core/base/ids.ts";
import { misuse } from "../core/base/misuse.ts";
import { attach, detach, markUnrendered } from "../core/tree/attach.ts";
import { omitsOwnId, setProps } from "../core/tree/node.ts";
import type { Placement, Settings, ViewNode } from "../core/types.ts";
import { NamingContext, ParentContext } from "./context.ts";
import { useIsomorphicLayoutEffect, useRerender } from "./effects.ts";
import { isRendered, type PartProps } from "./props.ts";

export interface Placed<N> {
  node: N;
  clientId: string;
  /** What the client IDs around the component start with. */
  prefix: string;
  settings: Settings;
}

type PropsOf<N extends ViewNode> = N["props"] & PartProps;

function checkIdentity(node: ViewNode, clientId: string, { separator, strictIds }: Settings): void {
  if (!isValidId(node.id, separator)) misuse("badId", clientId, node, separator);
  if (!strictIds || (node.kind !== "input" && node.kind !== "command")) return;
  for (let part: ViewNode | undefined = node; part; part = part.scope) {
    if (part.hasGeneratedId && !omitsOwnId(part)) {
      misuse("generatedId", clientId, part);
    }
  }
}

/** A Suspense fallback ends layout effects but not passive ones, which tells a loading component from an unmounted one. */
function markEffects(node: ViewNode): () => void {
  node.hasEffects = true;
  return () => {
    node.hasEffects = false;
    node.store?.onUnmount(node);
  };
}

/** Gives a component its node and its client ID. Another id, value or `identity` makes a new node. */
export function usePlace<N extends ViewNode>(
  kind: N["kind"],
  props: PropsOf<N>,
  create: (placement: Placement, props: NoInfer<PropsOf<N>>) => N,
  identity?: unknown,
): Placed<N> {
  const parent = useContext(ParentContext);
  const { prefix, settings } = useContext(NamingContext);
  const generated = useId();
  const { name } = props;
  const declared = props.id ?? (name === undefined ? undefined : idForName(name, settings.separator));
  const id = declared ?? `auto${generated.replace(/[^a-z\d]/gi, "")}`;
  const clientId = joinId(prefix, id, settings.separator);
  const rendered = isRendered(props);
  const from = rendered ? parent.cell : undefined;
  const boundCell = from && name !== undefined ? parent.store?.bind(from, name, clientId) : undefined;

  const node = useMemo(() => {
    const placement = { id, parent, boundCell, hasGeneratedId: declared === undefined };
    const keptAlive = (rendered || declared !== undefined) && parent.root.keepAlive?.claim(kind, placement, props);
    if (keptAlive) return keptAlive as N;
    const created = create(placement, props);
    created.store?.restored?.prepare(created);
    if (rendered) checkIdentity(created, clientId, settings);
    return created;
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the rest only fills in a new node
  }, [kind, id, parent, boundCell, rendered, identity]);
  useEffect(() => (rendered && kind !== "command" ? markEffects(node) : undefined), [kind, node, rendered]);

  // A node that was kept alive has the generated id of its first mount.
  return { node, clientId: node.id === id ? clientId : joinId(prefix, node.id, settings.separator), prefix, settings };
}

/** Goes up whenever what a component shows may have changed. */
function versionOf(node: ViewNode): number {
  const showsValue = node.kind === "input" || node.kind === "repeat";
  return node.version + ((showsValue && node.boundCell?.version) || 0);
}

function mount(node: ViewNode, rerender: () => void): () => void {
  node.rerender = rerender;
  attach(node);
  return () => {
    node.rerender = undefined;
    detach(node);
  };
}

/** Keeps a node in the tree while its component is rendered. `rerender` comes from `useRerender`. */
export function usePresence(node: ViewNode, rendered: boolean, rerender: () => void): void {
  node.root.host?.add(node, rendered);
  useIsomorphicLayoutEffect(
    () => (rendered ? mount(node, rerender) : markUnrendered(node)),
    [node, rendered, rerender],
  );
}

/** `usePresence` for a node whose props change. `onCommit` runs in each commit, once the node has its new props. */
export function useMountedNode<N extends ViewNode>(node: N, props: NoInfer<PropsOf<N>>, onCommit?: () => void): void {
  const [, rerender] = useRerender();
  const version = versionOf(node);
  const commit = (): void => {
    const before = node.props;
    setProps(node, props);
    onCommit?.();
    node.store?.onPropsChange(node, before);
    // The node has changed between the render and this commit, or while an Activity hid the component.
    if (version !== versionOf(node)) rerender();
  };
  useIsomorphicLayoutEffect(commit);
  usePresence(node, isRendered(props), rerender);
  // No effect runs on a server, and it throws no render away.
  if (node.root.host) commit();
}

/** `usePlace` and `useMountedNode` in one, for a component that has nothing else to do in a commit. */
export function useNode<N extends ViewNode>(
  kind: N["kind"],
  props: PropsOf<N>,
  create: (placement: Placement, props: NoInfer<PropsOf<N>>) => N,
  identity?: unknown,
): Placed<N> {
  const placed = usePlace(kind, props, create, identity);
  useMountedNode(placed.node, props);
  return placed;
}
