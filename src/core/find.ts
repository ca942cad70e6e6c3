import { handleOf } from "./handle.ts";
import { isLink } from "./node.ts";
import type { Find, Handle } from "./public.ts";
import { search } from "./search.ts";
import type { Node } from "./types.ts";

export function finderAt(origin: Node): Find {
  // `@this` from a hook's place is the component that the hook is in.
  const hits = (expression: string): Node[] =>
    search(origin, expression).flatMap((node) =>
      node === origin && !node.id ? node.parent! : isLink(node) ? [] : node,
    );
  const find = (expression: string): Handle | undefined => {
    const [first] = hits(expression);
    return first && handleOf(first);
  };
  return Object.assign(find, { all: (expression: string) => hits(expression).map(handleOf) }) as Find;
}
