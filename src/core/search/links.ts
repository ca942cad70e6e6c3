// Labels, messages, attachments and constraints point at other components with their `for` prop. This file resolves that
// prop into `targets`, after each commit that may have changed the answer.
import { joinId } from "../base/ids.ts";
import { NONE, sameItems } from "../base/plain-data.ts";
import { hasMessages, mirrorMessages } from "../messages/messages.ts";
import { afterCommit } from "../tree/after-commit.ts";
import { observeTree } from "../tree/attach.ts";
import { createNode } from "../tree/create.ts";
import { inOrder } from "../tree/document-order.ts";
import { clientIdOf, closest, closestOfKind, collect, contains, notify, prefixOf, settingsOf } from "../tree/node.ts";
import type {
  InputNode,
  LabelNode,
  MessageNode,
  NodeBase,
  Placement,
  RootNode,
  TargetingNode,
  ViewNode,
} from "../types.ts";
import { canBeLabelled, isWrapper } from "./first-render.ts";
import { idOfSegment, pathsAt, publishedBy, searchAsListed, throughTargets } from "./search.ts";
import { recordMatches } from "./strict.ts";

/** Makes a node that points at others. It looks for its targets once it is attached. */
export function createTargeting<K extends TargetingNode["kind"], Props>(
  kind: K,
  placement: Placement,
  props: Props,
): NodeBase<K, Props> & Pick<TargetingNode, "targets" | "relink"> {
  return Object.assign(createNode(kind, placement, props), { targets: NONE, relink });
}

function publishesTargets(node: ViewNode): boolean {
  return node.kind === "composite" && node.published.size > 0;
}

function findTargets(link: TargetingNode): ViewNode[] {
  if (link.kind === "attach") {
    const composite = closestOfKind(link, "composite");
    const name = link.props.for;
    return (composite && publishedBy(composite, name)?.flatMap((target) => throughTargets(target, name))) ?? [];
  }
  // Nearly every link names a neighbour by its id, which needs no search.
  const neighbour = link.scope.members?.get(link.props.for);
  const hits = neighbour ? [neighbour] : searchAsListed(link, link.props.for);
  // If an input is unrendered, its id may find a container of the same id around the constraint. They would wait for
  // each other for ever, so such a hit is left out.
  if (link.kind === "constraint") return hits.flatMap((hit) => (contains(hit, link) ? [] : throughTargets(hit)));
  const [hit] = hits;
  return !hit ? [] : publishesTargets(hit) ? [...new Set([hit, ...throughTargets(hit)])] : [hit];
}

/** Whether an input's attributes or behaviour depend on this link, so that it has to re-render when the link changes. */
function affectsInput(link: TargetingNode, input: InputNode): unknown {
  if (link.kind === "message") return link.messages.length || link.targets.some(hasMessages);
  return link.kind === "attach" || link.messages.length || (link.kind === "label" && input.wantsLabel);
}

function setTargets(link: TargetingNode, targets: readonly ViewNode[]): void {
  const previous = link.targets;
  if (!sameItems(previous, targets)) {
    link.targets = targets;
    for (const target of previous) target.links = target.links?.filter((other) => other !== link);
    for (const target of targets) target.links = target.links?.concat(link) ?? [link];
    for (const target of previous.length ? previous.concat(targets) : targets) {
      if (target.kind === "input" && affectsInput(link, target)) notify(target);
      if (link.kind === "attach") target.store?.onPropsChange(target);
    }
    if (link.kind === "label" && link.attached && isRepeated(link)) notify(link);
    if (link.kind === "constraint") {
      recordMatches(link);
      link.store?.trackNode(link);
    }
  }
  if (link.kind === "message") mirrorMessages(link);
  if (link.kind === "label" && link.attached) {
    const input = labelledBy(link);
    if (input && clientIdOf(input) !== link.shownFor) notify(link);
  }
}

/** Gives a node placeholders for its links, so that its first render can show what a server found. */
export function presetLinks(node: ViewNode, links: readonly TargetingNode[] | undefined): void {
  node.links = links;
}

/** Gives a `Message` placeholders for its targets, until it is resolved. */
export function presetTargets(link: MessageNode, targets: readonly ViewNode[]): void {
  link.targets = targets;
}

/** The input that a label is for: its target, that composite's default target, or the first input of one that has none. */
export function labelledBy(label: LabelNode): ViewNode | undefined {
  const target = label.targets[1] ?? label.targets[0];
  if (!target || !isWrapper(target) || publishesTargets(target)) return target;
  return inOrder(collect(target, canBeLabelled))[0] ?? target;
}

/** A link to a neighbour by its id stays right for as long as that neighbour is attached, whatever else mounts. */
function isStable(link: TargetingNode): boolean {
  const [target, other] = link.targets;
  if (!target || other || publishesTargets(target) || target.scope !== link.scope || link.kind === "attach")
    return false;
  if (link.kind === "label" && isWrapper(target)) return false;
  if (target.id === link.props.for) return true;
  const [path, more] = pathsAt(link, link.props.for);
  return !more && path?.steps.length === 1 && !path.steps[0].keyword;
}

interface Resolver {
  /** The links that have to be resolved again whenever the tree changes. */
  readonly unstable: Set<TargetingNode>;
  resolve(): void;
}

const resolvers = new WeakMap<RootNode, Resolver>();

function resolverOf(root: RootNode): Resolver {
  let resolver = resolvers.get(root);
  if (!resolver) {
    const unstable = new Set<TargetingNode>();
    const resolve = (): void => {
      for (const link of unstable) {
        setTargets(link, link.attached ? findTargets(link) : NONE);
        if (!link.attached || isStable(link)) unstable.delete(link);
      }
    };
    resolvers.set(root, (resolver = { unstable, resolve }));
    observeTree(root, resolve);
  }
  return resolver;
}

const URGENT = { isUrgent: true };

/** Has a link look for its targets again after the commit. */
export function relink(link: TargetingNode): void {
  const { unstable, resolve } = resolverOf(link.root);
  unstable.add(link);
  afterCommit(link, resolve, URGENT);
}

/** Resolves links at once, for work that cannot wait for a commit. */
export function resolveLinks(root: RootNode): void {
  resolvers.get(root)?.resolve();
}

/** Whether an earlier label or message for the same component already has the DOM id that this one would get. */
export function isRepeated(link: TargetingNode): boolean {
  const [target] = link.targets;
  const first = target?.links?.find((other) => other.kind === link.kind && !other.id && other.targets[0] === target);
  return !link.id && !!first && first !== link && first.attached;
}

/** The DOM id of a label or a message: its own client ID, else one made from its target's. */
export function linkId(link: TargetingNode, presumed?: string): string | undefined {
  if (link.id) return clientIdOf(link);
  const target = link.targets[0] ? clientIdOf(link.targets[0]) : presumed;
  return target ? `${target}--${link.kind}` : undefined;
}

/** The client ID that a `for` stands for, as far as that can be told before anything is attached. */
export function presumedTarget(origin: ViewNode, expression: string): string | undefined {
  const { separator } = settingsOf(origin);
  const path = pathsAt(origin, expression)[0]!;
  let prefix = prefixOf(path.absolute ? origin.root : origin.scope);
  for (const [index, { keyword, text }] of path.steps.entries()) {
    const start = closest(origin, ({ kind }) => kind === keyword);
    if (keyword && (index > 0 || !start?.isNamingContainer)) return undefined;
    prefix = keyword ? prefixOf(start) : joinId(prefix, idOfSegment(text, separator), separator);
  }
  return prefix;
}
