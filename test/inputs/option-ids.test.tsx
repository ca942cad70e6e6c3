import { render } from "@testing-library/react";
import { CheckboxGroup, Form, RadioGroup, Repeat, ViewRoot } from "facetry";
import { renderToString } from "react-dom/server";
import { describe, expect, test } from "vitest";
import { mountForm } from "../support/form.tsx";
import { byId, inputIds, press, run } from "../support/page.ts";

describe.each([
  ["RadioGroup", RadioGroup, (value) => value],
  ["CheckboxGroup", CheckboxGroup, (value) => [value]],
])("the options of a %s", (_, Group, asValue) => {
  test("have IDs made of their values, encoded as row keys are", async () => {
    const options = ["S", "x-large", "a b:c", "--message", "Zürich", -1];
    const form = mountForm({}, <Group name="size" options={options} />);
    expect(inputIds()).toEqual([
      "f:size--option-S",
      "f:size--option-x-large",
      "f:size--option-a~20~b~3a~c",
      "f:size--option-~2d~~2d~message",
      "f:size--option-Zürich",
      "f:size--option-~2d~1",
    ]);
    await press("f:size--option-a~20~b~3a~c");
    expect(await form.save()).toEqual({ size: asValue("a b:c") });
  });

  test("that are objects have the ID of their `optionValue`, and the empty value has one too", () => {
    mountForm({}, <Group name="size" options={[{ code: "" }, { code: 7 }]} optionValue={({ code }) => code} />);
    expect(inputIds()).toEqual(["f:size--option-~", "f:size--option-7"]);
  });

  test("have no separator in their values, and the same IDs on a server", () => {
    const view = (
      <ViewRoot separator="_">
        <Form id="f">
          <Group name="size" options={["x_large"]} />
        </Form>
      </ViewRoot>
    );
    render(view);
    expect(inputIds()).toEqual(["f_size--option-x~5f~large"]);
    expect(renderToString(view)).toContain('id="f_size--option-x~5f~large"');
  });

  test("get new IDs when their row moves", async () => {
    const form = mountForm(
      { defaultValues: { rows: [{}, {}] } },
      <Repeat name="rows">{() => <Group name="size" options={["S"]} />}</Repeat>,
    );
    await press("f:rows:0:size--option-S");
    await run(() => form.rows("rows").move(0, 1));
    expect([byId("f:rows:0:size--option-S").checked, byId("f:rows:1:size--option-S").checked]).toEqual([false, true]);
  });
});
