import { useEffect, useState, useSyncExternalStore } from "react";
import type { Job, Outcome } from "./job.ts";

const nothing = (): undefined => undefined;
const NO_JOB: Job = { read: nothing, readAtOnce: nothing, subscribe: () => nothing, restart: nothing };

/** Starts a job when `key` changes, and for no other reason. With an `undefined` key there is none. */
export function useJob(key: unknown, start: () => Job): [outcome: Outcome | undefined, restart: () => void] {
  // Not useMemo: StrictMode calls that twice, and a transition may render the old key and the new one by turns.
  const [jobs] = useState(() => new Map<unknown, Job>());
  if (key !== undefined && !jobs.has(key)) jobs.set(key, start());
  const job = jobs.get(key) ?? NO_JOB;
  useEffect(() => {
    for (const other of jobs.keys()) if (other !== key) jobs.delete(other);
  }, [jobs, key]);
  return [useSyncExternalStore(job.subscribe, job.read, job.readAtOnce), job.restart];
}
