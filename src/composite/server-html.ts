// Some of the server's HTML depends on the order in which components were rendered. Suspense may hydrate them in
// another order, so at hydration the page is asked what the server has rendered.
import { useSyncExternalStore } from "react";
import { clientIdOf, closestOfKind } from "../core/tree/node.ts";
import type { ViewNode } from "../core/types.ts";

const subscribe = () => (): void => {};
const nothing = (): undefined => undefined;

/** What `read` gives on a server and at hydration. Afterwards, and in a render that hydrates nothing, it is `undefined`. */
export function useUntilHydrated<T>(read: () => T | undefined): T | undefined {
  return useSyncExternalStore(subscribe, nothing, read);
}

/** The document, if the form around a node is in it. On a server it is not, nor in a shadow root or another frame. */
export function pageOf(node: ViewNode): Document | undefined {
  const form = typeof document === "undefined" ? undefined : closestOfKind(node, "form");
  return form && document.getElementById(clientIdOf(form)) ? document : undefined;
}
