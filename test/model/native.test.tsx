import { render } from "@testing-library/react";
import { Command, Form, Messages, Select, useCompositeForm } from "facetry";
import { useActionState } from "react";
import { createPortal, useFormStatus } from "react-dom";
import { expect, onTestFinished, test, vi } from "vitest";
import { Field, takeErrors } from "../support/form.tsx";
import { byId, choose, deferred, fill, keys, press, run, settle, shown, summary, texts } from "../support/page.ts";
import { isReact18 } from "../support/peers.ts";

const defaultValues = { name: "", size: "S" };
const pressed = expect.any(String);

function Status() {
  return <p id="status">{useFormStatus().pending ? "Sending" : "Idle"}</p>;
}

function Order({ children = null, ...props }) {
  return (
    <Form id="f" defaultValues={defaultValues} {...props}>
      <Field name="name" required />
      <Select name="size" options={["S", "L"]} />
      <Command id="save" />
      <Command id="draft" />
      {!isReact18 && <Status />}
      <Messages />
      {children}
    </Form>
  );
}

async function send(id: string) {
  await press(id);
  await settle();
}

/** The entries of each submit that the browser would go on to post. */
function spyOnPosts() {
  const posts: object[] = [];
  const listener = (event) => {
    if (!event.defaultPrevented) posts.push(Object.fromEntries(new FormData(event.target, event.submitter)));
    event.preventDefault();
  };
  window.addEventListener("submit", listener);
  onTestFinished(() => window.removeEventListener("submit", listener));
  return posts;
}

test("an action gets the form data of a valid run, and its errors leave all as it was typed", async () => {
  const answer = deferred<object>();
  const action = vi.fn((_: FormData) => answer.promise);
  render(<Order action={action} />);
  await send("f:save");
  expect(action).not.toHaveBeenCalled();

  await fill("f:name", "Ann");
  await choose("f:size", "L");
  await send("f:draft");
  await send("f:save");
  expect(action).toHaveBeenCalledOnce();
  const data = Object.fromEntries(action.mock.lastCall![0]);
  expect(data).toMatchObject({ "f:name": "Ann", "f:size": "L", "f:draft": pressed });
  expect(data).not.toHaveProperty("f:save");
  expect(byId("f")).toHaveAttribute("aria-busy", "true");

  await run(() => answer.resolve({ errors: { name: "Taken" } }));
  expect([texts(), shown()]).toEqual([["Ann", "L"], { "f:name": "Taken" }]);
  expect(byId("f")).not.toHaveAttribute("aria-busy");
});

test.skipIf(isReact18)("useFormStatus is pending until the action has returned its errors", async () => {
  const answer = deferred<object>();
  render(<Order action={() => answer.promise} />);
  await fill("f:name", "Ann");
  await send("f:draft");
  await send("f:save");
  expect(byId("status")).toHaveTextContent("Sending");
  await run(() => answer.resolve({ errors: { name: "Taken" } }));
  expect(byId("status")).toHaveTextContent("Idle");
});

test.skipIf(isReact18)("with useActionState the form is busy until the state has come", async () => {
  const answer = deferred<string>();
  function Page() {
    const [state, action, isPending] = useActionState(() => answer.promise, "None");
    return (
      <Order action={action}>
        <p id="state">{isPending ? "Pending" : state}</p>
      </Order>
    );
  }
  render(<Page />);
  await choose("f:size", "L");
  await fill("f:name", "Ann");
  await keys("{Enter}");
  await settle();
  expect([byId("state").textContent, byId("f").ariaBusy]).toEqual(["Pending", "true"]);
  await run(() => answer.resolve("Refused"));
  expect([byId("state").textContent, byId("f").ariaBusy, texts()]).toEqual(["Refused", null, ["Ann", "L"]]);
});

test("an action that throws loses nothing", async () => {
  render(<Order action={() => Promise.reject(new Error("Offline"))} />);
  await fill("f:name", "Ann");
  await send("f:save");
  expect([texts(), summary().length, takeErrors()]).toEqual([["Ann", "S"], 1, ["Error: Offline"]]);
});

test.each([{ action: "/orders" }, { method: "post" }])("with %o a valid run ends in a native post", async (props) => {
  const posts = spyOnPosts();
  render(
    <Order {...props}>
      <button id="plain" name="intent" value="copy" />
    </Order>,
  );
  await send("f:save");
  expect(posts).toEqual([]);
  await fill("f:name", "Ann");
  await send("f:draft");
  await send("plain");
  await fill("f:name", "Bo");
  await keys("{Enter}");
  await settle();
  expect(posts).toMatchObject([{ "f:name": "Ann", "f:draft": pressed }, { intent: "copy" }, { "f:save": pressed }]);
});

test("onSubmit takes the place of the post", async () => {
  const [posts, onSubmit] = [spyOnPosts(), vi.fn()];
  render(<Order action="/orders" onSubmit={onSubmit} />);
  await fill("f:name", "Ann");
  await send("f:save");
  expect([posts, onSubmit.mock.calls.length]).toEqual([[], 1]);
});

test("controls that are disabled while it submits are posted", async () => {
  const posts = spyOnPosts();
  const checked = deferred<undefined>();
  function Page() {
    const form = useCompositeForm({ defaultValues: { name: "Ann" } });
    return (
      <Form id="f" form={form} method="post">
        <fieldset disabled={form.formState.isSubmitting}>
          <Field name="name" validate={() => checked.promise} />
          <Command id="save" />
        </fieldset>
      </Form>
    );
  }
  render(<Page />);
  await send("f:save");
  expect(byId("f:name")).toBeDisabled();
  await run(() => checked.resolve(undefined));
  await settle();
  expect(posts).toMatchObject([{ "f:name": "Ann", "f:save": pressed }]);
  expect(byId("f:name")).toBeEnabled();
});

test("a form ignores the submit and the reset of a form portalled out of it", async () => {
  const [outer, inner] = [vi.fn(), vi.fn()];
  const dialog = (
    <Form id="g" onSubmit={inner}>
      <button id="submit" />
      <button id="reset" type="reset" />
    </Form>
  );
  render(
    <Order onSubmit={outer} onReset={outer}>
      {createPortal(dialog, document.body)}
    </Order>,
  );
  await fill("f:name", "Ann");
  await send("submit");
  await send("reset");
  expect([outer.mock.calls.length, inner.mock.calls.length, texts()]).toEqual([0, 1, ["Ann", "S"]]);
});

test("a reset button returns a select to its default", async () => {
  render(
    <Order defaultValues={{ name: "Ann", size: "L" }}>
      <button id="reset" type="reset" />
    </Order>,
  );
  await press("reset");
  expect(texts()).toEqual(["Ann", "L"]);
  await choose("f:size", "S");
  await press("reset");
  expect(texts()).toEqual(["Ann", "L"]);
});
