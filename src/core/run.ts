// A submit or a command from start to end.
import { act, type ActionOutcome, type Call } from "./action.ts";
import { executeSetOf, formOf, originOf, setRunning, validates, warnOfUncheckedSave } from "./commands.ts";
import { errorsOf, invalidNodes } from "./errors.ts";
import { focusCause } from "./focus.ts";
import { partsOf, refresh } from "./handle.ts";
import { nextLoad } from "./loading.ts";
import { after, attempt, isPromise, type Maybe } from "./maybe.ts";
import { notify } from "./node.ts";
import { dropAddedNotes, hasError, isError } from "./notes.ts";
import { inOrder } from "./order.ts";
import { process, takeSnapshot, type Snapshot } from "./process.ts";
import type { Action } from "./public.ts";
import { prepareDiscard } from "./reset.ts";
import { findsAll, search } from "./search.ts";
import { later } from "./settle.ts";
import type { Node, Store } from "./types.ts";
import { isRepeatedPress, isTyping, userActions } from "./user.ts";
import { membersOf, readElements } from "./validate.ts";
import { report } from "./validators.ts";

export interface RunOptions {
  /** These take the place of the form's `onSubmit` and `onInvalid`. */
  readonly onValid?: Action<never> | undefined;
  readonly onInvalid?: (() => unknown) | undefined;
  /** Code asked for the run, as an autosave does, and not the user. */
  readonly isAutomatic?: boolean;
  /** It had to wait for another run. */
  readonly isQueued?: boolean;
}

function focusFirstError(store: Store, nodes: readonly Node[]): void {
  if (store.shouldFocusError === false) return;
  const ordered = inOrder(nodes);
  const first = ordered.find((node) => node.kind === "input") ?? ordered[0];
  const finding = first?.notes.find(isError)?.finding;
  // The form's own failure is not mended in any one input.
  if (first && (first.kind !== "form" || finding?.cell?.parent)) focusCause(finding?.about ?? first, finding?.cell);
}

function renderTargetsOf(source: Node): Node[] {
  const { render } = source.props;
  if (source.kind !== "command" || render === undefined) return [];
  return [...new Set([...search(source, render), ...search(originOf(source), render)])];
}

/** Notes the edits that a command's `resetValues` is aimed at, and gives the function that discards them. */
export function prepareResetValues(source: Node): () => void {
  const parts = source.props.resetValues ? renderTargetsOf(source).flatMap(partsOf) : [];
  const discards = parts.map((part) => prepareDiscard(part.store!, part));
  return () => discards.forEach((discard) => discard());
}

/** Calls the action. `resetValues` does not wait for an async one, which may close a dialog and so commit its edits. */
function actAndReset(store: Store, call: Call, mayFocus: (isLate: boolean) => boolean): Maybe<ActionOutcome> {
  const resetValues = prepareResetValues(call.source);
  const outcome = act(store, call);
  resetValues();
  return after(outcome, (ended) => {
    if (ended === "refused" && mayFocus(isPromise(outcome))) focusFirstError(store, invalidNodes(store));
    return ended;
  });
}

/** Gives the function that says whether an error may take the focus. It never does while the user is typing elsewhere. */
function focusPolicy(store: Store, { isAutomatic, isQueued }: RunOptions): (isLate: boolean) => boolean {
  const actions = userActions();
  return (isLate) => !isTyping(store) || !(isQueued || actions !== userActions() || (isLate && isAutomatic));
}

async function whileBusy(store: Store, source: Node, work: () => Promise<unknown>): Promise<void> {
  const mark = (isBusy: boolean): void => {
    store.busy += isBusy ? 1 : -1;
    source.pending = isBusy;
    notify(source);
    if (store.form) notify(store.form);
  };
  mark(true);
  try {
    await work();
  } finally {
    mark(false);
  }
}

function finishRun(source: Node, outcome: ActionOutcome | "invalid"): void {
  source.root.trace?.({ step: "end", node: source, outcome: outcome === "refused" ? "failed" : outcome });
  renderTargetsOf(source).forEach(refresh);
}

