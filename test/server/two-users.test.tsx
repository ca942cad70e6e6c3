// One user posts a page while another changes the list.
import { AddRow, Checkbox, Column, Command, DataTable, Form, Input, Message, Messages, MoveRow } from "facetry";
import { NamingContainer, RemoveRow, Repeat, Select, Textarea, type FormState } from "facetry";
import { processPost } from "facetry/server";
import { VirtualRepeat } from "facetry/virtual";
import { lazy, Suspense } from "react";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { page, viaJson } from "./support.tsx";

const [ann, bob, cy, dee] = ["Ann", "Bob", "Cy", "Dee"].map((name, at) => ({ id: at + 1, name, pay: (at + 1) * 1000 }));
const Staff = z.object({
  title: z.string(),
  rows: z.array(z.object({ id: z.int().optional(), name: z.string(), pay: z.int().max(9999) })),
});
const byId = (row) => row.id;

function staff(rows, { state = undefined as FormState | undefined, ...repeat } = {}) {
  return (
    <Form id="f" method="post" schema={Staff} defaultValues={{ title: "", rows }} state={state}>
      <Messages id="summary" />
      <Input name="title" />
      <Repeat name="rows" rowKey={byId} {...repeat}>
        {() => (
          <div>
            <Input name="pay" /> <Message for="pay" />
            <MoveRow id="up" by={-1} /> <RemoveRow id="remove" />
          </div>
        )}
      </Repeat>
      <AddRow id="add" for="rows" value={{ name: "New" }} />
      <Command id="save" />
    </Form>
  );
}

const pays = (shown) => [...shown.container.querySelectorAll("input[id$=pay]")].map((input) => input.value);
const withPay = (row, pay) => ({ ...row, pay });

/** The page after some row commands, as a browser without JavaScript gets it. */
async function afterCommands(rows, commands, repeat = {}) {
  let shown = page(staff(rows, repeat));
  for (const command of commands) {
    const { state } = await processPost(staff(rows, repeat), shown.post({}, command));
    shown = page(staff(rows, { ...repeat, state: viaJson(state) }));
  }
  return shown;
}

describe.each([
  ["index", "1", "0"],
  ["key", "2", "1"],
])("with rowKey and IDs by %s", (idBy, bobs, anns) => {
  const editOfBob = () => page(staff([ann, bob, cy], { idBy })).post({ [`f:rows:${bobs}:pay`]: "25" });

  test.each([
    ["removed an earlier row", [bob, cy]],
    ["removed all other rows", [bob]],
    ["sorted", [cy, ann, bob]],
    ["added a row in front", [dee, ann, bob, cy]],
    ["replaced a row", [dee, bob, cy]],
    ["renamed the row", [ann, { ...bob, name: "Rob" }, cy]],
  ])("an edit follows its key when someone has %s", async (_, now) => {
    const result = await processPost(staff(now, { idBy }), editOfBob());
    const index = now.findIndex(({ id }) => id === bob.id);
    expect(result).toMatchObject({ status: "valid", changes: [{ path: `rows.${index}.pay` }] });
    expect(result.values.rows).toEqual(now.map((row) => (row.id === bob.id ? withPay(row, 25) : row)));
  });

  test("a row that the user has not edited keeps the other user's change", async () => {
    const now = [withPay(cy, 33), withPay(bob, 22), ann];
    expect((await processPost(staff(now, { idBy }), editOfBob())).values.rows).toEqual([now[0], withPay(bob, 25), ann]);
  });

  test("an edit of a row that is gone is stale, keeps the other text, and can be submitted again", async () => {
    const action = vi.fn();
    const edits = { "f:title": "May", [`f:rows:${anns}:pay`]: "11", [`f:rows:${bobs}:pay`]: "25" };
    const post = page(staff([ann, bob, cy], { idBy })).post(edits);
    const result = await processPost(staff([cy, ann], { idBy }), post, { action });
    expect(result).toMatchObject({ status: "invalid", stale: true, errors: { "": expect.stringMatching(/changed/) } });
    expect(action).not.toHaveBeenCalled();

    const again = page(staff([cy, ann], { idBy, state: viaJson(result.state) }));
    expect(pays(again)).toEqual(["3000", "11"]);
    expect(again.text("f:summary")).toContain("Row 2 was not saved. You had entered: Pay: 25");
    expect((await processPost(staff([cy, ann], { idBy }), again.post())).values).toEqual({
      title: "May",
      rows: [cy, withPay(ann, 11)],
    });
  });

  test("a row command follows its row, and is stale if that is gone", async () => {
    const post = () => page(staff([ann, bob, cy], { idBy })).post({}, `f:rows:${bobs}:remove`);
    const { state } = await processPost(staff([cy, ann, bob], { idBy }), post());
    expect(pays(page(staff([cy, ann, bob], { idBy, state })))).toEqual(["3000", "1000"]);
    expect(await processPost(staff([ann, cy], { idBy }), post())).toMatchObject({ stale: true });
  });

  test("a post from another page is stale, and its state has the text for that page", async () => {
    const all = [cy, dee, ann, bob];
    const segment = idBy === "key" ? "2" : "3";
    const post = page(staff(all, { idBy, offset: 2, size: 2 })).post({ [`f:rows:${segment}:pay`]: "25" });
    const { stale, state } = await processPost(staff(all, { idBy, size: 2 }), post);
    expect(stale).toBe(true);
    expect(pays(page(staff(all, { idBy, offset: 2, size: 2, state })))).toEqual(["1000", "25"]);
    expect(pays(page(staff(all, { idBy, size: 2, state })))).toEqual(["3000", "4000"]);
  });

  test("so is one whose page was cut out of the data, even without an edit", async () => {
    const post = page(staff([ann, bob], { idBy })).post();
    expect(await processPost(staff([cy, dee], { idBy }), post)).toMatchObject({ stale: true });
  });

  test("an unedited row that was pushed to the next page is no obstacle", async () => {
    const post = page(staff([ann, bob, cy], { idBy, size: 2 })).post({ [`f:rows:${anns}:pay`]: "11" });
    const { values } = await processPost(staff([dee, ann, bob, cy], { idBy, size: 2 }), post);
    expect(values.rows).toEqual([dee, withPay(ann, 11), bob, cy]);
  });
});

