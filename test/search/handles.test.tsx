import { act, fireEvent, waitFor } from "@testing-library/react";
import {
  Command,
  defineComposite,
  Input,
  Label,
  Message,
  NamingContainer,
  Region,
  Repeat,
  useOnRefresh,
} from "facetry";
import { Profiler, useState } from "react";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { Field, mountForm } from "../support/form.tsx";
import { byId, fill, focusedId, press, run, shown, texts } from "../support/page.ts";

test("a handle's properties are live, and its methods work on all inside it", async () => {
  const form = mountForm(
    { defaultValues: { home: { street: "High St", city: "York" }, name: "" } },
    <>
      <NamingContainer name="home">
        <Field name="street" disabled />
        <Field name="city" required />
      </NamingContainer>
      <Field name="name" required />
    </>,
  );
  const [home, city] = [form.find("home"), form.find("home:city")];
  expect(city).toMatchObject({ id: "city", clientId: "f:home:city", kind: "input", value: "York", valid: true });
  expect([home.kind, home.rows]).toEqual(["container", undefined]);

  await fill("f:home:city", "");
  await run(async () => expect(await home.validate()).toBe(false));
  expect(shown()).toEqual({ "f:home:city": "City is required" });
  expect(city.messages).toEqual([{ severity: "error", text: "City is required" }]);
  expect([home.valid, home.messages, home.value]).toEqual([false, [], { street: "High St", city: "" }]);

  await fill("f:home:city", "Leeds");
  await fill("f:name", "Ann");
  await run(async () => expect(await home.validate()).toBe(true));
  await run(() => home.reset());
  expect(texts()).toEqual(["High St", "York", "Ann"]);

  await run(() => home.focus());
  expect(focusedId()).toBe("f:home:city");
});

test("a table's client ID and rows can be had from outside its composite, and follow its row", async () => {
  const Lines = defineComposite({
    name: "Lines",
    targets: { table: "inner" },
    render: () => <Repeat id="inner">{() => <Input name="." />}</Repeat>,
  });
  const form = mountForm(
    { defaultValues: { orders: [{ lines: [] }, { lines: ["a"] }] } },
    <Repeat name="orders">{() => <Lines name="lines" />}</Repeat>,
  );
  const table = form.find("orders:1:lines").target("table")!;
  expect([table.kind, table.clientId]).toEqual(["repeat", "f:orders:1:lines:inner"]);
  await run(() => form.rows("orders").swap(0, 1));
  await run(() => table.rows!.append("b"));
  expect([table.clientId, table.value]).toEqual(["f:orders:0:lines:inner", ["a", "b"]]);
});

