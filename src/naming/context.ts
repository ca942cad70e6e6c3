import { createContext } from "react";
import { createNode } from "../core/node.ts";
import type { Node, Settings } from "../core/types.ts";

/** What client IDs are built from. It changes when a row above moves, so only what shows an ID should read it. */
export interface Naming {
  readonly prefix: string;
  readonly settings: Settings;
}

// The locale is fixed, not the browser's, so that server and client render the same text.
const settings: Settings = { separator: ":", locale: "en-US", texts: {}, strictIds: false };

/** The root that stands in for a missing `ViewRoot`. */
export function createImplicitRoot(): Node {
  return Object.assign(createNode("root", "", undefined, {}), {
    settings,
    naming: true,
    attached: true,
    implicit: true,
  });
}

/** The enclosing component. It stays the same for as long as that is mounted. */
export const ParentContext = createContext<Node>(createImplicitRoot());
export const NamingContext = createContext<Naming>({ prefix: "", settings });
