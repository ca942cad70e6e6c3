import { useMemo, type ReactNode } from "react";
import type { Parent, Settings } from "../core/types.ts";
import { NamingContext, ParentContext } from "./context.ts";

interface ScopeProps {
  node: Parent;
  prefix: string;
  settings: Settings;
  children?: ReactNode;
}

/** Makes a node the parent of what is inside, and `prefix` the start of the client IDs there. */
export function Scope({ node, prefix, settings, children }: ScopeProps): ReactNode {
  const naming = useMemo(() => ({ prefix, settings }), [prefix, settings]);
  return (
    <ParentContext.Provider value={node}>
      <NamingContext.Provider value={naming}>{node.root.host?.mark(node, children) ?? children}</NamingContext.Provider>
    </ParentContext.Provider>
  );
}
