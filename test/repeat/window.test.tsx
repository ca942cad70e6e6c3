import { render } from "@testing-library/react";
import {
  AddRow,
  Attach,
  Constraint,
  defineComposite,
  Input,
  Label,
  Region,
  MoveRow,
  RemoveRow,
  Repeat,
  unique,
  useViewState,
} from "facetry";
import { useState } from "react";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { Field, misuse, mountForm } from "../support/form.tsx";
import { byId, deferred, fill, focusedId, inputIds, press, run, shown, summary, texts, user } from "../support/page.ts";

const Line = z.object({ code: z.string().min(1, "Enter a code"), count: z.number() });
const schema = z.object({ rows: z.array(Line) });
const lines = (changes = {}) => Array.from({ length: 6 }, (_, n) => ({ code: `c${n}`, count: n, ...changes[n] }));

const row = () => (
  <>
    <Field name="code" />
    <Field name="count" converterMessage="Not a number" />
    <RemoveRow id="remove" />
    <MoveRow id="down" by={1} />
  </>
);

/** Six rows, two to a page. */
function mountPages(props = {}, rows = lines(), formProps = {}) {
  let turn;
  function Pages() {
    const [offset, setOffset] = useState(0);
    turn = setOffset;
    return (
      <>
        <Repeat name="rows" offset={offset} size={2} onOffsetChange={setOffset} children={row} {...props} />
        <AddRow id="add" for="rows" value={{ code: "", count: 0 }} />
      </>
    );
  }
  const form = mountForm({ schema, defaultValues: { rows }, ...formProps }, <Pages />);
  return { ...form, turnTo: (offset) => run(() => turn(offset)) };
}

const expectFocus = (clientId) =>
  vi.waitFor(() => run(() => {}).then(() => expect(focusedId()).toBe(clientId)), 10_000);

describe("a page", () => {
  test("shows its rows, with their indexes in the data", async () => {
    const { turnTo } = mountPages();
    await turnTo(4);
    expect(inputIds()).toEqual(["f:rows:4:code", "f:rows:4:count", "f:rows:5:code", "f:rows:5:count"]);
    await turnTo(5);
    expect(texts()).toEqual(["c5", "5"]);
    await turnTo(60);
    expect(texts()).toEqual([]);
  });

  test("works on plain items too", () => {
    const { container } = render(<Repeat items={[..."abcd"]} offset={1} size={2} children={({ item }) => item} />);
    expect(container).toHaveTextContent(/^bc$/);
  });

  test.each([{ offset: -1 }, { offset: 0.5 }, { size: NaN }])("refuses %o", async (page) => {
    expect(await misuse(<Repeat id="r" items={[1]} {...page} children={() => null} />)).toMatch(/"r".*whole numbers/);
  });

  test("turns to a row that is added or moved, and back when its last row is removed", async () => {
    mountPages();
    await press("f:rows:1:down");
    await expectFocus("f:rows:2:down");
    await press("f:add");
    await expectFocus("f:rows:6:code");
    await press("f:rows:6:remove");
    await expectFocus("f:rows:5:code");
  });
});

