// `handleSubmit`, which runs the form as a submit does.
import type { FieldValues, UseFormReturn } from "react-hook-form";
import { isLoading } from "../core/loading.ts";
import { misuseError } from "../core/misuse.ts";
import { run } from "../core/run.ts";
import type { Store } from "../core/types.ts";
import { equal } from "../core/values.ts";
import type { Bridge } from "./bridge.ts";

/** Whether the user asked to submit, going by the event that is being handled. Typing and timers do not count. */
function isAskedByUser(event: { type?: unknown } | undefined): boolean {
  const type = event?.type ?? globalThis.event?.type;
  return type === "submit" || type === "click" || type === "keydown";
}

/** Whether the draft differs from the one that the last run validated. What that run's action loaded is no change. */
function hasChangedSinceRun({ root, validated, loaded }: Store): boolean {
  return (
    !!validated &&
    !equal(root.value, validated.values) &&
    !(loaded !== validated.loaded && equal(root.value, loaded.values))
  );
}

interface Request {
  readonly isAutomatic: boolean;
  start(isQueued: boolean): Promise<unknown>;
}

/** Gives the function that keeps a request until the run under way has ended. Of several, the last is carried out. */
function createQueue(store: Store): (request: Request) => Promise<unknown> | undefined {
  let next: Request;
  let result: Promise<unknown>;
  return (request) => {
    // An autosave must not take the place of what the user asked for.
    if (!store.afterRun || next.isAutomatic || !request.isAutomatic) next = request;
    if (!store.afterRun) {
      result = new Promise((resolve) => {
        store.afterRun = () => {
          const isDue = store.form?.attached && (!store.validated || hasChangedSinceRun(store));
          resolve(isDue ? next.start(true) : undefined);
        };
      });
      // The form's `onError` is told of a failure, and there may be no caller left to tell.
      result.catch(() => {});
    }
    // With nothing new to save, the caller may be the run's own action, which must not wait for its own end.
    return hasChangedSinceRun(store) ? result : undefined;
  };
}

export function handleSubmitOf(bridge: Bridge, form: UseFormReturn): UseFormReturn["handleSubmit"] {
  const { store } = bridge;
  const enqueue = createQueue(store);

  return (onValid, onInvalid) => {
    const submit = async (event?: Parameters<typeof onValid>[1]): Promise<unknown> => {
      // As a `Form`'s `onSubmit` or a command's `action`, it is called with values that have passed already.
      if (event && !event.preventDefault && (bridge.isActing || event === store.actionValues)) return onValid(event);
      if (bridge.isActing) {
        throw misuseError("handleSubmit was called inside onSubmit. Pass your handler itself: <Form onSubmit={save}>.");
      }
      event?.preventDefault?.();
      if (!store.form || !(store.form.attached || isLoading(store.form))) throw notRendered("handleSubmit");

      const isAutomatic = !isAskedByUser(event);
      const start = async (isQueued: boolean): Promise<unknown> => {
        let result: unknown;
        await run(store.form!, {
          isAutomatic,
          isQueued,
          onValid: (passed: FieldValues) => (result = (async () => onValid(passed, event))()),
          onInvalid: onInvalid && (() => (result = (async () => onInvalid(form.getErrors(), event))())),
        });
        return result;
      };
      return store.running ? enqueue({ isAutomatic, start }) : start(false);
    };
    return Object.assign(submit, { onInvalid }) as never;
  };
}

export function notRendered(method: string): Error {
  return misuseError(`${method} was called, but its form is not rendered. Put the inputs in <Form form={form}>.`);
}
