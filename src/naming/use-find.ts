import { useContext, useMemo } from "react";
import { finderAt } from "../core/find.ts";
import { placeIn } from "../core/node.ts";
import type { Find } from "../core/public.ts";
import { ParentContext } from "./context.ts";

/** Finds components by search expression, as an input in this place would. Call it in handlers and effects. */
export function useFind(): Find {
  const parent = useContext(ParentContext);
  return useMemo(() => finderAt(placeIn(parent)), [parent]);
}
