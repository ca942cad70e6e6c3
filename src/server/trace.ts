// A traced render wraps each component of the view, to learn which nodes it reports and where its output goes.
//
// A plain render cannot tell that. Once something suspends, React renders fallbacks, renders components again and goes
// out of order, and a hook such as `useInput` leaves no sign in the HTML. Here fallbacks are left out, and each call of
// a component puts a marker around its output. So the nodes that count are those whose markers are in the HTML.
import React, { createElement, Fragment, isValidElement, Suspense } from "react";
import type { ElementType, ReactElement, ReactNode } from "react";
import { isPromise } from "../core/base/maybe.ts";
import type { ViewNode } from "../core/types.ts";
import { isLazy, mapLazy, wrapComponent, wrapFunction } from "./component-types.ts";
import type { Marks } from "./marks.ts";

/** A Suspense boundary that is not inside a form. */
interface Boundary {
  readonly outer: Boundary | undefined;
  holdsFormPart: boolean;
}

interface Place {
  readonly isInForm: boolean;
  readonly boundary?: Boundary | undefined;
}

export interface Tracer {
  trace(view: ReactNode): ReactNode;
  /** Gives a node to the component that is rendering. */
  add(node: ViewNode): void;
  /** Whether an error that has just been thrown takes a form, or one of its commands, out of the view. */
  hasLostFormPart(): boolean;
}

/** React moves a boundary to the end of the HTML if it has to wait for one of these in the browser. */
const RESOURCES: readonly unknown[] = ["img", "link", "style"];

/** A form, or a command that belongs to one from outside. Everything else of a form is rendered inside it. */
export function isFormPart(node: ViewNode): boolean {
  return node.kind === "form" || (node.kind === "command" && node.props.form !== undefined);
}

/** `onWork` is called whenever React works on the view. */
export function createTracer(marks: Marks, onWork?: () => void): Tracer {
  let current: Place = { isInForm: false };
  let reported: ViewNode[] | undefined;

  function enter(place: Place): void {
    current = place;
    onWork?.();
  }

  function call(render: () => ReactNode, place: Place): ReactNode {
    enter(place);
    const nodes: ViewNode[] = (reported = []);
    try {
      const output = render();
      if (nodes.some(isFormPart)) for (let at = place.boundary; at; at = at.outer) at.holdsFormPart = true;
      const isForm = nodes.some((node) => node.kind === "form");
      // A component without nodes gets a marker too. React 18 changes `useId` below a component whose only child suspends.
      return marks.wrap(nodes, trace(output, isForm ? { ...place, isInForm: true } : place));
    } finally {
      reported = undefined;
    }
  }

  function deferred(render: () => ReactNode, place: Place, key?: number): ReactNode {
    return createElement(
      wrapFunction(render, (own) => call(own, place)),
      { key },
    );
  }

  function traceBoundary(content: ReactNode, place: Place, key?: number): ReactNode {
    // A form is of no use without its content, so a boundary inside it must neither catch nor leave out anything.
    if (place.isInForm) return createElement(Fragment, { key }, trace(content, place));
    const inside = { isInForm: false, boundary: { outer: place.boundary, holdsFormPart: false } };
    return createElement(
      Suspense,
      { key, fallback: null },
      deferred(() => content, inside),
    );
  }

  function traceElement({ type, props }: ReactElement<{ children?: unknown }>, place: Place, key?: number): ReactNode {
    const { children } = props;
    if (type === Suspense) return traceBoundary(children as ReactNode, place, key);
    if (RESOURCES.includes(type)) return null;
    const component = wrapComponent(
      type,
      (render) => call(render, place),
      () => enter(place),
    );
    if (component) return createElement(component, { ...props, key });
    // A context's consumer has a function as its child.
    const content =
      typeof children === "function"
        ? (value: unknown) => call(() => (children as (value: unknown) => ReactNode)(value), place)
        : trace(children as ReactNode, place);
    return createElement(type as ElementType, { ...props, key, children: content });
  }

  /** A copy of the same shape, so that `useId` gives what it gives in the page. Keys only keep React from warning. */
  function trace(node: ReactNode, place: Place, key?: number): ReactNode {
    if (typeof node !== "object" || node === null) return node;
    if (isValidElement<{ children?: unknown }>(node)) return traceElement(node, place, key);
    if (Symbol.iterator in node) return Array.from(node, (child, index) => trace(child, place, index));
    if (isLazy(node)) return mapLazy(node, (load) => call(load as () => ReactNode, place));
    // React 18 has no `use`, and refuses a promise as a child.
    if (isPromise(node) && "use" in React) return deferred(() => React.use(node as Promise<ReactNode>), place, key);
    return node;
  }

  return {
    trace: (view) => deferred(() => view, { isInForm: false }),
    add(node) {
      if (reported) return void reported.push(node);
      throw new Error(
        "Facetry: processPost met a kind of React component that it does not know, so it cannot tell which inputs the view has. Load what the view needs before calling processPost.",
      );
    },
    hasLostFormPart: () => !!current.boundary?.holdsFormPart,
  };
}