describe("row edits of both users", () => {
  const saved = async (shown, now, edits = {}) => (await processPost(staff(now), shown.post(edits))).values.rows;

  test("a removal takes the row with that key, and the other user's rows stay", async () => {
    const shown = await afterCommands([ann, bob, cy], ["f:rows:0:remove"]);
    expect(await saved(shown, [dee, cy, bob, ann])).toEqual([dee, cy, bob]);
    expect(await saved(shown, [bob, cy])).toEqual([bob, cy]);
  });

  test("a new row goes after the other user's", async () => {
    const shown = await afterCommands([ann], ["f:add"]);
    expect(await saved(shown, [ann, dee], { "f:rows:1:pay": "5" })).toEqual([ann, dee, { name: "New", pay: 5 }]);
  });

  test("a move stands", async () => {
    const shown = await afterCommands([ann, bob, cy], ["f:rows:1:up"]);
    expect(await saved(shown, [ann, bob, dee, cy])).toEqual([bob, ann, dee, cy]);
  });

  test("the rows that came to an empty list stay", async () => {
    expect(await saved(page(staff([])), [ann])).toEqual([ann]);
  });

  test("a new row is not saved twice from a page that shows its valid post", async () => {
    const shown = await afterCommands([ann], ["f:add"]);
    const { state, values } = await processPost(staff([ann]), shown.post({ "f:rows:1:pay": "5" }));
    const now = [ann, { ...values.rows[1], id: 9 }];
    const preview = page(staff([ann], { state }));
    expect((await processPost(staff([ann]), preview.post())).values).toEqual(values);
    expect(await processPost(staff(now), preview.post())).toMatchObject({ stale: true });
    expect(pays(page(staff(now, { state })))).toEqual(["1000", "5"]);
  });
});

