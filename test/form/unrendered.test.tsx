import { defineComposite, Facet, Input, Message, Region, Repeat } from "facetry";
import { Activity, type ReactNode } from "react";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { Field, mountForm } from "../support/form.tsx";
import { byId, deferred, fill, run, shown, summary, texts } from "../support/page.ts";
import { isReact18 } from "../support/peers.ts";

const Drawer = defineComposite({
  name: "Drawer",
  namingContainer: false,
  facets: { body: {} },
  render: ({ isOpen }: { isOpen: boolean }, cc) => isOpen && cc.facet("body"),
});

const field = (props = {}) => <Field name="age" {...props} />;
const schema = z.object({ age: z.int().min(18, "Too young") });

const ways: [string, (isOn: boolean, props?: object) => ReactNode][] = [
  ["rendered={false}", (isOn, props) => field({ ...props, rendered: isOn })],
  ["a condition", (isOn, props) => isOn && field(props)],
  ["an unrendered region", (isOn, props) => <Region rendered={isOn}>{field(props)}</Region>],
  ["an unplaced facet", (isOn, props) => <Drawer isOpen={isOn} children={<Facet name="body">{field(props)}</Facet>} />],
  ["a hidden Activity", (isOn, props) => <Activity mode={isOn ? "visible" : "hidden"}>{field(props)}</Activity>],
  ["disabled", (isOn, props) => field({ ...props, disabled: !isOn })],
  ["readOnly", (isOn, props) => field({ ...props, readOnly: !isOn })],
];

describe.each(ways)("an input switched off by %s", (way, view) => {
  beforeEach(({ skip }) => skip(isReact18 && way === "a hidden Activity"));

  test("runs no converter, validator or schema rule, and its value is carried over", async () => {
    const [parse, validate, refine] = [vi.fn(Number), vi.fn(() => "No"), vi.fn(() => false)];
    const form = mountForm(
      { schema: z.object({ age: z.int().min(18).refine(refine) }), defaultValues: { age: 3 } },
      view(false, { converter: { parse, format: String }, validate, required: true }),
    );
    expect(await form.save()).toEqual({ age: 3 });
    expect(form.submission().withheld).toEqual([]);
    for (const spy of [parse, validate, refine]) expect(spy).not.toHaveBeenCalled();
  });

  test("commits a valid edit as it leaves", async () => {
    const form = mountForm({ schema, defaultValues: { age: 20 } }, view(true));
    await fill("f:age", "30");
    await form.update(view(false));
    expect(await form.save()).toEqual({ age: 30 });
    expect(form.submission().withheld).toEqual([]);
  });

  test.each(["7", "seven", ""])("withholds the invalid edit %j, and shows it again on return", async (text) => {
    const form = mountForm({ schema, defaultValues: { age: 20 } }, view(true));
    await fill("f:age", text);
    await form.update(view(false));
    expect(summary()).toEqual([]);
    expect(await form.save()).toEqual({ age: 20 });
    expect(form.submission().withheld).toEqual(["age"]);

    await form.update(view(true));
    expect([texts(), shown()]).toEqual([[text], {}]);
    expect(await form.save()).toBeUndefined();
    await fill("f:age", "40");
    expect(await form.save()).toEqual({ age: 40 });
    expect(form.submission().withheld).toEqual([]);
  });

  test("drops its messages", async () => {
    const form = mountForm({ schema, defaultValues: { age: 3 } }, view(true));
    await form.save();
    expect(summary()).toEqual(["Too young"]);
    await form.update(view(false));
    expect(summary()).toEqual([]);
    await form.update(view(true));
    expect(shown()).toEqual({});
  });

  test("drops its pending check, and Save waits for the silent one", async () => {
    const verdict = deferred<string>();
    const props = { validate: () => verdict.promise };
    const form = mountForm({ schema, defaultValues: { age: 20 }, mode: "onChange" }, view(true, props));
    await fill("f:age", "30");
    await form.update(view(false, props));
    expect(await form.save()).toBeUndefined();
    await run(() => verdict.resolve("Taken"));
    expect(summary()).toEqual([]);
    expect(form.onSubmit.mock.lastCall).toMatchObject([{ age: 20 }, { withheld: ["age"] }]);
  });
});

