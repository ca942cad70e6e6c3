import { $ZodUnion } from "zod/v4/core";
import { after, type Maybe } from "../core/maybe.ts";
import type { Counts, Hints, Key, Opened, Outcome, Rule } from "../core/rule.ts";
import { isContainer, isPlain, perSchema } from "./anatomy.ts";
import { hintsOf } from "./hints.ts";
import { outcomeOf } from "./issues.ts";
import { childrenOf, isList, namesOf } from "./keys.ts";
import { carry, run, whole, type Part, type Walk } from "./part.ts";
import { split } from "./split.ts";
import type { Schema } from "./types.ts";

export { isZod } from "./anatomy.ts";

/** Each row asks for the same few keys. A record has no end of them. */
const MOST_KNOWN = 200;

const everything: Walk = { mode: "check", depth: 0, split };

/** One union per pair of schemas, so that a key found in several branches always has the same rule. */
const either = perSchema((a) => perSchema((b): Schema => new $ZodUnion({ type: "union", options: [a, b] })));

/** The lifecycle's view of a zod schema. Nothing is read before it is needed, so the schema may be recursive. */
export const ruleOf: (schema: Schema) => Rule = perSchema((schema): Rule => {
  let hints: Hints | undefined;
  let hasAlikeRows: boolean | undefined;
  const known = new Map<Key, Rule | undefined>();
  return {
    get hints() {
      return (hints ??= hintsOf(schema));
    },
    get plain() {
      return isPlain(schema);
    },
    child(given: Key) {
      const key = typeof given === "number" && (hasAlikeRows ??= isList(schema)) ? "0" : given;
      if (known.has(key)) return known.get(key);
      const children = childrenOf(schema, key);
      const rule = children.length ? ruleOf(children.reduce((a, b) => either(a)(b))) : undefined;
      if (typeof key === "string" && known.size < MOST_KNOWN) known.set(key, rule);
      return rule;
    },
    keys: () => namesOf(schema),
    check: (value, counts) => check(schema, value, counts ? { ...everything, counts } : everything),
    carry: (value) => carry(schema, value, everything),
    open: (value, counts) => (isContainer(schema) ? open(schema, value, counts) : undefined),
  };
});

/** `Rule.check` for a value from outside: a part that does not count is left out unless it has its schema's type. */
export function checkUntrusted(schema: Schema, value: unknown, counts?: Counts): Maybe<Outcome> {
  return check(schema, value, { ...everything, counts, wary: true });
}

function check(schema: Schema, value: unknown, walk: Walk): Maybe<Outcome> {
  return after(run(schema, value, walk), (result) => outcomeOf(result, value));
}

function open(schema: Schema, value: unknown, counts: Counts): Opened {
  let part: Part;
  try {
    part = split(schema, value, { mode: "check", depth: 0, split, counts, standIn: true });
  } catch (error) {
    // A preprocess or a key's schema threw. The lifecycle expects that of `close`.
    part = whole(value, false, () => {
      throw error;
    });
  }
  return {
    value: part.value,
    keys: part.keys,
    plain: part.plain,
    constrained: part.constrained,
    child(key) {
      const child = part.child(key);
      return child && ruleOf(child);
    },
    close: (outputs) => after(part.close(outputs), (result) => outcomeOf(result, part.value)),
  };
}
