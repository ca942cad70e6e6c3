import type { ReactNode } from "react";
import { facetContent, sortChildren } from "../composite/children.ts";
import { misuse } from "../core/base/misuse.ts";

export interface Faceted<Name extends string> {
  /** A facet's content, or `null` if it is absent, unrendered or empty. */
  facet(name: Name): ReactNode;
  /** The children that are not facets. */
  rest: ReactNode;
}

/** Takes the facets out of a table's or a column's children. `owner` is what an error calls it. */
export function takeFacets<Name extends string>(
  children: ReactNode,
  names: readonly Name[],
  owner: string,
): Faceted<Name> {
  const { facets, attachments, rest } = sortChildren(children);
  for (const { name } of facets) {
    if (!names.some((known) => known === name)) misuse("unknownFacet", owner, name, names);
  }
  if (attachments.length) misuse("attachInTable", owner);
  return { facet: (name) => facetContent(facets, name, undefined), rest };
}
