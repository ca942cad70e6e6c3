import { render } from "@testing-library/react";
import { Command, defineComposite, Form, Input, Label, Message, NamingContainer, Region, Repeat } from "facetry";
import { useClientId, ViewRoot } from "facetry";
import { compareIdManifests, idManifest } from "facetry/testing";
import { describe, expect, test } from "vitest";
import { Field } from "../support/form.tsx";
import { settle } from "../support/page.ts";

async function manifestOf(view) {
  const { unmount } = render(view);
  await settle();
  const manifest = idManifest();
  unmount();
  return manifest;
}

const idsOf = async (view) => (await manifestOf(view)).map(({ id }) => id);

const Total = () => <output id={useClientId("total")} />;

function Order({ count = 2, form = "f", list = "rows", text = {}, keyed = false, separator = ":", children = null }) {
  const rows = Array.from({ length: count }, (_, index) => ({ code: `c${index}`, text: "", note: "" }));
  return (
    <ViewRoot separator={separator}>
      <Form id={form} defaultValues={{ rows }}>
        <Repeat id={list} name="rows" rowKey={(row) => row.code} idBy={keyed ? "key" : "index"}>
          {() => (
            <>
              <Label for={text.id ?? text.name ?? "text"}>Text</Label>
              <Field name="text" {...text} />
              <Command id="up" />
              <Total />
            </>
          )}
        </Repeat>
        <Command id="save" />
        {children}
      </Form>
    </ViewRoot>
  );
}

describe("a manifest", () => {
  test("lists each ID once as a pattern, sorted, with messages that do not show yet", async () => {
    expect(await manifestOf(<Order />)).toStrictEqual([
      { id: "f", kind: "form" },
      { id: "f:rows:{row}:text", kind: "input", path: "rows.{row}.text" },
      { id: "f:rows:{row}:text--label", kind: "label" },
      { id: "f:rows:{row}:text--message", kind: "message" },
      { id: "f:rows:{row}:total", kind: "element" },
      { id: "f:rows:{row}:up", kind: "command" },
      { id: "f:save", kind: "command" },
    ]);
  });

  test("does not depend on how many rows there are", async () => {
    expect(await manifestOf(<Order count={12} />)).toEqual(await manifestOf(<Order count={1} />));
  });

  test("tells rows that go by key, and follows the separator", async () => {
    expect(await idsOf(<Order keyed separator="_" />)).toContain("f_rows_{key}_total");
  });

  test("flags generated ids, and not declared ones that look like them", async () => {
    const view = (
      <Form id="f">
        <NamingContainer>
          <Input name="a" />
        </NamingContainer>
        <Input name="author" />
        <Input id="auto1" />
      </Form>
    );
    expect(await manifestOf(view)).toStrictEqual([
      { id: "f", kind: "form" },
      { id: "f:author", kind: "input", path: "author" },
      { id: "f:auto1", kind: "input" },
      { id: "f:{auto}:a", kind: "input", path: "a", generated: true },
    ]);
  });

  test("follows namespaces, bare forms, regions and layouts, and leaves out what is not rendered", async () => {
    const Layout = defineComposite({ name: "Layout", namingContainer: false, render: (_, cc) => cc.children });
    const view = (
      <>
        <p id="unrelated" />
        <ViewRoot namespace="left">
          <Form id="f" prependId={false}>
            <Region>
              <Layout>
                <Input name="a" />
                <Message id="problem" for="a" />
                <Input name="b" rendered={false} />
              </Layout>
            </Region>
          </Form>
        </ViewRoot>
        <Form id="plain" />
      </>
    );
    expect(await idsOf(view)).toEqual(["left:a", "left:f", "left:problem", "plain"]);
  });

  test("covers only the views in its container", async () => {
    render(<Order form="other" />);
    const { container } = render(<Order count={0} />);
    await settle();
    expect(idManifest(container).map(({ id }) => id)).toEqual(["f", "f:save"]);
  });

  test("of a page without client IDs is an error", () => {
    render(<p id="a" />);
    expect(() => idManifest()).toThrow("Facetry: the page has no client IDs");
  });
});

describe("a comparison", () => {
  const compare = async (before, after) => compareIdManifests(await manifestOf(before), await manifestOf(after));
  const textRenamedTo = (to) =>
    ["", "--label", "--message"].map((end) => ({ from: `f:rows:{row}:text${end}`, to: `f:rows:{row}:${to}${end}` }));

  test("lists what was added apart from what was removed", async () => {
    const changes = await compare(
      <Order>
        <Input name="old" />
      </Order>,
      <Order>
        <Command id="print" />
      </Order>,
    );
    expect(changes).toEqual({ removed: ["f:old"], renamed: [], added: ["f:print"] });
  });

  test.each([
    ["id", { id: "words" }],
    ["name", { name: "words" }],
  ])("sees an input's new %s, and takes its label and message along", async (_, text) => {
    expect(await compare(<Order />, <Order text={text} />)).toEqual({
      removed: [],
      renamed: textRenamedTo("words"),
      added: [],
    });
  });

  test.each([
    ["a repeat's id", { list: "lines" }, (id) => id.replace("rows", "lines")],
    ["a form's id", { form: "order" }, (id) => id.replace("f", "order")],
    ["the separator", { separator: "-" }, (id) => id.replaceAll(":", "-")],
    ["idBy", { keyed: true }, (id) => id.replace("{row}", "{key}")],
  ])("follows a change of %s", async (_, props, rename) => {
    const renamed = (await idsOf(<Order />)).map((from) => ({ from, to: rename(from) }));
    expect(await compare(<Order />, <Order {...props} />)).toEqual({
      removed: [],
      renamed: renamed.filter(({ from, to }) => from !== to),
      added: [],
    });
  });

  test("makes no guess between two equal candidates", () => {
    const commands = (...ids) => ids.map((id) => ({ id, kind: "command" }));
    expect(compareIdManifests(commands("f:a"), commands("f:b", "f:c"))).toEqual({
      removed: ["f:a"],
      renamed: [],
      added: ["f:b", "f:c"],
    });
  });

  test("minds an ID that became generated, but not a generated one that is gone", () => {
    const declared = [{ id: "f:box:a", kind: "input", path: "a" }];
    const generated = [{ id: "f:{auto}:a", kind: "input", path: "a", generated: true }];
    expect(compareIdManifests(declared, generated).renamed).toEqual([{ from: "f:box:a", to: "f:{auto}:a" }]);
    expect(compareIdManifests(generated, declared)).toEqual({ removed: [], renamed: [], added: ["f:box:a"] });
  });

  test("refuses what is not a manifest", () => {
    expect(() => compareIdManifests("[]", [])).toThrow('Facetry: "before" is not an ID manifest');
    expect(() => compareIdManifests([], ["f:a"])).toThrow('Facetry: "after" is not an ID manifest');
  });
});
