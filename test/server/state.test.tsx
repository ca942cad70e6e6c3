import { act, render } from "@testing-library/react";
import { Command, Form, Input, Message, type FormState } from "facetry";
import { processPost, serializeState } from "facetry/server";
import { StrictMode, type ReactNode } from "react";
import { hydrateRoot } from "react-dom/client";
import { expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import "../support/form.tsx";
import { byId, fill, press, shown } from "../support/page.ts";
import { entityView, formData, page, viaJson } from "./support.tsx";

async function hydrate(view: ReactNode) {
  const { container } = page(view);
  document.body.append(container);
  const onRecoverableError = vi.fn();
  const root = await act(async () => hydrateRoot(container, <StrictMode>{view}</StrictMode>, { onRecoverableError }));
  onTestFinished(() => {
    act(() => root.unmount());
    container.remove();
  });
  expect(onRecoverableError).not.toHaveBeenCalled();
}

async function failedPost() {
  const { state } = await processPost(entityView(), page(entityView()).post({}, "f:details:rows:0:remove"));
  const post = page(entityView(state)).post({ "f:name": "", "f:details:rows:0:text": "two" }, "f:save");
  return viaJson((await processPost(entityView(), post)).state);
}

test("server HTML has the messages, the summary, and references that resolve", async () => {
  const { byId, container } = page(entityView(await failedPost()));
  expect(byId("f:name")).toHaveAttribute("aria-invalid", "true");
  expect(byId(byId("f:name")!.getAttribute("aria-describedby")!)).toHaveTextContent("Title is required");
  expect([...container.querySelectorAll("a")].map((link) => [link.getAttribute("href"), link.textContent])).toEqual([
    ["#f:name", "Title is required"],
    ["#f:details:rows:0:text", "Upper case only"],
  ]);
});

test("it hydrates, and goes on as if the browser had found the messages", async () => {
  const onSubmit = vi.fn();
  await hydrate(entityView(await failedPost(), { onSubmit }));
  expect(shown()["f:name"]).toEqual("Title is required");
  expect(byId("f:name")).toHaveAttribute("aria-describedby", "f:name--message");
  expect(byId("f:summary").querySelectorAll("a")).toHaveLength(2);

  await fill("f:name", "Attic");
  expect(shown()["f:name"]).toBeUndefined();
  expect(shown()["f:details:rows:0:text"]).toEqual("Upper case only");
  await fill("f:details:rows:0:text", "B");
  await press("f:save");
  expect(onSubmit.mock.calls[0]![0]).toMatchObject({ name: "Attic", details: [{ ref: "b", text: "B" }] });
});

test("a mounted form takes a new state, and an equal one changes nothing", async () => {
  const state = await failedPost();
  const { rerender } = render(entityView());
  await press("f:details:add");
  rerender(entityView(state));
  expect(document.querySelectorAll("select")).toHaveLength(1);
  expect(byId("f:details:rows:0:text")).toHaveValue("two");
  expect(shown()["f:details:rows:0:text"]).toEqual("Upper case only");
  await fill("f:name", "Attic");
  rerender(entityView(viaJson(state)));
  expect(byId("f:name")).toHaveValue("Attic");
});

test("rows edited in the browser are posted with their origins", async () => {
  render(entityView());
  await press("f:details:rows:1:up");
  const result = await processPost(entityView(), new FormData(byId("f") as unknown as HTMLFormElement));
  expect(result).toMatchObject({ values: { details: [{ ref: "b" }, { ref: "a" }] } });
});

class Money {
  cents: number;
  constructor(cents: number) {
    this.cents = cents;
  }
}

const Typed = z.object({
  day: z.date(),
  big: z.bigint(),
  count: z.int(),
  price: z.instanceof(Money),
  secret: z.string(),
});
const money = { parse: (text: string) => new Money(+text), format: ({ cents }: Money) => String(cents) };
const typedView = (state?: FormState, onSubmit?: (values: unknown) => void) => (
  <Form id="f" schema={Typed} state={state} onSubmit={onSubmit}>
    <Input name="day" /> <Input name="big" /> <Input name="price" converter={money} />
    <Input name="count" /> <Message for="count" />
    <Input name="secret" type="password" /> <Input id="note" />
    <Command id="save" />
  </Form>
);
const markup = '</script><!-- "\u2028<img src=x>';
const typedPost = () =>
  formData({
    "f:day": "2026-03-04",
    "f:big": "9007199254740993",
    "f:price": "5",
    "f:count": markup,
    "f:secret": "hunter2",
    "f:note": "hi",
  });

test("values that JSON lacks, failed text and unbound text survive; a password is left out", async () => {
  const { state } = await processPost(typedView(), typedPost());
  expect(viaJson(state)).toEqual(state);
  expect(JSON.stringify(state)).not.toContain("hunter2");

  const onSubmit = vi.fn();
  await hydrate(typedView(viaJson(state), onSubmit));
  expect(byId("f:count")).toHaveValue(markup);
  expect(byId("f:note")).toHaveValue("hi");
  await press("f:save");
  expect(shown()["f:count"]).toEqual(expect.stringContaining("whole number"));
  await fill("f:count", "3");
  await press("f:save");
  expect(onSubmit.mock.calls[0]![0]).toStrictEqual({
    day: new Date("2026-03-04"),
    big: 9007199254740993n,
    count: 3,
    price: new Money(5),
    secret: "",
  });
});

test("serialized state cannot end a script element", async () => {
  const { state } = await processPost(typedView(), typedPost());
  expect(serializeState(state)).not.toMatch(/[<>\u2028]/);
  expect(JSON.parse(serializeState(state))).toEqual(state);
  expect(page(typedView(state)).container.querySelector("img")).toBeNull();
});