describe("a stored state", () => {
  const failed = async (commands = []) => {
    const shown = await afterCommands([ann, bob, cy], commands);
    return viaJson((await processPost(staff([ann, bob, cy]), shown.post({ "f:rows:1:pay": "99999" }))).state);
  };

  test("shows its text and messages in their own rows of newer data", async () => {
    const shown = page(staff([dee, cy, ann, bob], { state: await failed() }));
    expect(pays(shown)).toEqual(["4000", "3000", "1000", "99999"]);
    expect(shown.text("f:rows:3:pay--message")).toMatch(/at most/);
    expect(shown.byId("f:rows:1:pay")).not.toHaveAttribute("aria-invalid");
    expect(shown.container.querySelector("a")).toHaveAttribute("href", "#f:rows:3:pay");
  });

  test("keeps its row edits there", async () => {
    const state = await failed(["f:rows:0:remove"]);
    expect(pays(page(staff([cy, dee, ann, bob], { state })))).toEqual(["99999", "4000", "2000"]);
  });

  test("repeats the text of a row that the data lacks", async () => {
    const shown = page(staff([ann, cy], { state: await failed() }));
    expect(pays(shown)).toEqual(["1000", "3000"]);
    expect(shown.text("f:summary")).toContain("Pay: 99999");
  });

  test("does not grow with the rows that it leaves alone", async () => {
    const rows = Array.from({ length: 300 }, (_, id) => ({ ...ann, id }));
    const { state } = await processPost(staff(rows), page(staff(rows)).post({ "f:rows:7:pay": "x" }));
    expect(JSON.stringify(state).length).toBeLessThan(1500);
  });
});

describe("without rowKey", () => {
  const plain = (rows, state?) => staff(rows, { rowKey: undefined, state });
  const withoutIds = (rows) => rows.map(({ name, pay }) => ({ name, pay }));

  describe.each([
    ["with ids", (rows) => rows],
    ["without ids", withoutIds],
  ])("and %s", (_, prepare) => {
    const post = () => page(plain(prepare([ann, bob, cy]))).post({ "f:rows:1:pay": "25" });

    test.each([
      ["fewer rows", [bob, cy], ["25", "3000"]],
      ["more rows", [dee, ann, bob, cy], ["4000", "1000", "25", "3000"]],
      ["sorted rows", [cy, ann, bob], ["3000", "1000", "25"]],
      ["a replaced row", [ann, dee, cy], ["1000", "4000", "3000"]],
    ])("%s are stale, and the text is in no other row", async (_, now, expected) => {
      const { stale, state } = await processPost(plain(prepare(now)), post());
      expect(stale).toBe(true);
      expect(pays(page(plain(prepare(now), state)))).toEqual(expected);
      expect(JSON.stringify(state)).toContain("25");
    });

    test("a change to a value without an input is not", async () => {
      const now = prepare([ann, { ...bob, name: "Rob" }, cy]);
      expect((await processPost(plain(now), post())).values.rows[1]).toMatchObject({ name: "Rob", pay: 25 });
    });
  });

  test("a list that has no inputs may change", async () => {
    const view = (log) => (
      <Form id="f" method="post" defaultValues={{ title: "", log }}>
        <Input name="title" /> <Repeat name="log">{(row) => <p>{row.item}</p>}</Repeat>
      </Form>
    );
    const { values } = await processPost(view(["a", "b"]), page(view(["a"])).post({ "f:title": "T" }));
    expect(values).toEqual({ title: "T", log: ["a", "b"] });
  });

  test("the page gives away nothing of the values that it does not show", () => {
    const keys = (name) => page(plain(withoutIds([{ ...ann, name }]))).container.querySelector("[name=f--keys]").value;
    expect(keys("Ann")).toBe(keys("Eve"));
  });
});

test.each([
  ["with", byId],
  ["without", undefined],
])("default rows whose ids are made on each render are saved, %s rowKey", async (_, rowKey) => {
  const View = ({ state = undefined }) => staff([{ ...ann, id: Math.floor(Math.random() * 1e12) }], { rowKey, state });
  const { state } = await processPost(<View />, page(<View />).post({ "f:rows:0:pay": "x" }));
  const again = page(<View state={state} />);
  expect(pays(again)).toEqual(["x"]);
  expect(await processPost(<View />, again.post({ "f:rows:0:pay": "7" }))).toMatchObject({
    values: { rows: [{ pay: 7 }] },
  });
});

test("data that is sorted between two renders of one post is not taken for random keys", async () => {
  let renders = 0;
  const Live = () => staff(renders++ ? [bob, ann] : [ann, bob]);
  const { values } = await processPost(<Live />, page(staff([ann, bob])).post({ "f:rows:0:pay": "11" }));
  expect(values.rows).toEqual([bob, withPay(ann, 11)]);
});

