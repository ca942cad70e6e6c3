// The stories of partial processing and the recipes, driven as a user would.
import { render, screen, waitFor } from "@testing-library/react";
import { expect, test, vi } from "vitest";
import { CopyFromASibling } from "../../stories/partial/1-execute.stories.tsx";
import { Limits } from "../../stories/partial/2-reset.stories.tsx";
import { ClientIdOfATable, PublishedOnward } from "../../stories/partial/4-targets.stories.tsx";
import { TabsThatUnmount, ThreeSteps } from "../../stories/recipes/1-wizard.stories.tsx";
import { FromTheUrl } from "../../stories/recipes/2-edit-page.stories.tsx";
import { CountryAndService } from "../../stories/recipes/4-dependent.stories.tsx";
import { ForOneCustomer } from "../../stories/recipes/5-override.stories.tsx";
import "../support/form.tsx";
import {
  byId,
  choose,
  fill,
  focusedId,
  keys,
  press,
  query,
  settle,
  shown,
  summary,
  texts,
  user,
} from "../support/page.ts";
import { countableMount } from "../support/peers.ts";

async function open(story, args = {}, renderOptions = {}) {
  const onSave = vi.fn();
  const Story = () => story.render({ ...args, onSave }, { globals: { separator: ":" } });
  render(<Story />, renderOptions);
  await settle();
  return () => onSave.mock.calls.map(([values]) => values);
}

test("a button in one address copies from its sibling, and validates only that", async () => {
  await open(CopyFromASibling);
  await press("checkout:delivery:copy");
  expect(shown()).toEqual({ "checkout:billing:postcode": "A postcode has five digits" });
  await fill("checkout:billing:postcode", "20355");
  await press("checkout:delivery:copy");
  expect([texts(), shown()]).toEqual([["", "12 Harbour Road", "20355", "12 Harbour Road", "20355"], {}]);
});

test("undo returns a region to what was last applied", async () => {
  const onApply = vi.fn();
  await open(Limits, { delay: 0, onApply });
  await fill("workspace:title", "");
  await fill("workspace:seats", "20");
  await press("workspace:apply");
  await waitFor(() => expect(onApply).toHaveBeenCalledWith({ title: "Design studio", seats: 20, storage: 50 }));
  await fill("workspace:seats", "many");
  await press("workspace:undo");
  expect([texts(), shown()]).toEqual([["", "20", "50"], {}]);
});

test.each([
  [true, "basket:voucher:popup:code"],
  [false, "basket:code"],
])("a page opens and focuses an input two composites down (naming containers: %s)", async (namingContainers, id) => {
  await open(PublishedOnward, { namingContainers });
  await user.click(screen.getByText("Enter a code"));
  expect([focusedId(), byId(id).closest("details")!.open]).toEqual([id, true]);
  await press("basket:redeem");
  expect(shown()).toEqual({ "basket:voucher": "Voucher code is required" });
});

test("a handle gives the DOM id of a table inside a composite", async () => {
  await open(ClientIdOfATable);
  await user.click(screen.getByText("Ask for its ID"));
  expect(document.querySelector("output")).toHaveTextContent("account:invoices:list");
  expect(screen.getByRole("table").id).toBe("account:invoices:list");
});

const booking = {
  guest: { name: "Ann", email: "ann@example.com" },
  arrival: "2026-03-04",
  nights: 2,
  card: "4242424242424242",
  agreed: true,
};

test("a wizard validates one step at a time, and saves them all", async () => {
  const saved = await open(ThreeSteps);
  await press("booking:next");
  expect([Object.keys(shown()), summary()]).toEqual([["booking:name", "booking:email"], []]);
  await fill("booking:name", "Ann");
  await fill("booking:email", "ann@example.com");
  await keys("{Enter}");
  expect([focusedId(), shown()]).toEqual(["booking:arrival", {}]);

  await fill("booking:arrival", "soon");
  await press("booking:back");
  await press("booking:next");
  expect(texts()).toEqual(["soon", "2"]);
  await fill("booking:arrival", "3/4/2026");
  await press("booking:next");
  await fill("booking:card", booking.card);
  await press("booking:agreed");
  await press("booking:book");
  expect(saved()).toEqual([booking]);
});

test("tabs that unmount keep their values, and the summary tells of those not visited", async () => {
  const saved = await open(TabsThatUnmount);
  await fill("booking:name", "Ann");
  await fill("booking:email", "ann@example.com");
  await press("booking:toPayment");
  await fill("booking:card", booking.card);
  await press("booking:agreed");
  await press("booking:book");
  expect([saved(), summary()]).toEqual([[], ["Arrival is required"]]);
  await press("booking:toStay");
  await fill("booking:arrival", "2026-03-04");
  await press("booking:book");
  expect(saved()).toEqual([booking]);
});

test("an edit page loads once, saves two new items, and follows its id", async () => {
  history.replaceState(null, "", "?id=1");
  const onLoad = vi.fn();
  const saved = await open(FromTheUrl, { delay: 0, onLoad }, countableMount);
  await waitFor(() => byId("edit"));
  for (const item of ["Map", "Flask"]) {
    await press("edit:add");
    await keys(item);
  }
  await press("edit:save");
  expect(saved()).toMatchObject([{ id: "1", items: [{ text: "Boots" }, { text: "Map" }, { text: "Flask" }] }]);
  expect(onLoad.mock.calls).toEqual([["1"]]);

  await press("open2");
  await waitFor(() => expect(texts()).toEqual(["Conference", "Laptop", "Badge"]));
  await press("open9");
  await waitFor(() => expect(byId("problem")).toHaveTextContent("There is no list 9"));
  expect([query("edit"), onLoad.mock.calls.flat()]).toEqual([null, ["1", "2", "9"]]);
});

test("one select narrows another, and a choice no longer on offer is not submitted", async () => {
  const saved = await open(CountryAndService);
  await choose("shipping:country", "Iceland");
  expect(byId("shipping:service").textContent).toBe("StandardAir freight");
  await press("shipping:save");
  expect([saved(), Object.keys(shown())]).toEqual([[], ["shipping:service"]]);
  await choose("shipping:service", "Standard");
  await choose("shipping:country", "Belgium");
  await press("shipping:save");
  expect(saved()).toEqual([{ country: "Belgium", service: "Standard" }]);
});

test("a customer's composite takes the core one's place on an unchanged page", async () => {
  const saved = await open(ForOneCustomer, { customised: true });
  await press("expense:save");
  expect(shown()).toEqual({ "expense:centre": "Cost centre is required" });
  await choose(screen.getByLabelText("Cost centre").id, "Fleet");
  await press("expense:save");
  expect(saved()).toEqual([{ centre: "Fleet" }]);
});
