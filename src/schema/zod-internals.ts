// Everything that the kit needs from zod and that zod does not promise to keep. No other file reads `_zod`.
//
// Each assumption has a name in square brackets, and a test of that name in test/assumptions/zod.test.ts. When a zod
// upgrade fails one of them, search for the name here.
//
// The assumptions describe the newest zod. For an older one, `behaviour` at the end of this file has the differences
// that the kit follows. For short tuples and numeric record keys, it keeps to the newest rules.
//
// The kit walks objects and lists itself (see part.ts), so it also has to give the results that zod would give. These
// undocumented behaviours are copied or relied on in the files named:
//
// [missing-keys]        An object fails on a missing key unless its schema has `optin`, even if `undefined` passes.
//                       The output has that key only if the schema gave a value, or is "defaulted" without `optout`.
//                       With `optout`, the errors of a missing key are ignored. (containers.ts)
// [tuple-length]        A tuple's output ends at the first missing item that is optional and has no default. A tuple
//                       that is too long gets a `too_big` issue. (containers.ts)
// [record-keys]         A record tries a numeric key again as a number. If its key schema has fixed values, all of them
//                       are required and others are `unrecognized_keys`; if not, a bad key is `invalid_key`.
//                       (records.ts)
// [proto-key]           No object or record copies a `__proto__` key to its output. (entries.ts)
// [unknown-keys]        `unrecognized_keys` does not stop an object's checks or a pipe's second stage, but does stop a
//                       codec's `decode`. (entries.ts, pipes.ts)
// [union-choice]        A union gives the output of the first option that passes. `z.xor` fails if two pass. A
//                       discriminated union tries all options only with `unionFallback`. (branches.ts, tagged.ts)
// [unmatched-tag]       For a tag that matches no option, the union's `error` gets an `invalid_union` issue with
//                       `discriminator` and `options`. (tagged.ts)
// [wrappers]            `optional` lets an inner default apply, and ignores its errors. `default` also replaces an
//                       `undefined` output. `nonoptional` tests the output. `readonly` freezes it. (split.ts)
// [when]                A refinement's `def.when` is asked even if children have failed. It gets their issues, each with
//                       its path, and the value so far. (split.ts, part.ts)
// [coercion]            `def.coerce` marks a `z.coerce` schema, which makes 0 of "" and of `null`. (blanks.ts)
// [partial-record]      `z.partialRecord` has `def.partial`, or else fixed keys without `_zod.values`. (keys.ts)
// [check-names]         The `def.check` of an exact length or size ends in "_equals", and that of a file's type is
//                       "mime_type". (issues.ts)
// [transform-context]   `def.transform` is the user's own function. It may push to its second argument's `issues`, or
//                       call its `addIssue` with a text or an object. (pipes.ts)
// [mini-transforms]     zod/mini refuses an async transform in a sync run, and makes a promise of a sync transform in
//                       an async run. So the kit calls transforms itself. (pipes.ts)
// [standard-runs-twice] `~standard.validate` calls an async refinement twice, so the kit avoids it. (adapt.ts)
// [message-functions]   A message given as text becomes a `def.error` without parameters. (alike.ts)
// [default-getter]      Each read of `def.defaultValue` calls the user's function again. (alike.ts, split.ts)
import {
  $ZodAny,
  $ZodIntersection,
  $ZodNever,
  $ZodObject,
  $ZodOptional,
  $ZodPipe,
  $ZodPrefault,
  $ZodTransform,
  util,
  type $ZodCheck,
  type $ZodCheckDef,
  type $ZodErrorMap,
  type $ZodRawIssue,
  type $ZodTypes,
  type ParseContextInternal,
  type ParsePayload,
} from "zod/v4/core";
import type { Maybe } from "../core/base/maybe.ts";
import type { Key } from "../core/base/rule.ts";
import type { Schema } from "./types.ts";

// [constructors] These classes build a working schema from a bare `def`, around schemas of `zod` or `zod/mini`, and
// keep the fields of `def` that they do not know.
// [checks-alone] A `$ZodAny` with another schema's `checks` and `error` runs those checks and nothing else.
export { $ZodAny, $ZodIntersection, $ZodLiteral, $ZodNonOptional, $ZodOptional, $ZodUnion } from "zod/v4/core";

// [helpers] zod decides with `util.isObject` what an object schema takes, with `util.isPlainObject` what a record
// takes, and with `regexes.number` which keys are numeric. `$ZodAsyncError` is its error for a promise in a sync run.
// [messages] `util.finalizeIssue` asks the check, the schema and `config().customError` for a message. It asks
// `localeError` last, and accepts "" from it.
export { $ZodAsyncError, config, regexes, util } from "zod/v4/core";

// Private fields

