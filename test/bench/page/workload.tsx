import { createRef, type ComponentType } from "react";
import { createRoot, type Root } from "react-dom/client";
import { fields, makeRow, messages, type Field, type KitProps, type Row, type RowEdits, type Values } from "./data.ts";
import { settle } from "./settle.ts";

interface Kit {
  Page: ComponentType<KitProps>;
  inputId(field: Field, index: number, row: Row): string;
}

/** One user action. Making it moves the expected state on; only `act` and what it sets off are timed. */
interface Step {
  act(): void;
  isShown(): boolean;
}

const setInputValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value")!.set!;

function expectSame(what: string, actual: unknown, expected: unknown) {
  if (actual !== expected) throw new Error(`${what} is ${JSON.stringify(actual)}, not ${JSON.stringify(expected)}`);
}

/** React picks an update's priority by the current event, so row edits run in a click, as a user's do. */
function inClick(handler: () => void) {
  const button = document.createElement("button");
  button.onclick = handler;
  return () => button.click();
}

/** The operations on one kit's form, with a model of what the form must show after each. */
export function createWorkload({ Page, inputId }: Kit) {
  const container = document.getElementById("root")!;
  const edits = createRef<RowEdits>();
  let root: Root;
  let rows: Row[];
  let rowsMade: number;
  let listMessage: string;
  let hasFailed: boolean;
  let submitted: Values[];
  let expectedSubmits: Values[];
  let step: Step | undefined;

  const rowElements = () => [...container.querySelectorAll(".row")];
  const listElement = () => container.querySelector(".list-message")!;
  const submitButton = () => container.querySelector<HTMLElement>("button")!;
  const middle = () => rows.length >> 1;

  function typing(text: string): Step {
    const row = rowElements()[middle()]!;
    const input = row.querySelectorAll("input")[fields.indexOf("text")]!;
    rows[middle()] = { ...rows[middle()]!, text };
    return {
      act() {
        setInputValue.call(input, text);
        input.dispatchEvent(new InputEvent("input", { bubbles: true, inputType: "insertText" }));
      },
      isShown: () => text === "" || row.textContent === "",
    };
  }

  function rowEdit(edit: (edits: RowEdits) => void, message: string): Step {
    const list = listElement();
    listMessage = message;
    return { act: inClick(() => edit(edits.current!)), isShown: () => list.textContent === message };
  }

  function appending(row: Row, message: string) {
    rows.push(row);
    const copy = { ...row };
    return rowEdit((edits) => edits.append(copy), message);
  }

  const steps = {
    mount(size: number): Step {
      rows = Array.from({ length: size }, (_, n) => makeRow(n));
      [rowsMade, listMessage, hasFailed, submitted, expectedSubmits] = [size, "", false, [], []];
      const defaultValues = { rows: rows.map((row) => ({ ...row })) };
      const onSubmit = (values: Values) => void submitted.push(values);
      root = createRoot(container);
      return {
        act: () => root.render(<Page defaultValues={defaultValues} onSubmit={onSubmit} ref={edits} />),
        isShown: () => container.hasChildNodes(),
      };
    },
    submit(): Step {
      const button = submitButton();
      expectedSubmits.push({ rows: [...rows] });
      return { act: () => button.click(), isShown: () => submitted.length > 0 };
    },
    clear: () => typing(""),
    failedSubmit(): Step {
      const [button, row] = [submitButton(), rowElements()[middle()]!];
      hasFailed = true;
      return { act: () => button.click(), isShown: () => row.textContent !== "" };
    },
    keystroke: () => typing(`${rows[middle()]!.text}x`),
    // The new row repeats the first one's code, so the list's message proves that append and remove revalidated.
    append: () => appending({ ...makeRow(rowsMade++), code: rows[0]!.code }, messages.unique),
    swap(): Step {
      // Neighbours: for distant rows React moves every DOM node between them, whatever the kit.
      const [a, b] = [middle(), middle() + 1];
      [rows[a], rows[b]] = [rows[b]!, rows[a]!];
      return rowEdit((edits) => edits.swap(a, b), listMessage);
    },
    remove(): Step {
      rows.shift();
      return rowEdit((edits) => edits.remove(0), "");
    },
    resubmit: (): Step => steps.submit(),
    appendValid: () => appending(makeRow(rowsMade++), ""),
  };

  function checkSubmits() {
    const asText = (values: Values) => values.rows.map((row) => [row.key, row.code, row.text, row.note]).join("\n");
    expectSame("The number of submits", submitted.length, expectedSubmits.length);
    if (submitted.some((values, n) => asText(values) !== asText(expectedSubmits[n]!))) {
      throw new Error("The submitted values are not those in the form");
    }
    // The harness must hold nothing that the heap figures would count.
    [submitted, expectedSubmits] = [[], []];
  }

  const workload = {
    prepare(name: keyof typeof steps, size = 0) {
      step = steps[name](size);
    },
    async time() {
      const { act, isShown } = step!;
      step = undefined;
      const start = performance.now();
      act();
      await settle(isShown);
      return performance.now() - start;
    },
    /** Compares every input's value and ID, every message and the submitted values with the model. */
    check() {
      const elements = rowElements();
      expectSame("The number of rows", elements.length, rows.length);
      rows.forEach((row, index) => {
        const inputs = elements[index]!.querySelectorAll("input");
        fields.forEach((field, n) => {
          expectSame(`The ${field} of row ${index}`, inputs[n]?.value, row[field]);
          expectSame(`The ID of the ${field} of row ${index}`, inputs[n]?.id, inputId(field, index, row));
        });
        // Before a failed submit, kits differ on whether a blank input has its message yet.
        if (row.text === "" && !hasFailed) return;
        const message = row.text === "" ? messages.text : "";
        expectSame(`The message of row ${index}`, elements[index]!.textContent, message);
      });
      expectSame("The list's message", listElement().textContent, listMessage);
      checkSubmits();
    },
    /** Runs and checks operations without timing them. */
    async play(names: (keyof typeof steps)[], size = 0) {
      for (const name of names) {
        workload.prepare(name, size);
        await workload.time();
        workload.check();
      }
    },
    async repeat(names: (keyof typeof steps)[], times: number) {
      for (let n = 0; n < times; n++) await workload.play(names);
    },
    unmount: () => root.unmount(),
  };
  return workload;
}
