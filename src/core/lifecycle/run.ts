// A run: one submit or one press of a command, from start to end.
import { after, attempt, isPromise, type Maybe } from "../base/maybe.ts";
import { isRepeatedPress, userActions } from "../base/user.ts";
import { dropAddedMessages, hasError, isError } from "../messages/messages.ts";
import { report } from "../messages/report.ts";
import { partsOf, refresh } from "../search/handle.ts";
import { findsAll, search } from "../search/search.ts";
import { afterCommit } from "../tree/after-commit.ts";
import { inOrder } from "../tree/document-order.ts";
import { focusCause, isTyping } from "../tree/focus.ts";
import { isInput, notify } from "../tree/node.ts";
import type { CommandNode, FormNode, FormNodeProps, NodeInStore, Store, Submitter, ViewNode } from "../types.ts";
import { closeJournal } from "../values/lists.ts";
import { batchErrors } from "./announce-errors.ts";
import { callAction, editRows, type ActionCall, type ActionOutcome } from "./action.ts";
import { executeSetOf, formOf, originOf, setRunning, validates, warnOfUncheckedSave } from "./commands.ts";
import { takeSnapshot, validateAndCommit, type Snapshot } from "./commit.ts";
import { includesForm, membersOf } from "./members.ts";
import { errorsOf, invalidNodes } from "./path-errors.ts";
import { prepareDiscard } from "./reset.ts";
import { nextLoad } from "./suspense.ts";
import { readElements } from "./validate.ts";

export interface RunOptions {
  /** These take the place of the form's `onSubmit` and `onInvalid`. */
  readonly onValid?: FormNodeProps["onSubmit"];
  readonly onInvalid?: (() => unknown) | undefined;
  /** Code asked for the run, as an autosave does, and not the user. */
  readonly isAutomatic?: boolean;
  /** The run had to wait for another one. */
  readonly isQueued?: boolean;
}

/** Says whether an error may take the focus. `isLate` is true for the errors of an async action. */
type FocusPolicy = (isLate: boolean) => boolean;

/** An error never takes the focus from a user who has gone on typing. */
function createFocusPolicy(store: Store, { isAutomatic, isQueued }: RunOptions): FocusPolicy {
  const actions = userActions();
  return (isLate) => !isTyping(store) || !(isQueued || actions !== userActions() || (isLate && isAutomatic));
}

export function focusFirstError(store: Store, nodes: readonly ViewNode[]): void {
  if (store.options.shouldFocusError === false) return;
  const ordered = inOrder(nodes);
  const first = ordered.find(isInput) ?? ordered[0];
  const error = first?.messages.find(isError)?.content;
  // An error about the form as a whole cannot be corrected in any one input, so the focus stays.
  if (first && (first.kind !== "form" || error?.cell?.parent)) focusCause(error?.about ?? first, error?.cell);
}

/** What a command's `render` prop finds. */
function renderTargetsOf(source: Submitter): ViewNode[] {
  if (source.kind === "form" || source.props.render === undefined) return [];
  const { render } = source.props;
  return [...new Set([...search(source, render), ...search(originOf(source), render)])];
}

/** Notes the edits that a command's `resetValues` applies to, and returns the function that discards them. */
export function prepareResetValues(source: Submitter): () => void {
  const parts = source.kind === "command" && source.props.resetValues ? renderTargetsOf(source).flatMap(partsOf) : [];
  const discards = parts.map((part) => prepareDiscard(part.store, part));
  return () => discards.forEach((discard) => discard());
}

/** `resetValues` does not wait for an async action, which may close a dialog and so commit the edits in it. */
function callActionAndReset(store: Store, call: ActionCall, mayFocus: FocusPolicy): Maybe<ActionOutcome> {
  const resetValues = prepareResetValues(call.source);
  const pending = callAction(store, call);
  resetValues();
  return after(pending, (outcome) => {
    if (outcome === "refused" && mayFocus(isPromise(pending))) focusFirstError(store, invalidNodes(store));
    return outcome;
  });
}

/** Gives the form `aria-busy` and `data-busy`, and the command `data-pending`, until `work` has ended. */
async function whileBusy(store: Store, source: Submitter, work: () => Promise<unknown>): Promise<void> {
  const setBusy = (isBusy: boolean): void => {
    store.busy += isBusy ? 1 : -1;
    source.pending = isBusy;
    notify(source);
    if (store.form) notify(store.form);
  };
  setBusy(true);
  try {
    await work();
  } finally {
    setBusy(false);
  }
}

function finishRun(source: Submitter, outcome: ActionOutcome | "invalid"): void {
  source.root.trace?.({ step: "end", node: source, outcome: outcome === "refused" ? "failed" : outcome });
  renderTargetsOf(source).forEach(refresh);
}

/** The components that show the errors of `parts`. A rule may show its error at an input outside them. */
function placesOfErrors(parts: readonly NodeInStore[]): ViewNode[] {
  const failed = parts.flatMap((part) =>
    membersOf(part.store, [part]).filter((node) => node.shownResults || hasError(node)),
  );
  return [...new Set(failed.flatMap((node) => [node, ...(node.shownResults?.places ?? [])]))].filter(hasError);
}