async function runLifecycle(store: Store, source: Node, parts: readonly Node[], options: RunOptions): Promise<void> {
  const set = parts.filter((part) => part.store === store);
  const mayFocus = focusPolicy(store, options);
  const mayConfirm = !options.isAutomatic && !isRepeatedPress();
  let snapshot: Snapshot | undefined;
  let outcome: ActionOutcome | "invalid" = "invalid";
  const closeJournal = (): unknown => snapshot && store.journals.delete(snapshot.rows);
  const validate = async (): Promise<boolean> => {
    closeJournal();
    // Parts of other forms, or of none, are validated where they are, and hold up the commit like any other.
    const others = parts.filter((part) => part.store !== store).map((part) => part.store!.validate([part]));
    if (others.length && !(await Promise.all(others)).every(Boolean)) await store.validate(set);
    else snapshot = await process(store, set, mayConfirm);
    return !!snapshot;
  };
  const callAction = async (): Promise<boolean> => {
    outcome = await actAndReset(store, { source, set, snapshot: snapshot!, onValid: options.onValid }, mayFocus);
    return outcome === "done";
  };

  if (store.model && set.includes(store.form!)) await store.model.submit(validate, callAction);
  else if (await validate()) await callAction();
  closeJournal();

  if (!snapshot && store.form?.attached !== false) {
    const members = parts.flatMap((part) =>
      membersOf(part.store!, [part]).filter((node) => node.posted || hasError(node)),
    );
    const places = members.flatMap((node) => [node, ...(node.posted?.places ?? [])]);
    if (mayFocus(false)) focusFirstError(store, [...new Set(places)].filter(hasError));
    const { onInvalid = () => store.form?.props.onInvalid?.(errorsOf(store)) } = options;
    void attempt(onInvalid, (error) => report(store, error));
    prepareResetValues(source)();
  }
  finishRun(source, outcome);
}

/** A command that validates nothing is carried out at once, even during another run. */
function runUnvalidated(store: Store, source: Node, options: RunOptions): Maybe<void> {
  if (source.editRows) {
    source.editRows();
    prepareResetValues(source)();
    return finishRun(source, "done");
  }
  store.model?.pull();
  const snapshot = takeSnapshot(store);
  const outcome = actAndReset(store, { source, set: [], snapshot }, focusPolicy(store, options));
  const end = (ended: ActionOutcome): void => {
    store.journals.delete(snapshot.rows);
    finishRun(source, ended);
  };
  return isPromise(outcome) ? whileBusy(store, source, () => outcome.then(end)) : end(outcome);
}

/** A part that a command executes cannot be found while it is behind a Suspense fallback. */
function waitForTargets(source: Node, form: Node | undefined): Promise<void> | undefined {
  const { execute } = source.props;
  if (!form?.store!.loading.size || !execute || !validates(source) || findsAll(originOf(source), execute)) return;
  return nextLoad(form.store!, [form]);
}

/** Runs a form or a command. A second run is ignored while one is under way, unless it validates nothing. */
export function run(source: Node, options: RunOptions = {}): Maybe<void> {
  const form = formOf(source);
  if (source.pending || (source !== form && form?.store!.disabled)) return;
  const loading = waitForTargets(source, form);
  if (loading)
    return whileBusy(form!.store!, source, () => loading).then(() => (source.attached ? run(source) : undefined));

  const set = executeSetOf(source);
  const store = form?.store ?? set?.[0]?.store ?? source.store!;
  if (!set || (set.length && store.running)) return;
  source.root.trace?.({ step: "run", node: source, set });
  warnOfUncheckedSave(store, source, set);
  if (store.form && !source.editRows) dropAddedNotes(store.form);
  if (!set.length) return runUnvalidated(store, source, options);

  readElements(store, set);
  store.validated = undefined;
  setRunning(store, true);
  return whileBusy(store, source, () => runLifecycle(store, source, set, options)).finally(() => {
    const { afterRun } = store;
    Object.assign(store, { afterRun: undefined, actionValues: undefined });
    setRunning(store, false);
    later(store.form, store.flush);
    afterRun?.();
  });
}
