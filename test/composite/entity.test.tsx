import { AddRow, defineComposite, Message, RemoveRow, Repeat, Select } from "facetry";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { Field, mountForm } from "../support/form.tsx";
import { choose, fill, inputIds, press, shown } from "../support/page.ts";

const [colour, size] = [
  { id: 1, title: "Colour" },
  { id: 2, title: "Size" },
];

const Details = defineComposite({
  name: "Details",
  render: () => (
    <>
      <Repeat id="rows">
        {() => (
          <>
            <Field name="text" />
            <Select name="category" options={[colour, size]} optionValue={(c) => c.id} optionLabel={(c) => c.title} />
            <Message for="category" />
            <RemoveRow id="remove">Remove</RemoveRow>
          </>
        )}
      </Repeat>
      <AddRow id="add" for="rows" value={{ text: "" }}>
        Add
      </AddRow>
    </>
  ),
});

function edit(details: object[]) {
  const isUnique = vi.fn((all) => new Set(all.map(({ category }) => category.id)).size === all.length);
  const Detail = z.object({
    text: z.string().regex(/^[A-Z]+$/, "Use capitals"),
    category: z.object({ id: z.number(), title: z.string() }),
  });
  const schema = z.object({
    name: z.string().min(1),
    details: z.array(Detail).min(1, "Add a detail").refine(isUnique, "Each category once"),
  });
  const form = mountForm(
    { schema, defaultValues: { name: "Mug", details } },
    <>
      <Field name="name" />
      <Details name="details" />
      <Message for="details" />
    </>,
  );
  return { form, isUnique };
}

test("row errors come first, then the list's message, judged on what was just typed", async () => {
  const { form, isUnique } = edit([
    { text: "RED", category: { ...colour } },
    { text: "BIG", category: { ...size } },
  ]);
  await fill("f:details:rows:1:text", "blue");
  await choose("f:details:rows:1:category", "Colour");
  expect(await form.save()).toBeUndefined();
  expect(shown()).toEqual({ "f:details:rows:1:text": "Use capitals" });
  expect(isUnique).not.toHaveBeenCalled();

  await fill("f:details:rows:1:text", "BLUE");
  expect(shown()).toEqual({ "f:details": "Each category once" });
  expect(await form.save()).toBeUndefined();

  await choose("f:details:rows:1:category", "Size");
  expect(shown()).toEqual({});
  expect(await form.save()).toEqual({
    name: "Mug",
    details: [
      { text: "RED", category: colour },
      { text: "BLUE", category: size },
    ],
  });
});

test("the first row can be added although the empty list is invalid", async () => {
  const { form, isUnique } = edit([]);
  await form.save();
  expect(shown()).toEqual({ "f:details": "Add a detail" });

  isUnique.mockClear();
  await press("f:details:add");
  expect(inputIds()).toEqual(["f:name", "f:details:rows:0:text", "f:details:rows:0:category"]);
  expect(shown()).toEqual({});

  await fill("f:details:rows:0:text", "RED");
  await form.save();
  expect(shown()).toEqual({ "f:details:rows:0:category": expect.stringMatching(/^category is required$/i) });
  expect(isUnique).not.toHaveBeenCalled();

  await choose("f:details:rows:0:category", "Colour");
  expect(await form.save()).toEqual({ name: "Mug", details: [{ text: "RED", category: colour }] });
});

test("removing the offending row takes the list's message away", async () => {
  const { form } = edit([
    { text: "RED", category: colour },
    { text: "BLUE", category: colour },
  ]);
  await form.save();
  expect(shown()).toEqual({ "f:details": "Each category once" });
  await press("f:details:rows:0:remove");
  expect(shown()).toEqual({});
  expect(await form.save()).toMatchObject({ details: [{ text: "BLUE" }] });
});
