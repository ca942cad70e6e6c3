import type { ReactNode, Ref } from "react";
import type { Handle } from "../core/base/public.ts";
import type { ContainerProps } from "../naming/props.ts";
import type { FacetProps } from "./Facet.tsx";

/** Declares a facet. Only the type of `params` matters: write `params: {} as { item: Item }`. */
export interface FacetDeclaration {
  required?: boolean;
  params?: unknown;
}

export type Facets = Record<string, FacetDeclaration>;

type ParamsOf<Declaration> = Declaration extends { params: infer Params } ? Params : unknown;

/** What a composite's `render` is given besides its props. */
export interface CompositeContext<F extends Facets = Facets> {
  readonly clientId: string;
  /** The children that are not facets, or `null` if there are none. */
  readonly children: ReactNode;
  /** A facet's content, or `null` if it is absent, unrendered or empty. */
  facet<Name extends keyof F & string>(
    name: Name,
    ...params: F[Name] extends { params: infer Params } ? [params: Params] : [params?: unknown]
  ): ReactNode;
}

export type Render<Props, F extends Facets> = (props: Props, cc: CompositeContext<F>) => ReactNode;

/** What `defineComposite` takes. */
export interface CompositeDefinition<Props, F extends Facets> {
  /** The composite's name in error messages and in React's developer tools. */
  name: string;
  facets?: F;
  /** Inner components by public name, as search expressions. The first is where labels and focus go. */
  targets?: Record<string, string>;
  /** `false` makes a pure layout, which adds no segment to client IDs. */
  namingContainer?: boolean;
  /** May use hooks, which run inside the composite's scope. */
  render: Render<Props, F>;
}

/** The props that the kit adds to every composite. */
export interface CompositeProps<T = unknown> extends ContainerProps<T> {
  children?: ReactNode;
  ref?: Ref<Handle<T>>;
}

/** A component made by `defineComposite`. */
export interface Composite<Props = object, F extends Facets = Facets> {
  <T = unknown>(props: Props & Omit<CompositeProps<T>, keyof Props>): ReactNode;
  /** `Facet`, with this composite's names and parameters. */
  readonly Facet: (
    props: { [Name in keyof F & string]: FacetProps<Name, ParamsOf<F[Name]>> }[keyof F & string],
  ) => ReactNode;
  /** Carries the types that `override` needs. It is never set. */
  readonly "~types"?: { props: Props; facets: F };
}
