import { useCallback, useImperativeHandle, type ForwardedRef } from "react";
import { handleOf } from "../core/handle.ts";
import type { Handle } from "../core/public.ts";
import type { Element, Node } from "../core/types.ts";

/** Gives a component's `ref` its handle, or `null` while it is not rendered. */
export function useHandle(ref: ForwardedRef<Handle>, node: Node, rendered: boolean): void {
  useImperativeHandle(ref, () => (rendered ? handleOf(node) : null!), [node, rendered]);
}

/** A ref that tells a node its element, and passes that on to the caller's ref. */
export function useElementRef<E extends Element>(node: Node, ref?: ForwardedRef<E>): (element: E | null) => void {
  return useCallback(
    (element: E | null) => {
      node.element = element;
      if (ref && typeof ref === "object") ref.current = element;
      const cleanUp: unknown = typeof ref === "function" && ref(element);
      if (typeof cleanUp !== "function") return;
      return () => {
        node.element = null;
        cleanUp();
      };
    },
    [node, ref],
  );
}
