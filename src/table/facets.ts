import type { ReactNode } from "react";
import { facetContent, sortChildren } from "../composite/children.ts";
import { misuse, quoted } from "../core/misuse.ts";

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
    if (!names.includes(name as Name)) misuse(`${owner} has no facet "${name}". Its facets are ${quoted(names)}.`);
  }
  if (attachments.length) misuse(`${owner} publishes no targets. Put the Attach in a composite that does.`);
  return { facet: (name) => facetContent(facets, name, undefined), rest };
}
