import { useContext, useMemo } from "react";
import { misuseError } from "../core/base/misuse.ts";
import { isIndex } from "../core/base/plain-data.ts";
import { clientIdOf, closestOfKind } from "../core/tree/node.ts";
import type { Cell, Store } from "../core/types.ts";
import { childOf } from "../core/values/cell.ts";
import { ParentContext } from "./context.ts";

/**
 * Where a hook finds a value: at `keys` below `cell`. The keys start at the first index in the name, since another row,
 * with another cell, may come to have that index.
 */
export interface NamedValue {
  readonly store: Store;
  readonly cell: Cell;
  readonly keys: readonly string[];
}

/** Resolves a name as an input's is resolved, or from the form if it starts with `/`. `hook` is for error messages. */
export function useNamedValue(hook: string, name = "."): NamedValue {
  const parent = useContext(ParentContext);
  return useMemo(() => {
    const call = `${hook}("${name}")`;
    const isAbsolute = name.startsWith("/");
    const { store, cell: from } = (isAbsolute && closestOfKind(parent, "form")) || parent;
    if (!store || !from) throw misuseError("noFormForHook", call, clientIdOf(parent));

    const path = (isAbsolute ? name.slice(1) : name) || ".";
    // Binding reports a name that the schema lacks.
    store.bind(from, path, call);
    const keys = path === "." ? [] : path.split(".");
    const fixedKeys = keys.splice(0, [...keys, "0"].findIndex(isIndex));
    return { store, cell: fixedKeys.reduce(childOf, from), keys };
  }, [hook, name, parent]);
}
