import { handleOf } from "./handle.ts";
import { isLink } from "./node.ts";
import type { Find, Handle } from "./public.ts";
import { search } from "./search.ts";
import type { Node } from "./types.ts";

export function finderAt(origin: Node): Find {
  const hits = (expression: string): Node[] => search(origin, expression).filter((node) => !isLink(node));
  const find = (expression: string): Handle | undefined => {
    const [first] = hits(expression);
    return first && handleOf(first);
  };
  return Object.assign(find, { all: (expression: string) => hits(expression).map(handleOf) }) as Find;
}
