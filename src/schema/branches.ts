// Schemas that hand one value to several others: unions and intersections.
import {
  $ZodIntersection,
  $ZodLiteral,
  util,
  type $ZodDiscriminatedUnionDef,
  type $ZodIntersectionDef,
  type $ZodUnionDef,
} from "zod/v4/core";
import { after, all, type Maybe } from "../core/maybe.ts";
import type { Key } from "../core/rule.ts";
import { defOf, isPlain, perSchema } from "./anatomy.ts";
import { misfit } from "./containers.ts";
import { childrenOf } from "./keys.ts";
import { counted, failed, finish, keysOf, passed, run, settled, whole } from "./part.ts";
import type { Part, Result, Walk } from "./part.ts";
import type { Schema } from "./types.ts";

/** What a discriminator is checked with when it matches no option. */
const tagOf = perSchema((union) => {
  const { discriminator, error } = defOf(union) as $ZodDiscriminatedUnionDef;
  const options = [...union._zod.propValues![discriminator]!].filter((tag) => tag !== undefined);
  return new $ZodLiteral({
    type: "literal",
    values: options as util.Literal[],
    error: (issue) =>
      error?.({ ...(issue as object), code: "invalid_union", errors: [], discriminator, options } as never),
  });
});

export function splitUnion(schema: Schema, def: $ZodUnionDef, value: unknown, walk: Walk): Part {
  const { discriminator, unionFallback } = def as Partial<$ZodDiscriminatedUnionDef>;
  if (discriminator === undefined) return splitPlainUnion(schema, def, value, walk);

  const input = walk.standIn ? (value ?? {}) : value;
  if (!util.isObject(input)) return misfit(schema, value);
  const matches = def.options.filter((option) =>
    option._zod.propValues?.[discriminator]?.has(input[discriminator] as util.Primitive),
  );
  if (matches.length === 1) return walk.split(matches[0]!, input, walk);
  if (unionFallback) return splitPlainUnion(schema, def, value, walk);
  // With no option chosen, nothing checks the other keys, so they pass only if the tag does not count.
  const refusal = (): Result => failed(value, [{ code: "custom", input: value }]);
  return {
    ...(walk.wary ? whole(input, true, refusal) : settled(input, { ...input })),
    keys: [discriminator],
    child: (key) => (key === discriminator ? tagOf(schema) : undefined),
  };
}

function splitPlainUnion(inst: Schema, def: $ZodUnionDef, value: unknown, walk: Walk): Part {
  const refusal = (): Result => failed(value, [{ code: "invalid_union", errors: [], input: value, inst }]);
  const { probes = perSchema(() => new Map<unknown, Result>()) } = walk;
  const probe: Walk = { ...walk, mode: "probe", counts: undefined, probes };

  // The value's type alone settles most unions, with no look at its children.
  const fitting = def.options
    .map((option) => ({ option, part: walk.split(option, value, probe) }))
    .filter(({ part }) => part.keys?.length !== 0 || !isMisfit(part.close([]) as Result));
  if (!fitting.length) return whole(value, true, refusal);
  if (fitting.length === 1)
    return walk.mode === "probe" ? fitting[0]!.part : walk.split(fitting[0]!.option, value, walk);

  const ranked = fitting
    .map(({ option, part }) => {
      const known = probes(option);
      const result = known.get(value) ?? (finish(part, probe) as Result);
      known.set(value, result);
      return { option, result, distance: distanceOf(option, value, result, walk) };
    })
    .sort((a, b) => a.distance - b.distance);
  const nearest = ranked[0]!;
  if (walk.mode === "probe") {
    // A copy, because the union's own checks add to it.
    return whole(value, true, () => ({ ...nearest.result, issues: [...nearest.result.issues] }));
  }

  const tied = ranked.filter(({ distance }) => distance === nearest.distance).map(({ option }) => option);
  if (tied.length === 1 || nearest.distance >= 1) return walk.split(nearest.option, value, walk);

  // Only user code can tell these apart. `z.xor` wants exactly one to pass.
  const exclusive = def.inclusive === false && !("discriminator" in def);
  const tryFrom = (index: number, best?: Result): Maybe<Result> =>
    after(run(tied[index]!, value, walk), (result) => {
      if (!result.issues.length && !exclusive) return result;
      if (!result.issues.length && best && !best.issues.length) return refusal();
      if (!best || result.issues.length < best.issues.length) best = result;
      return index + 1 < tied.length ? tryFrom(index + 1, best) : best;
    });
  return whole(value, tied.every(isPlain), () => tryFrom(0));
}

function isMisfit({ issues }: Result): boolean {
  return issues.some((issue) => !issue.path?.length && !issue.continue);
}

/** How far a value is from an option: 0 if it fits, and below 1 if only parts that do not count are off. */
function distanceOf(option: Schema, value: unknown, { issues }: Result, walk: Walk): number {
  if (!issues.length) return 0;
  let distance = 0;
  for (const { path = [], inst, input } of issues) {
    const isWrongTag = inst instanceof $ZodLiteral && input !== undefined;
    distance += isWrongTag ? 100 : counted(walk, path) ? 1 : 1e-6;
  }
  // An option that would drop what was typed is a worse guess than one that finds fault with it.
  for (const key of util.isObject(value) ? Object.keys(value) : []) {
    if (counted(walk, [key]) && !childrenOf(option, key).length) distance += 2;
  }
  return distance;
}

/** With `strict`, the sides are a key's two schemas. zod runs those apart, so neither forgives the other's unknown keys. */
type IntersectionDef = $ZodIntersectionDef & { strict?: boolean };

const both = perSchema((left) =>
  perSchema((right) => new $ZodIntersection({ type: "intersection", left, right, strict: true } as IntersectionDef)),
);

/** Both sides are opened as one container, so that neither's checks run before the other's children have passed. */
export function splitIntersection(def: IntersectionDef, value: unknown, walk: Walk): Part {
  const sides = [walk.split(def.left, value, walk), walk.split(def.right, value, walk)];
  const source = (sides.find((side) => side.keys?.length !== 0) ?? sides[0]!).value;
  // What stands in for a missing value on one side has to do so on the other too.
  if (walk.standIn && value == null && source != null) return splitIntersection(def, source, walk);
  // A side that reads from another value, after a prefault or preprocess, has to walk its own children.
  const parts = sides.map((side) =>
    side.value === source || side.keys?.length === 0 ? side : whole(value, false, () => finish(side, walk)),
  );
  const keys = [...new Set(parts.flatMap(keysOf))];
  return {
    value: source,
    keys,
    plain: parts.every((part) => part.plain),
    constrained: parts.some((part) => part.constrained),
    child(key) {
      const [left, right] = parts.map((part) => part.child(key));
      return left && right && left !== right ? both(left)(right) : (left ?? right);
    },
    close(outputs) {
      const byKey = new Map<Key, unknown>(keys.map((key, index) => [key, outputs[index]]));
      const results = parts.map((part) => part.close(keysOf(part).map((key) => byKey.get(key))));
      return after(all(results), (closed) => {
        const issues = closed.flatMap((result) => result.issues);
        if (def.strict && issues.length) return failed(value, issues);
        // zod merges the two, and forgives a key that only one side refuses. A probe's outputs may not be mergeable.
        const [left, right] = closed.map((result) => ({
          _zod: { run: () => (walk.mode === "probe" ? { ...result, value } : result) },
        }));
        return new $ZodIntersection({ type: "intersection", left, right } as never)._zod.parse(passed(value), {});
      });
    },
  };
}
