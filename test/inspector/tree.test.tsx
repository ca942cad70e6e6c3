import { fireEvent, render } from "@testing-library/react";
import { Command, Form, Input, Label, MoveRow, NamingContainer, Repeat, useClientId, ViewRoot } from "facetry";
import { Inspector } from "facetry/inspector";
import { renderToString } from "react-dom/server";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { Field, mountForm } from "../support/form.tsx";
import { byId, fill, keys, press, settle } from "../support/page.ts";
import { all, click, enter, ids, layers, notes, rowOf, shadow, shows, steps, textsOf } from "./support.ts";

const inspected = (content) => (
  <>
    {content}
    <Inspector inline />
  </>
);

const list = (
  <Repeat name="rows">
    {() => (
      <>
        <Input name="text" />
        <MoveRow id="up" by={-1} />
      </>
    )}
  </Repeat>
);
const rows = [{ text: "one" }, { text: "two" }];

describe("the tree", () => {
  test("shows text, draft and committed value as they part and meet", async () => {
    const schema = z.object({ age: z.int() });
    const form = mountForm({ schema, defaultValues: { age: 1 } }, inspected(<Field name="age" />));
    await shows(() => layers("f:age"), ['"1"', "1", "1"]);
    await fill("f:age", "1,200");
    await shows(() => layers("f:age"), ['"1,200"', "1200", "1"]);
    await fill("f:age", "12x");
    await shows(() => layers("f:age"), ['"12x"', "1200", "1"]);
    await fill("f:age", "12");
    await form.save();
    await shows(() => layers("f:age"), ['"12"', "12", "12"]);
  });

  test("follows rows as they move", async () => {
    mountForm({ defaultValues: { rows } }, inspected(list));
    await press("f:rows:1:up");
    await shows(() => textsOf(".value:last-child"), ['"two"', '"one"']);
    expect(ids().slice(1, 5)).toEqual(["f:rows", "f:rows:0", "f:rows:0:text", "f:rows:0:up"]);
    expect(notes("f:rows:0:text")).toEqual(["input · rows.0.text"]);
  });

  test("keeps an unrendered input in its place, with its path and its withheld text", async () => {
    const content = (rendered) =>
      inspected(
        <>
          <Input name="a" rendered={rendered} validate={() => "No"} />
          <Input name="b" readOnly />
        </>,
      );
    const form = mountForm({ defaultValues: { a: "old", b: "" } }, content(true));
    await fill("f:a", "new");
    fireEvent.click(rowOf("f:a"));
    await form.update(content(false));
    await shows(() => notes("f:a"), ["not rendered", "withheld", "input · a"]);
    expect(ids()).toEqual(["f", "f:a", "f:b", "f:save"]);
    expect(layers("f:a")).toEqual(['"new"', '"old"', '"old"']);
    expect(notes("f:b")).toEqual(["read-only", "input · b"]);
    expect(textsOf(".title code")).toEqual(["f:a"]);
  });

  test("narrows to the IDs that hold a text, and the way to them", async () => {
    mountForm({ defaultValues: { rows } }, inspected(list));
    enter("1:TEXT");
    await shows(ids, ["f", "f:rows", "f:rows:1", "f:rows:1:text"]);
  });

  test("shows what was typed as text", async () => {
    mountForm({ defaultValues: { a: "<img src=x>" } }, inspected(<Input name="a" />));
    await shows(() => layers("f:a")[0], '"<img src=x>"');
    expect(all("img")).toEqual([]);
  });
});

describe("placing it", () => {
  test("beside the forms, it sees them all, those under ViewRoots too, and records while collapsed", async () => {
    const view = (hasThird) => (
      <>
        <Inspector />
        <Form id="one" />
        <ViewRoot separator="_">
          <Form id="two" />
        </ViewRoot>
        {hasThird && (
          <ViewRoot namespace="side">
            <Form id="three">
              <Input name="a" required />
              <Command id="go" />
            </Form>
          </ViewRoot>
        )}
      </>
    );
    const { rerender } = render(view(false));
    rerender(view(true));
    await settle();
    await press("side:three:go");
    click("Inspector");
    expect(ids()).toEqual(["one", "two", "side", "side:three", "side:three:a", "side:three:go"]);
    click("Timeline");
    expect(steps()).toEqual(["failed side:three:a A is required"]);
  });

  test("it waits for its container", async () => {
    const { rerender } = render(<Inspector inline container={null} />);
    expect(document.querySelector("[data-facetry-inspector]")).toBeNull();
    const { container } = render(<div />);
    rerender(<Inspector inline container={container.firstChild} />);
    expect(container.firstChild.firstChild).toBe(shadow().host);
  });

  test("one of two may leave", async () => {
    const content = (hasSecond) => inspected(<>{hasSecond && <Inspector />}</>);
    const form = mountForm({}, content(true));
    await form.update(content(false));
    await form.save();
    click("Timeline");
    expect(textsOf(".summary strong")).toEqual(["Valid: the action ran"]);
  });

  test("inside a form, it neither submits it nor reaches its handlers", async () => {
    const handler = vi.fn();
    const form = mountForm({ onChange: handler, onClick: handler, onKeyDown: handler }, inspected(null));
    enter("f");
    fireEvent.keyDown(all("input")[0], { key: "Enter" });
    click("Timeline");
    await settle();
    expect(handler).not.toHaveBeenCalled();
    expect(form.onSubmit).not.toHaveBeenCalled();
  });

  test("on a server it renders nothing", () => {
    expect(renderToString(<Inspector defaultOpen />)).toBe("");
  });
});

