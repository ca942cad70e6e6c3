// Resolving search expressions against the component tree.
import { pathsOf, type Path, type Step } from "./expression.ts";
import { idForName } from "./ids.ts";
import { misuse, quoted } from "./misuse.ts";
import { clientIdOf, closest, closestOfKind, collect, isLink, placeIn, settingsOf } from "./node.ts";
import { inOrder } from "./order.ts";
import type { Node } from "./types.ts";

/** Hears of each container in which an id was sought in vain. */
type OnMiss = (scope: Node, id: string) => void;

/** The keywords that look at or into a component. */
const INWARD = new Set<string | undefined>(["this", "child", "id", "row", "target"]);

const publications = new WeakMap<Node, ReadonlyMap<string, string>>();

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

function withId(top: Node, id: string, onMiss?: OnMiss): Node[] {
  const hits = collect(top, (node) => node.id === id && !isLink(node));
  if (hits.length || !onMiss) return hits;
  for (const scope of collect(top, (node) => node.naming && node !== top)) onMiss(scope, id);
  onMiss(top.naming ? top : top.scope!, id);
  return hits;
}

function publishedBy(node: Node, name: string, onMiss?: OnMiss): Node[] | undefined {
  const expression = publications.get(node)?.get(name);
  return expression === undefined ? undefined : searchAsListed(placeIn(node), expression, onMiss);
}

/** Gives a composite its targets: expressions by public name, the default one first. */
export function publish(node: Node, targets: ReadonlyMap<string, string>): void {
  const [first] = targets.keys();
  publications.set(node, targets);
  node.published = (name = first!) => publishedBy(node, name);
}

function followKeyword(node: Node, { keyword, text }: Step, onMiss?: OnMiss): Node[] {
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

function byClientId(root: Node, clientId: string, separator: string, onMiss?: OnMiss): Node | undefined {
  const namespace = root.id && root.id + separator;
  if (!clientId.startsWith(namespace)) return undefined;
  let node = root;
  for (const id of clientId.slice(namespace.length).split(separator)) {
    const next = memberOf(node, id) ?? node.adopted?.get(id);
    // A miss at the root says only that the text is no client ID.
    if (!next) return void (node !== root && node.naming && onMiss?.(node, id));
    node = next;
  }
  return node;
}

/** A segment may be written as the `name` that its id was made from. */
export function idOfSegment(text: string, separator: string): string {
  return text.includes(".") ? idForName(text, separator) : text;
}

function follow(origin: Node, path: Path, onMiss?: OnMiss): Node[] {
  const { separator } = settingsOf(origin);
  // A hook, a label or a message has no inside, so it stands for the component that it is in.
  const isStandIn = isLink(origin) && INWARD.has(path.steps[0]!.keyword);
  let hits = [path.absolute ? origin.root : isStandIn ? parentOf(origin)! : origin];
  path.steps.forEach((step, index) => {
    const afterId = index > 0 && !path.steps[index - 1]!.keyword;
    const id = idOfSegment(step.text, separator);
    hits = hits.flatMap((node) => {
      if (step.keyword) return followKeyword(node, step, onMiss);
      const scope = node.naming ? node : afterId ? undefined : node.scope;
      if (!scope) return [];
      const found = stepInto(scope, id, origin, onMiss);
      if (found.length || index > 0) return found;
      const container = scope.kind === "row" ? scope.scope! : scope;
      return container.id === id ? [container] : [];
    });
  });
  const isPlain = !hits.length && path.steps.every((step) => !step.keyword);
  return isPlain ? listOf(byClientId(origin.root, path.text, separator, onMiss)) : hits;
}

/** All that an expression finds from `origin`: path by path as written, and each path's hits in document order. */
export function searchAsListed(origin: Node, expression: string, onMiss?: OnMiss): Node[] {
  const paths = pathsOf(expression, settingsOf(origin).separator);
  const hits = paths.flatMap((path) => inOrder(new Set(follow(origin, path, onMiss))));
  return hits.length > 1 ? [...new Set(hits)] : hits;
}

/** All that an expression finds from `origin`, in document order. */
export function search(origin: Node, expression: string): Node[] {
  return inOrder(searchAsListed(origin, expression));
}

/** Whether an id that a container lacks may belong to something that is not rendered just now. */
function mayBeUnrendered(scope: Node, id: string): boolean {
  if (scope.veiled || (scope.kind === "repeat" && !scope.data?.rows?.length)) return true;
  const hides = (mark: Node): boolean => mark.id === id || (!mark.naming && /region|composite/.test(mark.kind));
  return (
    [...(scope.unrendered ?? [])].some(hides) ||
    [...(scope.members?.values() ?? [])].some((node) => node.veiled && !node.naming)
  );
}

/** What one path finds. If that is nothing, and nothing unrendered explains it, `problem` says so for an error. */
export function followStrictly(origin: Node, path: Path): { hits: Node[]; problem?: string } {
  const misses: [scope: Node, id: string][] = [];
  const hits = follow(origin, path, (...miss) => misses.push(miss));
  if (hits.length || path.steps.at(-1)!.keyword === "none" || misses.some((miss) => mayBeUnrendered(...miss))) {
    return { hits };
  }
  const nearest = misses.at(-1)?.[0] ?? origin.scope!;
  const ids = [...(nearest.members?.keys() ?? [])].filter((id) => id[0] !== "#").slice(0, 20);
  return {
    hits,
    problem: `finds nothing for "${path.text}". The nearest ids, in "${clientIdOf(nearest)}", are ${quoted(ids)}. A path does not look outward: start it at @form or at the root.`,
  };
}

/** Whether each path of an expression finds something. */
export function findsAll(origin: Node, expression: string): boolean {
  return pathsOf(expression, settingsOf(origin).separator).every((path) => follow(origin, path).length);
}

/** Like `search`, but a path that finds nothing is a misuse, unless it may point at something unrendered. */
export function searchStrictly(origin: Node, expression: string, attribute: string): Node[] | undefined {
  const found: Node[] = [];
  for (const path of pathsOf(expression, settingsOf(origin).separator)) {
    const { hits, problem } = followStrictly(origin, path);
    if (problem) return void misuse(`${attribute}="${expression}" of "${clientIdOf(origin)}" ${problem}`);
    for (const hit of hits) found.push(hit);
  }
  return found;
}

/** Follows composites to the components that they publish under `name`, or by default. */
export function throughTargets(node: Node, name?: string): Node[] {
  const inner = node.published?.(name) ?? (name === undefined ? undefined : node.published?.());
  return inner ? inner.flatMap((target) => (target === node ? node : throughTargets(target, name))) : [node];
}
