import { createElement, forwardRef, Fragment, useContext, type ReactNode } from "react";
import { misuse, misuseError, quoted } from "../core/misuse.ts";
import type { Handle } from "../core/public.ts";
import { publish } from "../core/search.ts";
import type { Node, Props as CoreProps } from "../core/types.ts";
import { OverridesContext, type Override } from "../naming/overrides.ts";
import { isRendered } from "../naming/props.ts";
import { useHandle } from "../naming/refs.ts";
import { Scope } from "../naming/Scope.tsx";
import { useAttachment, usePlace } from "../naming/use-node.ts";
import { facetContent, sortChildren } from "./children.ts";
import { Facet } from "./Facet.tsx";
import type { Composite, CompositeContext, CompositeDefinition, CompositeProps, Facets, Render } from "./types.ts";

const MAX_DEPTH = 200;

interface BodyProps {
  render: Render<never, Facets>;
  props: object;
  cc: CompositeContext;
}

function Body({ render, props, cc }: BodyProps): ReactNode {
  return render(props as never, cc);
}

function checkDepth(node: Node): void {
  let depth = 0;
  for (let above: Node | undefined = node; above; above = above.parent) if (above.kind === "composite") depth++;
  if (depth > MAX_DEPTH) {
    throw misuseError(
      `${node.title} "${node.id}" is nested more than ${MAX_DEPTH} levels deep. Make its recursion end with the data.`,
    );
  }
}

/** Makes a component with named slots (facets), its own ID scope, and constraints that wait for its inputs. */
export function defineComposite<Props = object, F extends Facets = Record<never, never>>(
  definition: CompositeDefinition<Props, F>,
): Composite<Props, F> {
  const { name: title, namingContainer = true } = definition;
  const declared: Facets = definition.facets ?? {};
  const facetNames = Object.keys(declared);
  const targets = new Map(Object.entries(definition.targets ?? {}));
  const targetNames = [...targets.keys()];

  const setUp = (node: Node): void => {
    Object.assign(node, { title, facetNames, targetNames, naming: namingContainer });
    checkDepth(node);
    if (targets.size) publish(node, targets);
  };

  const Component = forwardRef<Handle, CompositeProps>(function Composite(props, ref) {
    // The composite's other props are its own business, whatever they are called.
    const { id, name, rendered, validate, constraints, validatorMessage, label } = props;
    const own: CoreProps & CompositeProps = { id, name, rendered, validate, constraints, validatorMessage };
    if (typeof label === "string") own.label = label;
    const { node, clientId, prefix, settings } = usePlace("composite", own, setUp);
    const { facets, attachments, rest } = sortChildren(props.children);
    useAttachment(node, own, () => (node.veiled = !facets.every(isRendered)));
    useHandle(ref, node, isRendered(props));
    const replacement = useContext(OverridesContext).findLast(({ component }) => component === Component);
    if (!isRendered(props)) return null;

    const complain = (fault: string): void =>
      misuse(`${title} "${clientId}" ${fault}. Its facets are ${quoted(facetNames)}.`);
    const checkName = (facet: string): unknown => facetNames.includes(facet) || complain(`has no facet "${facet}"`);
    for (const facet of facets) checkName(facet.name);
    for (const facet of facetNames) {
      const isMissing = declared[facet]!.required && !facets.some((given) => given.name === facet);
      if (isMissing) complain(`needs a <Facet name="${facet}"> among its children`);
    }

    const cc: CompositeContext = {
      clientId,
      children: rest,
      facet(facet, params?: unknown) {
        checkName(facet);
        return facetContent(facets, facet, params);
      },
    };
    const render = (replacement?.render ?? definition.render) as BodyProps["render"];
    return (
      <Scope node={node} prefix={namingContainer ? clientId : prefix} settings={settings}>
        {/* Another implementation has other hooks. It is known by its source, as an inline one is new each time. */}
        <Body key={replacement && String(render)} render={render} props={props} cc={cc} />
        {createElement(Fragment, null, ...attachments)}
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
