// What a browser makes of server HTML that is never hydrated: its labels, line breaks and file inputs.
import { Checkbox, Command, defineComposite, Form, Input, Label, RadioGroup, Repeat, Select, Textarea } from "facetry";
import { processPost } from "facetry/server";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { createElement as h } from "react";
import { renderToString } from "react-dom/server";
import { By } from "selenium-webdriver";
import { describe, expect, onTestFinished, test } from "vitest";
import { setUpBrowser } from "./support/browser.ts";

const browser = setUpBrowser();
const byId = (id) => browser.driver.findElement(By.id(id));

/** Opens a form as plain HTML. Gives the function that presses Save and returns what `processPost` has found. */
async function open(props, ...content) {
  const view = h(Form, { id: "f", method: "post", ...props }, ...content, h(Command, { id: "save" }, "Save"));
  let onResult;
  const result = new Promise((resolve) => (onResult = resolve));
  const server = createServer(async (request, response) => {
    if (request.method === "POST") {
      const init = { method: "POST", headers: request.headers, body: await buffer(request) };
      onResult(processPost(view, new Request("http://localhost/", init)));
    }
    response.setHeader("content-type", "text/html; charset=utf-8");
    // Without an icon, a browser asks for one, and logs an error if the server has closed by then.
    response.end(`<!doctype html><link rel="icon" href="data:,">${renderToString(view)}`);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close().closeAllConnections());
  await browser.driver.get(`http://127.0.0.1:${server.address().port}/`);
  return () =>
    byId("f:save")
      .click()
      .then(() => result);
}

const composite = (Control) =>
  defineComposite({
    name: "Part",
    targets: { main: "b" },
    render: () => [h(Input, { key: "a", name: "a" }), h(Control, { key: "b", name: "b" })],
  });

describe.each(["before", "after"])("a label %s a composite", (place) => {
  const parts = [h(Label, { for: "p" }, "Price"), h(composite(Input), { name: "p" })];
  const openLabelled = () =>
    open({ defaultValues: { p: { b: "12" } } }, ...(place === "before" ? parts : parts.toReversed()));

  test("names its input", async () => {
    await openLabelled();
    expect(await byId("f:p:b").getAccessibleName()).toBe("Price");
  });

  test("focuses its input on a click", async () => {
    await openLabelled();
    await byId("f:p--label").click();
    expect(await browser.driver.switchTo().activeElement().getAttribute("id")).toBe("f:p:b");
  });
});

test("an input keeps its own label beside that of its composite", async () => {
  const Amount = (props) => [h(Label, { key: "label", for: "b" }, "Amount"), h(Input, { key: "input", ...props })];
  await open({}, h(Label, { for: "p" }, "Price"), h(composite(Amount), { name: "p" }));
  expect(await byId("f:p:b").getAccessibleName()).toBe("Price Amount");
});

test("a click on a label before a composite checks its checkbox", async () => {
  await open({}, h(Label, { for: "p" }, "Agreed"), h(composite(Checkbox), { name: "p" }));
  await byId("f:p--label").click();
  expect(await byId("f:p:b").isSelected()).toBe(true);
});

test.each(["application/x-www-form-urlencoded", "multipart/form-data"])(
  "an untouched form posted as %s keeps its line breaks and its stored file",
  async (encType) => {
    const text = "\ra\nb\r\nc";
    const options = ["x", text];
    const defaultValues = { line: text, hidden: text, area: text, select: text, radio: text, scan: "/stored" };
    const save = await open(
      { encType, defaultValues },
      h(Input, { name: "line" }),
      h(Input, { name: "hidden", type: "hidden" }),
      h(Textarea, { name: "area" }),
      h(Select, { name: "select", options }),
      h(RadioGroup, { name: "radio", options }),
      h(Input, { name: "scan", type: "file" }),
    );
    expect(await save()).toMatchObject({ status: "valid", values: defaultValues, changes: [] });
  },
);

// WebKit restores these two whatever their own `autocomplete` says, so the manual recommends the form's.
test("Back restores no select or text area in a form with autoComplete off", async () => {
  const row = () => [
    h(Select, { key: "a", name: "size", options: ["S", "M"] }),
    h(Textarea, { key: "b", name: "note" }),
  ];
  const defaultValues = { rows: [{ size: "S", note: "" }] };
  await open({ autoComplete: "off", defaultValues }, h(Repeat, { name: "rows" }, row));
  const controls = () => [byId("f:rows:0:size"), byId("f:rows:0:note")];
  const contents = () => Promise.all(controls().map((control) => control.getProperty("value")));
  for (const control of controls()) await control.sendKeys("M");
  expect(await contents()).toEqual(["M", "M"]);
  await browser.driver.get(`${await browser.driver.getCurrentUrl()}other`);
  await browser.driver.navigate().back();
  expect(await contents()).toEqual(["S", ""]);
});

test("a file that is chosen in a form without encType gets the post refused", async () => {
  const save = await open({}, h(Input, { name: "scan", type: "file" }));
  await byId("f:scan").sendKeys(fileURLToPath(import.meta.url));
  expect(await save()).toEqual({ status: "refused", reason: expect.stringContaining("encType") });
});
