// A disabled fieldset disables the same inputs on a server as in a browser.
import { render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { Column, Command, DataTable, defineComposite, Form, Input, RadioGroup, Repeat, useInput } from "facetry";
import { processPost } from "facetry/server";
import { VirtualRepeat, VirtualTable } from "facetry/virtual";
import type { ReactNode } from "react";
import { describe, expect, test, vi } from "vitest";
import { createRenderer } from "../../src/server/render.tsx";
import { formData } from "./support.tsx";

type Children = { children?: ReactNode };

const Off = ({ children }: Children) => <fieldset disabled>{children}</fieldset>;
const Box = defineComposite({ name: "Box", namingContainer: false, render: (_: object, cc) => cc.children });
const raw = (html: string) => <div dangerouslySetInnerHTML={{ __html: html }} />;

/** A widget that gives its element only some of the input's attributes. */
function Widget({ has }: { has?: "id" | "name" }) {
  const { ref, clientId } = useInput({ name: "a", required: true });
  return <input ref={ref} {...(has && { [has]: clientId })} />;
}

const inputs = {
  "an Input": <Input name="a" required />,
  "a RadioGroup": <RadioGroup name="a" options={["x"]} required />,
  "a widget with only an id": <Widget has="id" />,
  "a widget with only a name": <Widget has="name" />,
  "a widget with neither": <Widget />,
};

const places: [string, boolean, (part: ReactNode) => ReactNode][] = [
  ["in a disabled fieldset", true, (part) => <Off>{part}</Off>],
  [
    "after it",
    false,
    (part) => (
      <>
        <Off />
        {part}
      </>
    ),
  ],
  [
    "in an enabled one",
    false,
    (part) => (
      <>
        <Off />
        <fieldset title=' disabled=""' data-disabled="">
          {part}
        </fieldset>
      </>
    ),
  ],
  [
    "in the first legend",
    false,
    (part) => (
      <Off>
        <legend>
          <b>{part}</b>
        </legend>
      </Off>
    ),
  ],
  [
    "after the first legend",
    true,
    (part) => (
      <Off>
        <legend />
        {part}
      </Off>
    ),
  ],
  [
    "in the second legend",
    true,
    (part) => (
      <Off>
        <legend />
        <legend>{part}</legend>
      </Off>
    ),
  ],
  [
    "in a legend after other elements",
    false,
    (part) => (
      <Off>
        <input />
        <br />
        <p>Text</p>
        <legend>{part}</legend>
      </Off>
    ),
  ],
  [
    "in a legend inside a div",
    true,
    (part) => (
      <Off>
        <div>
          <legend>{part}</legend>
        </div>
      </Off>
    ),
  ],
  [
    "in a legend after one inside a div",
    false,
    (part) => (
      <Off>
        <div>
          <legend />
        </div>
        <legend>{part}</legend>
      </Off>
    ),
  ],
  [
    "in a legend from a composite",
    false,
    (part) => (
      <Off>
        <Box id="box">
          <legend>{part}</legend>
        </Box>
      </Off>
    ),
  ],
  [
    "in a legend after a repeat's",
    true,
    (part) => (
      <Off>
        <Repeat id="heads" items={[1]}>
          {() => <legend />}
        </Repeat>
        <legend>{part}</legend>
      </Off>
    ),
  ],
  [
    "in the legend of an inner fieldset",
    true,
    (part) => (
      <Off>
        <fieldset>
          <legend>{part}</legend>
        </fieldset>
      </Off>
    ),
  ],
  [
    "in the legend of an inner disabled one",
    true,
    (part) => (
      <Off>
        <Off>
          <legend>{part}</legend>
        </Off>
      </Off>
    ),
  ],
  [
    "after an inner fieldset",
    true,
    (part) => (
      <Off>
        <fieldset />
        {part}
      </Off>
    ),
  ],
  [
    "in a fieldset inside the legend",
    false,
    (part) => (
      <Off>
        <legend>
          <fieldset>{part}</fieldset>
        </legend>
      </Off>
    ),
  ],
  [
    "in a disabled one inside the legend",
    true,
    (part) => (
      <Off>
        <legend>
          <Off>{part}</Off>
        </legend>
      </Off>
    ),
  ],
  [
    "in a legend, after an inner one",
    false,
    (part) => (
      <Off>
        <legend>
          <Off>
            <legend />
          </Off>
          {part}
        </legend>
      </Off>
    ),
  ],
  [
    "after an end tag in raw text",
    true,
    (part) => (
      <Off>
        {raw('<script type="x">"</fieldset>"</script><STYLE>/*</fieldset>*/</STYLE><textarea></fieldset></textarea>')}
        {part}
      </Off>
    ),
  ],
  [
    "after a start tag in raw text",
    false,
    (part) => (
      <>
        <script type="x" dangerouslySetInnerHTML={{ __html: '<fieldset disabled="">' }} />
        {part}
      </>
    ),
  ],
  [
    "after an end tag in a comment or an attribute",
    true,
    (part) => (
      <Off>
        {raw("<!-- > </fieldset> --><i title='> </fieldset>'>a < b</i>")}
        {part}
      </Off>
    ),
  ],
  [
    "after a start tag in a comment",
    false,
    (part) => (
      <>
        {raw('<!-- <fieldset disabled=""> -->')}
        {part}
      </>
    ),
  ],
  [
    "in a legend after loose HTML",
    false,
    (part) => (
      <Off>
        {raw("<P>One<br><p>Two<svg><title/><path d=M0/></svg>")}
        <legend>{part}</legend>
      </Off>
    ),
  ],
  [
    "after a stray end tag",
    true,
    (part) => (
      <span>
        <Off>
          {raw("</span>")}
          {part}
        </Off>
      </span>
    ),
  ],
  [
    "after a fieldset that was left open",
    false,
    (part) => (
      <>
        {raw("<FIELDSET disabled>")}
        {part}
      </>
    ),
  ],
];

/** Jsdom's `:disabled` looks no further than the nearest disabled fieldset, unlike a browser's. */
const BEYOND_JSDOM = "in the legend of an inner disabled one";

describe.each(places)("%s", (title, isDisabled, place) => {
  test.each(Object.entries(inputs))(`%s is ${isDisabled ? "left alone" : "validated"}`, async (_, input) => {
    const onSubmit = vi.fn();
    const view = (
      <Form id="f" defaultValues={{ a: "" }} onSubmit={onSubmit}>
        {place(input)}
        <Command id="save">Save</Command>
      </Form>
    );
    const { status } = await processPost(view, formData({ "f--rows": "[]" }));
    expect(status).toBe(isDisabled ? "valid" : "invalid");
    if (title === BEYOND_JSDOM) return;

    render(view);
    await userEvent.click(screen.getByText("Save"));
    expect(onSubmit).toHaveBeenCalledTimes(isDisabled ? 1 : 0);
  });

  test.each([[[]], [["x"]]])(`each kind of repeat over %j is ${isDisabled ? "marked" : "not marked"}`, async (rows) => {
    const column = <Column>Cell</Column>;
    const repeats = (
      <>
        <Repeat id="a" name="rows">
          {() => null}
        </Repeat>
        <DataTable id="b" name="rows">
          {column}
        </DataTable>
        <VirtualRepeat id="c" name="rows" height={100}>
          {() => null}
        </VirtualRepeat>
        <VirtualTable id="d" name="rows" height={100}>
          {column}
        </VirtualTable>
      </>
    );
    const { nodes } = await createRenderer(
      <Form id="f" defaultValues={{ rows }}>
        {place(repeats)}
      </Form>,
      undefined,
    )();
    const found = nodes.filter((node) => node.kind === "repeat").filter((node) => node.boundCell);
    expect(found.map((node) => !!node.inDisabledFieldset)).toEqual(Array(4).fill(isDisabled));
  });
});

test("a nested repeat is marked only in the rows that disable it", async () => {
  const view = (
    <Form id="f" defaultValues={{ rows: [{ tags: [] }, { tags: [] }] }}>
      <Repeat name="rows">
        {({ index }) => (
          <fieldset disabled={index === 1}>
            <Repeat name="tags">{() => null}</Repeat>
          </fieldset>
        )}
      </Repeat>
    </Form>
  );
  const { nodes } = await createRenderer(view, undefined)();
  const repeats = nodes.filter((node) => node.kind === "repeat");
  expect(repeats.map((node) => !!node.inDisabledFieldset)).toEqual([false, false, true]);
});

test("a posted value is ignored in a fieldset around the form, or inside the widget", async () => {
  function Locked() {
    const { clientId } = useInput({ name: "a" });
    return (
      <div id={clientId}>
        <Off>
          <input name={clientId} />
        </Off>
      </div>
    );
  }
  const form = (input: ReactNode) => (
    <Form id="f" defaultValues={{ a: "keep" }}>
      {input}
    </Form>
  );
  for (const view of [<Off>{form(<Input name="a" />)}</Off>, form(<Locked />)]) {
    expect(await processPost(view, formData({ "f--rows": "[]", "f:a": "new" }))).toMatchObject({
      values: { a: "keep" },
    });
  }
});

test("a command can be pressed only in the first legend", async () => {
  const view = (
    <Form id="f">
      <Off>
        <legend>
          <Command id="one" />
        </legend>
        <legend>
          <Command id="two" />
        </legend>
      </Off>
    </Form>
  );
  const press = async (id: string) => (await processPost(view, formData({ [id]: "facetry:pressed" }))).status;
  expect([await press("f:one"), await press("f:two")]).toEqual(["valid", "refused"]);
});
