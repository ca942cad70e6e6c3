import { createListener } from "../core/tree/create.ts";
import { useLink } from "./use-link.ts";
import { useMountedNode } from "./use-node.ts";

/** Calls `callback` whenever a component around this one is refreshed, by its handle or by a command's `render`. */
export function useOnRefresh(callback: () => void): void {
  useMountedNode(useLink(createListener, "", undefined), { onRefresh: callback });
}
