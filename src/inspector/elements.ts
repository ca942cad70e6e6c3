// From components to the page's elements, and back.
import { linkId } from "../core/search/links.ts";
import { clientIdOf, collect, hasTargets, isLink, settingsOf, walk } from "../core/tree/node.ts";
import type { RootNode, ViewNode } from "../core/types.ts";
import { domElementOf } from "../naming/elements.ts";
import { rootsFrom } from "./outline.ts";

/** A component, and the ID of an element of its own that was picked: a label, a message, or one from `useClientId`. */
export interface Target {
  readonly node: ViewNode;
  readonly elementId?: string;
}

/** The DOM id that a component's element has, if it has one. */
function domIdOf(node: ViewNode): string | undefined {
  if (node.kind === "label" || node.kind === "message") return linkId(node);
  return node.id ? clientIdOf(node) : undefined;
}

export function elementOf(node: ViewNode): Element | null {
  if (!node.attached) return null;
  return document.getElementById(clientIdOf(node)) ?? domElementOf(node) ?? null;
}

/** The elements that show where a target is: its own, else those of its content. */
export function elementsOf({ node, elementId }: Target): Element[] {
  const own = elementId ? document.getElementById(elementId) : elementOf(node);
  if (own) return [own];
  const tops = node.kind === "constraint" ? node.targets : [node];
  return tops.flatMap((top) => collect(top, () => true)).flatMap((inner) => domElementOf(inner) ?? []);
}

/** Returns a function that finds the component that an element belongs to. */
export function targetFinder(top: RootNode): (element: Element) => Target | undefined {
  const byId = new Map<string, ViewNode>();
  for (const root of rootsFrom(top)) walk(root, (node) => byId.set(domIdOf(node) ?? "", node));
  byId.delete("");

  /** The innermost component whose client ID starts an ID. */
  const ownerOf = (id: string): ViewNode | undefined => {
    for (let end = id.length - 1; end > 0; end--) {
      const node = byId.get(id.slice(0, end));
      const rest = id.slice(end);
      if (node && (rest.startsWith("--") || rest.startsWith(settingsOf(node).separator))) return node;
    }
    return undefined;
  };

  return (element) => {
    for (let at: Element | null = element; at; at = at.parentElement) {
      // A form's `id` property is its input named "id", if it has one.
      const id = at.getAttribute("id") ?? "";
      const node = byId.get(id);
      if (node && !isLink(node)) return { node };
      const owner = node ? (hasTargets(node) && node.targets[0]) || node.parent : ownerOf(id);
      if (owner) return { node: owner, elementId: id };
    }
    return undefined;
  };
}
