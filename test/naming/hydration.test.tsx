import { render } from "@testing-library/react";
import { Command, defineComposite, Facet, Form, Input, Label, NamingContainer, Repeat, useClientId } from "facetry";
import { StrictMode } from "react";
import { renderToString } from "react-dom/server";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { Field } from "../support/form.tsx";
import { byId, fill, inputIds, press, settle, texts } from "../support/page.ts";

const Panel = defineComposite({
  name: "Panel",
  facets: { footer: {} },
  render: function Panel(_props: object, cc) {
    return (
      <section id={useClientId("frame")}>
        {cc.children}
        {cc.facet("footer")}
      </section>
    );
  },
});

const schema = z.object({ title: z.string(), lines: z.array(z.object({ count: z.int() })) });

function serve(onSubmit = vi.fn()) {
  const view = (
    <Form
      id="f"
      schema={schema}
      defaultValues={{ title: "Tea", lines: [{ count: 1 }, { count: 2 }] }}
      onSubmit={onSubmit}
    >
      <Panel id="panel">
        <Label for="title">Title</Label>
        <Field name="title" />
        <Facet name="footer">
          <Repeat name="lines">{() => <Field name="count" />}</Repeat>
        </Facet>
      </Panel>
      <NamingContainer children={<Input />} />
      <Command id="save">Save</Command>
    </Form>
  );
  const container = document.body.appendChild(document.createElement("div"));
  container.innerHTML = renderToString(<StrictMode>{view}</StrictMode>);
  return async () => {
    const onRecoverableError = vi.fn();
    render(view, { container, hydrate: true, onRecoverableError });
    await settle();
    expect(onRecoverableError).not.toHaveBeenCalled();
  };
}

test("server HTML has the IDs, the texts and the labels' links", async () => {
  const hydrate = serve();
  expect(inputIds().slice(0, 3)).toEqual(["f:panel:title", "f:panel:lines:0:count", "f:panel:lines:1:count"]);
  expect(texts()).toEqual(["Tea", "1", "2", ""]);
  expect(byId("f:panel:title--label")).toHaveAttribute("for", "f:panel:title");
  expect(byId("f:panel:frame").tagName).toBe("SECTION");
  await hydrate();
});

test("hydration keeps the elements and their IDs, generated ones too, and the form then works", async () => {
  const onSubmit = vi.fn();
  const hydrate = serve(onSubmit);
  const ids = inputIds();
  const elements = ids.map((id) => byId(id));
  await hydrate();
  expect(inputIds()).toEqual(ids);
  ids.forEach((id, index) => expect(byId(id)).toBe(elements[index]));

  await fill("f:panel:lines:1:count", "5");
  await press("f:save");
  expect(onSubmit.mock.lastCall?.[0]).toEqual({ title: "Tea", lines: [{ count: 1 }, { count: 5 }] });
});
