// @vitest-environment node
import fc from "fast-check";
import { expect, test } from "vitest";
import * as classic from "zod";
import * as mini from "zod/mini";
import { checkUntrusted, ruleOf } from "../../src/schema/rule.ts";
import { runs } from "../support/runs.ts";
import { isZodBefore } from "./features.ts";
import { walk } from "./walk.ts";

const settings = runs(1000);
const hasOldRules = isZodBefore(5);

// A case builds its schema from `z`, and passes all user code through `user`, which can count it or make it async.
// Its values mostly fit, so that deep schemas pass often enough for their outputs to be compared.
const junk = fc.constantFrom(undefined, null, "", " a ", 0, 1.5, true, [], {}, ["a"], { a: "a" }, { z: 1 });
const mostly = (values) => fc.oneof({ weight: 14, arbitrary: values }, junk);
const of = (name, build, values) => ({ build, values: mostly(values), [fc.toStringMethod]: () => name });
const show = fc.stringify;
const size = (value) => JSON.stringify(value ?? null).length;
const strings = fc.constantFrom("a", "b", " ab ", "abc", "12");
const numbers = fc.constantFrom(1, 2, 3, 2.5);

const leaf = fc.constantFrom(
  of("string", (z) => z.string(), strings),
  of("trimmed", (z) => z.string().check(z.trim(), z.minLength(2)), strings),
  of("int", (z) => z.int().check(z.gt(1)), numbers),
  of("number", (z) => z.number(), numbers),
  of("coerced", (z) => z.coerce.number(), strings),
  of("enum", (z) => z.enum(["a", "b", "abc"]), strings),
  of("literal", (z) => z.literal("a"), fc.constant("a")),
  of("any", (z) => z.any(), junk),
  of("coercedDate", (z) => z.coerce.date(), fc.constantFrom("2030-01-02", "never")),
  of("exact", (z) => z.string().check(z.length(2)), strings),
  of("checkbox", (z) => z._default(z.boolean(), true), fc.constantFrom(true, false, undefined)),
  of("stringbool", (z) => z.stringbool(), fc.constantFrom("true", "OFF", "a")),
  of("ownStringbool", (z) => z.stringbool({ truthy: ["a"], falsy: ["b"] }), strings),
  of(
    "set",
    (z) => z.set(z.enum(["a", "b", "12"])).check(z.minSize(1)),
    fc.array(strings, { maxLength: 2 }).map((list) => new Set(list)),
  ),
  of("null", (z) => z.null(), fc.constant(null)),
);

const orMissing = (values) => fc.oneof(values, fc.constant(undefined));
const orBlank = (values) => fc.oneof(values, fc.constant(""));
const wrap =
  (name, build, values = (inner) => inner) =>
  (inner) =>
    of(`${name}(${show(inner)})`, (z, user) => build(z, inner.build(z, user), user), values(inner.values));
const entries = (keys) => (values) => fc.dictionary(fc.constantFrom(...keys), values, { noNullPrototype: true });

const wrappers = [
  wrap("optional", (z, s) => z.optional(s), orMissing),
  wrap("exactOptional", (z, s) => z.exactOptional(s), orMissing),
  wrap("nullable", (z, s) => z.nullable(s)),
  wrap("nonoptional", (z, s) => z.nonoptional(s)),
  wrap("default", (z, s) => z._default(s, "a"), orMissing),
  wrap("prefault", (z, s) => z.prefault(s, "a"), orMissing),
  wrap("catch", (z, s) => z.catch(s, "caught")),
  wrap("readonly", (z, s) => z.readonly(s)),
  wrap("lazy", (z, s) => z.lazy(() => s)),
  wrap("refine", (z, s, user) => s.check(z.refine(user((value) => size(value) % 5 > 0)))),
  wrap("transform", (z, s, user) => z.pipe(s, z.transform(user((value) => [value])))),
  wrap("preprocess", (z, s, user) => z.pipe(z.transform(user((value) => value ?? "a")), s)),
  wrap(
    "blankToNull",
    (z, s, user) => z.pipe(z.transform(user((value) => (value === "" ? null : value))), z.nullable(s)),
    orBlank,
  ),
  wrap("orBlank", (z, s) => z.union([s, z.literal("")]), orBlank),
  wrap(
    "listDefault",
    (z, s) => z._default(z.array(s), ["a"]),
    (values) => orMissing(fc.array(values, { maxLength: 2 })),
  ),
  wrap("when", (z, s, user) =>
    s.check(
      z.refine(
        user((value) => size(value) % 5 > 0),
        { when: () => true },
      ),
    ),
  ),
  wrap("codec", (z, s, user) => z.codec(s, z.number().check(z.lt(40)), { decode: user(size), encode: String })),
  wrap("twice", (z, s) => z.pipe(s, s)),
  wrap(
    "array",
    (z, s) => z.array(s).check(z.maxLength(2)),
    (values) => fc.array(values, { maxLength: 3 }),
  ),
  wrap("record", (z, s) => z.record(z.string().check(z.maxLength(2), z.toUpperCase()), s), entries(["a", "b", "abc"])),
  wrap("numberRecord", (z, s) => z.record(z.number(), s), entries(["1", "2", "a"])),
  wrap("enumRecord", (z, s) => z.record(z.enum(["a", "b"]), s), entries(["a", "b", "a", "b", "c"])),
  wrap("partialRecord", (z, s) => z.partialRecord(z.enum(["a", "b"]), s), entries(["a", "b", "c"])),
  wrap("looseRecord", (z, s) => z.looseRecord(z.string().check(z.maxLength(1)), s), entries(["a", "abc"])),
];

