import { render } from "@testing-library/react";
import { Command, defineComposite, Form, Input, Messages, NamingContainer, Region, Repeat, ViewRoot } from "facetry";
import { de } from "facetry/locales/de";
import { processPost } from "facetry/server";
import { renderToString } from "react-dom/server";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { formData } from "../server/support.tsx";
import { Field, mountForm } from "../support/form.tsx";
import { fill, messageOf, press, run, settle, summary } from "../support/page.ts";

async function summaryAfterSave(props, content) {
  await mountForm(props, content).save();
  return summary();
}

const rowsOf = (...names) => names.map((name) => ({ name, sku: "" }));
const sku = () => <Field name="sku" required />;
const rowLabel = (row) => row.item.name;
const Address = defineComposite({ name: "PostalAddress", render: () => <Input name="zip" required /> });

describe("entries that would read the same", () => {
  test("have their row's number, while the Message and distinct entries keep their text", async () => {
    const content = (
      <>
        <Input name="title" required />
        <Repeat name="lines" children={sku} />
      </>
    );
    expect(await summaryAfterSave({ defaultValues: { lines: rowsOf("Cup", "Pot") } }, content)).toEqual([
      "Title is required",
      "Row 1: Sku is required",
      "Row 2: Sku is required",
    ]);
    expect(messageOf("f:lines:1:sku")).toBe("Sku is required");
    await fill("f:lines:0:sku", "x");
    expect(summary()).toEqual(["Title is required", "Sku is required"]);
  });

  test("have their rowLabel, with the number where that is blank or shared", async () => {
    const defaultValues = { lines: rowsOf("Cup", "", "Pot", "Pot") };
    expect(
      await summaryAfterSave({ defaultValues }, <Repeat name="lines" rowLabel={rowLabel} children={sku} />),
    ).toEqual([
      "Cup: Sku is required",
      "Row 2: Sku is required",
      "Row 3: Pot: Sku is required",
      "Row 4: Pot: Sku is required",
    ]);
  });

  test("follow a label that is typed, and rows that move", async () => {
    const draw = () => [<Input key="name" name="name" />, <Input key="sku" name="sku" required />];
    const content = <Repeat name="lines" rowLabel={rowLabel} children={draw} />;
    const form = mountForm({ defaultValues: { lines: rowsOf("", "Pot") } }, content);
    await form.save();
    await fill("f:lines:1:name", "Jug");
    expect(summary()).toEqual(["Row 1: Sku is required", "Jug: Sku is required"]);
    await run(() => form.rows("lines").swap(0, 1));
    expect(summary()).toEqual(["Jug: Sku is required", "Row 2: Sku is required"]);
  });

  test("name their list if there are several, and all their rows if those are nested", async () => {
    const defaultValues = { lines: rowsOf("a"), extras: [{ parts: rowsOf("b", "c") }] };
    const content = (
      <>
        <Repeat name="lines" children={sku} />
        <Repeat name="extras" label="Gifts" children={() => <Repeat name="parts" children={sku} />} />
      </>
    );
    expect(await summaryAfterSave({ defaultValues }, content)).toEqual([
      "Lines: Row 1: Sku is required",
      "Gifts: Row 1: Parts: Row 1: Sku is required",
      "Gifts: Row 1: Parts: Row 2: Sku is required",
    ]);
  });

  test("name their composite, region or container by its label, else its name or id, and none that they share", async () => {
    const content = (
      <Region label="Customer">
        <Address name="billing" label="Invoice to:" />
        <Address name="shippingAddress" />
        <Region name="office" children={<Input id="officeZip" name="zip" required />} />
        <NamingContainer id="old_home" children={<Input id="zip" required />} />
        <Address />
      </Region>
    );
    expect(await summaryAfterSave({}, content)).toEqual([
      "Invoice to: Zip is required",
      "Shipping address: Zip is required",
      "Office: Zip is required",
      "Old home: Zip is required",
      "Postal address: Zip is required",
    ]);
  });

  test("name their input if the text does not, and its name if the labels are the same too", async () => {
    const content = (
      <>
        <Input name="email" required requiredMessage="Needed" />
        <Input name="city" label="Town" required requiredMessage="Needed" />
        <Input name="home" label="Phone" required />
        <Input name="work" label="Phone" required />
        <Input name="from.zip" required />
        <Input name="to.zip" required />
      </>
    );
    expect(await summaryAfterSave({}, content)).toEqual([
      "Email: Needed",
      "Town: Needed",
      "Home: Phone is required",
      "Work: Phone is required",
      "From: Zip is required",
      "To: Zip is required",
    ]);
  });

  test("name the row or composite whose own rule has failed", async () => {
    const schema = z.object({ lines: z.array(z.any().refine(() => false, "Out of stock")) });
    const content = <Repeat name="lines" rowLabel={rowLabel} children={() => <Input name="name" />} />;
    expect(await summaryAfterSave({ schema, defaultValues: { lines: rowsOf("Cup", "Pot") } }, content)).toEqual([
      "Cup: Out of stock",
      "Pot: Out of stock",
    ]);
  });

  test("name their form in a summary of several, in the view's language", async () => {
    const form = (id) => (
      <Form id={id} defaultValues={{ lines: rowsOf("a") }}>
        <Repeat name="lines" children={sku} />
        <Command id="save" />
      </Form>
    );
    const { container } = render(
      <ViewRoot locale="de" messages={de}>
        <Messages />
        {form("kauf")}
        {form("verkauf")}
      </ViewRoot>,
    );
    await press("kauf:save");
    await press("verkauf:save");
    expect([...container.querySelectorAll("li")].map((entry) => entry.textContent)).toEqual([
      "Kauf: Zeile 1: „Sku“ ist ein Pflichtfeld",
      "Verkauf: Zeile 1: „Sku“ ist ein Pflichtfeld",
    ]);
  });
});

