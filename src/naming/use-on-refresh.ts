import { useLink } from "./use-link.ts";
import { useAttachment } from "./use-node.ts";

/** Calls `callback` whenever a component around this one is refreshed, by its handle or by a command's `render`. */
export function useOnRefresh(callback: () => void): void {
  useAttachment(useLink("listener"), { onRefresh: callback });
}
