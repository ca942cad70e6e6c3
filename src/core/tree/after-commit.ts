// A queue for work that waits until a React commit has attached and detached all that it will. One commit may detach a
// node and attach it again, as StrictMode does, and acting on each step would drop edits and messages for nothing.
import type { ViewNode } from "../types.ts";

const tasks = new Set<() => void>();
/** The tasks that connect components to each other. They go first, because the others may validate. */
const urgentTasks = new Set<() => void>();
let isFlushQueued = false;

/** Runs the queued tasks, and those that they queue in turn. */
export function flushAfterCommit(): void {
  for (;;) {
    const [task] = urgentTasks.size ? urgentTasks : tasks;
    if (!task) return;
    urgentTasks.delete(task);
    tasks.delete(task);
    task();
  }
}

/** Flushes in a microtask, for when no component is mounted that could do it before paint. */
export function flushSoon(): void {
  if (isFlushQueued) return;
  isFlushQueued = true;
  queueMicrotask(() => {
    isFlushQueued = false;
    flushAfterCommit();
  });
}

/** Runs `task` once, after the commit that is under way, or else after the next one. */
export function afterCommit(node: ViewNode | undefined, task: () => void, options?: { isUrgent: boolean }): void {
  if (tasks.has(task)) return;
  if (options?.isUrgent) urgentTasks.add(task);
  tasks.add(task);
  while (node && !node.requestFlush) node = node.parent;
  (node?.requestFlush ?? flushSoon)();
}