describe("values without a rendered input", () => {
  const Zip = z.object({ zip: z.string().min(1) });
  const Lines = z.array(z.object({ name: z.string(), sku: z.string().min(1) }));
  const addresses = {
    schema: z.object({ billing: Zip, shipping: Zip }),
    defaultValues: { billing: { zip: "" }, shipping: { zip: "" } },
    unrendered: "validate",
  };
  const expected = ["Billing: Zip is required", "Shipping: Zip is required"];

  test("are told apart by the names on their path", async () => {
    expect(await summaryAfterSave(addresses, null)).toEqual(expected);
  });

  test("and from a rendered one", async () => {
    expect((await summaryAfterSave(addresses, <Address name="shipping" />)).sort()).toEqual(expected);
  });

  test("have the rowLabel of a row on another page", async () => {
    const defaultValues = { lines: [{ name: "Cup", sku: "c" }, ...rowsOf("Lid", "Pot", "Jug", "Jug")] };
    const content = <Repeat name="lines" size={1} validateRows="all" rowLabel={rowLabel} children={sku} />;
    expect((await summaryAfterSave({ schema: z.object({ lines: Lines }), defaultValues }, content)).sort()).toEqual([
      "Pot: Sku is required",
      "Row 4: Jug: Sku is required",
      "Row 5: Jug: Sku is required",
      // The submit has turned to the page of the first error.
      "Sku is required",
    ]);
  });

  test("keep a text that was distinct, which a rendered row then avoids", async () => {
    const props = {
      schema: z.object({ lines: Lines, extras: Lines }),
      defaultValues: { lines: rowsOf("a", "b"), extras: rowsOf("c") },
      unrendered: "validate",
    };
    expect((await summaryAfterSave(props, <Repeat name="lines" children={sku} />)).sort()).toEqual([
      "Lines: Row 1: Sku is required",
      "Row 1: Sku is required",
      "Row 2: Sku is required",
    ]);
  });

  test("read the same in a server's answer and once that is mounted", async () => {
    const view = (state) => (
      <Form id="f" method="post" {...addresses} state={state}>
        <Messages />
        <Command id="save" />
      </Form>
    );
    const { state } = await processPost(view(), formData({ f: "f", "f:save": "" }));
    for (const text of expected) expect(renderToString(view(state))).toContain(text);
    render(view(JSON.parse(JSON.stringify(state))));
    await settle();
    expect(summary()).toEqual(expected);
  });
});

test("a server's summary has the rows' labels", async () => {
  const view = (state) => (
    <Form id="f" method="post" defaultValues={{ lines: rowsOf("Cup", "Pot") }} state={state}>
      <Messages />
      <Repeat name="lines" rowLabel={rowLabel} children={sku} />
    </Form>
  );
  const { state } = await processPost(view(), formData({ "f:lines:0:sku": "", "f:lines:1:sku": "" }));
  expect(renderToString(view(state))).toMatch(/Cup: Sku is required.*Pot: Sku is required/);
});
