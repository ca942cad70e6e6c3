import { createElement, forwardRef, Fragment, useContext, type ReactNode } from "react";
import { misuse, misuseError } from "../core/base/misuse.ts";
import type { Handle } from "../core/base/public.ts";
import { publishedBy } from "../core/search/search.ts";
import { createNode } from "../core/tree/create.ts";
import type { CompositeNode, ContainerNodeProps, Placement, ViewNode } from "../core/types.ts";
import { OverridesContext, type Override } from "../naming/overrides.ts";
import { isRendered, type PartProps } from "../naming/props.ts";
import { useHandle } from "../naming/refs.ts";
import { Scope } from "../naming/Scope.tsx";
import { useMountedNode, usePlace } from "../naming/use-node.ts";
import { facetContent, sortChildren } from "./children.ts";
import { Facet } from "./Facet.tsx";
import { Anchor, markIdGiven } from "./label-anchors.tsx";
import type { Composite, CompositeContext, CompositeDefinition, CompositeProps, Facets, Render } from "./types.ts";

const MAX_DEPTH = 200;

interface BodyProps {
  render: Render<object, Facets>;
  props: object;
  cc: CompositeContext;
}

/** `render` gets a component of its own, so that its hooks run inside the composite's scope. */
function Body({ render, props, cc }: BodyProps): ReactNode {
  return render(props, cc);
}

function checkDepth(node: CompositeNode): void {
  let depth = 0;
  for (let above: ViewNode | undefined = node; above; above = above.parent) if (above.kind === "composite") depth++;
  if (depth > MAX_DEPTH) {
    throw misuseError("nestedTooDeep", node.title, node.id, MAX_DEPTH);
  }
}

function setHasUnrenderedFacet(node: CompositeNode, value: boolean): void {
  node.hasUnrenderedFacet = value;
}

/** Makes a component with named slots (facets), its own ID scope, and constraints that wait for its inputs. */
export function defineComposite<Props = object, F extends Facets = Record<never, never>>(
  definition: CompositeDefinition<Props, F>,
): Composite<Props, F> {
  const { name: title, namingContainer = true } = definition;
  const declared: Facets = definition.facets ?? {};
  const facetNames = Object.keys(declared);
  const required = facetNames.filter((facet) => declared[facet]?.required);
  const published = new Map(Object.entries(definition.targets ?? {}));

  function createComposite(placement: Placement, props: ContainerNodeProps): CompositeNode {
    const node: CompositeNode = Object.assign(createNode("composite", placement, props), {
      title,
      facetNames,
      published,
      isNamingContainer: namingContainer,
      findTarget: (name?: string) => publishedBy(node, name),
    });
    checkDepth(node);
    return node;
  }

  const Component = forwardRef<Handle, CompositeProps>(function Composite(props, ref) {
    // The node gets only these props. A composite may have one of its own that the core would misread, such as `onReveal`.
    const { id, name, rendered, validate, constraints, validatorMessage, label } = props;
    const own: ContainerNodeProps & PartProps = { id, name, rendered, validate, constraints, validatorMessage };
    if (typeof label === "string") own.label = label;
    const { node, clientId, prefix, settings } = usePlace("composite", own, createComposite);
    const { facets, attachments, rest } = sortChildren(props.children);
    useMountedNode(node, own, () => setHasUnrenderedFacet(node, !facets.every(isRendered)));
    useHandle(ref, node, isRendered(props));
    const replacement = useContext(OverridesContext).findLast(({ component }) => component === Component);
    if (!isRendered(props)) return null;

    const owner = `${title} "${clientId}"`;
    const checkName = (facet: string): unknown =>
      facetNames.includes(facet) || misuse("unknownFacet", owner, facet, facetNames);
    for (const facet of facets) checkName(facet.name);
    for (const facet of required) {
      const isMissing = !facets.some((given) => given.name === facet);
      if (isMissing) misuse("missingFacet", owner, facet, facetNames);
    }

    const cc: CompositeContext = {
      get clientId() {
        markIdGiven(node);
        return clientId;
      },
      children: rest,
      facet(facet, params?: unknown) {
        checkName(facet);
        return facetContent(facets, facet, params);
      },
    };
    const render = (replacement?.render ?? definition.render) as BodyProps["render"];
    return (
      <Scope node={node} prefix={namingContainer ? clientId : prefix} settings={settings}>
        {/* An override has other hooks, so it remounts. Its source text is the key, since an inline function is always new. */}
        <Body key={replacement && String(render)} render={render} props={props} cc={cc} />
        {createElement(Fragment, null, ...attachments)}
        <Anchor node={node} />
      </Scope>
    );
  });
  return Object.assign(Component, { displayName: title, Facet }) as unknown as Composite<Props, F>;
}

/** Another `render` for a composite, to give to `<ViewRoot overrides>`. Its facets and targets stay as they are. */
export function override<Props, F extends Facets>(
  component: Composite<Props, F>,
  render: NoInfer<Render<Props, F>>,
): Override {
  return { component, render };
}
