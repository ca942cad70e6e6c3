// A submit or a command from start to end.
import { errorsOf, invalidNodes, showErrors } from "./errors.ts";
import { finderAt } from "./find.ts";
import { focusCause } from "./focus.ts";
import { partsOf, refresh } from "./handle.ts";
import { after, attempt, isPromise, type Maybe } from "./maybe.ts";
import { closest, closestOfKind, notify, placeIn } from "./node.ts";
import { addNote, dropAddedNotes, hasError, isError } from "./notes.ts";
import { inOrder } from "./order.ts";
import { process, takeSnapshot, type Snapshot } from "./process.ts";
import type { Action, Submission } from "./public.ts";
import { takeChanges } from "./recheck.ts";
import { search, searchStrictly } from "./search.ts";
import { later } from "./settle.ts";
import type { Node, Store } from "./types.ts";
import { membersOf, readElements } from "./validate.ts";
import { report } from "./validators.ts";

/** Takes the place of the form's `onSubmit` and `onInvalid` for one run. */
export interface Handlers {
  onValid?: Action<never> | undefined;
  onInvalid?: (() => void) | undefined;
}

/** Whether pressing a command processes the whole form. */
function isFull({ props, editRows }: Node): boolean {
  return !props.immediate && !editRows && (props.execute ?? "@form") === "@form";
}

/** The command that Enter presses, if any. It is never a row's. */
export function defaultCommand(form: Node): Node | undefined {
  const isOwn = (node: Node): boolean => closest(node, ({ kind }) => kind === "row" || kind === "form") === form;
  const commands = inOrder(membersOf(form.store!, [form]).filter((node) => node.kind === "command" && isOwn(node)));
  return (
    commands.find((command) => command.props.default) ??
    commands.find((command) => isFull(command) && !command.props.action) ??
    (form.props.onSubmit || form.send ? undefined : commands.find(isFull))
  );
}

/** The components that a form or a command processes. `undefined` if its `execute` is wrong. */
export function executeSetOf(source: Node): Node[] | undefined {
  const form = closestOfKind(source, "form");
  const { execute = source.editRows || !form ? "@none" : "@form", immediate } = source.props;
  if (source === form) return [form];
  if (immediate) return [];
  const hits = searchStrictly(source, execute, "execute");
  // To a form, the whole view is itself: other forms have their own submit.
  const parts = hits?.flatMap((hit) => (form && hit.kind === "root" ? form : partsOf(hit)));
  const isWhole = form && parts?.includes(form);
  return parts?.filter((part) => part.kind !== "command" && !(isWhole && part.store === form.store && part !== form));
}

function focusFirstError(store: Store, nodes: readonly Node[]): void {
  if (store.shouldFocusError === false) return;
  const ordered = inOrder(nodes);
  const first = ordered.find((node) => node.kind === "input") ?? ordered[0];
  const finding = first?.notes.find(isError)?.finding;
  // The form's own failure is not mended in any one input.
  if (first && (first.kind !== "form" || finding?.cell?.parent)) focusCause(finding?.about ?? first, finding?.cell);
}

export function submissionOf(store: Store, source: Node, { changes, withheld }: Snapshot): Submission {
  const origin = source.kind === "form" ? placeIn(source) : source;
  return {
    changes,
    withheld,
    find: finderAt(origin),
    addMessage({ text, severity = "info", for: expression }) {
      const [node] = expression === undefined ? [] : search(origin, expression);
      takeChanges(store);
      addNote(store.form ?? source, { text, node }, severity);
    },
  };
}

/** Calls the action, and says whether it succeeded. */
function act(store: Store, source: Node, snapshot: Snapshot, handlers: Handlers): Maybe<boolean> {
  if (source.editRows) return (source.editRows(), true);
  const own = source.kind === "command" ? (source.props.action as Action<never> | undefined) : undefined;
  const action = own ?? handlers.onValid ?? store.form?.props.onSubmit ?? (() => store.form?.send?.(source));
  const { sinceRun, resets } = store;
  const finish = (result: unknown): boolean => {
    if (showErrors(store, result, sinceRun)) {
      focusFirstError(store, invalidNodes(store));
      return false;
    }
    // An action that resets the form has set a newer baseline.
    if (!own && resets === store.resets)
      Object.assign(store, { saved: snapshot.committed, sinceSave: new Map(sinceRun) });
    return true;
  };
  return attempt(
    () =>
      after(snapshot.output, (values) => after(action(values as never, submissionOf(store, source, snapshot)), finish)),
    (error) => {
      report(store, error);
      addNote(store.form ?? source, { code: "actionFailed" });
      return false;
    },
  );
}

export function renderTargets(source: Node): void {
  const { render, resetValues } = source.props;
  if (source.kind !== "command" || render === undefined) return;
  for (const target of search(source, render)) {
    if (resetValues) for (const part of partsOf(target)) part.store!.revert(part);
    refresh(target);
  }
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

async function runLifecycle(store: Store, source: Node, parts: readonly Node[], handlers: Handlers): Promise<void> {
  const set = parts.filter((part) => part.store === store);
  let snapshot: Snapshot | undefined;
  let outcome: "invalid" | "done" | "failed" = "invalid";
  const validate = async (): Promise<boolean> => {
    // Parts of other forms, or of none, are validated where they are, and hold up the commit like any other.
    const others = parts.filter((part) => part.store !== store).map((part) => part.store!.validate([part]));
    if (others.length && !(await Promise.all(others)).every(Boolean)) await store.validate(set);
    else snapshot = await process(store, set);
    return !!snapshot;
  };
  const finish = async (): Promise<boolean> =>
    (outcome = (await act(store, source, snapshot!, handlers)) ? "done" : "failed") === "done";

  if (store.model && set.includes(store.form!)) await store.model.submit(validate, finish);
  else if (await validate()) await finish();

  if (!snapshot && store.form?.attached !== false) {
    const sources = parts.flatMap((part) => membersOf(part.store!, [part]).filter((node) => node.posted));
    const places = sources.flatMap((node) => node.posted!.places);
    focusFirstError(store, [...new Set(places)].filter(hasError));
    if (handlers.onInvalid) handlers.onInvalid();
    else store.form?.props.onInvalid?.(errorsOf(store));
  }
  source.root.trace?.({ step: "end", node: source, outcome });
}

/** Runs a form or a command. A second run is ignored while one is under way, unless it validates nothing. */
export function run(source: Node, handlers: Handlers = {}): Maybe<void> {
  const set = executeSetOf(source);
  const store = source.store!.form ? source.store! : (set?.[0]?.store ?? source.store!);
  if (!set || source.pending || (set.length && store.running)) return;
  source.root.trace?.({ step: "run", node: source, set });
  if (store.form && !source.editRows) dropAddedNotes(store.form);

  if (!set.length) {
    if (source.editRows) source.editRows();
    else store.model?.pull();
    const result = source.editRows ? true : act(store, source, takeSnapshot(store), handlers);
    const end = (hasSucceeded: boolean): void => {
      source.root.trace?.({ step: "end", node: source, outcome: hasSucceeded ? "done" : "failed" });
      renderTargets(source);
    };
    return isPromise(result) ? whileBusy(store, source, () => result.then(end)) : end(result);
  }

  readElements(store, set);
  store.running = true;
  return whileBusy(store, source, async () => {
    try {
      await runLifecycle(store, source, set, handlers);
      renderTargets(source);
    } finally {
      store.running = false;
      later(store.form, store.flush);
    }
  });
}