describe("a row on another page", () => {
  test("keeps its text, view state and unbound input", async () => {
    function Row() {
      const [likes, setLikes] = useViewState("likes", 0);
      return (
        <>
          <Input name="count" /> <Input id="note" />
          <button type="button" onClick={() => setLikes(likes + 1)}>
            {likes}
          </button>
        </>
      );
    }
    const { turnTo } = mountPages({ children: Row });
    const like = () => byId("f:rows:0:note").nextElementSibling;
    await fill("f:rows:0:count", "1x");
    await fill("f:rows:0:note", "soon");
    await user.click(like());
    await turnTo(2);
    expect(texts()).toEqual(["2", "", "3", ""]);
    await turnTo(0);
    expect(texts()).toEqual(["1x", "soon", "1", ""]);
    expect(like()).toHaveTextContent("1");
  });

  test("has its valid edit submitted", async () => {
    const { turnTo, save, submission } = mountPages();
    await fill("f:rows:1:count", "41");
    await turnTo(4);
    expect(await save()).toEqual({ rows: lines({ 1: { count: 41 } }) });
    expect(submission().changes).toEqual([{ path: "rows.1.count", oldValue: 1, newValue: 41 }]);
  });

  test.each([
    ["code", "", "Enter a code"],
    ["count", "1x", "Not a number"],
  ])("blocks the submit with an invalid %s, and is paged to and focused", async (name, text, message) => {
    const { turnTo, save } = mountPages();
    await turnTo(2);
    await fill(`f:rows:3:${name}`, text);
    await turnTo(0);
    expect(await save()).toBeUndefined();
    await expectFocus(`f:rows:3:${name}`);
    expect(shown()).toEqual({ [`f:rows:3:${name}`]: message });

    await fill(`f:rows:3:${name}`, "3");
    expect(shown()).toEqual({});
    await turnTo(0);
    expect(await save()).toBeDefined();
  });

  test("gets the focus only if it is the first invalid one, and stays in the summary", async () => {
    const { turnTo, save } = mountPages();
    for (const index of [4, 0, 2]) {
      await turnTo(index);
      await fill(`f:rows:${index}:code`, "");
    }
    await save();
    await expectFocus("f:rows:0:code");
    expect(summary()).toHaveLength(3);
    await user.click(document.querySelectorAll("form li a")[2]);
    await expectFocus("f:rows:4:code");
    expect(shown()).toEqual({ "f:rows:4:code": "Enter a code" });
  });

  test("is paged to without onOffsetChange too, until the offset next changes", async () => {
    const { turnTo, save } = mountPages({ onOffsetChange: undefined });
    await fill("f:rows:0:code", "");
    await turnTo(4);
    await save();
    await expectFocus("f:rows:0:code");
    await turnTo(2);
    expect(inputIds()[0]).toBe("f:rows:2:code");
  });

  test("is still checked by its input's validator, also one that is under way as it leaves", async () => {
    const verdict = deferred();
    const children = () => <Field name="code" validate={(code) => (code === "x" ? verdict.promise : undefined)} />;
    const { turnTo, save, onSubmit } = mountPages({ children }, lines(), { mode: "onChange" });
    await fill("f:rows:0:code", "x");
    await turnTo(2);
    await save();
    await run(() => verdict.resolve("Taken"));
    await expectFocus("f:rows:0:code");
    expect(shown()).toEqual({ "f:rows:0:code": "Taken" });
    expect(onSubmit).not.toHaveBeenCalled();
  });

  const noX = (code) => (code === "x" ? "Not x" : undefined);
  const Code = defineComposite({
    name: "Code",
    targets: { input: "text" },
    render: () => <Field id="text" name="code" />,
  });
  const guarded = {
    Region: <Region id="all" validate={({ code }) => noX(code)} children={row} />,
    "Region that has no id": <Region validate={({ code }) => noX(code)} children={row} />,
    Constraint: (
      <>
        {row()}
        <Constraint for="code count" validate={([code]) => noX(code)} />
      </>
    ),
    Attach: (
      <Code id="code">
        <Attach for="input" validate={noX} />
      </Code>
    ),
  };

  test.each(Object.keys(guarded))("is still checked by its %s", async (kind) => {
    const { turnTo, save } = mountPages({ children: () => guarded[kind] });
    await fill(inputIds()[0], "x");
    await turnTo(2);
    expect(await save()).toBeUndefined();
    await vi.waitFor(() => run(() => {}).then(() => expect(texts()[0]).toBe("x")), 10_000);
    expect(summary().join()).toContain("Not x");
    await fill(inputIds()[0], "y");
    expect(await save()).toBeDefined();
  });

  test("is focused, and has its message, inside a container that has no id", async () => {
    const { turnTo, save } = mountPages({ children: () => <Region children={row} /> });
    await fill("f:rows:0:code", "");
    await turnTo(2);
    await save();
    await expectFocus("f:rows:0:code");
    expect(shown()).toEqual({ "f:rows:0:code": "Enter a code" });
  });

  test("is still called by its label in the summary", async () => {
    const children = () => (
      <>
        <Label for="code">Article</Label> <Input name="code" required />
      </>
    );
    const { turnTo, save } = mountPages({ children });
    await fill("f:rows:0:code", "");
    await save();
    const before = summary();
    expect(before.join()).toContain("Article");
    await turnTo(2);
    expect(summary()).toEqual(before);
  });

  test("takes its invalid edit along when it moves, and away when it is removed", async () => {
    const { turnTo, save, rows } = mountPages();
    await fill("f:rows:0:count", "1x");
    await turnTo(2);
    await run(() => rows("rows").move(0, 5));
    expect(await save()).toBeUndefined();
    await expectFocus("f:rows:5:count");
    await turnTo(0);
    await run(() => rows("rows").remove(5));
    expect(summary()).toEqual([]);
    expect(await save()).toEqual({ rows: lines().slice(1) });
  });

  test("keeps its invalid edit when an insert pushes it off the page", async () => {
    const { save, rows } = mountPages({ rowKey: (line) => line.code, idBy: "key" });
    await fill("f:rows:c1:count", "1x");
    await run(() => rows("rows").insert(0, { code: "new", count: 0 }));
    expect(await save()).toBeUndefined();
    await expectFocus("f:rows:c1:count");
  });

  test("is reset with the form", async () => {
    const { turnTo, save } = mountPages();
    await fill("f:rows:0:count", "1x");
    await turnTo(2);
    await run(() => byId("f").reset());
    expect(await save()).toEqual({ rows: lines() });
  });

  test("no longer blocks the submit once the repeat is unrendered", async () => {
    const view = (props) => <Repeat name="rows" size={2} children={row} {...props} />;
    const { save, update, submission } = mountForm({ schema, defaultValues: { rows: lines() } }, view({ offset: 0 }));
    await fill("f:rows:0:code", "");
    await update(view({ offset: 2 }));
    await update(view({ rendered: false }));
    expect(await save()).toEqual({ rows: lines() });
    expect(submission().withheld).toEqual(["rows.0.code"]);
  });

  test("is reached through two paged repeats", async () => {
    const view = (offset) => (
      <Repeat name="groups" offset={offset} size={1}>
        {() => <Repeat name="rows" offset={offset * 2} size={2} children={row} />}
      </Repeat>
    );
    const defaultValues = { groups: [{ rows: lines() }, { rows: lines() }] };
    const { save, update } = mountForm({ schema: z.object({ groups: z.array(schema) }), defaultValues }, view(1));
    await fill("f:groups:1:rows:3:code", "");
    await update(view(0));
    expect(await save()).toBeUndefined();
    await expectFocus("f:groups:1:rows:3:code");
  });
});

