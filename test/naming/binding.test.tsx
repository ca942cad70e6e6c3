import { render } from "@testing-library/react";
import { defineComposite, fieldsOf, Form, Input, NamingContainer, Region, Repeat } from "facetry";
import { expect, test } from "vitest";
import { z } from "zod";
import { Field, misuse, mountForm } from "../support/form.tsx";
import { fill, inputIds, shown, texts } from "../support/page.ts";

const Box = defineComposite({ name: "Box", render: (_props: object, cc) => cc.children });
const schema = z.object({ home: z.object({ city: z.string() }), tags: z.array(z.string()) });
const defaultValues = { home: { city: "Oslo" }, tags: ["a", "b"] };

test("ids and names are separate scopes", async () => {
  const form = mountForm(
    { schema, defaultValues },
    <NamingContainer id="page">
      <Box id="address" name="home">
        <Box id="inner">
          <Input id="town" name="city" />
        </Box>
      </Box>
    </NamingContainer>,
  );
  await fill("f:page:address:inner:town", "Bergen");
  expect(await form.save()).toEqual({ ...defaultValues, home: { city: "Bergen" } });
});

test("a dot binds the enclosing value, and a repeat without name or items repeats over it", async () => {
  const form = mountForm(
    { schema, defaultValues },
    <>
      <Box name="home.city" children={<Input id="text" name="." />} />
      <Box name="tags">
        <Repeat id="rows">{() => <Input id="tag" name="." />}</Repeat>
      </Box>
    </>,
  );
  expect(inputIds()).toEqual(["f:home_city:text", "f:tags:rows:0:tag", "f:tags:rows:1:tag"]);
  await fill("f:home_city:text", "Bergen");
  await fill("f:tags:rows:1:tag", "c");
  expect(await form.save()).toEqual({ home: { city: "Bergen" }, tags: ["a", "c"] });
});

test("two inputs on one path show one value", async () => {
  const form = mountForm(
    { schema, defaultValues },
    <>
      <Input id="first" name="home.city" />
      <Input id="second" name="home.city" />
    </>,
  );
  await fill("f:first", "Bergen");
  expect(texts()).toEqual(["Bergen", "Bergen"]);
  expect(await form.save()).toMatchObject({ home: { city: "Bergen" } });
});

test("an input follows a change of name", async () => {
  const form = mountForm({ defaultValues: { a: "1", b: "2" } }, <Input id="x" name="a" />);
  await form.update(<Input id="x" name="b" />);
  expect(texts()).toEqual(["2"]);
  await fill("f:x", "3");
  expect(await form.save()).toEqual({ a: "1", b: "3" });
});

test("an unbound input is validated, keeps its text, and is absent from the values", async () => {
  const view = (rendered: boolean) => <Region rendered={rendered} children={<Field id="code" required />} />;
  const form = mountForm({ schema, defaultValues }, view(true));
  expect(await form.save()).toBeUndefined();
  expect(Object.keys(shown())).toEqual(["f:code"]);
  await fill("f:code", "1234");
  await form.update(view(false));
  await form.update(view(true));
  expect(texts()).toEqual(["1234"]);
  expect(await form.save()).toStrictEqual(defaultValues);
  expect(form.find("code").value).toBe("1234");
});

test("a value that the defaults lack is created on edit", async () => {
  const form = mountForm({}, <Input name="home.city" />);
  await fill("f:home_city", "Oslo");
  expect(await form.save()).toEqual({ home: { city: "Oslo" } });
});

test("fieldsOf gives components that bind as the plain ones do", () => {
  const fields = fieldsOf(schema);
  render(<Form id="f" schema={schema} defaultValues={defaultValues} children={<fields.Input name="home.city" />} />);
  expect([inputIds(), texts()]).toEqual([["f:home_city"], ["Oslo"]]);
});

test.each([
  ["an input", <Input name="twon" />],
  ["a composite", <Box name="twon" />],
  ["a repeat", <Repeat name="twon">{() => null}</Repeat>],
])("a name that the schema lacks, on %s, is an error that lists the valid ones", async (_, content) => {
  const text = await misuse(
    <Form id="f" schema={schema} defaultValues={defaultValues}>
      <Box name="home">{content}</Box>
    </Form>,
  );
  expect(text).toContain("f:home:twon");
  expect(text).toContain("city");
});

test.each(["__proto__", "constructor", "prototype"])("%s as a segment of a name is an error", async (segment) => {
  expect(await misuse(<Form id="f" children={<Input id="x" name={`a.${segment}.b`} />} />)).toContain(segment);
});

test("a repeat with a name outside a form is an error", async () => {
  expect(await misuse(<Repeat name="tags">{() => null}</Repeat>)).toContain("Form");
});
