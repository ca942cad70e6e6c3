// The child-first walk. A schema splits a value into a `Part`; its children are walked, and then it is closed.
import type { $ZodRawIssue, ParsePayload } from "zod/v4/core";
import { after, all, attempt, type Maybe } from "../core/maybe.ts";
import type { Counts, Key } from "../core/rule.ts";
import { isPlain } from "./anatomy.ts";
import type { Schema } from "./types.ts";

export type Result = ParsePayload;

export interface Walk {
  /** `check` runs everything, `carry` no checks, and `probe` no user code, which makes it synchronous. */
  readonly mode: "check" | "carry" | "probe";
  /** `undefined` when everything counts. */
  readonly counts?: Counts | undefined;
  /** A missing container is taken for an empty one. Never passed to children: a recursive schema would not end. */
  readonly standIn?: boolean;
  /** The value is a stranger's: what does not count is left out, rather than carried, if it has the wrong type. */
  readonly wary?: boolean;
  /** What each option of a union made of each value. Without it, nested unions take exponential time. */
  readonly probes?: (option: Schema) => Map<unknown, Result>;
  readonly depth: number;
  split(schema: Schema, value: unknown, walk: Walk): Part;
}

/** `Opened`, in zod's terms. A leaf is a part without keys. */
export interface Part {
  readonly value: unknown;
  readonly keys: readonly Key[] | undefined;
  readonly plain: boolean;
  readonly constrained: boolean;
  child(key: Key): Schema | undefined;
  close(outputs: unknown[]): Maybe<Result>;
}

/** Deeper values fail, as they would overflow the stack. */
const MAX_DEPTH = 500;
const NO_KEYS: readonly Key[] = [];
const noChild = (): undefined => undefined;

export function passed(value: unknown): Result {
  return { value, issues: [] };
}

/** `aborted` keeps zod from running even those checks that ask to run after a failure. */
export function failed(value: unknown, issues: object[]): Result {
  return { value, issues: issues as $ZodRawIssue[], aborted: true };
}

/** A part that is not taken apart: all the work is in `close`. */
export function whole(value: unknown, plain: boolean, close: () => Maybe<Result>): Part {
  return { value, keys: NO_KEYS, plain, constrained: true, child: noChild, close };
}

/** A part whose output is already known. */
export function settled(value: unknown, output: unknown = value): Part {
  return { ...whole(value, true, () => passed(output)), constrained: false };
}

/** Adds a step to a part's `close`. */
export function extend(part: Part, plain: boolean, canFail: boolean, step: (result: Result) => Maybe<Result>): Part {
  return {
    ...part,
    plain: part.plain && plain,
    constrained: part.constrained || canFail,
    close: (outputs) => after(part.close(outputs), step),
  };
}

export function keysOf(part: Part): readonly Key[] {
  return part.keys ?? [...(part.value as unknown[]).keys()];
}

/** Keys and items that a schema would refuse are let through. */
export function lenient(walk: Walk): boolean {
  return walk.mode === "carry" && !walk.wary;
}

export function counted({ counts }: Walk, path: readonly PropertyKey[]): boolean {
  return !counts || counts(path as Key[]);
}

/** Walks a part's children, and closes it if they all passed. */
export function finish(part: Part, walk: Walk): Maybe<Result> {
  const { value } = part;
  const { mode, counts, depth } = walk;
  const keys = keysOf(part);
  if (!keys.length) return part.close([]);
  if (depth > MAX_DEPTH) return failed(value, [{ code: "custom", input: value }]);

  const deeper: Walk = { ...walk, standIn: false, depth: depth + 1 };
  const results = keys.map((key) => {
    const schema = part.child(key);
    const item = (value as Record<Key, unknown>)[key];
    if (!schema) return passed(item);
    const below: Walk = counts && mode === "check" ? { ...deeper, counts: (path) => counts([key, ...path]) } : deeper;
    return mode !== "carry" && counted(walk, [key])
      ? run(schema, item, below)
      : after(carry(schema, item, below), passed);
  });
  return after(all(results), (children) => {
    const issues: object[] = [];
    children.forEach((child, index) => {
      for (const issue of child.issues) issues.push({ ...issue, path: [keys[index], ...(issue.path ?? [])] });
    });
    return issues.length ? failed(value, issues) : part.close(children.map((child) => child.value));
  });
}

export function run(schema: Schema, value: unknown, walk: Walk): Maybe<Result> {
  // Most values are primitives that pass. zod can say so by itself: there is no child to wait for, nothing of the
  // caller's to freeze, and no user code that would run again. Only a missing required key needs this walk's verdict.
  const primitive = Object(value) !== value && (value !== undefined || schema._zod.optin);
  if (primitive && walk.mode !== "probe" && isPlain(schema)) {
    const result = schema._zod.run(passed(value), {}) as Result;
    if (!result.issues.length) return result;
  }
  const strict = walk.standIn ? { ...walk, standIn: false } : walk;
  return finish(walk.split(schema, value, strict), strict);
}

/** The usual row of a long list. zod can parse it alone: it has no user code, and nothing of the caller's to freeze. */
function isFlatRecord(schema: Schema, value: unknown): boolean {
  const def = schema._zod.def as { type: string; catchall?: unknown };
  if (def.type !== "object" || def.catchall || Object(value) !== value || !isPlain(schema)) return false;
  for (const key in value as object) {
    const item = (value as Record<string, unknown>)[key];
    if (Object(item) === item) return false;
  }
  return true;
}

export function carry(schema: Schema, value: unknown, walk: Walk): Maybe<unknown> {
  const fallback = walk.wary ? undefined : value;
  return attempt(
    () => {
      const quick = isFlatRecord(schema, value) ? (schema._zod.run(passed(value), {}) as Result) : undefined;
      if (quick && !quick.issues.length) return quick.value;
      return after(run(schema, value, { ...walk, mode: "carry", counts: () => false }), (result) =>
        result.issues.length ? fallback : result.value,
      );
    },
    () => fallback,
  );
}
