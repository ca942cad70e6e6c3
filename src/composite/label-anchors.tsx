// A label that a server renders before its composite can only point at the composite's client ID, which no element has.
// These elements carry that id until hydration, when the label finds its input.
import type { ReactNode } from "react";
import { sightingOf, wrappersOf } from "../core/search/first-render.ts";
import { linkId } from "../core/search/links.ts";
import { clientIdOf } from "../core/tree/node.ts";
import type { CompositeNode, InputNode, ViewNode } from "../core/types.ts";
import { pageOf, useUntilHydrated } from "./server-html.ts";

const givenIds = new WeakSet<ViewNode>();

/** Call when a composite's `render` reads its client ID. It may put that on an element, so no anchor may have it. */
export function markIdGiven(node: CompositeNode): void {
  givenIds.add(node);
}

/** Whether `carrier` has to render an element with a container's id. The first that asks does. */
function takesId(carrier: ViewNode, container: ViewNode): boolean {
  const sighting = sightingOf(container, clientIdOf(container));
  if (!sighting?.label || givenIds.has(container)) return false;
  if (carrier !== container && !(sighting.input && clientIdOf(sighting.input.node) === clientIdOf(carrier)))
    return false;
  return (sighting.carrier ??= clientIdOf(carrier)) === clientIdOf(carrier);
}

/** How the labels of the containers that lead to an input reach it in server HTML. */
export interface Relay {
  /** Follows the input. A label clicks its `<output>`, and the click reaches the hidden label, which focuses the input. */
  readonly element: ReactNode;
  /** The input's `aria-labelledby`. Browsers take no name from a hidden label. */
  readonly labelledBy: string | undefined;
}

/** The relay of an input in its first render, if a label waits for it. */
export function relayFor(input: InputNode): Relay | undefined {
  const wrappers = input.attached ? [] : wrappersOf(input);
  if (!wrappers.length) return undefined;
  const clientId = clientIdOf(input);
  const page = pageOf(input);
  const rendered = page?.getElementById(clientId);
  const next = rendered?.nextElementSibling;
  const anchors = next?.matches("label[hidden]") ? [...next.children] : [];
  const ids = wrappers
    .filter((node) => (page ? anchors.some(({ id }) => id === clientIdOf(node)) : takesId(input, node)))
    .map(clientIdOf);
  if (!ids.length) return undefined;
  const labelIdFor = (id: string): string | [] => {
    const label = sightingOf(input, id)?.label;
    return (label && linkId(label, id)) ?? [];
  };
  return {
    element: (
      // The style is for an app's stylesheet that gives every label a `display`.
      <label hidden htmlFor={clientId} style={{ display: "none" }}>
        {ids.map((id) => (
          <output key={id} id={id} />
        ))}
      </label>
    ),
    labelledBy: rendered?.getAttribute("aria-labelledby") ?? [...ids, clientId].flatMap(labelIdFor).join(" "),
  };
}

/** Ends a composite, for a label that no input has relayed. A `<template>` may stand anywhere, between table cells too. */
export function Anchor({ node }: { node: CompositeNode }): ReactNode {
  const id = useUntilHydrated(() => {
    const clientId = clientIdOf(node);
    const templates = pageOf(node)?.getElementsByTagName("template");
    return (templates ? templates.namedItem(clientId) : takesId(node, node)) ? clientId : undefined;
  });
  return id && <template id={id} />;
}
