import { createWorkload } from "./workload.tsx";

/** Gives the runner `window.bench`. An uncaught error in the page fails the next check. */
export function start(kit: Parameters<typeof createWorkload>[0]) {
  const workload = createWorkload(kit);
  const { check } = workload;
  const uncaught: unknown[] = [];
  addEventListener("error", (event) => uncaught.push(event.error));
  addEventListener("unhandledrejection", (event) => uncaught.push(event.reason));
  workload.check = () => {
    if (uncaught.length > 0) throw uncaught[0];
    check();
  };
  Object.assign(window, { bench: workload });
}
