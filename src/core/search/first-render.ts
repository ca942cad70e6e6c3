// What a server can tell of a `for` that names a composite. Nothing is attached there, so searches find nothing. Instead
// inputs and repeats note which containers lead to them as they render, and what is rendered later looks that up.
import { clientIdOf, closest, contains, scopeInside, segmentOf, settingsOf } from "../tree/node.ts";
import { isImplicitRoot } from "../tree/view-state.ts";
import type { InputNode, LabelNode, RepeatNode, ViewNode } from "../types.ts";
import type { Step } from "./expression.ts";
import { idOfSegment, pathsAt } from "./search.ts";

type Leaf = InputNode | RepeatNode;

/** What has been rendered so far of a client ID. */
interface Sighting {
  /** The input or repeat that it leads to, and by which path of a target's expression. The lowest path wins. */
  input?: { readonly node: Leaf; readonly rank: number };
  repeat?: Sighting["input"];
  /** A label that points at this client ID, because it was rendered before any input that the ID leads to. */
  label?: LabelNode;
  /** The client ID of the component that renders an element with this id for that label. */
  carrier?: string;
}

const sightings = new WeakMap<ViewNode, Map<string, Sighting>>();

/** The record of a client ID, until the view around `node` is attached. */
export function sightingOf(node: ViewNode, clientId: string): Sighting | undefined {
  const top = closest(node, ({ parent }) => !parent || isImplicitRoot(parent));
  if (!top) return undefined;
  if (top.attached) return void sightings.delete(top);
  const byId = sightings.get(top) ?? new Map<string, Sighting>();
  const sighting = byId.get(clientId) ?? {};
  sightings.set(top, byId.set(clientId, sighting));
  return sighting;
}

/** Whether a node stands for an input inside it when it is labelled. */
export function isWrapper({ kind }: ViewNode): boolean {
  return kind === "composite" || kind === "container";
}

export function canBeLabelled(node: ViewNode): node is InputNode {
  return node.kind === "input" && node.props.type !== "hidden";
}

/** Whether a path leads from a container to `leaf`. Only ids, `@id` and `@target` can be followed without siblings. */
function leadsTo(leaf: Leaf, from: ViewNode, [step, ...rest]: readonly Step[]): boolean {
  if (!step || step.keyword === "target") return rankOf(leaf, from, step?.text) >= 0;
  if (step.keyword && step.keyword !== "id") return false;
  const id = idOfSegment(step.text, settingsOf(leaf).separator);
  const inside = from.kind === "composite" ? scopeInside(from) : from;
  const isMember = ({ scope }: ViewNode): boolean =>
    scope === inside || (scope?.kind === "row" && scope.scope === inside);
  const next = closest(
    leaf,
    (node) => segmentOf(node) === id && contains(from, node.parent) && (step.keyword || isMember(node)),
  );
  return !!next && leadsTo(leaf, next, rest);
}

/** Which path of a container's target leads to `leaf`, or -1. A container without targets leads to its inputs. */
function rankOf(leaf: Leaf, node: ViewNode, name?: string): number {
  const published = node.kind === "composite" ? node.published : undefined;
  const [expression] = name ? [published?.get(name)] : (published?.values() ?? []);
  if (expression) return pathsAt(node, expression).findIndex(({ steps }) => leadsTo(leaf, node, steps));
  return node === leaf || (isWrapper(node) && canBeLabelled(leaf)) ? 0 : -1;
}

/** The composites and naming containers around a node, from the inside out. */
export function wrappersOf({ parent }: ViewNode): ViewNode[] {
  const wrapper = closest(parent, isWrapper);
  return wrapper ? [wrapper, ...wrappersOf(wrapper)] : [];
}

/** The input that a label's presumed target leads to. If none has been rendered yet, the label is noted as waiting. */
export function sightedInput(label: LabelNode, clientId: string): ViewNode | undefined {
  const sighting = sightingOf(label, clientId);
  if (sighting && !sighting.input) sighting.label ??= label;
  return sighting?.input?.node;
}

/** Call while an input or a repeat renders. It changes nothing that is on screen, and may be repeated. */
export function noteRendered(leaf: Leaf): void {
  for (const node of leaf.kind === "repeat" ? [leaf, ...wrappersOf(leaf)] : wrappersOf(leaf)) {
    const sighting = sightingOf(leaf, clientIdOf(node));
    if (!sighting) return;
    const rank = rankOf(leaf, node);
    if (rank >= 0 && rank < (sighting[leaf.kind]?.rank ?? Infinity)) sighting[leaf.kind] = { node: leaf, rank };
  }
}
