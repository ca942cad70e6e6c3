import { allOrNone, atLeastOne, Checkbox, Command, Constraint, dateConverter, decimalConverter } from "facetry";
import { defineComposite, equal, Input, integerConverter, Message, ordered, Repeat, unique } from "facetry";
import { describe, expect, test, vi } from "vitest";
import { Field, misuse, mountForm } from "../support/form.tsx";
import { fill, focusedId, press, run, shown } from "../support/page.ts";

describe("a password and its unbound confirmation", () => {
  const parts = {
    password: <Field key="p" name="password" required />,
    again: <Field key="a" id="again" label="Confirmation" />,
    rule: <Constraint key="r" for="password again" validate={equal()} />,
  };
  test.each(["password again rule", "again password rule", "rule again password"])("as %s", async (order) => {
    const form = mountForm(
      {},
      order.split(" ").map((name) => parts[name]),
    );
    await fill("f:again", "two");
    await form.save();
    expect(shown()).toEqual({ "f:password": "Password is required" });

    await fill("f:password", "one");
    expect(shown()).toEqual({ "f:again": "Confirmation does not match" });
    expect([await form.save(), focusedId()]).toEqual([undefined, "f:again"]);

    await fill("f:password", "two");
    expect(shown()).toEqual({});
    expect(await form.save()).toEqual({ password: "two" });
  });
});

describe("a constraint", () => {
  function mountPair(validate, { b = {}, rule = {}, form = {}, more = null } = {}) {
    return mountForm(
      { defaultValues: { a: 1, b: 2 }, ...form },
      <>
        <Field name="a" converter={integerConverter()} />
        <Field name="b" converter={integerConverter()} {...b} />
        <Constraint id="pair" for="b a" validate={validate} {...rule} />
        {more}
      </>,
    );
  }

  test("gets converted values in the order of for, although another input failed", async () => {
    const validate = vi.fn(() => "No");
    await mountPair(validate, { more: <Field name="c" required /> }).save();
    expect(validate.mock.calls).toEqual([[[2, 1], expect.anything()]]);
    expect(shown()).toEqual({ "f:a": "No", "f:c": "C is required" });
  });

  test("waits for its inputs, and holds back the containers around it", async () => {
    const [validate, ofForm] = [vi.fn(async () => "No"), vi.fn()];
    const form = mountPair(validate, { form: { validate: ofForm } });
    await fill("f:b", "x");
    await form.save();
    expect(validate).not.toHaveBeenCalled();
    await fill("f:b", "3");
    expect([shown(), ofForm.mock.calls]).toEqual([{ "f:a": "No" }, []]);
  });

  test("shows at a Message of its own, and still focuses an input", async () => {
    await mountPair(() => "No", { rule: { validatorMessage: "Not these" }, more: <Message for="pair" /> }).save();
    expect([shown(), focusedId()]).toEqual([{ "f:pair": "Not these" }, "f:a"]);
  });

  test.each([{ b: { rendered: false } }, { b: { disabled: true } }, { rule: { rendered: false } }])(
    "is skipped with %j",
    async (options) => expect(await mountPair(() => "No", options).save()).toEqual({ a: 1, b: 2 }),
  );

  test("runs in a partial command only when all its inputs are in the set", async () => {
    const more = [<Command key="1" id="one" execute="a" />, <Command key="2" id="both" execute="a b" />];
    const form = mountPair(() => "No", { more });
    await press("f:one");
    expect([form.onSubmit.mock.calls.length, shown()]).toEqual([1, {}]);
    await press("f:both");
    expect([form.onSubmit.mock.calls.length, shown()]).toEqual([1, { "f:a": "No" }]);
  });

  test("reaches a composite's default target, and in a repeat its own row", async () => {
    const Amount = defineComposite({
      name: "Amount",
      targets: { input: "x" },
      render: () => <Field id="x" name="." />,
    });
    const rows = [
      { low: 1, high: 2 },
      { low: 4, high: 3 },
    ];
    await mountForm(
      { defaultValues: { rows } },
      <Repeat name="rows">
        {() => (
          <>
            <Amount name="low" />
            <Amount name="high" />
            <Constraint for="low high" validate={ordered()} />
          </>
        )}
      </Repeat>,
    ).save();
    expect(shown()).toEqual({ "f:rows:1:high:x": "High is out of order" });
  });

  test("outside a form is an error", async () => {
    expect(await misuse(<Constraint id="c" for="a b" validate={equal()} />)).toContain("outside a Form");
  });
});

