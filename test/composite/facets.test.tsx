import { render } from "@testing-library/react";
import { defineComposite, Facet, Form, Input, Message, NamingContainer, Region, Repeat, Select } from "facetry";
import { type ReactNode, useState } from "react";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { Field, misuse, mountForm } from "../support/form.tsx";
import { byId, choose, fill, inputIds, press, shown, texts } from "../support/page.ts";

const Panel = defineComposite({
  name: "Panel",
  facets: { header: {}, footer: {} },
  render(_props: object, cc) {
    const footer = cc.facet("footer");
    return (
      <>
        <h2>{cc.facet("header") ?? "Untitled"}</h2>
        <main>{cc.children}</main>
        {footer && <footer>{footer}</footer>}
      </>
    );
  },
});

const panel = (children?: ReactNode) => render(<Panel id="p">{children}</Panel>).container.innerHTML;
const bare = "<h2>Untitled</h2><main></main>";

describe("optional facets", () => {
  test("without content there is no chrome, and the default shows", () => {
    expect(panel()).toBe(bare);
  });

  test("given content replaces the default, and is kept out of the children", () => {
    expect(
      render(
        <Panel id="p">
          <Facet name="footer">End</Facet>
          Body
          <Panel.Facet name="header">Start</Panel.Facet>
        </Panel>,
      ).container.innerHTML,
    ).toBe("<h2>Start</h2><main>Body</main><footer>End</footer>");
  });

  test("a facet may sit in fragments, arrays and conditionals", () => {
    const html = panel(<>{[null, false, <Facet key="f" name="footer" children="End" />]}</>);
    expect(html).toBe(`${bare}<footer>End</footer>`);
  });

  test.each([
    ["unrendered", <Facet name="footer" rendered={false} children="End" />],
    ["empty", <Facet name="footer" />],
    ["only blanks", <Facet name="footer">{[null, false, undefined, ""]}</Facet>],
    ["an empty fragment", <Facet name="footer" children={<></>} />],
    ["a function that gives nothing", <Facet name="footer">{() => null}</Facet>],
    [
      "only unrendered components",
      <Facet name="footer">
        <Input id="a" rendered={false} />
        <>
          <Region rendered={false}>Text</Region>
        </>
      </Facet>,
    ],
  ])("a facet that is %s counts as absent", (_, facet) => {
    expect(panel(facet)).toBe(bare);
  });

  test("of two alternatives with one name, the rendered one counts", () => {
    const html = panel(
      <>
        <Facet name="header" children="Shown" />
        <Facet name="header" children="Hidden" rendered={false} />
      </>,
    );
    expect(html).toContain("<h2>Shown</h2>");
  });

  test("a facet that comes and goes leaves the children mounted", async () => {
    const view = (hasHeader: boolean) => (
      <Panel id="p">
        {hasHeader && <Facet name="header">Title</Facet>}
        <Input id="a" />
      </Panel>
    );
    const form = mountForm({}, view(false));
    const input = byId("f:p:a");
    await form.update(view(true));
    expect(byId("f:p:a")).toBe(input);
  });
});

