import { useReducer, useRef } from "react";
import { settle, settleSoon } from "../core/settle.ts";
import type { Node } from "../core/types.ts";
import { increment, useCommit } from "./use-node.ts";

/** React has no "after this commit" callback. This renders once more when asked, before paint, and settles then. */
export function Settler({ node }: { node: Node }): null {
  const [count, wake] = useReducer(increment, 0);
  const settled = useRef(0);

  useCommit(() => {
    node.wake = () => {
      wake();
      return true;
    };
    wake();
    return () => {
      node.wake = undefined;
      settleSoon();
    };
  }, [node]);

  useCommit(() => {
    if (settled.current === count) return;
    settled.current = count;
    settle();
  }, [count]);
  return null;
}
