// What happens when a component starts or stops being rendered. `trackNode` only takes note, during React's commit.
// `applyMountChanges` acts on the net change afterwards, so a component that went and came back is left as it was.
import { NONE } from "../base/plain-data.ts";
import { claimMessages, clearMessages } from "../messages/messages.ts";
import { finishedResultOf, invalidateNode, invalidateWithValue } from "../results/cache.ts";
import { markOutdated, queueRevalidation } from "../results/queues.ts";
import { afterCommit } from "../tree/after-commit.ts";
import { closest, contains, isLink, settingsOf } from "../tree/node.ts";
import type { Cell, CommandNode, InputNode, RepeatNode, RootNode, Store, ViewNode } from "../types.ts";
import { hasIndex } from "../values/bind.ts";
import { expireSchemaRun } from "../validation/whole-schema/runs.ts";
import { editOf } from "../values/edits.ts";
import { invalidateOwners, ownerOf } from "../values/schema-at.ts";
import { restoreOnRemount } from "../values/withheld.ts";
import { trackLoading } from "./suspense.ts";
import { claimWaiting } from "./unclaimed.ts";
import { checkUnmounted } from "./unmounted-input.ts";

function isEnabled(node: ViewNode): boolean {
  if (node.kind !== "input") return true;
  return !(node.props.disabled || node.props.readOnly || node.inDisabledFieldset || node.store.options.disabled);
}

/** Brings a cell's `nodes` and `activeCount` in line with a component that is bound to it. Says if anything changed. */
function updateBinding(store: Store, node: Exclude<ViewNode, RootNode>, cell: Cell): boolean {
  const wasListed = cell.nodes.includes(node);
  if (node.attached !== wasListed) {
    cell.nodes = node.attached ? cell.nodes.concat(node) : cell.nodes.filter((other) => other !== node);
    if (hasIndex(node.props.name)) store.boundByIndex[node.attached ? "add" : "delete"](node);
  }
  // Apps often disable their inputs for as long as a run takes, and that must not take them out of the run.
  const staysActive = store.running && (node.active || store.loading.has(node));
  const active = node.attached && (staysActive || isEnabled(node));
  if (active && !isEnabled(node)) store.disabledDuringRun.add(node);
  if (active === node.active) return node.kind !== "input" || node.attached !== wasListed;

  node.active = active;
  for (let at: Cell | undefined = cell; at; at = at.parent) at.activeCount += active ? 1 : -1;
  const enclosing = node.parent.cell;
  if (node.kind !== "row" && cell.parent && cell.parent !== enclosing && cell !== enclosing) {
    if (active) store.nodesWithNestedNames.set(node, cell);
    else store.nodesWithNestedNames.delete(node);
  }
  return true;
}

/** Takes note that a component may have been attached, detached, disabled or enabled. */
export function trackNode(store: Store, node: ViewNode): void {
  if (isLink(node)) return void store.mountChanges.add(node);
  if (node.boundCell && node.parent) {
    if (!updateBinding(store, node, node.boundCell)) return;
    invalidateOwners(store);
    expireSchemaRun(store);
  }
  store.cachedMembers = undefined;
  if (node.kind === "command") return;
  store.mountChanges.add(node);
  afterCommit(node, store.flush);
}

/** React does not say whether a fieldset around a component is disabled, so this is read from the DOM or the HTML. */
export function setInDisabledFieldset(node: InputNode | CommandNode | RepeatNode, isInside: boolean): void {
  if (isInside === !!node.inDisabledFieldset) return;
  node.inDisabledFieldset = isInside;
  if (node.attached && node.store) trackNode(node.store, node);
}

/** Lets the inputs that were disabled during a run become inactive, once that run has ended. */
export function releaseDisabledInputs(store: Store): void {
  for (const node of store.running ? NONE : store.disabledDuringRun) {
    store.disabledDuringRun.delete(node);
    trackNode(store, node);
  }
}

/** Acts on the components that came or went since the last call. */
export function applyMountChanges(store: Store): void {
  const [first] = store.mountChanges;
  if (first) {
    first.root.keepAlive?.keep([...store.mountChanges]);
    // A row behind a Suspense fallback is not told when its repeat is unmounted, so look at those again.
    for (const node of store.loading) store.mountChanges.add(node);
  }
  while (store.mountChanges.size) {
    const changed = [...store.mountChanges];
    store.mountChanges.clear();
    for (const node of changed) if (!isLink(node)) applyMountChange(store, node);
  }
  // An unmounted form calls no validator, unless it comes back or its values outlive it.
  if (!store.unmountedInputs.size || !(store.outlivesForm || store.form?.attached)) return;
  const inputs = [...store.unmountedInputs];
  store.unmountedInputs.clear();
  // Of several inputs on one value, the one that was typed into goes first, since only it knows of rejected text.
  for (const input of [...inputs.filter(editOf), ...inputs]) checkUnmounted(input);
}

/** When a component goes, an object on its path may pass to another container, which has yet to validate it. */
function revalidateNewOwners(store: Store, node: ViewNode): void {
  if (!store.hasResults || !store.nodesWithNestedNames.size) return;
  for (let cell = node.boundCell; cell; cell = cell.parent) {
    const owner = !cell.nodes.length && ownerOf(store, cell);
    if (!owner || contains(owner, node)) continue;
    invalidateNode(store, owner);
    if (owner.wasValidated) queueRevalidation(store, owner);
  }
}

function applyMountChange(store: Store, node: ViewNode): void {
  if ((node.present || store.loading.size) && trackLoading(store, node)) return;
  if (node.children) node.root.keepAlive?.release(node);
  const isPresent = node.kind === "input" ? node.active : node.attached;
  if (isPresent === !!node.present && node.kind !== "constraint") return;
  node.present = isPresent;

  if (!isPresent && (node.messages.length || finishedResultOf(node)?.status === "failed")) {
    // This component's error has kept the rules of its container from running. They may run now.
    const container = closest(node.parent, (above) => above.attached);
    if (container?.wasValidated) queueRevalidation(store, container);
  }
  invalidateWithValue(store, node);
  if (!isPresent) {
    revalidateNewOwners(store, node);
    clearMessages(node);
    if (node.kind === "input" && node.cell.committed && store.form) store.unmountedInputs.add(node);
    return;
  }
  claimWaiting(store, node);
  if (node.kind !== "input") return;
  restoreOnRemount(node);
  const { edit } = node.cell;
  if (edit?.error && edit.locale !== settingsOf(node).locale) markOutdated(store, node);
  claimMessages(node);
}
