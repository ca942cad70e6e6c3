import { Constraint, Input, Label, NamingContainer, Region, Repeat } from "facetry";
import { Message } from "facetry";
import fc from "fast-check";
import { createPortal } from "react-dom";
import { expect, test } from "vitest";
import { mountForm } from "../support/form.tsx";
import { byId, focusedId, inputIds, run, shown } from "../support/page.ts";
import { found, Place } from "./support.tsx";

const place = <Place key="place" name="form" />;

test("siblings are in document order after they are reordered", async () => {
  const view = (ids: string) => [...[...ids].map((id) => <Input key={id} id={id} required />), place];
  const form = mountForm({}, view("abc"));
  await form.update(view("cab"));
  expect(found("form", "a b c")).toEqual(["f:c", "f:a", "f:b"]);
  expect(found("form", "c:@next")).toEqual(["f:a"]);
  expect(found("form", "a:@previous")).toEqual(["f:c"]);
  expect(found("form", "@form:@child(2)")).toEqual(["f:b"]);
  await form.save();
  expect(focusedId()).toBe("f:c");
});

test("components with no element do not upset the order of the others", async () => {
  const parts = {
    a: <Input key="a" id="a" />,
    b: <Input key="b" id="b" />,
    c: <Region key="c" id="c" children={<Input id="inC" />} />,
    d: <Input key="d" id="d" />,
    x: <Constraint key="x" id="x" for="a b" validate={() => {}} />,
    y: <Region key="y" id="y" />,
  };
  const form = mountForm({}, [...[..."axbycd"].map((id) => parts[id]), place]);
  const orders = fc.sample(fc.shuffledSubarray(Object.keys(parts), { minLength: 6 }), { seed: 3, numRuns: 30 });
  for (const order of orders) {
    await form.update([...order.map((id) => parts[id]), place]);
    const hits = found("form", "a b c d x y").map((id) => id.slice(2));
    expect(hits.filter((id) => id < "x")).toEqual(order.filter((id) => id < "x"));
  }
});

test("a label and a message keep their neighbours when an input appears before them", async () => {
  const view = (hasFirst: boolean) => (
    <>
      {hasFirst && <Input id="first" />}
      <Label id="caption" for="@next">
        City
      </Label>
      <Input id="city" required />
      <Message for="@previous" />
      <Input id="last" />
    </>
  );
  const form = mountForm({}, view(false));
  await form.update(view(true));
  await form.save();
  expect(byId("f:caption")).toHaveAttribute("for", "f:city");
  expect(shown()).toEqual({ "f:city": "City is required" });
});

test("rows are in the order of their data after a move", async () => {
  const form = mountForm({ defaultValues: { rows: ["a", "b", "c"] } }, [
    <Repeat key="rows" name="rows" rowKey={String} idBy="key">
      {() => <Input id="text" name="." />}
    </Repeat>,
    place,
  ]);
  await run(() => form.rows("rows").move(2, 0));
  expect(found("form", "rows:text")).toEqual(["f:rows:c:text", "f:rows:a:text", "f:rows:b:text"]);
  expect(found("form", "rows:@row(0) rows:a:@next")).toEqual(["f:rows:c", "f:rows:b"]);
});

test("a portal keeps its place in the tree, and takes its place in the document", async () => {
  const form = mountForm({ defaultValues: { rows: [{}, {}] } }, [
    <NamingContainer key="box" id="box">
      {createPortal(<Input id="far" required />, document.body)}
      <Input id="near" />
    </NamingContainer>,
    <Repeat key="rows" name="rows">
      {() => (
        <>
          {createPortal(<Input name="far" />, document.body)}
          <Input name="near" />
        </>
      )}
    </Repeat>,
    <Input key="last" id="last" required />,
    place,
  ]);
  expect(found("form", "@id(far) @id(near) last")).toEqual(inputIds());
  expect(inputIds().indexOf("f:box:far")).toBeGreaterThan(inputIds().indexOf("f:last"));
  expect(found("form", "box:far:@parent")).toEqual(["f:box"]);
  await form.save();
  expect(focusedId()).toBe("f:last");
});
