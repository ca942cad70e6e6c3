import { useRef } from "react";
import { flushAfterCommit, flushSoon } from "../core/tree/after-commit.ts";
import type { ViewNode } from "../core/types.ts";
import { useIsomorphicLayoutEffect, useRerender } from "./effects.ts";

function acceptRequests(node: ViewNode, rerender: () => void): () => void {
  node.requestFlush = rerender;
  rerender();
  return () => {
    node.requestFlush = undefined;
    flushSoon();
  };
}

/**
 * Runs the tasks that `afterCommit` has queued. React has no callback for the end of a commit, so this component
 * re-renders on request, which React does before paint, and runs them in its layout effect.
 */
export function AfterCommit({ node }: { node: ViewNode }): null {
  const [requests, rerender] = useRerender();
  const handled = useRef(0);
  useIsomorphicLayoutEffect(() => acceptRequests(node, rerender), [node, rerender]);
  useIsomorphicLayoutEffect(() => {
    // StrictMode and Activity run this effect again in the middle of a commit, which is too early.
    if (handled.current === requests) return;
    handled.current = requests;
    flushAfterCommit();
  }, [requests]);
  return null;
}
