// The core knows nothing of zod. This file wraps a zod schema in the core's `Rule` interface.
import { after, type Maybe } from "../core/base/maybe.ts";
import type { Counts, Hints, Key, Opened, Origin, Outcome, Rule, Traits } from "../core/base/rule.ts";
import { baseSchemasOf, hasNoUserCode, isContainer, perSchema, unionOf } from "./anatomy.ts";
import { hintsOf, inputProbe } from "./hints.ts";
import { authorsTextOf, outcomeOf } from "./issues.ts";
import { childrenOf, isList, namesOf } from "./keys.ts";
import { carry, checkEarly, leaf, run, type Part, type Walk } from "./part.ts";
import { split } from "./split.ts";
import { traitsOf } from "./traits.ts";
import type { Schema } from "./types.ts";
import { failed, type RawIssue } from "./zod-internals.ts";

export { isZod } from "./zod-internals.ts";

/** Child rules are cached, since each row asks for the same few keys. A record's keys are unlimited, so cap the cache. */
const MAX_CACHED_KEYS = 200;

const checkAll: Walk = { mode: "check", depth: 0, split };

/** The `Rule` for a zod schema. It reads the schema lazily, so the schema may be recursive. */
export const ruleOf: (schema: Schema) => Rule = perSchema((schema): Rule => {
  let hints: Hints | undefined;
  let traits: Traits | undefined;
  let hasAlikeRows: boolean | undefined;
  const childRules = new Map<Key, Rule | undefined>();
  return {
    get hints() {
      return (hints ??= hintsOf(schema));
    },
    get traits() {
      return (traits ??= traitsOf(schema, (hints ??= hintsOf(schema))));
    },
    get runsNoUserCode() {
      return hasNoUserCode(schema);
    },
    child(given: Key) {
      const key = typeof given === "number" && (hasAlikeRows ??= isList(schema)) ? "0" : given;
      if (childRules.has(key)) return childRules.get(key);
      const children = childrenOf(schema, key);
      const rule = children.length ? ruleOf(unionOf(children)) : undefined;
      if (typeof key === "string" && childRules.size < MAX_CACHED_KEYS) childRules.set(key, rule);
      return rule;
    },
    keys: () => namesOf(schema),
    check: (value, counts, origin) => check(schema, value, { mode: "check", depth: 0, split, counts, origin }),
    wrongTypeText: (value, origin) => wrongTypeText(schema, value, origin),
    carry: (value) => carry(schema, value, checkAll),
    open: (value, counts, origin) => (isContainer(schema) ? open(schema, value, counts, origin) : undefined),
  };
});

/** `Rule.check` for a value from a request: a part that does not count is dropped if it has the wrong type. */
export function checkUntrusted(schema: Schema, value: unknown, counts?: Counts): Maybe<Outcome> {
  return check(schema, value, { ...checkAll, counts, untrusted: true, origin: {} });
}

function check(schema: Schema, value: unknown, walk: Walk): Maybe<Outcome> {
  return after(run(schema, value, walk), (result) => outcomeOf(result, value, walk.origin));
}

function wrongTypeText(schema: Schema, value: unknown, origin: Origin): string | undefined {
  // A probe stops at a preprocess, and a union does not pass on its options' messages, so those are asked too.
  return [schema, ...baseSchemasOf(schema)]
    .flatMap((candidate) => run(candidate, value, inputProbe).issues)
    .filter(({ code }) => /invalid_(type|format|union)/.test(code))
    .map((issue) => authorsTextOf(issue, origin))
    .find(Boolean);
}

function open(schema: Schema, value: unknown, counts: Counts, origin: Origin | undefined): Opened {
  let part: Part;
  try {
    part = split(schema, value, { mode: "check", depth: 0, split, counts, origin, fillMissing: true });
  } catch (error) {
    // A preprocess or a key's schema threw. The core catches errors only from `close`, so throw it again there.
    part = leaf(value, false, () => {
      throw error;
    });
  }
  return {
    value: part.value,
    isPreprocessed: part.isPreprocessed,
    keys: part.keys,
    runsNoUserCode: part.runsNoUserCode,
    constrained: part.constrained,
    child(key) {
      const child = part.child(key);
      return child && ruleOf(child);
    },
    close: (outputs) => after(part.close(outputs), (result) => outcomeOf(result, part.value, origin)),
    checkEarly:
      part.earlyChecks &&
      ((outputs, failures) => {
        const issues = failures.map((path): RawIssue => ({ code: "custom", input: undefined, path: [...path] }));
        return after(checkEarly(part, outputs, issues), (found) =>
          outcomeOf(failed(outputs, found), part.value, origin),
        );
      }),
  };
}
