import { act, fireEvent } from "@testing-library/react";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Field, mountForm } from "../support/form.tsx";
import { byId, deferred, messageOf } from "../support/page.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const wait = (ms: number) => act(() => vi.advanceTimersByTimeAsync(ms));
const type = (value: string) => fireEvent.change(byId("f:user"), { target: { value } });

function mount(check, props = {}) {
  const validate = vi.fn(check);
  const form = mountForm(
    { mode: "onChange", defaultValues: { user: "" } },
    <Field name="user" debounce={300} validate={validate} {...props} />,
  );
  return { form, checked: () => validate.mock.calls.map(([value]) => value) };
}

test("only the text at a pause is checked, and the input says so until the answer", async () => {
  const answer = deferred<string>();
  const { checked } = mount(() => answer.promise);
  type("a");
  await wait(299);
  type("ab");
  await wait(299);
  expect(checked()).toEqual([]);
  expect(byId("f:user")).toHaveAttribute("data-validating");
  await wait(1);
  expect(checked()).toEqual(["ab"]);
  expect(byId("f:user")).toHaveAttribute("data-validating");
  answer.resolve("Taken");
  await wait(0);
  expect(messageOf("f:user")).toBe("Taken");
  expect(byId("f:user")).not.toHaveAttribute("data-validating");
});

test("a submit does not wait for the pause, and checks once", async () => {
  const { form, checked } = mount(async () => undefined);
  type("ab");
  fireEvent.click(byId("f:save"));
  await wait(0);
  expect(form.onSubmit).toHaveBeenCalledOnce();
  await wait(1000);
  expect(checked()).toEqual(["ab"]);
  expect(byId("f:user")).not.toHaveAttribute("data-validating");
});

test("required does not wait", async () => {
  mount(async () => undefined, { required: true });
  type("a");
  type("");
  await wait(0);
  expect(messageOf("f:user")).toBe("User is required");
});

test("an input that is reset during the pause is not checked", async () => {
  const { form, checked } = mount(async () => "Taken");
  type("a");
  act(() => form.find("user").reset());
  await wait(1000);
  expect(checked()).toEqual([]);
  expect(byId("f:user")).not.toHaveAttribute("data-validating");
});
