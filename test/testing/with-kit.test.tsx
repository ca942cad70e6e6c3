import { render, waitFor } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import * as kit from "facetry";
import { createClientId, optionId, testingLibraryScope } from "facetry/testing";
import { describe, expect, test, vi } from "vitest";

const { CheckboxGroup, Column, Command, DataTable, Facet, Form, Input, Message, NamingContainer, RadioGroup } = kit;
const { Repeat, Select, ViewRoot } = kit;
const later = (value?) => new Promise((resolve) => setTimeout(resolve, 50, value));

describe.each([{}, { separator: "_", namespace: "shop" }, { separator: "-" }])("with the kit under %j", (options) => {
  function show(defaultValues, children, onSubmit?) {
    render(
      <ViewRoot {...options}>
        <Form id="f" defaultValues={defaultValues} onSubmit={onSubmit}>
          {children}
          <Command id="save">Save</Command>
        </Form>
      </ViewRoot>,
    );
    return testingLibraryScope({ user: userEvent.setup(), waitFor }, options).in("f");
  }

  test("clientId gives the IDs that are rendered", async () => {
    const keys = ["a b:c", "-1", "", "x_y-z"];
    const form = show(
      { rows: keys.map((key) => ({ key, place: { city: "" } })) },
      <Repeat name="rows" rowKey={(row) => row.key} idBy="key">
        {() => <Input name="place.city" />}
      </Repeat>,
    );
    const ids = keys.map((key) => createClientId(options)("f", "rows", { key }, "place.city"));
    expect(Array.from(document.querySelectorAll("input[name]"), (input) => input.id)).toEqual(ids);
    expect((await form.rows("rows")).map((row) => row.id("place.city"))).toEqual(ids);
  });

  test("steps wait for slow checks and a slow action", async () => {
    const saved = vi.fn();
    const form = show(
      { user: "ab" },
      <>
        <Input name="user" validate={["Taken", "Short"].map((text) => (user) => later(user[2] ? undefined : text))} />
        <Message for="user" all />
      </>,
      (values) => later(values).then(saved),
    );
    await form.press("save");
    expect(await form.messages("user")).toEqual(["Taken", "Short"]);
    await form.type("user", "abc");
    expect(await form.allMessages()).toEqual({});
    await form.press("save");
    expect(saved.mock.calls).toEqual([[{ user: "abc" }]]);
  });

  test("chooses in each kind of input", async () => {
    const saved = vi.fn();
    const choices = ["Red", "Green", "Blue"];
    const form = show(
      { one: "Red", many: ["Red"], radio: "Red", boxes: ["Red"] },
      <>
        <Select name="one" options={choices} />
        <Select name="many" options={choices} multiple />
        <RadioGroup name="radio" options={choices} />
        <CheckboxGroup name="boxes" options={choices} />
      </>,
      saved,
    );
    for (const name of ["one", "many", "radio", "boxes"]) await form.choose(name, "Blue");
    await form.press("save");
    expect(saved.mock.calls[0][0]).toEqual({ one: "Blue", many: ["Blue"], radio: "Blue", boxes: ["Blue"] });
  });

  test("optionId gives the ID of the option that has the focus", async () => {
    const form = show({ pay: "cash" }, <RadioGroup name="pay" options={["cash", "by_bank-card x"]} />);
    await form.choose("pay", "by_bank-card x");
    expect(await form.focused()).toBe(optionId(form.id("pay"), "by_bank-card x", options));
  });

  test("a table's header is not a row", async () => {
    const form = show(
      { rows: [{ text: "a" }, { text: "b" }] },
      <DataTable name="rows">
        <Column>
          <Facet name="header">
            <NamingContainer id="filter">
              <Input id="text" />
            </NamingContainer>
          </Facet>
          <Input name="text" />
        </Column>
      </DataTable>,
    );
    expect([await form.has(["rows", "filter", "text"]), await form.rowCount("rows")]).toEqual([true, 2]);
  });
});
