import { useContext } from "react";
import { checkId, joinId } from "../core/ids.ts";
import { misuse } from "../core/misuse.ts";
import { isBare } from "../core/node.ts";
import { NamingContext, ParentContext } from "./context.ts";

/** The client ID of the enclosing naming container or, given an id, that of its child with this id. */
export function useClientId(id?: string): string {
  const parent = useContext(ParentContext);
  const { prefix, settings } = useContext(NamingContext);
  if (id === undefined) {
    const scope = parent.naming ? parent : parent.scope!;
    return isBare(scope) ? joinId(prefix, scope.id, settings.separator) : prefix;
  }
  const problem = checkId(id, settings.separator);
  if (problem) misuse(`useClientId("${id}") in "${prefix}" has a bad id. ${problem}`);
  return joinId(prefix, id, settings.separator);
}
