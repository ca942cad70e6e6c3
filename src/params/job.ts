// Work that starts in a render, may end later, and is aborted once no component shows it.
import { isPromise, type Maybe } from "../core/maybe.ts";
import type { Fault } from "../core/texts.ts";
import type { Check } from "../core/types.ts";
import { UNKNOWN } from "../core/verdict.ts";

export interface Outcome {
  readonly value?: unknown;
  readonly faults: readonly Fault[];
}

export interface Job {
  /** `undefined` while it is under way. */
  read(): Outcome | undefined;
  /** What it gave without waiting, which is all that a server can have rendered. */
  readAtOnce(): Outcome | undefined;
  subscribe(listener: () => void): () => void;
  restart(): void;
}

/** React does not say when it throws a render away. A job that is not shown within this time is given up. */
const UNCLAIMED_MS = 30_000;

/** Starts `work`, which must not fail. `onIdle` is called whenever the job is left without subscribers. */
export function startJob(work: (check: Check) => Maybe<Outcome>, onIdle?: () => void): Job {
  const listeners = new Set<() => void>();
  let check: Check | undefined;
  let outcome: Outcome | undefined;

  const show = (next: Outcome | undefined): void => {
    outcome = next;
    listeners.forEach((listener) => listener());
  };
  const abort = (): void => {
    if (!check || outcome) return;
    check.stale = true;
    check.controller!.abort();
  };
  const restart = (): void => {
    abort();
    const own: Check = (check = { verdict: UNKNOWN, controller: new AbortController() });
    const result = work(own);
    if (isPromise(result)) void result.then((late) => own.stale || show(late));
    show(isPromise(result) ? undefined : result);
  };
  const giveUp = (): void => {
    if (listeners.size) return;
    abort();
    onIdle?.();
  };

  restart();
  const first = outcome;
  // On a server nothing will ever subscribe.
  const timer = typeof document === "undefined" ? void abort() : setTimeout(giveUp, UNCLAIMED_MS);
  return {
    read: () => outcome,
    readAtOnce: () => first,
    restart,
    subscribe(listener) {
      clearTimeout(timer);
      listeners.add(listener);
      // A hidden Activity is shown again.
      if (check!.stale) restart();
      return () => {
        listeners.delete(listener);
        // StrictMode unsubscribes and subscribes again at once.
        queueMicrotask(giveUp);
      };
    },
  };
}
