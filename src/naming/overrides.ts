import { createContext } from "react";

/** Another implementation of a composite, made by `override`. */
export interface Override {
  readonly component: object;
  readonly render: unknown;
}

/** The innermost `ViewRoot`'s come last, and win. */
export const OverridesContext = createContext<readonly Override[]>([]);