describe("placing", () => {
  test("a facet that is not placed is not rendered", () => {
    const Content = vi.fn(() => null);
    const Closed = defineComposite({ name: "Closed", facets: { body: {} }, render: () => "Closed" });
    const { container } = render(<Closed id="c" children={<Facet name="body" children={<Content />} />} />);
    expect(container).toHaveTextContent("Closed");
    expect(Content).not.toHaveBeenCalled();
  });

  test("facets and children take the IDs and the binding of the place where they are put", () => {
    const List = defineComposite({
      name: "List",
      facets: { cell: {} },
      render: (_props: object, cc) => (
        <>
          <NamingContainer id="top">{cc.children}</NamingContainer>
          <Repeat name="lines">{() => cc.facet("cell")}</Repeat>
        </>
      ),
    });
    mountForm(
      { defaultValues: { order: { text: "own", lines: [{ text: "a" }, { text: "b" }] } } },
      <List name="order">
        <Input name="text" />
        <Facet name="cell" children={<Input name="text" />} />
      </List>,
    );
    expect(inputIds()).toEqual(["f:order:top:text", "f:order:lines:0:text", "f:order:lines:1:text"]);
    expect(texts()).toEqual(["own", "a", "b"]);
  });

  test("every copy of a facet has its own IDs, state and messages", async () => {
    const Copies = defineComposite({
      name: "Copies",
      facets: { note: {} },
      render: (_props: object, cc) => (
        <>
          <NamingContainer id="approve">{cc.facet("note", { about: "approval" })}</NamingContainer>
          <NamingContainer id="reject">{cc.facet("note", { about: "rejection" })}</NamingContainer>
          <Repeat id="rows" items={["tea", "milk"]}>
            {(row) => cc.facet("note", { about: row.item })}
          </Repeat>
        </>
      ),
    });
    function Counter({ id }: { id: string }) {
      const [count, setCount] = useState(0);
      return <button type="button" id={id} onClick={() => setCount(count + 1)} children={count} />;
    }
    const form = mountForm(
      {},
      <Copies id="c">
        <Facet name="note">
          {({ about }) => (
            <>
              <Field id="text" required requiredMessage={`Explain the ${about}`} />
              <Counter id={about} />
            </>
          )}
        </Facet>
      </Copies>,
    );
    await fill("f:c:approve:text", "Fine");
    await fill("f:c:rows:1:text", "Sour");
    await press("tea");
    await form.save();
    expect(texts()).toEqual(["Fine", "", "", "Sour"]);
    expect(["approval", "rejection", "tea", "milk"].map((id) => byId(id).textContent)).toEqual(["0", "0", "1", "0"]);
    expect(shown()).toEqual({ "f:c:reject:text": "Explain the rejection", "f:c:rows:0:text": "Explain the tea" });
  });

  test("a facet can be passed on to an inner composite, and so can its absence", () => {
    const Dialog = defineComposite({
      name: "Dialog",
      facets: { actions: {} },
      render: (_props: object, cc) => (
        <Panel id="frame" children={<Facet name="footer">{cc.facet("actions")}</Facet>} />
      ),
    });
    expect(render(<Dialog id="empty" />).container.innerHTML).toBe(bare);
    render(<Dialog id="d" children={<Facet name="actions" children={<Input id="a" />} />} />);
    expect(byId("d:frame:a").parentElement!.tagName).toBe("FOOTER");
  });

  test("a panel used twice validates only the lower facet that is switched on", async () => {
    const Split = defineComposite({
      name: "Split",
      facets: { lower: {} },
      render: ({ showLower }: { showLower: boolean }, cc) => showLower && cc.facet("lower"),
    });
    const Part = z.object({ reason: z.string().min(1, "Give a reason") });
    const view = (...switches: boolean[]) =>
      ["left", "right"].map((name, index) => (
        <Split key={name} name={name} showLower={switches[index]!}>
          <Facet name="lower">
            <Select name="reason" options={["Late", "Broken"]} required requiredMessage="Give a reason" />
            <Message for="reason" />
          </Facet>
        </Split>
      ));
    const defaultValues = { left: { reason: "" }, right: { reason: "" } };
    const form = mountForm({ schema: z.object({ left: Part, right: Part }), defaultValues }, view(false, false));
    expect(await form.save()).toEqual(defaultValues);

    await form.update(view(true, false));
    expect(await form.save()).toBeUndefined();
    await form.update(view(true, true));
    expect(shown()).toEqual({ "f:left:reason": "Give a reason" });

    await choose("f:left:reason", "Late");
    expect(await form.save()).toBeUndefined();
    expect(shown()).toEqual({ "f:right:reason": "Give a reason" });

    await form.update(view(true, false));
    expect(await form.save()).toEqual({ left: { reason: "Late" }, right: { reason: "" } });
  });
});

describe("misuse", () => {
  test("an undeclared name lists the valid ones", async () => {
    const text = await misuse(
      <Form id="f" children={<Panel id="p" children={<Facet name="foot" children="x" />} />} />,
    );
    for (const part of ["f:p", '"foot"', "header", "footer"]) expect(text).toContain(part);
  });

  test("so does asking for an undeclared name", async () => {
    const Typo = defineComposite({ name: "Typo", facets: { body: {} }, render: (_: object, cc) => cc.facet("bdoy") });
    const text = await misuse(<Typo id="t" />);
    for (const part of ["bdoy", "body"]) expect(text).toContain(part);
  });

  test("a missing required facet lists the valid names", async () => {
    const Card = defineComposite({ name: "Card", facets: { title: { required: true }, body: {} }, render: () => null });
    const text = await misuse(<Card id="card" />);
    for (const part of ["card", "title", "body"]) expect(text).toContain(part);
  });

  test("a facet outside a composite says so", async () => {
    expect(await misuse(<Form id="f" children={<Facet name="footer" children="x" />} />)).toMatch(
      /footer[^]*composite/,
    );
  });

  test("a facet wrapped in an element lists the names of the composite around it", async () => {
    const text = await misuse(<Panel id="p" children={<div children={<Facet name="footer" children="x" />} />} />);
    expect(text).toContain("header");
  });
});
