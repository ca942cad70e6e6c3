import { useRef } from "react";
import { noteRendered } from "../core/search/first-render.ts";
import { collect, notify } from "../core/tree/node.ts";
import type { RepeatNode } from "../core/types.ts";
import { useIsomorphicLayoutEffect } from "../naming/effects.ts";

/** Tells row commands of a repeat's `readOnly`. They do not re-render with the repeat, and an `AddRow` may be anywhere. */
export function useReadOnly(node: RepeatNode, readOnly: boolean): void {
  if (readOnly && !node.attached) noteRendered(node);
  const shown = useRef(readOnly);
  useIsomorphicLayoutEffect(() => {
    if (shown.current !== readOnly) collect(node.root, (at) => at.kind === "command" && at.editRows).forEach(notify);
    shown.current = readOnly;
  }, [node, readOnly]);
}
