import type { Find, Handle } from "../base/public.ts";
import { isLink } from "../tree/node.ts";
import type { ViewNode } from "../types.ts";
import { handleOf } from "./handle.ts";
import { search } from "./search.ts";

/** The `find` function that apps get, which searches from `origin`. */
export function finderAt(origin: ViewNode): Find {
  const hits = (expression: string): ViewNode[] => search(origin, expression).filter((node) => !isLink(node));
  const find = (expression: string): Handle | undefined => {
    const [first] = hits(expression);
    return first && handleOf(first);
  };
  // The caller names the type of the value, which cannot be checked.
  return Object.assign(find, { all: (expression: string) => hits(expression).map(handleOf) }) as Find;
}
