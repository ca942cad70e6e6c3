// The kit's `handleSubmit`. It starts a run of the whole form, or queues one if another is under way. A call that the
// user did not ask for, such as one from a timer or a subscription, is called automatic, or an autosave.
import type { FieldValues, UseFormReturn } from "react-hook-form";
import { misuseError } from "../core/base/misuse.ts";
import { equal } from "../core/base/plain-data.ts";
import { run, whenRunEnds } from "../core/lifecycle/run.ts";
import { isLoading } from "../core/lifecycle/suspense.ts";
import { report } from "../core/messages/report.ts";
import { afterCommit } from "../core/tree/after-commit.ts";
import type { FormNode, Store } from "../core/types.ts";
import type { Bridge } from "./types.ts";

/**
 * Whether the user asked to submit, going by the event that the handler was given, else by the one being handled. A click
 * or a key that has changed a value, such as one on a checkbox, is an edit that set off an autosave.
 */
function isAskedByUser({ root, draftBeforePress }: Store, event: { type?: unknown } | undefined): boolean {
  const type = event?.type ?? globalThis.event?.type;
  if (type === "submit") return true;
  return (type === "click" || type === "keydown") && (!!event?.type || root.value === draftBeforePress);
}

/** Whether the draft differs from the one that the last run validated. Data that its action loaded does not count. */
function hasChangedSinceRun({ root, validated, loaded }: Store): boolean {
  return (
    !!validated &&
    !equal(root.value, validated.values) &&
    !(loaded !== validated.loaded && equal(root.value, loaded.values))
  );
}

/** A store's form, if it is mounted. One behind a Suspense fallback counts. */
function mountedForm({ form }: Store): FormNode | undefined {
  return form && (form.attached || isLoading(form)) ? form : undefined;
}

/** A call of `handleSubmit` that has to wait for the run under way. */
interface Request {
  readonly isAutomatic: boolean;
  /** The user asked for a different handler than the running autosave's, so the request runs even with the same values. */
  readonly isOtherAction: boolean;
  start(form: FormNode, isQueued: boolean): Promise<unknown>;
}

/** React does not render inside a test's `act`, so waiting for its commit has a limit. */
const COMMIT_TIMEOUT_MS = 50;

/** Waits for React's next commit. The action that has just ended may have set new `values`, such as a new row's id. */
function nextCommit({ form }: Store): Promise<void> {
  return new Promise((resolve) => {
    afterCommit(form, () => resolve());
    setTimeout(resolve, COMMIT_TIMEOUT_MS);
  });
}

/** Returns a function that holds a request until the run under way has ended. Of several requests, the last one runs. */
function createQueue(bridge: Bridge): (request: Request) => Promise<unknown> | undefined {
  const { store } = bridge;
  let next: Request | undefined;
  let result: Promise<unknown> | undefined;

  async function startAfterRun(): Promise<unknown> {
    while (store.running) {
      await whenRunEnds(store);
      await nextCommit(store);
    }
    const request = next;
    next = undefined;
    bridge.loadValuesOption?.();
    if (store.validated && !hasChangedSinceRun(store) && !request?.isOtherAction) return undefined;
    const form = mountedForm(store);
    if (form) return request?.start(form, true);
    const error = misuseError("unmountedBeforeSave");
    report(store, error);
    throw error;
  }

  return (request) => {
    if (!next) {
      result = startAfterRun();
      // Avoid an unhandled rejection: no caller may be waiting, and the form's `onError` gets the failure anyway.
      result.catch(() => {});
    }
    // An autosave must not take the place of what the user asked for.
    if (!next || next.isAutomatic || !request.isAutomatic) next = request;
    // With nothing new to save, the caller may be the run's own action, which must not wait for its own end.
    return hasChangedSinceRun(store) || request.isOtherAction ? result : undefined;
  };
}

export function handleSubmitOf(bridge: Bridge): UseFormReturn["handleSubmit"] {
  const { store, form } = bridge;
  const enqueue = createQueue(bridge);
  /** The handler of the autosave that is under way. */
  let autosaveHandler: unknown;

  return (onValid, onInvalid) => {
    const submit = async (event?: Parameters<typeof onValid>[1]): Promise<unknown> => {
      // Used as a `Form`'s `onSubmit` or a command's `action`, this function gets validated values in place of an event.
      if (event && !event.preventDefault && (bridge.isInAction || event === store.actionValues)) return onValid(event);
      if (bridge.isInAction) {
        throw misuseError("nestedHandleSubmit");
      }
      event?.preventDefault?.();
      const mounted = mountedForm(store);
      if (!mounted) throw notRendered("handleSubmit");

      const isAutomatic = !isAskedByUser(store, event);
      const start = async (formNode: FormNode, isQueued: boolean): Promise<unknown> => {
        let result: unknown;
        autosaveHandler = isAutomatic ? onValid : undefined;
        await run(formNode, {
          isAutomatic,
          isQueued,
          onValid: (passed: FieldValues) => (result = (async () => onValid(passed, event))()),
          onInvalid: onInvalid && (() => (result = (async () => onInvalid(form.getErrors(), event))())),
        });
        autosaveHandler = undefined;
        return result;
      };
      const isOtherAction = !isAutomatic && !!autosaveHandler && autosaveHandler !== onValid;
      return store.running ? enqueue({ isAutomatic, isOtherAction, start }) : start(mounted, false);
    };
    // submit.ts calls `onInvalid` when this function is a `Form`'s `onSubmit` and validation fails.
    return Object.assign(submit, { onInvalid }) as never;
  };
}

export function notRendered(method: string): Error {
  return misuseError("formNotRendered", method);
}
