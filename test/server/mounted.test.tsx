// A form that runs in the browser, posts through a form action, and takes the server's state.
import { act, render } from "@testing-library/react";
import { AddRow, Command, Form, Input, Message, Messages, RemoveRow, Repeat, type FormState } from "facetry";
import { processPost } from "facetry/server";
import { createRef, StrictMode, useEffect, useRef, useState } from "react";
import { describe, expect, test, vi } from "vitest";
import "../support/form.tsx";
import { byId, fill, press } from "../support/page.ts";
import { viaJson } from "./support.tsx";

const [ann, bob, cy, dee] = ["Ann", "Bob", "Cy", "Dee"].map((name, at) => ({ id: at + 1, name, pay: `${at + 1}0` }));

function View({ rows, repeat = {}, ...form }) {
  return (
    <Form id="f" values={{ user: "", password: "", rows }} {...form}>
      <Messages id="summary" />
      <Input name="user" /> <Input name="password" type="password" /> <Input name="scan" type="file" />
      <Repeat name="rows" rowKey={(row) => row.id} {...repeat}>
        {() => (
          <div>
            <Input name="pay" /> <Message for="pay" /> <Input name="pin" type="password" /> <RemoveRow id="remove" />
          </div>
        )}
      </Repeat>
      <AddRow id="add" for="rows" value={{ name: "New", pay: "" }} />
      <Command id="save" />
    </Form>
  );
}

/** An app and its server. With `refreshes`, each answer brings the current data, as a framework's revalidation does. */
function start(rows, { refreshes = false, repeat = {}, resetOptions = undefined, showsValidState = false } = {}) {
  const server = { rows, results: [], check: (_values) => undefined, show: (_repeat) => {}, refetch() {} };
  let nextId = 100;
  function App() {
    const [answer, setAnswer] = useState({ rows, state: undefined as FormState | undefined });
    const [page, setPage] = useState(repeat);
    useEffect(() => void Object.assign(server, { show: setPage, refetch: () => setAnswer({ rows: server.rows }) }), []);
    async function action(data) {
      const view = <View rows={server.rows} repeat={repeat} />;
      const result = await processPost(view, data, { action: (values) => server.check(values) });
      server.results.push(result);
      const isValid = result.status === "valid";
      if (isValid) server.rows = result.values.rows.map(({ pin, ...row }) => ({ ...row, id: row.id ?? nextId++ }));
      const state = result.state && (!isValid || showsValidState) ? viaJson(result.state) : undefined;
      setAnswer((before) => ({ rows: refreshes ? server.rows : before.rows, state }));
    }
    return <View {...answer} repeat={page} action={action} resetOptions={resetOptions} />;
  }
  render(<App />, { wrapper: StrictMode });
  async function save() {
    const { length } = server.results;
    await press("f:save");
    await vi.waitFor(async () => {
      await act(() => new Promise((resolve) => setTimeout(resolve, 5)));
      expect(server.results).toHaveLength(length + 1);
      expect(byId("f")).not.toHaveAttribute("aria-busy");
    });
    return server.results.at(-1);
  }
  return { server, save };
}

const pays = () => [...document.querySelectorAll("input[id$=pay]")].map((input) => input.value);
const summary = () => byId("f:summary").textContent;
const refusePay = (pay) => (values) => {
  const index = values.rows.findIndex((row) => row.pay === pay);
  return index < 0 ? undefined : { errors: { [`rows.${index}.pay`]: "Too much" } };
};

test.each([
  ["keeps its older data", {}, ["10", "99", "30"], 1],
  ["gets the new data too", { refreshes: true }, ["40", "30", "99"], 2],
  ["merges the new data", { refreshes: true, resetOptions: { keepDirtyValues: true } }, ["40", "30", "99"], 2],
])("a form that %s shows the server's error in the right row", async (_, options, expected, index) => {
  const { server, save } = start([ann, bob, cy], options);
  Object.assign(server, { rows: [dee, cy, bob], check: refusePay("99") });
  await fill("f:password", "secret");
  await fill("f:rows:1:pay", "99");
  expect(await save()).toMatchObject({ errors: { "rows.2.pay": "Too much" } });
  expect(pays()).toEqual(expected);
  expect(byId(`f:rows:${index}:pay--message`)).toHaveTextContent("Too much");
  expect(byId("f:password")).toHaveValue("secret");

  await fill(`f:rows:${index}:pay`, "25");
  expect((await save()).values.password).toBe("secret");
  expect(server.rows).toEqual([dee, cy, { ...bob, pay: "25" }]);
});

test("the same failing post shows its error again, and its new row is not taken for saved", async () => {
  const { server, save } = start([ann]);
  server.check = () => ({ errors: { "": "Try later" } });
  await press("f:add");
  await fill("f:rows:1:pay", "5");
  await fill("f:rows:1:pin", "1234");
  await save();
  await save();
  expect(summary()).toBe("Try later");
  expect(byId("f:rows:1:pin")).toHaveValue("1234");
  server.check = () => undefined;
  expect((await save()).values.rows[1]).toEqual({ name: "New", pay: "5", pin: "1234" });
  expect(server.rows).toHaveLength(2);
});

