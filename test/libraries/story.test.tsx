// The story of a form that has moved over. With the two changed lines put back, it has to behave in the same way.
import { render } from "@testing-library/react";
import { useForm } from "react-hook-form";
import { expect, test, vi } from "vitest";
import "../support/form.tsx";
import { choose, fill, focusedId, press, texts } from "../support/page.ts";

const withoutKit = {
  useCompositeForm: useForm,
  Form: ({ onSubmit, children }) => <form onSubmit={onSubmit}>{children}</form>,
};

test.each([
  ["the kit", () => vi.doUnmock("facetry")],
  ["react-hook-form alone", () => vi.doMock("facetry", () => withoutKit)],
])("the claim form works on %s", async (_, chooseLibrary) => {
  vi.resetModules();
  chooseLibrary();
  const { Yup } = await import("../../stories/recipes/resolver.stories.tsx");
  const onSave = vi.fn();
  render(Yup.render({ onSave }));
  const errors = () => [...document.querySelectorAll("[role=alert]:not([hidden])")].map((p) => p.textContent);

  await press("send");
  expect([errors(), focusedId()]).toEqual([["Enter your name", "Choose a currency", "Add an expense"], "name"]);
  await fill("name", " Ida ");
  await choose("currency", "NOK");
  await press("add");
  await press("add");
  await fill("what-1", "Train");
  await fill("amount-0", "ten");
  await press("send");
  expect([errors(), focusedId()]).toEqual([["Say what it was for", "Enter an amount"], "what-0"]);
  await press("remove-0");
  expect([errors(), texts()]).toEqual([[], [" Ida ", "NOK", "Train", "10"]]);
  await fill("amount-0", "600");
  await press("send");
  expect(errors()).toEqual(["A claim may be 500 at most"]);
  await fill("amount-0", "60");
  await press("send");
  expect(onSave.mock.calls).toEqual([[{ name: "Ida", currency: "NOK", expenses: [{ what: "Train", amount: 60 }] }]]);
});
