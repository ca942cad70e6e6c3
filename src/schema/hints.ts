// What an input needs to know of its schema: the value's type, its options, and whether it is required.
import type { Hints } from "../core/base/rule.ts";
import { baseSchemasOf } from "./anatomy.ts";
import { accepts, defaultReaderOf, namesEmptyText } from "./blanks.ts";
import { childrenOf } from "./keys.ts";
import { finish, type Probe } from "./part.ts";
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
  set: "array",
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
  // `""` stands for a blank, so `z.number().or(z.literal(""))` is a number.
  const members = membersOf(base)?.filter((member) => member !== "");
  return (members?.map((member) => typeof member) ?? [type]).map((name) => TYPES[name] ?? "other");
}

function typeOf(schema: Schema): Type {
  const types = new Set(baseSchemasOf(schema).flatMap(typesOf));
  // In a union the wider type wins. Any other mix of types is "other".
  if (types.has("number")) types.delete("integer");
  if (types.has("string")) types.delete("isoDate");
  const [type, otherType] = types;
  if (!type) return namesEmptyText(schema) ? "string" : "other";
  return otherType ? "other" : type;
}

function optionsOf(schemas: Schema[]): unknown[] | undefined {
  const lists = schemas.flatMap(baseSchemasOf).map(membersOf);
  return lists.length && lists.every(Boolean) ? [...new Set(lists.flat())] : undefined;
}

export function isSet(schema: Schema): boolean {
  return baseSchemasOf(schema).some((base) => defOf(base).type === "set");
}

/** The walk for trying out what an input might hold. */
export const inputProbe: Probe = { mode: "probe", depth: 0, split, origin: { isShown: true } };

/** Whether the value of a blank input is known to fail, without running user code. */
export function blankFails(schema: Schema, type: Type): boolean {
  // A blank is never a number, an integer or a bigint, whatever a preprocess might make of it.
  if (/number|int/.test(type)) return !namesEmptyText(schema);
  const blank = isSet(schema) ? new Set() : type === "array" ? [] : type === "boolean" ? false : "";
  return finish(split(schema, blank, inputProbe), inputProbe).issues.length > 0;
}

export function hintsOf(schema: Schema): Hints {
  const type = typeOf(schema);
  const optional = accepts(schema, undefined);
  const nullable = accepts(schema, null);
  const required = !optional && !nullable && !defaultReaderOf(schema) && blankFails(schema, type);
  const options = optionsOf(type === "array" ? childrenOf(schema, 0) : [schema]);
  return { type, optional, nullable, required, ...(options && { options }) };
}
