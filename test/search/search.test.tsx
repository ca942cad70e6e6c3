import { render } from "@testing-library/react";
import { Command, defineComposite, Form, Input, Label, NamingContainer, Region, Repeat, ViewRoot } from "facetry";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { handleOf } from "../../src/core/search/handle.ts";
import { createContainer, createNode, createRoot, placeIn } from "../../src/core/tree/create.ts";
import { search } from "../../src/core/search/search.ts";
import { attach } from "../../src/core/tree/attach.ts";
import { misuse, takeErrors } from "../support/form.tsx";
import { press, settle } from "../support/page.ts";
import { found, from, Place } from "./support.tsx";

const Address = defineComposite({
  name: "Address",
  targets: { city: "city", lines: "city street" },
  render: () => (
    <Region id="body">
      <Input name="street" />
      <Input name="city" />
      <Place name="address" />
    </Region>
  ),
});

describe("in an order form", () => {
  beforeEach(async () => {
    const rows = [0, 1, 2].map(() => ({ text: "", parts: ["a", "b"] }));
    render(
      <ViewRoot>
        <Form id="f" defaultValues={{ rows, tags: [{ key: "a b" }, { key: "7" }] }}>
          <Label for="name">Name</Label>
          <Input name="name" />
          <Region id="more">
            <Input name="contact.phone" />
            <Place name="region" />
          </Region>
          <Address name="home" />
          <Repeat name="rows">
            {({ index }) => (
              <>
                <Input name="text" />
                <Repeat name="parts">{() => <Input id="part" name="." />}</Repeat>
                <Place name={`row ${index}`} />
              </>
            )}
          </Repeat>
          <Repeat name="tags" idBy="key" rowKey={(tag: { key: string }) => tag.key}>
            {() => <Input name="key" />}
          </Repeat>
          <NamingContainer id="twin">
            <Input id="twin" />
            <Place name="twin" />
          </NamingContainer>
          <Input id="gone" rendered={false} />
          <Place name="form" />
        </Form>
        <Form id="bare" prependId={false}>
          <Input name="query" />
        </Form>
        <Place name="top" />
      </ViewRoot>,
    );
    await settle();
  });

  const finds = (place: string, expression: string, ids: string) =>
    expect(found(place, expression).join(" ")).toBe(ids);
  const everyText = "f:rows:0:text f:rows:1:text f:rows:2:text";

  test.each([
    ["form", "name", "f:name"],
    ["region", "name", "f:name"],
    ["form", "contact_phone", "f:contact_phone"],
    ["form", "contact.phone", "f:contact_phone"],
    ["form", "home:city", "f:home:city"],
    ["form", "city", ""],
    ["address", "name", ""],
    ["form", "name:name", ""],
    ["form", "gone", ""],
    ["address", "home", "f:home"],
    ["address", "home:city", "f:home:city"],
    ["twin", "twin", "f:twin:twin"],
    ["address", ":f:name", "f:name"],
    ["form", ":name", ""],
    ["address", "f:rows:1:text", "f:rows:1:text"],
    ["top", "bare:query", "query"],
    ["form", "query", "query"],
    ["form", "__proto__ constructor", ""],
  ])("paths: from the %s, %s finds %j", finds);

  test.each([
    ["form", "rows", "f:rows"],
    ["form", "rows:1", "f:rows:1"],
    ["form", "rows:1:text", "f:rows:1:text"],
    ["form", "rows:3:text", ""],
    ["form", "rows:01:text", ""],
    ["form", "rows:text", everyText],
    ["form", "rows:2:parts:part", "f:rows:2:parts:0:part f:rows:2:parts:1:part"],
    ["form", "rows:parts:1:part", "f:rows:0:parts:1:part f:rows:1:parts:1:part f:rows:2:parts:1:part"],
    ["row 1", "text", "f:rows:1:text"],
    ["row 1", "rows:text", "f:rows:1:text"],
    ["row 1", ":f:rows:text", "f:rows:1:text"],
    ["row 1", "@form:rows:2:text", "f:rows:2:text"],
    ["row 1", "name", ""],
    ["form", "tags:a~20~b:key", "f:tags:a~20~b:key"],
    ["form", "tags:7:key", "f:tags:7:key"],
    ["form", "tags:0:key", ""],
  ])("rows: from the %s, %s finds %j", finds);

  test.each([
    ["region", "@this", "f:more"],
    ["form", "name:@this", "f:name"],
    ["address", "@form", "f"],
    ["address", "@form:name", "f:name"],
    ["top", "@form", ""],
    ["form", "@none", ""],
    ["address", "@root:f:name", "f:name"],
    ["address", "@parent", "f:home:body"],
    ["form", "contact_phone:@parent:@parent", "f"],
    ["address", "@composite", "f:home"],
    ["address", "@composite:@parent:name", "f:name"],
    ["form", "@composite", ""],
    ["address", "@namingcontainer", "f:home"],
    ["row 1", "@namingcontainer", "f:rows:1"],
    ["address", "@namingcontainer:@namingcontainer", "f"],
    ["form", "name:@next", "f:more"],
    ["form", "home:@previous", "f:more"],
    ["form", "name:@previous", ""],
    ["form", "twin:@next", ""],
    ["form", "rows:0:@next:text", "f:rows:1:text"],
    ["address", "@previous", "f:home:city"],
    ["form", "@form:@child(0)", "f:name"],
    ["address", "@child(1)", "f:home:city"],
    ["form", "more:@child(1)", ""],
    ["top", "@root:@id(text)", everyText],
    ["form", "@id(city)", "f:home:city"],
    ["form", "@id(contact.phone)", "f:contact_phone"],
    ["form", "more:@id(city)", ""],
    ["form", "rows:@row(2)", "f:rows:2"],
    ["row 0", "rows:@row(2):text", "f:rows:2:text"],
    ["form", "tags:@row(0):key", "f:tags:a~20~b:key"],
    ["form", "rows:@row(3) name:@row(0)", ""],
    ["form", "home:@target(city)", "f:home:city"],
    ["form", "home:@target(lines)", "f:home:street f:home:city"],
    ["form", "home:@target(body)", ""],
  ])("keywords: from the %s, %s finds %j", finds);

  test("@all and @root are the root", () => {
    expect(from("address")("@all")!.kind).toBe("root");
    expect(from("address")("@root")).toBe(from("top")("@all"));
  });

  test("a list gives each hit once, in document order, and find gives the first", () => {
    finds("form", "home:city, missing name,home f:name", "f:name f:home f:home:city");
    finds("form", "rows:text:@form", "f");
    expect(from("form")("home name")!.clientId).toBe("f:name");
    expect(from("form")("missing")).toBeUndefined();
  });

  test("a malformed expression shows its position", () => {
    expect(() => from("form")("home::city")).toThrow(/position 5.*\n {2}home::city\n {7}\^/);
  });
});

