// Telling a schema that was built again, as an inline one is on each render, from one with other rules.
import { isBranch } from "../core/values.ts";
import type { Schema } from "./types.ts";

/** A getter may mint a new schema at every level, so the comparison has to give up somewhere. */
const MAX_SCHEMAS = 2000;

/** zod wraps a message that is given as text in a function without parameters. */
function wordingOf(error: unknown): unknown {
  try {
    return typeof error === "function" && !error.length ? error() : error;
  } catch {
    return error;
  }
}

/** Whether two schemas have the same shape, bounds and messages. Their functions are compared by their source alone. */
export function areAlikeSchemas(one: Schema | undefined, other: Schema | undefined): boolean {
  const met = new Map<unknown, unknown>();

  function isAlike(a: unknown, b: unknown): boolean {
    if (Object.is(a, b)) return true;
    if (Object(a) !== a || Object(b) !== b) return false;
    const [def, otherDef] = [a, b].map((part) => (part as Partial<Schema>)._zod?.def);
    if (def || otherDef) {
      if (met.get(a) === b || met.size > MAX_SCHEMAS) return true;
      met.set(a, b);
      return isAlike(def, otherDef);
    }
    // A bound such as `min(new Date())` moves with each render, and a message gives only its day.
    if (a instanceof Date && b instanceof Date) return a.toDateString() === b.toDateString();
    if (!isBranch(a) || !isBranch(b)) return String(a) === String(b);
    const keys = Object.keys(a);
    // Reading `defaultValue` calls the user's function, which may give a new id each time.
    const isAlikeAt = (key: string): boolean =>
      (key === "defaultValue" && "innerType" in a) ||
      (key === "error" ? isAlike(wordingOf(a[key]), wordingOf(b[key])) : isAlike(a[key], b[key]));
    return keys.length === Object.keys(b).length && keys.every(isAlikeAt);
  }

  return isAlike(one, other);
}
