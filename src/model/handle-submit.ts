// `handleSubmit`, which runs the form as a submit does.
import type { FieldValues, UseFormReturn } from "react-hook-form";
import { isLoading } from "../core/loading.ts";
import { misuseError } from "../core/misuse.ts";
import { run } from "../core/run.ts";
import { later } from "../core/settle.ts";
import type { Store } from "../core/types.ts";
import { report } from "../core/validators.ts";
import { equal } from "../core/values.ts";
import type { Bridge } from "./bridge.ts";

/**
 * Whether the user asked to submit, going by the event that the handler was given, else by the one being handled. A click
 * or a key that has changed a value, such as one on a checkbox, is an edit that set off an autosave.
 */
function isAskedByUser({ root, draftBeforePress }: Store, given: { type?: unknown } | undefined): boolean {
  const type = given?.type ?? globalThis.event?.type;
  if (type === "submit") return true;
  return (type === "click" || type === "keydown") && (!!given?.type || root.value === draftBeforePress);
}

/** Whether the draft differs from the one that the last run validated. What that run's action loaded is no change. */
function hasChangedSinceRun({ root, validated, loaded }: Store): boolean {
  return (
    !!validated &&
    !equal(root.value, validated.values) &&
    !(loaded !== validated.loaded && equal(root.value, loaded.values))
  );
}

function isMounted({ form }: Store): boolean {
  return !!form && (form.attached || isLoading(form));
}

interface Request {
  readonly isAutomatic: boolean;
  /** The user asked for something else than the autosave under way does, so it is due even with the same values. */
  readonly isOtherAction: boolean;
  start(isQueued: boolean): Promise<unknown>;
}

/** React does not render inside a test's `act`, so waiting for its commit has a limit. */
const COMMIT_TIMEOUT_MS = 50;

/** The action that has just ended may have set state that gives the form new `values`, such as the id of a new row. */
function nextCommit({ form }: Store): Promise<void> {
  return new Promise((resolve) => {
    later(form, () => resolve());
    setTimeout(resolve, COMMIT_TIMEOUT_MS);
  });
}

/** Gives the function that keeps a request until the run under way has ended. Of several, the last is carried out. */
function createQueue(bridge: Bridge): (request: Request) => Promise<unknown> | undefined {
  const { store } = bridge;
  let next: Request | undefined;
  let result: Promise<unknown> | undefined;

  async function startAfterRun(): Promise<unknown> {
    while (store.running) {
      await new Promise<void>((resolve) => (store.afterRun = resolve));
      await nextCommit(store);
    }
    const request = next;
    next = undefined;
    bridge.loadValuesOption?.();
    if (store.validated && !hasChangedSinceRun(store) && !request?.isOtherAction) return undefined;
    if (isMounted(store)) return request?.start(true);
    const error = misuseError(
      "a form was unmounted while handleSubmit waited for an earlier save, so its last edits are not saved. Keep it rendered until the promise of handleSubmit has settled.",
    );
    report(store, error);
    throw error;
  }

  return (request) => {
    if (!next) {
      result = startAfterRun();
      // The form's `onError` is told of a failure, and there may be no caller left to tell.
      result.catch(() => {});
    }
    // An autosave must not take the place of what the user asked for.
    if (!next || next.isAutomatic || !request.isAutomatic) next = request;
    // With nothing new to save, the caller may be the run's own action, which must not wait for its own end.
    return hasChangedSinceRun(store) || request.isOtherAction ? result : undefined;
  };
}

export function handleSubmitOf(bridge: Bridge, form: UseFormReturn): UseFormReturn["handleSubmit"] {
  const { store } = bridge;
  const enqueue = createQueue(bridge);
  /** The handler of the autosave that is under way. */
  let autosaving: unknown;

  return (onValid, onInvalid) => {
    const submit = async (event?: Parameters<typeof onValid>[1]): Promise<unknown> => {
      // As a `Form`'s `onSubmit` or a command's `action`, it is called with values that have passed already.
      if (event && !event.preventDefault && (bridge.isActing || event === store.actionValues)) return onValid(event);
      if (bridge.isActing) {
        throw misuseError("handleSubmit was called inside onSubmit. Pass your handler itself: <Form onSubmit={save}>.");
      }
      event?.preventDefault?.();
      if (!isMounted(store)) throw notRendered("handleSubmit");

      const isAutomatic = !isAskedByUser(store, event);
      const start = async (isQueued: boolean): Promise<unknown> => {
        let result: unknown;
        autosaving = isAutomatic ? onValid : undefined;
        await run(store.form!, {
          isAutomatic,
          isQueued,
          onValid: (passed: FieldValues) => (result = (async () => onValid(passed, event))()),
          onInvalid: onInvalid && (() => (result = (async () => onInvalid(form.getErrors(), event))())),
        });
        autosaving = undefined;
        return result;
      };
      const isOtherAction = !isAutomatic && !!autosaving && autosaving !== onValid;
      return store.running ? enqueue({ isAutomatic, isOtherAction, start }) : start(false);
    };
    return Object.assign(submit, { onInvalid }) as never;
  };
}

export function notRendered(method: string): Error {
  return misuseError(`${method} was called, but its form is not rendered. Put the inputs in <Form form={form}>.`);
}
