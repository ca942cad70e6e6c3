import { render } from "@testing-library/react";
import {
  Checkbox,
  defineComposite,
  Form,
  Input,
  Label,
  Message,
  NamingContainer,
  Region,
  Repeat,
  Select,
  useClientId,
  ViewRoot,
} from "facetry";
import { describe, expect, test, vi } from "vitest";
import { Field, mountForm } from "../support/form.tsx";
import { byId, fill, inputIds, query, shown, texts } from "../support/page.ts";

describe("a client ID", () => {
  test("joins the naming containers, which like regions and repeats draw nothing", () => {
    render(
      <Form id="f">
        <NamingContainer id="box">
          <Region id="part">
            <Repeat id="rows" items={["a", "b"]}>
              {() => <Input id="text" />}
            </Repeat>
          </Region>
        </NamingContainer>
      </Form>,
    );
    expect(inputIds()).toEqual(["f:box:rows:0:text", "f:box:rows:1:text"]);
    expect(byId("f:box:rows:0:text").parentElement).toBe(byId("f"));
  });

  test("is the DOM id of forms, commands and inputs, and the DOM name of inputs", () => {
    mountForm(
      { defaultValues: { a: "", b: "x", c: true } },
      <>
        <Input name="a" />
        <Select name="b" options={["x"]} />
        <Checkbox name="c" />
      </>,
    );
    expect(["f", "f:save"].map((id) => byId(id).tagName)).toEqual(["FORM", "BUTTON"]);
    expect(["f:a", "f:b", "f:c"].map((id) => byId(id).name)).toEqual(["f:a", "f:b", "f:c"]);
  });

  test("takes its id from the name, with dots as underscores, unless one is given", () => {
    mountForm(
      { defaultValues: { home: { city: "Oslo", zip: "0150" } } },
      <>
        <Input name="home.city" />
        <Input name="home.zip" id="postcode" />
      </>,
    );
    expect(inputIds()).toEqual(["f:home_city", "f:postcode"]);
    expect(texts()).toEqual(["Oslo", "0150"]);
  });

  test("names the label and the message, unless they have ids", async () => {
    const form = mountForm(
      { defaultValues: { a: "", b: "" } },
      <>
        <Label for="a">First</Label>
        <Field name="a" required />
        <Label for="b" id="caption">
          Second
        </Label>
        <Input name="b" required />
        <Message for="b" id="problem" />
      </>,
    );
    expect(query("f:a--message")).toBeNull();
    await form.save();
    expect(byId("f:a--label")).toHaveAttribute("for", "f:a");
    expect(byId("f:caption")).toHaveAttribute("for", "f:b");
    expect(shown()).toEqual({ "f:a": "First is required" });
    expect(byId("f:problem")).toHaveTextContent("Second is required");
    expect(byId("f:b")).toHaveAccessibleDescription("Second is required");
  });

  test("loses only the form's own segment with prependId off", () => {
    render(
      <NamingContainer id="page">
        <Form id="f" prependId={false}>
          <Input id="a" />
        </Form>
      </NamingContainer>,
    );
    expect(inputIds()).toEqual(["page:a"]);
    expect(byId("page:f").tagName).toBe("FORM");
  });

  test("takes the root's separator and namespace, so that two roots can share a document", () => {
    const view = (namespace: string) => (
      <ViewRoot separator="-" namespace={namespace}>
        <Form id="f">
          <Input id="a" />
        </Form>
      </ViewRoot>
    );
    render(view("left"));
    render(view("right"));
    expect(inputIds()).toEqual(["left-f-a", "right-f-a"]);
  });

  test.each(["größe", "名前", "_x", "a-b", "a_1"])("may hold the id %s", (id) => {
    mountForm({}, <Input id={id} />);
    expect(inputIds()).toEqual([`f:${id}`]);
  });

  test("follows a change of id", async () => {
    const view = (id: string) => (
      <NamingContainer id={id}>
        <Field name="a" required />
      </NamingContainer>
    );
    const form = mountForm({ defaultValues: { a: "" } }, view("old"));
    await form.update(view("new"));
    await form.save();
    expect(Object.keys(shown())).toEqual(["f:new:a"]);
    expect(form.find("old")).toBeUndefined();
  });

  test("stays the same when unrelated components are added, and after a remount", async () => {
    const view = (isCrowded: boolean) => (
      <>
        {isCrowded && <NamingContainer children={<Input id="extra" />} />}
        <NamingContainer id="box">
          {isCrowded && <Input />}
          <Input id="a" data-testid="stable" />
        </NamingContainer>
      </>
    );
    const stableId = () => document.querySelector("[data-testid=stable]")!.id;
    const form = mountForm({}, view(false));
    expect(stableId()).toBe("f:box:a");
    await form.update(view(true));
    expect(stableId()).toBe("f:box:a");
    form.unmount();
    mountForm({}, view(true));
    expect(stableId()).toBe("f:box:a");
  });
});