const dropMissing = (value) => Object.fromEntries(Object.entries(value).filter(([, item]) => item !== undefined));
const fields = (shape) =>
  fc.record(shape, { noNullPrototype: true }).chain((all) => fc.constantFrom(all, dropMissing(all)));
const extra = fc.constantFrom(undefined, undefined, "a");
const lengths = fc.constantFrom(0, 1, 2, 2, 2, 3);
const objectKind = fc.constantFrom("object", "strictObject", "looseObject");

const pairs = (a, b, kind) => {
  const pair = (name, build, values) =>
    of(`${name}(${show(a)}, ${show(b)})`, (z, user) => build(z, a.build(z, user), b.build(z, user)), values);
  const object = fields({ a: a.values, b: b.values, c: extra });
  const list = fc.tuple(a.values, b.values, b.values, lengths).map((v) => v.slice(0, v[3]));
  const tagged = fields({ t: fc.constantFrom("a", "b", "c"), a: fc.oneof(a.values, b.values) });
  const tag = (z, t, a) => z[kind]({ t: z.literal(t), a });
  const flagged = fields({
    t: fc.constantFrom("a", "b"),
    on: fc.constantFrom(true, false, undefined),
    a: fc.oneof(a.values, b.values),
  });
  const flag = (z, on, a) => z[kind]({ t: z.literal("b"), on: z.literal(on), a });
  return [
    pair(kind, (z, a, b) => z[kind]({ a, b }), object),
    pair("catchall", (z, a, b) => (z === mini ? z.catchall(z.object({ a }), b) : z.object({ a }).catchall(b)), object),
    pair("tuple", (z, a, b) => z.tuple([a, b]), list),
    pair("rest", (z, a, b) => z.tuple([a], b), list),
    pair("union", (z, a, b) => z.union([a, b]), fc.oneof(a.values, b.values)),
    pair("xor", (z, a, b) => z.xor([a, b]), fc.oneof(a.values, b.values)),
    pair(`${kind} union`, (z, a, b) => z.union([z[kind]({ a }), z[kind]({ b })]), object),
    pair(`${kind} tagged`, (z, a, b) => z.discriminatedUnion("t", [tag(z, "a", a), tag(z, "b", b)]), tagged),
    pair(
      `${kind} tagged twice`,
      (z, a, b) =>
        z.discriminatedUnion("t", [tag(z, "a", a), z.discriminatedUnion("on", [flag(z, true, a), flag(z, false, b)])]),
      flagged,
    ),
    pair(`${kind} intersection`, (z, a, b) => z.intersection(z.object({ a }), z[kind]({ b })), object),
  ];
};

const { schema } = fc.letrec((tie) => ({
  schema: fc.oneof(
    { maxDepth: 4 },
    leaf,
    { weight: 3, arbitrary: fc.tuple(fc.constantFrom(...wrappers), tie("schema")).map(([wrapper, s]) => wrapper(s)) },
    {
      weight: 2,
      arbitrary: fc
        .tuple(tie("schema"), tie("schema"), objectKind, fc.nat(9))
        .map(([a, b, kind, index]) => pairs(a, b, kind)[index]),
    },
  ),
}));