describe("a row that was never shown", () => {
  test("is seen by the list's constraints", async () => {
    const { save, turnTo } = mountPages({ validate: unique("code", "Used twice") });
    await fill("f:rows:1:code", "c5");
    expect(await save()).toBeUndefined();
    expect(shown()).toEqual({ "f:rows:1:code": "Used twice" });
    await turnTo(4);
    expect(shown()).toEqual({ "f:rows:5:code": "Used twice" });
    await fill("f:rows:5:code", "other");
    expect(summary()).toEqual([]);
  });

  test("is carried over unchecked", async () => {
    const rows = lines({ 5: { code: "" } });
    expect(await mountPages({}, rows).save()).toEqual({ rows });
  });

  test('is checked against the schema with validateRows="all", and paged to', async () => {
    const { save } = mountPages({ validateRows: "all" }, lines({ 5: { code: "" } }));
    expect(await save()).toBeUndefined();
    await expectFocus("f:rows:5:code");
    expect(shown()).toEqual({ "f:rows:5:code": "Enter a code" });
    await fill("f:rows:5:code", "c5");
    expect(await save()).toEqual({ rows: lines() });
  });

  test("gets an error that the action returns for it", async () => {
    const onSubmit = () => ({ errors: { "rows.5.code": "Taken" } });
    await mountPages({}, lines(), { onSubmit }).save();
    await expectFocus("f:rows:5:code");
    expect(shown()).toEqual({ "f:rows:5:code": "Taken" });
  });
});

test("a long list's constraint sees every change, whichever rows were checked before", async () => {
  const seen = vi.fn(() => true);
  const schema = z.object({ rows: z.array(Line).refine((rows) => seen(structuredClone(rows))) });
  const expected = Array.from({ length: 300 }, (_, n) => ({ code: `c${n}`, count: n }));
  const { save, rows, turnTo } = mountPages({}, structuredClone(expected), { schema });
  await save();

  await fill("f:rows:0:count", "1x");
  await turnTo(200);
  seen.mockClear();
  await fill("f:rows:201:code", (expected[201].code = "far"));
  expect(seen).not.toHaveBeenCalled();
  await turnTo(0);
  await fill("f:rows:0:count", `${(expected[0].count = 7)}`);
  expect(seen).toHaveBeenLastCalledWith(expected);

  await run(() => rows("rows").update(150, (expected[150] = { code: "new", count: 0 })));
  await run(() => rows("rows").remove(100));
  expected.splice(100, 1);
  await fill("f:rows:1:code", (expected[1].code = "near"));
  expect(seen).toHaveBeenLastCalledWith(expected);
  await run(() => rows("rows").update(250, (expected[250] = { code: "newer", count: 0 })));
  await fill("f:rows:1:code", (expected[1].code = "nearer"));
  expect(seen).toHaveBeenLastCalledWith(expected);
  expect(await save()).toEqual({ rows: expected });
});