/** The fields of a schema's `_zod` that other files may use, besides its definition. */
interface Internals {
  /** [optionality] Set if the key may be missing from the input. Newer versions say "defaulted" if a default fills it in. */
  readonly optin?: "optional" | "defaulted" | undefined;
  /** [optionality] Set if the key may be missing from the output. */
  readonly optout?: "optional" | undefined;
  /** [fixed-values] All that the schema accepts, if it is an enum, a literal or a union of those. */
  readonly values?: ReadonlySet<unknown> | undefined;
  /** [tags] The fixed values of an object's keys, by key. A discriminated union has those of all its options. */
  readonly propValues?: Record<string, ReadonlySet<unknown>> | undefined;
  /** [exact-optional] The schema's class names. `z.exactOptional` has the type "optional", and differs only here. */
  readonly traits: ReadonlySet<string>;
  /** [lazy-target] Only `z.lazy` has this: its getter's result, cached. `def.getter` may build a new schema each time. */
  readonly innerType?: Schema;
  /**
   * [run] Parses, and then runs the schema's checks. Even with `async: true`, checks give a promise only if one of them
   * is async.
   * [encode] With `direction: "backward"`, a codec encodes. `skipChecks` then lets an invalid value through.
   */
  run(payload: Result, context: ParseContextInternal): Maybe<Result>;
  /**
   * [parse] Tests the type and runs the schemas inside, but not the schema's own checks. `skipChecks` leaves out the
   * checks of the schemas inside too. A container reports a wrong type without a promise.
   */
  parse(payload: Result, context: ParseContextInternal): Maybe<Result>;
}

/** A schema's private fields. Of a check, or of any other value, only those that it happens to have are there. */
export function internalsOf(union: DiscriminatedUnion): { propValues: Record<string, Set<util.Literal>> };
export function internalsOf(schema: Schema): Internals;
export function internalsOf(candidate: NonNullable<unknown>): Partial<Internals & { def: unknown }> | undefined;
export function internalsOf({ _zod }: { _zod?: unknown }): unknown {
  return _zod;
}

/** Whether properties can be read from the value: it is an object, a list or a function. */
export function isObjectLike(value: unknown): value is Record<Key, unknown> {
  return Object(value) === value;
}

/** [schema-brand] A schema of `zod` or `zod/mini` has a `_zod.run` function. A check has none. */
export function isZod(candidate: unknown): candidate is Schema {
  return typeof internalsOf(candidate ?? {})?.run === "function";
}

// Definitions

/** The fields that zod's types leave out of some definitions, and the two that the kit adds to its own schemas. */
interface ExtraFields {
  union: { discriminator?: string; unionFallback?: boolean };
  /** With `strict`, a key that either side does not know is an error. */
  intersection: { strict?: boolean };
  /** With `ofInput`, the input must not be `undefined`, whatever the inner schema would turn it into. */
  nonoptional: { ofInput?: boolean };
}

type WithExtraFields<D> = D extends { type: infer Type extends keyof ExtraFields } ? D & ExtraFields[Type] : D;

/**
 * A schema's definition, as a union on `type`.
 * [def-is-complete] The `def` of a schema or a check holds all its bounds and messages, so alike.ts compares only that.
 */
export type Def = WithExtraFields<$ZodTypes["_zod"]["def"]>;

/** The definition of one kind of schema, such as `DefOf<"object">`. */
export type DefOf<Type extends Def["type"]> = Extract<Def, { type: Type }>;

/**
 * [def-shapes] `_zod.def.type` names the kind of schema, and the schemas inside it are fields of `def`.
 * [schema-kinds] `Def` lists every kind. One that the kit does not know would be validated as a single value.
 */
export function defOf<S extends Schema>(schema: S): Def & S["_zod"]["def"];
export function defOf(check: ZodCheck): CheckDef;
export function defOf(schemaOrCheck: Schema | ZodCheck): Def | CheckDef {
  return schemaOrCheck._zod.def as Def | CheckDef;
}

/** What zod's types say of a discriminated union, with an `error` that can be called. */
export type DiscriminatedUnion = Schema & {
  _zod: { def: { type: "union"; discriminator: string; error?: (issue: object) => ReturnType<$ZodErrorMap> } };
};

export function isDiscriminated(union: Schema): union is DiscriminatedUnion {
  return "discriminator" in defOf(union);
}

// Checks

/** One of zod's checks, such as `min(1)`, `trim()` or `refine(…)`. */
export type ZodCheck = $ZodCheck;

function isCheck(schema: Schema): schema is Schema & ZodCheck {
  return "check" in defOf(schema);
}

/** The kind of check that raised an issue, such as "min_length". Empty if a schema raised it. */
export function checkNameOf({ inst }: RawIssue): string {
  return (internalsOf(inst ?? {})?.def as Partial<CheckDef> | undefined)?.check ?? "";
}

/** Whether the author gave a message to the check or the schema that raised an issue. */
export function hasOwnMessage({ inst, message }: RawIssue): boolean {
  return !!(message ?? (internalsOf(inst ?? {})?.def as Partial<CheckDef> | undefined)?.error);
}

