import { useContext, type ReactNode } from "react";
import { misuse } from "../core/base/misuse.ts";
import { clientIdOf, closestOfKind } from "../core/tree/node.ts";
import { ParentContext } from "../naming/context.ts";

/** The props of a `Facet`. */
export interface FacetProps<Name extends string = string, Params = never> {
  name: Name;
  /** When `false`, the composite is told that there is no such facet. */
  rendered?: boolean;
  /** The content, or a function of the parameters that the composite places it with. */
  children?: ReactNode | ((params: Params) => ReactNode);
}

/** Fills a named slot of the composite that it is a child of. The composite decides where, and whether, it is placed. */
export function Facet<Params = never>({ name }: FacetProps<string, Params>): ReactNode {
  // A composite takes its facets out of its children, so React only renders one that is in the wrong place.
  const parent = useContext(ParentContext);
  const composite = closestOfKind(parent, "composite");
  misuse("misplacedFacet", name, clientIdOf(composite ?? parent), composite);
  return null;
}
