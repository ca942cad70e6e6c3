import { useContext } from "react";
import { isValidId, joinId } from "../core/base/ids.ts";
import { misuse } from "../core/base/misuse.ts";
import { omitsOwnId, scopeInside } from "../core/tree/node.ts";
import { NamingContext, ParentContext } from "./context.ts";

/** The client ID of the enclosing naming container or, given an id, that of its child with this id. */
export function useClientId(id?: string): string {
  const parent = useContext(ParentContext);
  const { prefix, settings } = useContext(NamingContext);
  if (id === undefined) {
    const scope = scopeInside(parent);
    return omitsOwnId(scope) ? joinId(prefix, scope.id, settings.separator) : prefix;
  }
  if (!isValidId(id, settings.separator)) misuse("badChildId", id, prefix, settings.separator);
  return joinId(prefix, id, settings.separator);
}
