import { render, waitFor } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { Command, Field, Form, Input, Message, RemoveRow, Repeat, useInput } from "facetry";
import { testingLibraryScope } from "facetry/testing";
import { expect, test } from "vitest";
import { MuiText } from "../../stories/recipes/mui/fields.tsx";

function WithProps(options) {
  const { props, error } = useInput(options);
  return (
    <>
      <input {...props} />
      {error && <p>{error}</p>}
    </>
  );
}

function WithAttributes(options) {
  const { attributes, raw, onChange } = useInput(options);
  return <input {...attributes} value={raw} onChange={(event) => onChange(event.target.value)} />;
}

function WithRef(options) {
  const { id, ref, value, onChange, "aria-invalid": isInvalid } = useInput(options).props;
  return <input id={id} ref={ref} aria-invalid={isInvalid} value={value} onChange={onChange} />;
}

const texts = ['Not "<b>"', "Too short"];
const validate = texts.map((text) => (value) => (value === "good" ? undefined : text));
const marked = () => Array.from(document.querySelectorAll("[data-message-for], [data-message-texts]"));

function show(defaultValues, children) {
  render(
    <Form id="f" defaultValues={defaultValues}>
      {children}
      <Command id="save">Save</Command>
    </Form>,
  );
  return testingLibraryScope({ user: userEvent.setup(), waitFor }).in("f");
}

test.each(Object.entries({ WithProps, WithAttributes, WithRef, MuiText }))(
  "the messages of %s are read, follow their row, and go when it is valid",
  async (_name, Widget) => {
    const form = show(
      { rows: [{ text: "good" }, { text: "bad" }] },
      <Repeat name="rows">
        {() => (
          <>
            <Widget name="text" label="Text" validate={validate} />
            <RemoveRow id="remove">Remove</RemoveRow>
          </>
        )}
      </Repeat>,
    );
    await form.press("save");
    expect(await form.messages(["rows", 1, "text"])).toEqual(texts);
    expect(marked().map(({ dataset }) => [dataset.messageFor, dataset.messageTexts])).toEqual([
      ["f:rows:1:text", JSON.stringify(texts)],
    ]);

    await form.press(["rows", 0, "remove"]);
    expect(await form.allMessages()).toEqual({ "f:rows:0:text": texts[0] });

    await form.type(["rows", 0, "text"], "good");
    expect([await form.message(["rows", 0, "text"]), marked()]).toEqual([undefined, []]);
  },
);

test("a Field's message wins over the widget's marks", async () => {
  const form = show(
    { text: "bad" },
    <Field as={WithProps} name="text" label="Text" hint="A hint" validate={validate} />,
  );
  await form.press("save");
  expect(await form.messages("text")).toEqual([texts[0]]);
});

test("the kit's own inputs have no marks, and no message but that of their Message", async () => {
  const form = show(
    { text: "bad" },
    <>
      <Input name="text" validate={validate} />
      <Message id="own" for="text" />
    </>,
  );
  await form.press("save");
  expect([await form.text("own"), await form.allMessages(), marked()]).toEqual([texts[0], {}, []]);
});
