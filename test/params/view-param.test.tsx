import { act, render, renderHook, waitFor } from "@testing-library/react";
import { Command, dateConverter, Form, integerConverter, numberConverter } from "facetry";
import { useViewLink, useViewParam, ViewRoot } from "facetry";
import { Activity, Suspense } from "react";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { takeErrors } from "../support/form.tsx";
import { deferred, press, run, settle } from "../support/page.ts";
import { countableMount, isReact18, suspendUntil } from "../support/peers.ts";
import { slowOrders } from "./support.tsx";

function open<T>(url: string, hook: () => T, wrapper?) {
  history.pushState(null, "", url);
  return renderHook(hook, { wrapper, ...countableMount });
}

describe("reading", () => {
  const read = (url: string, options = {}) => open(url, () => useViewParam("pageSize", options)).result.current;
  const converter = integerConverter();

  test("a synchronous converter gives its value on the first render", () => {
    const seen = new Set();
    open("?n=007", () => seen.add(useViewParam("n", { converter }).value));
    expect([...seen]).toEqual([7]);
  });

  test.each([
    ["?pageSize=a+b%26c=d", {}, "a b&c=d"],
    ["?page%53ize=x&other=%", {}, "x"],
    ["?", {}, undefined],
    ["?pageSize", { converter, default: 20 }, 20],
    ["?pageSize=+", { converter, default: 0, required: true }, 0],
    ["?pageSize=0", { converter, default: 20 }, 0],
    ["?pageSize=yes", { converter: z.stringbool() }, true],
  ])("%s is ready", (url, options, value) => {
    expect(read(url, options)).toMatchObject({ status: "ready", value, message: undefined, messages: [] });
  });

  test.each([
    ["?", { required: true }, "Page size is required"],
    ["?pageSize=", { required: true, label: "Rows" }, "Rows is required"],
    ["?", { required: true, requiredMessage: "Say how many" }, "Say how many"],
    ["?pageSize=1&pageSize=2", { converter, default: 5 }, "Page size is given more than once"],
    ["?pageSize=%E0%A4%A", {}, "Page size is not valid"],
    ["?pageSize=12abc", { converter, default: 5 }, /^Page size must be a whole number/],
    ["?pageSize=x", { converter, converterMessage: "Bad link" }, "Bad link"],
    ["?pageSize=x", { converter: { parse: () => null, format: String }, default: 5 }, "Page size is not valid"],
    ["?pageSize=500", { converter, validate: z.number().max(100) }, "Page size must be at most 100"],
    ["?pageSize=500", { validate: () => "No", validatorMessage: "Too many", converterMessage: "Bad" }, "Too many"],
  ])("%s gives a message", (url, options, message) => {
    const param = read(url, options);
    expect(param).toMatchObject({ status: "failed", value: undefined });
    expect(param.message).toMatch(message);
  });

  test("all validators run once, in order, and it is pending meanwhile", async () => {
    const slow = deferred<string>();
    const check = vi.fn(() => slow.promise);
    const { result, rerender } = open("?n=3", () => useViewParam("n", { converter, validate: [check, () => "Two"] }));
    expect(result.current.status).toBe("pending");
    await run(() => slow.resolve("One"));
    rerender();
    expect(result.current.messages.map(({ text }) => text)).toEqual(["One", "Two"]);
    expect(check.mock.calls).toEqual([[3, expect.anything()]]);
  });

  test("messages are in the view's language, but the URL reads the same in all", async () => {
    const wrapper = ({ children }) => (
      <ViewRoot locale="de-DE" messages={{ required: "{label} fehlt" }} children={children} />
    );
    const useParams = () => ({
      rate: useViewParam("rate", { converter: numberConverter() }),
      day: useViewParam("day", { converter: dateConverter(), required: true }),
    });
    const { result } = open("?rate=1.234", useParams, wrapper);
    expect([result.current.rate.value, result.current.day.message]).toEqual([1.234, "Day fehlt"]);
    await run(() => result.current.day.set("2026-03-04"));
    expect([location.search, result.current.day.value]).toEqual(["?rate=1.234&day=2026-03-04", "2026-03-04"]);
  });
});