test("an input hidden by CSS is validated", async () => {
  const form = mountForm({ schema, defaultValues: { age: 3 } }, <div style={{ display: "none" }}>{field()}</div>);
  expect(await form.save()).toBeUndefined();
  expect(shown()).toEqual({ "f:age": "Too young" });
});

test("a schema field with no input is not validated, whether it is wrong or missing", async () => {
  const wide = schema.extend({ email: z.email(), home: z.object({ city: z.string() }) });
  const form = mountForm({ schema: wide, defaultValues: { age: 20, email: "nope" } }, field());
  expect(await form.save()).toEqual({ age: 20, email: "nope" });
});

test("a withheld edit falls back on the last commit, not on the defaults", async () => {
  const form = mountForm({ schema, defaultValues: { age: 20 } }, field());
  await fill("f:age", "30");
  await form.save();
  await fill("f:age", "7");
  await form.update(null);
  expect(await form.save()).toEqual({ age: 30 });
});

test("a valid edit that has left survives a failed submit", async () => {
  const view = (rendered: boolean) => (
    <>
      {field({ rendered })}
      <Input id="code" required />
    </>
  );
  const form = mountForm({ schema, defaultValues: { age: 20 } }, view(true));
  await fill("f:age", "30");
  await form.update(view(false));
  expect(await form.save()).toBeUndefined();
  await fill("f:code", "x");
  expect(await form.save()).toEqual({ age: 30 });
});

test("row edits are carried over as they are, and a withheld path follows its row", async () => {
  const people = <Repeat name="people">{() => field()}</Repeat>;
  const form = mountForm(
    { schema: z.object({ people: z.array(schema).max(1) }), defaultValues: { people: [{ age: 20 }, { age: 30 }] } },
    people,
  );
  await fill("f:people:0:age", "7");
  await fill("f:people:1:age", "31");
  await run(() => form.rows("people").insert(0, { age: 1 }));
  await form.update(null);
  expect(await form.save()).toEqual({ people: [{ age: 1 }, { age: 20 }, { age: 31 }] });
  expect(form.submission().withheld).toEqual(["people.1.age"]);
  await form.update(people);
  expect(texts()).toEqual(["1", "7", "31"]);
});

test.skipIf(isReact18)("an input in a hidden Activity shows values that arrived meanwhile", async () => {
  const view = (mode: "visible" | "hidden") => <Activity mode={mode}>{field()}</Activity>;
  const form = mountForm({ schema, values: { age: 20 } }, view("visible"));
  await fill("f:age", "seven");
  await form.update(view("hidden"));
  await form.update(view("hidden"), { values: { age: 50 } });
  await form.update(view("visible"), { values: { age: 50 } });
  expect(byId("f:age")).toHaveValue("50");
  expect(await form.save()).toEqual({ age: 50 });
});

describe('unrendered="validate"', () => {
  const wide = schema.extend({ email: z.email("Not an address") });
  const props = { schema: wide, unrendered: "validate" } as const;

  test("makes the whole schema count, and sends errors with no place to the summary", async () => {
    const form = mountForm({ ...props, defaultValues: { age: 3, email: "nope" } }, field());
    expect(await form.save()).toBeUndefined();
    expect(shown()).toEqual({ "f:age": "Too young" });
    expect(summary().sort()).toEqual(["Not an address", "Too young"]);
  });

  test("lets the submit through once the hidden value is mended", async () => {
    const form = mountForm({ ...props, defaultValues: { age: 20, email: "nope" } }, field());
    await form.save();
    await form.update(<Field name="email" />);
    await fill("f:email", "a@example.com");
    await form.update(field());
    expect(await form.save()).toEqual({ age: 20, email: "a@example.com" });
    expect(summary()).toEqual([]);
  });

  test("holds no constraint back for a field without an input", async () => {
    const refine = vi.fn(() => true);
    const form = mountForm(
      { ...props, schema: wide.refine(refine), defaultValues: { age: 20 } },
      <>
        {field()}
        <Message for="f" />
      </>,
    );
    expect(await form.save()).toBeUndefined();
    expect(refine).toHaveBeenCalledOnce();
    expect(summary()).toEqual(["Not an address"]);
  });
});