async function validateAndAct(
  store: Store,
  source: Submitter,
  parts: readonly NodeInStore[],
  options: RunOptions,
): Promise<ActionOutcome | "invalid"> {
  const set = parts.filter((part) => part.store === store);
  const mayFocus = createFocusPolicy(store, options);
  const isDeliberate = !options.isAutomatic && !isRepeatedPress();
  let snapshot: Snapshot | undefined;
  let outcome: ActionOutcome | "invalid" = "invalid";

  // The model calls this again if a reset has interrupted the submit.
  const validateParts = async (): Promise<boolean> => {
    if (snapshot) closeJournal(store, snapshot.rows);
    // Parts of other forms, or of none, are validated by their own stores. If one fails, nothing is committed.
    const others = parts.filter((part) => part.store !== store).map((part) => part.store.validate([part]));
    if (others.length && !(await Promise.all(others)).every(Boolean)) await store.validate(set);
    else snapshot = await validateAndCommit(store, set, isDeliberate);
    return !!snapshot;
  };
  const act = async (): Promise<boolean> => {
    if (snapshot)
      outcome = await callActionAndReset(store, { source, set, snapshot, onValid: options.onValid }, mayFocus);
    return outcome === "done";
  };

  if (store.model && includesForm(store, set)) await store.model.submit(validateParts, act);
  else if (await validateParts()) await act();

  if (snapshot) closeJournal(store, snapshot.rows);
  else if (store.form?.attached !== false) {
    if (mayFocus(false)) focusFirstError(store, placesOfErrors(parts));
    const { onInvalid = () => store.form?.props.onInvalid?.(errorsOf(store)) } = options;
    void attempt(onInvalid, (error) => report(store, error));
    prepareResetValues(source)();
  }
  finishRun(source, outcome);
  return outcome;
}

/** Has screen readers told once that a run has failed. An autosave fails again and again, so only new errors count. */
async function validateAndAnnounce(
  store: Store,
  source: Submitter,
  parts: readonly NodeInStore[],
  options: RunOptions,
): Promise<void> {
  const endBatch = batchErrors(store);
  let isRefused = false;
  try {
    isRefused = (await validateAndAct(store, source, parts, options)) !== "done";
  } finally {
    endBatch(isRefused && !options.isAutomatic);
  }
}

/** A command that validates nothing is carried out at once, even during another run. */
function runUnvalidated(store: Store, source: Submitter, options: RunOptions): Maybe<void> {
  if (editRows(source)) {
    prepareResetValues(source)();
    return finishRun(source, "done");
  }
  store.model?.pull();
  const snapshot = takeSnapshot(store);
  const pending = callActionAndReset(store, { source, set: [], snapshot }, createFocusPolicy(store, options));
  const end = (outcome: ActionOutcome): void => {
    closeJournal(store, snapshot.rows);
    finishRun(source, outcome);
  };
  return isPromise(pending) ? whileBusy(store, source, () => pending.then(end)) : end(pending);
}

/** What a command's `execute` names cannot be found while it is behind a Suspense fallback, so the command waits. */
function waitForTargets(command: CommandNode, form: FormNode): Promise<void> | undefined {
  const { execute } = command.props;
  if (!form.store.loading.size || !execute || !validates(command) || findsAll(originOf(command), execute)) return;
  const loading = nextLoad(form.store, [form]);
  return (
    loading && whileBusy(form.store, command, () => loading).then(() => (command.attached ? run(command) : undefined))
  );
}

/** Resolves when the run under way has ended. Only one caller can wait at a time. */
export function whenRunEnds(store: Store): Promise<void> {
  return new Promise((resolve) => (store.afterRun = resolve));
}

/** Runs a form or a command. A second run is ignored while one is under way, unless it validates nothing. */
export function run(source: Submitter, options: RunOptions = {}): Maybe<void> {
  if (source.pending) return;
  const form = formOf(source);
  const isCommand = source.kind === "command";
  if (isCommand && form) {
    if (form.store.options.disabled) return;
    const waiting = waitForTargets(source, form);
    if (waiting) return waiting;
  }

  const set = executeSetOf(source);
  const store = form?.store ?? set?.[0]?.store ?? source.store;
  if (!set || (set.length && store.running)) return;
  source.root.trace?.({ step: "run", node: source, set });
  warnOfUncheckedSave(store, source, set);
  if (store.form && !(isCommand && source.editRows)) dropAddedMessages(store.form);
  if (!set.length) return runUnvalidated(store, source, options);

  readElements(store, set);
  store.validated = undefined;
  setRunning(store, true);
  return whileBusy(store, source, () => validateAndAnnounce(store, source, set, options)).finally(() => {
    const { afterRun } = store;
    store.afterRun = store.actionValues = undefined;
    setRunning(store, false);
    afterCommit(store.form, store.flush);
    afterRun?.();
  });
}