test("a stale post leaves all text in its row, until the user removes the deleted one", async () => {
  const { server, save } = start([ann, bob, cy]);
  server.rows = [cy, ann];
  await fill("f:rows:1:pay", "25");
  await fill("f:rows:2:pay", "35");
  expect((await save()).stale).toBe(true);
  expect(pays()).toEqual(["10", "25", "35"]);
  expect(summary()).toMatch(/^Nothing was saved.*Row 2 was not saved/);
  expect((await save()).stale).toBe(true);
  expect(summary().match(/Nothing was saved/g)).toHaveLength(1);
  await press("f:rows:1:remove");
  await save();
  expect(server.rows).toEqual([{ ...cy, pay: "35" }, ann]);
  expect(summary()).toBe("");
});

test.each([
  ["replaces its data", {}],
  ["merges its data", { resetOptions: { keepDirtyValues: true } }],
  ["merges without rowKey", { resetOptions: { keepDirtyValues: true }, repeat: { rowKey: undefined } }],
])("a form that %s after a stale post keeps the text of the rows that are left", async (_, options) => {
  const { server, save } = start([ann, bob, cy], { refreshes: true, ...options });
  server.rows = [cy, ann];
  await fill("f:rows:1:pay", "25");
  await fill("f:rows:2:pay", "35");
  await save();
  expect(pays()).toEqual(["35", "10"]);
  expect(summary()).toMatch(/Pay: 25/);
  await save();
  expect(server.rows).toEqual([{ ...cy, pay: "35" }, ann]);
});

test("data that is merged a moment after a stale post takes the deleted row away", async () => {
  const { server, save } = start([ann, bob], { resetOptions: { keepDirtyValues: true } });
  server.rows = [bob];
  await fill("f:rows:0:pay", "11");
  await fill("f:rows:1:pay", "25");
  await save();
  await act(async () => server.refetch());
  expect(pays()).toEqual(["25"]);
  expect(summary()).toMatch(/^Nothing was saved.*Pay: 11$/);
});

test("a deleted row that a refetch has kept for its edit is never saved as a new one", async () => {
  const { server, save } = start([ann, bob], { refreshes: true, resetOptions: { keepDirtyValues: true } });
  server.rows = [ann];
  await fill("f:rows:1:pay", "25");
  await act(async () => server.refetch());
  expect(pays()).toEqual(["10", "25"]);
  await press("f:save");
  expect((await save()).stale).toBe(true);
  expect(server.rows).toEqual([ann]);
});

test.each([
  ["without new data", {}],
  ["with new data", { refreshes: true }],
  ["with new data and the valid state", { refreshes: true, showsValidState: true }],
  ["merging new data", { refreshes: true, showsValidState: true, resetOptions: { keepDirtyValues: true } }],
])("a row that was added and saved can be edited and saved again, %s", async (_, options) => {
  const { server, save } = start([ann], options);
  await press("f:add");
  await fill("f:rows:1:pay", "5");
  await save();
  await fill("f:rows:1:pay", "6");
  server.check = refusePay("6");
  await save();
  expect(pays()).toEqual(["10", "6"]);
  await fill("f:rows:1:pay", "7");
  await save();
  expect(server.rows).toEqual([ann, { id: 100, name: "New", pay: "7" }]);
});

test.each([{}, { showsValidState: true }])(
  "the default text is saved when it is typed again after a save, %j",
  async (options) => {
    const { server, save } = start([ann, bob], options);
    await fill("f:rows:0:pay", "11");
    await save();
    server.rows = [server.rows[0], { ...bob, pay: "22" }];
    await fill("f:rows:0:pay", "10");
    await save();
    expect(server.rows).toEqual([ann, { ...bob, pay: "22" }]);
  },
);

test.each([
  ["pay", /Row 1 was not saved. You had entered: Pay: 11/],
  ["pin", /Row 1 has changes, but is not on this page/],
])("a %s on a page of the list that the server does not render is not dropped in silence", async (id, message) => {
  const { server, save } = start([ann, bob], { repeat: { offset: 1, size: 1 } });
  act(() => server.show({ offset: 0, size: 1 }));
  await fill(`f:rows:0:${id}`, "11");
  act(() => server.show({ offset: 1, size: 1 }));
  expect((await save()).stale).toBe(true);
  expect(summary()).toMatch(message);
  act(() => server.show({ offset: 0, size: 1 }));
  expect(byId(`f:rows:0:${id}`)).toHaveValue("11");
});

