// A row that leaves a page or a virtual window is unmounted, but to the user it is still part of the form. If it has an
// edit or a message, its nodes are attached again with their last props, so that runs still validate them. When the row
// comes back, its components claim those nodes. Other rows leave only their cells, which keeps a long list cheap.
import { keysOf, readKey } from "../core/base/plain-data.ts";
import { attachKeptAlive, detach } from "../core/tree/attach.ts";
import { closest, scopeInside, walk } from "../core/tree/node.ts";
import type { KeepAlive, Kind, Placement, RepeatNode, RowNode, TargetProps, ViewNode } from "../core/types.ts";
import { isRemoved } from "../core/values/cell.ts";
import { IS_REACT_18 } from "../naming/react-version.ts";

declare const process: { env: { NODE_ENV?: string } };

/** For a kept-alive node with a generated id: the new generated id and the props of the component that has claimed it. */
const claimedBy = new WeakMap<ViewNode, { id: string; props: object }>();

/** The row that a component went off screen with, if that is why it was detached. */
function offScreenRowOf(node: ViewNode): RowNode | undefined {
  const top = closest(node, (at) => at.parent?.attached !== false);
  return top?.kind === "row" && !top.attached && top.scope.showRow && !isRemoved(top.item) ? top : undefined;
}

/** Whether a component has an edit or a message, or is a repeat that keeps a row of its own alive. */
function hasStateToKeep(node: ViewNode): unknown {
  if (node.kind === "repeat" && [...(node.children ?? [])].some((row) => row.keptAlive)) return true;
  return node.messages.length || (node.kind === "input" && node.cell.committed);
}

function keep(nodes: readonly ViewNode[]): void {
  const detached = nodes.filter((node) => !node.attached).map((node) => ({ node, row: offScreenRowOf(node) }));
  const keptRows = new Set<RowNode | undefined>();
  for (const { node, row } of detached) {
    if (row && hasStateToKeep(node)) keptRows.add(row);
  }
  for (const { node, row } of detached) {
    if (!keptRows.has(row) || node.scope?.members?.has(node.id)) continue;
    attachKeptAlive(node);
    claimedBy.delete(node);
  }
}

/** Kept-alive components do not come back if their row is gone, or has returned without them. */
function release(node: ViewNode): void {
  for (const child of node.children ?? []) {
    // A row is off screen by itself, or together with its whole repeat.
    const mayReturn =
      child.kind === "row"
        ? node.attached && (child.scope.showRow || node.keptAlive) && !child.item.removed
        : node.keptAlive;
    if (child.keptAlive && !mayReturn) walk(child, detach);
  }
}

function haveSameEntries(a: object, b: object): boolean {
  return [...keysOf(a), ...keysOf(b)].every((key) => Object.is(readKey(a, key), readKey(b, key)));
}

/**
 * Whether a component has claimed `node` before, under another id. React 18's StrictMode renders a new component twice,
 * and generates an id each time, so only the props show that it is the same one. They do not if a sibling has them too.
 */
function isClaimedAgain(node: ViewNode, props: object, siblings: readonly ViewNode[]): boolean {
  if (!IS_REACT_18 || process.env.NODE_ENV === "production") return false;
  const earlier = claimedBy.get(node);
  const hasTwin = siblings.some((other) => other !== node && haveSameEntries(other.props, node.props));
  return !!earlier && !hasTwin && haveSameEntries(earlier.props, props);
}

function claim(
  kind: Kind,
  { id, parent, hasGeneratedId }: Placement,
  props: Partial<TargetProps>,
): ViewNode | undefined {
  if (!hasGeneratedId) {
    const node = scopeInside(parent).members?.get(id);
    const isSame = node?.keptAlive && node.parent === parent && node.kind === kind && node.props.name === props.name;
    return isSame ? node : undefined;
  }
  if (!parent.keptAlive) return undefined;
  // Generated ids differ from one mount to the next, so such nodes are handed back in the order of rendering.
  const fits = (node: ViewNode): boolean =>
    node.hasGeneratedId && node.kind === kind && ("for" in node.props ? node.props.for : undefined) === props.for;
  const candidates = [...(parent.children ?? [])].filter(fits).sort((a, b) => a.serial - b.serial);
  const node = candidates.find((at) => (claimedBy.get(at)?.id ?? id) === id || isClaimedAgain(at, props, candidates));
  if (node) claimedBy.set(node, { id, props });
  return node;
}

const keepAlive: KeepAlive = { keep, release, claim };

/** Call for a repeat that shows only some of its rows. An app without such a repeat does none of this work. */
export function enableKeepAlive({ root }: RepeatNode): void {
  root.keepAlive = keepAlive;
}
