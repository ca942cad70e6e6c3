// Handles: what `find` and a container's `ref` give to the app in place of the node itself.
import { misuse } from "../base/misuse.ts";
import type { Handle } from "../base/public.ts";
import { hasError } from "../messages/messages.ts";
import { clientIdOf, collect, hasStore, notify, segmentOf, valueCellOf, walk } from "../tree/node.ts";
import type { NodeInStore, ViewNode } from "../types.ts";

/** The outermost components at or below `node` that belong to a store. */
export function partsOf(node: ViewNode): NodeInStore[] {
  return hasStore(node) ? [node] : [...(node.children ?? [])].flatMap(partsOf);
}

/** Re-renders a component, and calls the `useOnRefresh` callbacks inside it. */
export function refresh(node: ViewNode): void {
  node.refreshes = (node.refreshes ?? 0) + 1;
  notify(node);
  // A root renders nothing of its own.
  if (node.kind === "root") node.members?.forEach(notify);
  walk(node, (inner) => inner.kind === "listener" && inner.props.onRefresh?.());
}

export function handleOf(node: ViewNode): Handle {
  return (node.handle ??= {
    get id() {
      return segmentOf(node);
    },
    get clientId() {
      return clientIdOf(node);
    },
    // Searches leave links out, and they take no ref.
    kind: node.kind as Handle["kind"],
    get value() {
      return valueCellOf(node)?.value;
    },
    get path() {
      const cell = valueCellOf(node);
      return cell && node.store?.pathOf(cell);
    },
    get dirty() {
      return partsOf(node).some((part) => part.store.isDirty(part));
    },
    get valid() {
      return !collect(node, (inner) => inner.kind !== "message" && hasError(inner)).length;
    },
    get messages() {
      return node.store?.messagesOf(node) ?? [];
    },
    get rows() {
      return node.kind === "repeat" ? node.rows : undefined;
    },
    set: (value) => (node.store ? node.store.setValue(node, value) : misuse("noValueToSet", clientIdOf(node))),
    focus: () => partsOf(node)[0]?.store.focus(node),
    async validate() {
      return (await Promise.all(partsOf(node).map((part) => part.store.validate([part])))).every(Boolean);
    },
    reset: () => partsOf(node).forEach((part) => part.store.revert(part)),
    refresh: () => refresh(node),
    target(name) {
      const composite = node.kind === "composite" ? node : undefined;
      const targets = composite?.findTarget(name);
      if (!targets) misuse("unknownTarget", clientIdOf(node), name, composite?.published);
      return targets?.[0] && handleOf(targets[0]);
    },
  });
}
