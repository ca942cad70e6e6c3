// Validating a set of components for a run: steps 1 to 3 of docs/lifecycle.md.
import { all, isPromise } from "../base/maybe.ts";
import { NONE } from "../base/plain-data.ts";
import { addMessage, dropAddedMessages, hideResults, showResults } from "../messages/messages.ts";
import { dropResult, FAILED, hasPassed, invalidateCell, invalidateNode, summarize } from "../results/cache.ts";
import { cancelRevalidation } from "../results/queues.ts";
import { flushAfterCommit } from "../tree/after-commit.ts";
import { closest, isActiveInput } from "../tree/node.ts";
import type { InputNode, Store, ValidationResult, ViewNode } from "../types.ts";
import { createChecker } from "../validation/checker.ts";
import { isValidated } from "../validation/container.ts";
import { MAX_ROUNDS, reportLoop } from "../validation/loop-guard.ts";
import { findingsIn } from "../validation/whole-schema/results.ts";
import { expireSchemaRun } from "../validation/whole-schema/runs.ts";
import { showPreset, startEdit } from "../values/edits.ts";
import { followMutations } from "../values/mutations.ts";
import { dropCachesBelow } from "../values/schema-at.ts";
import { restoreWithheld } from "../values/withheld.ts";
import { constraintsOn, includesForm, membersOf } from "./members.ts";
import { applyMountChanges, setInDisabledFieldset } from "./mounting.ts";
import { callOnEdit, retryEdit } from "./on-edit.ts";
import { revalidateChanged } from "./revalidate.ts";
import { nextLoad } from "./suspense.ts";

/** Takes in what the DOM knows and React does not: text that was filled in without an event, and disabled fieldsets. */
export function readElements(store: Store, set: readonly ViewNode[]): void {
  for (const node of membersOf(store, set)) {
    if (node.kind !== "input" || !node.element) continue;
    const { element, field } = node;
    setInDisabledFieldset(node, !node.props.disabled && !!element.matches?.(":disabled"));
    const raw = node.active ? field.read?.(element, field.raw) : undefined;
    if (raw !== undefined) startEdit(node, raw, () => callOnEdit(node));
  }
}

/** A run trusts no cached result and no earlier conversion, since the app's functions may depend on anything. */
function dropCaches(store: Store, set: readonly ViewNode[]): void {
  const isPartial = !includesForm(store, set);
  expireSchemaRun(store);
  for (const node of membersOf(store, set)) {
    if (node.check) dropResult(node);
    if (isPartial) for (const constraint of constraintsOn(node)) invalidateNode(store, constraint);
    if (!isActiveInput(node) || !node.cell.edit) continue;
    restoreWithheld(store, node.cell);
    retryEdit(node);
    showPreset(node);
  }
  for (const top of set) {
    invalidateNode(store, top);
    if (!top.cell) continue;
    followMutations(store, top.cell);
    dropCachesBelow(top.cell);
    invalidateCell(store, top.cell);
  }
}

export function isImmediate(node: ViewNode): node is InputNode & { props: { immediate: true } } {
  return node.kind === "input" && !!node.props.immediate;
}

async function checkOnce(store: Store, set: readonly ViewNode[]): Promise<ValidationResult> {
  const tops = set.filter(isValidated).filter((node) => node.attached);
  const covered = new Set<ViewNode>(tops);
  const isWhole = includesForm(store, tops);
  const covers = (node: ViewNode): boolean => isWhole || !!closest(node, (above) => covered.has(above));
  const members = membersOf(store, [...covered]);
  // A partial run includes each constraint whose inputs it covers, wherever that constraint is rendered.
  for (const constraint of isWhole ? NONE : members.flatMap(constraintsOn)) {
    if (!constraint.targets.every(covers)) continue;
    covered.add(constraint);
    tops.push(constraint);
  }
  const check = createChecker({ store, covers });

  const immediate = members.filter(isImmediate).filter(isActiveInput);
  if (immediate.length && !(await all(immediate.map(check))).every(hasPassed)) {
    for (const node of members) if (!isImmediate(node)) hideResults(node);
    return FAILED;
  }
  const results = await all([...new Set(tops)].map(check));
  // A whole schema that threw has checked none of the inputs, so no part of the form may pass.
  if (store.form && !isWhole && findingsIn(store)?.hasCrashed) {
    showResults(store.form, [{ code: "checkFailed" }]);
    return FAILED;
  }
  return (results.length === 1 && results[0]) || summarize(results);
}

/** Does the work that waits for a commit. Returns a promise if a part of the set is behind a Suspense fallback. */
function flushAndFindLoading(store: Store, set: readonly ViewNode[]): Promise<void> | undefined {
  flushAfterCommit();
  applyMountChanges(store);
  return nextLoad(store, set);
}

/**
 * Validates a set and shows its messages. If values change meanwhile, what they affect is validated again.
 * `conclude` is called in the same tick as the last look at the values, so that nothing typed in between goes unchecked.
 */
export async function validate<T>(
  store: Store,
  set: readonly ViewNode[],
  conclude: (result: ValidationResult) => T,
): Promise<T> {
  store.validating++;
  try {
    // The handler that asked for this may have changed what is rendered, which React commits in a microtask.
    await undefined;
    store.model?.pull();
    for (let round = 0; round < MAX_ROUNDS; round++) {
      for (let loading; (loading = flushAndFindLoading(store, set));) await loading;
      // An unmounted form has no input left that could fail, and that must not count as passing.
      if (store.form?.attached === false) return conclude(FAILED);
      if (!round) for (const node of membersOf(store, set)) dropAddedMessages(node);
      const unmountedChecks = all([...store.withheld.values()].map(({ check }) => check?.result));
      if (isPromise(unmountedChecks)) await unmountedChecks;
      if (!round) dropCaches(store, set);
      const { revision } = store;
      const result = await checkOnce(store, set);
      if (revision === store.revision && !store.mountChanges.size) return conclude(result);
    }
    reportLoop(store);
    if (store.form) addMessage(store.form, { code: "checkFailed" });
    return conclude(FAILED);
  } finally {
    store.validating--;
    // The run has validated its own members. Components outside it may have changed meanwhile, and are due now.
    if (store.changed.size || store.needsRevalidation.size) {
      for (const node of membersOf(store, set)) cancelRevalidation(store, node);
    }
    revalidateChanged(store);
  }
}
