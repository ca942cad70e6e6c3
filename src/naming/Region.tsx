import { forwardRef, type ReactNode, type Ref } from "react";
import type { Handle } from "../core/base/public.ts";
import { createRegion } from "../core/tree/create.ts";
import { ParentContext } from "./context.ts";
import { useRerender } from "./effects.ts";
import { isRendered, type ContainerProps } from "./props.ts";
import { useHandle } from "./refs.ts";
import { useNode } from "./use-node.ts";
import { useOnRefresh } from "./use-on-refresh.ts";

/** The props of a `Region`. */
export interface RegionProps<T = unknown> extends ContainerProps<T> {
  /** A function is called again whenever the region, or a component around it, is refreshed. */
  children?: ReactNode | (() => ReactNode);
  /** Called before an input inside is given focus, so that a hidden tab or a closed `<details>` can open. */
  onReveal?: () => void;
  ref?: Ref<Handle<T>>;
}

function Content({ render }: { render: () => ReactNode }): ReactNode {
  const [, rerender] = useRerender();
  useOnRefresh(rerender);
  return render();
}

/** A part of the view that can be addressed, validated and refreshed. It adds neither an ID segment nor an element. */
export const Region = forwardRef<Handle, RegionProps>(function Region(props, ref) {
  const { node } = useNode("region", props, createRegion);
  const { children } = props;
  useHandle(ref, node, isRendered(props));
  if (!isRendered(props)) return null;
  return (
    <ParentContext.Provider value={node}>
      {typeof children === "function" ? <Content render={children} /> : children}
    </ParentContext.Provider>
  );
}) as <T = unknown>(props: RegionProps<T>) => ReactNode;
