// Running a preprocess, which was usually written for text and may not expect the kit's empty values.
import { after, attempt, type Maybe } from "../core/base/maybe.ts";
import { isBranch } from "../core/base/plain-data.ts";
import { emptyFor, isBlank } from "./blanks.ts";
import { run, type Walk } from "./part.ts";
import { passed, type DefOf, type Result } from "./zod-internals.ts";

/** What `Number`, `String` and `new Date` make of `null` or `undefined`, also as the only item of a list. */
function isGarbage(value: unknown): boolean {
  if (value == null || (isBranch(value) && !Array.isArray(value))) return false;
  return /^(undefined|null|nan|invalid date)$/i.test(String(value));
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