test("expressions use the view's separator, and stay inside its namespace", async () => {
  const view = (namespace: string) => (
    <ViewRoot separator="_" namespace={namespace}>
      <Form id="f">
        <Address name="home" />
        <Place name={namespace} />
      </Form>
    </ViewRoot>
  );
  render(view("one"));
  render(view("two"));
  for (const expression of ["home_city", "_f_home_city", "one_f_home_city", "@form_home_@target(city)"]) {
    expect(found("one", expression)).toEqual(["one_f_home_city"]);
  }
  expect(found("one", "two_f_home_city")).toEqual([]);
});

test("looking up an id does not list any container's content", () => {
  const settings = { separator: ":", locale: "en", texts: {}, strictIds: false };
  const root = createRoot(settings);
  const box = createContainer({ id: "box", parent: root }, {});
  attach(box);
  for (let index = 0; index < 100; index++) attach(createNode("input", { id: `i${index}`, parent: box }, {}));
  const scans = [root, box].flatMap(({ children, members }) =>
    [children, members].flatMap((all) =>
      [Symbol.iterator, "values", "forEach"].map((method) => vi.spyOn(all as Set<unknown>, method as "values")),
    ),
  );
  for (const expression of ["i70", ":box:i70", "box:i70"]) {
    expect(search(placeIn(box), expression).map((node) => handleOf(node).clientId)).toEqual(["box:i70"]);
  }
  expect(search(placeIn(box), "missing")).toEqual([]);
  expect(scans.flatMap((scan) => scan.mock.calls)).toEqual([]);
});

test("a malformed for is an error in development", async () => {
  expect(await misuse(<Label for="a:">A</Label>)).toContain("malformed at position 2");
});

test("in production a malformed expression is logged, the page goes on, and no action runs", async ({
  onTestFinished,
}) => {
  vi.stubEnv("NODE_ENV", "production");
  onTestFinished(() => void vi.unstubAllEnvs());
  const action = vi.fn();
  render(
    <Form id="f">
      <Label for="b::">B</Label>
      <Command id="go" execute="@from" action={action} />
    </Form>,
  );
  await press("f:go");
  expect(action).not.toHaveBeenCalled();
  expect(takeErrors().join()).toMatch(/position 2.*position 0/s);
});
