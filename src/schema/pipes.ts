import type { $ZodPipeDef, $ZodRawIssue, $ZodTransformDef } from "zod/v4/core";
import { after, isPromise, type Maybe } from "../core/maybe.ts";
import { isContainer, isPlain, preprocesses } from "./anatomy.ts";
import { childrenOf } from "./keys.ts";
import { extend, failed, run, whole, type Part, type Result, type Walk } from "./part.ts";
import type { Schema } from "./types.ts";

/** Calls a transform directly, since `zod/mini` either refuses an async one or makes a promise of a sync one. */
export function transform(inst: Schema, call: $ZodTransformDef["transform"], input: unknown): Maybe<Result> {
  const issues: $ZodRawIssue[] = [];
  const addIssue = (issue: string | object): void => {
    const details = typeof issue === "string" ? { message: issue } : issue;
    issues.push({ code: "custom", input, inst, ...details } as $ZodRawIssue);
  };
  return after(call(input, { value: input, issues, addIssue } as Result), (value) => ({ value, issues }));
}

/** A pipe or a codec. Its first stage is opened, and the rest runs in `close`. */
export function splitPipe(schema: Schema, def: $ZodPipeDef, value: unknown, walk: Walk): Part {
  const { counts, split } = walk;
  const decode = def.transform;
  if (walk.mode === "probe" && (decode || !isPlain(def.in))) return split(def.in, value, walk);

  // A key that the first stage lacks was made by a transform. No input stands for it, so it counts.
  const later: Walk =
    counts && walk.mode === "check"
      ? { ...walk, counts: (path) => counts(path) || !childrenOf(def.in, path[0] ?? "").length }
      : walk;
  const decoded = (first: Result): Maybe<Result> =>
    decode && !first.issues.length ? transform(schema, decode, first.value) : first;
  const proceed = (middle: Result): Maybe<Result> =>
    // zod goes on after unknown keys, which an intersection may yet forgive.
    middle.issues.some((issue) => decode || issue.code !== "unrecognized_keys")
      ? failed(middle.value, middle.issues)
      : after(run(def.out, middle.value, later), (last) => ({ ...last, issues: [...middle.issues, ...last.issues] }));

  const plain = !decode && isPlain(def.out);
  if (!preprocesses(def) || !isContainer(def.out)) {
    return extend(split(def.in, value, walk), plain, true, (first) => after(decoded(first), proceed));
  }

  // The inputs belong to the second stage. It is opened if its value is there at once and no row has shifted.
  const middle = after(run(def.in, value, walk), decoded);
  if (isPromise(middle)) middle.catch(() => {}); // A rejection is reported by `close`, which may never be called.
  const shifted = (next: unknown): boolean =>
    Array.isArray(value) && Array.isArray(next) && next.length !== value.length;
  return isPromise(middle) || middle.issues.length || shifted(middle.value)
    ? whole(value, plain, () => after(middle, proceed))
    : split(def.out, middle.value, walk);
}
