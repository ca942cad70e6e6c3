// Values that a control holds in another form than its schema takes: words for a checkbox, and sets for a list.
import { Checkbox, CheckboxGroup, Form, Message, Select } from "facetry";
import { processPost } from "facetry/server";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { page } from "../server/support.tsx";
import { mountForm } from "../support/form.tsx";
import { byId, choose, press, shown, user } from "../support/page.ts";
import { ticked, ticks } from "./support.tsx";

const Day = z.enum(["mon", "tue"]);
const mountOne = (x, value, input) =>
  mountForm(
    { schema: z.object({ x }), defaultValues: { x: value } },
    <>
      {input}
      <Message for="x" />
    </>,
  );

describe("a checkbox", () => {
  const german = z.stringbool({ truthy: ["Ja"], falsy: ["Nein"], case: "sensitive" });

  test.each([
    ["a stringbool", z.stringbool(), "OFF", false],
    ["a true stringbool", z.stringbool(), "yes", true],
    ["a missing stringbool", z.stringbool(), undefined, false],
    ["a stringbool that was given a boolean", z.stringbool(), true, true],
    ["a stringbool with a default", z.stringbool().default(true), undefined, true],
    ["words of its own", german, "Nein", false],
    ["words of its own, and a catch", german.catch(false), "Ja", true],
    ["a transform", z.enum(["Y", "N"]).transform((word) => word === "Y"), "N", false],
    ["a preprocess", z.preprocess((word) => word === "on", z.boolean()), "off", false],
  ])("on %s submits what it shows", async (_, schema, value, isOn) => {
    const form = mountOne(schema, value, <Checkbox name="x" />);
    for (const x of [isOn, !isOn, isOn]) {
      expect([byId("f:x").checked, await form.save()]).toEqual([x, { x }]);
      await press("f:x");
    }
  });

  test("that is required refuses the word for false", async () => {
    await mountOne(german, "Nein", <Checkbox name="x" required />).save();
    expect(shown()).toEqual({ "f:x": "X is required" });
  });

  test("on a boolean is not turned round by a transform", async () => {
    const negated = z.boolean().transform((isOn) => !isOn);
    expect(await mountOne(negated, true, <Checkbox name="x" />).save()).toEqual({ x: false });
  });
});

describe("a set", () => {
  test("is shown and filled by a multiple select, from the schema's members", async () => {
    const form = mountOne(z.set(Day), new Set(["tue"]), <Select name="x" multiple />);
    await choose("f:x", "mon");
    expect(await form.save()).toEqual({ x: new Set(["mon", "tue"]) });
  });

  test("is empty when nothing is ticked, whatever its default", async () => {
    const form = mountOne(z.set(Day).default(new Set(["mon"])), undefined, <CheckboxGroup name="x" />);
    expect(ticked("f:x")).toEqual(["mon"]);
    await user.click(ticks("f:x")[0]);
    expect(await form.save()).toEqual({ x: new Set() });
  });

  test("that is empty fails required", async () => {
    await mountOne(z.set(Day), new Set(), <CheckboxGroup name="x" required />).save();
    expect(shown()).toEqual({ "f:x": "X is required" });
  });
});

test("a post gives the same values, and the next page shows them", async () => {
  const schema = z.object({ news: z.stringbool(), days: z.set(Day) });
  const view = (state?) => (
    <Form id="f" method="post" schema={schema} defaultValues={{ news: "no", days: new Set(["mon"]) }} state={state}>
      <Checkbox name="news" />
      <CheckboxGroup name="days" />
    </Form>
  );
  const post = page(view()).post();
  expect((await processPost(view(), post)).values).toEqual({ news: false, days: new Set(["mon"]) });
  post.append("f:news", "on");
  post.append("f:days", "tue");
  const { values, state } = await processPost(view(), post);
  expect(values).toEqual({ news: true, days: new Set(["mon", "tue"]) });
  expect(page(view(state)).container.querySelectorAll(":checked")).toHaveLength(3);
});
