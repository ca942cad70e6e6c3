import type { Hints } from "../core/rule.ts";
import { checksOf, defOf, shapesOf, sidesOf, takesAnything } from "./anatomy.ts";
import { childrenOf } from "./keys.ts";
import { run, type Result } from "./part.ts";
import { split } from "./split.ts";
import type { Schema } from "./types.ts";

type Type = Hints["type"];

const TYPES: Partial<Record<string, Type>> = {
  string: "string",
  template_literal: "string",
  number: "number",
  bigint: "bigint",
  boolean: "boolean",
  date: "date",
  array: "array",
  tuple: "array",
  object: "object",
  record: "object",
};

/** A shape's members, without `null` and `undefined`. */
function membersOf(shape: Schema): unknown[] | undefined {
  const { values } = shape._zod;
  return values && [...values].filter((value) => value != null);
}

function typesOf(shape: Schema): Type[] {
  const { type } = defOf(shape);
  const formats = checksOf(shape).map((check) => (check._zod.def as { format?: string }).format ?? "");
  if (type === "string" && formats.includes("date")) return ["isoDate"];
  if (type === "number" && formats.some((format) => format.includes("int"))) return ["integer"];
  return (membersOf(shape)?.map((member) => typeof member) ?? [type]).map((name) => TYPES[name] ?? "other");
}

function typeOf(schema: Schema): Type {
  const types = new Set(shapesOf(schema).flatMap(typesOf));
  if (types.has("number")) types.delete("integer");
  if (types.has("string")) types.delete("isoDate");
  return types.size === 1 ? [...types][0]! : "other";
}

function optionsOf(schemas: Schema[]): unknown[] | undefined {
  const lists = schemas.flatMap(shapesOf).map(membersOf);
  return lists.length && lists.every(Boolean) ? [...new Set(lists.flat())] : undefined;
}

/** Read from the schema and not tried on it, because `z.coerce.number()` would take `null` for 0. */
function accepts(schema: Schema, empty: null | undefined): boolean {
  const { type } = defOf(schema);
  if (empty === null) {
    if (type === "nullable") return true;
  } else if (/optional|fault|void/.test(type)) {
    return type !== "nonoptional" && !schema._zod.traits.has("$ZodExactOptional");
  }
  const sides = sidesOf(schema);
  if (!sides.length) return takesAnything(schema) || !!schema._zod.values?.has(empty);
  return sides[type === "intersection" ? "every" : "some"]((side) => accepts(side, empty));
}

export function hintsOf(schema: Schema): Hints {
  const type = typeOf(schema);
  const optional = accepts(schema, undefined);
  const nullable = accepts(schema, null);
  const blank = type === "array" ? [] : type === "boolean" ? false : "";
  const blankFails = (): boolean =>
    /number|int/.test(type) || (run(schema, blank, { mode: "probe", depth: 0, split }) as Result).issues.length > 0;
  const options = optionsOf(type === "array" ? childrenOf(schema, 0) : [schema]);
  return { type, optional, nullable, required: !optional && !nullable && blankFails(), ...(options && { options }) };
}
