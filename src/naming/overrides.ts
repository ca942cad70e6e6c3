import { createContext } from "react";

/** Another implementation of a composite, made by `override`. */
export interface Override {
  readonly component: object;
  readonly render: unknown;
}

/** The overrides of all enclosing `ViewRoot`s. Those of the innermost come last, and take precedence. */
export const OverridesContext = createContext<readonly Override[]>([]);
