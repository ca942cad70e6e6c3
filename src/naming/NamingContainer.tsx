import { forwardRef, type ReactNode, type Ref } from "react";
import type { Handle } from "../core/base/public.ts";
import { createContainer } from "../core/tree/create.ts";
import { isRendered, type ContainerProps } from "./props.ts";
import { useHandle } from "./refs.ts";
import { Scope } from "./Scope.tsx";
import { useNode } from "./use-node.ts";

/** The props of a `NamingContainer`. */
export interface NamingContainerProps<T = unknown> extends ContainerProps<T> {
  children?: ReactNode;
  ref?: Ref<Handle<T>>;
}

/** Prefixes the client IDs inside it with its own. It renders no element. */
export const NamingContainer = forwardRef<Handle, NamingContainerProps>(function NamingContainer(props, ref) {
  const { node, clientId, settings } = useNode("container", props, createContainer);
  useHandle(ref, node, isRendered(props));
  if (!isRendered(props)) return null;
  return (
    <Scope node={node} prefix={clientId} settings={settings}>
      {props.children}
    </Scope>
  );
}) as <T = unknown>(props: NamingContainerProps<T>) => ReactNode;
