import { useEffect, useState, useSyncExternalStore } from "react";
import { fixedJob, type Job, type Outcome } from "./job.ts";

const NO_JOB = /* @__PURE__ */ fixedJob(undefined);

interface JobRequest {
  key: string | object;
  start(): Job;
}

/** Starts a job when the request's `key` changes, and for no other reason. Without a request there is no job. */
export function useJob(request: JobRequest | undefined): [outcome: Outcome | undefined, restart: () => void] {
  const key = request?.key;
  // Not useMemo: StrictMode calls that twice, and a transition may render the old key and the new one by turns.
  const [jobs] = useState(() => new Map<unknown, Job>());
  // Filling this cache during render is safe: an entry depends only on its key, and an unused job aborts itself.
  if (request && !jobs.has(key)) jobs.set(key, request.start());
  const job = jobs.get(key) ?? NO_JOB;
  useEffect(() => {
    for (const other of jobs.keys()) if (other !== key) jobs.delete(other);
  }, [jobs, key]);
  return [useSyncExternalStore(job.subscribe, job.read, job.readAtOnce), job.restart];
}