describe("ready rules", () => {
  const [int, decimal, date] = [integerConverter(), decimalConverter(), dateConverter()];
  test.each(
    [
      ["equal", equal(), undefined, "x|x|y", "c"],
      ["equal", equal(), undefined, "x||x", "b"],
      ["equal", equal(), undefined, "||", ""],
      ["ordered", ordered(), int, "9|10|10", ""],
      ["ordered", ordered(), int, "5||0", "c"],
      ["strictly ordered", ordered(undefined, { strict: true }), int, "9|10|10", "c"],
      ["ordered", ordered(), decimal, "-0.5|9.5|10.00", ""],
      ["ordered", ordered(), decimal, "9007199254740993.2|9007199254740993.10|", "b"],
      ["ordered", ordered(), date, "12/31/2025|1/2/2026|1/1/2026", "c"],
      ["allOrNone", allOrNone(), int, "0||", "b c"],
      ["allOrNone", allOrNone(), undefined, " ||", ""],
      ["allOrNone", allOrNone(), undefined, "x|y|z", ""],
      ["atLeastOne", atLeastOne(), undefined, "| |", "a"],
      ["atLeastOne", atLeastOne(), int, "||0", ""],
    ].map(([name, rule, converter, typed, marked]) => ({ name, rule, converter, typed, marked })),
  )("$name of $typed marks $marked", async ({ rule, converter, typed, marked }) => {
    const ids = ["a", "b", "c"];
    const fields = ids.map((id) => <Field key={id} name={id} converter={converter} />);
    const form = mountForm({}, [fields, <Constraint key="rule" for="a b c" validate={rule} />]);
    for (const [index, text] of typed.split("|").entries()) await fill(`f:${ids[index]}`, text);
    expect(!(await form.save())).toBe(!!marked);
    expect(Object.keys(shown()).join(" ").replaceAll("f:", "")).toBe(marked);
  });

  test("a box that is not ticked is not filled in", async () => {
    const form = mountForm(
      {},
      <>
        <Checkbox name="mail" /> <Checkbox name="post" /> <Message for="mail" />
        <Constraint for="mail post" validate={atLeastOne("Choose a way")} />
      </>,
    );
    await form.save();
    expect(shown()).toEqual({ "f:mail": "Choose a way" });
    await press("f:post");
    expect(shown()).toEqual({});
  });
});

describe("unique", () => {
  test("marks every offending row at its input, follows moves, and clears when one is mended", async () => {
    const form = mountForm(
      { defaultValues: { rows: ["a", "b", "a", "", ""].map((code) => ({ code })) } },
      <Repeat name="rows" validate={unique("code")} children={() => <Field name="code" />} />,
    );
    await form.save();
    const text = "Code is used more than once";
    expect([shown(), focusedId()]).toEqual([{ "f:rows:0:code": text, "f:rows:2:code": text }, "f:rows:0:code"]);
    await run(() => form.rows("rows").move(0, 1));
    expect(Object.keys(shown())).toEqual(["f:rows:1:code", "f:rows:2:code"]);
    await fill("f:rows:2:code", "c");
    expect(shown()).toEqual({});
  });

  test("with a function it marks the rows themselves", async () => {
    await mountForm(
      { defaultValues: { rows: ["a", "b", "A"].map((code) => ({ code })) } },
      <Repeat name="rows" validate={unique((row: { code: string }) => row.code.toLowerCase(), "Twice")}>
        {() => [<Input key="i" name="code" />, <Message key="m" for="@parent" />]}
      </Repeat>,
    ).save();
    expect(shown()).toEqual({ "f:rows:0": "Twice", "f:rows:2": "Twice" });
  });

  const file = () => ({ file: new File([], "a") });
  test.each([
    [
      "objects with keys in another order",
      [
        { a: 1, b: 2 },
        { b: 2, a: 1, c: undefined },
      ],
      true,
    ],
    ["equal dates", [new Date(5), new Date(5)], true],
    ["zeros", [0, 0], true],
    ["a number and its text", [1, "1"], false],
    ["objects that hold different files", [file(), file()], false],
  ])("%s", async (_, items, areSame) => {
    const { issues } = await unique()["~standard"].validate(items);
    expect(issues!.map(({ path }) => path)).toEqual(areSame ? [[0], [1]] : []);
  });
});
