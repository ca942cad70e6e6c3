import { createContext } from "react";
import { createRoot } from "../core/tree/create.ts";
import type { Parent, RootNode, ServerHost, Settings } from "../core/types.ts";

/** What client IDs are built from. It changes when a row above moves, so only what shows an ID should read it. */
export interface Naming {
  readonly prefix: string;
  readonly settings: Settings;
}

// The locale is fixed, not the browser's, so that server and client render the same text.
const settings: Settings = { separator: ":", locale: "en-US", texts: {}, strictIds: false };

/** The root that stands in for a missing `ViewRoot`. */
export function createImplicitRoot(host?: ServerHost): RootNode {
  return createRoot(settings, { host });
}

/** The node of the enclosing component. It stays the same for as long as that component is mounted. */
export const ParentContext = createContext<Parent>(createImplicitRoot());
export const NamingContext = createContext<Naming>({ prefix: "", settings });
