import { useContext, useMemo } from "react";
import { checkId } from "../core/ids.ts";
import { relink } from "../core/links.ts";
import { misuse } from "../core/misuse.ts";
import { createNode, describe, settingsOf } from "../core/node.ts";
import type { LinkKind, Node } from "../core/types.ts";
import { ParentContext } from "./context.ts";

/** The node of a component that points at others. It does not read the prefix, so a moving row need not render it. */
export function useLink(kind: LinkKind, id = "", expression?: string): Node {
  const parent = useContext(ParentContext);
  return useMemo(() => {
    const link = createNode(kind, id, parent, { for: expression });
    if (kind !== "listener") link.relink = relink;
    const problem = id && checkId(id, settingsOf(link).separator);
    if (problem) misuse(`${describe(link)} has a bad id. ${problem}`);
    link.store?.restored?.prepare(link);
    return link;
  }, [kind, id, parent, expression]);
}