describe("rows", () => {
  const keyed = (items: string[]) => (
    <Repeat id="rows" items={items} rowKey={(item) => item} idBy="key">
      {() => <Input id="text" />}
    </Repeat>
  );

  test("add their key with idBy, wherever they move", async () => {
    const form = mountForm({}, keyed(["ada", "bob"]));
    await form.update(keyed(["bob", "ada"]));
    expect(inputIds()).toEqual(["f:rows:bob:text", "f:rows:ada:text"]);
    expect(form.find("rows").clientId).toBe("f:rows");
  });

  test("never collide, whatever their keys hold", () => {
    const keys = ["a:b", "a_b", "a b", "a--b", "a-b", "a~3a~b", "", " ", "<b>", "__proto__", "0", "😀"];
    mountForm({}, keyed(keys));
    expect(new Set(inputIds()).size).toBe(keys.length);
    for (const id of inputIds()) expect(id).toMatch(/^f:rows:[^:\s]+:text$/);
  });
});

describe("useClientId", () => {
  test("is right on the first render", () => {
    const seen = vi.fn();
    function Probe() {
      seen(useClientId(), useClientId("x"));
      return null;
    }
    mountForm(
      {},
      <Repeat id="rows" items={[1]}>
        {() => (
          <NamingContainer id="box">
            <Region id="part">
              <Probe />
            </Region>
          </NamingContainer>
        )}
      </Repeat>,
    );
    expect(seen.mock.calls[0]).toEqual(["f:rows:0:box", "f:rows:0:box:x"]);
  });
});

describe("alternatives with one id", () => {
  const byRendered = (isHidden: boolean) => (
    <>
      <Input id="text" name="." type="text" rendered={!isHidden} />
      <Input id="text" name="." type="password" rendered={isHidden} />
    </>
  );
  const byKey = (isHidden: boolean) => (
    <Input key={String(isHidden)} id="text" name="." type={isHidden ? "password" : "text"} />
  );

  test.each([
    ["rendered", byRendered],
    ["a remount", byKey],
  ])("switched by %s are no duplicates, and the text survives", async (_, draw) => {
    const Secret = defineComposite({ name: "Secret", render: ({ isHidden }: { isHidden: boolean }) => draw(isHidden) });
    const form = mountForm({ defaultValues: { pin: "" } }, <Secret name="pin" isHidden />);
    await fill("f:pin:text", "4711");
    await form.update(<Secret name="pin" isHidden={false} />);
    expect(byId("f:pin:text")).toMatchObject({ type: "text", value: "4711" });
    await form.update(<Secret name="pin" isHidden />);
    expect(byId("f:pin:text")).toMatchObject({ type: "password", value: "4711" });
    expect(await form.save()).toEqual({ pin: "4711" });
  });
});

test("plug-ins chosen at run time each get their own stable IDs", async () => {
  const plugIn = (name: string) => defineComposite({ name, render: () => <Field name="token" required /> });
  const plugIns = { mail: plugIn("Mail"), chat: plugIn("Chat"), pager: plugIn("Pager") };
  const view = (...names: (keyof typeof plugIns)[]) =>
    names.map((name) => {
      const PlugIn = plugIns[name];
      return <PlugIn key={name} name={name} />;
    });
  const defaultValues = { mail: { token: "" }, chat: { token: "" }, pager: { token: "" } };
  const form = mountForm({ defaultValues }, view("mail", "chat"));
  await fill("f:chat:token", "c-1");
  await form.update(view("pager", "chat"));
  expect(inputIds()).toEqual(["f:pager:token", "f:chat:token"]);
  expect(texts()).toEqual(["", "c-1"]);
  await form.save();
  expect(Object.keys(shown())).toEqual(["f:pager:token"]);
});
