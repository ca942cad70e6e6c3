// Marker elements, which show where nodes are in a render's HTML. That HTML is only read here, and never sent.
import { createElement, type ReactNode } from "react";
import type { ViewNode } from "../core/types.ts";

export const MARK_TAG = "facetry-mark";

export interface Marks {
  /** Wraps `content` in a marker for these nodes. A sibling in place of a wrapper would change what `useId` gives. */
  wrap(nodes: readonly ViewNode[], content: ReactNode): ReactNode;
  /** The nodes whose markers are in the HTML, in document order, each with the id of its first marker. */
  find(html: string): Map<ViewNode, string>;
}

export function createMarks(): Marks {
  // The prefix is random, so that HTML which the app has inserted cannot pass for a marker.
  const prefix = `mark${Math.random().toString(36).slice(2)}-`;
  const marked = new Map<string, readonly ViewNode[]>();
  return {
    wrap(nodes, content) {
      const id = nodes.length ? prefix + marked.size : undefined;
      if (id) marked.set(id, nodes);
      return createElement(MARK_TAG, { id }, content);
    },
    find(html) {
      const found = new Map<ViewNode, string>();
      for (const [id] of html.matchAll(new RegExp(`${prefix}\\d+`, "g"))) {
        for (const node of marked.get(id) ?? []) if (!found.has(node)) found.set(node, id);
      }
      return found;
    },
  };
}
