// The page of `npm run bench:virtual`: the usual rows in a virtual table, visible, since windowing needs layout.
import { AddRow, Column, Command, Facet, Form, Input, Message } from "facetry";
import { createRoot } from "react-dom/client";
import { VirtualTable } from "../../../src/virtual/index.ts";
import { fields, makeRow, messages, schema, type KitProps, type Values } from "../page/data.ts";
import { settle } from "../page/settle.ts";

const rowHeight = 25;

export const inputId = (field: string, index: number) => `form:rows:${index}:${field}`;

export function Page({ defaultValues, onSubmit, all }: Omit<KitProps, "ref"> & { all?: boolean }) {
  return (
    <Form id="form" schema={schema} defaultValues={defaultValues} onSubmit={onSubmit}>
      <VirtualTable name="rows" label="Rows" rowHeight={rowHeight} validateRows={all ? "all" : "shown"}>
        {fields.map((field) => (
          <Column key={field}>
            <Facet name="header">{field}</Facet>
            <Input name={field} />
            <Message for={field} />
          </Column>
        ))}
      </VirtualTable>
      <Message for="rows" />
      <AddRow id="add" for="rows" value={makeRow(1e9)} />
      <Command id="save">Save</Command>
    </Form>
  );
}

const container = document.getElementById("root")!;
const setInputValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value")!.set!;
const byId = (id: string) => document.getElementById(id) as HTMLInputElement | null;
const textOf = (index: number) => byId(inputId("text", index));
const messageOf = (index: number) => byId(`${inputId("text", index)}--message`)?.textContent;
const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

let size: number;
let middle: number;
let submitted: Values | undefined;

/** The time from `act` until the page shows the result, is idle and is laid out. */
async function time(act: () => void, isShown: () => boolean) {
  await nextFrame();
  const start = performance.now();
  act();
  await settle(isShown);
  container.getBoundingClientRect();
  const spent = performance.now() - start;
  if (!isShown()) throw new Error(`The page never came to ${isShown}`);
  return spent;
}

function type(text: string, isShown = () => true) {
  const input = textOf(middle)!;
  input.focus();
  return time(
    () => {
      setInputValue.call(input, text);
      input.dispatchEvent(new InputEvent("input", { bubbles: true, inputType: "insertText" }));
    },
    () => input.value === text && isShown(),
  );
}

function scrollTo(index: number) {
  const area = container.querySelector("[role=group]")!;
  return time(
    () => (area.scrollTop = index * rowHeight),
    () => !!textOf(index + 2),
  );
}

const steps = {
  mount(rows: number, all: boolean) {
    [size, middle] = [rows, rows >> 1];
    const defaultValues = { rows: Array.from({ length: size }, (_, n) => makeRow(n)) };
    const page = <Page defaultValues={defaultValues} onSubmit={(values) => void (submitted = values)} all={all} />;
    container.hidden = false;
    return time(
      () => createRoot(container).render(page),
      () => textOf(0)?.value === makeRow(0).text,
    );
  },
  jump: () => scrollTo(middle - 2),
  keystroke: () => type(`${textOf(middle)!.value}x`, () => !messageOf(middle) && !byId("form:rows--message")),
  async submit() {
    const { value } = textOf(middle)!;
    const spent = await time(
      () => byId("form:save")!.click(),
      () => !!submitted,
    );
    const { rows } = submitted!;
    submitted = undefined;
    if (rows.length !== size || rows[middle]!.text !== value)
      throw new Error("The submitted values are not the form's");
    return spent;
  },
  /** Leaves an invalid edit off screen. */
  async spoil() {
    await type("");
    await scrollTo(0);
    textOf(0)!.focus();
    await settle(() => !textOf(middle));
  },
  failedSubmit: () =>
    time(
      () => byId("form:save")!.click(),
      () => document.activeElement === textOf(middle) && messageOf(middle) === messages.text,
    ),
  append: () =>
    time(
      () => byId("form:add")!.click(),
      () => document.activeElement?.id === inputId("code", size),
    ),
};

// The shared page sets up its own workload once this module has run.
addEventListener("load", () => Object.assign(window, { bench: steps }));
