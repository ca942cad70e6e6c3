import { render } from "@testing-library/react";
import { Attach, defineComposite, Facet, Form, Input, Label, override, ViewRoot } from "facetry";
import { useState } from "react";
import { renderToString } from "react-dom/server";
import { expect, test } from "vitest";
import "../support/form.tsx";
import { byId, fill, settle } from "../support/page.ts";

const Price = defineComposite({
  name: "Price",
  facets: { hint: {} },
  targets: { input: "amount" },
  render: ({ unit }: { unit: string }, cc) => (
    <p id={cc.clientId}>
      core {unit} <Input id="amount" name="." /> {cc.facet("hint")}
    </p>
  ),
});

const custom = (name: string) =>
  override(Price, function Custom({ unit }, cc) {
    const [shown] = useState(name);
    return (
      <p id={cc.clientId}>
        {cc.facet("hint")} <Input id="amount" name="." /> {shown} {unit}
      </p>
    );
  });

const page = (id: string) => (
  <Form id={id}>
    <Label for="price">Price</Label>
    <Price name="price" unit="EUR">
      <Facet name="hint">net</Facet>
      <Attach required />
    </Price>
  </Form>
);

test("an override gets the same props, facets, targets and IDs", async () => {
  render(<ViewRoot overrides={[custom("acme")]}>{page("f")}</ViewRoot>);
  await settle();
  expect(byId("f:price")).toHaveTextContent("net acme EUR");
  expect(byId("f:price--label")).toHaveAttribute("for", "f:price:amount");
  expect(byId("f:price:amount")).toHaveAttribute("aria-required", "true");
});

test("it holds below its ViewRoot only, and the innermost wins", () => {
  render(
    <>
      {page("none")}
      <ViewRoot overrides={[custom("outer")]}>
        <ViewRoot overrides={[]}>{page("kept")}</ViewRoot>
        <ViewRoot overrides={[custom("inner")]}>{page("own")}</ViewRoot>
      </ViewRoot>
    </>,
  );
  expect(byId("none:price")).toHaveTextContent("core EUR net");
  expect(byId("kept:price")).toHaveTextContent("outer");
  expect(byId("own:price")).toHaveTextContent("inner");
});

test("switching to one with other hooks keeps the text, and an inline one keeps its elements", async () => {
  const view = (isCustom: boolean) => <ViewRoot overrides={isCustom ? [custom("acme")] : []}>{page("f")}</ViewRoot>;
  const { rerender } = render(view(false));
  await fill("f:price:amount", "12");
  rerender(view(true));
  const input = byId("f:price:amount");
  rerender(view(true));
  await settle();
  expect(byId("f:price")).toHaveTextContent("acme");
  expect(byId("f:price:amount")).toBe(input);
  expect(input).toHaveValue("12");
});

test("one server render does not leak its override into the next", () => {
  expect(renderToString(<ViewRoot overrides={[custom("acme")]}>{page("f")}</ViewRoot>)).toContain("acme");
  expect(renderToString(<ViewRoot>{page("f")}</ViewRoot>)).toContain("core");
});
