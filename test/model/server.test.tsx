// @vitest-environment node
import { Form, Input, useCompositeForm } from "facetry";
import { renderToString } from "react-dom/server";
import { useWatch } from "react-hook-form";
import { expect, test, vi } from "vitest";

vi.mock("react", async (original) => {
  const react = await original<typeof import("react")>();
  return { ...react, useLayoutEffect: () => expect.unreachable("React 18 warns of this on a server") };
});

function Page(options: object) {
  const form = useCompositeForm(options);
  const name = useWatch({ control: form.control, name: "name" });
  return (
    <Form id="f" form={form} action="/save">
      <Input name="name" />
      <p>{name}</p>
    </Form>
  );
}

test.each(["defaultValues", "values"])("a server renders %s, with no layout effect", (option) => {
  const html = renderToString(<Page {...{ [option]: { name: "Ann" } }} />);
  for (const part of ['action="/save"', 'value="Ann"', "<p>Ann</p>"]) expect(html).toContain(part);
});
