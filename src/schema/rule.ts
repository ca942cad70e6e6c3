// The core knows nothing of zod. This file wraps a zod schema in the core's `Rule` interface.
import { after, type Maybe } from "../core/base/maybe.ts";
import type { Counts, Hints, Key, Opened, Outcome, Rule } from "../core/base/rule.ts";
import { isContainer, hasNoUserCode, perSchema } from "./anatomy.ts";
import { hintsOf } from "./hints.ts";
import { outcomeOf } from "./issues.ts";
import { childrenOf, isList, namesOf } from "./keys.ts";
import { carry, leaf, run, type Part, type Walk } from "./part.ts";
import { split } from "./split.ts";
import type { Schema } from "./types.ts";
import { $ZodUnion } from "./zod-internals.ts";

export { isZod } from "./zod-internals.ts";

/** Child rules are cached, since each row asks for the same few keys. A record's keys are unlimited, so cap the cache. */
const MAX_CACHED_KEYS = 200;

const checkAll: Walk = { mode: "check", depth: 0, split };

/** One union per pair of schemas, so that a key found in several branches always has the same rule. */
const either = perSchema((a) => perSchema((b): Schema => new $ZodUnion({ type: "union", options: [a, b] })));

/** The `Rule` for a zod schema. It reads the schema lazily, so the schema may be recursive. */
export const ruleOf: (schema: Schema) => Rule = perSchema((schema): Rule => {
  let hints: Hints | undefined;
  let hasAlikeRows: boolean | undefined;
  const childRules = new Map<Key, Rule | undefined>();
  return {
    get hints() {
      return (hints ??= hintsOf(schema));
    },
    get runsNoUserCode() {
      return hasNoUserCode(schema);
    },
    child(given: Key) {
      const key = typeof given === "number" && (hasAlikeRows ??= isList(schema)) ? "0" : given;
      if (childRules.has(key)) return childRules.get(key);
      const children = childrenOf(schema, key);
      const rule = children.length ? ruleOf(children.reduce((a, b) => either(a)(b))) : undefined;
      if (typeof key === "string" && childRules.size < MAX_CACHED_KEYS) childRules.set(key, rule);
      return rule;
    },
    keys: () => namesOf(schema),
    check: (value, counts) => check(schema, value, counts ? { ...checkAll, counts } : checkAll),
    carry: (value) => carry(schema, value, checkAll),
    open: (value, counts) => (isContainer(schema) ? open(schema, value, counts) : undefined),
  };
});

/** `Rule.check` for a value from a request: a part that does not count is dropped if it has the wrong type. */
export function checkUntrusted(schema: Schema, value: unknown, counts?: Counts): Maybe<Outcome> {
  return check(schema, value, { ...checkAll, counts, untrusted: true });
}

function check(schema: Schema, value: unknown, walk: Walk): Maybe<Outcome> {
  return after(run(schema, value, walk), (result) => outcomeOf(result, value));
}

function open(schema: Schema, value: unknown, counts: Counts): Opened {
  let part: Part;
  try {
    part = split(schema, value, { mode: "check", depth: 0, split, counts, fillMissing: true });
  } catch (error) {
    // A preprocess or a key's schema threw. The core catches errors only from `close`, so throw it again there.
    part = leaf(value, false, () => {
      throw error;
    });
  }
  return {
    value: part.value,
    keys: part.keys,
    runsNoUserCode: part.runsNoUserCode,
    constrained: part.constrained,
    child(key) {
      const child = part.child(key);
      return child && ruleOf(child);
    },
    close: (outputs) => after(part.close(outputs), (result) => outcomeOf(result, part.value)),
  };
}
