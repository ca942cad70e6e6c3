// @vitest-environment node
// What the kit assumes of zod, tested on zod alone. src/schema/zod-internals.ts states each assumption under the name
// in square brackets. A failure here means that zod has changed, and that the code relying on it must follow.
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import * as classic from "zod";
import * as mini from "zod/mini";
import * as core from "zod/v4/core";
import { isZodBefore } from "../schema/features.ts";

const tested = new Set<string>();

/** Tests one assumption on both flavours of zod, and names it in the failure. It is skipped before zod 4.`since`. */
function assumption(
  name: string,
  claim: string,
  check: (z: typeof mini) => unknown,
  { flavours = { zod: classic, "zod/mini": mini }, since = 0 } = {},
) {
  tested.add(name);
  const title = `[${name}] ${claim}${since ? `, from zod 4.${since} on` : ""} (%s)`;
  test.skipIf(isZodBefore(since)).each(Object.keys(flavours))(title, async (flavour) => {
    try {
      await check(flavours[flavour]);
    } catch (error) {
      const advice = `Search for [${name}] in src/schema/zod-internals.ts.`;
      throw new Error(`${flavour} no longer meets the assumption [${name}]: ${claim}. ${advice}`, { cause: error });
    }
  });
}

const payload = (value) => ({ value, issues: [] });
const run = (schema, value, context = {}) => schema._zod.run(payload(value), context);
const codesOf = ({ issues }) => issues.map((issue) => issue.code);
const output = (schema, value) => core.parse(schema, value);
const errors = (schema, value) => core.safeParse(schema, value).error?.issues.map((issue) => issue.code) ?? [];
const withDefault = (z, schema, value) => z._default(schema, value);
const textToNumber = (z, number = z.number()) => z.codec(z.string(), number, { decode: Number, encode: String });

const merge = (...results) => {
  const [left, right] = results.map((result) => ({ _zod: { run: () => result } }));
  return new core.$ZodIntersection({ type: "intersection", left, right })._zod.parse(payload({}), {});
};

const tagged = (z, params?) =>
  z.discriminatedUnion("kind", [z.object({ kind: z.literal("a") }), z.object({ kind: z.enum(["b", "c"]) })], params);

/** One schema of each kind that holds others, by `def.type`, with the fields of `def` that hold `inner`. */
const holders = (z, inner) => ({
  object: [
    z.catchall?.(z.object({ a: inner }), inner) ?? z.object({ a: inner }).catchall(inner),
    "shape.a",
    "catchall",
  ],
  record: [z.record(inner, inner), "keyType", "valueType"],
  array: [z.array(inner), "element"],
  tuple: [z.tuple([inner], inner), "items.0", "rest"],
  union: [z.union([inner, inner]), "options.0", "options.1"],
  intersection: [z.intersection(inner, inner), "left", "right"],
  pipe: [z.pipe(inner, inner), "in", "out"],
  set: [z.set(inner), "valueType"],
  map: [z.map(inner, inner), "keyType", "valueType"],
  optional: [z.optional(inner), "innerType"],
  nullable: [z.nullable(inner), "innerType"],
  nonoptional: [z.nonoptional(inner), "innerType"],
  default: [withDefault(z, inner, ""), "innerType"],
  prefault: [z.prefault(inner, ""), "innerType"],
  catch: [z.catch(inner, ""), "innerType"],
  readonly: [z.readonly(inner), "innerType"],
  success: [z.success(inner), "innerType"],
  promise: [z.promise(inner), "innerType"],
});

