// Adding a row's label to a control whose name only the page knows: a button with an icon, an input with a
// `<label>`, or a widget, which may pass ARIA props to a wrapper. The attributes are set on its element after the commit.
import { addToGroup } from "../core/base/plain-data.ts";
import { afterCommit } from "../core/tree/after-commit.ts";
import { clientIdOf, closestOfKind } from "../core/tree/node.ts";
import type { ViewNode } from "../core/types.ts";
import { domElementOf } from "./elements.ts";
import { nameOnPage, sourcesOfName } from "./page-name.ts";
import { nameInRow, type NameAttributes } from "./row-label.ts";

const ATTRIBUTES = ["aria-label", "aria-labelledby"] as const;

/** The row label of each control that waits for the end of the commit. */
const waiting = new Map<ViewNode, string>();
/** Takes back what was set on a control's element. It is given the attributes that React has rendered in their place. */
const undoers = new WeakMap<ViewNode, (rendered?: NameAttributes) => void>();

function setAttribute(element: Element, name: string, value: string | null | undefined): void {
  if (value == null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}

function undo(node: ViewNode, rendered?: NameAttributes): void {
  undoers.get(node)?.(rendered);
  undoers.delete(node);
}

function apply(node: ViewNode, element: Element, sources: readonly Element[], rowLabel: string): void {
  const before = ATTRIBUTES.map((name) => element.getAttribute(name));
  const named = nameInRow(element.id, nameOnPage(element, sources), rowLabel) ?? { "aria-label": rowLabel };
  for (const name of ATTRIBUTES) setAttribute(element, name, named[name]);

  // A label or a button's content may change although the control does not render.
  const observer = new MutationObserver(() => nameAfterCommit(node, rowLabel));
  for (const source of sources) observer.observe(source, { childList: true, characterData: true, subtree: true });

  undoers.set(node, (rendered) => {
    observer.disconnect();
    ATTRIBUTES.forEach((name, at) => {
      // An attribute with another value has been rendered anew since.
      if (element.getAttribute(name) === (named[name] ?? null))
        setAttribute(element, name, rendered ? rendered[name] : before[at]);
    });
  });
}

/** The `<label for>` elements of a document or a shadow root, by the ID that they point at. */
type LabelIndex = ReadonlyMap<string, readonly Element[]>;

/** One query for all controls, since each use of `element.labels` goes through the whole document. */
function indexLabels(root: ParentNode): LabelIndex {
  const index = new Map<string, Element[]>();
  for (const label of root.querySelectorAll<HTMLLabelElement>("label[for]")) addToGroup(index, label.htmlFor, label);
  return index;
}

/** A widget's `ref` may be missing, or lead to another element than the one that has its ID. */
function controlOf(node: ViewNode): Element | null | undefined {
  const element = domElementOf(node);
  const id = clientIdOf(node);
  if (element?.id === id) return element;
  const form = closestOfKind(node, "form");
  return ((form && domElementOf(form)?.ownerDocument) ?? document).getElementById(id);
}

function nameWaiting(): void {
  const indexes = new Map<Node, LabelIndex>();
  for (const [node, rowLabel] of waiting) {
    const element = node.attached && controlOf(node);
    if (!element) continue;
    const root = element.getRootNode() as ParentNode;
    const labels = (): readonly Element[] => {
      const linked = node.links?.flatMap((link) => (link.kind === "label" && domElementOf(link)) || []);
      if (linked?.length) return linked;
      if (!indexes.has(root)) indexes.set(root, indexLabels(root));
      return indexes.get(root)?.get(element.id) ?? [];
    };
    apply(node, element, sourcesOfName(element, labels), rowLabel);
  }
  waiting.clear();
}

/**
 * Call in each commit of an input or a command. `rendered` are the attributes that its render could work out. Without
 * them, a row label is added to the name that the page gives the control.
 */
export function nameAfterCommit(node: ViewNode, rowLabel: string, rendered?: NameAttributes): void {
  undo(node, rendered);
  if (!rowLabel || rendered || node.root.host) return void waiting.delete(node);
  waiting.set(node, rowLabel);
  afterCommit(node, nameWaiting);
}
