// From components to the page's elements, and back.
import { linkId } from "../core/links.ts";
import { clientIdOf, isLink, walk } from "../core/node.ts";
import type { Node } from "../core/types.ts";
import { rootsFrom } from "./outline.ts";

/** A component, and the ID of an element of its own that was picked: a label, a message, or one from `useClientId`. */
export interface Target {
  readonly node: Node;
  readonly elementId?: string;
}

/** A widget's ref may be any object with a `focus` method. */
function isElement(element: unknown): element is Element {
  return !!(element as Partial<Element> | null | undefined)?.getBoundingClientRect;
}

/** The DOM id that a component's element has, if it has one. */
function domIdOf(node: Node): string | undefined {
  const target = node.kind === "label" || node.kind === "message" ? node.targets?.[0] : undefined;
  return target ? linkId(node, clientIdOf(target)) : node.id ? clientIdOf(node) : undefined;
}

export function elementOf(node: Node): Element | null {
  if (!node.attached) return null;
  return document.getElementById(clientIdOf(node)) ?? (isElement(node.element) ? node.element : null);
}

/** The elements that show where a target is: its own, else those of its content. */
export function elementsOf({ node, elementId }: Target): Element[] {
  const own = elementId ? document.getElementById(elementId) : elementOf(node);
  if (own) return [own];
  const elements: Element[] = [];
  for (const top of node.kind === "constraint" ? (node.targets ?? []) : [node]) {
    walk(top, ({ element }) => isElement(element) && elements.push(element));
  }
  return elements;
}

/** Gives the function that tells which component an element belongs to. */
export function targetFinder(top: Node): (element: Element) => Target | undefined {
  const byId = new Map<string, Node>();
  for (const root of rootsFrom(top)) walk(root, (node) => byId.set(domIdOf(node) ?? "", node));
  byId.delete("");

  /** The innermost component whose client ID starts an ID. */
  const ownerOf = (id: string): Node | undefined => {
    for (let end = id.length - 1; end > 0; end--) {
      const node = byId.get(id.slice(0, end));
      const rest = id.slice(end);
      if (node && (rest.startsWith("--") || rest.startsWith(node.view.settings!.separator))) return node;
    }
    return undefined;
  };

  return (element) => {
    for (let at: Element | null = element; at; at = at.parentElement) {
      // A form's `id` property is its input named "id", if it has one.
      const id = at.getAttribute("id") ?? "";
      const node = byId.get(id);
      if (node && !isLink(node)) return { node };
      const owner = node ? (node.targets?.[0] ?? node.parent) : ownerOf(id);
      if (owner) return { node: owner, elementId: id };
    }
    return undefined;
  };
}
