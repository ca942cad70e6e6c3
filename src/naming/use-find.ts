import { useContext, useMemo } from "react";
import type { Find } from "../core/base/public.ts";
import { finderAt } from "../core/search/find.ts";
import { placeIn } from "../core/tree/create.ts";
import { ParentContext } from "./context.ts";

/** Finds components by search expression, as an input in this place would. Call it in handlers and effects. */
export function useFind(): Find {
  const parent = useContext(ParentContext);
  return useMemo(() => finderAt(placeIn(parent)), [parent]);
}
