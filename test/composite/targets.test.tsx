import { Attach, Command, defineComposite, Input, integerConverter, Label, Message, Repeat } from "facetry";
import { describe, expect, test, vi } from "vitest";
import { misuse, mountForm } from "../support/form.tsx";
import { byId, fill, focusedId, inputIds, messagesOf, press, run, shown, texts } from "../support/page.ts";

const Phone = defineComposite({
  name: "Phone",
  targets: { number: "digits", parts: "code digits" },
  render: (props: { check?: () => string; onChange?: () => void }) => (
    <>
      <Input name="code" />
      <Input name="digits" validate={props.check} onValueChange={props.onChange} />
    </>
  ),
});

describe("the default target", () => {
  test("gets the label, the focus, and its messages shown with the composite's own", async () => {
    const form = mountForm(
      {},
      <>
        <Label for="phone">Telephone</Label>
        <Phone name="phone" constraints="always" validate={() => "Unknown country"}>
          <Attach required />
        </Phone>
        <Message for="phone" all />
      </>,
    );
    await run(() => form.find("phone").focus());
    expect(focusedId()).toBe("f:phone:digits");
    expect(byId("f:phone--label")).toHaveAttribute("for", "f:phone:digits");
    await form.save();
    expect(messagesOf("f:phone")).toEqual(["Unknown country", "Telephone is required"]);
    expect(byId("f:phone:digits")).toHaveAttribute("aria-describedby", "f:phone--message");
  });

  test("is followed when the composite swaps it for another", async () => {
    const Secret = defineComposite({
      name: "Secret",
      targets: { input: "open hidden" },
      render: ({ isOpen }: { isOpen: boolean }) => <Input id={isOpen ? "open" : "hidden"} name="." />,
    });
    const view = (isOpen: boolean) => (
      <>
        <Label for="pin">PIN</Label>
        <Secret name="pin" isOpen={isOpen} children={<Attach required />} />
      </>
    );
    const form = mountForm({}, view(true));
    await form.update(view(false));
    expect(byId("f:pin--label")).toHaveAttribute("for", "f:pin:hidden");
    expect(byId("f:pin:hidden")).toHaveAttribute("aria-required", "true");
  });
});

describe("Attach", () => {
  test("adds validators and listeners after the target's own", async () => {
    const log: string[] = [];
    const view = (check?: () => string) => (
      <>
        <Phone name="phone" check={check} onChange={() => log.push("own")}>
          <Attach validate={check && (() => "Second")} onValueChange={({ newValue }) => log.push(`${newValue}`)} />
          <Attach for="number" validate={check && (() => "Third")} />
        </Phone>
        <Message for="phone" all />
      </>
    );
    const form = mountForm(
      {},
      view(() => "First"),
    );
    await fill("f:phone:digits", "12");
    await form.save();
    expect(messagesOf("f:phone")).toEqual(["First", "Second", "Third"]);
    await form.update(view());
    await form.save();
    expect(log).toEqual(["own", "12"]);
  });

  test("gives every part of a target its converter and wording", async () => {
    const converter = { parse: (text, c) => integerConverter().parse(text, c), format: (n) => `+${n}` };
    const form = mountForm(
      { defaultValues: { phone: { code: 44, digits: 1 } } },
      <>
        <Phone name="phone" children={<Attach for="parts" converter={converter} converterMessage="Digits only" />} />
        <Message for="phone" />
      </>,
    );
    await run(() => {});
    expect(texts()).toEqual(["+44", "+1"]);
    await fill("f:phone:digits", "x");
    await form.save();
    expect(shown()).toEqual({ "f:phone": "Digits only" });
    await fill("f:phone:digits", "007");
    expect(await form.save()).toEqual({ phone: { code: 44, digits: 7 } });
  });

  test("concerns one instance, and follows its props and its own rendered", async () => {
    const view = (props) => [<Phone key="a" name="a" children={<Attach {...props} />} />, <Phone key="b" name="b" />];
    const required = () => [...document.querySelectorAll("[aria-required]")].map(({ id }) => id);
    const form = mountForm({}, view({ required: true }));
    expect([await form.save(), required()]).toEqual([undefined, ["f:a:digits"]]);
    await form.update(view({ required: false }));
    expect(required()).toEqual([]);
    await form.update(view({ required: true }));
    await form.update(view({ required: true, rendered: false }));
    expect([await form.save(), required()]).toEqual([expect.anything(), []]);
  });

  test("reaches the rows that a composite has, and those it gets later", async () => {
    const Tags = defineComposite({
      name: "Tags",
      targets: { tag: "rows:tag", list: "rows" },
      render: () => (
        <Repeat id="rows">{() => [<Input key="i" id="tag" name="." />, <Message key="m" for="tag" />]}</Repeat>
      ),
    });
    const form = mountForm(
      { defaultValues: { tags: ["a"] } },
      <>
        <Tags name="tags">
          <Attach for="tag" required requiredMessage="Blank" />
          <Attach for="list" validate={(tags: string[]) => (tags.length > 1 ? "Too many" : undefined)} />
        </Tags>
        <Message for="tags:@target(list)" />
      </>,
    );
    await run(() => form.rows("tags:@target(list)").append(""));
    await form.save();
    expect(shown()).toEqual({ "f:tags:rows:1:tag": "Blank" });
    await fill("f:tags:rows:1:tag", "b");
    expect(shown()).toEqual({ "f:tags:rows": "Too many" });
  });

  test("to an unknown target, or outside a composite, is an error", async () => {
    const Plain = defineComposite({ name: "Plain", targets: { a: "a", b: "b" }, render: () => null });
    expect(await misuse(<Plain id="p" children={<Attach for="c" />} />)).toMatch(/"p" has no target "c".*"a", "b"/);
    expect(await misuse(<Attach required />)).toContain("must be a child of a composite");
  });
});