describe("passwords", () => {
  async function expectNowhere(text, clientId) {
    fireEvent.click(rowOf(clientId));
    expect(shadow().innerHTML).not.toContain(text);
    click("Timeline");
    expect(steps()).not.toEqual([]);
    expect(shadow().innerHTML).not.toContain(text);
    click("Tree");
  }

  test("stay hidden when the page reveals them, unrenders them, or quotes them in a message", async () => {
    const content = (props) => inspected(<Field name="a" validate={(text) => `${text} is weak`} {...props} />);
    const form = mountForm({ defaultValues: { a: "opensesame-old" } }, content({ type: "password" }));
    await fill("f:a", "opensesame");
    await form.update(content({ type: "text" }));
    await form.save();
    await shows(() => notes("f:a")[0], "invalid");
    expect(layers("f:a")).toEqual(["(hidden)", "(hidden)", "(hidden)"]);
    await expectNowhere("opensesame", "f:a");

    await form.update(content({ type: "text", rendered: false }));
    await shows(() => notes("f:a")[0], "not rendered");
    await expectNowhere("opensesame", "f:a");
  });

  test.each([
    ["autoComplete", <Input name="a" autoComplete="new-password" />],
    ["an input that was never rendered", <Input name="a" type="password" rendered={false} />],
    [
      "a second input on the same value",
      [<Input key={1} name="a" />, <Input key={2} id="b" name="a" type="password" />],
    ],
  ])("are known by %s", async (_, content) => {
    const form = mountForm({ defaultValues: { a: "opensesame" } }, inspected(content));
    await form.save();
    await shows(() => layers("f:a")[1], "(hidden)");
    await expectNowhere("opensesame", "f:a");
  });
});

describe("picking", () => {
  const Total = () => <output id={useClientId("total")}>0</output>;
  const content = inspected(
    <NamingContainer id="box">
      <Label for="a">
        <b id="bold">A</b>
      </Label>
      <Input name="a" />
      <Total />
      <Command>Go</Command>
    </NamingContainer>,
  );
  const java = () => textsOf(".locators code")[0];

  test.each([
    ["f:box:a", "f:box:a", "f:box:a"],
    ["bold", "f:box:a", "f:box:a--label"],
    ["f:box:total", "f:box", "f:box:total"],
  ])("the element %s selects %s, and locates %s", async (picked, component, located) => {
    mountForm({}, content);
    await settle();
    click("Pick");
    await press(picked);
    expect(textsOf('[aria-selected="true"] code')).toEqual([component]);
    expect(java()).toBe(`driver.findElement(By.id("${located}"))`);
  });

  test("Enter picks what has the focus without submitting, and Escape cancels", async () => {
    const form = mountForm({}, content);
    click("Pick");
    await keys("{Escape}");
    expect(textsOf('[aria-pressed="false"]')).toEqual(["Pick"]);
    click("Pick");
    await keys("{Tab}");
    expect(document.activeElement).toBe(byId("f:box:a"));
    await keys("{Enter}");
    expect(textsOf(".title code")).toEqual(["f:box:a"]);
    expect(form.onSubmit).not.toHaveBeenCalled();
  });

  test("a container's locators find its content, and a generated id gets a warning", async () => {
    mountForm({}, content);
    await shows(() => ids().length, 5);
    fireEvent.click(rowOf("f:box"));
    expect(textsOf(".locators code")[3]).toBe(`page.locator('[id^="f:box:"]')`);
    expect(all(".warning")).toEqual([]);
    fireEvent.click(rowOf(ids()[3]));
    expect(textsOf(".warning")[0]).toContain("is generated");
  });
});

describe("the search box", () => {
  const found = () => textsOf(".list li");

  test("searches from the root, or from a component", async () => {
    mountForm({ defaultValues: { rows } }, inspected(list));
    await shows(() => ids().length, 9);
    click("Search");
    enter("f:rows:text");
    expect(found()).toEqual(["input f:rows:0:text", "input f:rows:1:text"]);
    click("f:rows:1:text");
    click("Search from here");
    enter("@parent @form:save");
    expect(found()).toEqual(["row f:rows:1", "Command f:save"]);
  });

  test("says where an expression is malformed", () => {
    mountForm({}, inspected(null));
    click("Search");
    enter("f:@child(x)");
    expect(textsOf(".error")[0]).toMatch(/^The search expression is malformed at position 9/);
  });
});
