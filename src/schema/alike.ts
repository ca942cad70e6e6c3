// An inline schema is a new object on each render. This file tells such a copy from a schema whose rules changed.
import { isBranch } from "../core/base/plain-data.ts";

import { internalsOf, isObjectLike } from "./zod-internals.ts";

/** A recursive schema's getter may build a new schema at every level, so the comparison needs a limit. */
const MAX_SCHEMAS = 2000;

/** zod wraps a message that is given as text in a function without parameters. */
function messageOf(error: unknown): unknown {
  try {
    return typeof error === "function" && !error.length ? error() : error;
  } catch {
    return error;
  }
}

/**
 * Whether two zod schemas have the same shape, bounds and messages, or two contexts of a resolver the same data.
 * Functions are compared by their source text alone.
 */
export function areAlikeSchemas(one: unknown, other: unknown): boolean {
  const compared = new Map<unknown, unknown>();
  const comparedData = new Map<unknown, unknown>();

  function isAlike(a: unknown, b: unknown): boolean {
    if (Object.is(a, b)) return true;
    if (!isObjectLike(a) || !isObjectLike(b)) return false;
    const [def, otherDef] = [a, b].map((part) => internalsOf(part)?.def);
    if (def || otherDef) {
      if (compared.get(a) === b || compared.size > MAX_SCHEMAS) return true;
      compared.set(a, b);
      return isAlike(def, otherDef);
    }
    // A bound such as `min(new Date())` changes on each render. Messages show only its day, so compare that.
    if (a instanceof Date && b instanceof Date) return a.toDateString() === b.toDateString();
    if (!isBranch(a) || !isBranch(b)) return String(a) === String(b);
    // Plain data may hold itself.
    if (comparedData.get(a) === b) return true;
    comparedData.set(a, b);
    const keys = Object.keys(a);
    // Reading `defaultValue` calls the user's function, which may give a new id each time.
    const isAlikeAt = (key: string): boolean =>
      (key === "defaultValue" && "innerType" in a) ||
      (key === "error" ? isAlike(messageOf(a[key]), messageOf(b[key])) : isAlike(a[key], b[key]));
    return keys.length === Object.keys(b).length && keys.every(isAlikeAt);
  }

  return isAlike(one, other);
}
