// Any text as a `name` or as the path of an error gives a value or a clear error.
import { Form, Input, Messages, Repeat } from "facetry";
import fc from "fast-check";
import { Component } from "react";
import { afterEach, expect, test } from "vitest";
import * as z from "zod";
import { mounted, settled, type } from "./dom.ts";
import { runs } from "../support/runs.ts";

const WORDS = ["a", "rows", "text", "0", "1", "2", "01", "-1", "1e3", "4294967294", "length", "", " ", "é", "root"];
const BUILT_IN = [
  "__proto__",
  "constructor",
  "prototype",
  "toString",
  "valueOf",
  "hasOwnProperty",
  "map",
  "ref",
  "type",
];
const segment = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom(...WORDS.slice(0, 5)) },
  { weight: 3, arbitrary: fc.constantFrom(...WORDS) },
  { weight: 2, arbitrary: fc.constantFrom(...BUILT_IN) },
  fc.string({ unit: fc.constantFrom(..."a0.[]'\"|,:$* \\"), maxLength: 4 }),
  fc.string({ unit: "binary", maxLength: 3 }),
);
const path = fc.array(segment, { minLength: 1, maxLength: 4 }).map((segments) => segments.join("."));

const Values = z.object({ a: z.string(), rows: z.array(z.object({ text: z.string() })) });
const defaults = () => ({ a: "a", rows: [{ text: "first" }, { text: "second" }] });

const builtIns = () =>
  [Object.prototype, Array.prototype, String.prototype, Object.prototype.toString].map(Reflect.ownKeys);
const pristine = builtIns();
afterEach(() => expect(builtIns()).toEqual(pristine));

class Boundary extends Component {
  state = { hasFailed: false };
  static getDerivedStateFromError = () => ({ hasFailed: true });
  componentDidCatch = this.props.onError;
  render = () => (this.state.hasFailed ? null : this.props.children);
}

test("a name either carries what is typed to its path, or is refused with a reason", { timeout: 0 }, async () => {
  const outcomes = { carried: 0, refused: 0 };
  await fc.assert(
    fc.asyncProperty(path, fc.boolean(), fc.boolean(), async (name, hasValues, hasSchema) => {
      fc.pre(name !== ".");
      let thrown, submitted, refused;
      const view = (
        <Boundary onError={(error) => (thrown ??= error)}>
          <Form
            id="f"
            schema={hasSchema ? z.record(z.string(), z.any()) : undefined}
            defaultValues={hasValues ? { a: {}, rows: [{}, {}] } : {}}
            onSubmit={(values) => void (submitted = values)}
            onInvalid={(errors) => (refused = errors)}
          >
            <Input id="input" name={name} />
          </Form>
        </Boundary>
      );
      await mounted(view, async (container, errors) => {
        if (thrown) {
          outcomes.refused++;
          return expect(thrown.message).toMatch(/^Facetry: "f:input" has the name /);
        }
        await settled(() => type(container.querySelector("input"), "typed"));
        await settled(() => container.querySelector("form").requestSubmit());
        expect({ errors, refused }).toEqual({ errors: [], refused: undefined });
        expect(name.split(".").reduce((value, key) => value?.[key], submitted)).toBe("typed");
        outcomes.carried++;
      });
    }),
    runs(150),
  );
  expect(Math.min(outcomes.carried, outcomes.refused)).toBeGreaterThan(0);
});

test("an action's error shows once, at its input or else at the form, whatever its path", { timeout: 0 }, async () => {
  const INPUTS = { a: "f:a", "rows.0.text": "f:rows:0:text", "rows.1.text": "f:rows:1:text" };
  await fc.assert(
    fc.asyncProperty(fc.oneof(path, fc.constantFrom(...Object.keys(INPUTS))), async (at) => {
      const submitted = [];
      const onSubmit = (values) => (submitted.push(values) > 1 ? undefined : { errors: { [at]: "Refused" } });
      const view = (
        <Form id="f" schema={Values} defaultValues={defaults()} onSubmit={onSubmit}>
          <Input name="a" />
          <Repeat name="rows">{() => <Input name="text" />}</Repeat>
          <Messages />
        </Form>
      );
      await mounted(view, async (container, errors) => {
        const form = container.querySelector("form");
        await settled(() => form.requestSubmit());
        expect(form.textContent.match(/Refused/g)).toHaveLength(1);
        if (Object.hasOwn(INPUTS, at)) expect(form.querySelector("[aria-invalid]").id).toBe(INPUTS[at]);

        await settled(() => form.requestSubmit());
        expect(form.textContent).not.toContain("Refused");
        expect({ errors, submitted }).toEqual({ errors: [], submitted: [defaults(), defaults()] });
      });
    }),
    runs(100),
  );
});

test("a constraint's issue fails the form and shows once, whatever its path", { timeout: 0 }, async () => {
  const key = fc.oneof(segment, fc.integer({ min: -1, max: 3 }), fc.constantFrom(1.5, NaN, Symbol("key")));
  await fc.assert(
    fc.asyncProperty(fc.array(key, { maxLength: 4 }), fc.boolean(), async (keys, isInSchema) => {
      const refined = Values.refine(() => false, { path: keys, message: "Refused" });
      const calls = [];
      const view = (
        <Form
          id="f"
          schema={isInSchema ? refined : Values}
          validate={isInSchema ? undefined : refined}
          defaultValues={defaults()}
          onSubmit={() => calls.push("onSubmit")}
          onInvalid={(errors) => calls.push(Object.values(errors))}
        >
          <Input name="a" />
          <Repeat name="rows">{() => <Input name="text" />}</Repeat>
          <Messages />
        </Form>
      );
      await mounted(view, async (container, errors) => {
        const form = container.querySelector("form");
        await settled(() => form.requestSubmit());
        expect({ errors, calls }).toEqual({ errors: [], calls: [[expect.stringContaining("Refused")]] });
        expect(form.textContent.match(/Refused/g)).toHaveLength(1);
      });
    }),
    runs(100),
  );
});
