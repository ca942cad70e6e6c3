// Validation between runs. A change or a blur validates its own input and the rules around it, and nothing else.
import { all } from "../base/maybe.ts";
import { countUserAction, whenPointerIsUp } from "../base/user.ts";
import { dropAddedMessages } from "../messages/messages.ts";
import { drainQueue, markChanged, queueRevalidation } from "../results/queues.ts";
import { afterCommit } from "../tree/after-commit.ts";
import { isActiveInput } from "../tree/node.ts";
import type { InputNode, Store, ViewNode } from "../types.ts";
import { createChecker } from "../validation/checker.ts";
import { isValidated } from "../validation/container.ts";
import { guardRound } from "../validation/loop-guard.ts";
import { touchInModel } from "../values/draft.ts";
import { markTouched } from "../values/edit-state.ts";
import { startEdit } from "../values/edits.ts";
import { reformatEdit } from "../values/reformat.ts";
import { ruleAt } from "../values/schema-at.ts";
import { constraintsOn } from "./members.ts";
import { setInDisabledFieldset } from "./mounting.ts";
import { callOnEdit, retryEdit } from "./on-edit.ts";

type Trigger = "onChange" | "onBlur";

/** Whether the form's `mode` and `reValidateMode` ask for a component to be validated on this trigger. */
function isDue({ options, submitted }: Store, node: ViewNode, trigger: Trigger): boolean {
  const { mode, reValidateMode } = options;
  if (mode === "all") return true;
  if (!submitted && (mode === trigger || (mode === "onTouched" && trigger === "onBlur"))) return true;
  return (submitted || !!node.wasValidated) && reValidateMode === trigger;
}

/** Adds a component to `dependents`, and all components whose result depends on its result. */
function addDependents(store: Store, dependents: Set<ViewNode>, node: ViewNode | undefined): void {
  if (!node || node.store !== store || dependents.has(node)) return;
  dependents.add(node);
  for (const constraint of constraintsOn(node)) addDependents(store, dependents, constraint);
  addDependents(store, dependents, node.parent);
  for (let cell = node.boundCell; cell; cell = cell.parent) {
    for (const other of cell.nodes) addDependents(store, dependents, other);
  }
}

/** Validates those of `nodes` that can be validated and that `isWanted`, and shows their messages. */
function checkAndShow(
  store: Store,
  nodes: Set<ViewNode>,
  isWanted: (node: ViewNode) => unknown,
  isTyping = false,
): void {
  const due = [...nodes].filter(isValidated).filter((node) => node.attached && isWanted(node));
  if (!due[0]) return;
  due[0].root.trace?.({ step: "change", store });
  const covered = new Set<ViewNode>(due);
  const check = createChecker({ store, covers: (node) => covered.has(node), isChange: true, isTyping });
  void guardRound(store, () => all(due.map(check)));
}

function revalidate(store: Store, nodes: readonly ViewNode[], trigger: Trigger, isTyping = false): void {
  const dependents = new Set<ViewNode>();
  for (const node of nodes) if (node.attached && isDue(store, node, trigger)) addDependents(store, dependents, node);
  // Before the first submit in this mode, only the components that a partial run has covered are kept up to date.
  const waitsForSubmit = store.options.mode === "onSubmit" && !store.submitted;
  checkAndShow(store, dependents, (node) => !waitsForSubmit || node.wasValidated, isTyping);
}

/** Whether `clearErrors` or `setError` has taken away a component's errors. Validating again must not bring them back. */
function hasClearedErrors(node: ViewNode): boolean {
  return node.shownResults?.places.every((place) => place.messages.every(({ source }) => source !== node)) ?? false;
}

/** Updates the messages that are out of date for another reason than a new value. The form's mode has no say in this. */
function revalidateOutdated(store: Store): void {
  const dependents = new Set<ViewNode>();
  for (const node of drainQueue(store, "outdated")) {
    // An async conversion ends after this function, and then has its input validated like any other change.
    if (isActiveInput(node)) retryEdit(node, () => store.changed.size && afterCommit(node, store.flush));
    addDependents(store, dependents, node);
  }
  checkAndShow(store, dependents, (node) => node.wasValidated && !hasClearedErrors(node));
}

/**
 * Drops the server errors about values that have changed, and queues their components for revalidation. Call it before
 * adding such a message, or an earlier change would drop that one too.
 */
export function processChanges(store: Store): void {
  store.model?.onResultsChange();
  const dependents = new Set<ViewNode>();
  for (const node of store.changed) addDependents(store, dependents, node);
  // What a server said of the form as a whole stays until the next run.
  for (const node of dependents) if (node.kind !== "form") dropAddedMessages(node);
  for (const node of drainQueue(store, "changed")) {
    queueRevalidation(store, node);
    // Looking up the rule notices a union that has changed its branch, and queues the values that this affects.
    if (node.boundCell && node.wasValidated) ruleAt(store, node.boundCell);
  }
}

/** Validates all that has changed since it was last validated. During a run this waits, since the run does it. */
export function revalidateChanged(store: Store, isTyping = false): void {
  processChanges(store);
  if (store.validating) return;
  if (store.outdated.size) revalidateOutdated(store);
  if (store.needsRevalidation.size) revalidate(store, drainQueue(store, "needsRevalidation"), "onChange", isTyping);
}

/** Call when the user changes an input's raw content. */
export function handleChange(node: InputNode, raw: unknown): void {
  const { store } = node;
  countUserAction();
  // The user typed here, so a fieldset that the last run found disabled has been enabled since.
  setInDisabledFieldset(node, false);
  startEdit(node, raw, () => {
    markChanged(store, [node]);
    callOnEdit(node);
    revalidateChanged(store, true);
  });
}

/** Call when the user leaves an input. During a click this waits, since a new message could move what is clicked. */
export function handleBlur(node: InputNode): void {
  const { store, cell } = node;
  if (node.props.reformat) reformatEdit(node);
  whenPointerIsUp(() => {
    if (!node.attached) return;
    if (!cell.touched) {
      markTouched(store, cell);
      touchInModel(store, cell);
    }
    if (!store.validating) revalidate(store, [node], "onBlur");
  });
}