test("a row that its edit takes out of the filter is saved, and is not posted again", async () => {
  const { server, save } = start([ann, bob], { repeat: { filter: ({ pay }) => pay !== "0" } });
  await fill("f:rows:0:pay", "0");
  await fill("f:rows:1:pay", "21");
  expect(pays()).toEqual(["21"]);
  await save();
  await fill("f:rows:1:pay", "22");
  await save();
  expect(server.rows.map(({ pay }) => pay)).toEqual(["0", "22"]);
});

test("a row that is added past a full page is saved, with the edits on that page", async () => {
  const { server, save } = start([ann, bob], { repeat: { size: 2 } });
  await fill("f:rows:0:pay", "11");
  await press("f:add");
  await fill("f:rows:2:pay", "5");
  await save();
  expect(server.rows.map(({ pay }) => pay)).toEqual(["11", "20", "5"]);
});

test.each([
  ["the same rows", [ann, bob]],
  ["other rows", [dee, ann, bob]],
])("text that is typed while a post is under way outlasts its state, if the server has %s", async (_, rows) => {
  const { server, save } = start([ann, bob]);
  let answer;
  Object.assign(server, { rows, check: () => new Promise((resolve) => (answer = resolve)) });
  await press("f:save");
  await vi.waitFor(() => expect(answer).toBeDefined());
  await fill("f:rows:1:pay", "8");
  await act(async () => answer({ errors: { "": "Try later" } }));
  await vi.waitFor(() => expect(summary()).toBe("Try later"));
  expect(pays()).toEqual(["10", "8"]);
  server.check = () => undefined;
  await save();
  expect(server.rows.at(-1)).toEqual({ ...bob, pay: "8" });
});

describe("rows that code has changed", () => {
  async function post(change, repeat = {}) {
    const ref = createRef();
    render(<View rows={[ann, bob, cy]} method="post" encType="multipart/form-data" repeat={{ ...repeat, ref }} />);
    await act(async () => change(ref.current.rows));
    const result = await processPost(<View rows={[ann, bob, cy]} repeat={repeat} />, new FormData(byId("f")));
    return result.values?.rows.map(({ pin, ...row }) => row) ?? result.reason ?? result.errors[""];
  }
  const copies = (...rows) => rows.map((row) => ({ ...row }));

  test.each([{}, { rowKey: undefined }])("keep their records, with %o", async (repeat) => {
    expect(await post((rows) => rows.replace(copies(cy, bob)), repeat)).toEqual([cy, bob]);
  });

  test("keep a record that is removed and put back", async () => {
    expect(await post((rows) => (rows.remove(0), rows.append({ ...ann })))).toEqual([bob, cy, ann]);
  });

  test("do not give one record's pay to another", async () => {
    expect(await post((rows) => rows.update(0, dee))).toMatch(/from code/);
  });

  test("are not ignored in silence by a read-only list", async () => {
    expect(await post((rows) => rows.remove(0), { readOnly: true })).toMatch(/cannot be added, removed or moved/);
  });
});

test("a mounted form keeps its file when it takes a state", async () => {
  const onSubmit = vi.fn();
  const { rerender } = render(<View rows={[]} onSubmit={onSubmit} />);
  const file = new File(["abc"], "scan.pdf");
  Object.defineProperty(byId("f:scan"), "files", { value: [file] });
  act(() => void byId("f:scan").dispatchEvent(new Event("change", { bubbles: true })));
  const post = new URLSearchParams({ "f:user": "ada" });
  const { state } = await processPost(<View rows={[]} />, post, { action: () => ({ errors: { user: "Taken" } }) });
  await act(async () => rerender(<View rows={[]} onSubmit={onSubmit} state={state} />));
  await fill("f:user", "eve");
  await press("f:save");
  expect(onSubmit.mock.calls[0][0].scan).toBe(file);
});

test("a key that is typed over keeps its row, though the IDs have changed", async () => {
  const view = (
    <Form id="f" method="post" defaultValues={{ rows: [ann, bob] }}>
      <Repeat name="rows" idBy="key" rowKey={(row) => row.name} children={() => <Input name="name" />} />
    </Form>
  );
  render(view);
  await fill("f:rows:Ann:name", "Anna");
  const { values } = await processPost(view, new FormData(byId("f")));
  expect(values.rows).toEqual([{ ...ann, name: "Anna" }, bob]);
});

test("a row that was transferred with values that have no input is refused, not saved without them", async () => {
  function Lists() {
    const [todo, done] = [useRef(null), useRef(null)];
    return (
      <Form id="f" method="post" defaultValues={{ todo: [ann], done: [] }}>
        <Repeat name="todo" ref={todo} children={() => <Input name="pay" />} />
        <Repeat name="done" ref={done} children={() => <Input name="pay" />} />
        <button type="button" id="move" onClick={() => todo.current.rows.transfer(0, done.current.rows)} />
      </Form>
    );
  }
  render(<Lists />);
  await press("move");
  expect((await processPost(<Lists />, new FormData(byId("f")))).reason).toMatch(/from another list/);
});
