// Schemas that hand one value to several others: unions and intersections.
import { after, all, type Maybe } from "../core/base/maybe.ts";
import type { Key } from "../core/base/rule.ts";
import { hasNoUserCode, perSchema } from "./anatomy.ts";
import { orEmptyObject, withInputs } from "./inputs.ts";
import { childrenOf } from "./keys.ts";
import { extend, finish, isCounted, keysOf, leaf, run, type Part, type Probe, type Walk } from "./part.ts";
import type { Schema } from "./types.ts";
import {
  $ZodIntersection,
  $ZodLiteral,
  failed,
  hasOwnMessage,
  isObjectLike,
  mergeResults,
  pathOf,
  util,
  type DefOf,
  type Result,
} from "./zod-internals.ts";

/** An untouched checkbox has no value yet, but may be what tells a union's options apart. */
function withCheckboxes(value: unknown, walk: Walk): unknown {
  return withInputs(value, walk, (_, shown) => shown === false);
}

/** Picks the option that the value is nearest to, so that errors show on that option's inputs and not on the union. */
export function splitUntaggedUnion(inst: Schema, def: DefOf<"union">, given: unknown, walk: Walk): Part {
  const value = withCheckboxes(orEmptyObject(inst, given, walk), walk);
  const refusal = (): Result => failed(value, [{ code: "invalid_union", errors: [], input: value, inst }]);
  const { probes = perSchema(() => new Map<unknown, Result>()) } = walk;
  const probe: Probe = { ...walk, mode: "probe", counts: undefined, probes };

  // The value's type alone decides most unions, without a look at its children.
  const fitting = def.options
    .map((option) => ({ option, part: walk.split(option, value, probe) }))
    .filter(({ part }) => part.keys?.length !== 0 || !isWrongType(finish(part, probe)));
  const [first, second] = fitting;
  if (!first) return leaf(value, true, refusal);
  // The union's own message is for a single value that no option takes. If just one option has the value's type, a
  // message of that option says more.
  const withOwnMessage = (part: Part): Part =>
    def.error && !isObjectLike(value) && part.keys?.length === 0
      ? extend(part, true, false, (result) =>
          result.issues.length && (second || !result.issues.some(hasOwnMessage)) ? refusal() : result,
        )
      : part;
  if (!second) return walk.mode === "probe" ? first.part : withOwnMessage(walk.split(first.option, value, walk));

  const scored = fitting.map(({ option, part }) => {
    const cache = probes(option);
    const result = cache.get(value) ?? finish(part, probe);
    cache.set(value, result);
    return { option, result, distance: distanceOf(option, value, result, walk) };
  });
  const nearest = scored.reduce((a, b) => (b.distance < a.distance ? b : a));
  if (walk.mode === "probe") {
    // Copy the cached result, because the union's own checks add issues to it.
    return leaf(value, true, () => ({ ...nearest.result, issues: [...nearest.result.issues] }));
  }

  const tied = scored.filter(({ distance }) => distance === nearest.distance).map(({ option }) => option);
  if (tied.length === 1 || nearest.distance >= 1) return withOwnMessage(walk.split(nearest.option, value, walk));

  // Only user code can tell the tied options apart, so run them in order. `z.xor` wants exactly one to pass.
  const exclusive = def.inclusive === false && !("discriminator" in def);
  const tryOption = (option: Schema, nextIndex: number, best?: Result): Maybe<Result> =>
    after(run(option, value, walk), (result) => {
      if (!result.issues.length && !exclusive) return result;
      if (!result.issues.length && best && !best.issues.length) return refusal();
      if (!best || result.issues.length < best.issues.length) best = result;
      const next = tied[nextIndex];
      return next ? tryOption(next, nextIndex + 1, best) : best;
    });
  return withOwnMessage(leaf(value, tied.every(hasNoUserCode), () => tryOption(nearest.option, 1)));
}

function isWrongType({ issues }: Result): boolean {
  return issues.some((issue) => !issue.path?.length && !issue.continue);
}

/** How far a value is from an option: 0 if it fits, and below 1 if only parts that do not count are invalid. */
function distanceOf(option: Schema, value: unknown, { issues }: Result, walk: Walk): number {
  if (!issues.length) return 0;
  let distance = 0;
  for (const issue of issues) {
    // A literal usually serves as a tag, so a wrong one all but rules the option out.
    const isWrongTag = issue.inst instanceof $ZodLiteral && issue.input !== undefined;
    distance += isWrongTag ? 100 : isCounted(walk, pathOf(issue)) ? 1 : 1e-6;
  }
  // An option that would drop what the user typed is a worse guess than one that reports an error for it.
  for (const key of util.isObject(value) ? Object.keys(value) : []) {
    if (isCounted(walk, [key]) && !childrenOf(option, key).length) distance += 2;
  }
  return distance;
}

/**
 * The schema for a key that both sides of an intersection have. zod runs the key's two schemas separately, so neither
 * excuses the other's unknown keys: hence `strict`.
 */
const both = perSchema((left) =>
  perSchema((right) => {
    const def: DefOf<"intersection"> = { type: "intersection", left, right, strict: true };
    return new $ZodIntersection(def);
  }),
);

/** Splits both sides as one container, so that neither side's checks run before the other's children have passed. */
export function splitIntersection(def: DefOf<"intersection">, given: unknown, walk: Walk): Part {
  // If a union on one side filled in its tag, the two sides would read from different values.
  const value = withCheckboxes(given, walk);
  const sides: [Part, Part] = [walk.split(def.left, value, walk), walk.split(def.right, value, walk)];
  const source = (sides.find((side) => side.keys?.length !== 0) ?? sides[0]).value;
  // If one side filled in a missing value, the other side has to read from that same value.
  if (walk.fillMissing && value == null && source != null) return splitIntersection(def, source, walk);
  // A side that reads from another value, after a prefault or preprocess, has to walk its own children.
  const parts = sides.map((side) =>
    side.value === source || side.keys?.length === 0 ? side : leaf(value, false, () => finish(side, walk)),
  );
  const keys = [...new Set(parts.flatMap(keysOf))];
  const earlyChecks = parts.flatMap((part) => part.earlyChecks ?? []);
  return {
    value: source,
    keys,
    runsNoUserCode: parts.every((part) => part.runsNoUserCode),
    constrained: parts.some((part) => part.constrained),
    ...(earlyChecks.length > 0 && { earlyChecks }),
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
        // A probe skips transforms, so its two outputs may conflict, and zod would throw. Merge the input instead.
        return mergeResults(value, walk.mode === "probe" ? closed.map((result) => ({ ...result, value })) : closed);
      });
    },
  };
}
