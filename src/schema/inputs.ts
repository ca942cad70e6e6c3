// What the inputs of a form add to an object that it opens: keys that the value lacks, and what their blanks stand for.
import { baseSchemasOf } from "./anatomy.ts";
import { accepts } from "./blanks.ts";
import type { Walk } from "./part.ts";
import type { Schema } from "./types.ts";
import { defOf, util } from "./zod-internals.ts";

const NO_INPUTS: ReadonlyMap<string, unknown> = new Map();

/** The inputs on the object that a form is opening. Like `fillMissing`, they do not apply to its children. */
export function inputsOf({ fillMissing, origin }: Walk): ReadonlyMap<string, unknown> {
  return (fillMissing && origin?.inputs?.()) || NO_INPUTS;
}

/** An object in which the keys that have no value get what their inputs stand for, such as `false` for a checkbox. */
export function withInputs(
  value: unknown,
  walk: Walk,
  isWanted: (key: string, shown: unknown) => boolean = () => true,
): unknown {
  if (!walk.fillMissing || !util.isPlainObject(value)) return value;
  const filled = [...inputsOf(walk)].filter(
    ([key, shown]) => value[key] == null && shown != null && isWanted(key, shown),
  );
  return filled.length ? { ...value, ...Object.fromEntries(filled) } : value;
}

/** The value, or an empty object for inputs to add to if it is missing and the schema needs one. */
export function orEmptyObject(schema: Schema, value: unknown, walk: Walk): unknown {
  if (value !== undefined || !inputsOf(walk).size || accepts(schema, undefined)) return value;
  return baseSchemasOf(schema).every((base) => defOf(base).type === "object") ? {} : value;
}
