// A checkbox on a schema that makes a boolean of words: `z.stringbool`, or a transform or preprocess that does the same.
import type { Converter } from "../core/base/converter.ts";
import { attempt, isPromise } from "../core/base/maybe.ts";
import { baseSchemasOf, hasNoUserCode, innerSchemasOf, perSchema, transforms } from "./anatomy.ts";
import { run } from "./part.ts";
import { split } from "./split.ts";
import type { Schema } from "./types.ts";
import { defOf, internalsOf, stringboolWordsIn, type Result } from "./zod-internals.ts";

/** Tried in this order, after the words that the schema itself names. */
const USUAL_VALUES = [true, false, "true", "false", "on", "1", "0", "yes", "no", ""];

/** The first pipe in a schema. Left out are the wrappers around it, since a `catch` would answer for any word. */
function pipeIn(schema: Schema): Schema | undefined {
  return defOf(schema).type === "pipe" ? schema : innerSchemasOf(schema).map(pipeIn).find(Boolean);
}

/** What a schema's transforms make of a value. `undefined` if they throw or are async. */
function decode(schema: Schema, value: unknown): Result | undefined {
  const result = attempt(
    () => run(schema, value, { mode: "carry", depth: 0, split }),
    () => undefined,
  );
  return isPromise(result) ? undefined : result;
}

/** `null` unless the schema has a value for each of a checkbox's states. */
export const checkboxConverterOf = perSchema((schema): Converter<unknown, boolean> | null => {
  const pipe = pipeIn(schema);
  if (!pipe || hasNoUserCode(pipe)) return null;
  const bases = baseSchemasOf(schema);
  // A transform of a boolean, such as one that negates it, has no say in what the checkbox shows.
  if (transforms(schema) && bases.some((base) => defOf(base).type === "boolean")) return null;

  const stateOf = (value: unknown): unknown => {
    const result = decode(pipe, value);
    return result?.issues.length ? undefined : result?.value;
  };
  const members = bases.flatMap((base) => [...(internalsOf(base).values ?? [])]);
  const candidates = [...stringboolWordsIn(decode(pipe, "\0")), ...members, ...USUAL_VALUES];
  // A boolean always stands for itself, although `word === "on"` makes `false` of `true`.
  const [on, off] = [true, false].map((state) =>
    candidates.find((value) => value !== !state && stateOf(value) === state),
  );
  if (on === undefined || off === undefined) return null;
  return {
    parse: (isChecked) => (isChecked ? on : off),
    format: (value) => (typeof value === "boolean" ? value : stateOf(value) === true),
  };
});
