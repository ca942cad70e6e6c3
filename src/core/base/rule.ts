// A schema as the core sees it. schema/ implements these interfaces, so the core knows no schema library.
import type { Converter } from "./converter.ts";
import type { Maybe } from "./maybe.ts";
import type { ErrorInfo } from "./texts.ts";

export type Key = string | number;

/** An error at a path, relative to the value that was validated. */
export interface Issue extends ErrorInfo {
  path: readonly Key[];
}

/** `value` is the schema's output when there are no issues, else the best substitute for it. */
export interface Outcome {
  value: unknown;
  issues: readonly Issue[];
}

/** Whether the value at a relative path is being validated: an input is rendered at, above or below it. */
export type Counts = (path: readonly Key[]) => boolean;

/** What an input needs to know of its schema. It describes the schema's input side, before transforms. */
export interface Hints {
  /** `isoDate` is a string schema for `YYYY-MM-DD`; `date` takes a `Date`. */
  type: "string" | "number" | "integer" | "bigint" | "boolean" | "date" | "isoDate" | "array" | "object" | "other";
  /** The schema accepts `undefined`: it is optional, or has a default. */
  optional: boolean;
  nullable: boolean;
  /** A blank is known to fail, without running user code: a number, a string or list with a minimum, `literal(true)`. */
  required: boolean;
  /** The members of an enum, a literal or a union of those. For an array, those of its element. */
  options?: readonly unknown[];
}

/** What the kit's own inputs need to know beyond `Hints`, so that they show what the schema will submit. */
export interface Traits {
  /** Gives what takes the place of a missing value: a `default`, `prefault` or `catch`. It may call the app's code. */
  readonly readDefault: (() => unknown) | undefined;
  /** `""` passes as it is, as far as that is known without running user code. */
  readonly takesEmptyText: boolean;
  /** A cleared text is `""`, unless the schema has another way to say that there is no value. */
  readonly clearsToText: boolean;
  /** The list is a `Set`. */
  readonly isSet: boolean;
  /** The most items that a list may have. `Infinity` if the schema does not say. */
  readonly maxItems: number;
  /** For a schema that makes a boolean of words, as `z.stringbool` does: the words for a checkbox's two states. */
  readonly checkbox: Converter<unknown, boolean> | undefined;
}

/** Where in a form a value comes from. With an origin, a blank means "no value", and is never coerced to 0. */
export interface Origin {
  /** The value's path in the form, for the author's message functions. */
  path?(): readonly Key[];
  /** The user sees the value, so a `catch` must not put another in its place. */
  readonly isShown?: boolean;
  /** The keys of an object that have an input at or below them, each with the value that it stands for. */
  inputs?(): ReadonlyMap<string, unknown>;
}

/** A schema as the lifecycle sees it. One schema always gives the same `Rule` object. */
export interface Rule {
  readonly hints: Hints;
  readonly traits: Traits;
  /** `check` runs no refinement and no transform, so the app cannot notice if it runs more often than asked. */
  readonly runsNoUserCode: boolean;
  /** The rule for `key` in any branch, whatever the value. `undefined` if the schema cannot have that key. */
  child(key: Key): Rule | undefined;
  /** The keys that the schema names, for error messages. */
  keys(): string[];
  /** Validates a whole value, children before containers. The parts that `counts` leaves out go through `carry`. */
  check(value: unknown, counts?: Counts, origin?: Origin): Maybe<Outcome>;
  /** The author's message for a value of the wrong type or format, if there is one. It runs no refinement. */
  wrongTypeText(value: unknown, origin: Origin): string | undefined;
  /** The output for a value that is not validated: transforms and defaults apply, checks do not. It never fails. */
  carry(value: unknown): Maybe<unknown>;
  /** Splits an object or list so that its children can be checked one by one. `undefined` for a leaf schema. */
  open(value: unknown, counts: Counts, origin?: Origin): Opened | undefined;
}

/** An object or list taken apart: check each of `keys` with `child(key)`, then `close` over their outputs. */
export interface Opened {
  /** What the children are read from. `{}` or `[]` stands in for a required container that is missing. */
  readonly value: unknown;
  /** A preprocess has made `value` from what the inputs stand for, their blanks included. */
  readonly isPreprocessed?: boolean | undefined;
  /** The children that `close` needs outputs for. `undefined` for every index of a list. */
  readonly keys: readonly Key[] | undefined;
  /** `close` runs no user code. */
  readonly runsNoUserCode: boolean;
  /** `close` can fail although every child passed: the container has rules of its own, such as `min` or `refine`. */
  readonly constrained: boolean;
  /** The rule for this child given this value. `undefined` if no rule applies, as in a union's other branches. */
  child(key: Key): Rule | undefined;
  /** Runs the container's own checks and transforms, and none of its children's. `outputs` lines up with `keys`. */
  close(outputs: unknown[]): Maybe<Outcome>;
  /** Runs the refinements that have a `when`, although the values at `failures` have not passed. Only set if it has any. */
  readonly checkEarly?: ((outputs: unknown[], failures: readonly (readonly Key[])[]) => Maybe<Outcome>) | undefined;
}
