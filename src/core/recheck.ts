// Validation between runs: a change rechecks its input and the constraints above it, nothing else.
import { pathOf } from "./cell.ts";
import { checker, isChecked } from "./check.ts";
import { signal } from "./draft.ts";
import { convertRefused, startEdit } from "./field.ts";
import { guardRound } from "./loop-guard.ts";
import { all } from "./maybe.ts";
import { dropAddedNotes } from "./notes.ts";
import { isInput, ruleAt } from "./rule-at.ts";
import { later } from "./settle.ts";
import type { Cell, Node, Store } from "./types.ts";
import { countUserAction, whenPointerIsUp } from "./user.ts";
import { NONE } from "./values.ts";

type Trigger = "onChange" | "onBlur";

function isDue(store: Store, node: Node, trigger: Trigger): boolean {
  const { mode } = store;
  if (mode === "all") return true;
  if (!store.submitted && (mode === trigger || (mode === "onTouched" && trigger === "onBlur"))) return true;
  return (store.submitted || !!node.live) && store.reValidateMode === trigger;
}

/** A component and all whose verdict depends on it. */
function addChain(store: Store, chain: Set<Node>, node: Node | undefined): void {
  if (!node || node.store !== store || chain.has(node)) return;
  chain.add(node);
  for (const link of node.links ?? NONE) if (link.kind === "constraint") addChain(store, chain, link);
  addChain(store, chain, node.parent);
  for (let cell: Cell | undefined = node.bound ? node.cell : undefined; cell; cell = cell.parent) {
    for (const other of cell.nodes) addChain(store, chain, other);
  }
}

function recheck(store: Store, nodes: readonly Node[], trigger: Trigger, isTyping = false): void {
  const due = new Set<Node>();
  for (const node of nodes) if (node.attached && isDue(store, node, trigger)) addChain(store, due, node);
  for (const node of due) {
    // A partial run wakes only what it covered.
    const isAsleep = store.mode === "onSubmit" && !store.submitted && !node.live;
    if (isAsleep || !node.attached || !isChecked(node)) due.delete(node);
  }
  checkAndShow(store, due, nodes, isTyping);
}

function checkAndShow(store: Store, due: ReadonlySet<Node>, causes: readonly Node[], isTyping: boolean): void {
  if (!due.size) return;
  causes[0]!.root.trace?.({ step: "change", nodes: causes });
  const check = checker({ store, covers: (node) => due.has(node), isChange: true, isTyping });
  void guardRound(store, () => all([...due].map(check)));
}

/** `clearErrors` or `setError` has taken away what a component's checks found, and a new look must not bring it back. */
function isSilenced(node: Node): boolean {
  return node.posted?.places.every((place) => place.notes.every((note) => note.source !== node)) ?? false;
}

/** Brings up to date the messages that no longer hold for another reason than a new value. The mode has no say in this. */
function recheckOutdated(store: Store): void {
  const nodes = [...store.outdated];
  store.outdated.clear();
  const due = new Set<Node>();
  for (const node of nodes) {
    // An async conversion ends after this, and then has its input checked like any change.
    if (isInput(node)) convertRefused(node, () => store.changed.size && later(node, store.flush));
    addChain(store, due, node);
  }
  for (const node of due) if (!node.live || !node.attached || !isChecked(node) || isSilenced(node)) due.delete(node);
  checkAndShow(store, due, nodes, false);
}

/** Drops the added messages that changes have outdated. Call it before adding one, or an earlier change drops that too. */
export function takeChanges(store: Store): void {
  const { changed, owed } = store;
  store.model?.changed();
  // What a server said of a value says nothing of the next one. What it said of the form stays until the next run.
  const chain = new Set<Node>();
  for (const node of changed) addChain(store, chain, node);
  for (const node of chain) if (node.kind !== "form") dropAddedNotes(node);
  for (const node of changed) {
    owed.add(node);
    // Opening the schema finds the values that a union's new branch has other rules for.
    if (node.bound && node.live) ruleAt(store, node.cell!);
  }
  changed.clear();
}

/** Rechecks all that has changed since it was last checked. A run that is validating does that itself. */
export function recheckChanged(store: Store, isTyping = false): void {
  const { owed } = store;
  takeChanges(store);
  if (store.validating) return;
  if (store.outdated.size) recheckOutdated(store);
  if (!owed.size) return;
  const nodes = [...owed];
  owed.clear();
  recheck(store, nodes, "onChange", isTyping);
}

/** The user changed an input's raw content. */
export function change(node: Node, raw: unknown): void {
  const store = node.store!;
  countUserAction();
  if (node.fenced) {
    // It takes text, so the fieldset that the last run found disabled is so no longer.
    node.fenced = false;
    store.place(node);
  }
  startEdit(node, raw, () => {
    store.changed.add(node);
    recheckChanged(store, true);
  });
}

/** The user left an input. A message for it waits for the end of a click, as it could move what is being clicked. */
export function blur(node: Node): void {
  whenPointerIsUp(() => leave(node));
}

function leave(node: Node): void {
  const store = node.store!;
  const cell = node.cell!;
  if (!node.attached) return;
  if (!cell.touched) {
    cell.touched = true;
    store.edited.add(cell);
    signal(cell);
    const path = pathOf(store, cell);
    if (path) store.model?.touch(path);
  }
  if (!store.validating) recheck(store, [node], "onBlur");
}
