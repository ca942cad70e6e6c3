import { render } from "@testing-library/react";
import {
  Command,
  defineComposite,
  Form,
  Input,
  Label,
  Message,
  NamingContainer,
  Region,
  Repeat,
  ViewRoot,
} from "facetry";
import { describe, expect, test } from "vitest";
import { misuse, mountForm } from "../support/form.tsx";
import { inputIds } from "../support/page.ts";

describe("generated ids", () => {
  test("start with auto and differ", () => {
    mountForm(
      {},
      <>
        <Input />
        <Input />
      </>,
    );
    expect(inputIds()).toEqual([expect.stringMatching(/^f:auto[^:]*$/), expect.stringMatching(/^f:auto[^:]*$/)]);
    expect(new Set(inputIds()).size).toBe(2);
  });

  test.each([
    ["an input", <Input />],
    ["a command", <Command>Go</Command>],
    ["a container around an input", <NamingContainer children={<Input id="a" />} />],
  ])("are an error under strictIds on %s", async (_, content) => {
    const view = <ViewRoot strictIds children={<Form id="f">{content}</Form>} />;
    expect(await misuse(view)).toContain("strictIds");
  });

  test("are fine under strictIds where no input's ID holds them", () => {
    render(
      <ViewRoot strictIds>
        <Form id="f">
          <NamingContainer>Only text</NamingContainer>
          <Region children={<Input id="a" />} />
        </Form>
      </ViewRoot>,
    );
    expect(inputIds()).toEqual(["f:a"]);
  });
});

describe("misused ids", () => {
  test.each(["1st", "a:b", "a--b", "a b", "a.b", "-a"])("%j is refused, with its place and the rule", async (id) => {
    const text = await misuse(<Form id="order" children={<Input id={id} />} />);
    expect(text).toContain(id);
    expect(text).toContain("order");
    expect(text).toContain("starts with a letter");
  });

  test("an id may not hold the chosen separator", async () => {
    expect(await misuse(<ViewRoot separator="_" children={<Form id="my_form" />} />)).toContain("my_form");
  });

  test("a duplicate names both components", async () => {
    const Address = defineComposite({ name: "Address", render: () => null });
    const text = await misuse(
      <Form id="f">
        <Input id="home" />
        <Region id="part" children={<Address id="home" />} />
      </Form>,
    );
    expect(text).toContain("f:home");
    expect(text).toMatch(/input/i);
    expect(text).toContain("Address");
  });

  test("forms without their own segment can clash with each other", async () => {
    const forms = ["a", "b"].map((id) => <Form key={id} id={id} prependId={false} children={<Input id="city" />} />);
    expect(await misuse(<ViewRoot>{forms}</ViewRoot>)).toContain("city");
  });

  test("two rows named by one key are refused", async () => {
    const view = <Repeat id="rows" items={["ada", "ada"]} rowKey={(item) => item} idBy="key" children={() => null} />;
    expect(await misuse(view)).toContain("ada");
  });
});

test("of two labels or messages for one input, only the first gets the id", async () => {
  const form = mountForm(
    {},
    <>
      <Label for="city" /> <Label for="city" />
      <Input id="city" required />
      <Message for="city" /> <Message for="city" />
    </>,
  );
  await form.save();
  const ids = (selector: string) => [...document.querySelectorAll(selector)].map(({ id }) => id);
  expect(ids("label")).toEqual(["f:city--label", ""]);
  expect(ids("[role=alert]")).toEqual(["f:city--message", ""]);
});
