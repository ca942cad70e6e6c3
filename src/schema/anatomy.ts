// What can be read off a schema without a value.
import type { $ZodCheck, $ZodCheckDef, $ZodLazy, $ZodPipeDef, $ZodTypes } from "zod/v4/core";
import type { Schema } from "./types.ts";

export type Def = $ZodTypes["_zod"]["def"];

export function defOf(schema: Schema): Def {
  return schema._zod.def as Def;
}

/** Computes something once per schema. */
export function perSchema<T>(compute: (schema: Schema) => T): (schema: Schema) => T {
  const results = new WeakMap<Schema, T>();
  return (schema) => {
    let result = results.get(schema);
    if (result === undefined) results.set(schema, (result = compute(schema)));
    return result;
  };
}

/** The schemas that this one hands its input to: a wrapper's inner schema, a union's options, a pipe's first stage. */
export function sidesOf(schema: Schema): readonly Schema[] {
  const def = defOf(schema);
  switch (def.type) {
    case "lazy":
      return [(schema as $ZodLazy)._zod.innerType];
    case "pipe":
      return [preprocesses(def) ? def.out : def.in];
    case "union":
      return def.options;
    case "intersection":
      return [def.left, def.right];
    default:
      return "innerType" in def ? [def.innerType] : [];
  }
}

/** The objects, lists and leaves that describe a schema's input, with all wrappers and unions taken off. */
export const shapesOf = perSchema((schema): Schema[] => {
  const sides = sidesOf(schema);
  return sides.length ? sides.flatMap(shapesOf) : [schema];
});

export function takesAnything(shape: Schema): boolean {
  return /^(any|unknown|transform)$/.test(defOf(shape).type);
}

/** A pipe whose first stage says nothing about its input, so that the second describes it. */
export function preprocesses(pipe: $ZodPipeDef): boolean {
  return shapesOf(pipe.in).every(takesAnything);
}

export const isContainer = perSchema((schema) =>
  shapesOf(schema).some((shape) => /^(object|record|array|tuple)$/.test(defOf(shape).type)),
);

/** A format such as `z.email()` is its own first check. */
export function checksOf(schema: Schema): $ZodCheck[] {
  const { checks = [] } = defOf(schema);
  return ("check" in defOf(schema) ? [schema, ...checks] : checks) as $ZodCheck[];
}

export function overwrites(check: $ZodCheck): boolean {
  return check._zod.def.check === "overwrite";
}

/** Nothing tells `trim()` from a user's `overwrite()`, so those of a string are taken to be zod's. */
export function isBuiltIn(check: $ZodCheck, schema: Schema): boolean {
  const def: $ZodCheckDef & { fn?: unknown; pattern?: RegExp } = check._zod.def;
  if (overwrites(check)) return defOf(schema).type === "string";
  return !/custom|propert/.test(def.check) && (!def.fn || !!def.pattern);
}

export const hasPlainChecks = perSchema((schema) => checksOf(schema).every((check) => isBuiltIn(check, schema)));

/** A getter may mint a new schema at every level, so the search for user code has to give up somewhere. */
const SEARCH_LIMIT = 10_000;

/** No refinement or transform is anywhere in the schema. */
export const isPlain = perSchema((root) => {
  const found = new Set([root]);
  for (const schema of found) {
    const def = defOf(schema);
    const callsOut = "transform" in def || /catch|promise/.test(def.type) || !hasPlainChecks(schema);
    if (callsOut || found.size > SEARCH_LIMIT) return false;
    const members =
      def.type === "object"
        ? [...Object.values(def.shape), def.catchall]
        : def.type === "lazy"
          ? sidesOf(schema)
          : Object.values({ ...def, checks: [] }).flat();
    for (const member of members) if (isZod(member)) found.add(member);
  }
  return true;
});

/** Whether this is a schema of `zod` or `zod/mini`. */
export function isZod(candidate: unknown): candidate is Schema {
  return typeof (candidate as Partial<Schema> | null | undefined)?._zod?.run === "function";
}