test("an edit of a row that has left the filter is stale once", async () => {
  const filter = ({ name }) => name !== "Gone";
  const now = [{ ...ann, name: "Gone" }, bob];
  const post = page(staff([ann, bob], { filter })).post({ "f:rows:0:pay": "11" });
  const { stale, state } = await processPost(staff(now, { filter }), post);
  expect(stale).toBe(true);
  expect((await processPost(staff(now, { filter }), page(staff(now, { filter, state })).post())).values.rows).toEqual(
    now,
  );
});

test("rows that share a key are saved only while they are where they were", async () => {
  const twins = [ann, { ...bob, id: ann.id }];
  const post = () => page(staff([...twins, cy])).post({ "f:rows:1:pay": "25" });
  expect((await processPost(staff([...twins, cy]), post())).values.rows[1]).toMatchObject({ name: "Bob", pay: 25 });
  expect(await processPost(staff([twins[1], cy]), post())).toMatchObject({ stale: true });
});

describe("nested lists", () => {
  const view = (teams, state?) => (
    <Form id="f" method="post" defaultValues={{ teams }} state={state}>
      <Repeat name="teams" rowKey={(team) => team.code}>
        {() => (
          <DataTable name="people" rowKey={byId}>
            <Column id="c">
              <Input name="name" required /> <RemoveRow id="remove" />
            </Column>
          </DataTable>
        )}
      </Repeat>
    </Form>
  );
  const team = (code, ...people) => ({ code, people });
  const before = [team("a", ann, bob), team("b", cy, dee)];

  test("edits and removals follow both keys", async () => {
    const { state } = await processPost(view(before), page(view(before)).post({}, "f:teams:0:people:0:remove"));
    const post = page(view(before, state)).post({ "f:teams:1:people:0:name": "Cyd" });
    const { values } = await processPost(view([team("b", dee, cy), team("c"), team("a", bob, ann)]), post);
    expect(values.teams).toEqual([team("b", dee, { ...cy, name: "Cyd" }), team("c"), team("a", bob)]);
  });

  test("an outer row may go unless a row in it was edited", async () => {
    const post = (edits) => page(view(before)).post(edits);
    expect((await processPost(view([before[1]]), post({}))).values.teams).toEqual([before[1]]);
    const edited = post({ "f:teams:0:people:1:name": "Rob" });
    expect(await processPost(view([before[1]]), edited)).toMatchObject({ stale: true });
  });

  test("a state follows both keys", async () => {
    const { state } = await processPost(view(before), page(view(before)).post({ "f:teams:1:people:0:name": "" }));
    const { byId: find } = page(view([team("b", dee, cy), team("a", ann, bob)], viaJson(state)));
    expect(find("f:teams:0:people:1:name")).toHaveAttribute("aria-invalid", "true");
    expect([find("f:teams:0:people:1:name").value, find("f:teams:1:people:0:name").value]).toEqual(["", "Ann"]);
  });
});

describe("a row counts as edited", () => {
  const trip = { id: 1, from: { day: "1" }, to: { day: "2" }, note: "ab", scan: "/stored" };
  const view = (
    <Form id="f" method="post" defaultValues={{ rows: [trip] }}>
      <Repeat name="rows" rowKey={byId}>
        {() => (
          <>
            <NamingContainer name="from" children={<Input name="day" />} />
            <NamingContainer name="to" children={<Input name="day" />} />
            <Textarea name="note" /> <Input name="scan" type="file" />
          </>
        )}
      </Repeat>
    </Form>
  );
  const file = new File([], "empty.txt");

  test.each([
    ["if two texts trade places", { "from:day": "2", "to:day": "1" }, { from: { day: "2" }, to: { day: "1" } }],
    ["if it gets a line break", { note: "a\r\nb" }, { note: "a\nb" }],
    ["if a text is cleared", { note: "" }, { note: "" }],
    ["if it gets a file of 0 bytes", { scan: file }, { scan: file }],
  ])("%s", async (_, entries, changed) => {
    const post = page(view).post();
    for (const [name, value] of Object.entries(entries)) post.set(`f:rows:0:${name}`, value);
    expect((await processPost(view, post)).values.rows).toEqual([{ ...trip, ...changed }]);
  });
});

