// Sorting a composite's children into facets, attachments and the rest.
import { cloneElement, createElement, Fragment, isValidElement, type ReactElement, type ReactNode } from "react";
import { isRendered, type PartProps } from "../naming/props.ts";
import { Attach } from "./Attach.tsx";
import { Facet, type FacetProps } from "./Facet.tsx";
import { arrived } from "./streamed.ts";

type Parent = ReactElement<PartProps & { children?: ReactNode }>;

function isList(children: ReactNode): children is Iterable<ReactNode> {
  return typeof children === "object" && !!children && Symbol.iterator in children;
}

/** It draws nothing: blanks, and components with `rendered={false}`. */
export function isBlank(given: ReactNode): boolean {
  const content = arrived(given);
  if (typeof content === "string") return !content.trim();
  if (isList(content)) return [...content].every(isBlank);
  if (!isValidElement(content)) return content == null || typeof content === "boolean";
  const { type, props } = content as Parent;
  return type === Fragment ? isBlank(props.children) : !isRendered(props);
}

export interface Sorted {
  facets: FacetProps[];
  /** These take effect whether or not the composite places its children. */
  attachments: ReactElement[];
  rest: ReactNode;
}

export function sortChildren(children: ReactNode): Sorted {
  const facets: FacetProps[] = [];
  const attachments: ReactElement[] = [];
  let hasRest = false;
  // What is taken out leaves a hole, so that the others keep their positions and their state.
  const sift = (given: ReactNode): ReactNode => {
    const child = arrived(given);
    if (isList(child)) return Array.from(child, sift);
    if (isValidElement(child)) {
      const { props } = child as Parent;
      const type = arrived(child.type);
      if (type === Fragment) return cloneElement(child as Parent, { children: sift(props.children) });
      if (type === Facet) return void facets.push(props as FacetProps);
      if (type === Attach) return void attachments.push(child);
    }
    hasRest ||= isValidElement(child) || !isBlank(child);
    return child;
  };
  const rest = sift(children);
  return { facets, attachments, rest: hasRest ? rest : null };
}

/** What the facets of one name draw, or `null` if that is nothing. */
export function facetContent(facets: readonly FacetProps[], name: string, params: unknown): ReactNode {
  const contents = facets
    .filter((facet) => facet.name === name && isRendered(facet))
    .map(({ children }) => (typeof children === "function" ? children(params as never) : children));
  if (isBlank(contents)) return null;
  return contents.length === 1 ? contents[0] : createElement(Fragment, null, ...contents);
}
