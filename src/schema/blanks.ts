// What a schema makes of a blank: which empty values it accepts, and whether it fills in or coerces one.
import type { Origin } from "../core/base/rule.ts";
import { baseSchemasOf, innerSchemasOf, isPreprocess, perSchema, takesAnything } from "./anatomy.ts";
import type { Schema } from "./types.ts";
import { behaviour, caughtValue, defOf, internalsOf } from "./zod-internals.ts";

export function isBlank(value: unknown): boolean {
  return value == null || (typeof value === "string" && !value.trim());
}

/** Reads from the schema whether it accepts `empty`. Running it would mislead: `z.coerce.number()` turns `null` into 0. */
export function accepts(schema: Schema, empty: null | undefined): boolean {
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

/** Whether the schema names `""` as a value, as with `.or(z.literal(""))`. */
export function namesEmptyText(schema: Schema): boolean {
  return baseSchemasOf(schema).some((base) => internalsOf(base).values?.has(""));
}

/** Whether a `z.coerce` in the schema would turn a blank into 0, or into the first day of 1970. */
export const coercesBlank: (schema: Schema) => boolean = perSchema((schema) => {
  const def = defOf(schema);
  if ("coerce" in def && def.coerce) return /number|bigint|date/.test(def.type);
  return (def.type === "pipe" ? [def.in, def.out] : innerSchemasOf(schema)).some(coercesBlank);
});

/** The way to get what a schema puts in place of `undefined`. */
export function defaultReaderOf(schema: Schema, isInOptional = false): (() => unknown) | undefined {
  const def = defOf(schema);
  if (def.type === "default" || def.type === "prefault") return () => def.defaultValue;
  // An `optional` usually answers before a `catch` or a preprocess inside it can.
  if (isInOptional && (def.type === "catch" || (def.type === "pipe" && isPreprocess(def)))) {
    const { optin } = internalsOf(schema);
    if (optin !== "defaulted" && !(optin && behaviour().optionalAsksInner)) return undefined;
  }
  for (const inner of innerSchemasOf(schema)) {
    const read = defaultReaderOf(inner, isInOptional || def.type === "optional");
    if (read) return read;
  }
  return def.type === "catch" && !accepts(def.innerType, undefined) ? () => caughtValue(def, undefined, []) : undefined;
}

/** The schema's own way to say "no value", for a blank that it cannot take as it is. With none, the blank stays. */
export function emptyFor(schema: Schema, blank: unknown, { isShown }: Origin): unknown {
  if (typeof blank === "string" && namesEmptyText(schema)) return "";
  const isNullable = accepts(schema, null);
  // A default must not come in behind a control that shows a blank.
  const isOptional = accepts(schema, undefined) && !(isShown && defaultReaderOf(schema));
  if (isNullable && (blank === null || !isOptional)) return null;
  return isOptional ? undefined : blank;
}