describe("refresh", () => {
  function mountCells() {
    const rendered = new Set<string>();
    const heard: string[] = [];
    const data = { label: "Price", hint: "net" };
    function Ear({ name }: { name: string }) {
      useOnRefresh(() => heard.push(name));
      return null;
    }
    const Cells = defineComposite({
      name: "Cells",
      targets: { input: "input", hint: "hint" },
      render: function Cells(_props: object, cc) {
        rendered.add(cc.clientId);
        const [clicks, setClicks] = useState(0);
        return (
          <>
            <th>
              <Label for="input">{data.label}</Label>
            </th>
            <td>
              <Message for="input" />
              <Region id="hint">
                {() => {
                  rendered.add(`${cc.clientId} hint`);
                  return [data.hint, <Ear key="ear" name={`${cc.clientId} hint`} />];
                }}
              </Region>
            </td>
            <td onDoubleClick={() => setClicks(clicks + 1)} data-clicks={clicks}>
              <Input id="input" name="." validate={() => "Too high"} />
              <Ear name={cc.clientId} />
            </td>
          </>
        );
      },
    });
    const form = mountForm(
      {},
      <>
        <table>
          <tbody>
            <tr id="row">
              <Cells name="a" />
            </tr>
            <tr>
              <Profiler id="b" onRender={() => rendered.add("anything in b")}>
                <Cells name="b" />
              </Profiler>
            </tr>
          </tbody>
        </table>
        <Command id="all" execute="@none" render="@form" action={() => {}} />
      </>,
    );
    return { form, rendered, heard, data };
  }

  test("of a composite with no wrapper renders its three cells and nothing else, and loses no state", async () => {
    const { form, rendered, heard, data } = mountCells();
    await fill("f:a:input", "12");
    await run(() => byId("f:a:input").dispatchEvent(new MouseEvent("dblclick", { bubbles: true })));
    await form.save();
    const input = byId("f:a:input");
    Object.assign(data, { label: "Cost", hint: "gross" });
    rendered.clear();

    await run(() => form.find("a").refresh());
    expect([...byId("row").children].map((cell) => cell.textContent)).toEqual(["Cost", "Too highgross", ""]);
    expect([...rendered]).toEqual(["f:a", "f:a hint"]);
    expect(heard.sort()).toEqual(["f:a", "f:a hint"]);
    expect([byId("f:a:input"), input.value, focusedId()]).toEqual([input, "12", input.id]);
    expect(input.parentElement).toHaveAttribute("data-clicks", "1");
  });

  test("of a published part renders only that part", async () => {
    const { form, rendered, heard, data } = mountCells();
    await run(() => Object.assign(data, { label: "Cost", hint: "gross" }));
    rendered.clear();
    await run(() => form.find("a").target("hint")!.refresh());
    expect(byId("row").textContent).toBe("Pricegross");
    expect([[...rendered], heard]).toEqual([["f:a hint"], ["f:a hint"]]);
  });

  test("of a form reaches the function regions and the callbacks inside it", async () => {
    const { heard, data } = mountCells();
    data.hint = "gross";
    await press("f:all");
    expect(byId("row").textContent).toBe("Pricegross");
    expect(heard.sort()).toEqual(["f:a", "f:a hint", "f:b", "f:b hint"]);
  });

  test("of a row draws that row, and of a repeat every row", async () => {
    const drawn = new Set<number>();
    const form = mountForm({}, <Repeat id="rows" items={[1, 2, 3]} children={({ index }) => void drawn.add(index)} />);
    await run(() => drawn.clear());
    await run(() => form.find("rows:1").refresh());
    expect([...drawn]).toEqual([1]);
    await run(() => form.find("rows").refresh());
    expect([...drawn].sort()).toEqual([0, 1, 2]);
  });
});

describe("onReveal", () => {
  test("is called from the outside in, before the focus, and only around the first invalid input", async () => {
    const log: string[] = [];
    const region = (id: string, children) => <Region id={id} onReveal={() => log.push(id)} children={children} />;
    const form = mountForm(
      {},
      <>
        {region("valid", <Input name="a" />)}
        {region("outer", region("inner", <Input name="b" required onFocus={() => log.push("focus")} />))}
        {region("later", <Input name="c" required />)}
      </>,
    );
    await form.save();
    expect(log).toEqual(["outer", "inner", "focus"]);
  });

  test("may open by state: the focus waits until the input can take it", async () => {
    function Tab() {
      const [isOpen, setOpen] = useState(false);
      return (
        <div hidden={!isOpen}>
          <Region onReveal={() => setOpen(true)}>
            <Input name="b" required />
          </Region>
        </div>
      );
    }
    const form = mountForm({}, <Tab />);
    const input = byId("f:b");
    // jsdom would focus a hidden element, which browsers refuse.
    vi.spyOn(input, "focus").mockImplementation(() => {
      if (!input.closest("[hidden]")) HTMLElement.prototype.focus.call(input);
    });
    await form.save();
    await waitFor(() => expect(input).toHaveFocus());
  });

  test.each([
    ["nothing", "f:b", () => {}],
    ["a click", "f:a", (element) => fireEvent.pointerDown(element)],
    ["a key", "f:a", (element) => fireEvent.keyDown(element, { key: "Tab" })],
  ])("after %s from the user, a waiting focus ends up at %s", (_, focused, interrupt) => {
    const form = mountForm({}, [<Input key="a" name="a" />, <Input key="b" name="b" />]);
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    vi.spyOn(byId("f:b"), "focus").mockImplementationOnce(() => {});
    form.find("b").focus();
    interrupt(byId("f:a"));
    byId("f:a").focus();
    act(() => vi.runAllTimers());
    expect(byId(focused)).toHaveFocus();
  });
});
