// What an input needs to know of its schema: the value's type, its options, and whether it is required.
import type { Hints } from "../core/base/rule.ts";
import { baseSchemasOf, innerSchemasOf, takesAnything } from "./anatomy.ts";
import { childrenOf } from "./keys.ts";
import { run } from "./part.ts";
import { split } from "./split.ts";
import type { Schema } from "./types.ts";
import { checksOf, defOf, internalsOf } from "./zod-internals.ts";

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

/** The members of an enum or a literal, without `null` and `undefined`. */
function membersOf(base: Schema): unknown[] | undefined {
  const { values } = internalsOf(base);
  return values && [...values].filter((value) => value != null);
}

function typesOf(base: Schema): Type[] {
  const { type } = defOf(base);
  const formats = checksOf(base).map((check) => defOf(check).format ?? "");
  if (type === "string" && formats.includes("date")) return ["isoDate"];
  if (type === "number" && formats.some((format) => format.includes("int"))) return ["integer"];
  return (membersOf(base)?.map((member) => typeof member) ?? [type]).map((name) => TYPES[name] ?? "other");
}

function typeOf(schema: Schema): Type {
  const types = new Set(baseSchemasOf(schema).flatMap(typesOf));
  // In a union the wider type wins. Any other mix of types is "other".
  if (types.has("number")) types.delete("integer");
  if (types.has("string")) types.delete("isoDate");
  const [type, otherType] = types;
  return type && !otherType ? type : "other";
}

function optionsOf(schemas: Schema[]): unknown[] | undefined {
  const lists = schemas.flatMap(baseSchemasOf).map(membersOf);
  return lists.length && lists.every(Boolean) ? [...new Set(lists.flat())] : undefined;
}

/** Reads from the schema whether it accepts `empty`. Running it would mislead: `z.coerce.number()` turns `null` into 0. */
function accepts(schema: Schema, empty: null | undefined): boolean {
  const { type } = defOf(schema);
  if (empty === null) {
    if (type === "nullable") return true;
  } else if (/^(optional|nonoptional|default|prefault|void)$/.test(type)) {
    return type !== "nonoptional" && !internalsOf(schema).traits.has("$ZodExactOptional");
  }
  const inner = innerSchemasOf(schema);
  if (!inner.length) return takesAnything(schema) || !!internalsOf(schema).values?.has(empty);
  return inner[type === "intersection" ? "every" : "some"]((innerSchema) => accepts(innerSchema, empty));
}

export function hintsOf(schema: Schema): Hints {
  const type = typeOf(schema);
  const optional = accepts(schema, undefined);
  const nullable = accepts(schema, null);
  const blank = type === "array" ? [] : type === "boolean" ? false : "";
  // A blank is never a number, an integer or a bigint. For other types it is tried, without running user code.
  const blankFails = (): boolean =>
    /number|int/.test(type) || run(schema, blank, { mode: "probe", depth: 0, split }).issues.length > 0;
  const options = optionsOf(type === "array" ? childrenOf(schema, 0) : [schema]);
  return { type, optional, nullable, required: !optional && !nullable && blankFails(), ...(options && { options }) };
}
