// Work that waits until a commit has attached and detached all that it will.
import type { Node } from "./types.ts";

const tasks = new Set<() => void>();
/** Tasks that tell components of each other. They go before the others, which may validate. */
const urgent = new Set<() => void>();
let queued = false;

export function settle(): void {
  while (tasks.size) {
    const [task] = urgent.size ? urgent : tasks;
    urgent.delete(task!);
    tasks.delete(task!);
    task!();
  }
}

export function settleSoon(): void {
  if (queued) return;
  queued = true;
  queueMicrotask(() => {
    queued = false;
    settle();
  });
}

/** Runs `task` once, after the commit that is under way or the next one. */
export function later(node: Node | undefined, task: () => void, isUrgent = false): void {
  if (tasks.has(task)) return;
  if (isUrgent) urgent.add(task);
  tasks.add(task);
  while (node && !node.wake?.()) node = node.parent;
  if (!node) settleSoon();
}
