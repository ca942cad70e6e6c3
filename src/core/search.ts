// Resolving search expressions against the component tree.
import { pathsOf, type Path, type Step } from "./expression.ts";
import { idForName } from "./ids.ts";
import { misuse, quoted } from "./misuse.ts";
import { clientIdOf, closest, closestOfKind, collect, isLink, settingsOf } from "./node.ts";
import { inOrder } from "./order.ts";
import type { Node } from "./types.ts";

/** Hears of each container in which an id was sought in vain. */
type OnMiss = (scope: Node, id: string) => void;

function listOf(node: Node | undefined): Node[] {
  return node ? [node] : [];
}

function childrenOf(node: Node | undefined): Node[] {
  // A nested ViewRoot only changes settings, and has no id.
  return inOrder(
    [...(node?.children ?? [])].flatMap((child) => (isLink(child) ? [] : child.id ? child : childrenOf(child))),
  );
}

function parentOf(node: Node): Node | undefined {
  return closest(node.parent, (parent) => parent.id || !parent.parent);
}

export function rowAt(repeat: Node, index: number): Node | undefined {
  const cell = repeat.data?.rows?.[index];
  if (!cell) return undefined;
  if (repeat.props.idBy !== "key") return repeat.members?.get(`#${cell.serial}`);
  const candidates = cell.nodes.length ? cell.nodes : [...(repeat.children ?? [])];
  return candidates.find((row) => row.parent === repeat && row.data === cell);
}

function memberOf(scope: Node, id: string): Node | undefined {
  const byIndex = scope.kind === "repeat" && scope.props.idBy !== "key" && /^(0|[1-9]\d*)$/.test(id);
  return byIndex ? rowAt(scope, +id) : scope.members?.get(id);
}

function stepInto(scope: Node, id: string, origin: Node, onMiss?: OnMiss): Node[] {
  const member = memberOf(scope, id);
  if (member) return [member];
  onMiss?.(scope, id);
  if (scope.kind !== "repeat") return [];
  const own = closest(origin, (node) => node.kind === "row" && node.scope === scope);
  const rows = own ? [own] : [...(scope.members?.values() ?? [])].filter((row) => row.kind === "row");
  return rows.flatMap((row) => stepInto(row, id, origin, onMiss));
}

function followKeyword(node: Node, { keyword, text }: Step): Node[] {
  switch (keyword) {
    case "this":
      return [node];
    case "all":
    case "root":
      return [node.root];
    case "form":
    case "composite":
      return listOf(closestOfKind(node.parent, keyword));
    case "parent":
      return listOf(parentOf(node));
    case "namingcontainer":
      return listOf(node.scope?.id ? node.scope : undefined);
    case "next":
    case "previous": {
      const siblings = inOrder(new Set([node, ...childrenOf(parentOf(node))]));
      return listOf(siblings[siblings.indexOf(node) + (keyword === "next" ? 1 : -1)]);
    }
    case "child":
      return listOf(childrenOf(node)[+text]);
    case "id":
      return collect(node, (candidate) => candidate.id === text);
    case "row":
      return listOf(node.kind === "repeat" ? rowAt(node, +text) : undefined);
    case "target":
      return node.published?.(text) ?? [];
    default:
      return [];
  }
}

function byClientId(root: Node, clientId: string, separator: string): Node | undefined {
  const namespace = root.id && root.id + separator;
  if (!clientId.startsWith(namespace)) return undefined;
  let node: Node | undefined = root;
  for (const id of clientId.slice(namespace.length).split(separator)) {
    node = node && (memberOf(node, id) ?? node.adopted?.get(id));
  }
  return node;
}

/** A segment may be written as the `name` that its id was made from. */
export function idOfSegment(text: string, separator: string): string {
  return text.includes(".") ? idForName(text, separator) : text;
}

function follow(origin: Node, path: Path, onMiss?: OnMiss): Node[] {
  const { separator } = settingsOf(origin);
  let hits = [path.absolute ? origin.root : origin];
  path.steps.forEach((step, index) => {
    const afterId = index > 0 && !path.steps[index - 1]!.keyword;
    const id = idOfSegment(step.text, separator);
    hits = hits.flatMap((node) => {
      if (step.keyword) return followKeyword(node, step);
      const scope = node.naming ? node : afterId ? undefined : node.scope;
      if (!scope) return [];
      const found = stepInto(scope, id, origin, onMiss);
      if (found.length || index > 0) return found;
      const container = scope.kind === "row" ? scope.scope! : scope;
      return container.id === id ? [container] : [];
    });
  });
  const isPlain = !hits.length && path.steps.every((step) => !step.keyword);
  return isPlain ? listOf(byClientId(origin.root, path.text, separator)) : hits;
}

/** All that an expression finds from `origin`: path by path as written, and each path's hits in document order. */
export function searchAsListed(origin: Node, expression: string): Node[] {
  const paths = pathsOf(expression, settingsOf(origin).separator);
  const hits = paths.flatMap((path) => inOrder(follow(origin, path)));
  return hits.length > 1 ? [...new Set(hits)] : hits;
}

/** All that an expression finds from `origin`, in document order. */
export function search(origin: Node, expression: string): Node[] {
  return inOrder(searchAsListed(origin, expression));
}

/** Like `search`, but a path that finds nothing is a misuse, unless it may point at something unrendered. */
export function searchStrictly(origin: Node, expression: string, attribute: string): Node[] | undefined {
  const found: Node[] = [];
  for (const path of pathsOf(expression, settingsOf(origin).separator)) {
    let nearest = origin.scope!;
    let isExcused = path.steps[0]!.keyword === "none";
    const hits = follow(origin, path, (scope, id) => {
      nearest = scope;
      const marks = [...(scope.unrendered ?? [])];
      isExcused ||=
        marks.some((mark) => mark.id === id || (!mark.naming && /region|composite/.test(mark.kind))) ||
        [scope, ...(scope.members?.values() ?? [])].some((node) => node.veiled && (node === scope || !node.naming)) ||
        (scope.kind === "repeat" && !scope.data?.rows?.length);
    });
    if (!hits.length && !isExcused) {
      const ids = [...(nearest.members?.keys() ?? [])].filter((id) => id[0] !== "#").slice(0, 20);
      misuse(
        `${attribute}="${expression}" of "${clientIdOf(origin)}" finds nothing for "${path.text}". The nearest ids, in "${clientIdOf(nearest)}", are ${quoted(ids)}. A path does not look outward: start it at @form or at the root.`,
      );
      return undefined;
    }
    for (const hit of hits) found.push(hit);
  }
  return found;
}

/** Follows composites to the components that they publish under `name`, or by default. */
export function throughTargets(node: Node, name?: string): Node[] {
  const inner = node.published?.(name) ?? (name === undefined ? undefined : node.published?.());
  return inner ? inner.flatMap((target) => (target === node ? node : throughTargets(target, name))) : [node];
}
