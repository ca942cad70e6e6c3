import { createContext } from "react";
import type { Target } from "./elements.ts";

/** What any part of the panel can ask of it. */
export interface Actions {
  highlight(target: Target | undefined): void;
  /** Selects a component and shows it in the tree. */
  reveal(target: Target): void;
}

export const ActionsContext = createContext<Actions>(null!);
