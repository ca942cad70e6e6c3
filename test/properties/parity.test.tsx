// With everything rendered, a form gives the verdict and the output that zod gives for the same values.
import { Form, Input, NamingContainer, Repeat } from "facetry";
import fc from "fast-check";
import { Fragment } from "react";
import { expect, test } from "vitest";
import * as z from "zod";
import { mounted, settled, type } from "./dom.ts";
import { runs } from "../support/runs.ts";

// A sample is a schema with a view and values to match. `user` wraps all user code, and can make it async.
// Its values are never blank, as a blank becomes the schema's own empty value.
const sample = (text, parts) => ({ ...parts, [fc.toStringMethod]: () => text });
const show = fc.stringify;
const size = (value) => JSON.stringify(value ?? null).length;
const mostly = (good, bad) => fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...good) }, fc.constantFrom(...bad));
const join = (outer, key) => (outer === "." ? `${key}` : `${outer}.${key}`);

const leaf = (text, build, values) => sample(text, { build, values, draw: (name) => <Input name={name} /> });
const leaves = fc.constantFrom(
  leaf("string", () => z.string(), mostly(["a", "bc"], [" "])),
  leaf("trimmed", () => z.string().trim().min(2), mostly([" ab ", "abc"], [" a "])),
  leaf("email", () => z.email().toLowerCase(), mostly(["A@example.com"], ["a@"])),
  leaf("int", () => z.int().gt(1), mostly([2, 30], [1, -4])),
  leaf("number", () => z.number().max(5), mostly([0, 2.5, -1], [6])),
  leaf("enum", () => z.enum(["a", "b"]), mostly(["a", "b"], ["c"])),
  leaf("date", () => z.iso.date(), mostly(["2024-02-29"], ["2023-02-29"])),
  leaf("piped", () => z.string().transform(Number).pipe(z.number().min(2)), mostly(["2", "12"], ["1", "x"])),
  leaf("either", () => z.union([z.literal("a"), z.string().min(3)]), mostly(["a", "abc"], ["b"])),
);

const WRAPPERS = {
  optional: (schema) => schema.optional(),
  nullable: (schema) => schema.nullable(),
  readonly: (schema) => schema.readonly(),
  default: (schema) => schema.default("default"),
  lazy: (schema) => z.lazy(() => schema),
  refine: (schema, user) => schema.refine(user((value) => size(value) % 7 > 0)),
  transform: (schema, user) => schema.transform(user((value) => [value])),
  overwrite: (schema) => schema.overwrite((value) => (Array.isArray(value) ? value.toReversed() : value)),
  pipe: (schema, user) => schema.transform(user(size)).pipe(z.number().lt(60)),
};

const wrapped = (name, inner) =>
  sample(`${name}(${show(inner)})`, { ...inner, build: (user) => WRAPPERS[name](inner.build(user), user) });

const list = (item) =>
  sample(`array(${show(item)})`, {
    build: (user) => z.array(item.build(user)).max(2),
    values: mostly([0, 1, 2, 2], [3]).chain((length) =>
      fc.array(item.values, { minLength: length, maxLength: length }),
    ),
    draw: (name, values) => <Repeat name={name}>{(row) => item.draw(".", values[row.index])}</Repeat>,
  });

