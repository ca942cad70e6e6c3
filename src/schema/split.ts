import { $ZodAny, util, type $ZodCheck } from "zod/v4/core";
import { after, type Maybe } from "../core/maybe.ts";
import { checksOf, defOf, hasPlainChecks, isBuiltIn, isPlain, overwrites, perSchema, sidesOf } from "./anatomy.ts";
import { splitIntersection, splitUnion } from "./branches.ts";
import { splitContainer, type NonOptionalDef } from "./containers.ts";
import { extend, failed, passed, run, settled, whole, type Part, type Result, type Walk } from "./part.ts";
import { splitPipe, transform } from "./pipes.ts";
import type { Schema } from "./types.ts";

/** A schema that has only the chosen checks of another, so that zod runs them and nothing else. */
function checker(choose: (checks: $ZodCheck[], schema: Schema) => $ZodCheck[]): (schema: Schema) => Schema | null {
  return perSchema((schema) => {
    const checks = choose(checksOf(schema), schema);
    return checks.length ? new $ZodAny({ type: "any", checks, error: defOf(schema).error }) : null;
  });
}

const checkers = {
  check: checker((checks) => checks),
  carry: checker((checks) => checks.filter(overwrites)),
  probe: checker((checks, schema) => {
    // Once user code could have changed the value, a probe no longer knows what the checks would see.
    const changed = sidesOf(schema).length
      ? !isPlain(schema)
      : checks.some((check) => overwrites(check) && !isBuiltIn(check, schema));
    return changed ? [] : checks.filter((check) => isBuiltIn(check, schema));
  }),
};

/** Takes a value apart as its schema says. The schema's own checks are the last step of `close`. */
export function split(schema: Schema, value: unknown, walk: Walk): Part {
  const part = splitBare(schema, value, walk);
  const checks = checkers[walk.mode](schema);
  if (!checks) return part;
  return extend(part, hasPlainChecks(schema), true, (result) =>
    // There is nothing to trim in a value of the wrong type, and no use in measuring it.
    result.aborted ? result : checks._zod.run(result, { async: true }),
  );
}

function splitBare(schema: Schema, value: unknown, walk: Walk): Part {
  const def = defOf(schema);
  const probing = walk.mode === "probe";
  const inner = (input = value): Part => split(sidesOf(schema)[0]!, input, walk);
  /** For a wrapper that forgives its inner schema, whose children therefore must not report anything. */
  const forgiving = (recover: (result: Result) => unknown): Part =>
    whole(value, isPlain(schema), () =>
      after(run(sidesOf(schema)[0]!, value, walk), (result) =>
        passed(result.issues.length ? recover(result) : result.value),
      ),
    );

  switch (def.type) {
    case "object":
    case "record":
    case "array":
    case "tuple":
      return splitContainer(schema, value, walk);
    case "union":
      return splitUnion(schema, def, value, walk);
    case "intersection":
      return splitIntersection(def, value, walk);
    case "pipe":
      return splitPipe(schema, def, value, walk);
    case "transform":
      return probing ? settled(value) : whole(value, false, () => transform(schema, def.transform, value));
    case "lazy":
      return inner();
    case "nullable":
      return value === null ? settled(value) : inner();
    case "optional":
      if (value !== undefined || schema._zod.traits.has("$ZodExactOptional")) return inner();
      return def.innerType._zod.optin === "defaulted" ? forgiving(() => undefined) : settled(value);
    case "prefault":
      return inner(value === undefined ? def.defaultValue : value);
    case "default":
      if (value === undefined) return settled(value, def.defaultValue);
      return extend(inner(), true, false, (result) =>
        result.value === undefined ? { ...result, value: def.defaultValue } : result,
      );
    case "catch":
      if (probing) return settled(value);
      return forgiving(({ issues }) => {
        const error = { issues: issues.map((issue) => util.finalizeIssue(issue, undefined, {})) };
        return def.catchValue({ value, input: value, issues, error });
      });
    case "readonly":
      return extend(inner(), true, false, (result) => {
        // What came through as it is belongs to the caller.
        if (result.value !== value) Object.freeze(result.value);
        return result;
      });
    case "nonoptional": {
      const part = inner();
      const { ofInput } = def as NonOptionalDef;
      if (probing && !ofInput && !isPlain(schema)) return part;
      const input = walk.standIn ? part.value : value;
      return extend(part, true, part.value === undefined || !part.plain, (result) =>
        !result.issues.length && (ofInput ? input : result.value) === undefined
          ? failed(value, [{ code: "invalid_type", expected: "nonoptional", input: undefined, inst: schema }])
          : result,
      );
    }
    default:
      // A set, map or promise is a leaf with schemas inside it, which zod runs.
      if (probing && /set|map|promise|success/.test(def.type) && !isPlain(schema)) return settled(value);
      return whole(value, isPlain(schema), (): Maybe<Result> =>
        schema._zod.parse(passed(value), { async: true, skipChecks: walk.mode === "carry" }),
      );
  }
}
