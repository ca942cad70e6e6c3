// The one switch over all kinds of schema. Wrappers are handled here, and the other kinds in their own files.
import { after } from "../core/base/maybe.ts";
import {
  hasNoTransform,
  hasNoUserCode,
  hasOnlyBuiltInChecks,
  innerSchemasOf,
  isBuiltIn,
  overwrites,
  perSchema,
  transforms,
} from "./anatomy.ts";
import { coercesBlank, defaultReaderOf, isBlank } from "./blanks.ts";
import { splitIntersection, splitUntaggedUnion } from "./branches.ts";
import { splitContainer } from "./containers.ts";
import { extend, leaf, run, validLeaf, type Part, type Walk } from "./part.ts";
import { splitPipe, transform } from "./pipes.ts";
import { splitTaggedUnion } from "./tagged.ts";
import type { Schema } from "./types.ts";
import {
  $ZodAny,
  behaviour,
  caughtValue,
  checksOf,
  defOf,
  failed,
  internalsOf,
  isDiscriminated,
  passed,
  type DefOf,
  type Result,
  type ZodCheck,
} from "./zod-internals.ts";

/** Caches, for each schema, one that has only the chosen checks, so that zod runs those and nothing else. */
function checker(choose: (checks: ZodCheck[], schema: Schema) => ZodCheck[]): (schema: Schema) => Schema | null {
  return perSchema((schema) => {
    const checks = choose(checksOf(schema), schema);
    return checks.length ? new $ZodAny({ type: "any", checks, error: defOf(schema).error }) : null;
  });
}

/** Which of a schema's own checks run in each mode. */
const checkers = {
  check: checker((checks) => checks),
  carry: checker((checks) => checks.filter(overwrites)),
  probe: checker((checks, schema) => {
    // Once user code could have changed the value, a probe no longer knows what the checks would see.
    const changed = innerSchemasOf(schema).length
      ? !hasNoUserCode(schema)
      : checks.some((check) => overwrites(check) && !isBuiltIn(check, schema));
    return changed ? [] : checks.filter((check) => isBuiltIn(check, schema));
  }),
};

/** The refinements that have a `when`. zod's own checks of length have one too, but they wait for the children. */
const earlyChecker = checker((checks, schema) =>
  transforms(schema) ? [] : checks.filter((check) => defOf(check).when && !isBuiltIn(check, schema)),
);

/** Splits a value into children as its schema says. The schema's own checks are the last step of `close`. */
export function split(schema: Schema, value: unknown, walk: Walk): Part {
  const part = splitWithoutChecks(schema, value, walk);
  const checks = checkers[walk.mode](schema);
  if (!checks) return part;
  const checked = extend(part, hasOnlyBuiltInChecks(schema), true, (result) =>
    // Checks such as `trim` and `min` make no sense for a value of the wrong type.
    result.aborted ? result : internalsOf(checks).run(result, { async: true }),
  );
  const early = walk.mode === "check" && part.keys?.length !== 0 && earlyChecker(schema);
  return early ? { ...checked, earlyChecks: [...(part.earlyChecks ?? []), early] } : checked;
}

/** Whether an `optional` leaves it to its inner schema what becomes of `undefined`. */
function asksInnerSchema(optional: Schema, { innerType }: DefOf<"optional">): boolean {
  const { optin } = internalsOf(innerType);
  return optin === "defaulted" || (!!optin && (behaviour().optionalAsksInner || !!defaultReaderOf(optional)));
}

function splitWithoutChecks(schema: Schema, value: unknown, walk: Walk): Part {
  const lazyTarget = internalsOf(schema).innerType;
  if (lazyTarget) return split(lazyTarget, value, walk);
  const def = defOf(schema);
  const probing = walk.mode === "probe";
  /** For a wrapper that recovers from its inner schema's errors. It is a leaf, so that no child shows an error. */
  const recovering = (inner: Schema, recover: (result: Result) => unknown): Part =>
    leaf(value, hasNoUserCode(schema), () =>
      after(run(inner, value, walk), (result) => passed(result.issues.length ? recover(result) : result.value)),
    );

  switch (def.type) {
    case "object":
    case "record":
    case "array":
    case "tuple":
      return splitContainer(schema, value, walk);
    case "union":
      return isDiscriminated(schema)
        ? splitTaggedUnion(schema, def, value, walk)
        : splitUntaggedUnion(schema, def, value, walk);
    case "intersection":
      return splitIntersection(def, value, walk);
    case "pipe":
      return splitPipe(schema, def, value, walk);
    case "transform":
      return probing ? validLeaf(value) : leaf(value, false, () => transform(schema, def.transform, value));
    case "nullable":
      return value === null ? validLeaf(value) : split(def.innerType, value, walk);
    case "optional":
      if (value !== undefined || internalsOf(schema).traits.has("$ZodExactOptional"))
        return split(def.innerType, value, walk);
      if (!asksInnerSchema(schema, def)) return validLeaf(value);
      return behaviour().ignoresErrorsOfMissing
        ? recovering(def.innerType, () => undefined)
        : split(def.innerType, value, walk);
    case "prefault":
      return split(def.innerType, value === undefined ? def.defaultValue : value, walk);
    case "default":
      if (value === undefined) {
        // The inputs inside an object show its default, so they validate it. A default is an output, though, and must
        // not go through a transform again.
        const isShown = walk.fillMissing && walk.origin?.isShown && hasNoTransform(def.innerType);
        const filled: unknown = def.defaultValue;
        return isShown && filled !== undefined ? split(def.innerType, filled, walk) : validLeaf(value, filled);
      }
      return extend(split(def.innerType, value, walk), true, false, (result) =>
        result.value === undefined ? { ...result, value: def.defaultValue } : result,
      );
    case "catch":
      if (walk.origin?.isShown) return split(def.innerType, value, walk);
      if (probing) return validLeaf(value);
      return recovering(def.innerType, ({ issues }) => caughtValue(def, value, issues));
    case "readonly":
      return extend(split(def.innerType, value, walk), true, false, (result) => {
        // Freeze only a copy: an output that is the input itself belongs to the caller.
        if (result.value !== value) Object.freeze(result.value);
        return result;
      });
    case "nonoptional": {
      const part = split(def.innerType, value, walk);
      const { ofInput } = def;
      if (probing && !ofInput && !hasNoUserCode(schema)) return part;
      const input = walk.fillMissing ? part.value : value;
      return extend(part, true, part.value === undefined || !part.runsNoUserCode, (result) =>
        !result.issues.length && (ofInput ? input : result.value) === undefined
          ? failed(value, [{ code: "invalid_type", expected: "nonoptional", input: undefined, inst: schema }])
          : result,
      );
    }
    default:
      if (walk.origin && isBlank(value) && coercesBlank(schema)) {
        return leaf(value, true, () =>
          failed(value, [{ code: "invalid_type", expected: def.type, input: "", inst: schema }]),
        );
      }
      // A set, map or promise is a leaf with schemas inside it. zod runs those, user code included, so a probe must not.
      if (probing && /set|map|promise|success/.test(def.type) && !hasNoUserCode(schema)) return validLeaf(value);
      return leaf(value, hasNoUserCode(schema), () =>
        internalsOf(schema).parse(passed(value), { async: true, skipChecks: walk.mode === "carry" }),
      );
  }
}
