// What can be read from a schema without a value.
import type { Schema } from "./types.ts";
import { $ZodOptional, $ZodUnion, checksOf, defOf, internalsOf, isZod } from "./zod-internals.ts";
import type { DefOf, ZodCheck } from "./zod-internals.ts";

/** Caches what `compute` gives for each schema, or for each schema's definition. */
export function perSchema<T, S extends object = Schema>(compute: (schema: S) => T): (schema: S) => T {
  const results = new WeakMap<S, T>();
  return (schema) => {
    let result = results.get(schema);
    if (result === undefined) results.set(schema, (result = compute(schema)));
    return result;
  };
}

/** The schemas that this one hands its input to: a wrapper's inner schema, a union's options, a pipe's first stage. */
export function innerSchemasOf(schema: Schema): readonly Schema[] {
  const lazyTarget = internalsOf(schema).innerType;
  if (lazyTarget) return [lazyTarget];
  const def = defOf(schema);
  switch (def.type) {
    case "pipe":
      return [isPreprocess(def) ? def.out : def.in];
    case "union":
      return def.options;
    case "intersection":
      return [def.left, def.right];
    default:
      return "innerType" in def ? [def.innerType] : [];
  }
}

/** The objects, lists and leaves that describe a schema's input, with all wrappers and unions taken off. */
export const baseSchemasOf = perSchema((schema): Schema[] => {
  const inner = innerSchemasOf(schema);
  return inner.length ? inner.flatMap(baseSchemasOf) : [schema];
});

export function takesAnything(base: Schema): boolean {
  return /^(any|unknown|transform)$/.test(defOf(base).type);
}

/** Whether a pipe's first stage takes anything, as in `z.preprocess`. The second stage then describes the input. */
export function isPreprocess(pipe: DefOf<"pipe">): boolean {
  return baseSchemasOf(pipe.in).every(takesAnything);
}

export const isContainer = perSchema((schema) =>
  baseSchemasOf(schema).some((base) => /^(object|record|array|tuple)$/.test(defOf(base).type)),
);

/** Whether a transform, a codec or a pipe's second stage comes between the schema's input and its output. */
export function transforms(schema: Schema): boolean {
  const def = defOf(schema);
  return (def.type === "pipe" && !isPreprocess(def)) || innerSchemasOf(schema).some(transforms);
}

export const optionalOf = perSchema((innerType): Schema => new $ZodOptional({ type: "optional", innerType }));

const either = perSchema((a) => perSchema((b): Schema => new $ZodUnion({ type: "union", options: [a, b] })));

/** The union of one or more schemas. It is cached, so that a key found in several branches always has the same rule. */
export function unionOf(schemas: readonly Schema[]): Schema {
  return schemas.reduce((a, b) => either(a)(b));
}

/** Whether the check changes the value, as `trim()` does. */
export function overwrites(check: ZodCheck): boolean {
  return defOf(check).check === "overwrite";
}

/** Whether the check runs only zod's own code. */
export function isBuiltIn(check: ZodCheck, schema: Schema): boolean {
  const def = defOf(check);
  // `trim()` looks the same as a user's `overwrite()`, so on a string both count as zod's.
  if (overwrites(check)) return defOf(schema).type === "string";
  return !/custom|propert/.test(def.check) && (!def.fn || !!def.pattern);
}

export const hasOnlyBuiltInChecks = perSchema((schema) => checksOf(schema).every((check) => isBuiltIn(check, schema)));

/** A recursive schema's getter may build a new schema at every level, so the search for user code needs a limit. */
const SEARCH_LIMIT = 10_000;

/** Whether no schema matches, at any depth. */
function hasNone(root: Schema, matches: (schema: Schema) => boolean): boolean {
  const found = new Set([root]);
  for (const schema of found) {
    const def = defOf(schema);
    if (matches(schema) || found.size > SEARCH_LIMIT) return false;
    const members =
      def.type === "object"
        ? [...Object.values(def.shape), def.catchall]
        : def.type === "lazy"
          ? innerSchemasOf(schema)
          : Object.values({ ...def, checks: [] }).flat();
    for (const member of members) if (isZod(member)) found.add(member);
  }
  return true;
}

function isTransform(schema: Schema): boolean {
  return "transform" in defOf(schema);
}

/** Whether there is no transform, preprocess or codec anywhere in the schema, so that an output is an input too. */
export const hasNoTransform = perSchema((root) => hasNone(root, isTransform));

/** Whether there is no refinement or transform anywhere in the schema. */
export const hasNoUserCode = perSchema((root) =>
  hasNone(
    root,
    (schema) => isTransform(schema) || /catch|promise/.test(defOf(schema).type) || !hasOnlyBuiltInChecks(schema),
  ),
);
