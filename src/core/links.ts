// Labels, messages, attachments and constraints find their targets after each commit that may have changed them.
import { pathsOf } from "./expression.ts";
import { joinId } from "./ids.ts";
import { clientIdOf, closestOfKind, contains, notify, prefixOf, settingsOf } from "./node.ts";
import { hasNotes, mirrorNotes } from "./notes.ts";
import { idOfSegment, searchAsListed, throughTargets } from "./search.ts";
import { later } from "./settle.ts";
import { observe } from "./tree.ts";
import type { Kind, Node } from "./types.ts";
import { noteMatches } from "./unmatched.ts";
import { NONE, sameItems } from "./values.ts";

function findTargets(link: Node): Node[] {
  const expression = link.props.for;
  if (link.kind === "attach") {
    const composite = closestOfKind(link, "composite");
    return composite?.published?.(expression)?.flatMap((target) => throughTargets(target, expression)) ?? [];
  }
  // Nearly every link names a neighbour by its id.
  const neighbour = link.scope!.members?.get(expression!);
  const hits = neighbour ? [neighbour] : searchAsListed(link, expression!);
  // With an input unrendered, its id may find the container of the same id, which waits for this very constraint.
  if (link.kind === "constraint") return hits.flatMap((hit) => (contains(hit, link) ? [] : throughTargets(hit)));
  const [hit] = hits;
  return !hit ? [] : hit.published ? [...new Set([hit, ...throughTargets(hit)])] : [hit];
}

function setTargets(link: Node, targets: readonly Node[]): void {
  const previous = link.targets ?? NONE;
  if (!sameItems(previous, targets)) {
    link.targets = targets;
    for (const target of previous) target.links = target.links!.filter((other) => other !== link);
    for (const target of targets) target.links = target.links?.concat(link) ?? [link];
    const isDescribing = link.kind === "message" && targets.some(hasNotes);
    for (const target of previous.length ? previous.concat(targets) : targets) {
      const isAffected =
        link.kind === "attach" || isDescribing || link.notes.length || (link.kind === "label" && target.wantsLabel);
      if (isAffected && target.kind === "input") notify(target);
      if (link.kind === "attach") target.store?.update(target);
    }
    if (link.kind === "label" && link.attached) {
      const input = labelledBy(link);
      if (input && (clientIdOf(input) !== link.shownFor || isRepeated(link))) notify(link);
    }
    if (link.kind === "constraint") {
      noteMatches(link);
      link.store?.place(link);
    }
  }
  if (link.kind === "message") mirrorNotes(link);
}

/** The input that a label is for: its target, or that composite's default one. */
export function labelledBy(label: Node): Node | undefined {
  return label.targets?.[1] ?? label.targets?.[0];
}

/** A link to a neighbour by its id stays right for as long as that neighbour stays. */
function isSteady(link: Node): boolean {
  const [target, other] = link.targets ?? NONE;
  if (!target || other || target.published || target.scope !== link.scope || link.kind === "attach") return false;
  if (target.id === link.props.for) return true;
  const [path, more] = pathsOf(link.props.for!, settingsOf(link).separator);
  return !more && path!.steps.length === 1 && !path!.steps[0]!.keyword;
}

interface Resolver {
  readonly unsteady: Set<Node>;
  resolve(): void;
}

const resolvers = new WeakMap<Node, Resolver>();

function resolverOf(root: Node): Resolver {
  let resolver = resolvers.get(root);
  if (!resolver) {
    const unsteady = new Set<Node>();
    const resolve = (): void => {
      for (const link of unsteady) {
        setTargets(link, link.attached ? findTargets(link) : NONE);
        if (!link.attached || isSteady(link)) unsteady.delete(link);
      }
    };
    resolvers.set(root, (resolver = { unsteady, resolve }));
    observe(root, resolve);
  }
  return resolver;
}

/** Has a link look for its targets again, once things have settled. */
export function relink(link: Node): void {
  const { unsteady, resolve } = resolverOf(link.root);
  unsteady.add(link);
  later(link, resolve, true);
}

/** Resolves links at once, for work that cannot wait. */
export function resolveLinks(root: Node): void {
  resolvers.get(root)?.resolve();
}

/** An earlier label or message for the same component has the id that this one would get. */
export function isRepeated(link: Node): boolean {
  const [target] = link.targets ?? NONE;
  const first = target?.links?.find((other) => other.kind === link.kind && !other.id && other.targets![0] === target);
  return !link.id && !!first && first !== link && first.attached;
}

/** The DOM id of a label or a message. */
export function linkId(link: Node, target: string): string {
  return link.id ? clientIdOf(link) : `${target}--${link.kind}`;
}

/** The client ID that a link's `for` stands for, as far as that can be told before anything is attached. */
export function presumedTarget(link: Node): string | undefined {
  const { separator } = settingsOf(link);
  const [path] = pathsOf(link.props.for!, separator);
  let prefix = prefixOf(path!.absolute ? link.root : link.scope);
  for (const [index, { keyword, text }] of path!.steps.entries()) {
    const start = keyword === "root" ? link.root : closestOfKind(link, keyword as Kind);
    if (keyword && (index > 0 || !start?.naming)) return undefined;
    prefix = keyword ? prefixOf(start) : joinId(prefix, idOfSegment(text, separator), separator);
  }
  return prefix;
}