/** The kinds of schema that older versions of zod lack, by their names in a case. */
const lacking = ["exactOptional", "codec", "looseRecord", "xor"].filter((name) => !(name in classic));
/** Where zod before 4.5 has rules of its own, and the kit keeps to the newest. */
const OLD_RULES =
  /numberRecord|exactOptional|optional\(.*(prefault|listDefault|preprocess|blankToNull)|intersection(?=.*(strict|Record))/;

function isComparable(sample) {
  const name = show(sample);
  return !lacking.some((kind) => name.includes(`${kind}(`)) && !(hasOldRules && OLD_RULES.test(name));
}

// This reports that an older zod is compared on fewer cases.
test.skipIf(lacking.length || hasOldRules)("no kind of schema is left out, unless zod is older than 4.5", () => {
  expect(fc.sample(schema, 200).every(isComparable)).toBe(true);
});

const cases = schema.filter(isComparable).chain((sample) => fc.tuple(fc.constant(sample), sample.values, fc.boolean()));
const same = (code) => code;

const hasShortList = (value) =>
  (Array.isArray(value) && value.length < 2) || (Object(value) === value && Object.values(value).some(hasShortList));

/** zod's verdict and output. */
function oracle(z, sample, value) {
  // zod forgets a pipe's unknown keys when the second stage is a union, and accepts what the first stage refused.
  fc.pre(!/twice(?=.*(union|xor))(?=.*(strict|enumRecord|partialRecord))/.test(show(sample)));
  // Before 4.5, zod also has other rules for a tuple that lacks items.
  fc.pre(!(hasOldRules && /tuple|rest\(/.test(show(sample)) && hasShortList(value)));
  const expected = mergeable(() => z.safeParse(sample.build(z, same), structuredClone(value)));
  if (maySkipMerge(sample, expected)) mergeable(() => ruleOf(sample.build(z, same)).check(value));
  return expected;
}

/** Where it refuses a value anyway, zod may not get as far as a merge. A catch or a union can hide that refusal. */
function maySkipMerge(sample, expected) {
  return !expected.success || /catch\(|union|xor/.test(show(sample));
}

/** Discards a case with an intersection whose sides disagree, on which zod throws. */
function mergeable(parse) {
  try {
    return parse();
  } catch (error) {
    fc.pre(!/Unmergable/.test(error.message));
    throw error;
  }
}

function expectSame(outcome, expected) {
  expect(outcome.issues.length === 0).toBe(expected.success);
  // Older versions of zod differ in whether the output has a key whose value is undefined.
  if (expected.success) expect(outcome.value)[hasOldRules ? "toEqual" : "toStrictEqual"](expected.data);
}

test("check gives zod's verdict and output, at once", { timeout: 0 }, () => {
  let passes = 0;
  fc.assert(
    fc.property(cases, ([sample, value, useMini]) => {
      const z = useMini ? mini : classic;
      const expected = oracle(z, sample, value);
      const before = structuredClone(value);
      expectSame(ruleOf(sample.build(z, same)).check(value), expected);
      expect(value).toStrictEqual(before);
      if (expected.success) passes++;
    }),
    settings,
  );
  expect(passes / settings.numRuns).toBeGreaterThan(0.3);
  expect(passes / settings.numRuns).toBeLessThan(0.8);
});

test("async user code changes neither the result nor the number of calls", { timeout: 0 }, async () => {
  await fc.assert(
    fc.asyncProperty(cases, async ([sample, value, useMini]) => {
      const z = useMini ? mini : classic;
      const expected = oracle(z, sample, value);
      const calls = { now: 0, later: 0 };
      const now = (code) => (input) => (calls.now++, code(input));
      const later = (code) => async (input) => (calls.later++, code(input));
      ruleOf(sample.build(z, now)).check(value);
      expectSame(await ruleOf(sample.build(z, later)).check(value), expected);
      if (expected.success) expect(calls.later).toBe(calls.now);
    }),
    settings,
  );
});

test("opening and closing every container gives zod's output, and carrying never fails", { timeout: 0 }, () => {
  fc.assert(
    fc.property(cases, ([sample, value, useMini]) => {
      const z = useMini ? mini : classic;
      const expected = oracle(z, sample, value);
      const rule = ruleOf(sample.build(z, same));
      expect(rule.carry(value)).not.toBeInstanceOf(Promise);
      // An opened container stands in for a missing one, which zod would refuse.
      let stoodIn = false;
      const notice = (opened, input) => (stoodIn ||= input == null && opened.value != null);
      const open = () => walk(rule, value, undefined, notice);
      const outcome = maySkipMerge(sample, expected) ? mergeable(open) : open();
      if (!stoodIn) expectSame(outcome, expected);
    }),
    settings,
  );
});

const hasBlank = (value) =>
  typeof value === "object" && value ? Object.values(value).some(hasBlank) : value == null || value === "";

test("a value from a request gets zod's verdict and output, unless it has a blank", { timeout: 0 }, () => {
  fc.assert(
    fc.property(cases, ([sample, value, useMini]) => {
      fc.pre(!hasBlank(value));
      const z = useMini ? mini : classic;
      const expected = oracle(z, sample, value);
      expectSame(checkUntrusted(sample.build(z, same), value), expected);
    }),
    settings,
  );
});