/** The ways to hold two values. */
function pair(kind, a, b, isDotted) {
  const both = (keys, more) => fc.tuple(a.values, b.values).map(([x, y]) => ({ ...more, [keys[0]]: x, [keys[1]]: y }));
  const named = both(["a", "b"]);
  const tagged = fc.oneof(
    a.values.map((value) => ({ t: "a", a: value })),
    b.values.map((value) => ({ t: "b", b: value })),
  );
  const tag = (t, schema) => z.object({ t: z.literal(t), [t]: schema });
  const [build, values] = {
    object: [(a, b) => z.object({ a, b }), named],
    strictObject: [(a, b) => z.strictObject({ a, b }), named],
    catchall: [(a, b) => z.object({ a }).catchall(b), named],
    intersection: [(a, b) => z.object({ a }).and(z.object({ b })), named],
    record: [(a) => z.record(z.string(), a), fc.tuple(a.values, a.values).map(([a, c]) => ({ a, c }))],
    tuple: [(a, b) => z.tuple([a, b]), fc.tuple(a.values, b.values)],
    tagged: [(a, b) => z.discriminatedUnion("t", [tag("a", a), tag("b", b)]), tagged],
    union: [(a, b) => z.union([tag("a", a), tag("b", b)]), tagged],
  }[kind];
  const fields = (outer, given) =>
    Object.entries(given).map(([key, value]) => (
      <Fragment key={key}>
        {key === "t" ? (
          <Input name={join(outer, key)} />
        ) : (
          (key === "b" || key === "1" ? b : a).draw(join(outer, key), value)
        )}
      </Fragment>
    ));
  return sample(`${isDotted ? "dotted " : ""}${kind}(${show(a)}, ${show(b)})`, {
    build: (user) => build(a.build(user), b.build(user)),
    values,
    draw: (name, given) =>
      isDotted ? fields(name, given) : <NamingContainer name={name}>{fields(".", given)}</NamingContainer>,
  });
}

const kinds = fc.constantFrom(
  "object",
  "strictObject",
  "catchall",
  "intersection",
  "record",
  "tuple",
  "tagged",
  "union",
);
const wrappers = fc.constantFrom(...Object.keys(WRAPPERS), "refine", "transform");
const { any } = fc.letrec((tie) => ({
  any: fc.oneof(
    { maxDepth: 4, withCrossShrink: true },
    leaves,
    { weight: 2, arbitrary: fc.tuple(wrappers, tie("any")).map((args) => wrapped(...args)) },
    tie("any").map(list),
    { weight: 2, arbitrary: fc.tuple(kinds, tie("any"), tie("any"), fc.boolean()).map((args) => pair(...args)) },
  ),
}));
const forms = fc
  .tuple(any, any, fc.array(fc.constantFrom("refine", "transform", "readonly"), { maxLength: 2 }))
  .map(([a, b, names]) => names.reduce((inner, name) => wrapped(name, inner), pair("object", a, b, true)))
  .chain((form) => fc.tuple(fc.constant(form), form.values));

/** The same objects and lists, with nothing in their inputs. The tags of unions stay. */
function emptied(value) {
  if (typeof value !== "object") return undefined;
  if (Array.isArray(value)) return value.map(emptied);
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, key === "t" ? inner : emptied(inner)]));
}

const textsOf = (value) => (typeof value === "object" ? Object.values(value).flatMap(textsOf) : [String(value)]);

test("a form with everything rendered gives zod's verdict and output", { timeout: 0 }, async () => {
  const settings = runs(200);
  let passes = 0;
  await fc.assert(
    fc.asyncProperty(
      forms,
      fc.boolean(),
      fc.boolean(),
      fc.boolean(),
      async ([form, values], isTyped, isAsync, isStrict) => {
        const expected = form.build((code) => code).safeParse(values);
        const outcomes = [];
        const view = (
          <Form
            id="f"
            schema={form.build((code) => (isAsync ? async (value) => code(value) : code))}
            defaultValues={isTyped ? emptied(values) : values}
            unrendered={isStrict ? "validate" : "skip"}
            onSubmit={(data) => void outcomes.push({ success: true, data })}
            onInvalid={() => outcomes.push({ success: false })}
          >
            {form.draw(".", values)}
          </Form>
        );
        await mounted(view, async (container, errors) => {
          const inputs = container.querySelectorAll("input");
          if (isTyped) await settled(() => textsOf(values).forEach((text, index) => type(inputs[index], text)));
          await settled(() => container.querySelector("form").requestSubmit());
          expect(errors).toEqual([]);
        });
        expect(outcomes).toEqual([{ success: expected.success, data: expected.data }]);
        if (expected.success) passes++;
      },
    ),
    settings,
  );
  expect(passes / settings.numRuns).toBeGreaterThan(0.25);
  expect(passes / settings.numRuns).toBeLessThan(0.85);
});
