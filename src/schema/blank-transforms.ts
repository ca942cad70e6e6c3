// Running a preprocess or a transform on a blank. Its author often had only text in mind, and `Number` makes 0 of "".
import { after, attempt, type Maybe } from "../core/base/maybe.ts";
import { isBranch } from "../core/base/plain-data.ts";
import { emptyFor, isBlank } from "./blanks.ts";
import { run, type Walk } from "./part.ts";
import type { Schema } from "./types.ts";
import { defOf, failed, passed, type DefOf, type Result } from "./zod-internals.ts";

/** What `Number`, `String` and `new Date` make of `null` or `undefined`, also as the only item of a list. */
function isGarbage(value: unknown): boolean {
  if (value == null || (isBranch(value) && !Array.isArray(value))) return false;
  return /^(undefined|null|nan|invalid date)$/i.test(String(value));
}

function isInvalid(value: unknown): boolean {
  return Number.isNaN(value instanceof Date ? +value : value);
}

function isZero(value: unknown): boolean {
  return value === 0 || value === 0n || (value instanceof Date && +value === 0);
}

/**
 * The result of a preprocess. If that coerces a blank by accident, or throws on it, the second stage gets its own empty
 * value instead. A 0 is no accident if `undefined` gives it too, as with `value ?? 0`: `Number` would give NaN for that.
 */
export function preprocess(pipe: DefOf<"pipe">, value: unknown, walk: Walk): Maybe<Result> {
  const { origin } = walk;
  const call = (input: unknown): Maybe<Result> => run(pipe.in, input, walk);
  if (!origin || !isBlank(value)) return call(value);
  const empty = (): Result => passed(emptyFor(pipe.out, value, origin));
  const withoutAccidents = (result: Result): Maybe<Result> => {
    if (result.issues.length) return result;
    if (isGarbage(result.value)) return empty();
    if (value === undefined || !isZero(result.value)) return result;
    return after(call(undefined), (other) => (isZero(other.value) ? result : empty()));
  };
  return attempt(() => after(call(value), withoutAccidents), empty);
}

/**
 * The result of a pipe's second stage. If that is a transform and coerces a blank by accident, the value is missing.
 * A 0 is an accident if `undefined` gives NaN, as with `Number` and unlike with `text.length`.
 */
export function secondStage(stage: Schema, value: unknown, walk: Walk): Maybe<Result> {
  const pending = run(stage, value, walk);
  if (!walk.origin || !isBlank(value) || defOf(stage).type !== "transform") return pending;
  const missing = (): Result => failed(value, [{ code: "custom", input: "" }]);
  return after(pending, (result) => {
    if (result.issues.length) return result;
    if (!isZero(result.value)) return isInvalid(result.value) ? missing() : result;
    return attempt(
      () => after(run(stage, undefined, walk), (other) => (isInvalid(other.value) ? missing() : result)),
      () => result,
    );
  });
}
