// Sorting a composite's children into facets, attachments and the rest.
import { cloneElement, createElement, Fragment, isValidElement, type ReactElement, type ReactNode } from "react";
import { isRendered, type PartProps } from "../naming/props.ts";
import { Attach } from "./Attach.tsx";
import { Facet, type FacetProps } from "./Facet.tsx";
import { unwrapStreamed } from "../naming/react-internals.ts";

type ChildProps = PartProps & { children?: ReactNode };

function isList(children: ReactNode): children is Iterable<ReactNode> {
  return typeof children === "object" && !!children && Symbol.iterator in children;
}

/** Whether content renders nothing: it holds only white space, and components with `rendered={false}`. */
export function isBlank(given: ReactNode): boolean {
  const content = unwrapStreamed(given);
  if (typeof content === "string") return !content.trim();
  if (isList(content)) return [...content].every(isBlank);
  if (!isValidElement<ChildProps>(content)) return content == null || typeof content === "boolean";
  const { type, props } = content;
  return type === Fragment ? isBlank(props.children) : !isRendered(props);
}

export interface Sorted {
  facets: FacetProps<string, unknown>[];
  /** These take effect whether or not the composite places its children. */
  attachments: ReactElement[];
  rest: ReactNode;
}

export function sortChildren(children: ReactNode): Sorted {
  const facets: Sorted["facets"] = [];
  const attachments: ReactElement[] = [];
  let hasRest = false;
  // A child that is taken out leaves `undefined` behind, so that the others keep their positions and their state.
  const sift = (given: ReactNode): ReactNode => {
    const child = unwrapStreamed(given);
    if (isList(child)) return Array.from(child, sift);
    if (isValidElement<ChildProps>(child)) {
      const { props } = child;
      const type = unwrapStreamed(child.type);
      if (type === Fragment) return cloneElement(child, { children: sift(props.children) });
      if (type === Facet) return void facets.push(props as FacetProps<string, unknown>);
      if (type === Attach) return void attachments.push(child);
    }
    hasRest ||= isValidElement(child) || !isBlank(child);
    return child;
  };
  const rest = sift(children);
  return { facets, attachments, rest: hasRest ? rest : null };
}

/** The content of the facets with one name, or `null` if it is blank. */
export function facetContent(facets: Sorted["facets"], name: string, params: unknown): ReactNode {
  const contents = facets
    .filter((facet) => facet.name === name && isRendered(facet))
    .map(({ children }) => (typeof children === "function" ? children(params) : children));
  if (isBlank(contents)) return null;
  return contents.length === 1 ? contents[0] : createElement(Fragment, null, ...contents);
}
