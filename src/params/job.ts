// A job is work that starts during render, may finish later, and is aborted once no component subscribes to it.
import { isPromise, type Maybe } from "../core/base/maybe.ts";
import type { ErrorInfo } from "../core/base/texts.ts";
import { abortCheck, UNKNOWN } from "../core/results/cache.ts";
import type { Check } from "../core/types.ts";

export interface Outcome {
  readonly value?: unknown;
  readonly errors: readonly ErrorInfo[];
}

export interface Job {
  /** The outcome, or `undefined` while the job is running. */
  read(): Outcome | undefined;
  /** The outcome if the first run was synchronous. A server can have rendered nothing else, so hydration uses this. */
  readAtOnce(): Outcome | undefined;
  subscribe(listener: () => void): () => void;
  restart(): void;
}

/** React does not say when it throws a render away. A job that gets no subscriber within this time is aborted. */
const SUBSCRIBE_TIMEOUT_MS = 30_000;

/** One run of a job. Unlike the core's checks, it has its abort controller from the start. */
export type Run = Check & { controller: AbortController };

function createRun(): Run {
  return { result: UNKNOWN, controller: new AbortController() };
}

const nothing = (): undefined => undefined;

/** A job that runs nothing, and always has this outcome. */
export function fixedJob(outcome: Outcome | undefined): Job {
  const read = (): Outcome | undefined => outcome;
  return { read, readAtOnce: read, subscribe: () => nothing, restart: nothing };
}

/** Starts `work`, which must not throw or reject. `onIdle` is called whenever the job is left with no subscriber. */
export function startJob(work: (run: Run) => Maybe<Outcome>, onIdle?: () => void): Job {
  const listeners = new Set<() => void>();
  let current = createRun();
  let outcome: Outcome | undefined;

  const show = (next: Outcome | undefined): void => {
    outcome = next;
    listeners.forEach((listener) => listener());
  };
  const abort = (): void => {
    if (!outcome) abortCheck(current);
  };
  const start = (run: Run): void => {
    const result = work(run);
    if (isPromise(result)) void result.then((late) => run.stale || show(late));
    show(isPromise(result) ? undefined : result);
  };
  const restart = (): void => {
    abort();
    current = createRun();
    start(current);
  };
  const abortIfIdle = (): void => {
    if (listeners.size) return;
    abort();
    onIdle?.();
  };

  start(current);
  const first = outcome;
  // On a server nothing will ever subscribe, so abort at once.
  const timer = typeof document === "undefined" ? void abort() : setTimeout(abortIfIdle, SUBSCRIBE_TIMEOUT_MS);
  return {
    read: () => outcome,
    readAtOnce: () => first,
    restart,
    subscribe(listener) {
      clearTimeout(timer);
      listeners.add(listener);
      // The job was aborted while it had no subscriber, as in a hidden <Activity> that is now shown again.
      if (current.stale) restart();
      return () => {
        listeners.delete(listener);
        // Wait before aborting, because StrictMode unsubscribes and subscribes again at once.
        queueMicrotask(abortIfIdle);
      };
    },
  };
}