/** [check-list] `def.checks` has a schema's checks in order. A format such as `z.email()` is its own first check. */
export function checksOf(schema: Schema): ZodCheck[] {
  const { checks = [] } = defOf(schema);
  return isCheck(schema) ? [schema, ...checks] : checks;
}

/**
 * [check-defs] `def.check` names the kind of check: "overwrite" changes the value, and "custom", "property" and
 * "properties" run user code. So does a check with `fn`, unless zod made that `fn` from a `pattern`.
 * [formats] `def.format` is "date" for `z.iso.date()`, and has "int" in it for every kind of integer.
 * [length-bounds] `def.maximum` is the bound of a list's `max`, and `def.length` that of its `length`.
 */
type CheckDef = $ZodCheckDef & { fn?: unknown; pattern?: RegExp; format?: string; maximum?: number; length?: number };

// Results

/**
 * [raw-issues] An issue as zod collects it, before it has a message. `input` is the value, `inst` is the schema or
 * check that raised it, and `path` is missing for the value itself. A failed check sets `continue`; a wrong type does
 * not.
 */
export type RawIssue = $ZodRawIssue;

/** An issue's path of keys and indexes. A symbol that an author put there is passed on, and matches no input. */
export function pathOf(issue: RawIssue): Key[] {
  return (issue.path ?? []) as Key[];
}

/** What zod calls a payload: the value so far, and the issues so far. Running a schema changes it in place. */
export type Result = ParsePayload;

export function passed(value: unknown): Result {
  return { value, issues: [] };
}

/** [catch-context] What a `catch` puts in place of a value that has these issues. */
export function caughtValue({ catchValue }: DefOf<"catch">, value: unknown, issues: RawIssue[]): unknown {
  const error = { issues: issues.map((issue) => util.finalizeIssue(issue, undefined, {})) };
  return catchValue({ value, input: value, issues, error });
}

/** [stringbool] `z.stringbool` is a pipe. For a word that it does not know, its issue lists those that it knows. */
export function stringboolWordsIn(result: Result | undefined): readonly unknown[] {
  const [issue] = result?.issues ?? [];
  return issue?.code === "invalid_value" && issue.expected === "stringbool" ? issue.values : [];
}

/** `aborted` tells split.ts to run no more checks on the value. */
export function failed(value: unknown, issues: RawIssue[]): Result {
  return { value, issues, aborted: true };
}

/** [run] Without user code or `z.promise` in the schema, `_zod.run` gives no promise. */
export function runSync(schemaWithoutUserCode: Schema, value: unknown): Result {
  return schemaWithoutUserCode._zod.run(passed(value), {}) as Result;
}

/**
 * [intersection-merge] An intersection asks nothing of its sides but `_zod.run`, so stubs can hand it finished results.
 * It merges their values, and reports an unknown key only if both sides do.
 */
export function mergeResults(value: unknown, results: Result[]): Maybe<Result> {
  const [left, right] = results.map((result) => ({ _zod: { run: () => result } }));
  return new $ZodIntersection({ type: "intersection", left, right } as never)._zod.parse(passed(value), {});
}

// Differences between the versions of zod

/** Tries out the installed zod, since one release may have some of a later one's behaviour and not the rest. */
function tryOutZod(): Behaviour {
  const anything = new $ZodAny({ type: "any" });
  const nothing = new $ZodNever({ type: "never" });
  const optional = (innerType: Schema): Schema => new $ZodOptional({ type: "optional", innerType });
  const refusesMissing = (key: Schema): boolean =>
    runSync(new $ZodObject({ type: "object", shape: { key } }), {}).issues.length > 0;
  const out = new $ZodTransform({ type: "transform", transform: () => true });
  const filled = new $ZodPipe({ type: "pipe", in: optional(anything), out });
  return {
    refusesMissingKeys: refusesMissing(anything),
    ignoresErrorsOfMissing: !refusesMissing(
      optional(new $ZodPrefault({ type: "prefault", innerType: nothing, defaultValue: 0 })),
    ),
    optionalAsksInner: !!runSync(optional(filled), undefined).value,
  };
}

interface Behaviour {
  /** [missing-keys] If not, an object treats a missing key like an `undefined` one. */
  readonly refusesMissingKeys: boolean;
  /** [missing-keys] If not, a missing optional value fails if its checks or its prefault do. */
  readonly ignoresErrorsOfMissing: boolean;
  /** [wrappers] `optional` hands `undefined` to any inner schema that has `optin`, not only to one with a default. */
  readonly optionalAsksInner: boolean;
}

let known: Behaviour | undefined;

/** How the installed zod behaves where versions differ. Found on demand, so the app's `z.config` has run by then. */
export function behaviour(): Behaviour {
  return (known ??= tryOutZod());
}
