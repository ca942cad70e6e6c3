// Steps 1 to 3 of the lifecycle, for a set of components.
import { forEachChild } from "./cell.ts";
import { checker, isChecked } from "./check.ts";
import { convertRefused, startEdit } from "./field.ts";
import { nextLoad } from "./loading.ts";
import { MAX_ROUNDS, reportLoop } from "./loop-guard.ts";
import { all, isPromise } from "./maybe.ts";
import { followMutations } from "./mutations.ts";
import { closest, isLink, walk } from "./node.ts";
import { addNote, dropAddedNotes, post } from "./notes.ts";
import { place, settleMoves } from "./presence.ts";
import { recheckChanged } from "./recheck.ts";
import { isInput } from "./rule-at.ts";
import { settle } from "./settle.ts";
import type { Cell, Node, Store, Verdict } from "./types.ts";
import { NONE } from "./values.ts";
import { FAILED, forget, hasPassed, invalidateCell, invalidateNode, summarize } from "./verdict.ts";
import { restoreWithheld } from "./withheld.ts";

const ignore = (): void => {};

/** The components in a set. A run asks several times, so those of the whole form are kept until the tree changes. */
export function membersOf(store: Store, set: readonly Node[]): readonly Node[] {
  const isWhole = set.length === 1 && set[0] === store.form;
  if (isWhole && store.members) return store.members;
  const members: Node[] = [];
  for (const top of set) walk(top, (node) => node.store === store && !isLink(node) && members.push(node));
  if (isWhole) store.members = members;
  return set.length > 1 ? [...new Set(members)] : members;
}

/** Takes in what the DOM knows and React does not: text filled in without an event, and disabled fieldsets. */
export function readElements(store: Store, set: readonly Node[]): void {
  for (const node of membersOf(store, set)) {
    const { element, field } = node;
    if (!field || !element) continue;
    const fenced = !node.props.disabled && !!element.matches?.(":disabled");
    if (fenced !== !!node.fenced) {
      node.fenced = fenced;
      place(store, node);
    }
    const raw = node.active ? field.read?.(element as never, field.raw as never) : undefined;
    if (raw !== undefined) startEdit(node, raw, ignore);
  }
}

function forgetCells(cell: Cell): void {
  forget(cell);
  cell.opened &&= undefined;
  forEachChild(cell, forgetCells);
}

/** A run trusts no earlier verdict: a validator may depend on anything. */
function startAfresh(store: Store, set: readonly Node[]): void {
  const isPartial = !set.includes(store.form!);
  membersOf(store, set).forEach((node) => {
    if (node.check) forget(node);
    if (isPartial) for (const link of node.links ?? NONE) if (link.kind === "constraint") invalidateNode(store, link);
    if (!node.cell?.edit || !isInput(node)) return;
    restoreWithheld(store, node.cell);
    convertRefused(node, ignore);
  });
  for (const top of set) {
    invalidateNode(store, top);
    if (!top.cell) continue;
    followMutations(store, top.cell);
    forgetCells(top.cell);
    invalidateCell(store, top.cell);
  }
}

async function checkOnce(store: Store, set: readonly Node[]): Promise<Verdict> {
  const tops = new Set(set.filter((node) => node.attached && isChecked(node)));
  const isWhole = tops.has(store.form!);
  const covers = (node: Node): boolean => isWhole || !!closest(node, (above) => tops.has(above));
  const members = membersOf(store, [...tops]);
  for (const node of isWhole ? NONE : members) {
    // A constraint goes with its inputs, wherever it stands.
    for (const link of node.links ?? NONE)
      if (link.kind === "constraint" && link.targets!.every(covers)) tops.add(link);
  }
  const check = checker({ store, covers });

  const immediate = members.filter((node) => node.props.immediate && isInput(node));
  if (immediate.length && !(await all(immediate.map(check))).every(hasPassed)) {
    for (const node of members) if (!node.props.immediate) post(node, NONE);
    return FAILED;
  }
  const verdicts = await all([...tops].map(check));
  return tops.size === 1 ? verdicts[0]! : summarize(verdicts);
}

/** Does the work that waits for a commit. Gives a promise if a part of the set, or the form, is behind a Suspense fallback. */
function settleAndFindLoading(store: Store, set: readonly Node[]): Promise<void> | undefined {
  settle();
  settleMoves(store);
  return nextLoad(store, set);
}

/**
 * Checks a set and shows its messages. If values change meanwhile, what they affect is checked again.
 * `conclude` is called in the same tick as the last look at the values, so its verdict is about them.
 */
export async function validate<T>(store: Store, set: readonly Node[], conclude: (verdict: Verdict) => T): Promise<T> {
  store.validating++;
  try {
    // The handler that asked for this may have changed what is rendered, which React commits in a microtask.
    await undefined;
    store.model?.pull();
    for (let round = 0; round < MAX_ROUNDS; round++) {
      for (let loading; (loading = settleAndFindLoading(store, set));) await loading;
      // With the form gone there is nothing left to fail, which must not pass for success.
      if (store.form?.attached === false) return conclude(FAILED);
      if (!round) for (const node of membersOf(store, set)) dropAddedNotes(node);
      const leaving = all([...store.withheld.values()].map(({ check }) => check?.verdict));
      if (isPromise(leaving)) await leaving;
      if (!round) startAfresh(store, set);
      const { revision } = store;
      const verdict = await checkOnce(store, set);
      if (revision === store.revision && !store.moved.size) return conclude(verdict);
    }
    reportLoop(store);
    if (store.form) addNote(store.form, { code: "checkFailed" });
    return conclude(FAILED);
  } finally {
    store.validating--;
    const covered = new Set(store.changed.size || store.owed.size ? membersOf(store, set) : NONE);
    for (const queue of [store.changed, store.owed])
      for (const node of queue) if (covered.has(node)) queue.delete(node);
    recheckChanged(store);
  }
}
