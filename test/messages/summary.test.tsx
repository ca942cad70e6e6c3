import { screen, within } from "@testing-library/react";
import { Input, Message, Messages, NamingContainer, RadioGroup, Repeat } from "facetry";
import { expect, test } from "vitest";
import { Field, mountForm } from "../support/form.tsx";
import { byId, fill, focusedId, messageOf, messagesOf, query, run, settle, summary, user } from "../support/page.ts";

const required = (names) => names.map((name) => <Input key={name} name={name} required />);
const entriesOf = (clientId) => [...byId(clientId).querySelectorAll("li")].map(({ textContent }) => textContent);
const follow = async (name) => {
  await user.click(screen.getByRole("link", { name }));
  await settle();
};

test("the summary is in document order, not in the order of mounting", async () => {
  const form = mountForm({}, required(["b", "c"]));
  await form.update(required(["c", "a", "b"]));
  await form.save();
  expect(summary()).toEqual(["C is required", "A is required", "B is required"]);
});

test("the summary and its links follow rows that move", async () => {
  const form = mountForm(
    { defaultValues: { rows: [{ v: "x" }, { v: "y" }] } },
    <Repeat name="rows">{() => <Input name="v" validate={(value) => `Not ${value}`} />}</Repeat>,
  );
  await form.save();
  await run(() => form.rows("rows").swap(0, 1));
  expect(summary()).toEqual(["Not y", "Not x"]);
  expect(screen.getByRole("link", { name: "Not x" })).toHaveAttribute("href", "#f:rows:1:v");
  await follow("Not x");
  expect(focusedId()).toBe("f:rows:1:v");
});

test("links move the focus: to an input, into a group, into a container", async () => {
  const content = (
    <>
      <Input name="straße" required />
      <RadioGroup name="size" options={["S", "M"]} required />
      <NamingContainer id="box" validate={() => "The box is wrong"}>
        <Input name="inner" />
      </NamingContainer>
    </>
  );
  await mountForm({}, content).save();
  await follow("Size is required");
  expect(screen.getByLabelText("S")).toHaveFocus();
  await follow("The box is wrong");
  expect(focusedId()).toBe("f:box:inner");
  await follow("Straße is required");
  expect(focusedId()).toBe("f:straße");
  expect(location.hash).toBe("");
});

test("an entry goes when its input is mended or unrendered", async () => {
  const form = mountForm({}, required(["a", "b", "c"]));
  await form.save();
  await fill("f:a", "x");
  await form.update(required(["a", "c"]));
  expect(summary()).toEqual(["C is required"]);
});

test("for and globalOnly narrow a summary", async () => {
  const content = (
    <>
      <Input name="a" />
      <NamingContainer id="box">
        <Input name="b" />
      </NamingContainer>
      <Messages id="boxed" for="box" />
      <Messages id="global" globalOnly />
    </>
  );
  await mountForm({ onSubmit: () => ({ errors: { a: "Bad a", b: "Bad b", "": "Bad all" } }) }, content).save();
  expect(entriesOf("f:boxed")).toEqual(["Bad b"]);
  expect(entriesOf("f:global")).toEqual(["Bad all"]);
  expect(within(byId("f:global")).queryByRole("link")).toBeNull();
});

test("the summary's live region is there before its first message, and entries that stay are not redrawn", async () => {
  const form = mountForm({}, required(["a", "b"]));
  const region = document.querySelector("[aria-live=polite]");
  expect(region).toBeEmptyDOMElement();
  await form.save();
  const entry = within(region).getByText("B is required");
  await fill("f:a", "x");
  expect(entry).toBeInTheDocument();
});

test("an error is an alert, and other messages are a status that leaves the input valid", async () => {
  const onSubmit = (_, { addMessage }) => addMessage({ text: "Unusual", severity: "warn", for: "a" });
  const form = mountForm({ onSubmit }, <Field name="a" required />);
  expect(query("f:a--message")).toBeNull();
  await form.save();
  expect(screen.getByRole("alert")).toHaveTextContent("A is required");
  await fill("f:a", "x");
  await form.save();
  expect(screen.getByRole("status")).toHaveAttribute("data-severity", "warn");
  expect(byId("f:a")).toHaveAccessibleDescription("Unusual");
  expect(byId("f:a")).not.toHaveAttribute("aria-invalid");
});

test.each([false, true])("Message with all={%s}", async (all) => {
  const content = (
    <>
      <Input name="a" validate={[() => "One", () => "Two"]} />
      <Message for="a" all={all} />
    </>
  );
  await mountForm({ defaultValues: { a: "x" } }, content).save();
  expect(all ? messagesOf("f:a") : messageOf("f:a")).toEqual(all ? ["One", "Two"] : "One");
});
