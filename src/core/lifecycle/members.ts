// Listing the components that a run covers.
import { NONE } from "../base/plain-data.ts";
import { isLink, walk } from "../tree/node.ts";
import type { ConstraintNode, Store, ViewNode } from "../types.ts";

/** The components at or below those of `set`. A run asks several times, so the list for the whole form is cached. */
export function membersOf(store: Store, set: readonly ViewNode[]): readonly ViewNode[] {
  const isWhole = set.length === 1 && set[0] === store.form;
  if (isWhole && store.cachedMembers) return store.cachedMembers;
  const members: ViewNode[] = [];
  for (const top of set) walk(top, (node) => node.store === store && !isLink(node) && members.push(node));
  if (isWhole) store.cachedMembers = members;
  return set.length > 1 ? [...new Set(members)] : members;
}

export function includesForm({ form }: Store, set: readonly ViewNode[]): boolean {
  return !!form && set.includes(form);
}

/** The constraints that point at a component. */
export function constraintsOn({ links }: ViewNode): readonly ConstraintNode[] {
  return links ? links.filter((link) => link.kind === "constraint") : NONE;
}
