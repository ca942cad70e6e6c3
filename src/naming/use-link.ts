import { useContext, useMemo } from "react";
import { isValidId } from "../core/base/ids.ts";
import { misuse } from "../core/base/misuse.ts";
import { clientIdOf, settingsOf } from "../core/tree/node.ts";
import type { LinkNode, Placement } from "../core/types.ts";
import { ParentContext } from "./context.ts";

/**
 * Gives a label, a message, an attachment or a listener its node. `create` has to be stable, and gets the `for` prop.
 * Unlike `usePlace`, this does not read the ID prefix, so the component need not re-render when its row moves.
 */
export function useLink<N extends LinkNode, For>(
  create: (placement: Placement, expression: For) => N,
  id: string | undefined = "",
  expression: For,
): N {
  const parent = useContext(ParentContext);
  return useMemo(() => {
    const link = create({ id, parent }, expression);
    const { separator } = settingsOf(link);
    if (id && !isValidId(id, separator)) misuse("badId", clientIdOf(link), link, separator);
    link.store?.restored?.prepare(link);
    return link;
  }, [create, id, parent, expression]);
}
