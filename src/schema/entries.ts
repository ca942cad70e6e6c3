// What objects and records have in common.
import { holdsOnly, isEmpty } from "../core/base/plain-data.ts";
import type { Key } from "../core/base/rule.ts";
import type { Schema } from "./types.ts";
import type { Result } from "./zod-internals.ts";

export type Entries = Record<Key, unknown>;

/** Assigning to `__proto__` would replace the output's prototype. */
export function isSafe(key: Key): boolean {
  return key !== "__proto__";
}

/** Whether an output holds nothing. A key that only an untouched input names is then left out, as it was never set. */
export function holdsNothing(output: unknown): boolean {
  return holdsOnly(output, (part) => isEmpty(part) || part === false);
}

/** Adds zod's issue for keys that a strict container does not know. */
export function withUnknownKeys(keys: string[], inst: Schema, input: Entries, result: Result): Result {
  if (keys.length) result.issues.push({ code: "unrecognized_keys", keys, input, inst, continue: true });
  return result;
}
