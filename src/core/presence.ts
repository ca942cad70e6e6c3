// What follows when a component starts or stops being rendered.
import { hasIndex, isRemoved } from "./cell.ts";
import { editOf } from "./field.ts";
import { trackLoading } from "./loading.ts";
import { closest, contains, isLink, settingsOf, walk } from "./node.ts";
import { claimNotes, clearNotes } from "./notes.ts";
import { ownerOf } from "./rule-at.ts";
import { later } from "./settle.ts";
import { attach, detach } from "./tree.ts";
import type { Node, Store, Verdict } from "./types.ts";
import { invalidateCell, invalidateNode } from "./verdict.ts";
import { checkLeaving, restoreOnReturn } from "./withheld.ts";

function isEnabled(node: Node): boolean {
  return node.kind !== "input" || !(node.props.disabled || node.props.readOnly || node.fenced || node.store!.disabled);
}

/** Keeps a component's cell informed of it. Called when it is attached, detached, disabled or enabled. */
export function place(store: Store, node: Node): void {
  const { cell } = node;
  if (node.bound) {
    const wasListed = cell!.nodes.includes(node);
    if (node.attached !== wasListed) {
      cell!.nodes = node.attached ? cell!.nodes.concat(node) : cell!.nodes.filter((other) => other !== node);
      if (hasIndex(node.props.name)) store.boundByIndex[node.attached ? "add" : "delete"](node);
    }
    // Inputs are often disabled for as long as a run takes, and that must not take them out of it.
    const isFrozen = store.running && (node.active || store.loading.has(node));
    const active = node.attached && (isFrozen || isEnabled(node));
    if (active && !isEnabled(node)) store.frozen.add(node);
    if (active !== node.active) {
      node.active = active;
      for (let at = cell; at; at = at.parent) at.count += active ? 1 : -1;
      if (node.kind !== "row" && cell!.parent && cell!.parent !== node.parent!.cell && cell !== node.parent!.cell) {
        store.dotted[active ? "add" : "delete"](node);
      }
    } else if (node.kind === "input" && node.attached === wasListed) return;
    store.owners = undefined;
  }
  store.members = undefined;
  if (node.kind === "command") return;
  store.moved.add(node);
  later(node, store.flush);
}

/** The row that a component went out of the window with, if that is why it was detached. */
function offScreenRow(node: Node): Node | undefined {
  const top = closest(node, (at) => at.parent?.attached !== false);
  const isOffScreen = top?.kind === "row" && !top.attached && top.scope!.showRow && !isRemoved(top.data);
  return isOffScreen ? top : undefined;
}

/** Rows that left the window with edits or messages stay in the tree, so that runs still cover them. */
function park(moved: readonly Node[]): void {
  const leavers = moved.filter((node) => !node.attached).map((node) => ({ node, row: offScreenRow(node) }));
  const kept = new Set<Node | undefined>();
  for (const { node, row } of leavers) {
    if (row && (node.notes.length || (node.kind === "input" && node.cell!.committed))) kept.add(row);
  }
  for (const { node, row } of leavers) {
    if (!kept.has(row) || node.scope!.members?.has(node.id)) continue;
    attach(node);
    node.parked = true;
    node.heir &&= undefined;
  }
}

/** Lets go of parked components that are not coming back: their row is gone, or has returned without them. */
export function unpark(node: Node): void {
  for (const child of node.children ?? []) {
    const isWaiting = child.kind === "row" ? node.attached && node.showRow && !child.data!.removed : node.parked;
    if (child.parked && !isWaiting) walk(child, detach);
  }
}

function hasFailed(node: Node): boolean {
  return node.notes.length > 0 || (node.check?.verdict as Verdict | undefined)?.status === "failed";
}

/** Deals with the components that came or went since the last time. One that went and came back is left as it was. */
export function settleMoves(store: Store): void {
  park([...store.moved]);
  // A row that is loading is not told when its repeat is unmounted.
  if (store.moved.size) for (const node of store.loading) store.moved.add(node);
  while (store.moved.size) {
    const moved = [...store.moved];
    store.moved.clear();
    moved.forEach((node) => isLink(node) || settleMove(store, node));
  }
  // A form that has gone calls no validator, unless it comes back or its values outlive it.
  if (!store.leavers.size || !(store.shared || store.form!.attached)) return;
  const leavers = [...store.leavers];
  store.leavers.clear();
  // Of several inputs on one value, the one that was typed into knows most of the edit.
  for (const node of [...leavers.filter(editOf), ...leavers]) checkLeaving(store, node);
}

/** With a component gone, an object on its path may belong to a container that has not checked it yet. */
function wakeNewOwners(store: Store, node: Node): void {
  if (!store.hasVerdicts || !store.dotted.size) return;
  for (let cell = node.cell; cell; cell = cell.parent) {
    const owner = !cell.nodes.length && ownerOf(store, cell);
    if (!owner || contains(owner, node)) continue;
    invalidateNode(store, owner);
    if (owner.live) store.owed.add(owner);
  }
}

function settleMove(store: Store, node: Node): void {
  if ((node.present || store.loading.size) && trackLoading(store, node)) return;
  if (node.children) unpark(node);
  const isPresent = node.kind === "input" ? node.active : node.attached;
  if (isPresent === !!node.present && node.kind !== "constraint") return;
  node.present = isPresent;
  const cell = node.bound ? node.cell! : undefined;

  if (!isPresent && hasFailed(node)) {
    // What it held back may now have its turn.
    const container = closest(node.parent, (above) => above.attached);
    if (container?.live) store.owed.add(container);
  }
  invalidateNode(store, node);
  if (cell) invalidateCell(store, cell);
  if (!isPresent) {
    if (cell) wakeNewOwners(store, node);
    clearNotes(node);
    node.live &&= false;
    if (node.kind === "input" && cell!.committed && store.form) store.leavers.add(node);
  } else if (node.kind === "input") {
    restoreOnReturn(store, cell!);
    const edit = cell!.edit;
    if (edit?.fault && edit.locale !== settingsOf(node).locale) store.outdated.add(node);
    claimNotes(node);
  }
}
