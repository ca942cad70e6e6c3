// Transforms, pipes and codecs.
import { after, isPromise, type Maybe } from "../core/base/maybe.ts";
import { hasNoUserCode, isContainer, isPreprocess } from "./anatomy.ts";
import { preprocess, secondStage } from "./blank-transforms.ts";
import { orEmptyObject, withInputs } from "./inputs.ts";
import { childrenOf } from "./keys.ts";
import { extend, leaf, type Part, type Walk } from "./part.ts";
import type { Schema } from "./types.ts";
import { failed, util, type DefOf, type RawIssue, type Result } from "./zod-internals.ts";

/** Calls a transform directly, since `zod/mini` either refuses an async one or makes a promise of a sync one. */
export function transform(inst: Schema, call: DefOf<"transform">["transform"], input: unknown): Maybe<Result> {
  const issues: RawIssue[] = [];
  const addIssue = (issue: string | object): void => {
    const details = typeof issue === "string" ? { message: issue } : issue;
    issues.push({ code: "custom", input, inst, ...details });
  };
  const context = { value: input, issues, addIssue };
  return after(call(input, context), (value) => ({ value, issues }));
}

/** Splits a pipe or a codec. The children are those of its first stage, and the rest of it runs in `close`. */
export function splitPipe(schema: Schema, def: DefOf<"pipe">, value: unknown, walk: Walk): Part {
  const { counts, split } = walk;
  const decode = def.transform;
  if (walk.mode === "probe" && (decode || !hasNoUserCode(def.in))) return split(def.in, value, walk);

  // A key that the first stage lacks was made by a transform. No input validates that key, so it counts here.
  const secondWalk: Walk =
    counts && walk.mode === "check"
      ? { ...walk, counts: (path) => counts(path) || !childrenOf(def.in, path[0] ?? "").length }
      : walk;
  const decoded = (first: Result): Maybe<Result> =>
    decode && !first.issues.length ? transform(schema, decode, first.value) : first;
  const proceed = (middle: Result): Maybe<Result> =>
    // Like zod, go on after unknown keys: the other side of an intersection may know them.
    middle.issues.some((issue) => decode || issue.code !== "unrecognized_keys")
      ? failed(middle.value, middle.issues)
      : after(secondStage(def.out, middle.value, secondWalk), (last) => ({
          ...last,
          issues: [...middle.issues, ...last.issues],
        }));

  const runsNoUserCode = !decode && hasNoUserCode(def.out);
  if (!isPreprocess(def)) {
    return extend(split(def.in, value, walk), runsNoUserCode, true, (first) => after(decoded(first), proceed));
  }
  const firstStage = (input: unknown): Maybe<Result> => after(preprocess(def, input, walk), decoded);
  if (!isContainer(def.out)) return leaf(value, hasNoUserCode(schema), () => after(firstStage(value), proceed));

  // After a preprocess, the form's inputs match the second stage. Split that stage instead, unless the preprocess is
  // async, fails, or changes the number of rows, which would put errors on the wrong ones.
  const input = withInputs(orEmptyObject(def.out, value, walk), walk);
  const middle = firstStage(input);
  // `close` reports a rejection, but may never be called. This avoids an unhandled rejection.
  if (isPromise(middle)) middle.catch(() => {});
  const changesLength = (next: unknown): boolean =>
    Array.isArray(value) && Array.isArray(next) && next.length !== value.length;
  return isPromise(middle) || middle.issues.length || changesLength(middle.value)
    ? leaf(value, runsNoUserCode, () => after(middle, proceed))
    : { ...split(def.out, middle.value, walk), isPreprocessed: !hasNoUserCode(def.in) && util.isPlainObject(input) };
}
