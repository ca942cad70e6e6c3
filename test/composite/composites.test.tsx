import { render } from "@testing-library/react";
import { Checkbox, defineComposite, Input, Message, Repeat, useViewState } from "facetry";
import { createRef, useState } from "react";
import { useWatch } from "react-hook-form";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { Field, misuse, mountForm } from "../support/form.tsx";
import { byId, fill, focusedId, inputIds, press, run, shown } from "../support/page.ts";

const Address = defineComposite({ name: "Address", render: () => <Field name="city" required /> });

test("render gets plain props and the client ID, may use hooks, and is wrapped in nothing", async () => {
  const Counter = defineComposite({
    name: "Counter",
    render: function Counter({ step }: { step: number }, cc) {
      const [count, setCount] = useState(0);
      return <button type="button" id={cc.clientId} onClick={() => setCount(count + step)} children={count} />;
    },
  });
  mountForm({}, <Counter id="c" step={5} />);
  await press("f:c");
  expect(byId("f:c")).toHaveTextContent("5");
  expect(byId("f:c").parentElement).toBe(byId("f"));
});

test("an unrendered composite is not drawn, and may use hooks when it returns", () => {
  const onRender = vi.fn();
  const Lazy = defineComposite({
    name: "Lazy",
    render: function Lazy() {
      onRender();
      return useState("Here")[0];
    },
  });
  const { container, rerender } = render(<Lazy id="x" rendered={false} />);
  expect(onRender).not.toHaveBeenCalled();
  rerender(<Lazy id="x" />);
  expect(container).toHaveTextContent("Here");
});

test("a pure layout adds no segment, and can be used twice without ids", () => {
  const Row = defineComposite({
    name: "Row",
    namingContainer: false,
    render: (_: object, cc) => <div>{cc.children}</div>,
  });
  mountForm(
    {},
    <>
      <Row id="named" children={<Row children={<Input id="a" />} />} />
      <Row children={<Input id="b" />} />
    </>,
  );
  expect(inputIds()).toEqual(["f:a", "f:b"]);
});

test("ref is a handle", async () => {
  const ref = createRef();
  const form = mountForm({ defaultValues: { home: { city: "" } } }, <Address name="home" ref={ref} />);
  await form.save();
  expect(ref.current).toMatchObject({ id: "home", clientId: "f:home", valid: false });
  await fill("f:home:city", "Oslo");
  expect(ref.current).toMatchObject({ value: { city: "Oslo" }, valid: true });
  byId("f:save").focus();
  await run(() => ref.current.focus());
  expect(focusedId()).toBe("f:home:city");
});

test("validate sees the composite's value once its inputs pass", async () => {
  const validate = vi.fn(({ city }) => (city === "Atlantis" ? "We do not deliver there" : undefined));
  const form = mountForm(
    { defaultValues: { home: { city: "" } } },
    <>
      <Address name="home" validate={validate} />
      <Message for="home" />
    </>,
  );
  await form.save();
  expect(validate).not.toHaveBeenCalled();
  await fill("f:home:city", "Atlantis");
  expect(await form.save()).toBeUndefined();
  expect(shown()).toEqual({ "f:home": "We do not deliver there" });
});

describe("recursion", () => {
  const Answer = z.object({
    yes: z.boolean(),
    reason: z.string().min(1, "Say why"),
    get children() {
      return z.array(Answer);
    },
  });
  const Question = defineComposite({
    name: "Question",
    render: function Branch({ path }: { path: string }) {
      const isOpen = useWatch({ name: `${path}.yes` });
      return (
        <>
          <Checkbox name="yes" />
          <Field name="reason" />
          <Repeat name="children" rendered={isOpen}>
            {(row) => <Question id="q" path={`${path}.children.${row.index}`} />}
          </Repeat>
        </>
      );
    },
  });

  test("ends with the data, and closed branches are not validated", async () => {
    const leaf = { yes: true, reason: "", children: [] };
    const root = { yes: true, reason: "a", children: [{ yes: false, reason: "b", children: [leaf] }] };
    const form = mountForm(
      { schema: z.object({ root: Answer }), defaultValues: { root } },
      <Question name="root" path="root" />,
    );
    expect(inputIds()).toHaveLength(4);
    expect(await form.save()).toEqual({ root });

    await press("f:root:children:0:q:yes");
    expect(inputIds()).toHaveLength(6);
    expect(await form.save()).toBeUndefined();
    expect(shown()).toEqual({ "f:root:children:0:q:children:0:q:reason": "Say why" });

    await press("f:root:yes");
    expect(await form.save()).toMatchObject({ root: { yes: false, children: [{ yes: true }] } });
  });

  const Nest = defineComposite({
    name: "Nest",
    render: ({ left }: { left: number }) => (left > 1 ? <Nest id="n" left={left - 1} /> : "Bottom"),
  });

  test("may go 200 levels deep", () => {
    expect(render(<Nest id="n" left={200} />).container).toHaveTextContent("Bottom");
  });

  test("without an end is an error that names the composite", async () => {
    expect(await misuse(<Nest id="n" left={Infinity} />)).toMatch(/Nest[^]*200|200[^]*Nest/);
  });
});

test("view state outside any form or ViewRoot does not leak into the next page", async () => {
  const Toggle = defineComposite({
    name: "Toggle",
    render: function Toggle(_props: object, cc) {
      const [isOpen, setOpen] = useViewState("open", false);
      return <button id={cc.clientId} aria-expanded={isOpen} onClick={() => setOpen(true)} />;
    },
  });
  const { unmount } = render(<Toggle id="toggle" />);
  await press("toggle");
  unmount();
  render(<Toggle id="toggle" />);
  expect(byId("toggle")).toHaveAttribute("aria-expanded", "false");
});
