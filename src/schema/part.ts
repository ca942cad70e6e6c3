// Child-first validation, called the walk. A schema splits a value into a `Part`, the part's children are validated,
// and then the part is closed: its own checks and transforms run on the children's outputs.
import { after, all, attempt, type Maybe } from "../core/base/maybe.ts";
import type { Counts, Key, Origin } from "../core/base/rule.ts";
import { hasNoUserCode, isContainer, perSchema } from "./anatomy.ts";
import { coercesBlank, emptyFor, isBlank } from "./blanks.ts";
import type { Schema } from "./types.ts";
import { defOf, failed, internalsOf, isObjectLike, passed, pathOf, runSync } from "./zod-internals.ts";
import type { DefOf, RawIssue, Result } from "./zod-internals.ts";

/** The settings of one walk. */
export interface Walk {
  /**
   * `check` runs everything. `carry` runs defaults and transforms but no checks, for a value that is submitted without
   * being validated. `probe` runs no user code, to find out unnoticed whether a value fits a schema.
   */
  readonly mode: "check" | "carry" | "probe";
  /** Which paths are validated, or "count". The others are carried. `undefined` when all of them count. */
  readonly counts?: Counts | undefined;
  /** Treats a missing object or list as an empty one. Never passed to children: a recursive schema would not end. */
  readonly fillMissing?: boolean;
  /** The value came in a request, so a part that does not count is dropped if it has the wrong type. */
  readonly untrusted?: boolean;
  /** Set for a value from a form or a request. Without it, the walk gives exactly the results of zod. */
  readonly origin?: Origin | undefined;
  /** A cache of each union option's probe results, by value. Without it, nested unions take exponential time. */
  readonly probes?: (option: Schema) => Map<unknown, Result>;
  readonly depth: number;
  /** The `split` of split.ts. That file imports this one, so importing it here would make a cycle. */
  split(schema: Schema, value: unknown, walk: Walk): Part;
}

/** Only user code can be async, so a probe always has its result at once. */
export type Probe = Walk & { readonly mode: "probe" };

/** A value that was split into children: the core's `Opened`, with zod's schemas and results. A leaf has no keys. */
export type Part = {
  readonly runsNoUserCode: boolean;
  readonly constrained: boolean;
  readonly isPreprocessed?: boolean;
  /** Schemas with only those refinements of the container that have a `when`. See `checkEarly`. */
  readonly earlyChecks?: readonly Schema[];
  child(key: Key): Schema | undefined;
  close(outputs: unknown[]): Maybe<Result>;
} & (
  | { readonly value: unknown; readonly keys: readonly Key[] }
  // An array does not list its indexes, since it may be long.
  | { readonly value: unknown[]; readonly keys: undefined }
);

/** Deeper values fail, as they would overflow the stack. */
const MAX_DEPTH = 500;
const NO_KEYS: readonly Key[] = [];
const noChild = (): undefined => undefined;

/** A part without children: all the work is in `close`. */
export function leaf(value: unknown, runsNoUserCode: boolean, close: () => Maybe<Result>): Part {
  return { value, keys: NO_KEYS, runsNoUserCode, constrained: true, child: noChild, close };
}

/** A leaf that passes, with an output that is already known. */
export function validLeaf(value: unknown, output: unknown = value): Part {
  return { ...leaf(value, true, () => passed(output)), constrained: false };
}

/** Adds a step to a part's `close`. */
export function extend(
  part: Part,
  runsNoUserCode: boolean,
  canFail: boolean,
  step: (result: Result) => Maybe<Result>,
): Part {
  return {
    ...part,
    runsNoUserCode: part.runsNoUserCode && runsNoUserCode,
    constrained: part.constrained || canFail,
    close: (outputs) => after(part.close(outputs), step),
  };
}

export function keysOf({ keys, value }: Part): readonly Key[] {
  return keys === undefined ? [...value.keys()] : keys;
}

/** Whether the walk keeps the extra keys and items that a schema would refuse. */
export function isLenient(walk: Walk): boolean {
  return walk.mode === "carry" && !walk.untrusted;
}

/** Whether the value at this path is validated. */
export function isCounted({ counts }: Walk, path: readonly Key[]): boolean {
  return !counts || counts(path);
}

/** The issues of the refinements whose `when` asks to run although children have failed with these `issues`. */
export function checkEarly(part: Part, outputs: unknown[], issues: readonly RawIssue[]): Maybe<RawIssue[]> {
  const entries = keysOf(part).map((key, index) => [key, outputs[index]]);
  const value: unknown = Array.isArray(part.value) ? outputs : Object.fromEntries(entries);
  const results = (part.earlyChecks ?? []).map((checks) =>
    internalsOf(checks).run({ value, issues: [...issues] }, { async: true }),
  );
  return after(all(results), (done) => done.flatMap((result) => result.issues.slice(issues.length)));
}

