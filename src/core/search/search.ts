// Resolving search expressions against the tree of nodes.
import { idForName } from "../base/ids.ts";
import { placeIn } from "../tree/create.ts";
import { inOrder } from "../tree/document-order.ts";
import { closest, closestOfKind, collect, isLink, settingsOf } from "../tree/node.ts";
import type { RepeatNode, RootNode, ViewNode } from "../types.ts";
import { pathsOf, type Path, type Step } from "./expression.ts";

/** Called for each naming container in which an id was not found. */
export type OnMiss = (scope: ViewNode, id: string) => void;

/** The keywords that look at or into a component. */
const INWARD = new Set<string | undefined>(["this", "child", "id", "row", "target"]);

function listOf(node: ViewNode | undefined): ViewNode[] {
  return node ? [node] : [];
}

/** A nested `ViewRoot` has no id and only changes settings, so this and `parentOf` look through it. */
function childrenOf(node: ViewNode | undefined): ViewNode[] {
  return inOrder(
    [...(node?.children ?? [])].flatMap((child) => (isLink(child) ? [] : child.id ? child : childrenOf(child))),
  );
}

function parentOf(node: ViewNode): ViewNode | undefined {
  return closest(node.parent, (parent) => parent.id || !parent.parent);
}

/** The row at an index in a repeat's data, if it is in the tree. */
export function rowAt(repeat: RepeatNode, index: number): ViewNode | undefined {
  const cell = repeat.list.rows[index];
  if (!cell) return undefined;
  if (repeat.props.idBy !== "key") return repeat.members?.get(`#${cell.serial}`);
  const candidates = cell.nodes.length ? cell.nodes : [...(repeat.children ?? [])];
  return candidates.find((row) => row.kind === "row" && row.parent === repeat && row.item === cell);
}

function memberOf(scope: ViewNode, id: string): ViewNode | undefined {
  const byIndex = scope.kind === "repeat" && scope.props.idBy !== "key" && /^(0|[1-9]\d*)$/.test(id);
  return byIndex ? rowAt(scope, +id) : scope.members?.get(id);
}

/** The member of `scope` with this id. In a repeat, that is sought in the origin's own row, or else in every row. */
function stepInto(scope: ViewNode, id: string, origin: ViewNode, onMiss?: OnMiss): ViewNode[] {
  const member = memberOf(scope, id);
  if (member) return [member];
  onMiss?.(scope, id);
  if (scope.kind !== "repeat") return [];
  const own = closest(origin, (node) => node.kind === "row" && node.scope === scope);
  const rows = own ? [own] : [...(scope.members?.values() ?? [])].filter((row) => row.kind === "row");
  return rows.flatMap((row) => stepInto(row, id, origin, onMiss));
}

function withId(top: ViewNode, id: string, onMiss?: OnMiss): ViewNode[] {
  const hits = collect(top, (node) => node.id === id && !isLink(node));
  if (hits.length || !onMiss) return hits;
  for (const scope of collect(top, (node) => node.isNamingContainer && node !== top)) onMiss(scope, id);
  onMiss(top.kind === "root" || top.isNamingContainer ? top : top.scope, id);
  return hits;
}

/** The components that a composite publishes under `name`, or by default. `undefined` if it has no such target. */
export function publishedBy(node: ViewNode, name?: string, onMiss?: OnMiss): ViewNode[] | undefined {
  if (node.kind !== "composite") return undefined;
  const [expression] = name === undefined ? node.published.values() : [node.published.get(name)];
  return expression === undefined ? undefined : searchAsListed(placeIn(node), expression, onMiss);
}

function followKeyword(node: ViewNode, { keyword, text }: Step, onMiss?: OnMiss): ViewNode[] {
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
      return withId(node, idOfSegment(text, settingsOf(node).separator), onMiss);
    case "row":
      return listOf(node.kind === "repeat" ? rowAt(node, +text) : undefined);
    case "target":
      return publishedBy(node, text, onMiss) ?? [];
    default:
      return [];
  }
}

function byClientId(root: RootNode, clientId: string, separator: string, onMiss?: OnMiss): ViewNode | undefined {
  const namespace = root.id && root.id + separator;
  if (!clientId.startsWith(namespace)) return undefined;
  let node: ViewNode = root;
  for (const id of clientId.slice(namespace.length).split(separator)) {
    const next: ViewNode | undefined = memberOf(node, id) ?? node.adopted?.get(id);
    if (!next) {
      // A miss at the root only means that the text is not a client ID, so it is of no use in an error message.
      if (node !== root && node.isNamingContainer) onMiss?.(node, id);
      return undefined;
    }
    node = next;
  }
  return node;
}

/** A segment may be written as the `name` that its id was made from. */
export function idOfSegment(text: string, separator: string): string {
  return text.includes(".") ? idForName(text, separator) : text;
}

/** What one path of an expression finds from `origin`. */
export function followPath(origin: ViewNode, path: Path, onMiss?: OnMiss): ViewNode[] {
  const { separator } = settingsOf(origin);
  // A hook, a label or a message has nothing inside, so `@this` and the like mean the component around it.
  const meansParent = isLink(origin) && INWARD.has(path.steps[0].keyword);
  let hits = listOf(path.absolute ? origin.root : meansParent ? parentOf(origin) : origin);
  let previous: Step | undefined;
  for (const step of path.steps) {
    const id = idOfSegment(step.text, separator);
    hits = hits.flatMap((node) => {
      if (step.keyword) return followKeyword(node, step, onMiss);
      const scope = node.isNamingContainer ? node : previous && !previous.keyword ? undefined : node.scope;
      if (!scope) return [];
      const found = stepInto(scope, id, origin, onMiss);
      if (found.length || previous) return found;
      // The first id may also name the naming container that the search starts in.
      const container = scope.kind === "row" ? scope.scope : scope;
      return container.id === id ? [container] : [];
    });
    previous = step;
  }
  const mayBeClientId = !hits.length && path.steps.every((step) => !step.keyword);
  return mayBeClientId ? listOf(byClientId(origin.root, path.text, separator, onMiss)) : hits;
}

export function pathsAt(origin: ViewNode, expression: string): Path[] {
  return pathsOf(expression, settingsOf(origin).separator);
}

/** All that an expression finds from `origin`: path by path as written, and each path's hits in document order. */
export function searchAsListed(origin: ViewNode, expression: string, onMiss?: OnMiss): ViewNode[] {
  const hits = pathsAt(origin, expression).flatMap((path) => inOrder(new Set(followPath(origin, path, onMiss))));
  return hits.length > 1 ? [...new Set(hits)] : hits;
}

/** All that an expression finds from `origin`, in document order. */
export function search(origin: ViewNode, expression: string): ViewNode[] {
  return inOrder(searchAsListed(origin, expression));
}

/** Whether each path of an expression finds something. */
export function findsAll(origin: ViewNode, expression: string): boolean {
  return pathsAt(origin, expression).every((path) => followPath(origin, path).length);
}

/** Follows composites to the components that they publish under `name`, or by default. */
export function throughTargets(node: ViewNode, name?: string): ViewNode[] {
  const inner = publishedBy(node, name) ?? publishedBy(node);
  return inner ? inner.flatMap((target) => (target === node ? node : throughTargets(target, name))) : [node];
}
