import { createContext } from "react";
import type { Target } from "./elements.ts";

/** The panel's actions, which any component inside it may call. */
export interface Actions {
  highlight(target: Target | undefined): void;
  /** Selects a component and shows it in the tree. */
  reveal(target: Target): void;
}

export const ActionsContext = createContext<Actions>({ highlight() {}, reveal() {} });
