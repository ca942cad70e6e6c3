import { render, screen, waitFor } from "@testing-library/react";
import { Field, Form } from "facetry";
import { readFileSync } from "node:fs";
import { FormProvider, useForm } from "react-hook-form";
import ts from "typescript";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import * as kitRadix from "../../stories/recipes/radix/fields.tsx";
import { fill, keys, press, user } from "../support/page.ts";
import * as mui from "./use-controller/mui.tsx";
import * as radix from "./use-controller/radix.tsx";

describe("the useController adapters", () => {
  beforeAll(() => {
    // Radix measures and scrolls its parts, which jsdom cannot.
    vi.stubGlobal(
      "ResizeObserver",
      class {
        observe() {}
        unobserve() {}
        disconnect() {}
      },
    );
    Element.prototype.scrollIntoView = () => {};
  });
  afterAll(() => {
    vi.unstubAllGlobals();
    delete Element.prototype.scrollIntoView;
  });

  function PlainForm({ blank, onSubmit, children }) {
    const form = useForm({ defaultValues: { answer: blank } });
    return (
      <FormProvider {...form}>
        <form noValidate onSubmit={form.handleSubmit((values) => onSubmit(values))}>
          {children}
          <button id="save">Save</button>
        </form>
      </FormProvider>
    );
  }

  async function chooseTea() {
    await keys("{Enter}");
    await user.click(screen.getByRole("option", { name: "Tea" }));
    await waitFor(() => expect(screen.queryByRole("listbox")).toBeNull());
  }

  const text = { blank: "", edit: () => keys("Tea"), value: "Tea" };
  const date = { blank: "", edit: () => fill(document.activeElement.id, "2027-03-04"), value: "2027-03-04" };
  const select = { blank: "", props: { items: ["Coffee", "Tea"] }, edit: chooseTea, value: "Tea" };
  const checkbox = { blank: false, edit: () => keys(" "), value: true };
  const slider = { blank: 0, props: { min: 0, max: 8 }, edit: () => keys("{ArrowRight}"), value: 1 };
  const kinds = Object.entries({ Text: text, Date: date, Select: select, Checkbox: checkbox, Slider: slider });
  const adapters = Object.entries({ ...mui, ...radix }).map(([name, Adapter]) => ({
    name,
    Adapter,
    isBare: name.startsWith("Bare"),
    ...kinds.find(([kind]) => name.endsWith(kind))[1],
  }));

  function mount({ Adapter, isBare, blank, props }, disabled) {
    const onSubmit = vi.fn();
    const rules = { validate: (value) => value !== blank || "Give an answer" };
    const naming = isBare ? { aria: { "aria-label": "Answer" } } : { label: "Answer" };
    render(
      <PlainForm blank={blank} onSubmit={onSubmit}>
        <Adapter name="answer" rules={rules} disabled={disabled} {...naming} {...props} />
      </PlainForm>,
    );
    return { onSubmit, control: screen.getByLabelText("Answer") };
  }

  test.for(adapters)("$name is named, takes the focus when it fails, and submits its value", async (adapter) => {
    const { onSubmit, control } = mount(adapter, false);
    await press("save");
    await waitFor(() => expect(control).toHaveFocus());
    expect(control).toHaveAttribute("aria-invalid", "true");
    if (!adapter.isBare) expect(control).toHaveAccessibleDescription("Give an answer");

    await adapter.edit();
    await press("save");
    expect(onSubmit.mock.calls).toEqual([[{ answer: adapter.value }]]);
    expect(control).not.toHaveAttribute("aria-invalid", "true");
  });

  test.for(adapters)("$name can be disabled", async (adapter) => {
    const { control } = mount(adapter, true);
    expect(control.matches(":disabled, [aria-disabled=true]")).toBe(true);
    await user.tab();
    expect(screen.getByText("Save")).toHaveFocus();
  });
});

// The story puts each in a Field, which would hide a missing check.
test.for(Object.entries(kitRadix))("the kit's %s is left out by an unrendered Field", ([, Adapter]) => {
  render(
    <Form id="f" onSubmit={() => {}}>
      <div data-testid="place">
        <Field as={Adapter} name="answer" rendered={false} items={[]} />
      </div>
    </Form>,
  );
  expect(screen.getByTestId("place")).toBeEmptyDOMElement();
});

/** The lines of code in each function of a file, by name. Blank lines and comments do not count. */
function lineCounts(path) {
  const source = ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest, true);
  const linesOf = (node) => {
    if (ts.isJSDoc(node) || node.getWidth() === 0) return [];
    const children = node.getChildren();
    return children.length > 0
      ? children.flatMap(linesOf)
      : [source.getLineAndCharacterOfPosition(node.getStart()).line];
  };
  const functions = source.statements.filter(ts.isFunctionDeclaration);
  return Object.fromEntries(functions.map((node) => [node.name.text, new Set(linesOf(node)).size]));
}

describe("the length of the kit's adapters", () => {
  const kit = { ...lineCounts("stories/recipes/mui/fields.tsx"), ...lineCounts("stories/recipes/radix/fields.tsx") };
  const plain = {
    ...lineCounts("test/fields/use-controller/mui.tsx"),
    ...lineCounts("test/fields/use-controller/radix.tsx"),
  };
  const names = Object.keys(kit);

  test("each has a counterpart on useController", () => {
    expect(names).toEqual(Object.keys(plain).filter((name) => !name.startsWith("Bare")));
  });

  test.for(names)("%s is no longer than its counterpart", (name) => {
    expect(kit[name]).toBeLessThanOrEqual(plain[name]);
  });

  test.for(names.filter((name) => name.startsWith("Radix")))("%s is no longer than the bare control either", (name) => {
    expect(kit[name]).toBeLessThanOrEqual(plain[name.replace("Radix", "Bare")]);
  });
});
