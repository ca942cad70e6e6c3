import { createContext, type ReactNode } from "react";
import type { ColumnRegistry } from "./column-registry.ts";

/** What a table is rendering its columns for. `scope` puts a facet back into the table's own scope. */
export type Section =
  | { readonly name: "body" }
  | { readonly name: "register"; readonly registry: ColumnRegistry }
  | { readonly name: "header" | "footer"; scope(content: ReactNode): ReactNode };

export const SectionContext = createContext<Section | undefined>(undefined);

/** How many rows a table has above its data. */
export const HeadRowsContext = createContext(0);
