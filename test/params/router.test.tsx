import { render } from "@testing-library/react";
import { integerConverter, useViewLink, useViewParam, ViewLocation } from "facetry";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { createMemoryRouter, Link, RouterProvider, useLocation, useNavigate } from "react-router";
import { describe, expect, test } from "vitest";
import "../support/form.tsx";
import { byId, press, run } from "../support/page.ts";
import { slowOrders } from "./support.tsx";

function pageWith({ converter }: ReturnType<typeof slowOrders>) {
  return function Page() {
    const order = useViewParam("id", { converter, required: true });
    const page = useViewParam("page", { converter: integerConverter(), default: 1 });
    const setBoth = () => {
      order.set({ id: "2" });
      page.set(5);
    };
    return (
      <>
        <p id="shown">{`${order.value?.id ?? order.message ?? order.status} ${page.value ?? page.status}`}</p>
        <button id="both" onClick={setBoth} />
        <button id="clear" onClick={() => order.set(null, { replace: true })} />
      </>
    );
  };
}

describe("with React Router", () => {
  function mountRouter() {
    const orders = slowOrders();
    const Page = pageWith(orders);
    const Print = () => <Link id="print" to={useViewLink(["id"])("/print")} />;
    const Routed = () => (
      <ViewLocation url={useLocation()} navigate={useNavigate()}>
        <Page />
        <Print />
      </ViewLocation>
    );
    const routes = ["/edit", "/print"].map((path) => ({ path, Component: Routed }));
    const router = createMemoryRouter(routes, { basename: "/shop", initialEntries: ["/shop/edit?id=1#top"] });
    render(<RouterProvider router={router} />);
    const url = () => router.state.location.pathname + router.state.location.search + router.state.location.hash;
    return { ...orders, router, url };
  }

  test("it reads the router's location, and follows its navigation", async () => {
    const { router, loads, asked } = mountRouter();
    await run(loads[0]!.finish);
    await run(() => router.navigate("/edit?id=1&page=2"));
    expect([byId("shown").textContent, asked()]).toEqual(["1 2", ["1"]]);
    await run(() => router.navigate("/edit?id=7"));
    await run(() => router.navigate(-1));
    expect(loads[1]!.signal.aborted).toBe(true);
    await run(loads[2]!.finish);
    expect([byId("shown").textContent, asked()]).toEqual(["1 2", ["1", "7", "1"]]);
  });

  test("two sets in one handler both go through the router, and leave the browser's URL alone", async () => {
    const { url, asked } = mountRouter();
    await press("both");
    expect([url(), location.search]).toEqual(["/shop/edit?id=2&page=5#top", ""]);
    expect([byId("shown").textContent, asked()]).toEqual(["pending 5", ["1", "2"]]);
  });

  test("the last parameter can be removed, in place", async () => {
    const { url, router } = mountRouter();
    await press("clear");
    expect([url(), router.state.historyAction]).toEqual(["/shop/edit#top", "REPLACE"]);
    expect(byId("shown")).toHaveTextContent("Id is required");
  });

  test("a Link keeps the view's parameters", async () => {
    const { url } = mountRouter();
    await press("both");
    await press("print");
    expect(url()).toBe("/shop/print?id=2");
  });
});

describe("server HTML hydrates without a mismatch", () => {
  async function hydrate(onServer, inBrowser) {
    const container = document.body.appendChild(document.createElement("div"));
    container.innerHTML = renderToString(onServer);
    const before = container.textContent;
    history.replaceState(null, "", "/edit?id=1&page=3");
    let root;
    await run(() => (root = hydrateRoot(container, inBrowser)));
    const after = container.textContent;
    await press("both");
    const seen = [before, after, container.textContent];
    await run(() => root.unmount());
    container.remove();
    return seen;
  }

  test("with the request's URL, and the History API takes over", async () => {
    const Page = pageWith(slowOrders());
    const seen = await hydrate(
      <ViewLocation url="/edit?id=1&page=3" children={<Page />} />,
      <ViewLocation children={<Page />} />,
    );
    expect(seen).toEqual(["pending 3", "pending 3", "pending 5"]);
  });

  test("with no URL, as pending", async () => {
    const Page = pageWith(slowOrders());
    expect(await hydrate(<Page />, <Page />)).toEqual(["pending pending", "pending 3", "pending 5"]);
  });
});