describe("targets published onward", () => {
  const Contact = defineComposite({
    name: "Contact",
    targets: { main: "phone", parts: "phone", digits: "phone:@target(number)" },
    render: () => [<Input key="name" name="name" />, <Phone key="phone" name="phone" />],
  });

  test.each([
    ["main", ["f:c:phone:digits"]],
    ["digits", ["f:c:phone:digits"]],
    ["parts", ["f:c:phone:code", "f:c:phone:digits"]],
  ])("an Attach for %s reaches %j", async (target, ids) => {
    await mountForm({}, <Contact name="c" children={<Attach for={target} required />} />).save();
    expect([...document.querySelectorAll("[aria-invalid]")].map(({ id }) => id)).toEqual(ids);
  });

  test("labels, handles and commands reach them too", async () => {
    const action = vi.fn();
    const form = mountForm(
      {},
      <>
        <Label for="c">Contact</Label>
        <Contact name="c" />
        <Command id="call" execute="c:@target(digits)" action={action} />
      </>,
    );
    await fill("f:c:name", "Ann");
    await fill("f:c:phone:digits", "12");
    await press("f:call");
    expect(action.mock.lastCall![0]).toEqual({ c: { phone: { digits: "12" } } });
    expect(byId("f:c--label")).toHaveAttribute("for", "f:c:phone:digits");
    expect(form.find("c").target("digits")!.clientId).toBe("f:c:phone:digits");
    expect(() => form.find("c").target("phone")).toThrow(
      'no target "phone". Its targets are "main", "parts", "digits"',
    );
  });
});

test.each([
  [true, "f:outer:popup:term"],
  [false, "f:term"],
])("an input in two wrappers is focused through the outer one (naming containers: %s)", async (namingContainer, id) => {
  const Popup = defineComposite({
    name: "Popup",
    namingContainer,
    targets: { input: "term" },
    render: () => [<Command key="close" id="close" immediate />, <Input key="term" name="term" />],
  });
  const Outer = defineComposite({
    name: "Outer",
    namingContainer,
    targets: { input: "popup" },
    render: () => [<Input key="first" id="first" />, <Popup key="popup" id="popup" />],
  });
  const form = mountForm({}, <Outer id="outer" />);
  await run(() => form.find("outer").focus());
  expect([focusedId(), inputIds()[1]]).toEqual([id, id]);
});
