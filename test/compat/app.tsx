// An app's server, on the built package. run.js compiles and runs it with the lowest peers, in plain Node, and with zod as
// it is published: in 3.25, "zod" is version 3.
import assert from "node:assert/strict";
import { Column, Command, DataTable, fieldsOf, Form, Input, Label, Message, Messages, RadioGroup } from "facetry";
import { useCompositeForm, ViewRoot, type FormState } from "facetry";
import { Inspector } from "facetry/inspector";
import "facetry/locales/de";
import "facetry/next";
import { processPost } from "facetry/server";
import "facetry/testing";
import { VirtualRepeat } from "facetry/virtual";
import type { ReactNode } from "react";
import { renderToString } from "react-dom/server";
import { z } from "zod";
import { z as z4 } from "zod/v4";

// A real server has no `document`, and must get no warning of layout effects from React 18.
console.error = (...parts: unknown[]) => assert.fail(parts.join(" "));

const defaultValues = { name: "", size: "S", tags: ["a"] };
const schema3 = z.object({ name: z.string().trim().min(3, "Too short"), size: z.string(), tags: z.array(z.string()) });
const schema4 = z4.object({
  name: z4.string().trim().min(3, "Too short"),
  size: z4.string(),
  tags: z4.array(z4.string()),
});
const [fields3, fields4] = [fieldsOf(schema3), fieldsOf(schema4)];

function Parts({ children }: { children: ReactNode }) {
  return (
    <>
      <Label for="name">Name</Label> {children} <Message for="name" />
      <RadioGroup name="size" options={["S", "L"]} />
      <DataTable name="tags">
        <Column>
          <Input id="tag" name="." />
        </Column>
      </DataTable>
      <VirtualRepeat id="notes" items={["One"]} height={100} rowHeight={20}>
        {(row) => row.item}
      </VirtualRepeat>
      <Command id="save">Save</Command>
      <Messages />
    </>
  );
}

function WithVersion3({ state }: { state?: FormState }) {
  const form = useCompositeForm({ schema: schema3, defaultValues });
  // @ts-expect-error -- the schema types the values
  void (() => form.setValue("name", 1));
  return (
    <Form id="f" form={form} method="post" state={state}>
      <Parts>
        <fields3.Input name="name" />
      </Parts>
    </Form>
  );
}

function WithVersion4({ state }: { state?: FormState }) {
  const form = useCompositeForm({ schema: schema4, defaultValues });
  // @ts-expect-error -- the schema types the values
  void (() => form.setValue("name", 1));
  return (
    <Form id="f" form={form} method="post" state={state}>
      <Parts>
        <fields4.Input name="name" />
      </Parts>
    </Form>
  );
}

for (const Page of [WithVersion3, WithVersion4]) {
  const view = (state?: FormState) => (
    <ViewRoot>
      <Page state={state} />
      <Inspector />
    </ViewRoot>
  );
  const post = (name: string) => {
    const data = new FormData();
    const entries = { "f:name": name, "f:size": "L", "f:tags:0:tag": "b", "f:save": "facetry:pressed" };
    for (const [key, value] of Object.entries(entries)) data.append(key, value);
    return processPost(view(), data);
  };

  const refused = await post("Al");
  assert(refused.status === "invalid");
  assert.match(renderToString(view(refused.state)), /id="f:name--message"[^>]*>Too short</);
  const accepted = await post(" Ann ");
  assert(accepted.status === "valid");
  assert.deepEqual(accepted.values, { name: "Ann", size: "L", tags: ["b"] });
}
console.log('The app works with schemas from "zod" and from "zod/v4"');
