// The server makes a new row's item again from the view's `AddRow`, and has to arrive at the item that the page had.
import { AddRow, Checkbox, Form, Input, Repeat, Select, useValue } from "facetry";
import { processPost } from "facetry/server";
import { expect, test } from "vitest";
import { page, viaJson } from "./support.tsx";

/** Posts a page without JavaScript once for each step, and gives the results. */
async function play(defaultValues, children, ...steps) {
  const view = (state?) => (
    <Form id="f" method="post" defaultValues={defaultValues} state={state} children={children} />
  );
  const results = [];
  for (const [values, command] of steps) {
    const state = results.length ? viaJson(results.at(-1).state) : undefined;
    results.push(await processPost(view(), page(view(state)).post(values, command)));
  }
  return results;
}

const list = <Repeat name="rows" children={() => <Input name="pay" />} />;
const AddChosen = () => <AddRow id="add" for="rows" value={{ name: useValue("who"), pay: "" }} />;
const chooser = (
  <>
    <Select name="who" options={["Ann", "Bob", "Cy"]} /> {list} <AddChosen />
  </>
);
const empty = { who: "Ann", rows: [] };

test("an item that follows a posted value is the one that the user added", async () => {
  const [, saved] = await play(empty, chooser, [{ "f:who": "Bob" }, "f:add"], [{ "f:rows:0:pay": "7" }]);
  expect(saved.values.rows).toEqual([{ name: "Bob", pay: "7" }]);
});

test("one that cannot be made again is shown to the user before it is saved", async () => {
  const steps = [[{ "f:who": "Bob" }, "f:add"], [{ "f:who": "Cy", "f:rows:0:pay": "7" }], [{}]];
  const [, stopped, saved] = await play(empty, chooser, ...steps);
  expect(stopped.errors).toEqual({ "": expect.stringMatching(/^Row 1 could not be rebuilt/) });
  expect(saved.values.rows).toEqual([{ ...stopped.state.data.rows[0][1][0].item, pay: "7" }]);
});

test("an AddRow in a row copies that row", async () => {
  const rows = ["Ann", "Bob"].map((name, id) => ({ id, name, pay: "1" }));
  const copier = (
    <Repeat name="rows">
      {({ item }) => (
        <>
          <Input name="pay" /> <AddRow id="copy" value={() => ({ ...item, id: Math.random() })} />
        </>
      )}
    </Repeat>
  );
  const [, saved] = await play({ rows }, copier, [{}, "f:rows:1:copy"], [{ "f:rows:2:pay": "7" }]);
  expect(saved.values.rows[2]).toMatchObject({ name: "Bob", pay: "7" });
});

test.each([
  ["a key for each call", () => () => ({ id: Math.random() })],
  ["a key for each render", () => ({ id: Math.random() })],
  ["the time", () => () => ({ id: Date.now(), at: new Date() })],
])("an item with %s needs no second submit", async (_, makeValue) => {
  const Add = () => <AddRow id="add" for="rows" value={makeValue()} />;
  const children = (
    <>
      {list} <Add />
    </>
  );
  const results = await play({ rows: [] }, children, [{}, "f:add"], [{}, "f:add"], [{ "f:rows:0:pay": "7" }]);
  expect(results.map(({ status }) => status)).toEqual(["edited", "edited", "valid"]);
});

test("text inputs and rows that a post reveals keep their values", async () => {
  const More = () =>
    useValue("more") && (
      <>
        <Input name="note" />{" "}
        <Repeat name="rows" children={() => [<Input key={1} name="pay" />, <Checkbox key={2} name="on" />]} />
      </>
    );
  const values = { more: false, note: "keep", rows: [{ pay: "1", on: true }] };
  const view = (
    <Form id="f" method="post" defaultValues={values} children={[<Checkbox key={1} name="more" />, <More key={2} />]} />
  );
  const post = page(view).post();
  post.set("f:more", "on");
  expect((await processPost(view, post)).values).toEqual({ ...values, more: true });
});
