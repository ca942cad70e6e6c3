import { useCallback, useImperativeHandle, type ForwardedRef } from "react";
import type { Focusable } from "../core/base/focusable.ts";
import type { Handle } from "../core/base/public.ts";
import { handleOf } from "../core/search/handle.ts";
import { setElement } from "../core/tree/node.ts";
import type { ViewNode } from "../core/types.ts";

/** Gives a component's `ref` its handle, or `null` while it is not rendered. */
export function useHandle(ref: ForwardedRef<Handle>, node: ViewNode, rendered: boolean): void {
  useImperativeHandle<Handle | null, Handle | null>(ref, () => (rendered ? handleOf(node) : null), [node, rendered]);
}

/** A ref that tells a node its element, and passes that on to the caller's ref. */
export function useElementRef<E extends Focusable>(node: ViewNode, ref?: ForwardedRef<E>): (element: E | null) => void {
  return useCallback(
    (element: E | null) => {
      setElement(node, element);
      if (ref && typeof ref === "object") ref.current = element;
      const cleanUp: unknown = typeof ref === "function" && ref(element);
      // If a ref returns a function, React 19 calls that in place of calling the ref with `null`.
      if (typeof cleanUp !== "function") return;
      return () => {
        setElement(node, null);
        cleanUp();
      };
    },
    [node, ref],
  );
}
