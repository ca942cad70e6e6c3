// Wrapping the render of any kind of component. React has no public way to do that, so this file reads the fields of
// what `memo`, `forwardRef` and `lazy` return. An unknown kind is left as it is, and trace.ts rejects the nodes below it.
import { createElement, forwardRef, type Component, type ElementType, type ReactNode } from "react";
import { IS_REACT_18 } from "../naming/react-version.ts";

/** Calls `render`, and returns what React is to render in place of its output. */
export type Around = (render: () => ReactNode) => ReactNode;

type Render = (props: object, second?: unknown) => ReactNode;
type ComponentClass = new (props: object, context: unknown) => Component;

interface Lazy {
  readonly _init: (payload: unknown) => unknown;
}

const MEMO = Symbol.for("react.memo");
const FORWARD_REF = Symbol.for("react.forward_ref");
const LAZY = Symbol.for("react.lazy");

function kindOf(value: unknown): unknown {
  return typeof value === "object" && value !== null ? Reflect.get(value, "$$typeof") : undefined;
}

/** Whether this is a lazy component, or an element that a Server Component streams later. */
export function isLazy(value: unknown): value is Lazy {
  return kindOf(value) === LAZY;
}

/** A lazy value that stands for what `map` makes of the loaded one. `load` suspends until that has arrived. */
export function mapLazy<T extends Lazy>(lazy: T, map: (load: () => unknown) => unknown): T {
  return { ...lazy, _init: (payload: unknown) => map(() => lazy._init(payload)) };
}

export function wrapFunction(render: Render, around: Around): Render {
  // To write a component stack, React calls components without props, even in the middle of another one's render.
  return (props: object | undefined, second) => props && around(() => render(props, second));
}

function wrapClass(Base: ComponentClass, around: Around): ComponentClass {
  return class extends Base {
    constructor(props: object, context: unknown) {
      super(props, context);
      // `render` may be a field of the instance, which would hide a method of this class.
      const render = this.render.bind(this);
      this.render = () => around(render);
    }
  };
}

/** React 18 reads these two fields from components that are not classes too. */
function withStatics<T extends object>(wrapper: T, original: object): T {
  for (const name of IS_REACT_18 ? ["defaultProps", "contextTypes"] : []) {
    const value: unknown = Reflect.get(original, name);
    if (value) Reflect.set(wrapper, name, value);
  }
  return wrapper;
}

/**
 * A component that renders as `type` does, but through `around`. `undefined` if the type has no render of its own, as
 * a tag or a provider has not. `beforeLoad` is called before a lazy component is asked for, which may throw.
 */
export function wrapComponent(type: unknown, around: Around, beforeLoad: () => void): ElementType | undefined {
  const wrap = (render: Render): Render => wrapFunction(render, around);
  // `memo` and `lazy` may also stand for a tag or a provider, whose children have to be traced all the same.
  const wrapInner = (inner: unknown): unknown =>
    wrapComponent(inner, around, beforeLoad) ?? wrap((props) => createElement(inner as ElementType, props));
  let wrapper: unknown;
  if (typeof type === "function") {
    const isClass: unknown = (type.prototype as { isReactComponent?: unknown } | undefined)?.isReactComponent;
    wrapper = isClass ? wrapClass(type as ComponentClass, around) : withStatics(wrap(type as Render), type);
  } else if (kindOf(type) === FORWARD_REF) {
    wrapper = withStatics(forwardRef(wrap((type as { render: Render }).render)), type as object);
  } else if (kindOf(type) === MEMO) {
    wrapper = withStatics({ $$typeof: MEMO, type: wrapInner((type as { type: unknown }).type) }, type as object);
  } else if (isLazy(type)) {
    wrapper = mapLazy(type, (load) => {
      beforeLoad();
      return wrapInner(load());
    });
  }
  return wrapper as ElementType | undefined;
}
