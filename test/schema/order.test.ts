// @vitest-environment node
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import type { Outcome } from "../../src/core/base/rule.ts";
import { ruleOf } from "../../src/schema/rule.ts";
import { zodHas } from "./features.ts";
import { only, walk } from "./walk.ts";

const paths = (outcome) => outcome.issues.map((issue) => issue.path.join("."));
const passes = (value) => ({ value, issues: [] });
const check = (schema, value, counts?) => ruleOf(schema).check(value, counts) as Outcome;

function frozen(value) {
  if (value && typeof value === "object") Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

describe.each([
  ["check", check],
  ["open and close", (schema, value, counts?) => walk(ruleOf(schema), value, counts)],
])("through %s", (_, run) => {
  test.each([
    ["zod", (refine) => z.array(z.object({ code: z.string().regex(/^\d+$/) })).refine(refine)],
    [
      "zod/mini",
      (refine) =>
        mini.array(mini.object({ code: mini.string().check(mini.regex(/^\d+$/)) })).check(mini.refine(refine)),
    ],
  ])("a list's refinement waits for its rows, in %s", (_, listOf) => {
    const refine = vi.fn(() => false);
    expect(paths(run(listOf(refine), [{ code: "1" }, { code: "x" }]))).toEqual(["1.code"]);
    expect(refine).not.toHaveBeenCalled();
    expect(paths(run(listOf(refine), [{ code: "1" }]))).toEqual([""]);
  });

  test("a failed sibling does not hold a refinement back", () => {
    expect(paths(run(z.object({ a: z.int(), b: z.array(z.int()).refine(() => false) }), { b: [] }))).toEqual([
      "a",
      "b",
    ]);
  });

  test("what does not count is carried: it is not checked, and holds nothing back", () => {
    const hidden = vi.fn(() => false);
    const refine = vi.fn(() => true);
    const schema = z
      .object({ shown: z.int(), missing: z.int(), text: z.string().trim().refine(hidden), n: z.int().default(1) })
      .refine(refine);
    const output = { shown: 1, text: "a", n: 1 };
    expect(run(schema, { shown: 1, text: " a " }, only("shown"))).toStrictEqual(passes(output));
    expect(refine).toHaveBeenCalledExactlyOnceWith(output);
    expect(hidden).not.toHaveBeenCalled();
  });

  test("rows count one by one", () => {
    const schema = z.object({ rows: z.array(z.object({ a: z.int(), b: z.int() })) });
    expect(paths(run(schema, { rows: [{}, {}, {}] }, only("rows.0.b", "rows.2")))).toEqual([
      "rows.0.b",
      "rows.2.a",
      "rows.2.b",
    ]);
  });

  test("each refinement and transform is called once, inside out", () => {
    const calls: string[] = [];
    const log = (name) => (value) => (calls.push(name), value);
    const row = z.object({ a: z.string().refine(log("leaf")).transform(log("leaf transform")) }).refine(log("row"));
    const list = z.array(z.union([z.object({ b: z.int() }), row])).refine(log("list"));
    const schema = z.object({ list: list.optional() }).refine(log("form")).transform(log("form transform"));
    run(schema, { list: [{ a: "a" }] });
    expect(calls).toEqual(["leaf", "leaf transform", "row", "list", "form", "form transform"]);
  });

  test("the caller's values are neither changed nor frozen", () => {
    const sorted = z.array(z.int()).transform((list) => list.sort());
    const schema = z.object({ sorted, row: z.object({ a: z.string().trim(), b: z.int().default(1) }) });
    expect(run(schema, frozen({ sorted: [2, 1], row: { a: " a" } })).value).toEqual({
      sorted: [1, 2],
      row: { a: "a", b: 1 },
    });
    const value = { list: [1], any: {} };
    run(z.object({ list: z.array(z.int()).readonly(), any: z.any().readonly() }).readonly(), value);
    expect([value, value.list, value.any].some(Object.isFrozen)).toBe(false);
  });

  test("a tagged union checks its own branch, or else only the tag", () => {
    const schema = z.discriminatedUnion("t", [
      z.object({ t: z.literal("card"), number: z.string().min(4) }),
      z.object({ t: z.literal("bank"), iban: z.string().min(4) }),
    ]);
    expect(paths(run(schema, { t: "card", number: "", iban: "" }))).toEqual(["number"]);
    expect(run(schema, { t: "card", number: "1234", iban: "" })).toEqual(passes({ t: "card", number: "1234" }));
    expect(run(schema, { t: "cash" }).issues).toEqual([{ code: "choice", path: ["t"] }]);
    expect(run(schema, {}).issues).toEqual([{ code: "required", path: ["t"] }]);
  });

  test("a plain union reports the fields of its nearest option", () => {
    const schema = z.union([z.object({ phone: z.e164() }), z.object({ email: z.email(), name: z.string() })]);
    expect(paths(run(schema, { email: "a", name: "" }))).toEqual(["email"]);
    expect(run(schema, { email: "a@example.com" }, only("email"))).toEqual(passes({ email: "a@example.com" }));
  });

  test("user code decides between options of the same shape", () => {
    const option = (n) => z.object({ n: z.int() }).refine((value) => value.n === n);
    const schema = z.union([option(1), option(2).transform(() => "second")]);
    expect(run(schema, { n: 2 })).toEqual(passes("second"));
    expect(paths(run(schema, { n: 3 }))).toEqual([""]);
  });

  test("one side of an intersection waits for the other's fields", () => {
    const refine = vi.fn(() => true);
    const schema = z.intersection(z.object({ a: z.int() }).refine(refine), z.object({ b: z.int() }));
    expect(paths(run(schema, { a: 1 }))).toEqual(["b"]);
    expect(refine).not.toHaveBeenCalled();
  });

  test("a strict object stays strict under an intersection", () => {
    const schema = z.intersection(z.object({ a: z.strictObject({}) }), z.looseObject({}));
    expect(paths(run(schema, { a: { stray: 1 } }))).toEqual(["a"]);
  });

  test("a schema may recurse, by getter or by lazy", () => {
    const ByGetter = z.object({
      name: z.string().min(1),
      get children() {
        return z.array(ByGetter);
      },
    });
    const ByLazy = z.lazy(() => z.object({ name: z.string().min(1), children: z.array(ByLazy) }));
    const node = (name, ...children) => ({ name, children });
    for (const schema of [ByGetter, ByLazy]) {
      expect(paths(run(schema, node("a", node("b", node("")))))).toEqual(["children.0.children.0.name"]);
      expect(ruleOf(schema).runsNoUserCode).toBe(true);
    }
  });

  test("a recursive union is not tried in every combination", () => {
    const next = z.lazy(() => Chain.optional());
    const Chain = z.union(["a", "b"].map((t) => z.object({ t: z.literal(t), next })));
    const value = Array.from({ length: 60 }).reduce((next) => ({ t: "b", next }), undefined);
    expect(run(Chain, value)).toEqual(passes(value));
  });
});

describe("check", () => {
  test("is synchronous until user code returns a promise, which is called once", async () => {
    const refine = vi.fn((text): unknown => text === "now" || Promise.resolve(false));
    const schema = mini.array(mini.pipe(mini.string().check(mini.refine(refine)), mini.transform(String)));
    expect(check(schema, ["now"])).toEqual(passes(["now"]));
    const later = check(schema, ["now", "later"]);
    expect(later).toBeInstanceOf(Promise);
    expect(paths(await later)).toEqual(["1"]);
    expect(refine).toHaveBeenCalledTimes(3);
  });

  test("lets an error of user code through", () => {
    expect(() => check(z.object({ a: z.string().refine(JSON.parse) }), { a: "{" })).toThrow(SyntaxError);
  });

  // Older versions of zod treat a missing key like an undefined one, and the kit follows them.
  test.skipIf(!zodHas.missingKeys)(
    "refuses a required key that is missing, whatever its schema makes of undefined",
    () => {
      const schema = z.object({ a: z.coerce.string(), b: z.string().prefault("b").nonoptional() });
      expect(paths(check(schema, {}))).toEqual(["a", "b"]);
    },
  );

  test("refuses a cyclic value", () => {
    const Loop = z.lazy(() => z.array(Loop));
    const value: unknown[] = [];
    value.push(value);
    expect(check(Loop, value).issues).toMatchObject([{ code: "invalid" }]);
  });
});

describe("carry", () => {
  const carry = (schema, value) => ruleOf(schema).carry(value);

  test("applies transforms and defaults, and no checks", async () => {
    const schema = z.object({ n: z.string().min(5).transform(Number), d: z.int().default(1) }).refine(() => false);
    expect(carry(schema, { n: "7" })).toEqual({ n: 7, d: 1 });
    expect(
      await carry(
        z.string().transform(async (text) => text.length),
        "abc",
      ),
    ).toBe(3);
  });

  test("keeps a value of the wrong type, and one whose transform throws", async () => {
    expect(carry(z.object({ a: z.string().trim(), b: z.array(z.int()) }), { a: 1, b: "b" })).toEqual({ a: 1, b: "b" });
    expect(
      carry(
        z.string().transform((text) => JSON.parse(text)),
        "{",
      ),
    ).toBe("{");
    expect(
      await carry(
        z.string().transform(() => Promise.reject(new Error())),
        "a",
      ),
    ).toBe("a");
  });
});

describe("open", () => {
  const open = (schema, value) => ruleOf(schema).open(value, () => true)!;

  test("gives an object's keys, none for a list, and nothing for a leaf", () => {
    expect(open(z.object({ a: z.int() }), { b: 1 }).keys).toEqual(["a"]);
    expect(open(z.array(z.int()), [1]).keys).toBeUndefined();
    expect(open(z.string(), "a")).toBeUndefined();
  });

  test("closes over the children's outputs without checking them again", () => {
    const opened = open(
      z.object({ a: z.int() }).transform(({ a }) => [a]),
      { a: 1 },
    );
    expect(opened.close(["converted"])).toEqual(passes(["converted"]));
  });

  test("says whether closing can fail, and whether it runs user code", () => {
    const list = z.array(z.string().refine(Boolean));
    expect(open(list, [])).toMatchObject({ runsNoUserCode: true, constrained: false });
    expect(open(list.min(1), [])).toMatchObject({ runsNoUserCode: true, constrained: true });
    expect(open(list.refine(Boolean), [])).toMatchObject({ runsNoUserCode: false, constrained: true });
  });

  test("stands in for a missing container only if it is required", () => {
    const address = z.object({ city: z.string() });
    expect(paths(walk(ruleOf(z.object({ address })), {}))).toEqual(["address.city"]);
    expect(walk(ruleOf(z.object({ address: address.optional() })), {})).toStrictEqual(passes({}));
    expect(walk(ruleOf(address.nullable()), null)).toEqual(passes(null));
    const loose = z.intersection(z.object({ tags: z.array(z.string()) }), z.looseObject({}));
    expect(walk(ruleOf(loose), {})).toEqual(passes({ tags: [] }));
  });

  test("leaves a preprocess's error to close", () => {
    const opened = open(
      z.preprocess((text: string) => JSON.parse(text), z.object({})),
      "{",
    );
    expect(() => opened.close([])).toThrow(SyntaxError);
  });
});