describe("definitions", () => {
  assumption("schema-brand", "a schema has a _zod.run function, and a check has none", (z) => {
    expect(z.string()._zod.run).toBeTypeOf("function");
    expect(z.minLength(1)._zod.run).toBeUndefined();
  });

  assumption("def-shapes", "def.type names the kind, and def holds the inner schemas", (z) => {
    const inner = z.string();
    for (const [type, [schema, ...paths]] of Object.entries(holders(z, inner))) {
      expect(schema._zod.def.type).toBe(type);
      for (const path of paths) {
        expect(
          path.split(".").reduce((def, key) => def[key], schema._zod.def),
          `${type}: def.${path}`,
        ).toBe(inner);
      }
    }
    for (const type of ["string", "number", "bigint", "boolean", "date", "any", "unknown", "never", "void", "custom"]) {
      expect(z[type]()._zod.def.type).toBe(type);
    }
    expect(z.templateLiteral(["a"])._zod.def.type).toBe("template_literal");
    expect(z.strictObject({})._zod.def.catchall._zod.def.type).toBe("never");
    expect(z.object({})._zod.def.catchall).toBeUndefined();
    expect(z.pipe(inner, inner)._zod.def).not.toHaveProperty("transform");
    expect(z.union([inner, inner])._zod.def).not.toHaveProperty("discriminator");
    expect(tagged(z, { unionFallback: true })._zod.def).toMatchObject({
      type: "union",
      discriminator: "kind",
      unionFallback: true,
    });
  });

  assumption(
    "def-shapes",
    "def marks codecs, xor and loose records",
    (z) => {
      const inner = z.string();
      expect(z.looseRecord(inner, inner)._zod.def.mode).toBe("loose");
      expect(textToNumber(z)._zod.def).toMatchObject({ type: "pipe", transform: Number });
      expect(z.xor([inner, inner])._zod.def).toMatchObject({ type: "union", inclusive: false });
      expect(z.xor([inner, inner])._zod.def).not.toHaveProperty("discriminator");
    },
    { since: 2 },
  );

  assumption(
    "schema-kinds",
    "there is no kind of schema that the kit has not seen",
    () => {
      const declarations = readFileSync("node_modules/zod/v4/core/schemas.d.ts", "utf8");
      const [, kinds] = /interface \$ZodTypeDef \{\s*type: ([^;]+);/.exec(declarations);
      const known = `any array bigint boolean catch custom date default enum file function int intersection lazy literal
      map nan never nonoptional null nullable number object optional pipe prefault promise readonly record set string
      success symbol template_literal transform tuple undefined union unknown void`;
      expect(known.split(/\s+/)).toEqual(expect.arrayContaining(kinds.match(/\w+/g)));
    },
    { flavours: { zod: classic } },
  );

  assumption("def-is-complete", "def holds the bounds and messages of a schema or a check", (z) => {
    const [check] = z.string().check(z.minLength(3, "Short"))._zod.def.checks;
    expect(check._zod.def).toMatchObject({ check: "min_length", minimum: 3 });
    expect(check._zod.def.error()).toBe("Short");
    expect(z.enum(["a"])._zod.def.entries).toEqual({ a: "a" });
  });

  assumption("message-functions", "a text message becomes a def.error without parameters", (z) => {
    const { error } = z.string("Text")._zod.def;
    expect([error.length, error()]).toEqual([0, "Text"]);
  });

  assumption("default-getter", "each read of def.defaultValue calls the user's function", (z) => {
    for (const wrap of [z._default, z.prefault]) {
      let next = 0;
      const { def } = wrap(z.number(), () => next++)._zod;
      expect(def.defaultValue + 1).toBe(def.defaultValue);
    }
  });

  assumption("lazy-target", "only z.lazy has _zod.innerType, which calls the getter once", (z) => {
    const lazy = z.lazy(() => z.string());
    expect(lazy._zod.def.type).toBe("lazy");
    expect(lazy._zod.innerType._zod.def.type).toBe("string");
    expect(lazy._zod.innerType).toBe(lazy._zod.innerType);
    for (const [type, [schema]] of Object.entries(holders(z, lazy)))
      expect(schema._zod.innerType, type).toBeUndefined();
  });

  assumption("optionality", "_zod.optin and _zod.optout say whether a key may be missing", (z) => {
    const flags = ({ _zod }) => [_zod.optin, _zod.optout];
    expect(flags(z.string())).toEqual([undefined, undefined]);
    expect(flags(z.optional(z.string()))).toEqual(["optional", "optional"]);
    expect(flags(z.nullable(z.optional(z.string())))).toEqual(["optional", "optional"]);
    expect(withDefault(z, z.string(), "")._zod.optin).toBeTruthy();
    expect(flags(z.nonoptional(z.optional(z.string())))).toEqual([undefined, undefined]);
  });

  assumption(
    "optionality",
    "_zod.optin tells a default from an optional",
    (z) => {
      const flags = ({ _zod }) => [_zod.optin, _zod.optout];
      expect(flags(withDefault(z, z.string(), ""))).toEqual(["defaulted", undefined]);
      expect(flags(z.prefault(z.string(), ""))).toEqual(["defaulted", undefined]);
      expect(flags(z.optional(withDefault(z, z.string(), "")))).toEqual(["defaulted", "optional"]);
    },
    { since: 5 },
  );

  assumption(
    "exact-optional",
    "z.exactOptional differs from z.optional in _zod.traits",
    (z) => {
      const exact = z.exactOptional(z.string());
      expect(exact._zod.def.type).toBe("optional");
      expect(exact._zod.traits.has("$ZodExactOptional")).toBe(true);
      expect(z.optional(z.string())._zod.traits.has("$ZodExactOptional")).toBe(false);
      expect(errors(exact, undefined)).toEqual(["invalid_type"]);
    },
    { since: 3 },
  );

  assumption("fixed-values", "_zod.values lists the members of enums, literals and their unions", (z) => {
    expect(z.union([z.enum(["a", "b"]), z.literal(1), z.null()])._zod.values).toEqual(new Set(["a", "b", 1, null]));
    expect(z.undefined()._zod.values).toEqual(new Set([undefined]));
    expect(z.union([z.literal("a"), z.string()])._zod.values).toBeUndefined();
  });

  assumption("tags", "_zod.propValues has the tags of an option, and of a whole union", (z) => {
    expect(tagged(z)._zod.def.options[1]._zod.propValues.kind).toEqual(new Set(["b", "c"]));
    expect(tagged(z)._zod.propValues.kind).toEqual(new Set(["a", "b", "c"]));
  });
});

describe("checks", () => {
  assumption("check-list", "def.checks is in order, and a format is its own first check", (z) => {
    const checks = [z.trim(), z.maxLength(1)];
    const email = z.email().check(...checks);
    expect(email._zod.def.checks).toEqual(checks);
    expect(email._zod.def.check).toBe("string_format");
    expect(z.string()._zod.def).not.toHaveProperty("check");
    expect(codesOf(run(email, "no"))).toEqual(["invalid_format", "too_big"]);
  });

  assumption("check-defs", "def.check, def.fn and def.pattern tell user code from zod's own", (z) => {
    const user = () => true;
    for (const check of [z.trim(), z.toLowerCase(), z.overwrite(String)])
      expect(check._zod.def.check).toBe("overwrite");
    for (const check of [
      z.refine(user),
      z.check(user),
      z.custom(user),
      ...classic.any().superRefine(user)._zod.def.checks,
    ]) {
      expect(check._zod.def.check).toBe("custom");
    }
    expect(z.property("length", z.number())._zod.def.check).toBe("property");
    expect(z.stringFormat("own", user)._zod.def.fn).toBe(user);
    expect(z.stringFormat("own", user)._zod.def.pattern).toBeUndefined();
    expect(z.stringFormat("own", /a/)._zod.def.pattern).toEqual(/a/);
    for (const check of [z.minLength(1), z.gt(1), z.email()]) expect(check._zod.def.fn).toBeUndefined();
  });

  assumption(
    "check-defs",
    "z.properties runs user code too",
    (z) => {
      expect(z.properties({ length: z.number() })._zod.def.check).toBe("properties");
    },
    { since: 6 },
  );

  assumption("length-bounds", "def.maximum and def.length hold a list's upper bound", (z) => {
    expect(z.maxLength(3)._zod.def.maximum).toBe(3);
    expect(z.length(2)._zod.def.length).toBe(2);
    expect(z.minLength(1)._zod.def).not.toHaveProperty("maximum");
  });

  assumption("formats", "def.format marks ISO dates and integers", (z) => {
    expect(z.iso.date()._zod.def.format).toBe("date");
    for (const integer of [z.int(), z.int32(), z.uint32()]) {
      expect(integer._zod.def).toMatchObject({ type: "number", format: expect.stringContaining("int") });
    }
    expect(z.float64()._zod.def.format).not.toContain("int");
  });

  assumption("checks-alone", "a $ZodAny runs another schema's checks", (z) => {
    const { checks, error } = z.string("Mine").check(z.trim(), z.minLength(2))._zod.def;
    const result = run(new core.$ZodAny({ type: "any", checks, error }), " a ", { async: true });
    expect([result.value, codesOf(result)]).toEqual(["a", ["too_small"]]);
  });

  assumption(
    "checks-alone",
    "those checks have the schema's message",
    (z) => {
      const { checks, error } = z.string("Mine").check(z.minLength(2))._zod.def;
      const result = run(new core.$ZodAny({ type: "any", checks, error }), "a");
      expect(result.issues.map((issue) => core.util.finalizeIssue(issue, undefined, {}).message)).toEqual(["Mine"]);
    },
    { since: 5 },
  );

  assumption("when", "a refinement's `when` is asked after a child has failed, with its issues", (z) => {
    const when = vi.fn(({ issues }) => issues.map(({ path }) => path).join() === "a");
    const refinement = z.refine(() => false, { when });
    expect(refinement._zod.def.when).toBe(when);
    expect(errors(z.object({ a: z.string() }).check(refinement), { a: 1 })).toEqual(["invalid_type", "custom"]);
    const alone = new core.$ZodAny({ type: "any", checks: [refinement, z.refine(() => false)] });
    const result = alone._zod.run({ value: {}, issues: [{ code: "invalid_type", path: ["a"] }] }, { async: true });
    expect(codesOf(result)).toEqual(["invalid_type", "custom"]);
  });

  assumption("check-names", "def.check marks exact lengths and a file's type", (z) => {
    const names = [z.length(1), z.size(1), z.mime(["image/png"])].map((check) => check._zod.def.check);
    expect(names).toEqual(["length_equals", "size_equals", "mime_type"]);
  });
});

describe("running", () => {
  assumption("run", "_zod.run gives a payload, and a promise only for async user code", async (z) => {
    const row = z.object({ a: z.string().check(z.trim()) });
    expect(run(row, { a: " x " })).toMatchObject({ value: { a: "x" }, issues: [] });
    expect(codesOf(run(z.any().check(z.refine(() => false)), 1, { async: true }))).toEqual(["custom"]);
    const pending = run(z.any().check(z.refine(async () => false)), 1, { async: true });
    expect(pending).toBeInstanceOf(Promise);
    expect(codesOf(await pending)).toEqual(["custom"]);
  });

  assumption("parse", "_zod.parse skips the schema's own checks", (z) => {
    const set = z.set(z.string().check(z.minLength(2))).check(z.refine(() => false));
    expect(codesOf(set._zod.parse(payload(new Set(["a"])), { async: true }))).toEqual(["too_small"]);
    const slow = z.string().check(z.refine(async () => true));
    for (const schema of [z.object({ slow }), z.array(slow), z.tuple([slow]), z.record(slow, slow), tagged(z)]) {
      expect(codesOf(schema._zod.parse(payload(1), {}))).toEqual(["invalid_type"]);
    }
  });

  assumption(
    "parse",
    "skipChecks leaves out the inner checks",
    (z) => {
      const set = z.set(z.string().check(z.minLength(2)));
      expect(codesOf(set._zod.parse(payload(new Set(["a"])), { async: true, skipChecks: true }))).toEqual([]);
    },
    { since: 1 },
  );

  assumption(
    "encode",
    "_zod.run encodes backward, and skipChecks lets an invalid value through",
    (z) => {
      const codec = textToNumber(z, z.number().check(z.gt(5)));
      expect(run(codec, 1, { direction: "backward", skipChecks: true })).toMatchObject({ value: "1", issues: [] });
    },
    { since: 1 },
  );

  assumption("raw-issues", "a raw issue has input, inst, path and continue", (z) => {
    const literal = z.literal("a");
    const [own] = run(literal, "b").issues;
    expect([own.input, own.path, own.continue]).toEqual(["b", undefined, undefined]);
    expect(own.inst).toBe(literal);
    expect(own.inst).toBeInstanceOf(core.$ZodLiteral);
    expect(run(z.string(), 1).issues[0].continue).toBeFalsy();
    const list = z.object({ a: z.array(z.string().check(z.minLength(2))) });
    expect(run(list, { a: ["x"] }).issues).toMatchObject([{ input: "x", path: ["a", 0], continue: true }]);
  });

  assumption(
    "messages",
    "finalizeIssue prefers the author's messages, and accepts an empty one from the locale",
    (z) => {
      const messageOf = (schema, config = core.config()) =>
        core.util.finalizeIssue(run(schema, "").issues[0], undefined, { ...config, localeError: () => "" }).message;
      const global = { customError: () => "Global" };
      expect(messageOf(z.string("Schema").check(z.minLength(1, "Check")), global)).toBe("Check");
      expect(messageOf(z.number("Schema"), global)).toBe("Schema");
      expect(messageOf(z.number(), global)).toBe("Global");
      expect(messageOf(z.number())).toBe("");
    },
  );

  assumption("helpers", "util and regexes agree with what objects and records accept", (z) => {
    for (const value of [{}, Object.create(null), [], new Date(), new (class {})(), null, "a", () => {}]) {
      expect(core.util.isObject(value)).toBe(errors(z.object({}), value).length === 0);
      expect(core.util.isPlainObject(value)).toBe(errors(z.record(z.string(), z.any()), value).length === 0);
    }
    expect(["1", "-1.5", "", "a"].map((key) => core.regexes.number.test(key))).toEqual([true, true, false, false]);
    expect(() => output(z.any().check(z.refine(async () => true)), 1)).toThrow(core.$ZodAsyncError);
  });

  assumption("constructors", "core classes build schemas from a bare def, and keep unknown fields", (z) => {
    const innerType = z.optional(z.string());
    const required = new core.$ZodNonOptional({ type: "nonoptional", innerType, ofInput: true });
    const both = new core.$ZodIntersection({ type: "intersection", left: innerType, right: innerType, strict: true });
    expect([required._zod.def.ofInput, both._zod.def.strict]).toEqual([true, true]);
    expect([errors(required, undefined), errors(both, "a")]).toEqual([["invalid_type"], []]);
    expect(errors(new core.$ZodOptional({ type: "optional", innerType: z.string() }), undefined)).toEqual([]);
    expect(errors(new core.$ZodUnion({ type: "union", options: [z.string(), z.number()] }), 1)).toEqual([]);
    const literal = new core.$ZodLiteral({ type: "literal", values: ["a"], error: () => "Mine" });
    expect(core.safeParse(literal, "b").error.issues).toMatchObject([{ code: "invalid_value", message: "Mine" }]);
  });

  assumption(
    "intersection-merge",
    "an intersection merges the results of stubs, and excuses one side's unknown keys",
    () => {
      const refusing = (value, ...keys) => ({ value, issues: [{ code: "unrecognized_keys", keys, continue: true }] });
      expect(merge(refusing({ a: 1 }, "b"), payload({ b: 2 }))).toEqual({ value: { a: 1, b: 2 }, issues: [] });
      expect(merge(refusing({}, "b", "c"), refusing({}, "c")).issues).toMatchObject([{ keys: ["c"] }]);
    },
    { flavours: { zod: classic }, since: 3 },
  );

  assumption("intersection-merge", "it merges values that agree, and throws on others", () => {
    expect(merge(payload({ a: 1 }), payload({ b: 2 }))).toEqual(payload({ a: 1, b: 2 }));
    expect(() => merge(payload(1), payload(2))).toThrow();
  });
});

describe("behaviours that the kit's walk copies or avoids", () => {
  assumption(
    "missing-keys",
    "a missing key is not the same as an undefined one",
    (z) => {
      const holding = (a) => z.object({ a });
      const maybe = z.union([z.string(), z.undefined()]);
      expect(errors(holding(maybe), { a: undefined })).toEqual([]);
      expect(core.safeParse(holding(maybe), {}).error?.issues).toMatchObject([
        { expected: "nonoptional", path: ["a"] },
      ]);
      expect(output(holding(z.optional(z.string())), {})).toStrictEqual({});
      expect(output(holding(z.optional(z.string())), { a: undefined })).toStrictEqual({ a: undefined });
      expect(output(holding(withDefault(z, z.any(), undefined)), {})).toStrictEqual({ a: undefined });
      expect(output(holding(z.optional(z.string()).check(z.refine(() => false))), {})).toStrictEqual({});
    },
    { since: 6 },
  );

  assumption(
    "tuple-length",
    "a tuple's output ends at the first missing optional item",
    (z) => {
      const [text, optional, filled] = [z.string(), z.optional(z.string()), withDefault(z, z.string(), "d")];
      expect(output(z.tuple([text, optional, optional]), ["a"])).toStrictEqual(["a"]);
      expect(output(z.tuple([text, filled, optional]), ["a"])).toStrictEqual(["a", "d"]);
      expect(output(z.tuple([text, optional, filled]), ["a"])).toStrictEqual(["a", undefined, "d"]);
      expect(run(z.tuple([text]), ["a", "b"]).issues).toMatchObject([{ code: "too_big", origin: "array", maximum: 1 }]);
    },
    { since: 4 },
  );

  assumption("record-keys", "a record requires all fixed keys", (z) => {
    const fixed = z.enum(["a", "b"]);
    expect(errors(z.record(fixed, z.number()), { a: 1 })).toEqual(["invalid_type"]);
    expect(errors(z.partialRecord(fixed, z.number()), { a: 1 })).toEqual([]);
    expect(errors(z.record(fixed, z.number()), { a: 1, b: 1, c: 1 })).toEqual(["unrecognized_keys"]);
    expect(run(z.record(z.email(), z.number()), { a: 1 }).issues).toMatchObject([
      { code: "invalid_key", origin: "record", path: ["a"] },
    ]);
  });

  assumption(
    "record-keys",
    "a record retries numeric keys, and a loose one keeps others",
    (z) => {
      expect(output(z.record(z.number(), z.number()), { 1: 1 })).toEqual({ 1: 1 });
      expect(output(z.looseRecord(z.email(), z.number()), { a: "kept" })).toEqual({ a: "kept" });
    },
    { since: 3 },
  );

  assumption(
    "proto-key",
    "a __proto__ key never reaches the output",
    (z) => {
      for (const schema of [z.looseObject({}), z.record(z.string(), z.any())]) {
        const result = output(schema, JSON.parse('{ "__proto__": { "a": 1 } }'));
        expect([Object.keys(result), result.a]).toEqual([[], undefined]);
      }
    },
    { since: 4 },
  );

  assumption(
    "unknown-keys",
    "unknown keys stop a codec, but not checks or a pipe",
    (z) => {
      const strict = z.strictObject({});
      const fails = z.refine(() => false);
      expect(errors(strict.check(fails), { a: 1 })).toEqual(["unrecognized_keys", "custom"]);
      expect(errors(z.pipe(strict, z.any().check(fails)), { a: 1 })).toEqual(["unrecognized_keys", "custom"]);
      const decode = vi.fn();
      expect(errors(z.codec(strict, z.any(), { decode, encode: decode }), { a: 1 })).toEqual(["unrecognized_keys"]);
      expect(decode).not.toHaveBeenCalled();
    },
    { since: 5 },
  );

  assumption("union-choice", "the first passing option wins, and tags fall back only if asked", (z) => {
    const options = [z.string().check(z.trim()), z.string()];
    expect(output(z.union(options), " a ")).toBe("a");
    const catching = [z.object({ kind: z.catch(z.literal("a"), "a") }), z.object({ kind: z.literal("b") })];
    expect(errors(z.discriminatedUnion("kind", catching), { kind: "x" })).toEqual(["invalid_union"]);
    expect(errors(z.discriminatedUnion("kind", catching, { unionFallback: true }), { kind: "x" })).toEqual([]);
  });

  assumption(
    "union-choice",
    "xor wants exactly one option to pass",
    (z) => {
      const options = [z.string(), z.string()];
      expect(errors(z.xor(options), "a")).toEqual(["invalid_union"]);
    },
    { since: 2 },
  );

  assumption(
    "unmatched-tag",
    "the union's error function is told of the discriminator and its options",
    (z) => {
      const error = vi.fn(() => "Mine");
      expect(core.safeParse(tagged(z, { error }), { kind: "x" }).error.issues).toMatchObject([
        { path: ["kind"], message: "Mine" },
      ]);
      expect(error.mock.calls[0]).toMatchObject([
        { code: "invalid_union", errors: [], discriminator: "kind", options: ["a", "b", "c"] },
      ]);
    },
    { since: 4 },
  );

  assumption("wrappers", "optional, default, nonoptional and readonly act on the inner schema's output", (z) => {
    const toNothing = z.transform(() => undefined);
    expect(output(z.optional(withDefault(z, z.string(), "d")), undefined)).toBe("d");
    expect(output(withDefault(z, toNothing, "d"), "a")).toBe("d");
    expect(errors(z.nonoptional(toNothing), "a")).toEqual(["invalid_type"]);
    expect(output(z.nonoptional(withDefault(z, z.string(), "d")), undefined)).toBe("d");
    expect(Object.isFrozen(output(z.readonly(z.any()), {}))).toBe(true);
  });

  assumption(
    "wrappers",
    "optional ignores the errors of an inner prefault",
    (z) => {
      expect(output(z.optional(z.prefault(z.string(), 1)), undefined)).toBeUndefined();
    },
    { since: 5 },
  );

  assumption("coercion", "def.coerce marks a schema that makes 0 of a blank", (z) => {
    for (const type of ["number", "bigint", "date"])
      expect(z.coerce[type]()._zod.def).toMatchObject({ type, coerce: true });
    expect(["", null].map((blank) => output(z.coerce.number(), blank))).toEqual([0, 0]);
  });

  assumption("partial-record", "a partial record has def.partial, or fixed keys without _zod.values", (z) => {
    const { partial, keyType } = z.partialRecord(z.enum(["a"]), z.string())._zod.def;
    const kinds = (keyType._zod.def.options ?? [keyType]).map((option) => option._zod.def.type);
    expect(partial || !keyType._zod.values).toBe(true);
    expect(kinds.filter((kind) => kind !== "never")).toEqual(["enum"]);
  });

  assumption("stringbool", "z.stringbool is a pipe whose issue lists its words, the true ones first", (z) => {
    const schema = z.stringbool({ truthy: ["ja"], falsy: ["nein"] });
    expect(schema._zod.def.type).toBe("pipe");
    expect(run(schema, "?").issues).toMatchObject([
      { code: "invalid_value", expected: "stringbool", values: ["ja", "nein"] },
    ]);
  });

  assumption("catch-context", "def.catchValue takes value, input, issues and error", (z) => {
    const recover = vi.fn(() => "caught");
    const schema = z.catch(z.string(), recover);
    expect(schema._zod.def.catchValue).toBe(recover);
    output(schema, 1);
    const issues = [{ code: "invalid_type" }];
    expect(recover.mock.calls).toMatchObject([[{ value: 1, input: 1, issues, error: { issues } }]]);
    expect(z.catch(z.string(), "fixed")._zod.def.catchValue({})).toBe("fixed");
  });

  assumption("transform-context", "def.transform is the user's function, which may add issues", (z) => {
    const pushes = (input, context) => void context.issues.push({ code: "custom", input });
    expect(z.transform(pushes)._zod.def).toMatchObject({ type: "transform", transform: pushes });
    expect(errors(z.transform(pushes), 1)).toEqual(["custom"]);
    if (z !== classic) return;
    for (const issue of ["Mine", { message: "Mine" }]) {
      const adds = z.transform((_, context) => context.addIssue(issue));
      expect(run(adds, 1).issues).toMatchObject([{ code: "custom", message: "Mine", input: 1 }]);
    }
  });

  assumption(
    "mini-transforms",
    "a transform's run is async exactly when the context says so",
    (z) => {
      expect(() =>
        run(
          z.transform(async () => 1),
          0,
        ),
      ).toThrow(core.$ZodAsyncError);
      expect(
        run(
          z.transform(() => 1),
          0,
          { async: true },
        ),
      ).toBeInstanceOf(Promise);
    },
    { flavours: { "zod/mini": mini } },
  );

  assumption("standard-runs-twice", "~standard.validate calls an async refinement twice", async (z) => {
    const refine = vi.fn(async () => true);
    await z.string().check(z.refine(refine))["~standard"].validate("a");
    expect(refine).toHaveBeenCalledTimes(2);
  });
});

describe("the list of assumptions", () => {
  const home = "schema/zod-internals.ts";
  const read = (file: string) => readFileSync(`src/${file}`, "utf8");

  test("each one that the source names has a test, and the reverse", () => {
    const named = read(home).match(/(?<=(?:\/\/|\*) \[)[a-z-]+(?=\])/g);
    expect([...new Set(named)].sort()).toEqual([...tested].sort());
  });

  test("no other source file reads _zod", () => {
    const files = readdirSync("src", { recursive: true, encoding: "utf8" }).filter((file) => /\.tsx?$/.test(file));
    expect(files.filter((file) => /\b_zod\b/.test(read(file))).map((file) => file.replaceAll("\\", "/"))).toEqual([
      // This one only names the types that `z.input` and `z.output` read.
      "schema/types.ts",
      home,
    ]);
  });
});
