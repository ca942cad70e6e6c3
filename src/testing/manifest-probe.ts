// Reads the component tree behind a page. Selenium sends this function's source to the browser, so it must stand
// alone: no imports but types, and no named inner functions, which some compilers wrap in a helper.
import type { Cell, LabelNode, MessageNode, ViewNode } from "../core/types.ts";

/** One ID pattern of a view. */
export interface IdEntry {
  /** A client ID with `{row}` for each row index, `{key}` for each row key and `{auto}` for each generated id. */
  id: string;
  /** `element` is any other element with a client ID, as from `useClientId`. */
  kind: "form" | "input" | "command" | "label" | "message" | "element";
  /** A bound input's path in the values, which tells a renamed input from a new one. */
  path?: string;
  /** The ID has a generated segment, so no test should rely on it. */
  generated?: true;
}

/** The little that is read of React's private record of a component. */
interface Fiber {
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  memoizedProps?: { value?: Partial<ViewNode> } | null;
}

interface Names {
  id: string;
  pattern: string;
}

/** Adds to `rowPrefixes` what the patterns of each repeat's rows start with, since an empty repeat has no entry. */
export function readIds(container: ParentNode, rowPrefixes: string[] = []): IdEntry[] {
  const elements = [container as Element, ...Array.from(container.querySelectorAll("[id]"))];

  // A context's value is the only way from an element to the tree that costs an app nothing.
  const pending = new Set<ViewNode>();
  const seen = new Set<Fiber>();
  for (const element of elements) {
    const key = Object.keys(element).find((name) => name.startsWith("__reactFiber$"));
    let fiber: Fiber | null = key ? Reflect.get(element, key) : null;
    // A form's context is inside its element, and there may be no element inside that.
    if (element.localName === "form") {
      for (let inner = fiber?.child; inner; inner = inner.sibling ?? inner.child) {
        if (inner.memoizedProps?.value?.kind !== "form") continue;
        fiber = inner;
        break;
      }
    }
    for (; fiber && !seen.has(fiber); fiber = fiber.return) {
      seen.add(fiber);
      const root = fiber.memoizedProps?.value?.root;
      if (root?.kind === "root" && root.root === root) pending.add(root);
    }
  }

  const names = new Map<ViewNode, Names>();
  const prefixes = new Map<ViewNode, Names>();
  const byId = new Map<string, string>();
  const byPrefix = new Map<string, string>();
  const links: (LabelNode | MessageNode)[] = [];
  const entries = new Map<string, IdEntry>();
  const ids = new Set<string>();

  // A set's loop also visits what is added during it, so parents come before their children.
  for (const node of pending) {
    node.children?.forEach((child) => pending.add(child));
    const outer = (node.scope && prefixes.get(node.scope)) || { id: "", pattern: "" };
    const isIndexed = node.kind === "row" && node.id.startsWith("#");
    const segment = node.kind === "row" ? (isIndexed ? "{row}" : "{key}") : node.hasGeneratedId ? "{auto}" : node.id;
    const own = { id: outer.id + (isIndexed ? node.item.key : node.id), pattern: outer.pattern + segment };
    const { separator } = node.view.settings;
    const inner = node.id && !(node.kind === "form" && node.props.prependId === false);
    names.set(node, own);
    if (node.isNamingContainer)
      prefixes.set(node, inner ? { id: own.id + separator, pattern: own.pattern + separator } : outer);
    if (node.isNamingContainer && inner) byPrefix.set(own.id + separator, own.pattern + separator);
    if (node.kind === "repeat") rowPrefixes.push(own.pattern + separator);
    if (node.id) byId.set(own.id, own.pattern);
    if (node.kind === "label" || node.kind === "message") links.push(node);
    if (node.kind !== "form" && node.kind !== "input" && node.kind !== "command") continue;

    const keys: string[] = [];
    let cell: Cell | undefined = node.kind === "input" ? node.cell : undefined;
    for (; cell?.parent; cell = cell.parent) keys.unshift(cell.parent.rows ? "{row}" : String(cell.key));
    const path = keys.length && cell === node.store.root ? { path: keys.join(".") } : {};
    ids.add(own.id);
    // Rows that differ share a pattern, and the choice between their paths must not depend on their order.
    const known = entries.get(own.pattern);
    if (!known || (path.path ?? "") < (known.path ?? "")) {
      entries.set(own.pattern, { id: own.pattern, kind: node.kind, ...path });
    }
  }

  // A message is listed even while it shows nothing, since tests wait for it to appear.
  for (const link of links) {
    const named = link.id ? link : link.targets[0];
    const owner = named && names.get(named);
    if (!owner) continue;
    const suffix = link.id ? "" : `--${link.kind}`;
    ids.add(owner.id + suffix);
    entries.set(owner.pattern + suffix, { id: owner.pattern + suffix, kind: link.kind });
  }

  for (const element of elements) {
    const id = element.getAttribute?.("id");
    if (!id || ids.has(id)) continue;
    let pattern = byId.get(id);
    // What follows "--" belongs to the kit, and may come from the data, as an option's value does.
    for (let end = id.includes("--") ? 0 : id.length; end > 0 && !pattern; end--) {
      const prefix = byPrefix.get(id.slice(0, end));
      pattern = prefix && prefix + id.slice(end);
    }
    if (pattern && !entries.has(pattern)) entries.set(pattern, { id: pattern, kind: "element" });
  }

  return Array.from(entries.values(), (entry) => (entry.id.includes("{auto}") ? { ...entry, generated: true } : entry));
}
