// The fields that an app adds to a form itself.
import type { Fields } from "./body.ts";
import type { Extra } from "./result.ts";

export function checkExtraNames(names: unknown): void {
  if (names === undefined || (Array.isArray(names) && names.every((name) => typeof name === "string"))) return;
  throw new Error('Facetry: extra must be a list of field names, such as ["csrf", "intent"].');
}

/** The first text under each name. A file is no text, and would let a comparison with a token go wrong. */
export function readExtra(fields: Fields, names: readonly string[] = []): Extra {
  return Object.fromEntries(names.map((name) => [name, fields.get(name)?.find((entry) => typeof entry === "string")]));
}
