// A post waits for the view's parameters, since inputs may depend on them.
import { ConversionError, Form, Input, useViewParam, ViewLocation, type ViewParamOptions } from "facetry";
import { processPost } from "facetry/server";
import { lazy, Suspense, type ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { afterEach, expect, test, vi } from "vitest";
import { z } from "zod";
import { formData } from "./support.tsx";

const later = <T,>(value: T) => new Promise<T>((resolve) => setTimeout(resolve, 2, value));
const converterOf = (parse) => ({ parse, format: String });

/** Shows a required input once its parameter is ready. `options` is called in each render, as inline options are made. */
function Gated({
  name = "note",
  param = "id",
  options,
}: {
  name?: string;
  param?: string;
  options(): ViewParamOptions<unknown>;
}) {
  const { status, value } = useViewParam(param, options());
  return status === "ready" && <Input name={name} label={String(value)} required />;
}

const AfterTitle = ({ children }: { children: ReactNode }) => useWatch({ name: "title" }) && children;

function post(content: ReactNode, options = {}, url = "/edit?id=7&tab=2") {
  const view = (
    <ViewLocation url={url}>
      <Form id="f" defaultValues={{ title: "" }}>
        <Input name="title" />
        {content}
      </Form>
    </ViewLocation>
  );
  return processPost(view, formData({ "f--rows": "[]", "f:title": "Hi" }), options);
}

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test("an input that depends on an async converter is validated, and components share the load", async () => {
  const converter = converterOf(vi.fn((id) => later(`Order ${id}`)));
  const options = () => ({ converter });
  expect(
    await post(
      <>
        <Gated options={options} />
        <AfterTitle>
          <Gated name="more" options={options} />
        </AfterTitle>
      </>,
    ),
  ).toMatchObject({
    errors: { note: "Order 7 is required", more: "Order 7 is required" },
  });
  expect(converter.parse).toHaveBeenCalledTimes(1);
  expect(converter.parse.mock.calls[0][1].signal.aborted).toBe(false);
});

test("an inline converter and inline validators run once too", async () => {
  const [load, check] = [vi.fn(later), vi.fn(() => later(undefined))];
  const options = () => ({
    converter: converterOf((id) => load(id)),
    validate: [() => check(), z.string().refine(() => check().then(() => true))],
  });
  expect(await post(<Gated options={options} />)).toMatchObject({ errors: { note: "7 is required" } });
  expect([load.mock.calls.length, check.mock.calls.length]).toEqual([1, 2]);
});

test("an async validator is waited for after a converter that is not async", async () => {
  const validate = (text?: string) => () => ({ validate: () => later(text) });
  expect(await post(<Gated options={validate()} />)).toMatchObject({ status: "invalid" });
  expect(await post(<Gated options={validate("Not yours")} />)).toMatchObject({ status: "valid" });
});

test.each(["inline", "shared"])("%s converters with the same source text keep their own values", async (kind) => {
  const options = (label: string) => {
    const create = () => converterOf(() => later(label));
    const shared = create();
    return () => ({ converter: kind === "inline" ? create() : shared });
  };
  const content = (
    <>
      <AfterTitle>
        <Gated name="a" options={options("One")} />
      </AfterTitle>
      <Gated name="b" options={options("Two")} />
    </>
  );
  expect(await post(content)).toMatchObject({ errors: { a: "One is required", b: "Two is required" } });
});

test("parameters and lazy parts may reveal each other", async () => {
  const options = () => ({ converter: converterOf(later) });
  const Late = lazy(() => later({ default: () => <Gated param="tab" options={options} /> }));
  const Outer = () =>
    useViewParam("id", options()).status === "ready" && (
      <Suspense>
        <Late />
      </Suspense>
    );
  expect(await post(<Outer />)).toMatchObject({ errors: { note: "2 is required" } });
});

test("a form that is shown only once its parameter has loaded gets its default values from it", async () => {
  const converter = converterOf((id) => later({ id, title: "Old" }));
  function Page() {
    const order = useViewParam<object>("id", { converter, required: true });
    return (
      order.status === "ready" && (
        <Form id="f" defaultValues={order.value}>
          <Input name="title" />
        </Form>
      )
    );
  }
  const save = (id: string) =>
    processPost(
      <ViewLocation url={`/?id=${id}`}>
        <Page />
      </ViewLocation>,
      formData({ "f:title": "New" }),
    );
  expect(await Promise.all([save("1"), save("2")])).toMatchObject([
    { values: { id: "1", title: "New" } },
    { values: { id: "2", title: "New" } },
  ]);
});

test("nothing is kept from one post to the next", async () => {
  let user = "Ann";
  const converter = converterOf(() => later(user));
  const content = <Gated options={() => ({ converter })} />;
  expect(await post(content)).toMatchObject({ errors: { note: "Ann is required" } });
  user = "Bob";
  expect(await post(content)).toMatchObject({ errors: { note: "Bob is required" } });
});

test("a text that has no value gives the view a failed parameter", async () => {
  const converter = converterOf(() => Promise.reject(new ConversionError("No such order")));
  expect(await post(<Gated options={() => ({ converter })} />)).toMatchObject({ status: "valid" });
});

test("a load that breaks rejects, since the page may have shown more", async () => {
  const log = vi.spyOn(console, "error").mockImplementation(() => {});
  const error = new Error("The database is down");
  const fail = () => Promise.reject(error);
  for (const options of [{ converter: converterOf(fail) }, { validate: fail }]) {
    await expect(post(<Gated options={() => options} />)).rejects.toThrow(/view parameter "id" threw/);
    expect(log).toHaveBeenLastCalledWith(error);
  }
});

test("a load that outlasts the time limit rejects, and is aborted", async () => {
  const log = vi.spyOn(console, "error");
  const parse = vi.fn((_text, { signal }) => new Promise((_, reject) => signal.addEventListener("abort", reject)));
  const converter = converterOf(parse);
  await expect(post(<Gated options={() => ({ converter })} />, { timeout: 10 })).rejects.toThrow(
    /timed out .+ view parameter/,
  );
  expect(parse.mock.calls.map(([, { signal }]) => signal.aborted)).toEqual([true]);
  expect(log).not.toHaveBeenCalled();
});

test("a view whose URL changes in each render rejects", async () => {
  let id = 0;
  const converter = converterOf(async (text) => text);
  const Restless = () => (
    <ViewLocation url={`?id=${id++}`}>
      <Gated options={() => ({ converter })} />
    </ViewLocation>
  );
  await expect(post(<Restless />, { timeout: Infinity })).rejects.toThrow(/other view parameters in each render/);
});

test("a post leaves no timer behind", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  await post(<Gated options={() => ({ converter: converterOf(async (id) => id) })} />);
  expect(vi.getTimerCount()).toBe(0);
});