describe("loading", () => {
  function openOrder(url: string, wrapper?) {
    const orders = slowOrders();
    // A new converter on every render, as an inline one is.
    const useOrder = () => useViewParam("id", { converter: { ...orders.converter }, required: true });
    return { ...orders, ...open(url, useOrder, wrapper) };
  }

  test("runs once, whatever renders, submits or other parameters do", async () => {
    const wrapper = ({ children }) => (
      <Form id="f" onSubmit={() => {}}>
        {children}
        <Command id="save" render="@all" />
      </Form>
    );
    const { result, rerender, loads, asked } = openOrder("?id=1", wrapper);
    await settle();
    expect(result.current).toMatchObject({ status: "pending", value: undefined, text: "1" });
    await run(loads[0]!.finish);
    const { value } = result.current;
    rerender();
    await press("f:save");
    const tab = renderHook(() => useViewParam("tab")).result.current;
    await run(() => tab.set("notes"));
    await run(() => result.current.set({ id: "1" }));
    expect(result.current.value).toBe(value);
    expect([value, asked(), loads[0]!.signal.aborted]).toEqual([{ id: "1" }, ["1"], false]);
  });

  test("in StrictMode, an inline converter's value arrives however often the component was mounted", async () => {
    const { converter, loads } = slowOrders();
    history.pushState(null, "", "?id=1");
    const { result } = renderHook(() => useViewParam("id", { converter: { ...converter }, validate: () => undefined }));
    await run(() => loads.forEach(({ finish }) => finish()));
    expect(result.current).toMatchObject({ status: "ready", value: { id: "1" } });
  });

  test("a stale load is aborted, and neither its value nor its failure shows", async () => {
    const { result, loads, unmount } = openOrder("?id=1");
    await run(() => result.current.set({ id: "2" }));
    await run(() => result.current.set({ id: "3" }));
    expect(loads.map(({ signal }) => signal.aborted)).toEqual([true, true, false]);
    await run(loads[0]!.finish);
    await run(() => loads[1]!.fail(new DOMException("Aborted")));
    expect(result.current.status).toBe("pending");
    await run(unmount);
    expect(loads[2]!.signal.aborted).toBe(true);
  });

  test("follows back and forward, and never shows the old entity under the new URL", async () => {
    const { result, loads, asked } = openOrder("?id=1");
    await run(loads[0]!.finish);
    await run(() => result.current.set({ id: "2" }));
    expect(result.current).toMatchObject({ status: "pending", value: undefined });
    await run(() => loads[1]!.fail());
    expect(result.current.message).toBe("No order 2");
    history.back();
    await waitFor(() => expect(result.current.text).toBe("1"));
    await run(loads[2]!.finish);
    expect(result.current.value).toEqual({ id: "1" });
    history.forward();
    await waitFor(() => expect(asked()).toEqual(["1", "2", "1", "2"]));
  });

  test("a load that breaks is reported, and can be tried again", async () => {
    const { result, loads } = openOrder("?id=1");
    await run(() => loads[0]!.fail(new Error("Offline")));
    expect([result.current.message, takeErrors()]).toEqual(["Id could not be checked. Try again", ["Error: Offline"]]);
    await run(result.current.reload);
    expect(result.current.status).toBe("pending");
    await run(loads[1]!.finish);
    expect(result.current.value).toEqual({ id: "1" });
  });

  function orderView() {
    const orders = slowOrders();
    history.pushState(null, "", "/edit?id=1");
    function Order({ gate }: { gate?: Promise<void> }) {
      const { value, status } = useViewParam("id", { converter: orders.converter });
      if (gate) suspendUntil(gate);
      return value?.id ?? status;
    }
    return { ...orders, Order };
  }

  test("components with one converter share a load, but another page or a later visit does not", async () => {
    const { Order, loads, asked } = orderView();
    const { container, rerender } = render([<Order key="a" />, <Order key="b" />]);
    await run(loads[0]!.finish);
    expect([container.textContent, asked()]).toEqual(["11", ["1"]]);
    history.pushState(null, "", "/print?id=1");
    await run(() => rerender(<Order key="c" />));
    await run(() => rerender(null));
    await run(() => rerender(<Order key="d" />));
    expect(asked()).toEqual(["1", "1", "1"]);
  });

  test("a first render that suspends does not load twice", async () => {
    const { Order, asked } = orderView();
    const gate = deferred();
    await act(async () => void render(<Suspense children={<Order gate={gate.promise} />} />));
    await run(gate.resolve);
    expect([document.body.textContent, asked()]).toEqual(["pending", ["1"]]);
  });

  test.skipIf(isReact18)("a hidden Activity gives up an unfinished load, and keeps a finished one", async () => {
    const { Order, loads, asked } = orderView();
    const { container, rerender } = render(<Activity children={<Order />} />);
    async function hideAndShow() {
      for (const mode of ["hidden", "visible"] as const) {
        await run(() => rerender(<Activity mode={mode} children={<Order />} />));
      }
    }
    await hideAndShow();
    expect(loads.map(({ signal }) => signal.aborted)).toEqual([true, false]);
    await run(loads[1]!.finish);
    await hideAndShow();
    expect([container.textContent, asked()]).toEqual(["1", ["1", "1"]]);
  });
});

describe("setting and linking", () => {
  const useParams = () => ({
    page: useViewParam("page", { converter: integerConverter(), default: 1 }),
    q: useViewParam("q"),
    link: useViewLink(["page", "q"]),
    linkAll: useViewLink(),
  });

  test("set keeps the path, the hash and other parameters as they are written", async () => {
    const { result } = open("/list?page=2&page=9&x=a%20b,c#top", useParams);
    await run(() => {
      result.current.page.set(3);
      result.current.q.set("a&b=#é");
    });
    expect(location.href).toMatch(/\/list\?page=3&x=a%20b,c&q=a%26b%3D%23%C3%A9#top$/);
    expect([result.current.page.value, result.current.q.value]).toEqual([3, "a&b=#é"]);
  });

  test("null and the default leave the URL, and replace or the same value add no history", async () => {
    const { result } = open("/list?page=2&q=x", useParams);
    history.replaceState({ kept: true }, "");
    const { length } = history;
    await run(() => result.current.page.set(2));
    await run(() => result.current.page.set(1, { replace: true }));
    await run(() => result.current.q.set(null, { replace: true }));
    expect([location.search, history.length, history.state]).toEqual(["", length, { kept: true }]);
    await run(() => result.current.q.set("y"));
    expect(history.length).toBe(length + 1);
  });

  test("a link keeps the view's parameters, unless it says otherwise", () => {
    const { link, linkAll, page } = open("/list?page=2&q=a+b&utm=x", useParams).result.current;
    expect(link("/print")).toBe("/print?page=2&q=a+b");
    expect(link("/print?q=z&as=pdf#end")).toBe("/print?page=2&q=z&as=pdf#end");
    expect(link("", { page: 3, q: null, "a&": "=" })).toBe("?page=3&a%26=%3D");
    expect(link("", { page: null, q: null })).toBe("?");
    expect(linkAll("/print")).toBe("/print?page=2&q=a+b&utm=x");
    expect([page.href(3), page.href(1)]).toEqual(["?page=3&q=a+b&utm=x", "?q=a+b&utm=x"]);
  });
});