/** Walks a part's children, and closes the part if they all passed. */
export function finish(part: Part, walk: Probe): Result;
export function finish(part: Part, walk: Walk): Maybe<Result>;
export function finish(part: Part, walk: Walk): Maybe<Result> {
  const { value } = part;
  const { mode, counts, depth } = walk;
  const keys = keysOf(part);
  if (!keys.length) return part.close([]);
  if (depth > MAX_DEPTH) return failed(value, [{ code: "custom", input: value }]);

  const deeper: Walk = { ...walk, fillMissing: false, depth: depth + 1 };
  const results = keys.map((key) => {
    const schema = part.child(key);
    const item = (value as Record<Key, unknown>)[key];
    if (!schema) return passed(item);
    const below: Walk = counts && mode === "check" ? { ...deeper, counts: (path) => counts([key, ...path]) } : deeper;
    return mode !== "carry" && isCounted(walk, [key])
      ? run(schema, item, below)
      : after(carry(schema, item, below), passed);
  });
  return after(all(results), (children) => {
    const issues: RawIssue[] = [];
    keys.forEach((key, index) => {
      for (const issue of children[index]!.issues) issues.push({ ...issue, path: [key, ...pathOf(issue)] });
    });
    const outputs = children.map((child) => child.value);
    if (!issues.length) return part.close(outputs);
    if (!part.earlyChecks) return failed(value, issues);
    return after(checkEarly(part, outputs, issues), (more) => failed(value, [...issues, ...more]));
  });
}

/** Validates a value, children first. */
export function run(schema: Schema, value: unknown, walk: Probe): Result;
export function run(schema: Schema, value: unknown, walk: Walk): Maybe<Result>;
export function run(schema: Schema, value: unknown, walk: Walk): Maybe<Result> {
  const { origin } = walk;
  if (!origin || value === undefined || !isBlank(value)) return runAsItIs(schema, value, walk);
  if (coercesBlank(schema)) return runAsItIs(schema, emptyFor(schema, value, origin), walk);
  const result = runAsItIs(schema, value, walk);
  if (value !== "" || walk.mode === "carry" || isContainer(schema)) return result;
  // Forms often start with "" for every field. Where the schema refuses that, it stands for no value.
  return after(result, (first) => {
    const empty = first.issues.length ? emptyFor(schema, value, origin) : value;
    return empty === value ? first : runAsItIs(schema, empty, walk);
  });
}

function runAsItIs(schema: Schema, value: unknown, walk: Walk): Maybe<Result> {
  // A fast path: most values are valid primitives, and zod can validate those alone. They have no children to wait
  // for, nothing that `readonly` could freeze, and no user code that would run a second time after a failure. A
  // missing required key takes the slow path, because zod would ignore the kit's `ofInput` flag. So does a blank
  // that zod would coerce.
  const primitive = !isObjectLike(value) && (value !== undefined || internalsOf(schema).optin);
  if (primitive && walk.mode !== "probe" && hasNoUserCode(schema) && !(isBlank(value) && coercesBlank(schema))) {
    const result = runSync(schema, value);
    if (!result.issues.length) return result;
  }
  return splitAndFinish(schema, value, walk);
}

function splitAndFinish(schema: Schema, value: unknown, walk: Walk): Maybe<Result> {
  const strict = walk.fillMissing ? { ...walk, fillMissing: false } : walk;
  return finish(walk.split(schema, value, strict), strict);
}

const hasCoercedField = perSchema(({ shape }: DefOf<"object">) => Object.values(shape).some(coercesBlank));

/**
 * Whether this is an object of primitives with no user code, like the usual row of a long list. zod can parse such a
 * row alone, since it has no nested object of the caller's that `readonly` could freeze.
 */
function isFlatObject(schema: Schema, value: unknown): boolean {
  const def = defOf(schema);
  if (def.type !== "object" || def.catchall || !isObjectLike(value) || !hasNoUserCode(schema)) return false;
  const mayCoerce = hasCoercedField(def);
  for (const key in value) if (isObjectLike(value[key]) || (mayCoerce && isBlank(value[key]))) return false;
  return true;
}

/** The output for a value that is not validated. If the schema cannot make one, the value is kept unless untrusted. */
export function carry(schema: Schema, value: unknown, walk: Walk): Maybe<unknown> {
  const fallback = walk.untrusted ? undefined : value;
  return attempt(
    () => {
      const quick = isFlatObject(schema, value) ? runSync(schema, value) : undefined;
      if (quick && !quick.issues.length) return quick.value;
      // No input shows a carried value, so it does not keep the origin of the value around it.
      return after(run(schema, value, { ...walk, mode: "carry", counts: () => false, origin: {} }), (result) =>
        result.issues.length ? fallback : result.value,
      );
    },
    () => fallback,
  );
}