describe("a row that is gone", () => {
  const view = (rows) => (
    <Form id="f" method="post" defaultValues={{ rows }}>
      <Repeat name="rows" rowKey={byId}>
        {() => (
          <>
            <Checkbox name="on" /> <Select name="size" options={[1, 2]} /> <Input name="day" type="date" />
            <Input name="pin" type="password" /> <Input name="note" disabled /> <Input name="scan" type="file" />
          </>
        )}
      </Repeat>
    </Form>
  );
  const row = { id: 1, on: true, size: 2, day: "2026-03-04", pin: "", note: "x" };

  test("counts as unedited with any kind of input", async () => {
    expect((await processPost(view([]), page(view([row])).post())).values).toEqual({ rows: [] });
  });

  test("counts as edited if a box was unchecked", async () => {
    const post = page(view([row])).post();
    post.delete("f:rows:0:on");
    expect(await processPost(view([]), post)).toMatchObject({ stale: true });
  });

  test("does not have its password repeated", async () => {
    const result = await processPost(view([]), page(view([row])).post({ "f:rows:0:pin": "hunter2" }));
    expect(result.stale).toBe(true);
    expect(JSON.stringify(result)).not.toContain("hunter2");
  });
});

test("a repeat over items follows its rowKey too", async () => {
  const view = (people) => (
    <Form id="f" method="post" defaultValues={{ pay: { Ann: "1", Bob: "2", Dee: "4" } }}>
      <Repeat id="people" items={people} rowKey={byId}>
        {({ item }) => <Input id="pay" name={`pay.${item.name}`} />}
      </Repeat>
    </Form>
  );
  const post = () => page(view([ann, bob])).post({ "f:people:1:pay": "25" });
  expect((await processPost(view([bob, dee, ann]), post())).values.pay).toEqual({ Ann: "1", Bob: "25", Dee: "4" });
  expect(await processPost(view([ann, dee]), post())).toMatchObject({ stale: true });
});

test("a second repeat over the list need not give the rowKey", async () => {
  const view = (rows) => (
    <Form id="f" method="post" defaultValues={{ rows }}>
      <Repeat id="names" name="rows" rowKey={byId} children={({ item }) => item.name} />
      <Repeat name="rows" children={() => <Input name="name" />} />
    </Form>
  );
  const { values } = await processPost(view([bob, ann]), page(view([ann, bob])).post({ "f:rows:0:name": "Anna" }));
  expect(values.rows).toEqual([bob, { ...ann, name: "Anna" }]);
});

test("a key that is typed over keeps its row, with IDs by key", async () => {
  const view = (
    <Form id="f" method="post" defaultValues={{ rows: [ann, bob] }}>
      <Repeat name="rows" idBy="key" rowKey={(row) => row.name} children={() => <Input name="name" />} />
    </Form>
  );
  const { values } = await processPost(view, page(view).post({ "f:rows:Ann:name": "Anna" }));
  expect(values.rows).toEqual([{ ...ann, name: "Anna" }, bob]);
});

test("the text of a row outside a virtual window gets into the state", async () => {
  const rows = Array.from({ length: 100 }, (_, id) => ({ id, name: `P${id}` }));
  const view = (
    <Form id="f" method="post" defaultValues={{ rows }}>
      <VirtualRepeat name="rows" label="People" rowKey={byId} children={() => <Input name="name" />} />
    </Form>
  );
  const post = page(view).post();
  post.append("f:rows:90:name", "Zed");
  const { stale, state } = await processPost(view, post);
  expect(stale).toBe(true);
  expect(state.data.edits).toMatchObject([{ at: "rows.90.name", raw: "Zed" }]);
});

test("a list that streams in after the page's keys is saved only while the data is the same", async () => {
  const Rows = () => <Repeat name="rows" rowKey={byId} children={() => <Input name="name" />} />;
  const view = (rows, List = Rows) => (
    <Form id="f" method="post" defaultValues={{ rows }}>
      <Suspense children={<List />} />
    </Form>
  );
  const Late = lazy(async () => ({ default: Rows }));
  const post = page(view([ann, bob], Late)).post();
  post.append("f:rows:0:name", "Anna");
  post.append("f:rows:1:name", "Bob");
  expect((await processPost(view([ann, bob]), post)).values.rows).toEqual([{ ...ann, name: "Anna" }, bob]);
  expect(await processPost(view([bob, ann]), post)).toMatchObject({ stale: true });
});

test.each(["{", "[]", '{"lists":[{}],"repeats":[],"secrets":[],"others":""}'])(
  "keys given as %s are refused",
  async (keys) => {
    const post = page(staff([ann])).post();
    post.set("f--keys", keys);
    expect((await processPost(staff([ann]), post)).status).toBe("refused");
  },
);
