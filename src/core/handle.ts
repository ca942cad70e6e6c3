import { misuse, quoted } from "./misuse.ts";
import { clientIdOf, collect, notify, segmentOf, walk } from "./node.ts";
import { hasError } from "./notes.ts";
import type { Handle } from "./public.ts";
import type { Node } from "./types.ts";

/** The outermost components at or below `node` that belong to a store. */
export function partsOf(node: Node): Node[] {
  return node.store ? [node] : [...(node.children ?? [])].flatMap(partsOf);
}

export function refresh(node: Node): void {
  node.refreshes = (node.refreshes ?? 0) + 1;
  notify(node);
  // A root renders nothing of its own.
  if (node.kind === "root") node.members?.forEach(notify);
  walk(node, (inner) => inner.kind === "listener" && inner.props.onRefresh?.());
}

export function handleOf(node: Node): Handle {
  return (node.handle ??= {
    get id() {
      return segmentOf(node);
    },
    get clientId() {
      return clientIdOf(node);
    },
    kind: node.kind as Handle["kind"],
    get value() {
      return (node.data ?? node.cell)?.value;
    },
    get valid() {
      return !collect(node, (inner) => inner.kind !== "message" && hasError(inner)).length;
    },
    get messages() {
      return node.store?.messagesOf(node) ?? [];
    },
    get rows() {
      return node.rows;
    },
    focus: () => partsOf(node)[0]?.store!.focus(node),
    async validate() {
      return (await Promise.all(partsOf(node).map((part) => part.store!.validate([part])))).every(Boolean);
    },
    reset: () => partsOf(node).forEach((part) => part.store!.revert(part)),
    refresh: () => refresh(node),
    target(name) {
      const targets = node.published?.(name);
      if (!targets)
        misuse(
          `"${clientIdOf(node)}" publishes no target "${name}". Its targets are ${quoted(node.targetNames ?? [])}.`,
        );
      return targets?.[0] && handleOf(targets[0]);
    },
  });
}
